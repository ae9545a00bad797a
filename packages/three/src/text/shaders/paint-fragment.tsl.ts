import {
  bool,
  Break,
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
  round,
  select,
  smoothstep,
  step,
  vec2,
  vec3,
  vec4,
} from 'three/tsl'
import {
  HARD_EDGE,
  MOST_SAMPLES,
  OPAQUE_ALPHA,
  OPAQUE_COVERAGE,
  ROUNDED_TEXELS,
  SEAM_TEXELS,
  TEXELS_PER_GLYPH_SAMPLE,
} from '../../fonts/sampling.ts'
import { CELL, FRAGMENT_FLAG, IMAGE_KIND, TEXT } from '../gpu/record-layout.ts'
import { lfOverlaps } from './overlaps.tsl.ts'
import { lfPaintBox } from './paint-box.tsl.ts'
import {
  type Bool,
  type Float,
  type Inputs,
  type LfImage,
  lfImage,
  lfInstance,
  lfIsPicture,
  lfIsWide,
  lfReach,
  lfRecord,
  lfToTexels,
  lfWiden,
  type Vec2,
  type Vec3,
  type Vec4,
} from './read-records.tsl.ts'
import { lfCoverage, lfCoverageAt, lfDistances, lfOutlineDepth, lfSlope, lfTexel } from './sample-field.tsl.ts'
import {
  lfFragmentHas,
  lfIsOutlinePass,
  lfOwnAddress,
  vBand,
  vBox,
  vColor,
  vInstance,
  vRectangle,
  vStroke,
  vStyle,
  vTexel,
} from './varyings.tsl.ts'

/** A fragment's steps to the next two, and their lengths, in texels. */
interface Pixel {
  readonly dx: Vec2
  readonly dy: Vec2
  readonly sides: Vec2
}

/** What a fragment comes to. Each is a variable. */
export interface Painted {
  readonly color: Vec4
  /** The share of the fragment that is drawn on at all, whatever the opacity. */
  readonly coverage: Float
  /** Whether its colour is a picture's, such as an emoji's, which nothing is to tint. */
  readonly hasOwnColors: Bool
}

/** The side of a square with the same diagonal. */
export function lfFootprint(sides: Vec2): Float {
  return max(length(sides).mul(Math.SQRT1_2), 1e-10).toVar()
}

/** The alpha that adds a layer where the one above it is absent, and nothing where that is present. */
export function lfAlphaBeside(alpha: Float, aboveCoverage: Float, aboveOpacity: Float): Float {
  const beside = alpha.mul(aboveCoverage.oneMinus()).div(aboveCoverage.mul(aboveOpacity).oneMinus())
  return select(aboveOpacity.lessThan(OPAQUE_ALPHA), beside, alpha)
}

/** The samples along each side of a pixel: one, unless the image is minified or seen at a slant. */
export function lfSampleCounts(sides: Vec2): Vec2 {
  const toBeSquare = sides.div(min(sides.x, sides.y)).sub(0.25)
  return min(ceil(max(sides.div(TEXELS_PER_GLYPH_SAMPLE), toBeSquare)), vec2(MOST_SAMPLES)).toVar()
}

/** Gives the depth inside the stroke's inner edge, from a place in the field and the depth there. All are in texels. */
function strokeSampler(inputs: Inputs): (at: Vec2, depth: Float) => Float {
  const instance = lfInstance(inputs, lfOwnAddress())
  const field = lfImage(inputs, instance, CELL.field)
  const image = lfWiden(inputs, instance, field, vBand.x)
  const corner = lfToTexels(image, field.corner)
  const scale = image.texelsPerUnit.div(field.texelsPerUnit).toVar()
  const width = min(vBand.x, lfReach(image)).mul(field.texelsPerUnit).toVar()
  return (at, fieldDepth) => {
    const depth = fieldDepth.toVar()
    If(lfIsWide(image), () => {
      const there = corner.add(at.mul(scale)).toVar()
      depth.assign(lfDistances(inputs, image, there, lfTexel(inputs, image, there)).x.div(scale))
    })
    return depth.sub(width)
  }
}

