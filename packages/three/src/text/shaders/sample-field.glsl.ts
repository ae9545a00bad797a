import { CELL } from '../gpu/record-layout.ts'

/** Distances and coverage from a glyph's fields. webgpu/sample-field.ts is its twin. */
export const SAMPLE_FIELD_GLSL = /* glsl */ `
uniform sampler2D letterfieldAtlas;

struct LfSample {
  // Past the field's rectangle, this is the nearest one.
  vec4 texel;
  // The sharp-cornered distance and the true one, positive inside, in the text's units.
  vec2 distances;
};

LfSample lfSample(LfField field, bool isHalo, vec2 point) {
  vec2 away = (point - field.frame.xy) * vec2(1.0, -1.0), wanted = away * field.frame.z;
  vec2 inside = clamp(wanted, vec2(0.5), field.rectangle.zw - 0.5);
  vec4 texel = textureLod(letterfieldAtlas, (field.rectangle.xy + inside) / vec2(textureSize(letterfieldAtlas, 0)), 0.0);
  float median = max(min(texel.r, texel.g), min(max(texel.r, texel.g), texel.b));
  // A picture's alpha serves as a field with a range of one texel.
  vec2 values = vec2(lfChoose(field.frame.w > 0.0, median, texel.a), texel.a);
  values = lfChoose(isHalo, vec2(dot(texel, vec4(0.25))), values);
  vec2 toGlyph = ((values - 0.5) * max(field.frame.w, 1.0) - length(wanted - inside)) / max(field.frame.z, 1e-20);

  vec2 outside = max(-away, away - field.rectangle.zw);
  float sharp = max(outside.x, outside.y);
  vec2 toBar = -vec2(sharp, length(max(outside, 0.0)) + min(sharp, 0.0));
  return LfSample(texel, lfChoose(field.frame.z > 0.0, toGlyph, toBar));
}

// How far from the edge a field can be trusted, in the text's units.
float lfReach(LfField field) {
  return lfChoose(field.frame.z > 0.0, max(field.frame.w * 0.5 - 0.5, 0.0) / field.frame.z, 1e20);
}

// The field's range in the text's units. No edge can ramp over more.
float lfSpan(LfField field) {
  return max(field.frame.w, 1.0) / max(field.frame.z, 1e-20);
}

// The share of a footprint that lies inside an edge.
float lfCoverage(LfField field, float depth, float footprint) {
  return clamp(depth / min(footprint, lfSpan(field)) + 0.5, 0.0, 1.0);
}

// Puts the glyph's halo in the place of a field that does not reach as far as is wanted. Returns whether it did.
bool lfWiden(LfGlyph glyph, inout LfField field, float wanted) {
  bool isHalo = false;
  if (wanted > lfReach(field)) {
    LfField halo = lfField(glyph, ${CELL.halo}.0);
    isHalo = halo.rectangle.z > 0.0;
    field = LfField(lfChoose(isHalo, halo.rectangle, field.rectangle), lfChoose(isHalo, halo.frame, field.frame));
  }
  return isHalo;
}

// How deep a point is inside a glyph's outline, and the half width of the outline's soft edge.
vec2 lfOutlineDepth(LfGlyph glyph, LfField field, vec2 point, vec2 widthAndBlur, float pixel) {
  float wanted = widthAndBlur.x + widthAndBlur.y;
  bool isHalo = lfWiden(glyph, field, wanted + pixel * 0.5);
  widthAndBlur *= min(lfReach(field) / max(wanted, 1e-10), 1.0);

  // The true distance rounds the outline's corners, but is too blunt for one under a texel wide.
  vec2 distances = lfSample(field, isHalo, point).distances;
  float texels = wanted * lfChoose(field.frame.z > 0.0, field.frame.z, 1e20);
  float depth = mix(distances.x, min(distances.x, distances.y), smoothstep(0.5, 1.5, texels));
  pixel = lfChoose(isHalo, pixel, min(pixel, lfSpan(field) - 2.0 * widthAndBlur.x));
  return vec2(depth + widthAndBlur.x, max(widthAndBlur.y, pixel * 0.5));
}
`
