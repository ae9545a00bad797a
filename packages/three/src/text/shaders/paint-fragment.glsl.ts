import { UNTINTED } from '../../fonts/drawable-font.ts'
import { TEXT } from '../gpu/record-layout.ts'
import { MEET_OTHERS_GLSL } from './overlaps.glsl.ts'
import { RECORDS_GLSL } from './read-records.glsl.ts'
import { SAMPLE_FIELD_GLSL } from './sample-field.glsl.ts'
import { MOST_SAMPLES, SEAM_TEXELS, SOLID, TEXELS_PER_SAMPLE } from '../../fonts/sampling.ts'

/** The colour and coverage of one fragment of a glyph. webgpu/paint-fragment.ts is its twin. */
export const PAINT_FRAGMENT_GLSL = /* glsl */ `
${RECORDS_GLSL}
${SAMPLE_FIELD_GLSL}
${MEET_OTHERS_GLSL}
// The share of the fragment that is drawn on at all, whatever the opacity.
float letterfieldCoverage;

// The alpha that adds a layer where another one, of some coverage and opacity, is absent, and nothing where it is.
float lfBeside(float alpha, float coverage, float opacity) {
  return lfChoose(opacity < 1.0, alpha * (1.0 - coverage) / (1.0 - coverage * opacity), alpha);
}

// The fill and the stroke, premultiplied. The pixel is sampled on a grid as fine as the field, so small text keeps its weight.
vec4 lfFill(LfGlyph glyph, LfField field, vec4 fill, vec4 stroke, float strokeWidth, vec2 point, vec2 dx, vec2 dy) {
  vec2 sides = max(vec2(length(dx), length(dy)), 1e-20);
  float spacing = min(min(sides.x, sides.y), lfChoose(field.frame.z > 0.0, ${TEXELS_PER_SAMPLE} / field.frame.z, field.rectangle.w));
  vec2 counts = clamp(ceil(sides / spacing - 0.25), 1.0, ${MOST_SAMPLES}.0);
  float footprint = length(sides / counts) * 0.70710678;

  LfField halo = field;
  bool farStroke = lfWiden(glyph, halo, strokeWidth), isPicture = field.frame.w <= 0.0;
  strokeWidth = min(strokeWidth, lfReach(halo));

  vec4 sum = vec4(0.0);
  for (float i = 0.0; i < counts.x * counts.y; i++) {
    float row = floor((i + 0.5) / counts.x);
    vec2 shift = (vec2(i - row * counts.x, row) + 0.5) / counts - 0.5;
    vec2 at = point + dx * shift.x + dy * shift.y;
    LfSample near = lfSample(field, false, at);
    float depth = near.distances.x, whole = lfCoverage(field, depth, footprint);
    if (farStroke) depth = lfSample(halo, true, at).distances.x;
    float inner = min(whole, lfCoverage(field, depth - strokeWidth, footprint));
    sum += lfChoose(isPicture, near.texel, vec4(inner, 0.0, 0.0, whole));
  }
  sum /= counts.x * counts.y;
  letterfieldCoverage = sum.a;

  vec4 color;
  if (isPicture) {
    vec3 encoded = sum.rgb / max(sum.a, 1e-4);
    vec3 linear = mix(pow((encoded + 0.055) / 1.055, vec3(2.4)), encoded / 12.92, step(encoded, vec3(0.04045)));
    color = vec4(lfChoose(field.frame.w == ${UNTINTED}.0, linear, linear * fill.rgb), 1.0) * (sum.a * fill.a);
  } else {
    letterfieldCoverage -= sum.r * float(fill.a == 0.0);
    color = vec4(fill.rgb, 1.0) * (fill.a * sum.r) + vec4(stroke.rgb, 1.0) * (stroke.a * (sum.a - sum.r));
  }
  return color;
}

// The colour and alpha of the fragment, given the material's own.
vec4 lfPaint(vec3 materialColor, float materialOpacity) {
  vec2 point = vLetterfieldPoint, dx = dFdx(point), dy = dFdy(point);
  float pixel = max(length(vec2(length(dx), length(dy))) * 0.70710678, 1e-20);
  bool outlining = vLetterfieldGlyph < 0.0;
  LfGlyph glyph = lfGlyph(abs(vLetterfieldGlyph));
  vec4 fill = lfRecord(glyph.text + ${TEXT.fill}.0);
  vec4 paint = vec4(-1.0, 0.0, 0.0, 1.0);
  if (glyph.paint > 0.0) paint = lfRecord(glyph.paint);
  fill.rgb = lfChoose(paint.r >= 0.0, paint.rgb, lfChoose(fill.r >= 0.0, fill.rgb, materialColor));
  // What lies over this fragment is a fill, or between hollow letters a stroke.
  float opacity = materialOpacity * paint.a, coverOpacity = fill.a * opacity, covered = 0.0, depth = 0.0, share = 1.0;

  vec4 color, halo = vec4(0.0);
  bool meeting;
  LfField field = lfField(glyph, 0.0);
  if (outlining) {
    halo = lfRecord(glyph.text + ${TEXT.halo}.0);
    color = lfRecord(glyph.text + ${TEXT.outline}.0);
    vec2 outline = lfOutlineDepth(glyph, field, point - halo.zw, halo.xy, pixel);
    float ramp = clamp(outline.x / max(outline.y, 1e-20) * 0.5 + 0.5, 0.0, 1.0);
    letterfieldCoverage = lfChoose(halo.y > pixel * 0.5, smoothstep(0.0, 1.0, ramp), ramp);
    depth = outline.x;
    if (coverOpacity < 1.0) covered = lfCoverage(field, lfSample(field, false, point).distances.x, pixel);
    meeting = any(bvec2(color.a * opacity < 1.0, halo.y > 0.0));
  } else {
    float strokeWidth = lfRecord(glyph.text + ${TEXT.shape}.0).x;
    vec4 stroke = vec4(0.0);
    if (strokeWidth > 0.0) stroke = lfRecord(glyph.text + ${TEXT.stroke}.0);
    color = lfFill(glyph, field, fill, stroke, strokeWidth, point, dx, dy);
    color.rgb /= max(color.a, 1e-6);
    halo.x = lfChoose(fill.a == 0.0, strokeWidth, 0.0);
    coverOpacity = lfChoose(fill.a == 0.0, stroke.a * opacity, coverOpacity);
    // A soft edge gives way to a later glyph that hides it. On a tilted text its depth could keep that glyph out.
    meeting = all(bvec2(letterfieldCoverage < ${SOLID}, pixel * field.frame.z < ${SEAM_TEXELS}));
  }

  // Where glyphs overlap, they draw one layer between them, so that nothing translucent is blended twice.
  if (all(bvec2(letterfieldCoverage > 0.0, any(bvec2(meeting, coverOpacity < 1.0))))) {
    vec2 met = lfMeetOthers(glyph, point, pixel, halo, depth);
    covered = max(covered, met.x);
    share /= lfChoose(meeting, met.y, 1.0);
  }

  bool hidden = all(bvec2(coverOpacity >= 1.0, covered >= ${SOLID}));
  color.a *= lfChoose(outlining, letterfieldCoverage, float(!hidden));
  letterfieldCoverage *= 1.0 - covered * float(all(bvec2(outlining, coverOpacity == 0.0)));
  float alpha = lfBeside(color.a * opacity, covered, coverOpacity);
  return vec4(color.rgb, lfChoose(share < 1.0, 1.0 - pow(max(1.0 - alpha, 1e-4), share), alpha));
}
`
