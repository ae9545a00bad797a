import { abs, clamp, dot, float, If, length, max, min, mix, select, smoothstep, vec2, vec4 } from 'three/tsl'
import { CELL } from '../gpu/record-layout.ts'
import { type Float, inputs, type LfField, lfField, type LfGlyph, type Vec2, type Vec4 } from './records.ts'

// The twin of shaders/sample-field.glsl.ts.

/** The field's texel at a point. Past its rectangle that is the nearest one, and `beyond` the texels in between. */
export function lfTexel({ rectangle, frame }: LfField, point: Vec2): { texel: Vec4; beyond: Float } {
  const { atlas, atlasSize } = inputs()
  const wanted = point.sub(frame.xy).mul(vec2(frame.z, frame.z.negate())).toVar()
  const inside = min(max(wanted, vec2(0.5)), rectangle.zw.sub(0.5)).toVar()
  const texel = atlas.sample(rectangle.xy.add(inside).div(atlasSize)).level(float(0)).toVar()
  return { texel, beyond: length(wanted.sub(inside)) }
}

/** The sharp-cornered distance and the true one, positive inside, in the text's units. */
export function lfDistances(field: LfField, point: Vec2): Vec2 {
  const { rectangle, frame } = field
  const distances = vec2(0).toVar()
  If(frame.z.equal(0), () => {
    const extent = rectangle.zw.mul(0.5).toVar()
    const outside = abs(point.sub(frame.xy).sub(vec2(extent.x, extent.y.negate())))
      .sub(extent)
      .toVar()
    const sharp = max(outside.x, outside.y).toVar()
    distances.assign(vec2(sharp, select(sharp.greaterThan(0), length(max(outside, 0)), sharp)).negate())
  }).Else(() => {
    const { texel, beyond } = lfTexel(field, point)
    const median = max(min(texel.r, texel.g), min(max(texel.r, texel.g), texel.b))
    // A picture's alpha serves as a field with a range of one texel.
    const values = vec2(select(frame.w.greaterThan(0), median, texel.a), texel.a)
    distances.assign(values.sub(0.5).mul(max(frame.w, 1)).sub(beyond).div(frame.z))
  })
  return distances
}

/** How far from the edge a field can be trusted, in the text's units. */
export function lfReach({ frame }: LfField): Float {
  return select(frame.z.greaterThan(0), max(frame.w.mul(0.5).sub(0.5), 0).div(frame.z), 1e20).toVar()
}

export function lfHaloDistance(halo: LfField, point: Vec2): Float {
  const { texel, beyond } = lfTexel(halo, point)
  return dot(texel, vec4(0.25)).sub(0.5).mul(halo.frame.w).sub(beyond).div(halo.frame.z)
}

/** The share of a footprint that lies inside an edge. A field cannot ramp over more than its range. */
export function lfCoverage({ frame }: LfField, depth: Float, footprint: Float): Float {
  return clamp(depth.div(min(footprint, max(frame.w, 1).div(max(frame.z, 1e-20)))).add(0.5), 0, 1)
}

/** How deep a point is inside a glyph's outline, and the half width of the outline's soft edge. */
export function lfOutlineDepth(glyph: LfGlyph, field: LfField, point: Vec2, widthAndBlur: Vec2, pixel: Float): Vec2 {
  const { frame } = field
  const halo = lfField(glyph, CELL.halo)
  const hasHalo = frame.z.greaterThan(0).and(halo.rectangle.z.greaterThan(0)).toVar()
  const wanted = widthAndBlur.x.add(widthAndBlur.y).toVar()
  const [near, far] = [lfReach(field), lfReach(halo)]
  const fitted = widthAndBlur.mul(min(select(hasHalo, far, near).div(max(wanted, 1e-10)), 1)).toVar()

  const depth = float(0).toVar()
  const ramp = pixel.toVar()
  If(hasHalo.and(wanted.add(pixel.mul(0.5)).greaterThan(near)), () => {
    depth.assign(lfHaloDistance(halo, point))
  }).Else(() => {
    // The true distance rounds the outline's corners, but is too blunt for one under a texel wide.
    const distances = lfDistances(field, point)
    const texels = wanted.mul(select(frame.z.greaterThan(0), frame.z, 1e20))
    depth.assign(mix(distances.x, min(distances.x, distances.y), smoothstep(0.5, 1.5, texels)))
    If(frame.z.greaterThan(0), () => void ramp.assign(min(pixel, max(frame.w, 1).div(frame.z).sub(fitted.x.mul(2)))))
  })
  return vec2(depth.add(fitted.x), max(fitted.y, ramp.mul(0.5))).toVar()
}
