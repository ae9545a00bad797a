import { CELL, LOOK, ROW_BITS } from '../gpu/record-layout.ts'

/**
 * What both stages declare. webgpu/records.ts is its twin.
 *
 * A page's first text waits for these shaders to compile. Compilers inline every call and pay most for branches, which
 * `?:`, `&&` and an early `return` are too. So values are chosen with `lfChoose` and `all`, and `if` skips work.
 */
export const RECORDS_GLSL = /* glsl */ `
uniform highp sampler2D letterfieldRecords;
varying vec2 vLetterfieldPoint;
// Along the line of sight, in the space that poses are in.
varying vec3 vLetterfieldSight;
// The glyph's address, negative in the outline pass.
flat varying float vLetterfieldGlyph;

// Between plain variables, \`?:\` is no branch. \`mix\` with a bool will not do: ANGLE on Metal has made arithmetic of it,
// through which the other value's NaN or size gets into the result.
float lfChoose(const bool first, const float a, const float b) { return first ? a : b; }
vec2 lfChoose(const bool first, const vec2 a, const vec2 b) { return first ? a : b; }
vec3 lfChoose(const bool first, const vec3 a, const vec3 b) { return first ? a : b; }
vec4 lfChoose(const bool first, const vec4 a, const vec4 b) { return first ? a : b; }

vec4 lfRecord(float address) {
  int index = int(address);
  return texelFetch(letterfieldRecords, ivec2(index & ${(1 << ROW_BITS) - 1}, index >> ${ROW_BITS}), 0);
}

// A glyph's record and its look's links.
struct LfGlyph {
  vec2 pen;
  float cell, look, text, scale, paint, pose;
};

LfGlyph lfGlyph(float address) {
  vec4 record = lfRecord(address), links = lfRecord(record.w + ${LOOK.links}.0);
  return LfGlyph(record.xy, record.z, record.w, links.x, links.y, links.z, links.w);
}

// From the text's plane, as (x, y, 1), to where the glyph was moved.
mat3 lfPose(LfGlyph glyph) {
  mat3 pose = mat3(1.0, 0.0, 0.0, 0.0, 1.0, 0.0, 0.0, 0.0, 0.0);
  if (glyph.pose > 0.0) pose = mat3(lfRecord(glyph.pose).xyz, lfRecord(glyph.pose + 1.0).xyz, lfRecord(glyph.pose + 2.0).xyz);
  return pose;
}

// One layer of a glyph's cell, placed in the text's plane.
struct LfField {
  // In the atlas. A bar has none, and keeps its size here.
  vec4 rectangle;
  // The top left corner, the texels in a unit (0 for a bar), and the range in texels.
  vec4 frame;
};

LfField lfField(LfGlyph glyph, float layer) {
  bool isBar = glyph.cell <= 0.0;
  float address = max(glyph.cell, 0.0) + layer;
  vec4 rectangle = lfChoose(isBar, vec4(0.0, 0.0, glyph.scale, -glyph.cell), lfRecord(address + ${CELL.rectangle}.0));
  vec4 metrics = lfChoose(isBar, vec4(0.0, 0.0, 0.0, 1.0), lfRecord(address + ${CELL.metrics}.0));
  vec2 corner = glyph.pen + metrics.xy * vec2(glyph.scale, -glyph.scale);
  return LfField(rectangle, vec4(corner, metrics.z / max(glyph.scale, 1e-20), metrics.w));
}

// minX, minY, maxX, maxY.
vec4 lfBox(LfField field) {
  vec2 size = field.rectangle.zw / lfChoose(field.frame.z > 0.0, field.frame.z, 1.0);
  return field.frame.xyxy + vec4(0.0, -size.y, size.x, 0.0);
}
`
