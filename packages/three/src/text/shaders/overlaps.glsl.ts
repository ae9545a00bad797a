import { HANDOVER } from '../../fonts/sampling.ts'
import { CELL, NEIGHBOURS, PAINT, RUN_STYLE, TEXT } from '../gpu/record-layout.ts'

/** What the other instances of a text draw at a fragment. */
export const OVERLAPS_GLSL = /* glsl */ `
// The point of another transform's plane that is seen at the same place, and that plane's units for each of this one's.
vec3 lfReproject(vec2 point, mat3 own, mat3 other) {
  vec3 offset = own * vec3(point, 1.0) - other[2];
  vec3 normal = cross(other[0], other[1]);
  float facing = dot(normal, vLetterfieldSight);
  vec3 across = cross(vLetterfieldSight, offset);
  vec2 there = vec2(dot(across, other[1]), -dot(across, other[0])) / facing;
  float scale = sqrt(length(cross(own[0], own[1])) / length(normal));
  return lfChoose(facing == 0.0, vec3(1e20, 1e20, 1.0), vec3(there, scale));
}

// That of the instance's span or letter.
float lfPaintOpacity(LfInstance instance) {
  return lfChoose(lfIsLinked(instance.paint), lfRecord(instance.paint + ${PAINT.color}.0).a, 1.0);
}

struct LfOverlaps {
  // The most that another instance's fill covers.
  float coverage;
  // The weight of all the outlines here, when this instance's has 1.
  float outlineWeight;
};

// \`depth\` is that in this instance's outline, and \`shape\` the outline's. A fill looks only at later instances, and with
// a width in \`shape\` it counts only their strokes.
LfOverlaps lfOverlaps(LfInstance instance, vec2 point, float pixel, vec4 shape, float depth) {
  bool isOutline = lfIsOutlinePass();
  vec2 list = lfRecord(instance.runStyle + ${RUN_STYLE.overlaps}.0).xy;
  bool hasList = lfIsLinked(list.x);
  vec4 clip = lfRecord(instance.text + ${TEXT.clip}.0);
  float opacity = lfPaintOpacity(instance);
  float margin = shape.x + shape.y + length(shape.zw);
  mat3 transform = lfTransform(instance);
  LfOverlaps found = LfOverlaps(0.0, 1.0);

  float count = lfChoose(hasList, list.y, lfChoose(isOutline, ${NEIGHBOURS * 2}.0, ${NEIGHBOURS}.0));
  for (float i = 0.0; i < count; i++) {
    // Without a list, the later neighbours come first, and then the earlier ones.
    float step = lfChoose(i >= ${NEIGHBOURS}.0, ${NEIGHBOURS - 1}.0 - i, i + 1.0);
    if (hasList) step = lfRecord(list.x + floor(i * 0.25))[int(i) & 3];
    if (all(bvec2(step < 0.0, !isOutline))) continue;
    LfInstance other = lfInstance(vLetterfieldInstance.x + step);
    bool isMoved = any(bvec2(lfIsLinked(instance.transform), lfIsLinked(other.transform)));
    vec3 there = vec3(point, 1.0);
    if (isMoved) there = lfReproject(point, transform, lfTransform(other));
    float theirPixel = pixel * there.z;
    LfImage image = lfImage(other, ${CELL.field}.0);
    vec4 box = clamp(lfBox(image) + vec4(-1.0, -1.0, 1.0, 1.0) * (margin + theirPixel), clip.xyxy, clip.zwzw);
    bool isNear = all(lessThan(vec4(box.xy, there.xy), vec4(there.xy, box.zw)));
    bool isSameLayer = vec2(other.text, lfPaintOpacity(other)) == vec2(instance.text, opacity);

    if (all(bvec4(isNear, isSameLayer, lfIsMade(image), any(bvec2(hasList, !isMoved))))) {
      float coverage = lfCoverage(image, lfSample(image, there.xy).distances.x, theirPixel);
      if (any(bvec2(isOutline, margin > 0.0))) {
        vec2 theirs = lfOutlineDepth(other, image, there.xy - shape.zw, shape.xy, theirPixel);
        float hollow = min(coverage, lfCoverage(image, theirs.x - 2.0 * shape.x, theirPixel));
        float weight = exp(min((theirs.x - depth) / (pixel * sqrt(there.z) * ${HANDOVER}), 20.0));
        coverage -= lfChoose(isOutline, 0.0, hollow);
        found.outlineWeight += lfChoose(all(bvec2(isOutline, theirs.x > -theirs.y)), weight, 0.0);
      }
      found.coverage = max(found.coverage, coverage);
    }
  }
  return found;
}
`
