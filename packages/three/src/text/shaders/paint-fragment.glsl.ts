import { MOST_SAMPLES, OPAQUE_COVERAGE, SEAM_TEXELS, TEXELS_PER_SAMPLE } from '../../fonts/sampling.ts'
import { CELL, IMAGE_KIND, PAINT, TEXT, TEXT_FLAG } from '../gpu/record-layout.ts'
import { OVERLAPS_GLSL } from './overlaps.glsl.ts'
import { READ_RECORDS_GLSL } from './read-records.glsl.ts'
import { SAMPLE_FIELD_GLSL } from './sample-field.glsl.ts'

/** The colour and coverage of one fragment of an instance. */
export const PAINT_FRAGMENT_GLSL = /* glsl */ `
${READ_RECORDS_GLSL}
${SAMPLE_FIELD_GLSL}
${OVERLAPS_GLSL}
// The share of the fragment that is drawn on at all, whatever the opacity.
float letterfieldCoverage = 1.0;
// Whether its colour is a picture's, such as an emoji's, which nothing is to tint.
bool letterfieldHasOwnColors = false;

// A fragment in the text's plane: its centre, the steps to the next two, and its size.
struct LfPixel {
  vec2 point, dx, dy;
  float size;
};

// What one instance draws in one pass, before the others are taken into account.
struct LfLayer {
  vec4 color;
  float coverage;
  // What lies above it: a fill, or between hollow letters a stroke.
  float aboveCoverage, aboveOpacity;
  // For \`lfOverlaps\`.
  vec4 outlineShape;
  float outlineDepth;
  // Its own edge or translucency would show where another instance overlaps it.
  bool showsSeams;
};

// A letter's or span's colour, or else the text's, or else the material's.
vec3 lfFillColor(LfInstance instance, vec4 settings, vec3 textColor, vec3 materialColor) {
  vec3 color = lfChoose(lfHasFlag(settings, ${TEXT_FLAG.hasColor}), textColor, materialColor);
  if (lfIsLinked(instance.paint)) {
    bool hasColor = lfRecord(instance.paint + ${PAINT.hasColor}.0).x != 0.0;
    color = lfChoose(hasColor, lfRecord(instance.paint + ${PAINT.color}.0).rgb, color);
  }
  return color;
}

// The mean over the pixel of a picture's texels, or else of the coverage inside the stroke (r) and of all (a). The grid
// of samples is as fine as the image, so small text keeps its weight.
vec4 lfSamplePixel(LfInstance instance, LfImage image, float wantedStroke, LfPixel pixel) {
  vec2 sides = max(vec2(length(pixel.dx), length(pixel.dy)), 1e-20);
  float finest = lfChoose(lfIsSolid(image), image.rectangle.w, ${TEXELS_PER_SAMPLE} / image.texelsPerUnit);
  float spacing = min(min(sides.x, sides.y), finest);
  vec2 counts = clamp(ceil(sides / spacing - 0.25), 1.0, ${MOST_SAMPLES}.0);
  float footprint = length(sides / counts) * 0.70710678;
  LfImage strokeImage = lfWiden(instance, image, wantedStroke);
  float strokeWidth = min(wantedStroke, lfReach(strokeImage));
  bool isPicture = lfIsPicture(image);

  vec4 sum = vec4(0.0);
  for (float i = 0.0; i < counts.x * counts.y; i++) {
    float row = floor((i + 0.5) / counts.x);
    vec2 shift = (vec2(i - row * counts.x, row) + 0.5) / counts - 0.5;
    vec2 at = pixel.point + pixel.dx * shift.x + pixel.dy * shift.y;
    LfSample near = lfSample(image, at);
    float depth = near.distances.x;
    float whole = lfCoverage(image, depth, footprint);
    if (lfIsWide(strokeImage)) depth = lfSample(strokeImage, at).distances.x;
    float inner = min(whole, lfCoverage(image, depth - strokeWidth, footprint));
    sum += lfChoose(isPicture, near.texel, vec4(inner, 0.0, 0.0, whole));
  }
  return sum / (counts.x * counts.y);
}

// A picture's premultiplied sRGB, in the working colour space and not premultiplied.
vec3 lfDecodePicture(vec4 texel) {
  vec3 encoded = texel.rgb / max(texel.a, 1e-4);
  return mix(pow((encoded + 0.055) / 1.055, vec3(2.4)), encoded / 12.92, step(encoded, vec3(0.04045)));
}

// The fill and the stroke. \`opacity\` is the material's and the paint's.
LfLayer lfFillLayer(LfInstance instance, LfImage image, LfPixel pixel, vec4 fill, vec3 materialColor, float opacity) {
  vec4 settings = lfRecord(instance.text + ${TEXT.settings}.0);
  float strokeWidth = settings.x;
  vec4 stroke = vec4(0.0);
  if (strokeWidth > 0.0) stroke = lfRecord(instance.text + ${TEXT.stroke}.0);
  fill.rgb = lfFillColor(instance, settings, fill.rgb, materialColor);
  bool isHollow = fill.a == 0.0;

  vec4 mean = lfSamplePixel(instance, image, strokeWidth, pixel);
  float coverage = mean.a;
  vec4 premultiplied;
  if (lfIsPicture(image)) {
    letterfieldHasOwnColors = image.kind == ${IMAGE_KIND.colorPicture}.0;
    vec3 tint = lfChoose(letterfieldHasOwnColors, vec3(1.0), fill.rgb);
    premultiplied = vec4(lfDecodePicture(mean) * tint, 1.0) * (mean.a * fill.a);
  } else {
    coverage -= mean.r * float(isHollow);
    premultiplied = vec4(fill.rgb, 1.0) * (fill.a * mean.r) + vec4(stroke.rgb, 1.0) * (stroke.a * (mean.a - mean.r));
  }

  vec4 color = vec4(premultiplied.rgb / max(premultiplied.a, 1e-6), premultiplied.a);
  float aboveOpacity = lfChoose(isHollow, stroke.a, fill.a) * opacity;
  vec4 shape = vec4(lfChoose(isHollow, strokeWidth, 0.0), 0.0, 0.0, 0.0);
  // A soft edge gives way to a later glyph that hides it. On a tilted text its depth could keep that glyph out.
  bool showsSeams = all(bvec2(coverage < ${OPAQUE_COVERAGE}, pixel.size * image.texelsPerUnit < ${SEAM_TEXELS}));
  return LfLayer(color, coverage, 0.0, aboveOpacity, shape, 0.0, showsSeams);
}

LfLayer lfOutlineLayer(LfInstance instance, LfImage image, LfPixel pixel, vec4 fill, float opacity) {
  vec4 shape = lfRecord(instance.text + ${TEXT.outlineShape}.0);
  vec4 color = lfRecord(instance.text + ${TEXT.outline}.0);
  float blur = shape.y;
  vec2 depthAndRamp = lfOutlineDepth(instance, image, pixel.point - shape.zw, shape.xy, pixel.size);
  float ramp = clamp(depthAndRamp.x / max(depthAndRamp.y, 1e-20) * 0.5 + 0.5, 0.0, 1.0);
  float coverage = lfChoose(blur > pixel.size * 0.5, smoothstep(0.0, 1.0, ramp), ramp);

  float aboveOpacity = fill.a * opacity;
  float aboveCoverage = 0.0;
  if (aboveOpacity < 1.0) aboveCoverage = lfCoverage(image, lfSample(image, pixel.point).distances.x, pixel.size);
  bool showsSeams = any(bvec2(color.a * opacity < 1.0, blur > 0.0));
  return LfLayer(vec4(color.rgb, color.a * coverage), coverage, aboveCoverage, aboveOpacity, shape, depthAndRamp.x, showsSeams);
}

// The alpha that adds a layer where the one above it is absent, and nothing where that is present.
float lfAlphaBeside(float alpha, float aboveCoverage, float aboveOpacity) {
  return lfChoose(aboveOpacity < 1.0, alpha * (1.0 - aboveCoverage) / (1.0 - aboveCoverage * aboveOpacity), alpha);
}

// The colour and alpha of the fragment, given the material's own.
vec4 lfPaint(vec3 materialColor, float materialOpacity) {
  vec2 dx = dFdx(vLetterfieldPoint);
  vec2 dy = dFdy(vLetterfieldPoint);
  LfPixel pixel = LfPixel(vLetterfieldPoint, dx, dy, max(length(vec2(length(dx), length(dy))) * 0.70710678, 1e-20));
  bool isOutline = lfIsOutlinePass();
  LfInstance instance = lfInstance(vLetterfieldInstance.x);
  LfImage image = lfImage(instance, ${CELL.field}.0);
  vec4 fill = lfRecord(instance.text + ${TEXT.fill}.0);
  float opacity = materialOpacity;
  if (lfIsLinked(instance.paint)) opacity *= lfRecord(instance.paint + ${PAINT.color}.0).a;

  LfLayer layer;
  if (isOutline) layer = lfOutlineLayer(instance, image, pixel, fill, opacity);
  else layer = lfFillLayer(instance, image, pixel, fill, materialColor, opacity);

  // Where instances overlap, they draw one layer between them, so that nothing translucent is blended twice.
  float outlineShare = 1.0;
  if (all(bvec2(layer.coverage > 0.0, any(bvec2(layer.showsSeams, layer.aboveOpacity < 1.0))))) {
    LfOverlaps overlaps = lfOverlaps(instance, pixel.point, pixel.size, layer.outlineShape, layer.outlineDepth);
    layer.aboveCoverage = max(layer.aboveCoverage, overlaps.coverage);
    outlineShare /= lfChoose(layer.showsSeams, overlaps.outlineWeight, 1.0);
  }

  bool isHiddenFill = all(bvec3(!isOutline, layer.aboveOpacity >= 1.0, layer.aboveCoverage >= ${OPAQUE_COVERAGE}));
  bool outlinesHollow = all(bvec2(isOutline, layer.aboveOpacity == 0.0));
  letterfieldCoverage = layer.coverage * (1.0 - layer.aboveCoverage * float(outlinesHollow));
  float alpha = lfAlphaBeside(layer.color.a * float(!isHiddenFill) * opacity, layer.aboveCoverage, layer.aboveOpacity);
  // All shares together blend to the alpha of one outline.
  float sharedAlpha = 1.0 - pow(max(1.0 - alpha, 1e-4), outlineShare);
  return vec4(layer.color.rgb, lfChoose(outlineShare < 1.0, sharedAlpha, alpha));
}
`
