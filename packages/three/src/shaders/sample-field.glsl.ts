import { CELL } from '../gpu/record-layout.ts'

/** Distances and coverage from a glyph's fields. webgpu/sample-field.ts is its twin. */
export const SAMPLE_FIELD_GLSL = /* glsl */ `
uniform sampler2D letterfieldAtlas;

// The field's texel at a point. Past its rectangle that is the nearest one, and \`beyond\` the texels in between.
vec4 lfTexel(LfField field, vec2 point, out float beyond) {
  vec2 wanted = (point - field.frame.xy) * vec2(field.frame.z, -field.frame.z);
  vec2 inside = clamp(wanted, vec2(0.5), field.rectangle.zw - 0.5);
  beyond = length(wanted - inside);
  return textureLod(letterfieldAtlas, (field.rectangle.xy + inside) / vec2(textureSize(letterfieldAtlas, 0)), 0.0);
}

// The sharp-cornered distance and the true one, positive inside, in the text's units.
vec2 lfDistances(LfField field, vec2 point) {
  if (field.frame.z == 0.0) {
    vec2 extent = field.rectangle.zw * 0.5;
    vec2 outside = abs(point - field.frame.xy - vec2(extent.x, -extent.y)) - extent;
    float sharp = max(outside.x, outside.y);
    return -vec2(sharp, sharp > 0.0 ? length(max(outside, 0.0)) : sharp);
  }
  float beyond;
  vec4 texel = lfTexel(field, point, beyond);
  float median = max(min(texel.r, texel.g), min(max(texel.r, texel.g), texel.b));
  // A picture's alpha serves as a field with a range of one texel.
  vec2 values = field.frame.w > 0.0 ? vec2(median, texel.a) : texel.aa;
  return ((values - 0.5) * max(field.frame.w, 1.0) - beyond) / field.frame.z;
}

// How far from the edge a field can be trusted, in the text's units.
float lfReach(LfField field) {
  return field.frame.z > 0.0 ? max(field.frame.w * 0.5 - 0.5, 0.0) / field.frame.z : 1e20;
}

float lfHaloDistance(LfField halo, vec2 point) {
  float beyond;
  float mean = dot(lfTexel(halo, point, beyond), vec4(0.25));
  return ((mean - 0.5) * halo.frame.w - beyond) / halo.frame.z;
}

// The share of a footprint that lies inside an edge. A field cannot ramp over more than its range.
float lfCoverage(LfField field, float depth, float footprint) {
  if (field.frame.z > 0.0) footprint = min(footprint, max(field.frame.w, 1.0) / field.frame.z);
  return clamp(depth / footprint + 0.5, 0.0, 1.0);
}

// How deep a point is inside a glyph's outline, and the half width of the outline's soft edge.
vec2 lfOutlineDepth(LfGlyph glyph, LfField field, vec2 point, vec2 widthAndBlur, float pixel) {
  LfField halo = lfField(glyph, ${CELL.halo}.0);
  bool hasHalo = field.frame.z > 0.0 && halo.rectangle.z > 0.0;
  float wanted = widthAndBlur.x + widthAndBlur.y, available = hasHalo ? lfReach(halo) : lfReach(field);
  if (wanted > available) widthAndBlur *= available / wanted;

  float depth;
  if (hasHalo && wanted + pixel * 0.5 > lfReach(field)) depth = lfHaloDistance(halo, point);
  else {
    // The true distance rounds the outline's corners, but is too blunt for one under a texel wide.
    vec2 distances = lfDistances(field, point);
    depth = mix(distances.x, min(distances.x, distances.y), smoothstep(0.5, 1.5, wanted * (field.frame.z > 0.0 ? field.frame.z : 1e20)));
    if (field.frame.z > 0.0) pixel = min(pixel, 2.0 * (max(field.frame.w, 1.0) * 0.5 / field.frame.z - widthAndBlur.x));
  }
  return vec2(depth + widthAndBlur.x, max(widthAndBlur.y, pixel * 0.5));
}
`
