import {
  bool,
  ceil,
  clamp,
  dFdx,
  dFdy,
  float,
  floor,
  If,
  int,
  length,
  Loop,
  max,
  min,
  mix,
  pow,
  select,
  smoothstep,
  step,
  vec2,
  vec3,
  vec4,
} from 'three/tsl'
import { MOST_SAMPLES, OPAQUE_COVERAGE, SEAM_TEXELS, TEXELS_PER_SAMPLE } from '../../fonts/sampling.ts'
import { CELL, IMAGE_KIND, PAINT, TEXT, TEXT_FLAG } from '../gpu/record-layout.ts'
import { lfOverlaps } from './overlaps.tsl.ts'
import {
  type Bool,
  type Float,
  type Inputs,
  lfHasFlag,
  type LfImage,
  lfImage,
  type LfInstance,
  lfInstance,
  lfIsLinked,
  lfIsOutlinePass,
  lfIsPicture,
  lfIsSolid,
  lfIsWide,
  lfRecord,
  type Vec2,
  type Vec3,
  type Vec4,
  vInstance,
  vPoint,
} from './read-records.tsl.ts'
import { lfCoverage, lfOutlineDepth, lfReach, lfSample, lfWiden } from './sample-field.tsl.ts'

/** A fragment in the text's plane: its centre, the steps to the next two, and its size. */
interface LfPixel {
  readonly point: Vec2
  readonly dx: Vec2
  readonly dy: Vec2
  readonly size: Float
}

/** What one instance draws in one pass, before the others are taken into account. Each is a variable. */
interface LfLayer {
  readonly color: Vec4
  readonly coverage: Float
  /** What lies above it: a fill, or between hollow letters a stroke. */
  readonly aboveCoverage: Float
  readonly aboveOpacity: Float
  /** For `lfOverlaps`. */
  readonly outlineShape: Vec4
  readonly outlineDepth: Float
  /** Its own edge or translucency would show where another instance overlaps it. */
  readonly showsSeams: Bool
}

/** What both passes know of a fragment. `opacity` is the material's and the paint's. */
interface Fragment {
  readonly inputs: Inputs
  readonly instance: LfInstance
  readonly image: LfImage
  readonly pixel: LfPixel
  readonly fill: Vec4
  readonly opacity: Float
}

/** A letter's or span's colour, or else the text's, or else the material's. */
function lfFillColor({ inputs, instance, fill }: Fragment, settings: Vec4, materialColor: Vec3): Vec3 {
  const color = select(lfHasFlag(settings, TEXT_FLAG.hasColor), fill.rgb, materialColor).toVar()
  If(lfIsLinked(instance.paint), () => {
    If(lfRecord(inputs, instance.paint, PAINT.hasColor).x.notEqual(0), () => {
      color.assign(lfRecord(inputs, instance.paint, PAINT.color).rgb)
    })
  })
  return color
}

/**
 * The mean over the pixel of a picture's texels, or else of the coverage inside the stroke (r) and of all (a). The grid
 * of samples is as fine as the image, so small text keeps its weight.
 */
function lfSamplePixel({ inputs, instance, image, pixel }: Fragment, wantedStroke: Float): Vec4 {
  const sides = max(vec2(length(pixel.dx), length(pixel.dy)), 1e-20).toVar()
  const finest = select(lfIsSolid(image), image.rectangle.w, float(TEXELS_PER_SAMPLE).div(image.texelsPerUnit))
  const spacing = min(min(sides.x, sides.y), finest)
  const counts = clamp(ceil(sides.div(spacing).sub(0.25)), 1, MOST_SAMPLES).toVar()
  const footprint = length(sides.div(counts)).mul(Math.SQRT1_2).toVar()
  const strokeImage = lfWiden(inputs, instance, image, wantedStroke)
  const strokeWidth = min(wantedStroke, lfReach(strokeImage)).toVar()
  const isPicture = lfIsPicture(image).toVar()

  const sum = vec4(0).toVar()
  const samples = counts.x.mul(counts.y).toVar()
  Loop({ start: int(0), end: int(samples), type: 'int' }, ({ i }) => {
    const row = floor(float(i).add(0.5).div(counts.x)).toVar()
    const column = float(i).sub(row.mul(counts.x))
    const shift = vec2(column, row).add(0.5).div(counts).sub(0.5).toVar()
    const at = pixel.point.add(pixel.dx.mul(shift.x)).add(pixel.dy.mul(shift.y)).toVar()
    const near = lfSample(inputs, image, at)
    const depth = near.distances.x.toVar()
    const whole = lfCoverage(image, depth, footprint).toVar()
    If(lfIsWide(strokeImage), () => {
      depth.assign(lfSample(inputs, strokeImage, at).distances.x)
    })
    const inner = min(whole, lfCoverage(image, depth.sub(strokeWidth), footprint))
    sum.addAssign(select(isPicture, near.texel, vec4(inner, 0, 0, whole)))
  })
  return sum.div(samples).toVar()
}

