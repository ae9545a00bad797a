import { CELL, IMAGE, IMAGE_KIND, NONE, ROW_BITS, RUN_STYLE } from '../gpu/record-layout.ts'

/**
 * The records, as both stages read them.
 *
 * Compilers inline every call and pay most for branches, which `?:`, `&&` and an early `return` are too. So values are
 * chosen with `lfChoose` and `all`, and `if` skips work. There is no struct, because Adreno's driver cuts the members of
 * one to 16 bits: a record of several texels is a matrix, with a function for each field.
 */
export const READ_RECORDS_GLSL = /* glsl */ `
uniform highp sampler2D letterfieldRecords;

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

bool lfHasFlag(float flags, int flag) {
  return (int(flags) & flag) != 0;
}

// An instance's record and its run style's links.
#define LfInstance mat2x4
vec2 lfPen(LfInstance instance) { return instance[0].xy; }
float lfCellAddress(LfInstance instance) { return instance[0].z; }
float lfRunStyleAddress(LfInstance instance) { return instance[0].w; }
float lfTextAddress(LfInstance instance) { return instance[1].x; }
float lfScale(LfInstance instance) { return instance[1].y; }
float lfPaintAddress(LfInstance instance) { return instance[1].z; }
float lfTransformAddress(LfInstance instance) { return instance[1].w; }

LfInstance lfInstance(float address) {
  vec4 record = lfRecord(address);
  return LfInstance(record, lfRecord(record.w + ${RUN_STYLE.links}.0));
}

// From the text's plane, as (x, y, 1), to where the instance was moved.
mat3 lfTransform(LfInstance instance) {
  mat3 transform = mat3(1.0, 0.0, 0.0, 0.0, 1.0, 0.0, 0.0, 0.0, 0.0);
#if LF_TRANSFORMS
  float address = lfTransformAddress(instance);
  if (lfIsLinked(address)) transform = mat3(lfRecord(address).xyz, lfRecord(address + 1.0).xyz, lfRecord(address + 2.0).xyz);
#endif
  return transform;
}

// One image of an instance's cell. Its top left corner is in the text's plane, and all its other lengths are texels.
#define LfImage mat3x4
vec4 lfRectangle(LfImage image) { return image[0]; }
vec2 lfCorner(LfImage image) { return image[1].xy; }
float lfTexelsPerUnit(LfImage image) { return image[1].z; }
float lfRange(LfImage image) { return image[1].w; }
float lfKind(LfImage image) { return image[2].x; }
float lfPadding(LfImage image) { return image[2].y; }

LfImage lfImage(LfInstance instance, float layer) {
  float address = lfCellAddress(instance) + layer;
  float scale = lfScale(instance);
  vec4 metrics = lfRecord(address + ${IMAGE.metrics}.0);
  vec2 corner = lfPen(instance) + metrics.xy * vec2(scale, -scale);
  float texelsPerUnit = max(metrics.z / max(scale, 1e-20), 1e-20);
  return LfImage(lfRecord(address + ${IMAGE.rectangle}.0), corner, texelsPerUnit, metrics.w, lfRecord(address + ${IMAGE.kind}.0));
}

bool lfIsMade(LfImage image) {
  return lfKind(image) != ${IMAGE_KIND.none}.0;
}

bool lfIsSolid(LfImage image) {
  return all(bvec2(LF_SOLIDS, lfKind(image) == ${IMAGE_KIND.solid}.0));
}

bool lfIsWide(LfImage image) {
  return lfKind(image) == ${IMAGE_KIND.wideField}.0;
}

bool lfIsPicture(LfImage image) {
  bvec3 kinds = equal(vec3(lfKind(image)), vec3(${IMAGE_KIND.tintedPicture}.0, ${IMAGE_KIND.colorPicture}.0, ${IMAGE_KIND.foregroundPicture}.0));
  return all(bvec2(LF_PICTURES, any(kinds)));
}

// A point of the text's plane, in texels right and down from the image's corner.
vec2 lfToTexels(LfImage image, vec2 point) {
  return (point - lfCorner(image)) * vec2(1.0, -1.0) * lfTexelsPerUnit(image);
}

// The box around the image's ink, in the text's plane: minX, minY, maxX, maxY.
vec4 lfBox(LfImage image) {
  vec2 far = lfRectangle(image).zw - lfPadding(image);
  return lfCorner(image).xyxy + vec4(lfPadding(image), -far.y, far.x, -lfPadding(image)) / lfTexelsPerUnit(image);
}

// How far from the edge an image can be trusted, in the text's units.
float lfReach(LfImage image) {
  return max(lfRange(image) * 0.5 - 0.5, 0.0) / lfTexelsPerUnit(image);
}

// The instance's wide field, if it has one and \`field\` does not reach as far as is wanted. Otherwise \`field\`.
LfImage lfWiden(LfInstance instance, LfImage field, float wanted) {
  LfImage image = field;
  if (wanted > lfReach(field)) {
    LfImage wide = lfImage(instance, ${CELL.wideField}.0);
    if (lfIsMade(wide)) image = wide;
  }
  return image;
}
`
