// What glyphs and boxes share of the vertex stage: from the text's plane to the mesh, and to the screen.
import {
  abs,
  cameraProjectionMatrix,
  cos,
  cross,
  dot,
  float,
  If,
  length,
  max,
  mix,
  modelViewMatrix,
  normalize,
  select,
  sin,
  vec2,
  vec3,
  vec4,
} from 'three/tsl'
import { FRAGMENT_FLAG, TEXT, TEXT_FLAG } from '../gpu/record-layout.ts'
import {
  type Bool,
  type Float,
  type Inputs,
  lfHasFlag,
  lfIsLinked,
  lfRecord,
  multiply,
  type Vec2,
  type Vec3,
  type Vec4,
} from './read-records.tsl.ts'
import { vSight, vStyle } from './varyings.tsl.ts'

/** The columns of an affine matrix. */
type Columns = readonly [Vec3, Vec3, Vec3, Vec3]

export const toView = (vector: Vec3, w: number): Vec4 => modelViewMatrix.mul(vec4(vector, w))

/** The matrix of a text at its own place. */
function ownMatrix(inputs: Inputs, text: Float, flags: Float): Columns {
  const [a, b, c] = [0, 1, 2].map((row) => lfRecord(inputs, text, TEXT.matrix + row))
  const [x, y, z, origin] = (['x', 'y', 'z', 'w'] as const).map((column) =>
    vec3(a[column], b[column], c[column]).toVar(),
  )
  if (!inputs.features.screenSpace) return [x, y, z, origin]

  // Worked out before the branches, because three makes the matrices where they are first read.
  const depth = max(cameraProjectionMatrix.mul(toView(origin, 1)).w, 0).toVar()
  If(lfHasFlag(flags, TEXT_FLAG.billboard), () => {
    const [u, v, w] = [vec3(1, 0, 0), vec3(0, 1, 0), vec3(0, 0, 1)].map((axis) => toView(axis, 0).xyz.toVar())
    const rows = [cross(v, w), cross(w, u), cross(u, v)].map((row) => row.div(dot(u, cross(v, w))).toVar())
    for (const [axis, column] of [[x, 'x'] as const, [y, 'y'] as const, [z, 'z'] as const]) {
      axis.assign(vec3(rows[0][column], rows[1][column], rows[2][column]).mul(length(toView(axis, 0).xyz)))
    }
  })
  If(lfHasFlag(flags, TEXT_FLAG.inPixels), () => {
    const { viewport } = inputs
    const focal = abs(cameraProjectionMatrix.mul(vec4(0, 1, 0, 0)).y)
    const unitsPerPixel = depth.mul(viewport.z).mul(2).div(focal.mul(viewport.y)).toVar()
    for (const axis of [x, y, z]) axis.mulAssign(unitsPerPixel)
  })
  return [x, y, z, origin]
}

/** From the text's plane to the space of the mesh. A billboard's turn is undone again by the model-view matrix. */
export function lfTextMatrix(inputs: Inputs, text: Float, flags: Float): Columns {
  const [x, y, z, origin] = ownMatrix(inputs, text, flags)
  if (inputs.features.placement) {
    const offset = lfRecord(inputs, text, TEXT.placement)
    origin.addAssign(x.mul(offset.x).add(y.mul(offset.y)))
  }
  return [x, y, z, origin]
}

/** A point (w = 1) or a direction (w = 0) that a transform gives, as x, y and w of clip space. */
export function lfToClip(matrix: Columns, vector: Vec3, w: 0 | 1): Vec3 {
  const inMesh = w === 0 ? multiply(matrix, vector) : multiply(matrix, vector).add(matrix[3])
  return cameraProjectionMatrix.mul(toView(inMesh, w)).xyw.toVar()
}

/** The step on the screen, in pixels, for a unit along an axis at a point. Both are from `lfToClip`. */
export function lfScreenStep({ viewport }: Inputs, axis: Vec3, point: Vec3): Vec2 {
  return axis.xy.sub(point.xy.mul(axis.z).div(point.z)).div(point.z).mul(viewport.xy).mul(0.5).toVar()
}

