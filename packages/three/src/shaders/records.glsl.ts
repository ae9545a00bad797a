import { CELL, GLYPH, ROW_BITS } from '../gpu/record-layout.ts'

/** What both stages declare. webgpu/records.ts is its twin. */
export const RECORDS_GLSL = /* glsl */ `
uniform highp sampler2D letterfieldRecords;
varying vec2 vLetterfieldPoint;
// The glyph's address, negative in the outline pass, and the draw's first address.
flat varying vec2 vLetterfieldGlyph;

vec4 lfRecord(float address) {
  int index = int(address);
  return texelFetch(letterfieldRecords, ivec2(index & ${(1 << ROW_BITS) - 1}, index >> ${ROW_BITS}), 0);
}

// One layer of a glyph's cell, placed in the text's plane.
struct LfField {
  // In the atlas. A bar has none, and keeps its size here.
  vec4 rectangle;
  // The top left corner, the texels in a unit (0 for a bar), and the range in texels.
  vec4 frame;
};

LfField lfField(float glyph, float layer) {
  vec4 place = lfRecord(glyph + ${GLYPH.place}.0);
  if (place.w < 0.0) return LfField(vec4(0.0, 0.0, place.z, -place.w), vec4(place.xy, 0.0, 1.0));
  vec4 metrics = lfRecord(place.w + layer + ${CELL.metrics}.0);
  vec2 corner = place.xy + metrics.xy * vec2(place.z, -place.z);
  return LfField(lfRecord(place.w + layer + ${CELL.rectangle}.0), vec4(corner, metrics.z / max(place.z, 1e-20), metrics.w));
}

// minX, minY, maxX, maxY.
vec4 lfBox(LfField field) {
  vec2 size = field.rectangle.zw / (field.frame.z > 0.0 ? field.frame.z : 1.0);
  return field.frame.xyxy + vec4(0.0, -size.y, size.x, 0.0);
}
`
