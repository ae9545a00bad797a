import {
  bool,
  cameraProjectionMatrix,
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
  select,
  vec2,
  vec3,
  vec4,
} from 'three/tsl'
import { LEAST_MARGIN, SAMPLE_SPREAD } from '../../fonts/sampling.ts'
import {
  BOX,
  CELL,
  CHUNK_SQUARES,
  FRAGMENT_FLAG,
  LAYER,
  PAINT,
  RUN_STYLE,
  PASS,
  ROW_BITS,
  TEXT,
  TEXT_FLAG,
} from '../gpu/record-layout.ts'
import { lfLift } from './depth-order.tsl.ts'
import { lfPlaceBox } from './place-box.tsl.ts'
import {
  lfPassPlacement,
  lfPixelSize,
  lfPlacedOpacity,
  lfPlacePoint,
  lfTextMatrix,
  type PlacedVertex,
  toView,
} from './place-point.tsl.ts'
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
  type Vec2,
  type Vec3,
} from './read-records.tsl.ts'
import { vBand, vColor, vInstance, vRectangle, vStroke, vStyle, vTexel, vUv } from './varyings.tsl.ts'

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
export function lfPlaceCorner(inputs: Inputs, address: Float, corner: Vec2, isOutline: Bool): PlacedVertex {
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
  if (features.boxes) lfLift(inputs, { position, normal }, matrix, text, settings.z, float(LAYER.letters))
  if (features.placement) lfPassPlacement(inputs, text, settings.z)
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

/** Whether the text that some links lead to can be seen at all. */
export function lfIsTextShown(inputs: Inputs, links: Float): Bool {
  const text = lfRecord(inputs, links).x
  const isVisible = lfHasFlag(lfRecord(inputs, text, TEXT.settings).z, TEXT_FLAG.visible)
  const isShown = lfIsLinked(text).and(isVisible)
  return inputs.features.placement ? isShown.and(lfPlacedOpacity(inputs, text).greaterThan(0)) : isShown
}

/** Where most instances may be hidden, or belong to another pass, those are left as a point with little work. */
export function lfPlaceIfShown(inputs: Inputs, address: Float, corner: Vec2, isOutline: Bool): PlacedVertex {
  const { boxPass, fillPass, outlinePass } = inputs.features
  // Read before the branches, because three makes the matrices where they are first read.
  cameraProjectionMatrix.mul(toView(vec3(0), 1)).toVar()
  const position = vec3(0).toVar()
  const normal = vec3(0, 0, 1).toVar()
  vUv.assign(vec2(0))
  vStyle.assign(vec4(0))
  const take = (placed: PlacedVertex): void => {
    position.assign(placed.position)
    normal.assign(placed.normal)
  }
  const { z: cell, w: runStyle } = lfRecord(inputs, address)
  if (boxPass) {
    If(lfIsLinked(cell).and(lfIsLinked(runStyle).not()).and(isOutline.not()), () => {
      If(lfIsTextShown(inputs, cell.add(BOX.links)), () => take(lfPlaceBox(inputs, cell, corner)))
    })
  }
  if (fillPass || outlinePass) {
    If(lfIsTextShown(inputs, runStyle.add(RUN_STYLE.links)), () =>
      take(lfPlaceCorner(inputs, address, corner, isOutline)),
    )
  }
  return { position, normal }
}

/**
 * Turns a vertex of the grid into a corner of its glyph, and fetches all that the glyph's fragments need. A vertex holds
 * its number, the segments along a side of its quad, and the address of its instance in the first chunk.
 */
export function lfPlaceVertex(inputs: Inputs, vertex: Vec3): PlacedVertex {
  const { fillPass, outlinePass, boxPass, placement } = inputs.features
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
  return (boxPass || placement ? lfPlaceIfShown : lfPlaceCorner)(inputs, address, corner, isOutline)
}