/** The width and the height of the text's plane that a pixel spans, in the middle of a box. */
export function lfPixelSize(inputs: Inputs, matrix: Columns, transform: readonly Vec3[], box: Vec4): Vec2 {
  const center = multiply(transform, vec3(box.xy.add(box.zw).mul(0.5), 1).toVar()).toVar()
  const middle = lfToClip(matrix, center, 1)
  const [across, up] = [0, 1].map((axis) => lfScreenStep(inputs, lfToClip(matrix, transform[axis], 0), middle))
  const area = abs(across.x.mul(up.y).sub(across.y.mul(up.x)))
  const spans = vec2(abs(up.x).add(abs(up.y)), abs(across.x).add(abs(across.y)))
  return spans.div(max(area, 1e-30)).toVar()
}

/** The direction in which a point can move and stay at one place on the screen, for either kind of camera. */
export function lfSight(matrix: Columns, point: Vec3): Vec3 {
  const [x, y, z] = [vec3(1, 0, 0), vec3(0, 1, 0), vec3(0, 0, 1)].map((axis) => lfToClip(matrix, axis, 0))
  const seen = lfToClip(matrix, point, 1)
  return vec3(dot(cross(y, z), seen), dot(cross(z, x), seen), dot(cross(x, y), seen)).toVar()
}

/** Where a vertex goes in the space of the mesh. */
export interface PlacedVertex {
  readonly position: Vec3
  readonly normal: Vec3
}

/** The position and the normal for a point of the text's plane. */
export function lfPlacePoint(
  { features }: Inputs,
  matrix: Columns,
  transform: readonly Vec3[],
  curveRadius: Float,
  isMirrored: Bool,
  point: Vec2,
): PlacedVertex {
  const local = multiply(transform, vec3(point, 1).toVar()).toVar()
  const [right, up] = [transform[0].toVar(), transform[1].toVar()]
  const bend = [vec3(1, 0, 0).toVar(), vec3(0, 1, 0), vec3(0, 0, 1).toVar()]
  if (features.curve) {
    If(curveRadius.notEqual(0), () => {
      const angle = local.x.div(curveRadius).toVar()
      bend[0].assign(vec3(cos(angle), 0, sin(angle)))
      bend[2].assign(vec3(sin(angle).negate(), 0, cos(angle)))
      local.assign(multiply(bend, vec3(0, local.y, local.z.sub(curveRadius)).toVar()).add(vec3(0, 0, curveRadius)))
      right.assign(multiply(bend, right))
      up.assign(multiply(bend, up))
    })
  }
  const position = multiply(matrix, local).add(matrix[3]).toVar()
  if (features.overlaps && features.transforms) {
    const sight = lfSight(matrix, local)
    vSight.assign(vec3(dot(bend[0], sight), sight.y, dot(bend[2], sight)))
  }
  const facing = cross(multiply(matrix, right), multiply(matrix, up)).toVar()
  const normal = normalize(facing).mul(select(isMirrored, -1, 1))
  return { position, normal: select(dot(facing, facing).greaterThan(0), normal, vec3(0, 0, 1)).toVar() }
}

/** How far a label has faded in. */
export function lfPlacedOpacity(inputs: Inputs, text: Float): Float {
  const { z: isShown, w: fade } = lfRecord(inputs, text, TEXT.placement)
  return mix(isShown.oneMinus(), isShown, select(lfIsLinked(fade), lfRecord(inputs, fade).x, 1)).toVar()
}

/** Hands on how far the label has faded in, and whether it is drawn over the scene. */
export function lfPassPlacement(inputs: Inputs, text: Float, flags: Float): void {
  const onTop = float(lfHasFlag(flags, TEXT_FLAG.onTop)).mul(FRAGMENT_FLAG.onTop)
  vStyle.assign(vec4(vStyle.x.add(onTop), vStyle.y, vStyle.z.mul(lfPlacedOpacity(inputs, text)), vStyle.w))
}