/** A foreground picture's texel in a colour of the working colour space, from its texel in black. */
export function lfWithForeground(inputs: Inputs, image: LfImage, at: Vec2, inBlack: Vec4, color: Vec3): Vec4 {
  const linear = clamp(color, 0, 1).toVar()
  const curved = pow(linear, vec3(1 / 2.4))
    .mul(1.055)
    .sub(0.055)
  const encoded = mix(curved, linear.mul(12.92), step(linear, vec3(0.0031308)))
  const below = { ...image, rectangle: image.rectangle.add(vec4(0, image.rectangle.w, 0, 0)) }
  return vec4(mix(inBlack.rgb, lfTexel(inputs, below, at).rgb, encoded), inBlack.a)
}

/** The mean over the pixel of a picture's texels, or else of the coverage (a) and of that inside a stroke (r). */
export function lfSamplePixel(inputs: Inputs, image: LfImage, { dx, dy, sides }: Pixel, foreground: Vec3): Vec4 {
  const { stroke, pictures } = inputs.features
  const counts = lfSampleCounts(sides)
  const slope = lfSlope(image, lfFootprint(sides.div(counts)))
  const minified = step(ROUNDED_TEXELS, min(sides.x, sides.y)).toVar()
  const depthInsideStroke = stroke ? strokeSampler(inputs) : undefined
  const isPicture = lfIsPicture(inputs, image)

  const across = dx.div(counts.x).toVar()
  const down = dy.div(counts.y).toVar()
  const first = vTexel.xy.add(across.add(down).sub(dx).sub(dy).mul(0.5)).toVar()
  const sum = vec4(0).toVar()
  const samples = counts.x.mul(counts.y).toVar()
  const rowsPerSample = float(1).div(counts.x).toVar()
  // `select` is a branch in TSL, so the loop does without it where it can. Its fixed bound saves WGSL a guard.
  Loop({ start: int(0), end: int(MOST_SAMPLES ** 2), type: 'int' }, ({ i }) => {
    const row = floor(float(i).add(0.5).mul(rowsPerSample)).toVar()
    const column = float(i).sub(row.mul(counts.x))
    const at = first.add(across.mul(column)).add(down.mul(row)).toVar()
    if (pictures) at.assign(select(isPicture.and(lfFragmentHas(FRAGMENT_FLAG.pixelated)), floor(at).add(0.5), at))
    const texel = lfTexel(inputs, image, at)
    if (pictures) {
      If(image.kind.equal(IMAGE_KIND.foregroundPicture), () => {
        texel.assign(lfWithForeground(inputs, image, at, texel, foreground))
      })
    }
    const distances = lfDistances(inputs, image, at, texel)
    const depth = mix(distances.x, distances.y, minified).toVar()
    const whole = lfCoverage(depth, slope).toVar()
    const inner = depthInsideStroke ? min(whole, lfCoverage(depthInsideStroke(at, depth), slope)) : whole
    if (pictures || stroke) sum.addAssign(select(isPicture, texel, vec4(inner, 0, 0, whole)))
    else sum.a.addAssign(whole)
    If(float(i).add(1).greaterThanEqual(samples), () => {
      Break()
    })
  })
  return sum.div(samples).toVar()
}

/** A picture's premultiplied sRGB, in the working colour space and not premultiplied. */
export function lfDecodePicture(texel: Vec4): Vec3 {
  const encoded = texel.rgb.div(max(texel.a, 1e-4)).toVar()
  const curved = pow(encoded.add(0.055).div(1.055), vec3(2.4))
  return mix(curved, encoded.div(12.92), step(encoded, vec3(0.04045)))
}