/** A picture's premultiplied sRGB, in the working colour space and not premultiplied. */
function lfDecodePicture(texel: Vec4): Vec3 {
  const encoded = texel.rgb.div(max(texel.a, 1e-4)).toVar()
  const curved = pow(encoded.add(0.055).div(1.055), vec3(2.4))
  return mix(curved, encoded.div(12.92), step(encoded, vec3(0.04045)))
}

/** The fill and the stroke. */
function lfFillLayer(fragment: Fragment, materialColor: Vec3, layer: LfLayer): void {
  const { inputs, instance, image, pixel, fill, opacity } = fragment
  const settings = lfRecord(inputs, instance.text, TEXT.settings)
  const strokeWidth = settings.x
  const stroke = vec4(0).toVar()
  If(strokeWidth.greaterThan(0), () => {
    stroke.assign(lfRecord(inputs, instance.text, TEXT.stroke))
  })
  const fillColor = lfFillColor(fragment, settings, materialColor)
  const isHollow = fill.a.equal(0).toVar()

  const mean = lfSamplePixel(fragment, strokeWidth)
  const premultiplied = vec4(0).toVar()
  layer.coverage.assign(mean.a)
  If(lfIsPicture(image), () => {
    const tint = select(image.kind.equal(IMAGE_KIND.colorPicture), vec3(1), fillColor)
    premultiplied.assign(vec4(lfDecodePicture(mean).mul(tint), 1).mul(mean.a).mul(fill.a))
  }).Else(() => {
    const filled = vec4(fillColor, 1).mul(fill.a).mul(mean.r)
    const stroked = vec4(stroke.rgb, 1).mul(stroke.a).mul(mean.a.sub(mean.r))
    layer.coverage.subAssign(select(isHollow, mean.r, 0))
    premultiplied.assign(filled.add(stroked))
  })

  layer.color.assign(vec4(premultiplied.rgb.div(max(premultiplied.a, 1e-6)), premultiplied.a))
  layer.aboveOpacity.assign(select(isHollow, stroke.a, fill.a).mul(opacity))
  layer.outlineShape.assign(vec4(select(isHollow, strokeWidth, 0), 0, 0, 0))
  // A soft edge gives way to a later glyph that hides it. On a tilted text its depth could keep that glyph out.
  const isMagnified = pixel.size.mul(image.texelsPerUnit).lessThan(SEAM_TEXELS)
  layer.showsSeams.assign(layer.coverage.lessThan(OPAQUE_COVERAGE).and(isMagnified))
}

function lfOutlineLayer({ inputs, instance, image, pixel, fill, opacity }: Fragment, layer: LfLayer): void {
  const shape = lfRecord(inputs, instance.text, TEXT.outlineShape)
  const color = lfRecord(inputs, instance.text, TEXT.outline)
  const blur = shape.y
  const depthAndRamp = lfOutlineDepth(inputs, instance, image, pixel.point.sub(shape.zw).toVar(), shape.xy, pixel.size)
  const ramp = clamp(depthAndRamp.x.div(max(depthAndRamp.y, 1e-20)).mul(0.5).add(0.5), 0, 1).toVar()
  layer.coverage.assign(select(blur.greaterThan(pixel.size.mul(0.5)), smoothstep(0, 1, ramp), ramp))
  layer.color.assign(vec4(color.rgb, color.a.mul(layer.coverage)))

  layer.aboveOpacity.assign(fill.a.mul(opacity))
  If(layer.aboveOpacity.lessThan(1), () => {
    layer.aboveCoverage.assign(lfCoverage(image, lfSample(inputs, image, pixel.point).distances.x, pixel.size))
  })
  layer.outlineShape.assign(shape)
  layer.outlineDepth.assign(depthAndRamp.x)
  layer.showsSeams.assign(color.a.mul(opacity).lessThan(1).or(blur.greaterThan(0)))
}

