import { clamp, dot, float, If, length, max, min, mix, select, smoothstep, vec2, vec4 } from 'three/tsl'
import { CELL } from '../gpu/record-layout.ts'
import {
  type Float,
  type Inputs,
  type LfImage,
  lfImage,
  type LfInstance,
  lfIsMade,
  lfIsPicture,
  lfIsSolid,
  lfIsWide,
  type Vec2,
  type Vec4,
} from './read-records.tsl.ts'

interface LfSample {
  /** Past the image's rectangle, this is the nearest one. */
  readonly texel: Vec4
  /** The sharp-cornered distance and the true one, positive inside, in the text's units. */
  readonly distances: Vec2
}

/** The same two distances for a solid. `offset` runs right and down from its corner. */
function lfSolidDistances(offset: Vec2, size: Vec2): Vec2 {
  const outside = max(offset.negate(), offset.sub(size)).toVar()
  const sharp = max(outside.x, outside.y).toVar()
  return vec2(sharp, length(max(outside, 0)).add(min(sharp, 0))).negate()
}

export function lfSample({ atlas, atlasSize }: Inputs, image: LfImage, point: Vec2): LfSample {
  const { rectangle, corner, texelsPerUnit, range } = image
  const offset = point.sub(corner).mul(vec2(1, -1)).toVar()
  const wanted = offset.mul(texelsPerUnit).toVar()
  const inside = min(max(wanted, vec2(0.5)), rectangle.zw.sub(0.5)).toVar()
  const texel = atlas.sample(rectangle.xy.add(inside).div(atlasSize)).level(float(0)).toVar()
  const distances = vec2(0).toVar()
  If(lfIsSolid(image), () => {
    distances.assign(lfSolidDistances(offset, rectangle.zw))
  }).Else(() => {
    const median = max(min(texel.r, texel.g), min(max(texel.r, texel.g), texel.b))
    const near = vec2(select(lfIsPicture(image), texel.a, median), texel.a)
    const values = select(lfIsWide(image), vec2(dot(texel, vec4(0.25))), near)
    const inTexels = values
      .sub(0.5)
      .mul(range)
      .sub(length(wanted.sub(inside)))
    distances.assign(inTexels.div(texelsPerUnit))
  })
  return { texel, distances }
}

/** How far from the edge an image can be trusted, in the text's units. */
export function lfReach(image: LfImage): Float {
  return select(lfIsSolid(image), 1e20, max(image.range.mul(0.5).sub(0.5), 0).div(image.texelsPerUnit)).toVar()
}

/** The image's range in the text's units. No edge can ramp over more. */
function lfWidestRamp({ range, texelsPerUnit }: LfImage): Float {
  return range.div(max(texelsPerUnit, 1e-20))
}

/** The share of a footprint that lies inside an edge. */
export function lfCoverage(image: LfImage, depth: Float, footprint: Float): Float {
  return clamp(depth.div(min(footprint, lfWidestRamp(image))).add(0.5), 0, 1)
}

/** The instance's wide field, if it has one and `image` does not reach as far as is wanted. Otherwise `image`. */
export function lfWiden(inputs: Inputs, instance: LfInstance, image: LfImage, wanted: Float): LfImage {
  const chosen = {
    rectangle: image.rectangle.toVar(),
    corner: image.corner.toVar(),
    texelsPerUnit: image.texelsPerUnit.toVar(),
    range: image.range.toVar(),
    kind: image.kind.toVar(),
  }
  If(wanted.greaterThan(lfReach(image)), () => {
    const wide = lfImage(inputs, instance, CELL.wideField)
    If(lfIsMade(wide), () => {
      chosen.rectangle.assign(wide.rectangle)
      chosen.corner.assign(wide.corner)
      chosen.texelsPerUnit.assign(wide.texelsPerUnit)
      chosen.range.assign(wide.range)
      chosen.kind.assign(wide.kind)
    })
  })
  return chosen
}

/** How deep a point is inside an instance's outline, and the half width of the outline's soft edge. */
export function lfOutlineDepth(
  inputs: Inputs,
  instance: LfInstance,
  field: LfImage,
  point: Vec2,
  widthAndBlur: Vec2,
  pixel: Float,
): Vec2 {
  const wanted = widthAndBlur.x.add(widthAndBlur.y).toVar()
  const image = lfWiden(inputs, instance, field, wanted.add(pixel.mul(0.5)))
  const fitted = widthAndBlur.mul(min(lfReach(image).div(max(wanted, 1e-10)), 1)).toVar()

  // The true distance rounds the outline's corners, but is too blunt for one under a texel wide.
  const { distances } = lfSample(inputs, image, point)
  const texels = wanted.mul(select(lfIsSolid(image), 1e20, image.texelsPerUnit))
  const depth = mix(distances.x, min(distances.x, distances.y), smoothstep(0.5, 1.5, texels))
  const ramp = select(lfIsWide(image), pixel, min(pixel, lfWidestRamp(image).sub(fitted.x.mul(2))))
  return vec2(depth.add(fitted.x), max(fitted.y, ramp.mul(0.5))).toVar()
}