/** The fill and the stroke. `opacity` is the material's and the paint's. */
export function lfPaintFill(
  inputs: Inputs,
  image: LfImage,
  pixel: Pixel,
  materialColor: Vec3,
  opacity: Float,
  { color, coverage, hasOwnColors }: Painted,
): void {
  const { features } = inputs
  const fill = vec4(select(lfFragmentHas(FRAGMENT_FLAG.hasColor), vColor.rgb, materialColor), vColor.a).toVar()
  const mean = lfSamplePixel(inputs, image, pixel, fill.rgb)
  const isHollow = fill.a.equal(0).toVar()
  color.assign(vec4(fill.rgb, fill.a.mul(mean.a)))
  coverage.assign(mean.a.sub((features.stroke ? mean.r : mean.a).mul(float(isHollow))))
  // What a later instance lays over this one: its fill, or between hollow letters its stroke.
  const aboveOpacity = (features.stroke ? select(isHollow, vStroke.a, fill.a) : fill.a).mul(opacity).toVar()
  const aboveWidth = features.stroke ? select(isHollow, vBand.x, 0) : float(0)
  if (features.stroke) {
    const filled = vec4(fill.rgb, 1).mul(fill.a).mul(mean.r)
    const stroked = vec4(vStroke.rgb, 1).mul(vStroke.a).mul(mean.a.sub(mean.r))
    const premultiplied = filled.add(stroked).toVar()
    color.assign(vec4(premultiplied.rgb.div(max(premultiplied.a, 1e-6)), premultiplied.a))
  }
  if (features.pictures) {
    If(lfIsPicture(inputs, image), () => {
      hasOwnColors.assign(image.kind.equal(IMAGE_KIND.tintedPicture).not())
      coverage.assign(mean.a)
      color.assign(vec4(lfDecodePicture(mean).mul(select(hasOwnColors, vec3(1), fill.rgb)), fill.a.mul(mean.a)))
    })
  }
  color.a.mulAssign(opacity)
  if (!features.contact) return

  // A soft edge gives way to a later glyph that hides it. On a tilted text its depth could keep that glyph out.
  const footprint = lfFootprint(pixel.sides)
  const showsSeams = coverage.lessThan(OPAQUE_COVERAGE).and(footprint.lessThan(SEAM_TEXELS))
  If(coverage.greaterThan(0).and(showsSeams.or(aboveOpacity.lessThan(OPAQUE_ALPHA))), () => {
    const size = footprint.div(image.texelsPerUnit).toVar()
    const shape = vec4(aboveWidth, 0, 0, 0).toVar()
    const aboveCoverage = lfOverlaps(inputs, lfInstance(inputs, lfOwnAddress()), size, shape, float(0)).x
    const isHidden = aboveOpacity.greaterThanEqual(OPAQUE_ALPHA).and(aboveCoverage.greaterThanEqual(OPAQUE_COVERAGE))
    color.a.assign(lfAlphaBeside(color.a.mul(float(isHidden.not())).toVar(), aboveCoverage, aboveOpacity))
  })
}