/** The alpha that adds a layer where the one above it is absent, and nothing where that is present. */
function lfAlphaBeside(alpha: Float, { aboveCoverage, aboveOpacity }: LfLayer): Float {
  const beside = alpha.mul(aboveCoverage.oneMinus()).div(aboveCoverage.mul(aboveOpacity).oneMinus())
  return select(aboveOpacity.lessThan(1), beside, alpha)
}

function readFragment(inputs: Inputs, materialOpacity: Float): Fragment {
  const point = vPoint.toVar()
  const dx = dFdx(point).toVar()
  const dy = dFdy(point).toVar()
  const size = max(length(vec2(length(dx), length(dy))).mul(Math.SQRT1_2), 1e-20).toVar()
  const instance = lfInstance(inputs, float(vInstance.x))
  const image = lfImage(inputs, instance, CELL.field)
  const fill = lfRecord(inputs, instance.text, TEXT.fill)
  const opacity = materialOpacity.toVar()
  If(lfIsLinked(instance.paint), () => {
    opacity.mulAssign(lfRecord(inputs, instance.paint, PAINT.color).a)
  })
  return { inputs, instance, image, pixel: { point, dx, dy, size }, fill, opacity }
}

interface Painted {
  readonly color: Vec4
  /** The share of the fragment that is drawn on at all, whatever the opacity. */
  readonly coverage: Float
  /** Whether its colour is a picture's, such as an emoji's, which nothing is to tint. */
  readonly hasOwnColors: Bool
}

/** The colour and alpha of the fragment, given the material's own. */
export function lfPaint(inputs: Inputs, materialColor: Vec3, materialOpacity: Float): Painted {
  const fragment = readFragment(inputs, materialOpacity)
  const { instance, pixel, opacity } = fragment
  const ownColor = materialColor.toVar()
  const isOutline = lfIsOutlinePass()
  const layer: LfLayer = {
    color: vec4(0).toVar(),
    coverage: float(0).toVar(),
    aboveCoverage: float(0).toVar(),
    aboveOpacity: float(0).toVar(),
    outlineShape: vec4(0).toVar(),
    outlineDepth: float(0).toVar(),
    showsSeams: bool(false).toVar(),
  }
  If(isOutline, () => lfOutlineLayer(fragment, layer)).Else(() => lfFillLayer(fragment, ownColor, layer))

  // Where instances overlap, they draw one layer between them, so that nothing translucent is blended twice.
  const outlineShare = float(1).toVar()
  If(layer.coverage.greaterThan(0).and(layer.showsSeams.or(layer.aboveOpacity.lessThan(1))), () => {
    const overlaps = lfOverlaps(inputs, instance, pixel.point, pixel.size, layer.outlineShape, layer.outlineDepth)
    layer.aboveCoverage.assign(max(layer.aboveCoverage, overlaps.coverage))
    outlineShare.divAssign(select(layer.showsSeams, overlaps.outlineWeight, 1))
  })

  const isUnderOpaque = layer.aboveOpacity
    .greaterThanEqual(1)
    .and(layer.aboveCoverage.greaterThanEqual(OPAQUE_COVERAGE))
  If(isOutline.not().and(isUnderOpaque), () => {
    layer.color.assign(0)
  })
  If(isOutline.and(layer.aboveOpacity.equal(0)), () => {
    layer.coverage.mulAssign(layer.aboveCoverage.oneMinus())
  })
  const alpha = lfAlphaBeside(layer.color.a.mul(opacity).toVar(), layer).toVar()
  // All shares together blend to the alpha of one outline.
  If(outlineShare.lessThan(1), () => {
    alpha.assign(pow(max(alpha.oneMinus(), 1e-4), outlineShare).oneMinus())
  })
  const hasOwnColors = isOutline.not().and(fragment.image.kind.equal(IMAGE_KIND.colorPicture))
  return { color: vec4(layer.color.rgb, alpha).toVar(), coverage: layer.coverage, hasOwnColors }
}
