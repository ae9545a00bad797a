import { UNTINTED } from '../fonts/drawable-font.ts'
import { CELL, GLYPH, TEXT } from '../gpu/record-layout.ts'
import { RECORDS_GLSL } from './records.glsl.ts'
import { SAMPLE_FIELD_GLSL } from './sample-field.glsl.ts'
import { MOST_SAMPLES, NEIGHBOURS, SEAM_TEXELS, SOLID, TEXELS_PER_SAMPLE } from './sampling.ts'

/** The colour and coverage of one fragment of a glyph. webgpu/paint-fragment.ts is its twin. */
export const PAINT_FRAGMENT_GLSL = /* glsl */ `
${RECORDS_GLSL}
${SAMPLE_FIELD_GLSL}
// The share of the fragment that is drawn on at all, whatever the opacity.
float letterfieldCoverage;

// Whether another record of the draw is a glyph of the same text, in the same plane, and near a point.
bool lfIsNeighbour(float glyph, vec4 links, vec2 point, float margin) {
  if (glyph < vLetterfieldGlyph.y) return false;
  vec4 other = lfRecord(glyph + ${GLYPH.links}.0);
  if (other.x != links.x || other.z != 0.0 || links.z != 0.0) return false;
  LfField field = lfField(glyph, 0.0);
  vec4 box = lfBox(field);
  return field.rectangle.z > 0.0 && all(greaterThan(point, box.xy - margin)) && all(lessThan(point, box.zw + margin));
}

// The alpha that adds a layer where another one, of some coverage and opacity, is absent, and nothing where it is.
float lfBeside(float alpha, float coverage, float opacity) {
  return opacity < 1.0 ? alpha * (1.0 - coverage) / (1.0 - coverage * opacity) : alpha;
}

// The fill and the stroke, premultiplied. The pixel is sampled on a grid as fine as the field, so small text keeps its weight.
vec4 lfFill(float glyph, LfField field, float text, vec4 fill, vec2 point, vec2 dx, vec2 dy) {
  vec2 sides = max(vec2(length(dx), length(dy)), 1e-20);
  float spacing = min(min(sides.x, sides.y), field.frame.z > 0.0 ? ${TEXELS_PER_SAMPLE} / field.frame.z : field.rectangle.w);
  vec2 counts = clamp(ceil(sides / spacing - 0.25), 1.0, ${MOST_SAMPLES}.0);
  float footprint = length(sides / counts) * 0.70710678;

  float strokeWidth = lfRecord(text + ${TEXT.shape}.0).x;
  LfField halo = field;
  bool farStroke = strokeWidth > lfReach(field);
  if (farStroke) {
    halo = lfField(glyph, ${CELL.halo}.0);
    farStroke = halo.rectangle.z > 0.0;
    strokeWidth = min(strokeWidth, farStroke ? lfReach(halo) : lfReach(field));
  }

  vec4 sum = vec4(0.0);
  for (float i = 0.0; i < counts.x * counts.y; i++) {
    float row = floor((i + 0.5) / counts.x);
    vec2 shift = (vec2(i - row * counts.x, row) + 0.5) / counts - 0.5;
    vec2 at = point + dx * shift.x + dy * shift.y;
    if (field.frame.w <= 0.0) {
      float beyond;
      sum += lfTexel(field, at, beyond);
      continue;
    }
    float depth = lfDistances(field, at).x, whole = lfCoverage(field, depth, footprint), inner = whole;
    if (strokeWidth > 0.0) inner = min(whole, lfCoverage(field, (farStroke ? lfHaloDistance(halo, at) : depth) - strokeWidth, footprint));
    sum += vec4(inner, 0.0, 0.0, whole);
  }
  sum /= counts.x * counts.y;
  letterfieldCoverage = sum.a;

  if (field.frame.w <= 0.0) {
    vec3 encoded = sum.rgb / max(sum.a, 1e-4);
    vec3 linear = mix(pow((encoded + 0.055) / 1.055, vec3(2.4)), encoded / 12.92, step(encoded, vec3(0.04045)));
    return vec4(field.frame.w == ${UNTINTED}.0 ? linear : linear * fill.rgb, 1.0) * sum.a * fill.a;
  }
  vec4 stroke = lfRecord(text + ${TEXT.stroke}.0);
  if (fill.a == 0.0) letterfieldCoverage -= sum.r;
  return vec4(fill.rgb, 1.0) * fill.a * sum.r + vec4(stroke.rgb, 1.0) * stroke.a * (sum.a - sum.r);
}

// The colour and alpha of the fragment, given the material's own.
vec4 lfPaint(vec3 materialColor, float materialOpacity) {
  vec2 point = vLetterfieldPoint, dx = dFdx(point), dy = dFdy(point);
  float pixel = max(length(vec2(length(dx), length(dy))) * 0.70710678, 1e-20);
  float glyph = abs(vLetterfieldGlyph.x);
  bool outlining = vLetterfieldGlyph.x < 0.0;
  vec4 links = lfRecord(glyph + ${GLYPH.links}.0);
  float text = links.x;
  vec4 fill = lfRecord(text + ${TEXT.fill}.0);
  vec4 paint = links.y > 0.0 ? lfRecord(links.y) : vec4(-1.0, 0.0, 0.0, 1.0);
  fill.rgb = paint.r >= 0.0 ? paint.rgb : fill.r >= 0.0 ? fill.rgb : materialColor;
  float opacity = materialOpacity * paint.a, fillOpacity = fill.a * opacity;

  vec4 color, halo = vec4(0.0);
  vec2 outline = vec2(0.0);
  float covered = 0.0;
  LfField field = lfField(glyph, 0.0);
  if (outlining) {
    halo = lfRecord(text + ${TEXT.halo}.0);
    color = lfRecord(text + ${TEXT.outline}.0);
    outline = lfOutlineDepth(glyph, field, point - halo.zw, halo.xy, pixel);
    float ramp = clamp(outline.x / max(outline.y, 1e-20) * 0.5 + 0.5, 0.0, 1.0);
    letterfieldCoverage = halo.y > pixel * 0.5 ? smoothstep(0.0, 1.0, ramp) : ramp;
    if (fillOpacity < 1.0) covered = lfCoverage(field, lfDistances(field, point).x, pixel);
  } else {
    color = lfFill(glyph, field, text, fill, point, dx, dy);
    color.rgb /= max(color.a, 1e-6);
  }

  // Where glyphs overlap, only one of them draws, so that nothing translucent is blended twice.
  bool sharing = outlining && (color.a * opacity < 1.0 || halo.y > 0.0);
  // A soft edge gives way to a later glyph that hides it. On a tilted text its depth could keep that glyph out.
  bool yielding = !outlining && fillOpacity >= 1.0 && letterfieldCoverage < ${SOLID} && pixel * field.frame.z < ${SEAM_TEXELS};
  if (letterfieldCoverage > 0.0 && (sharing || yielding || fillOpacity < 1.0)) {
    for (float step = yielding ? 1.0 : -${NEIGHBOURS}.0; step <= (outlining || yielding ? ${NEIGHBOURS}.0 : -1.0); step++) {
      float other = glyph + step * ${GLYPH.size}.0;
      if (step == 0.0 || !lfIsNeighbour(other, links, point, halo.x + halo.y + length(halo.zw) + pixel)) continue;
      float otherPaint = lfRecord(other + ${GLYPH.links}.0).y;
      if ((otherPaint > 0.0 ? lfRecord(otherPaint).a : 1.0) != paint.a) continue;
      LfField theirs = lfField(other, 0.0);
      if (fillOpacity < 1.0 || yielding) covered = max(covered, lfCoverage(theirs, lfDistances(theirs, point).x, pixel));
      // The bias settles ties, which rounding would otherwise give to both glyphs or to neither.
      if (sharing && lfOutlineDepth(other, theirs, point - halo.zw, halo.xy, pixel).x > outline.x + sign(step) * pixel * 0.01) letterfieldCoverage = 0.0;
    }
  }

  if (yielding && covered >= ${SOLID}) color.a = 0.0;
  if (outlining) color.a *= letterfieldCoverage;
  else if (fillOpacity == 0.0) covered = 0.0;
  if (outlining && fillOpacity == 0.0) letterfieldCoverage *= 1.0 - covered;
  return vec4(color.rgb, lfBeside(color.a * opacity, covered, fillOpacity));
}
`
