// Distances and coverage from a glyph's images. A place `at` is in texels, as `lfToTexels` gives it.
import { abs, clamp, dot, float, length, max, min, mix, select, smoothstep, vec2, vec4 } from 'three/tsl'
import {
  type Float,
  type Inputs,
  type LfImage,
  lfIsPicture,
  lfIsSolid,
  lfIsWide,
  lfReach,
  lfToTexels,
  type Vec2,
  type Vec4,
} from './read-records.tsl.ts'

/** The nearest place that is filtered from the image's own texels. */
export function lfInside({ rectangle }: LfImage, at: Vec2): Vec2 {
  return min(max(at, vec2(0.5)), rectangle.zw.sub(0.5))
}

export function lfTexel({ atlas, texelSize }: Inputs, image: LfImage, at: Vec2): Vec4 {
  const inAtlas = image.rectangle.xy.add(lfInside(image, at))
  return atlas.sample(inAtlas.mul(texelSize)).level(float(0)).toVar()
}

/** What `lfDistances` gives for a solid. */
export function lfSolidDistances(at: Vec2, size: Vec2): Vec2 {
  const outside = max(at.negate(), at.sub(size)).toVar()
  const sharp = max(outside.x, outside.y).toVar()
  return vec2(sharp, length(max(outside, 0)).add(min(sharp, 0))).negate()
}

/** The sharp-cornered distance and the true one, in texels and positive inside, from the texel that is at a place. */
export function lfDistances(inputs: Inputs, image: LfImage, at: Vec2, texel: Vec4): Vec2 {
  const { pictures, outlinePass, stroke, solids } = inputs.features
  const median = max(min(texel.r, texel.g), min(max(texel.r, texel.g), texel.b))
  let values: Vec2 = vec2(median, texel.a)
  if (pictures) values = select(lfIsPicture(inputs, image), vec2(texel.a), values)
  if (outlinePass || stroke) values = select(lfIsWide(image), vec2(dot(texel, vec4(0.25))), values)
  const inField = values.sub(0.5).mul(image.range)
  const outside = abs(at.sub(lfInside(image, at))).toVar()
  const distances = inField.sub(max(outside.x, outside.y)).toVar()
  if (solids) distances.assign(select(lfIsSolid(inputs, image), lfSolidDistances(at, image.rectangle.zw), distances))
  return distances
}

/** How fast coverage rises with depth, for a footprint. Both are texels, and no edge ramps over more than the range. */
export function lfSlope({ range }: LfImage, footprint: Float): Float {
  return float(1).div(min(footprint, range)).toVar()
}

/** The share of a footprint that lies inside an edge. */
export function lfCoverage(depth: Float, slope: Float): Float {
  return clamp(depth.mul(slope).add(0.5), 0, 1)
}

/** What a fill covers of a pixel, from one sample. The pixel's size is in the text's units. */
export function lfCoverageAt(inputs: Inputs, image: LfImage, point: Vec2, pixel: Float): Float {
  const at = lfToTexels(image, point)
  const depth = lfDistances(inputs, image, at, lfTexel(inputs, image, at)).x
  return lfCoverage(depth, lfSlope(image, pixel.mul(image.texelsPerUnit))).toVar()
}

/** How deep a place is inside an outline, and the half width of the outline's soft edge, in the text's units. */
export function lfOutlineDepth(inputs: Inputs, image: LfImage, at: Vec2, widthAndBlur: Vec2, pixel: Float): Vec2 {
  const { texelsPerUnit, range } = image
  const wanted = widthAndBlur.x.add(widthAndBlur.y).toVar()
  const fitted = widthAndBlur.mul(min(lfReach(image).div(max(wanted, 1e-10)), 1)).toVar()

  // The true distance rounds the outline's corners, but is too blunt for one under a texel wide.
  const distances = lfDistances(inputs, image, at, lfTexel(inputs, image, at))
    .div(texelsPerUnit)
    .toVar()
  const roundness = select(lfIsSolid(inputs, image), 1, smoothstep(0.5, 1.5, wanted.mul(texelsPerUnit)))
  const depth = mix(distances.x, min(distances.x, distances.y), roundness)
  const widestRamp = range.div(texelsPerUnit).sub(fitted.x.mul(2))
  const ramp = select(lfIsWide(image), pixel, min(pixel, widestRamp))
  return vec2(depth.add(fitted.x), max(fitted.y, ramp.mul(0.5))).toVar()
}
