import { HANDOVER } from '../../fonts/sampling.ts'
import { CELL, LONGEST_LIST, NEIGHBOURS, NONE, PAINT, RUN_STYLE, TEXT } from '../gpu/record-layout.ts'

/** What the other instances of a text draw at a fragment. */
export const OVERLAPS_GLSL = /* glsl */ `
#if LF_OVERLAPS
#if LF_TRANSFORMS
// The point of another transform's plane that is seen at the same place, and that plane's units for each of this one's.
vec3 lfReproject(vec2 point, vec3 sight, mat3 own, mat3 other) {
  vec3 offset = own * vec3(point, 1.0) - other[2];
  vec3 normal = cross(other[0], other[1]);
  float facing = dot(normal, sight);
  vec3 across = cross(sight, offset);
  vec2 there = vec2(dot(across, other[1]), -dot(across, other[0])) / facing;
  float scale = sqrt(length(cross(own[0], own[1])) / length(normal));
  return lfChoose(facing == 0.0, vec3(1e20, 1e20, 1.0), vec3(there, scale));
}
#endif

// That of the instance's span or letter.
float lfPaintOpacity(LfInstance instance) {
#if LF_TRANSLUCENCY
  float paint = lfPaintAddress(instance);
  return lfChoose(lfIsLinked(paint), lfRecord(paint + ${PAINT.color}.0).a, 1.0);
#else
  return 1.0;
#endif
}

// The most that another instance's fill covers, and the weight of all the outlines here when this instance's has 1.
// \`depth\` is that in this instance's outline, and \`shape\` the outline's. A fill looks only at later instances, and with
// a width in \`shape\` it counts only their strokes.
vec2 lfOverlaps(LfInstance instance, float pixel, vec4 shape, float depth) {
  bool isOutline = lfIsOutlinePass();
  vec2 point = vLetterfieldInstance.xy;
  vec2 list = vec2(${NONE}.0);
#if LF_TRANSLUCENCY
  list = lfRecord(lfRunStyleAddress(instance) + ${RUN_STYLE.overlaps}.0).xy;
#endif
  bool hasList = lfIsLinked(list.x);
  vec2 layer = vec2(lfTextAddress(instance), lfPaintOpacity(instance));
  float margin = shape.x + shape.y + length(shape.zw);
  float mostCoverage = 0.0;
  float outlineWeight = 1.0;

  float count = lfChoose(hasList, min(list.y, ${LONGEST_LIST}.0), lfChoose(isOutline, ${NEIGHBOURS * 2}.0, ${NEIGHBOURS}.0));
  for (float i = 0.0; i < count; i++) {
    // Without a list, the later neighbours come first, and then the earlier ones.
    float step = lfChoose(i >= ${NEIGHBOURS}.0, ${NEIGHBOURS - 1}.0 - i, i + 1.0);
    if (hasList) step = lfRecord(list.x + floor(i * 0.25))[int(i) & 3];
    if (all(bvec2(step < 0.0, !isOutline))) continue;
    LfInstance other = lfInstance(lfOwnAddress() + step);
    bool isMoved = false;
    vec3 there = vec3(point, 1.0);
#if LF_TRANSFORMS
    isMoved = any(bvec2(lfIsLinked(lfTransformAddress(instance)), lfIsLinked(lfTransformAddress(other))));
    if (isMoved) there = lfReproject(point, vLetterfieldSight, lfTransform(instance), lfTransform(other));
#endif
    float theirPixel = pixel * there.z;
    LfImage image = lfImage(other, ${CELL.field}.0);
    float reach = margin + theirPixel + lfPadding(image) / lfTexelsPerUnit(image);
    vec4 box = lfBox(image) + vec4(-reach, -reach, reach, reach);
#if LF_TRANSFORMS
    vec4 clip = lfRecord(lfTextAddress(instance) + ${TEXT.clip}.0);
    box = clamp(box, clip.xyxy, clip.zwzw);
#endif
    bool isNear = all(lessThan(vec4(box.xy, there.xy), vec4(there.xy, box.zw)));
    bool isSameLayer = vec2(lfTextAddress(other), lfPaintOpacity(other)) == layer;

    if (all(bvec4(isNear, isSameLayer, lfIsMade(image), any(bvec2(hasList, !isMoved))))) {
      float coverage = lfCoverageAt(image, there.xy, theirPixel);
#if LF_OUTLINE_PASS || LF_STROKE
      if (any(bvec2(isOutline, margin > 0.0))) {
        LfImage wide = lfWiden(other, image, shape.x + shape.y + theirPixel * 0.5);
        vec2 theirs = lfOutlineDepth(wide, lfToTexels(wide, there.xy - shape.zw), shape.xy, theirPixel);
        vec2 inner = vec2(theirs.x - 2.0 * shape.x, theirPixel) * lfTexelsPerUnit(image);
        float weight = exp(min((theirs.x - depth) / (pixel * sqrt(there.z) * ${HANDOVER}), 20.0));
        coverage -= lfChoose(isOutline, 0.0, min(coverage, lfCoverage(inner.x, lfSlope(image, inner.y))));
        outlineWeight += lfChoose(all(bvec2(isOutline, theirs.x > -theirs.y)), weight, 0.0);
      }
#endif
      mostCoverage = max(mostCoverage, coverage);
    }
  }
  return vec2(mostCoverage, outlineWeight);
}
#endif
`
