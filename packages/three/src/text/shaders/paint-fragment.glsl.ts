import {
  HARD_EDGE,
  MOST_SAMPLES,
  OPAQUE_ALPHA,
  OPAQUE_COVERAGE,
  ROUNDED_TEXELS,
  SEAM_TEXELS,
  TEXELS_PER_GLYPH_SAMPLE,
} from '../../fonts/sampling.ts'
import { CELL, FRAGMENT_FLAG, IMAGE_KIND, TEXT } from '../gpu/record-layout.ts'
import { OVERLAPS_GLSL } from './overlaps.glsl.ts'
import { PAINT_BOX_GLSL } from './paint-box.glsl.ts'
import { READ_RECORDS_GLSL } from './read-records.glsl.ts'
import { SAMPLE_FIELD_GLSL } from './sample-field.glsl.ts'
import { VARYINGS_GLSL } from './varyings.glsl.ts'

/** The colour and coverage of one fragment of an instance. A pixel is its steps to the next two, in texels. */
export const PAINT_FRAGMENT_GLSL = /* glsl */ `
${READ_RECORDS_GLSL}
${VARYINGS_GLSL}
${SAMPLE_FIELD_GLSL}
${OVERLAPS_GLSL}
// The share of the fragment that is drawn on at all, whatever the opacity.
float letterfieldCoverage = 1.0;
// Whether its colour is a picture's, such as an emoji's, which nothing is to tint.
bool letterfieldHasOwnColors = false;

// The side of a square with the same diagonal.
float lfFootprint(vec2 sides) {
  return max(length(sides) * ${Math.SQRT1_2}, 1e-10);
}

// The alpha that adds a layer where the one above it is absent, and nothing where that is present.
float lfAlphaBeside(float alpha, float aboveCoverage, float aboveOpacity) {
  float beside = alpha * (1.0 - aboveCoverage) / (1.0 - aboveCoverage * aboveOpacity);
  return lfChoose(aboveOpacity < ${OPAQUE_ALPHA}, beside, alpha);
}

#if LF_FILL_PASS
// The samples along each side of a pixel: one, unless the image is minified or seen at a slant.
vec2 lfSampleCounts(vec2 sides) {
  vec2 toBeSquare = sides / min(sides.x, sides.y) - 0.25;
  return min(ceil(max(sides / ${TEXELS_PER_GLYPH_SAMPLE}, toBeSquare)), ${MOST_SAMPLES}.0);
}

#if LF_PICTURES
// A foreground picture's texel in a colour of the working colour space, from its texel in black.
vec4 lfWithForeground(LfImage image, vec2 at, vec4 inBlack, vec3 color) {
  vec3 linear = clamp(color, 0.0, 1.0);
  vec3 encoded = mix(pow(linear, vec3(1.0 / 2.4)) * 1.055 - 0.055, linear * 12.92, step(linear, vec3(0.0031308)));
  vec2 inAtlas = lfRectangle(image).xy + vec2(0.0, lfRectangle(image).w) + lfInside(image, at);
  return vec4(mix(inBlack.rgb, textureLod(letterfieldAtlas, inAtlas * letterfieldTexelSize, 0.0).rgb, encoded), inBlack.a);
}
#endif

// The mean over the pixel of a picture's texels, or else of the coverage (a) and of that inside a stroke (r).
vec4 lfSamplePixel(LfImage image, mat2 pixel, vec2 sides, vec3 foreground) {
  vec2 counts = lfSampleCounts(sides);
  float slope = lfSlope(image, lfFootprint(sides / counts));
  bool isMinified = min(sides.x, sides.y) >= ${ROUNDED_TEXELS};
#if LF_STROKE
  LfInstance instance = lfInstance(lfOwnAddress());
  LfImage field = lfImage(instance, ${CELL.field}.0);
  LfImage strokeImage = lfWiden(instance, field, vLetterfieldBand.x);
  vec2 strokeCorner = lfToTexels(strokeImage, lfCorner(field));
  float strokeScale = lfTexelsPerUnit(strokeImage) / lfTexelsPerUnit(field);
  float strokeWidth = min(vLetterfieldBand.x, lfReach(strokeImage)) * lfTexelsPerUnit(field);
#endif

  vec2 across = pixel[0] / counts.x;
  vec2 down = pixel[1] / counts.y;
  vec2 first = vLetterfieldTexel.xy + (across + down - pixel[0] - pixel[1]) * 0.5;
  float samples = counts.x * counts.y;
  float rowsPerSample = 1.0 / counts.x;
  vec4 sum = vec4(0.0);
  float i = 0.0;
  // One loop, since Mesa unrolls two and then takes every sample. It runs the body of a \`for\` once too often.
  do {
    float row = floor((i + 0.5) * rowsPerSample);
    vec2 at = first + across * (i - row * counts.x) + down * row;
#if LF_PICTURES
    at = lfChoose(all(bvec2(lfIsPicture(image), lfFragmentHas(${FRAGMENT_FLAG.pixelated}))), floor(at) + 0.5, at);
#endif
    vec4 texel = lfTexel(image, at);
#if LF_PICTURES
    if (lfKind(image) == ${IMAGE_KIND.foregroundPicture}.0) texel = lfWithForeground(image, at, texel, foreground);
#endif
    vec2 distances = lfDistances(image, at, texel);
    float depth = lfChoose(isMinified, distances.y, distances.x);
    float whole = lfCoverage(depth, slope);
    float inner = whole;
#if LF_STROKE
    vec2 atStroke = strokeCorner + at * strokeScale;
    if (lfIsWide(strokeImage)) depth = lfDistances(strokeImage, atStroke, lfTexel(strokeImage, atStroke)).x / strokeScale;
    inner = min(whole, lfCoverage(depth - strokeWidth, slope));
#endif
#if LF_PICTURES || LF_STROKE
    sum += lfChoose(lfIsPicture(image), texel, vec4(inner, 0.0, 0.0, whole));
#else
    sum.a += whole;
#endif
  } while (++i < samples);
  return sum / samples;
}

#if LF_PICTURES
// A picture's premultiplied sRGB, in the working colour space and not premultiplied.
vec3 lfDecodePicture(vec4 texel) {
  vec3 encoded = texel.rgb / max(texel.a, 1e-4);
  return mix(pow((encoded + 0.055) / 1.055, vec3(2.4)), encoded / 12.92, step(encoded, vec3(0.04045)));
}
#endif

// The fill and the stroke. \`opacity\` is the material's and the paint's.
vec4 lfPaintFill(LfImage image, mat2 pixel, vec2 sides, vec3 materialColor, float opacity) {
  vec4 fill = vLetterfieldColor;
  fill.rgb = lfChoose(lfFragmentHas(${FRAGMENT_FLAG.hasColor}), fill.rgb, materialColor);
  vec4 mean = lfSamplePixel(image, pixel, sides, fill.rgb);
  bool isHollow = fill.a == 0.0;
  vec4 color = vec4(fill.rgb, fill.a * mean.a);
  letterfieldCoverage = mean.a * float(!isHollow);
  // What a later instance lays over this one: its fill, or between hollow letters its stroke.
  float aboveOpacity = fill.a * opacity;
  float aboveWidth = 0.0;
#if LF_STROKE
  vec4 stroke = vLetterfieldStroke;
  vec4 premultiplied = vec4(fill.rgb, 1.0) * (fill.a * mean.r) + vec4(stroke.rgb, 1.0) * (stroke.a * (mean.a - mean.r));
  color = vec4(premultiplied.rgb / max(premultiplied.a, 1e-6), premultiplied.a);
  letterfieldCoverage = mean.a - mean.r * float(isHollow);
  aboveOpacity = lfChoose(isHollow, stroke.a * opacity, aboveOpacity);
  aboveWidth = lfChoose(isHollow, vLetterfieldBand.x, 0.0);
#endif
#if LF_PICTURES
  if (lfIsPicture(image)) {
    letterfieldHasOwnColors = lfKind(image) != ${IMAGE_KIND.tintedPicture}.0;
    letterfieldCoverage = mean.a;
    color = vec4(lfDecodePicture(mean) * lfChoose(letterfieldHasOwnColors, vec3(1.0), fill.rgb), fill.a * mean.a);
  }
#endif
  color.a *= opacity;

#if LF_CONTACT
  // A soft edge gives way to a later glyph that hides it. On a tilted text its depth could keep that glyph out.
  bool showsSeams = all(bvec2(letterfieldCoverage < ${OPAQUE_COVERAGE}, lfFootprint(sides) < ${SEAM_TEXELS}));
  if (all(bvec2(letterfieldCoverage > 0.0, any(bvec2(showsSeams, aboveOpacity < ${OPAQUE_ALPHA}))))) {
    float size = lfFootprint(sides) / lfTexelsPerUnit(image);
    float aboveCoverage = lfOverlaps(lfInstance(lfOwnAddress()), size, vec4(aboveWidth, 0.0, 0.0, 0.0), 0.0).x;
    bool isHidden = all(bvec2(aboveOpacity >= ${OPAQUE_ALPHA}, aboveCoverage >= ${OPAQUE_COVERAGE}));
    color.a = lfAlphaBeside(color.a * float(!isHidden), aboveCoverage, aboveOpacity);
  }
#endif
  return color;
}
#endif

#if LF_OUTLINE_PASS
vec4 lfPaintOutline(LfImage image, vec2 sides, float opacity) {
  float size = lfFootprint(sides) / lfTexelsPerUnit(image);
  float blur = vLetterfieldBand.y;
  vec2 depthAndRamp = lfOutlineDepth(image, vLetterfieldTexel.xy, vLetterfieldBand, size);
  float ramp = clamp(depthAndRamp.x / max(depthAndRamp.y, 1e-20) * 0.5 + 0.5, 0.0, 1.0);
  letterfieldCoverage = lfChoose(blur > size * 0.5, smoothstep(0.0, 1.0, ramp), ramp);
  float alpha = vLetterfieldColor.a * opacity * letterfieldCoverage;

#if LF_TRANSLUCENCY
  // Where instances overlap, they draw one layer between them, so that nothing translucent is blended twice.
  float aboveOpacity = vLetterfieldStyle.w * opacity;
  bool showsSeams = any(bvec2(vLetterfieldColor.a * opacity < ${OPAQUE_ALPHA}, blur > 0.0));
  if (all(bvec2(letterfieldCoverage > 0.0, any(bvec3(showsSeams, aboveOpacity < ${OPAQUE_ALPHA}, LF_CUTOUT))))) {
    LfInstance instance = lfInstance(lfOwnAddress());
    vec4 shape = lfRecord(lfTextAddress(instance) + ${TEXT.outlineShape}.0);
    vec2 overlaps = lfOverlaps(instance, size, shape, depthAndRamp.x);
    float aboveCoverage = max(overlaps.x, lfCoverageAt(lfImage(instance, ${CELL.field}.0), vLetterfieldInstance.xy, size));
    letterfieldCoverage *= 1.0 - aboveCoverage * float(aboveOpacity == 0.0);
    alpha = lfAlphaBeside(alpha, aboveCoverage, aboveOpacity);
    // All shares together blend to the alpha of one outline.
    float share = 1.0 - pow(max(1.0 - alpha, 1e-4), 1.0 / overlaps.y);
    alpha = lfChoose(all(bvec2(showsSeams, overlaps.y > 1.0)), share, alpha);
    // A cutout's outline writes depth, and on a curve may lie in front of a fill.
    alpha *= float(!all(bvec2(LF_CUTOUT, aboveCoverage >= ${OPAQUE_COVERAGE})));
  }
#endif
  return vec4(vLetterfieldColor.rgb, alpha);
}
#endif

${PAINT_BOX_GLSL}
#if LF_CUTOUT
uniform vec4 letterfieldViewport;

// Alpha picks a pixel's samples. Where there is only one, it is all or nothing.
float lfCutOut(float alpha) {
  return lfChoose(letterfieldViewport.w == 1.0, alpha, step(${HARD_EDGE}, alpha));
}
#endif

// The colour and alpha of the fragment, given the material's own.
vec4 lfPaint(vec3 materialColor, float materialOpacity) {
  float opacity = materialOpacity * vLetterfieldStyle.z;
  vec4 color;
#if LF_FILL_PASS || LF_OUTLINE_PASS
  mat2 pixel = mat2(dFdx(vLetterfieldTexel.xy), dFdy(vLetterfieldTexel.xy));
  vec2 sides = max(vec2(length(pixel[0]), length(pixel[1])), 1e-10);
  LfImage image = LfImage(vLetterfieldRectangle, vec2(0.0), vLetterfieldTexel.zw, round(vLetterfieldStyle.y), vec3(0.0));
#endif
#if LF_BOX_PASS
  mat2 boxPixel = mat2(dFdx(vLetterfieldBox.xy), dFdy(vLetterfieldBox.xy));
#endif
#if LF_OUTLINE_PASS
  if (lfIsOutlinePass()) color = lfPaintOutline(image, sides, opacity);
#endif
#if LF_FILL_PASS
  if (!lfIsOutlinePass()) color = lfPaintFill(image, pixel, sides, materialColor, opacity);
#endif
#if LF_BOX_PASS
  if (lfFragmentHas(${FRAGMENT_FLAG.box})) color = lfPaintBox(boxPixel, materialColor, opacity);
#endif
#if LF_CUTOUT
  color.a = lfCutOut(color.a);
#endif
  return color;
}
`
