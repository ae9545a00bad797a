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
  int,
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
import { TEXT } from '../gpu/record-layout.ts'
import {
  type Float,
  inputs,
  lfBox,
  lfField,
  type LfGlyph,
  lfGlyph,
  lfPose,
  lfRecord,
  turn,
  type Vec2,
  type Vec3,
  type Vec4,
  vGlyph,
  vPoint,
  vSight,
  vUv,
} from './read-records.tsl.ts'

/** The columns of an affine matrix. */
type Columns = readonly [Vec3, Vec3, Vec3, Vec3]

const toView = (vector: Vec3, w: number): Vec4 => modelViewMatrix.mul(vec4(vector, w))
const toClip = (vector: Vec3, w: number): Vec4 => cameraProjectionMatrix.mul(toView(vector, w)).toVar()

/** From the text's plane to the space of the mesh. A billboard's turn is undone again by the model-view matrix. */
function lfTextMatrix(text: Float, shape: Vec4): Columns {
  const [a, b, c] = [0, 1, 2].map((row) => lfRecord(text, TEXT.matrix + row))
  const [x, y, z, origin] = (['x', 'y', 'z', 'w'] as const).map((column) =>
    vec3(a[column], b[column], c[column]).toVar(),
  )
  If(shape.z.greaterThan(0), () => {
    const [u, v, w] = [vec3(1, 0, 0), vec3(0, 1, 0), vec3(0, 0, 1)].map((axis) => toView(axis, 0).xyz.toVar())
    const rows = [cross(v, w), cross(w, u), cross(u, v)].map((row) => row.div(dot(u, cross(v, w))).toVar())
    for (const [axis, column] of [[x, 'x'] as const, [y, 'y'] as const, [z, 'z'] as const]) {
      axis.assign(vec3(rows[0][column], rows[1][column], rows[2][column]).mul(length(toView(axis, 0).xyz)))
    }
  })
  If(shape.w.greaterThan(0), () => {
    const { viewport } = inputs()
    const focal = abs(cameraProjectionMatrix.mul(vec4(0, 1, 0, 0)).y)
    const scale = max(toClip(origin, 1).w, 0).mul(viewport.z).mul(2).div(focal.mul(viewport.y)).toVar()
    for (const axis of [x, y, z]) axis.mulAssign(scale)
  })
  return [x, y, z, origin]
}

/** The pixels that a unit along an axis spans at a point, both in clip space. */
function lfPixelsAlong(axis: Vec4, point: Vec4): Float {
  return length(axis.xy.sub(point.xy.mul(axis.w).div(point.w)).div(point.w).mul(inputs().viewport.xy)).mul(0.5)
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

/** `corner` runs from 0 to 1 across the glyph's box. */
function lfPlaceCorner(glyph: LfGlyph, box: Vec4, shape: Vec4, corner: Vec2, { position, normal }: Placement): void {
  const pose = lfPose(glyph)
  const matrix = lfTextMatrix(glyph.text, shape)

  // Small text has less than a pixel of padding, and its anti-aliasing needs one.
  const center = turn(pose, vec3(box.xy.add(box.zw).mul(0.5), 1).toVar()).toVar()
  const middle = toClip(turn(matrix, center).add(matrix[3]), 1)
  const [across, down] = [0, 1].map((i) => lfPixelsAlong(toClip(turn(matrix, pose[i]), 0), middle))
  const longest = max(box.z.sub(box.x), box.w.sub(box.y))
  const margin = min(vec2(0.75).div(max(vec2(across, down), 1e-20)), vec2(longest)).toVar()
  const clip = lfRecord(glyph.text, TEXT.clip)
  box.assign(min(max(box.add(vec4(margin.negate(), margin)), vec4(clip.xy, clip.xy)), vec4(clip.zw, clip.zw)))

  // three turns the winding of a mirrored mesh round, but knows nothing of a mirrored member.
  const mirrored = dot(matrix[0], cross(matrix[1], matrix[2])).lessThan(0).toVar()
  const point = mix(box.xy, box.zw, select(mirrored, corner.yx, corner)).toVar()
  const block = lfRecord(glyph.text, TEXT.block)
  vPoint.assign(point)
  vUv.assign(point.sub(block.xy).div(max(block.zw.sub(block.xy), 1e-20)))

  const local = turn(pose, vec3(point, 1).toVar()).toVar()
  const [right, up] = pose
  const bend = [vec3(1, 0, 0).toVar(), vec3(0, 1, 0), vec3(0, 0, 1).toVar()]
  If(shape.y.notEqual(0), () => {
    const angle = local.x.div(shape.y).toVar()
    bend[0].assign(vec3(cos(angle), 0, sin(angle)))
    bend[2].assign(vec3(sin(angle).negate(), 0, cos(angle)))
    local.assign(turn(bend, vec3(0, local.y, local.z.sub(shape.y)).toVar()).add(vec3(0, 0, shape.y)))
    right.assign(turn(bend, right))
    up.assign(turn(bend, up))
  })
  position.assign(turn(matrix, local).add(matrix[3]))
  const sight = lfSight(matrix, position)
  vSight.assign(vec3(dot(bend[0], sight), sight.y, dot(bend[2], sight)))
  const facing = cross(turn(matrix, right), turn(matrix, up)).toVar()
  If(dot(facing, facing).greaterThan(0), () => void normal.assign(normalize(facing).mul(select(mirrored, -1, 1))))
}

/** Turns a corner of the instanced quad into a corner of its glyph. The twin of shaders/place-vertex.glsl.ts. */
export function lfPlaceVertex(): Placement {
  const vertex = positionGeometry
  const segments = abs(vertex.y).toVar()
  const row = floor(vertex.x.add(0.5).div(segments.add(1))).toVar()
  const corner = vec2(vertex.x.sub(row.mul(segments.add(1))), row)
    .div(segments)
    .toVar()
  const outlining = vertex.y.lessThan(0).toVar()
  const address = vertex.z.add(float(instanceIndex)).toVar()
  const glyph = lfGlyph(address)
  const { text } = glyph
  const shape = lfRecord(text, TEXT.shape)
  const field = lfField(glyph, 0)
  vGlyph.assign(int(select(outlining, address.negate(), address)))
  // Built here, outside every branch, because the material reads it again later.
  toClip(vec3(0), 1)

  const box = lfBox(field)
  const shown = text.greaterThan(0).and(shape.z.greaterThanEqual(0)).and(field.rectangle.z.greaterThan(0)).toVar()
  If(outlining, () => {
    const halo = lfRecord(text, TEXT.halo)
    box.addAssign(vec4(halo.zw, halo.zw).add(vec4(-1, -1, 1, 1).mul(halo.x.add(halo.y))))
    shown.assign(shown.and(lfRecord(text, TEXT.outline).a.greaterThan(0)))
  })

  const placement = { position: vec3(0).toVar(), normal: vec3(0, 0, 1).toVar() }
  If(shown, () => lfPlaceCorner(glyph, box, shape, corner, placement))
  return placement
}
