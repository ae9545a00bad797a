import {
  abs,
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
  sign,
  smoothstep,
  step,
  vec2,
  vec3,
  vec4,
} from 'three/tsl'
import type { Node } from 'three/webgpu'
import { UNTINTED } from '../fonts/drawable-font.ts'
import { CELL, GLYPH, TEXT } from '../gpu/record-layout.ts'
import { MOST_SAMPLES, NEIGHBOURS, SEAM_TEXELS, SOLID, TEXELS_PER_SAMPLE } from '../shaders/sampling.ts'
import {
  type Float,
  lfBox,
  type LfField,
  lfField,
  lfRecord,
  type Vec2,
  type Vec3,
  type Vec4,
  vGlyph,
  vPoint,
} from './records.ts'
import { lfCoverage, lfDistances, lfHaloDistance, lfOutlineDepth, lfReach, lfTexel } from './sample-field.ts'

// The twin of shaders/paint-fragment.glsl.ts.

/** Whether another record of the draw is a glyph of the same text, in the same plane, and near a point. */
function lfIsNeighbour(glyph: Float, other: Vec4, box: Vec4, links: Vec4, point: Vec2, margin: Float): Node<'bool'> {
  const outside = max(box.xy.sub(point), point.sub(box.zw)).toVar()
  return glyph
    .greaterThanEqual(float(vGlyph.y))
    .and(other.x.equal(links.x))
    .and(other.z.add(links.z).equal(0))
    .and(box.z.greaterThan(box.x))
    .and(max(outside.x, outside.y).lessThan(margin))
}

/** The alpha that adds a layer where another one, of some coverage and opacity, is absent, and nothing where it is. */
function lfBeside(alpha: Float, coverage: Float, opacity: Float): Float {
  return select(opacity.lessThan(1), alpha.mul(coverage.oneMinus()).div(coverage.mul(opacity).oneMinus()), alpha)
}

/** The fill and the stroke, premultiplied. The pixel is sampled on a grid as fine as the field, so small text keeps its weight. */
function lfFill(
  glyph: Float,
  field: LfField,
  text: Float,
  fill: Vec4,
  point: Vec2,
  dx: Vec2,
  dy: Vec2,
  coverage: Float,
): Vec4 {
  const { frame } = field
  const sides = max(vec2(length(dx), length(dy)), 1e-20).toVar()
  const finest = select(frame.z.greaterThan(0), float(TEXELS_PER_SAMPLE).div(frame.z), field.rectangle.w)
  const counts = clamp(ceil(sides.div(min(min(sides.x, sides.y), finest)).sub(0.25)), 1, MOST_SAMPLES).toVar()
  const footprint = length(sides.div(counts)).mul(Math.SQRT1_2).toVar()
  const isPicture = frame.w.lessThanEqual(0).toVar()

  const strokeWidth = lfRecord(text, TEXT.shape).x.toVar()
  const halo = { rectangle: vec4(0).toVar(), frame: vec4(0).toVar() }
  const near = lfReach(field)
  If(strokeWidth.greaterThan(near), () => {
    const wide = lfField(glyph, CELL.halo)
    const far = lfReach(wide)
    halo.rectangle.assign(wide.rectangle)
    halo.frame.assign(wide.frame)
    strokeWidth.assign(min(strokeWidth, select(wide.rectangle.z.greaterThan(0), far, near)))
  })

  const sum = vec4(0).toVar()
  const samples = counts.x.mul(counts.y).toVar()
  Loop({ start: int(0), end: int(samples), type: 'int' }, ({ i }) => {
    const row = floor(float(i).add(0.5).div(counts.x)).toVar()
    const shift = vec2(float(i).sub(row.mul(counts.x)), row)
      .add(0.5)
      .div(counts)
      .sub(0.5)
      .toVar()
    const at = point.add(dx.mul(shift.x)).add(dy.mul(shift.y)).toVar()
    If(isPicture, () => {
      sum.addAssign(lfTexel(field, at).texel)
    }).Else(() => {
      const depth = lfDistances(field, at).x.toVar()
      const whole = lfCoverage(field, depth, footprint).toVar()
      const inner = whole.toVar()
      If(strokeWidth.greaterThan(0), () => {
        If(halo.rectangle.z.greaterThan(0), () => void depth.assign(lfHaloDistance(halo, at)))
        inner.assign(min(whole, lfCoverage(field, depth.sub(strokeWidth), footprint)))
      })
      sum.addAssign(vec4(inner, 0, 0, whole))
    })
  })
  sum.divAssign(samples)
  coverage.assign(sum.a)

  const color = vec4(0).toVar()
  If(isPicture, () => {
    const encoded = sum.rgb.div(max(sum.a, 1e-4)).toVar()
    const curved = pow(encoded.add(0.055).div(1.055), vec3(2.4))
    const linear = mix(curved, encoded.div(12.92), step(encoded, vec3(0.04045)))
    color.assign(
      vec4(linear.mul(select(frame.w.equal(UNTINTED), vec3(1), fill.rgb)), 1)
        .mul(sum.a)
        .mul(fill.a),
    )
  }).Else(() => {
    const stroke = lfRecord(text, TEXT.stroke)
    If(fill.a.equal(0), () => void coverage.subAssign(sum.r))
    color.assign(
      vec4(fill.rgb, 1)
        .mul(fill.a)
        .mul(sum.r)
        .add(vec4(stroke.rgb, 1).mul(stroke.a).mul(sum.a.sub(sum.r))),
    )
  })
  return color
}

