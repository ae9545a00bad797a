import { IMAGE, IMAGE_KIND, NONE, PASS, ROW_BITS, RUN_STYLE } from '../gpu/record-layout.ts'

/**
 * What both stages declare.
 *
 * A page's first text waits for these shaders to compile. Compilers inline every call and pay most for branches, which
 * `?:`, `&&` and an early `return` are too. So values are chosen with `lfChoose` and `all`, and `if` skips work.
 */
export const READ_RECORDS_GLSL = /* glsl */ `
uniform highp sampler2D letterfieldRecords;
// In the text's plane.
varying vec2 vLetterfieldPoint;
// Along the line of sight, in the space that transforms lead to.
varying vec3 vLetterfieldSight;
// The instance's address, and the pass.
flat varying vec2 vLetterfieldInstance;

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

bool lfIsLinked(float address) {
  return address != ${NONE}.0;
}

// Whether a text's settings have a flag.
bool lfHasFlag(vec4 settings, int flag) {
  return (int(settings.z) & flag) != 0;
}

bool lfIsOutlinePass() {
  return vLetterfieldInstance.y == ${PASS.outline}.0;
}

// An instance's record and its run style's links.
struct LfInstance {
  vec2 pen;
  float cell, runStyle, text, scale, paint, transform;
};

LfInstance lfInstance(float address) {
  vec4 record = lfRecord(address);
  vec4 links = lfRecord(record.w + ${RUN_STYLE.links}.0);
  return LfInstance(record.xy, record.z, record.w, links.x, links.y, links.z, links.w);
}

// From the text's plane, as (x, y, 1), to where the instance was moved.
mat3 lfTransform(LfInstance instance) {
  float address = instance.transform;
  mat3 transform = mat3(1.0, 0.0, 0.0, 0.0, 1.0, 0.0, 0.0, 0.0, 0.0);
  if (lfIsLinked(address)) transform = mat3(lfRecord(address).xyz, lfRecord(address + 1.0).xyz, lfRecord(address + 2.0).xyz);
  return transform;
}

// One image of an instance's cell, placed in the text's plane.
struct LfImage {
  // In the atlas. A solid keeps its size here.
  vec4 rectangle;
  // The top left corner.
  vec2 corner;
  // The range is in texels.
  float texelsPerUnit, range, kind;
};

LfImage lfImage(LfInstance instance, float layer) {
  float address = instance.cell + layer;
  vec4 metrics = lfRecord(address + ${IMAGE.metrics}.0);
  vec2 corner = instance.pen + metrics.xy * vec2(instance.scale, -instance.scale);
  float texelsPerUnit = metrics.z / max(instance.scale, 1e-20);
  return LfImage(lfRecord(address + ${IMAGE.rectangle}.0), corner, texelsPerUnit, metrics.w, lfRecord(address + ${IMAGE.kind}.0).x);
}

bool lfIsMade(LfImage image) {
  return image.kind != ${IMAGE_KIND.none}.0;
}

bool lfIsSolid(LfImage image) {
  return image.kind == ${IMAGE_KIND.solid}.0;
}

bool lfIsWide(LfImage image) {
  return image.kind == ${IMAGE_KIND.wideField}.0;
}

bool lfIsPicture(LfImage image) {
  return any(equal(vec2(image.kind), vec2(${IMAGE_KIND.tintedPicture}.0, ${IMAGE_KIND.colorPicture}.0)));
}

// minX, minY, maxX, maxY.
vec4 lfBox(LfImage image) {
  vec2 size = image.rectangle.zw / lfChoose(lfIsSolid(image), 1.0, max(image.texelsPerUnit, 1e-20));
  return image.corner.xyxy + vec4(0.0, -size.y, size.x, 0.0);
}
`
