import {
  abs,
  cameraFar,
  cameraNear,
  cameraProjectionMatrix,
  cross,
  dot,
  float,
  Fn,
  length,
  max,
  min,
  mix,
  modelViewMatrix,
  positionView,
  select,
  vec3,
  vec4,
  viewZToLogarithmicDepth,
  viewZToOrthographicDepth,
} from 'three/tsl'
import { type NodeBuilder, WebGPUCoordinateSystem } from 'three/webgpu'
import { FRAGMENT_FLAG, TEXT, TEXT_FLAG } from '../gpu/record-layout.ts'
import {
  DEPTH_STEP,
  LEAST_FACING,
  MOST_LIFT,
  MOST_SLANT_LIFT,
  ON_TOP_PERSPECTIVE_SCALE,
  ON_TOP_SCALE,
  ROUNDING_ERROR,
  SNAP_ERROR,
} from './depth-order.ts'
import { type Float, type Inputs, lfHasFlag, lfRecord, multiply, type Vec3, type Vec4 } from './read-records.tsl.ts'
import { lfFragmentHas } from './varyings.tsl.ts'

const projectionColumn = (x: number, y: number, z: number, w: number): Vec4 =>
  cameraProjectionMatrix.mul(vec4(x, y, z, w)).toVar()

/** The z of the near plane in normalised device coordinates. It is 1 where depth is reversed, and the far plane's is then 0. */
function lfNearZ(): Float {
  const usual = Fn(({ renderer }: NodeBuilder) =>
    float(renderer.coordinateSystem === WebGPUCoordinateSystem ? 0 : -1),
  )()
  return select(projectionColumn(0, 0, 1, 0).z.greaterThan(0), 1, usual).toVar()
}

/** Moves a vertex along its line of sight, until each of its layers is told from the one below by any kind of depth buffer. */
export function lfLift(
  inputs: Inputs,
  { position, normal }: Record<'position' | 'normal', Vec3>,
  matrix: readonly Vec3[],
  text: Float,
  flags: Float,
  layer: Float,
): void {
  const [a, b, c] = [vec4(1, 0, 0, 0), vec4(0, 1, 0, 0), vec4(0, 0, 1, 0)].map((axis) =>
    modelViewMatrix.mul(axis).xyz.toVar(),
  )
  const determinant = dot(a, cross(b, c)).toVar()
  // The rows of the matrix from the view to the mesh.
  const rows = [cross(b, c), cross(c, a), cross(a, b)].map((row) => row.div(determinant).toVar())
  const seen = modelViewMatrix.mul(vec4(position, 1)).xyz.toVar()
  const [ofZ, ofW] = [projectionColumn(0, 0, 1, 0), projectionColumn(0, 0, 0, 1)]
  const isPerspective = abs(ofZ.w).greaterThan(0).toVar()
  const w = ofZ.w.mul(seen.z).add(ofW.w).toVar()
  const sight = select(isPerspective, seen.div(seen.z), vec3(0, 0, 1)).toVar()
  const facing = multiply(rows, normal).toVar()

  const pixel = w.mul(2).div(abs(projectionColumn(0, 1, 0, 0).y).mul(inputs.viewport.y))
  const sag = lfRecord(inputs, text, TEXT.settings).w.mul(length(matrix[2]))
  const thickness = sag.add(pixel.mul(length(facing.xy)).mul(SNAP_ERROR)).add(length(position).mul(ROUNDING_ERROR))
  const forShape = thickness.div(max(abs(dot(facing, sight)), length(facing).mul(LEAST_FACING))).toVar()

  const depthPerUnit = abs(ofZ.z.mul(ofW.w).sub(ofW.z.mul(ofZ.w))).div(w.mul(w))
  const step = max(lfNearZ().oneMinus(), 1).mul(DEPTH_STEP)
  const forBuffer = step.div(depthPerUnit).add(abs(seen.z).mul(ROUNDING_ERROR)).toVar()
  forBuffer.divAssign(select(lfHasFlag(flags, TEXT_FLAG.onTop), ON_TOP_SCALE, 1))
  const inPerspective = min(forShape, w.mul(MOST_SLANT_LIFT)).add(min(forBuffer, w.mul(MOST_LIFT)))
  const lift = select(isPerspective, inPerspective, forShape.add(forBuffer)).mul(layer).toVar()
  const canLift = lfHasFlag(flags, TEXT_FLAG.hasBoxes).and(w.greaterThan(0)).and(abs(determinant).greaterThan(0))
  const direction = vec3(dot(rows[0], sight), dot(rows[1], sight), dot(rows[2], sight))
  position.addAssign(select(canLift, direction.mul(lift), vec3(0)))
}

/** Squeezes the depth of a label that is on top towards the near plane, where little of a scene is. */
export function lfBringToTop(given: Vec4): Vec4 {
  const clip = given.toVar()
  const ofZ = projectionColumn(0, 0, 1, 0)
  const nearest = clip.w.mul(lfNearZ())
  const scale = select(abs(ofZ.w).greaterThan(0), ON_TOP_PERSPECTIVE_SCALE, ON_TOP_SCALE)
  return vec4(clip.xy, select(lfFragmentHas(FRAGMENT_FLAG.onTop), mix(nearest, clip.z, scale), clip.z), clip.w)
}

/** The same for a logarithmic depth buffer, whose values fragments work out for themselves. */
export function logarithmicDepthOnTop(isPerspective: boolean): Float {
  const toDepth = isPerspective ? viewZToLogarithmicDepth : viewZToOrthographicDepth
  const depth = toDepth(positionView.z, cameraNear, cameraFar) as Float
  return depth.mul(mix(1, ON_TOP_SCALE, float(lfFragmentHas(FRAGMENT_FLAG.onTop))))
}
