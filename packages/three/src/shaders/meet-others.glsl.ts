import { LOOK, NEIGHBOURS, TEXT } from '../gpu/record-layout.ts'
import { HANDOVER } from './sampling.ts'

/** What the other glyphs of a text draw at a fragment. webgpu/meet-others.ts is its twin. */
export const MEET_OTHERS_GLSL = /* glsl */ `
// The point of another pose's plane that is seen at the same place, and that plane's units for each of this one's.
vec3 lfCarry(vec2 point, mat3 own, mat3 other) {
  vec3 away = own * vec3(point, 1.0) - other[2], normal = cross(other[0], other[1]);
  float facing = dot(normal, vLetterfieldSight);
  if (facing == 0.0) return vec3(1e20, 1e20, 1.0);
  vec2 there = vec2(dot(cross(away, other[1]), vLetterfieldSight), dot(cross(other[0], away), vLetterfieldSight));
  return vec3(there / facing, sqrt(length(cross(own[0], own[1])) / length(normal)));
}

float lfOpacity(LfGlyph glyph) {
  return glyph.paint > 0.0 ? lfRecord(glyph.paint).a : 1.0;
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

  for (int i = listed ? 0 : outlining ? -${NEIGHBOURS} : 1; i < (listed ? int(list.y) : ${NEIGHBOURS + 1}); i++) {
    float step = listed ? lfRecord(list.x + float(i >> 2))[i & 3] : float(i);
    if (outlining ? step == 0.0 : step < 0.0) continue;
    LfGlyph other = lfGlyph(abs(vLetterfieldGlyph) + step);
    bool moved = glyph.pose + other.pose > 0.0;
    if (other.text != glyph.text || (moved && !listed)) continue;
    vec3 there = moved ? lfCarry(point, pose, lfPose(other)) : vec3(point, 1.0);
    float theirPixel = pixel * there.z;
    LfField field = lfField(other, 0.0);
    vec4 box = clamp(lfBox(field) + vec4(-1.0, -1.0, 1.0, 1.0) * (margin + theirPixel), clip.xyxy, clip.zwzw);
    if (!all(lessThan(vec4(box.xy, there.xy), vec4(there.xy, box.zw))) || field.rectangle.z == 0.0 || lfOpacity(other) != opacity) continue;

    float covered = lfCoverage(field, lfDistances(field, there.xy).x, theirPixel);
    if (outlining || margin > 0.0) {
      vec2 theirs = lfOutlineDepth(other, field, there.xy - halo.zw, halo.xy, theirPixel);
      if (!outlining) covered -= min(covered, lfCoverage(field, theirs.x - 2.0 * halo.x, theirPixel));
      else if (theirs.x > -theirs.y) met.y += exp(min((theirs.x - depth) / (pixel * sqrt(there.z) * ${HANDOVER}), 20.0));
    }
    met.x = max(met.x, covered);
  }
  return met;
}
`
