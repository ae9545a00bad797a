import {
  abs,
  bool,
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
  select,
  sin,
  vec2,
  vec3,
  vec4,
} from 'three/tsl'
import { LEAST_MARGIN, SAMPLE_SPREAD } from '../../fonts/sampling.ts'
import { CELL, CHUNK_SQUARES, FRAGMENT_FLAG, PAINT, PASS, ROW_BITS, TEXT, TEXT_FLAG } from '../gpu/record-layout.ts'
import {
  type Bool,
  type Float,
  type Inputs,
  lfBox,
  lfHasFlag,
  type LfImage,
  lfImage,
  type LfInstance,
  lfInstance,
  lfIsLinked,
  lfIsMade,
  lfRecord,
  lfToTexels,
  lfTransform,
  lfWiden,
  multiply,
  type Vec2,
  type Vec3,
  type Vec4,
} from './read-records.tsl.ts'
import { vBand, vColor, vInstance, vRectangle, vSight, vStroke, vStyle, vTexel, vUv } from './varyings.tsl.ts'

/** The columns of an affine matrix. */
type Columns = readonly [Vec3, Vec3, Vec3, Vec3]

const toView = (vector: Vec3, w: number): Vec4 => modelViewMatrix.mul(vec4(vector, w))

/** From the text's plane to the space of the mesh. A billboard's turn is undone again by the model-view matrix. */
export function lfTextMatrix(inputs: Inputs, text: Float, flags: Float): Columns {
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
interface Placement {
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
): Placement {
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

/** Hands on the colours. The fill's is a letter's or span's, or else the text's, or else the material's. */
export function lfPassStyle(inputs: Inputs, instance: LfInstance, image: LfImage, flags: Float, isOutline: Bool): void {
  const { text, paint } = instance
  const fill = lfRecord(inputs, text, TEXT.fill)
  const hasColor = float(lfHasFlag(flags, TEXT_FLAG.hasColor)).toVar()
  const opacity = float(1).toVar()
  If(lfIsLinked(paint), () => {
    const painted = lfRecord(inputs, paint, PAINT.color)
    opacity.assign(painted.a)
    If(lfRecord(inputs, paint, PAINT.hasColor).x.greaterThan(0), () => {
      fill.assign(vec4(painted.rgb, fill.a))
      hasColor.assign(1)
    })
  })
  const has = vec3(hasColor, float(lfHasFlag(flags, TEXT_FLAG.pixelated)), float(isOutline))
  const fragmentFlags = dot(has, vec3(FRAGMENT_FLAG.hasColor, FRAGMENT_FLAG.pixelated, FRAGMENT_FLAG.outline))
  vStyle.assign(vec4(fragmentFlags, image.kind, opacity, fill.a))
  vColor.assign(fill)
  if (inputs.features.stroke) vStroke.assign(lfRecord(inputs, text, TEXT.stroke))
}

/** `corner` runs from 0 to 1 across the instance's quad. One that shows nothing shrinks to a point. */
export function lfPlaceCorner(inputs: Inputs, address: Float, corner: Vec2, isOutline: Bool): Placement {
  const { features } = inputs
  const instance = lfInstance(inputs, address)
  const field = lfImage(inputs, instance, CELL.field)
  const { text } = instance
  const settings = lfRecord(inputs, text, TEXT.settings)
  const matrix = lfTextMatrix(inputs, text, settings.z)
  const transform = lfTransform(inputs, instance)
  const isShown = lfIsLinked(text).and(lfHasFlag(settings.z, TEXT_FLAG.visible)).and(lfIsMade(field)).toVar()

  const box = lfBox(field)
  const pixel = lfPixelSize(inputs, matrix, transform, box)
  // A thin outline has pointed corners, which take up the padding.
  const leastMargin = min(field.padding, select(isOutline, 1e20, LEAST_MARGIN)).div(field.texelsPerUnit)
  const size = field.rectangle.zw.div(field.texelsPerUnit).toVar()
  const shape = vec4(0).toVar()
  let image = field
  if (features.outlinePass) {
    shape.assign(select(isOutline, lfRecord(inputs, text, TEXT.outlineShape), vec4(0)))
    const wanted = shape.x.add(shape.y).add(length(pixel).mul(Math.SQRT1_2 / 2))
    image = lfWiden(inputs, instance, field, select(isOutline, wanted, 0))
  }
  const reach = shape.x.add(shape.y).toVar()
  const pixels = inputs.viewport.w.mul(SAMPLE_SPREAD).add(0.5)
  const softEdge = min(pixel.mul(pixels), vec2(max(size.x, size.y).add(reach.mul(2))))
  const margin = max(softEdge, vec2(leastMargin)).add(reach).toVar()
  const clip = lfRecord(inputs, text, TEXT.clip)
  const grown = box.add(vec4(shape.zw, shape.zw)).add(vec4(margin.negate(), margin))
  box.assign(min(max(grown, vec4(clip.xy, clip.xy)), vec4(clip.zw, clip.zw)))

  lfPassStyle(inputs, instance, image, settings.z, isOutline)
  if (features.outlinePass) {
    If(isOutline, () => {
      const outlineColor = lfRecord(inputs, text, TEXT.outline)
      vColor.assign(outlineColor)
      isShown.assign(isShown.and(outlineColor.a.greaterThan(0)))
    })
  }

  // three turns the winding of a mirrored mesh round, but knows nothing of a mirrored member.
  const isMirrored = dot(matrix[0], cross(matrix[1], matrix[2])).lessThan(0).toVar()
  const point = mix(box.xy, box.zw, select(isMirrored, corner.yx, corner)).toVar()
  const block = lfRecord(inputs, text, TEXT.block)
  const { position, normal } = lfPlacePoint(inputs, matrix, transform, settings.y, isMirrored, point)
  vUv.assign(select(isShown, point.sub(block.xy).div(max(block.zw.sub(block.xy), 1e-20)), vec2(0)))

  vTexel.assign(vec4(lfToTexels(image, point.sub(shape.zw)), image.texelsPerUnit, image.range))
  vRectangle.assign(image.rectangle)
  if (features.outlinePass || features.stroke) vBand.assign(select(isOutline, shape.xy, vec2(settings.x, 0)))
  if (features.fragmentRecords) {
    const [column, row] = [int(address).bitAnd((1 << ROW_BITS) - 1), int(address).shiftRight(ROW_BITS)]
    vInstance.assign(vec4(point, float(column), float(row)))
  }
  return { position: select(isShown, position, vec3(0)).toVar(), normal }
}

/**
 * Turns a vertex of the grid into a corner of its glyph, and fetches all that the glyph's fragments need. A vertex holds
 * its number, the segments along a side of its quad, and the address of its instance in the first chunk.
 */
export function lfPlaceVertex(inputs: Inputs, vertex: Vec3): Placement {
  const { fillPass, outlinePass } = inputs.features
  const side = vertex.y.add(1).toVar()
  // The rows go on from one pass's quad to the next.
  const row = floor(vertex.x.add(0.5).div(side)).toVar()
  const pass = floor(row.add(0.5).div(side)).toVar()
  const corner = vec2(vertex.x.sub(row.mul(side)), row.sub(pass.mul(side)))
    .div(vertex.y)
    .toVar()
  const quadsPerChunk = max(floor(float(CHUNK_SQUARES + 0.5).div(vertex.y.mul(vertex.y))), 1)
  const address = vertex.z.add(float(instanceIndex).mul(quadsPerChunk)).toVar()
  const isOutline = fillPass && outlinePass ? pass.equal(PASS.outline).toVar() : bool(outlinePass)
  return lfPlaceCorner(inputs, address, corner, isOutline)
}
