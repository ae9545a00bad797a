/** Distances and coverage from a glyph's images. A place `at` is in texels, as `lfToTexels` gives it. */
export const SAMPLE_FIELD_GLSL = /* glsl */ `
uniform sampler2D letterfieldAtlas;
uniform vec2 letterfieldTexelSize;

// The nearest place that is filtered from the image's own texels.
vec2 lfInside(LfImage image, vec2 at) {
  return min(max(at, 0.5), lfRectangle(image).zw - 0.5);
}

vec4 lfTexel(LfImage image, vec2 at) {
  vec2 inAtlas = lfRectangle(image).xy + lfInside(image, at);
  return textureLod(letterfieldAtlas, inAtlas * letterfieldTexelSize, 0.0);
}

// What \`lfDistances\` gives for a solid.
vec2 lfSolidDistances(vec2 at, vec2 size) {
  vec2 outside = max(-at, at - size);
  float sharp = max(outside.x, outside.y);
  return -vec2(sharp, length(max(outside, 0.0)) + min(sharp, 0.0));
}

// The sharp-cornered distance and the true one, in texels and positive inside, from the texel that is at a place.
vec2 lfDistances(LfImage image, vec2 at, vec4 texel) {
  float median = max(min(texel.r, texel.g), min(max(texel.r, texel.g), texel.b));
  vec2 values = vec2(median, texel.a);
#if LF_PICTURES
  values = lfChoose(lfIsPicture(image), texel.aa, values);
#endif
#if LF_OUTLINE_PASS || LF_STROKE
  values = lfChoose(lfIsWide(image), vec2(dot(texel, vec4(0.25))), values);
#endif
  vec2 outside = abs(at - lfInside(image, at));
  vec2 distances = (values - 0.5) * lfRange(image) - max(outside.x, outside.y);
#if LF_SOLIDS
  distances = lfChoose(lfIsSolid(image), lfSolidDistances(at, lfRectangle(image).zw), distances);
#endif
  return distances;
}

// How fast coverage rises with depth, for a footprint. Both are texels, and no edge ramps over more than the range.
float lfSlope(LfImage image, float footprint) {
  return 1.0 / min(footprint, lfRange(image));
}

// The share of a footprint that lies inside an edge.
float lfCoverage(float depth, float slope) {
  return clamp(depth * slope + 0.5, 0.0, 1.0);
}

// What a fill covers of a pixel, from one sample. The pixel's size is in the text's units.
float lfCoverageAt(LfImage image, vec2 point, float pixel) {
  vec2 at = lfToTexels(image, point);
  return lfCoverage(lfDistances(image, at, lfTexel(image, at)).x, lfSlope(image, pixel * lfTexelsPerUnit(image)));
}

#if LF_OUTLINE_PASS || LF_STROKE
// How deep a place is inside an outline, and the half width of the outline's soft edge, in the text's units.
vec2 lfOutlineDepth(LfImage image, vec2 at, vec2 widthAndBlur, float pixel) {
  float wanted = widthAndBlur.x + widthAndBlur.y;
  vec2 fitted = widthAndBlur * min(lfReach(image) / max(wanted, 1e-10), 1.0);

  // The true distance rounds the outline's corners, but is too blunt for one under a texel wide.
  vec2 distances = lfDistances(image, at, lfTexel(image, at)) / lfTexelsPerUnit(image);
  float roundness = lfChoose(lfIsSolid(image), 1.0, smoothstep(0.5, 1.5, wanted * lfTexelsPerUnit(image)));
  float depth = mix(distances.x, min(distances.x, distances.y), roundness);
  float widestRamp = lfRange(image) / lfTexelsPerUnit(image) - 2.0 * fitted.x;
  float ramp = lfChoose(lfIsWide(image), pixel, min(pixel, widestRamp));
  return vec2(depth + fitted.x, max(fitted.y, ramp * 0.5));
}
#endif
`
