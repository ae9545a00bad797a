import {
  abs,
  cameraProjectionMatrix,
  cos,
  cross,
  dot,
  float,
  floor,
  If,
  instanceIndex,
  ivec2,
  length,
  max,
  min,
  mix,
  modelViewMatrix,
  normalize,
  positionGeometry,
  select,
  sin,
  vec2,
  vec3,
  vec4,
} from 'three/tsl'
import { CELL, PASS, TEXT, TEXT_FLAG } from '../gpu/record-layout.ts'
import {
  type Float,
  type Inputs,
  lfBox,
  lfHasFlag,
  lfImage,
  type LfInstance,
  lfInstance,
  lfIsLinked,
  lfIsMade,
  lfRecord,
  lfTransform,
  multiply,
  type Vec2,
  type Vec3,
  type Vec4,
  vInstance,
  vPoint,
  vSight,
  vUv,
} from './read-records.tsl.ts'

/** The columns of an affine matrix. */
type Columns = readonly [Vec3, Vec3, Vec3, Vec3]

const toView = (vector: Vec3, w: number): Vec4 => modelViewMatrix.mul(vec4(vector, w))
const toClip = (vector: Vec3, w: number): Vec4 => cameraProjectionMatrix.mul(toView(vector, w)).toVar()

/** From the text's plane to the space of the mesh. A billboard's turn is undone again by the model-view matrix. */
function lfTextMatrix(inputs: Inputs, text: Float, settings: Vec4): Columns {
  const [a, b, c] = [0, 1, 2].map((row) => lfRecord(inputs, text, TEXT.matrix + row))
  const [x, y, z, origin] = (['x', 'y', 'z', 'w'] as const).map((column) =>
    vec3(a[column], b[column], c[column]).toVar(),
  )
  If(lfHasFlag(settings, TEXT_FLAG.billboard), () => {
    const [u, v, w] = [vec3(1, 0, 0), vec3(0, 1, 0), vec3(0, 0, 1)].map((axis) => toView(axis, 0).xyz.toVar())
    const rows = [cross(v, w), cross(w, u), cross(u, v)].map((row) => row.div(dot(u, cross(v, w))).toVar())
    for (const [axis, column] of [[x, 'x'] as const, [y, 'y'] as const, [z, 'z'] as const]) {
      axis.assign(vec3(rows[0][column], rows[1][column], rows[2][column]).mul(length(toView(axis, 0).xyz)))
    }
  })
  If(lfHasFlag(settings, TEXT_FLAG.inPixels), () => {
    const { viewport } = inputs
    const focal = abs(cameraProjectionMatrix.mul(vec4(0, 1, 0, 0)).y)
    const unitsPerPixel = max(toClip(origin, 1).w, 0).mul(viewport.z).mul(2).div(focal.mul(viewport.y)).toVar()
    for (const axis of [x, y, z]) axis.mulAssign(unitsPerPixel)
  })
  return [x, y, z, origin]
}

/** The pixels that a unit along an axis spans at a point, both in clip space. */
function lfPixelsAlong({ viewport }: Inputs, axis: Vec4, point: Vec4): Float {
  return length(axis.xy.sub(point.xy.mul(axis.w).div(point.w)).div(point.w).mul(viewport.xy)).mul(0.5)
}

/** The direction in which a point can move and stay at one place on the screen, for either kind of camera. */
function lfSight(matrix: Columns, position: Vec3): Vec3 {
  const seen = toClip(position, 1).xyw
  const [x, y, z] = [0, 1, 2].map((axis) => toClip(matrix[axis], 0).xyw)
  return vec3(dot(cross(y, z), seen), dot(cross(z, x), seen), dot(cross(x, y), seen)).toVar()
}

/** Where a vertex goes in the space of the mesh. */
interface Placement {
  readonly position: Vec3
  readonly normal: Vec3
}

