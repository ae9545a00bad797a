import {
  abs,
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
import { UNTINTED } from '../../fonts/drawable-font.ts'
import { TEXT } from '../gpu/record-layout.ts'
import { MOST_SAMPLES, SEAM_TEXELS, SOLID, TEXELS_PER_SAMPLE } from '../../fonts/sampling.ts'
import { lfMeetOthers } from './overlaps.tsl.ts'
import {
  type Float,
  type LfField,
  lfField,
  type LfGlyph,
  lfGlyph,
  lfRecord,
  type Vec2,
  type Vec3,
  type Vec4,
  vGlyph,
  vPoint,
} from './read-records.tsl.ts'
import { lfCoverage, lfOutlineDepth, lfReach, lfSample, lfWiden } from './sample-field.tsl.ts'

// The twin of shaders/paint-fragment.glsl.ts.

/** The alpha that adds a layer where another one, of some coverage and opacity, is absent, and nothing where it is. */
function lfBeside(alpha: Float, coverage: Float, opacity: Float): Float {
  return select(opacity.lessThan(1), alpha.mul(coverage.oneMinus()).div(coverage.mul(opacity).oneMinus()), alpha)
}

/** The fill and the stroke, premultiplied. The pixel is sampled on a grid as fine as the field, so small text keeps its weight. */
function lfFill(
  glyph: LfGlyph,
  field: LfField,
  fill: Vec4,
  stroke: Vec4,
  wantedWidth: Float,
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

  const halo = lfWiden(glyph, field, wantedWidth)
  const strokeWidth = min(wantedWidth, lfReach(halo)).toVar()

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
    const near = lfSample(field, false, at)
    const depth = near.distances.x.toVar()
    const whole = lfCoverage(field, depth, footprint).toVar()
    If(halo.isHalo, () => void depth.assign(lfSample(halo, halo.isHalo, at).distances.x))
    const inner = min(whole, lfCoverage(field, depth.sub(strokeWidth), footprint))
    sum.addAssign(select(isPicture, near.texel, vec4(inner, 0, 0, whole)))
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
  const outlining = vGlyph.lessThan(0).toVar()
  const glyph = lfGlyph(abs(float(vGlyph)))
  const fill = lfRecord(glyph.text, TEXT.fill)
  const paint = vec4(-1, 0, 0, 1).toVar()
  If(glyph.paint.greaterThan(0), () => void paint.assign(lfRecord(glyph.paint)))
  const plain = materialColor.toVar()
  fill.assign(
    vec4(select(paint.r.greaterThanEqual(0), paint.rgb, select(fill.r.greaterThanEqual(0), fill.rgb, plain)), fill.a),
  )
  const opacity = materialOpacity.mul(paint.a).toVar()
  // What lies over this fragment is a fill, or between hollow letters a stroke.
  const coverOpacity = fill.a.mul(opacity).toVar()

  const [color, halo] = [vec4(0).toVar(), vec4(0).toVar()]
  const [coverage, covered, depth] = [float(0).toVar(), float(0).toVar(), float(0).toVar()]
  const share = float(1).toVar()
  const meeting = bool(false).toVar()
  const field = lfField(glyph, 0)
  If(outlining, () => {
    halo.assign(lfRecord(glyph.text, TEXT.halo))
    color.assign(lfRecord(glyph.text, TEXT.outline))
    const outline = lfOutlineDepth(glyph, field, point.sub(halo.zw).toVar(), halo.xy, pixel)
    const ramp = clamp(outline.x.div(max(outline.y, 1e-20)).mul(0.5).add(0.5), 0, 1).toVar()
    coverage.assign(select(halo.y.greaterThan(pixel.mul(0.5)), smoothstep(0, 1, ramp), ramp))
    depth.assign(outline.x)
    If(
      coverOpacity.lessThan(1),
      () => void covered.assign(lfCoverage(field, lfSample(field, false, point).distances.x, pixel)),
    )
    meeting.assign(color.a.mul(opacity).lessThan(1).or(halo.y.greaterThan(0)))
  }).Else(() => {
    const strokeWidth = lfRecord(glyph.text, TEXT.shape).x
    const stroke = vec4(0).toVar()
    If(strokeWidth.greaterThan(0), () => void stroke.assign(lfRecord(glyph.text, TEXT.stroke)))
    const premultiplied = lfFill(glyph, field, fill, stroke, strokeWidth, point, dx, dy, coverage)
    color.assign(vec4(premultiplied.rgb.div(max(premultiplied.a, 1e-6)), premultiplied.a))
    If(fill.a.equal(0), () => {
      halo.assign(vec4(strokeWidth, 0, 0, 0))
      coverOpacity.assign(stroke.a.mul(opacity))
    })
    // A soft edge gives way to a later glyph that hides it. On a tilted text its depth could keep that glyph out.
    meeting.assign(coverage.lessThan(SOLID).and(pixel.mul(field.frame.z).lessThan(SEAM_TEXELS)))
  })

  // Where glyphs overlap, they draw one layer between them, so that nothing translucent is blended twice.
  If(coverage.greaterThan(0).and(meeting.or(coverOpacity.lessThan(1))), () => {
    const met = lfMeetOthers(glyph, point, pixel, halo, depth)
    covered.assign(max(covered, met.covered))
    If(meeting, () => void share.divAssign(met.weight))
  })

  If(outlining, () => {
    color.assign(vec4(color.rgb, color.a.mul(coverage)))
    If(coverOpacity.equal(0), () => void coverage.mulAssign(covered.oneMinus()))
  }).ElseIf(coverOpacity.greaterThanEqual(1).and(covered.greaterThanEqual(SOLID)), () => void color.assign(0))
  const alpha = lfBeside(color.a.mul(opacity).toVar(), covered, coverOpacity).toVar()
  If(share.lessThan(1), () => void alpha.assign(pow(max(alpha.oneMinus(), 1e-4), share).oneMinus()))
  return { color: vec4(color.rgb, alpha).toVar(), coverage }
}
