import { LOOK, NEIGHBOURS, TEXT } from '../gpu/record-layout.ts'
import { HANDOVER } from '../../fonts/sampling.ts'

/** What the other glyphs of a text draw at a fragment. webgpu/meet-others.ts is its twin. */
export const MEET_OTHERS_GLSL = /* glsl */ `
// The point of another pose's plane that is seen at the same place, and that plane's units for each of this one's.
vec3 lfCarry(vec2 point, mat3 own, mat3 other) {
  vec3 away = own * vec3(point, 1.0) - other[2], normal = cross(other[0], other[1]);
  float facing = dot(normal, vLetterfieldSight);
  vec3 across = cross(vLetterfieldSight, away);
  vec2 there = vec2(dot(across, other[1]), -dot(across, other[0])) / facing;
  return lfChoose(facing == 0.0, vec3(1e20, 1e20, 1.0), vec3(there, sqrt(length(cross(own[0], own[1])) / length(normal))));
}

float lfOpacity(LfGlyph glyph) {
  return lfChoose(glyph.paint > 0.0, lfRecord(glyph.paint).a, 1.0);
}

// The most that another glyph covers, and the weight of all the outlines here when this glyph's, at \`depth\`, has 1.
// \`halo\` is the outline's shape. A fill meets only later glyphs, and with a width in \`halo\` it counts only their strokes.
vec2 lfMeetOthers(LfGlyph glyph, vec2 point, float pixel, vec4 halo, float depth) {
  bool outlining = vLetterfieldGlyph < 0.0;
  vec2 list = lfRecord(glyph.look + ${LOOK.overlaps}.0).xy, met = vec2(0.0, 1.0);
  vec4 clip = lfRecord(glyph.text + ${TEXT.clip}.0);
  float opacity = lfOpacity(glyph), margin = halo.x + halo.y + length(halo.zw);
  mat3 pose = lfPose(glyph);
  bool listed = list.y > 0.0;

  float count = lfChoose(listed, list.y, lfChoose(outlining, ${NEIGHBOURS * 2}.0, ${NEIGHBOURS}.0));
  for (float i = 0.0; i < count; i++) {
    // Without a list, the later neighbours come first, and then the earlier ones.
    float step = lfChoose(i >= ${NEIGHBOURS}.0, ${NEIGHBOURS - 1}.0 - i, i + 1.0);
    if (listed) step = lfRecord(list.x + floor(i * 0.25))[int(i) & 3];
    if (all(bvec2(step < 0.0, !outlining))) continue;
    LfGlyph other = lfGlyph(abs(vLetterfieldGlyph) + step);
    bool moved = glyph.pose + other.pose > 0.0;
    vec3 there = vec3(point, 1.0);
    if (moved) there = lfCarry(point, pose, lfPose(other));
    float theirPixel = pixel * there.z;
    LfField field = lfField(other, 0.0);
    vec4 box = clamp(lfBox(field) + vec4(-1.0, -1.0, 1.0, 1.0) * (margin + theirPixel), clip.xyxy, clip.zwzw);
    bool near = all(lessThan(vec4(box.xy, there.xy), vec4(there.xy, box.zw)));
    bool alike = vec2(other.text, lfOpacity(other)) == vec2(glyph.text, opacity);

    if (all(bvec4(near, alike, field.rectangle.z > 0.0, any(bvec2(listed, !moved))))) {
      float covered = lfCoverage(field, lfSample(field, false, there.xy).distances.x, theirPixel);
      if (any(bvec2(outlining, margin > 0.0))) {
        vec2 theirs = lfOutlineDepth(other, field, there.xy - halo.zw, halo.xy, theirPixel);
        float hollow = min(covered, lfCoverage(field, theirs.x - 2.0 * halo.x, theirPixel));
        float weight = exp(min((theirs.x - depth) / (pixel * sqrt(there.z) * ${HANDOVER}), 20.0));
        covered -= lfChoose(outlining, 0.0, hollow);
        met.y += lfChoose(all(bvec2(outlining, theirs.x > -theirs.y)), weight, 0.0);
      }
      met.x = max(met.x, covered);
    }
  }
  return met;
}
`