/** `corner` runs from 0 to 1 across the instance's box. */
function lfPlaceCorner(
  inputs: Inputs,
  instance: LfInstance,
  box: Vec4,
  settings: Vec4,
  corner: Vec2,
  { position, normal }: Placement,
): void {
  const transform = lfTransform(inputs, instance)
  const matrix = lfTextMatrix(inputs, instance.text, settings)

  // Small text has less than a pixel of padding, and its anti-aliasing needs one.
  const center = multiply(transform, vec3(box.xy.add(box.zw).mul(0.5), 1).toVar()).toVar()
  const middle = toClip(multiply(matrix, center).add(matrix[3]), 1)
  const [across, down] = [0, 1].map((i) => lfPixelsAlong(inputs, toClip(multiply(matrix, transform[i]), 0), middle))
  const longest = max(box.z.sub(box.x), box.w.sub(box.y))
  const margin = min(vec2(0.75).div(max(vec2(across, down), 1e-20)), vec2(longest)).toVar()
  const clip = lfRecord(inputs, instance.text, TEXT.clip)
  box.assign(min(max(box.add(vec4(margin.negate(), margin)), vec4(clip.xy, clip.xy)), vec4(clip.zw, clip.zw)))

  // three turns the winding of a mirrored mesh round, but knows nothing of a mirrored member.
  const isMirrored = dot(matrix[0], cross(matrix[1], matrix[2])).lessThan(0).toVar()
  const point = mix(box.xy, box.zw, select(isMirrored, corner.yx, corner)).toVar()
  const block = lfRecord(inputs, instance.text, TEXT.block)
  vPoint.assign(point)
  vUv.assign(point.sub(block.xy).div(max(block.zw.sub(block.xy), 1e-20)))

  const local = multiply(transform, vec3(point, 1).toVar()).toVar()
  const [right, up] = transform
  const curveRadius = settings.y
  const bend = [vec3(1, 0, 0).toVar(), vec3(0, 1, 0), vec3(0, 0, 1).toVar()]
  If(curveRadius.notEqual(0), () => {
    const angle = local.x.div(curveRadius).toVar()
    bend[0].assign(vec3(cos(angle), 0, sin(angle)))
    bend[2].assign(vec3(sin(angle).negate(), 0, cos(angle)))
    local.assign(multiply(bend, vec3(0, local.y, local.z.sub(curveRadius)).toVar()).add(vec3(0, 0, curveRadius)))
    right.assign(multiply(bend, right))
    up.assign(multiply(bend, up))
  })
  position.assign(multiply(matrix, local).add(matrix[3]))
  const sight = lfSight(matrix, position)
  vSight.assign(vec3(dot(bend[0], sight), sight.y, dot(bend[2], sight)))
  const facing = cross(multiply(matrix, right), multiply(matrix, up)).toVar()
  If(dot(facing, facing).greaterThan(0), () => {
    normal.assign(normalize(facing).mul(select(isMirrored, -1, 1)))
  })
}

/**
 * Turns a corner of the instanced quad into a corner of its glyph. A vertex holds its number, the segments along a side
 * of the quad, and the address of the first instance.
 */
export function lfPlaceVertex(inputs: Inputs): Placement {
  const vertex = positionGeometry
  const side = vertex.y.add(1).toVar()
  // The rows go on from one pass's quad to the next.
  const row = floor(vertex.x.add(0.5).div(side)).toVar()
  const pass = floor(row.add(0.5).div(side)).toVar()
  const corner = vec2(vertex.x.sub(row.mul(side)), row.sub(pass.mul(side)))
    .div(vertex.y)
    .toVar()
  const address = vertex.z.add(float(instanceIndex)).toVar()
  vInstance.assign(ivec2(vec2(address, pass)))
  // Built here, outside every branch, because the material reads it again later.
  toClip(vec3(0), 1)

  const instance = lfInstance(inputs, address)
  const image = lfImage(inputs, instance, CELL.field)
  const settings = lfRecord(inputs, instance.text, TEXT.settings)
  const box = lfBox(image)
  const isShown = lfIsLinked(instance.text).and(lfHasFlag(settings, TEXT_FLAG.visible)).and(lfIsMade(image)).toVar()
  If(pass.equal(PASS.outline), () => {
    const shape = lfRecord(inputs, instance.text, TEXT.outlineShape)
    box.addAssign(vec4(shape.zw, shape.zw).add(vec4(-1, -1, 1, 1).mul(shape.x.add(shape.y))))
    isShown.assign(isShown.and(lfRecord(inputs, instance.text, TEXT.outline).a.greaterThan(0)))
  })

  const placement = { position: vec3(0).toVar(), normal: vec3(0, 0, 1).toVar() }
  If(isShown, () => lfPlaceCorner(inputs, instance, box, settings, corner, placement))
  return placement
}
