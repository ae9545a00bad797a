import { bool, clamp, dot, float, If, length, max, min, mix, select, smoothstep, vec2, vec4 } from 'three/tsl'
import { CELL } from '../gpu/record-layout.ts'
import {
  type Bool,
  type Float,
  inputs,
  type LfField,
  lfField,
  type LfGlyph,
  type Vec2,
  type Vec4,
} from './read-records.tsl.ts'

// The twin of shaders/sample-field.glsl.ts.

interface LfSample {
  /** Past the field's rectangle, this is the nearest one. */
  readonly texel: Vec4
  /** The sharp-cornered distance and the true one, positive inside, in the text's units. */
  readonly distances: Vec2
}

export function lfSample({ rectangle, frame }: LfField, isHalo: Bool | false, point: Vec2): LfSample {
  const { atlas, atlasSize } = inputs()
  const away = point.sub(frame.xy).mul(vec2(1, -1)).toVar()
  const wanted = away.mul(frame.z).toVar()
  const inside = min(max(wanted, vec2(0.5)), rectangle.zw.sub(0.5)).toVar()
  const texel = atlas.sample(rectangle.xy.add(inside).div(atlasSize)).level(float(0)).toVar()
  const distances = vec2(0).toVar()
  If(frame.z.greaterThan(0), () => {
    const median = max(min(texel.r, texel.g), min(max(texel.r, texel.g), texel.b))
    // A picture's alpha serves as a field with a range of one texel.
    const near = vec2(select(frame.w.greaterThan(0), median, texel.a), texel.a)
    const values = isHalo ? select(isHalo, vec2(dot(texel, vec4(0.25))), near) : near
    distances.assign(
      values
        .sub(0.5)
        .mul(max(frame.w, 1))
        .sub(length(wanted.sub(inside)))
        .div(frame.z),
    )
  }).Else(() => {
    const outside = max(away.negate(), away.sub(rectangle.zw)).toVar()
    const sharp = max(outside.x, outside.y).toVar()
    distances.assign(vec2(sharp, length(max(outside, 0)).add(min(sharp, 0))).negate())
  })
  return { texel, distances }
}

/** How far from the edge a field can be trusted, in the text's units. */
export function lfReach({ frame }: LfField): Float {
  return select(frame.z.greaterThan(0), max(frame.w.mul(0.5).sub(0.5), 0).div(frame.z), 1e20).toVar()
}

/** The field's range in the text's units. No edge can ramp over more. */
function lfSpan({ frame }: LfField): Float {
  return max(frame.w, 1).div(max(frame.z, 1e-20))
}

/** The share of a footprint that lies inside an edge. */
export function lfCoverage(field: LfField, depth: Float, footprint: Float): Float {
  return clamp(depth.div(min(footprint, lfSpan(field))).add(0.5), 0, 1)
}

/** The glyph's halo if its field does not reach as far as is wanted, and otherwise that field. */
export function lfWiden(glyph: LfGlyph, field: LfField, wanted: Float): LfField & { readonly isHalo: Bool } {
  const [rectangle, frame, isHalo] = [field.rectangle.toVar(), field.frame.toVar(), bool(false).toVar()]
  If(wanted.greaterThan(lfReach(field)), () => {
    const halo = lfField(glyph, CELL.halo)
    If(halo.rectangle.z.greaterThan(0), () => {
      rectangle.assign(halo.rectangle)
      frame.assign(halo.frame)
      isHalo.assign(bool(true))
    })
  })
  return { rectangle, frame, isHalo }
}

/** How deep a point is inside a glyph's outline, and the half width of the outline's soft edge. */
export function lfOutlineDepth(glyph: LfGlyph, near: LfField, point: Vec2, widthAndBlur: Vec2, pixel: Float): Vec2 {
  const wanted = widthAndBlur.x.add(widthAndBlur.y).toVar()
  const field = lfWiden(glyph, near, wanted.add(pixel.mul(0.5)))
  const fitted = widthAndBlur.mul(min(lfReach(field).div(max(wanted, 1e-10)), 1)).toVar()

  // The true distance rounds the outline's corners, but is too blunt for one under a texel wide.
  const { distances } = lfSample(field, field.isHalo, point)
  const texels = wanted.mul(select(field.frame.z.greaterThan(0), field.frame.z, 1e20))
  const depth = mix(distances.x, min(distances.x, distances.y), smoothstep(0.5, 1.5, texels))
  const ramp = select(field.isHalo, pixel, min(pixel, lfSpan(field).sub(fitted.x.mul(2))))
  return vec2(depth.add(fitted.x), max(fitted.y, ramp.mul(0.5))).toVar()
}