/** The colour and alpha of the fragment, given the material's own, and the share of it that is drawn on at all. */
export function lfPaint(materialColor: Vec3, materialOpacity: Float): { color: Vec4; coverage: Float } {
  const point = vPoint.toVar()
  const [dx, dy] = [dFdx(point).toVar(), dFdy(point).toVar()]
  const pixel = max(length(vec2(length(dx), length(dy))).mul(Math.SQRT1_2), 1e-20).toVar()
  const glyph = abs(float(vGlyph.x)).toVar()
  const outlining = vGlyph.x.lessThan(0).toVar()
  const links = lfRecord(glyph, GLYPH.links)
  const text = links.x
  const fill = lfRecord(text, TEXT.fill)
  const paint = vec4(-1, 0, 0, 1).toVar()
  If(links.y.greaterThan(0), () => void paint.assign(lfRecord(links.y)))
  const plain = materialColor.toVar()
  fill.assign(
    vec4(select(paint.r.greaterThanEqual(0), paint.rgb, select(fill.r.greaterThanEqual(0), fill.rgb, plain)), fill.a),
  )
  const opacity = materialOpacity.mul(paint.a).toVar()
  const fillOpacity = fill.a.mul(opacity).toVar()
  const translucent = fillOpacity.lessThan(1).toVar()

  const [color, halo, outline] = [vec4(0).toVar(), vec4(0).toVar(), vec2(0).toVar()]
  const [coverage, covered] = [float(0).toVar(), float(0).toVar()]
  const field = lfField(glyph, 0)
  If(outlining, () => {
    halo.assign(lfRecord(text, TEXT.halo))
    color.assign(lfRecord(text, TEXT.outline))
    outline.assign(lfOutlineDepth(glyph, field, point.sub(halo.zw).toVar(), halo.xy, pixel))
    const ramp = clamp(outline.x.div(max(outline.y, 1e-20)).mul(0.5).add(0.5), 0, 1).toVar()
    coverage.assign(select(halo.y.greaterThan(pixel.mul(0.5)), smoothstep(0, 1, ramp), ramp))
    If(translucent, () => void covered.assign(lfCoverage(field, lfDistances(field, point).x, pixel)))
  }).Else(() => {
    const premultiplied = lfFill(glyph, field, text, fill, point, dx, dy, coverage)
    color.assign(vec4(premultiplied.rgb.div(max(premultiplied.a, 1e-6)), premultiplied.a))
  })

  // Where glyphs overlap, only one of them draws, so that nothing translucent is blended twice.
  const sharing = outlining.and(color.a.mul(opacity).lessThan(1).or(halo.y.greaterThan(0))).toVar()
  // A soft edge gives way to a later glyph that hides it. On a tilted text its depth could keep that glyph out.
  const isLarge = pixel.mul(field.frame.z).lessThan(SEAM_TEXELS)
  const yielding = outlining.or(translucent).not().and(coverage.lessThan(SOLID)).and(isLarge).toVar()
  If(coverage.greaterThan(0).and(sharing.or(yielding).or(translucent)), () => {
    const margin = halo.x.add(halo.y).add(length(halo.zw)).add(pixel).toVar()
    const start = int(select(yielding, 1, -NEIGHBOURS)).toVar()
    const end = int(select(outlining.or(yielding), NEIGHBOURS + 1, 0)).toVar()
    Loop({ start, end, type: 'int', condition: '<' }, ({ i }) => {
      const other = max(glyph.add(float(i).mul(GLYPH.size)), 0).toVar()
      const otherLinks = lfRecord(other, GLYPH.links)
      const theirs = lfField(other, 0)
      const otherPaint = lfRecord(otherLinks.y)
      const alike = select(otherLinks.y.greaterThan(0), otherPaint.a, 1).equal(paint.a)
      If(lfIsNeighbour(other, otherLinks, lfBox(theirs), links, point, margin).and(alike).and(i.notEqual(0)), () => {
        If(translucent.or(yielding), () => {
          covered.assign(max(covered, lfCoverage(theirs, lfDistances(theirs, point).x, pixel)))
        })
        If(sharing, () => {
          const depth = lfOutlineDepth(other, theirs, point.sub(halo.zw).toVar(), halo.xy, pixel)
          // The bias settles ties, which rounding would otherwise give to both glyphs or to neither.
          If(depth.x.greaterThan(outline.x.add(sign(float(i)).mul(pixel).mul(0.01))), () => void coverage.assign(0))
        })
      })
    })
  })

  If(yielding.and(covered.greaterThanEqual(SOLID)), () => void color.assign(0))
  If(outlining, () => {
    color.assign(vec4(color.rgb, color.a.mul(coverage)))
    If(fillOpacity.equal(0), () => void coverage.mulAssign(covered.oneMinus()))
  }).ElseIf(fillOpacity.equal(0), () => void covered.assign(0))
  return { color: vec4(color.rgb, lfBeside(color.a.mul(opacity).toVar(), covered, fillOpacity)).toVar(), coverage }
}
