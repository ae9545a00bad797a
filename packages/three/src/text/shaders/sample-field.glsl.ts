import { CELL } from '../gpu/record-layout.ts'

/** Distances and coverage from a glyph's images. */
export const SAMPLE_FIELD_GLSL = /* glsl */ `
uniform sampler2D letterfieldAtlas;

struct LfSample {
  // Past the image's rectangle, this is the nearest one.
  vec4 texel;
  // The sharp-cornered distance and the true one, positive inside, in the text's units.
  vec2 distances;
};

// The same two distances for a solid. \`offset\` runs right and down from its corner.
vec2 lfSolidDistances(vec2 offset, vec2 size) {
  vec2 outside = max(-offset, offset - size);
  float sharp = max(outside.x, outside.y);
  return -vec2(sharp, length(max(outside, 0.0)) + min(sharp, 0.0));
}

LfSample lfSample(LfImage image, vec2 point) {
  vec2 offset = (point - image.corner) * vec2(1.0, -1.0);
  vec2 wanted = offset * image.texelsPerUnit;
  vec2 inside = clamp(wanted, vec2(0.5), image.rectangle.zw - 0.5);
  vec4 texel = textureLod(letterfieldAtlas, (image.rectangle.xy + inside) / vec2(textureSize(letterfieldAtlas, 0)), 0.0);
  float median = max(min(texel.r, texel.g), min(max(texel.r, texel.g), texel.b));
  vec2 values = vec2(lfChoose(lfIsPicture(image), texel.a, median), texel.a);
  values = lfChoose(lfIsWide(image), vec2(dot(texel, vec4(0.25))), values);
  vec2 distances = ((values - 0.5) * image.range - length(wanted - inside)) / max(image.texelsPerUnit, 1e-20);
  return LfSample(texel, lfChoose(lfIsSolid(image), lfSolidDistances(offset, image.rectangle.zw), distances));
}

// How far from the edge an image can be trusted, in the text's units.
float lfReach(LfImage image) {
  return lfChoose(lfIsSolid(image), 1e20, max(image.range * 0.5 - 0.5, 0.0) / image.texelsPerUnit);
}

// The image's range in the text's units. No edge can ramp over more.
float lfWidestRamp(LfImage image) {
  return image.range / max(image.texelsPerUnit, 1e-20);
}

// The share of a footprint that lies inside an edge.
float lfCoverage(LfImage image, float depth, float footprint) {
  return clamp(depth / min(footprint, lfWidestRamp(image)) + 0.5, 0.0, 1.0);
}

// The instance's wide field, if it has one and \`image\` does not reach as far as is wanted. Otherwise \`image\`.
LfImage lfWiden(LfInstance instance, LfImage image, float wanted) {
  if (wanted > lfReach(image)) {
    LfImage wide = lfImage(instance, ${CELL.wideField}.0);
    bool isMade = lfIsMade(wide);
    image.rectangle = lfChoose(isMade, wide.rectangle, image.rectangle);
    image.corner = lfChoose(isMade, wide.corner, image.corner);
    image.texelsPerUnit = lfChoose(isMade, wide.texelsPerUnit, image.texelsPerUnit);
    image.range = lfChoose(isMade, wide.range, image.range);
    image.kind = lfChoose(isMade, wide.kind, image.kind);
  }
  return image;
}

// How deep a point is inside an instance's outline, and the half width of the outline's soft edge.
vec2 lfOutlineDepth(LfInstance instance, LfImage field, vec2 point, vec2 widthAndBlur, float pixel) {
  float wanted = widthAndBlur.x + widthAndBlur.y;
  LfImage image = lfWiden(instance, field, wanted + pixel * 0.5);
  vec2 fitted = widthAndBlur * min(lfReach(image) / max(wanted, 1e-10), 1.0);

  // The true distance rounds the outline's corners, but is too blunt for one under a texel wide.
  vec2 distances = lfSample(image, point).distances;
  float texels = wanted * lfChoose(lfIsSolid(image), 1e20, image.texelsPerUnit);
  float depth = mix(distances.x, min(distances.x, distances.y), smoothstep(0.5, 1.5, texels));
  float ramp = lfChoose(lfIsWide(image), pixel, min(pixel, lfWidestRamp(image) - 2.0 * fitted.x));
  return vec2(depth + fitted.x, max(fitted.y, ramp * 0.5));
}
`