export function lfPaintOutline(inputs: Inputs, image: LfImage, sides: Vec2, opacity: Float, painted: Painted): void {
  const { color, coverage } = painted
  const size = lfFootprint(sides).div(image.texelsPerUnit).toVar()
  const blur = vBand.y
  const depthAndRamp = lfOutlineDepth(inputs, image, vTexel.xy, vBand, size)
  const ramp = clamp(depthAndRamp.x.div(max(depthAndRamp.y, 1e-20)).mul(0.5).add(0.5), 0, 1).toVar()
  coverage.assign(select(blur.greaterThan(size.mul(0.5)), smoothstep(0, 1, ramp), ramp))
  color.assign(vec4(vColor.rgb, vColor.a.mul(opacity).mul(coverage)))
  if (!inputs.features.translucency) return

  // Where instances overlap, they draw one layer between them, so that nothing translucent is blended twice.
  const aboveOpacity = vStyle.w.mul(opacity).toVar()
  const showsSeams = vColor.a.mul(opacity).lessThan(OPAQUE_ALPHA).or(blur.greaterThan(0)).toVar()
  const { cutout } = inputs.features
  const wouldShow = cutout ? bool(true) : showsSeams.or(aboveOpacity.lessThan(OPAQUE_ALPHA))
  If(coverage.greaterThan(0).and(wouldShow), () => {
    const instance = lfInstance(inputs, lfOwnAddress())
    const shape = lfRecord(inputs, instance.text, TEXT.outlineShape)
    const overlaps = lfOverlaps(inputs, instance, size, shape, depthAndRamp.x)
    const ownCoverage = lfCoverageAt(inputs, lfImage(inputs, instance, CELL.field), vInstance.xy, size)
    const aboveCoverage = max(overlaps.x, ownCoverage).toVar()
    coverage.mulAssign(aboveCoverage.mul(float(aboveOpacity.equal(0))).oneMinus())
    color.a.assign(lfAlphaBeside(color.a, aboveCoverage, aboveOpacity))
    // All shares together blend to the alpha of one outline.
    If(showsSeams.and(overlaps.y.greaterThan(1)), () => {
      color.a.assign(pow(max(color.a.oneMinus(), 1e-4), float(1).div(overlaps.y)).oneMinus())
    })
    // A cutout's outline writes depth, and on a curve may lie in front of a fill.
    if (cutout) color.a.mulAssign(float(aboveCoverage.lessThan(OPAQUE_COVERAGE)))
  })
}

/** Alpha picks a pixel's samples. Where there is only one, it is all or nothing. */
export function lfCutOut({ viewport }: Inputs, alpha: Float): Float {
  return select(viewport.w.equal(1), alpha, step(HARD_EDGE, alpha))
}

/** The fill or the outline. */
function paintGlyph(inputs: Inputs, ownColor: Vec3, opacity: Float, painted: Painted): void {
  const { fillPass, outlinePass } = inputs.features
  const [dx, dy] = [dFdx(vTexel.xy).toVar(), dFdy(vTexel.xy).toVar()]
  const sides = max(vec2(length(dx), length(dy)), 1e-10).toVar()
  const image: LfImage = {
    rectangle: vRectangle,
    corner: vec2(0),
    texelsPerUnit: vTexel.z,
    range: vTexel.w,
    kind: round(vStyle.y).toVar(),
    padding: float(0),
  }
  const paintOutline = (): void => lfPaintOutline(inputs, image, sides, opacity, painted)
  const paintFill = (): void => lfPaintFill(inputs, image, { dx, dy, sides }, ownColor, opacity, painted)
  if (fillPass && outlinePass) If(lfIsOutlinePass(inputs), paintOutline).Else(paintFill)
  else if (outlinePass) paintOutline()
  else paintFill()
}

/** The colour and alpha of the fragment, given the material's own. */
export function lfPaint(inputs: Inputs, materialColor: Vec3, materialOpacity: Float): Painted {
  const { fillPass, outlinePass, boxPass, cutout } = inputs.features
  const ownColor = materialColor.toVar()
  const opacity = materialOpacity.mul(vStyle.z).toVar()
  const painted = { color: vec4(0).toVar(), coverage: float(0).toVar(), hasOwnColors: bool(false).toVar() }
  const boxPixel = boxPass ? ([dFdx(vBox.xy).toVar(), dFdy(vBox.xy).toVar()] as const) : undefined
  if (fillPass || outlinePass) paintGlyph(inputs, ownColor, opacity, painted)
  if (boxPixel) If(lfFragmentHas(FRAGMENT_FLAG.box), () => lfPaintBox(boxPixel, ownColor, opacity, painted))
  if (cutout) painted.color.a.assign(lfCutOut(inputs, painted.color.a))
  return painted
}
