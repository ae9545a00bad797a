import { LEAST_MARGIN, SAMPLE_SPREAD } from '../../fonts/sampling.ts'
import {
  BOX,
  CELL,
  CHUNK_SQUARES,
  FRAGMENT_FLAG,
  LAYER,
  PAINT,
  RUN_STYLE,
  PASS,
  ROW_BITS,
  TEXT,
  TEXT_FLAG,
} from '../gpu/record-layout.ts'
import { DEPTH_ORDER_GLSL } from './depth-order.glsl.ts'
import { PLACE_BOX_GLSL } from './place-box.glsl.ts'
import { READ_RECORDS_GLSL } from './read-records.glsl.ts'
import { VARYINGS_GLSL } from './varyings.glsl.ts'

/** What `lfPlaceVertex` sets, for the material's own code to read. */
export const VERTEX_OUTPUTS_GLSL = 'vec3 letterfieldPosition, letterfieldNormal;\nvec2 letterfieldUv;'

/** Turns a vertex of the grid into a corner of its glyph, and fetches all that the glyph's fragments need. */
export const PLACE_VERTEX_GLSL = /* glsl */ `
${READ_RECORDS_GLSL}
${VARYINGS_GLSL}
uniform vec4 letterfieldViewport;
${DEPTH_ORDER_GLSL}
// From the text's plane to the space of the mesh. A billboard's turn is undone again by the model-view matrix.
mat4x3 lfTextMatrix(float text, float flags) {
  mat4x3 matrix = transpose(mat3x4(lfRecord(text + ${TEXT.matrix}.0), lfRecord(text + ${TEXT.matrix + 1}.0), lfRecord(text + ${TEXT.matrix + 2}.0)));
#if LF_SCREEN_SPACE
  mat3 axes = mat3(matrix);
  mat3 view = mat3(modelViewMatrix);
  if (lfHasFlag(flags, ${TEXT_FLAG.billboard})) {
    mat3 unturned = inverse(view);
    axes = mat3(unturned[0] * length(view * axes[0]), unturned[1] * length(view * axes[1]), unturned[2] * length(view * axes[2]));
  }
  float depth = max((projectionMatrix * (modelViewMatrix * vec4(matrix[3], 1.0))).w, 0.0);
  float unitsPerPixel = 2.0 * depth * letterfieldViewport.z / (abs(projectionMatrix[1][1]) * letterfieldViewport.y);
  axes *= lfChoose(lfHasFlag(flags, ${TEXT_FLAG.inPixels}), unitsPerPixel, 1.0);
  matrix = mat4x3(axes[0], axes[1], axes[2], matrix[3]);
#endif
#if LF_PLACEMENT
  matrix[3] += mat3(matrix) * vec3(lfRecord(text + ${TEXT.placement}.0).xy, 0.0);
#endif
  return matrix;
}

// A point (w = 1) or a direction (w = 0) that a transform gives, as x, y and w of clip space.
vec3 lfToClip(mat4x3 matrix, vec3 vector, float w) {
  return (projectionMatrix * (modelViewMatrix * vec4(matrix * vec4(vector, w), w))).xyw;
}

// The step on the screen, in pixels, for a unit along an axis at a point. Both are from \`lfToClip\`.
vec2 lfScreenStep(vec3 axis, vec3 point) {
  return (axis.xy - point.xy * (axis.z / point.z)) / point.z * letterfieldViewport.xy * 0.5;
}

// The width and the height of the text's plane that a pixel spans, in the middle of a box.
vec2 lfPixelSize(mat4x3 matrix, mat3 transform, vec4 box) {
  vec3 middle = lfToClip(matrix, transform * vec3((box.xy + box.zw) * 0.5, 1.0), 1.0);
  vec2 across = lfScreenStep(lfToClip(matrix, transform[0], 0.0), middle);
  vec2 up = lfScreenStep(lfToClip(matrix, transform[1], 0.0), middle);
  float area = abs(across.x * up.y - across.y * up.x);
  return vec2(abs(up.x) + abs(up.y), abs(across.x) + abs(across.y)) / max(area, 1e-30);
}

#if LF_OVERLAPS && LF_TRANSFORMS
// The direction in which a point can move and stay at one place on the screen, for either kind of camera.
vec3 lfSight(mat4x3 matrix, vec3 point) {
  vec3 x = lfToClip(matrix, vec3(1.0, 0.0, 0.0), 0.0);
  vec3 y = lfToClip(matrix, vec3(0.0, 1.0, 0.0), 0.0);
  vec3 z = lfToClip(matrix, vec3(0.0, 0.0, 1.0), 0.0);
  vec3 seen = lfToClip(matrix, point, 1.0);
  return vec3(dot(cross(y, z), seen), dot(cross(z, x), seen), dot(cross(x, y), seen));
}
#endif

// Sets the position and the normal for a point of the text's plane.
void lfPlacePoint(mat4x3 matrix, mat3 transform, float curveRadius, bool isMirrored, vec2 point) {
  vec3 local = transform * vec3(point, 1.0);
  mat3 bend = mat3(1.0);
#if LF_CURVE
  if (curveRadius != 0.0) {
    float sine = sin(local.x / curveRadius);
    float cosine = cos(local.x / curveRadius);
    bend = mat3(cosine, 0.0, sine, 0.0, 1.0, 0.0, -sine, 0.0, cosine);
    local = bend[2] * (local.z - curveRadius) + vec3(0.0, local.y, curveRadius);
  }
#endif
  letterfieldPosition = matrix * vec4(local, 1.0);
#if LF_OVERLAPS && LF_TRANSFORMS
  vLetterfieldSight = lfSight(matrix, local) * bend;
#endif
  vec3 facing = cross(mat3(matrix) * (bend * transform[0]), mat3(matrix) * (bend * transform[1]));
  vec3 normal = normalize(facing) * lfChoose(isMirrored, -1.0, 1.0);
  letterfieldNormal = lfChoose(dot(facing, facing) > 0.0, normal, vec3(0.0, 0.0, 1.0));
}

// Hands on the colours. The fill's is a letter's or span's, or else the text's, or else the material's.
void lfPassStyle(LfInstance instance, LfImage image, float flags, bool isOutline) {
  float text = lfTextAddress(instance);
  float paint = lfPaintAddress(instance);
  vec4 fill = lfRecord(text + ${TEXT.fill}.0);
  bool hasColor = lfHasFlag(flags, ${TEXT_FLAG.hasColor});
  float opacity = 1.0;
  if (lfIsLinked(paint)) {
    vec4 painted = lfRecord(paint + ${PAINT.color}.0);
    bool paintHasColor = lfRecord(paint + ${PAINT.hasColor}.0).x != 0.0;
    fill.rgb = lfChoose(paintHasColor, painted.rgb, fill.rgb);
    hasColor = any(bvec2(hasColor, paintHasColor));
    opacity = painted.a;
  }
  vec3 has = vec3(hasColor, lfHasFlag(flags, ${TEXT_FLAG.pixelated}), isOutline);
  float fragmentFlags = dot(has, vec3(${FRAGMENT_FLAG.hasColor}.0, ${FRAGMENT_FLAG.pixelated}.0, ${FRAGMENT_FLAG.outline}.0));
  vLetterfieldStyle = vec4(fragmentFlags, lfKind(image), opacity, fill.a);
  vLetterfieldColor = fill;
#if LF_STROKE
  vLetterfieldStroke = lfRecord(text + ${TEXT.stroke}.0);
#endif
}

#if LF_PLACEMENT
// How far a label has faded in.
float lfPlacedOpacity(float text) {
  vec4 placement = lfRecord(text + ${TEXT.placement}.0);
  float progress = lfChoose(lfIsLinked(placement.w), lfRecord(placement.w).x, 1.0);
  return mix(1.0 - placement.z, placement.z, progress);
}

// Hands on how far the label has faded in, and whether it is drawn over the scene.
void lfPassPlacement(float text, float flags) {
  vLetterfieldStyle.x += float(lfHasFlag(flags, ${TEXT_FLAG.onTop})) * ${FRAGMENT_FLAG.onTop}.0;
  vLetterfieldStyle.z *= lfPlacedOpacity(text);
}
#endif
${PLACE_BOX_GLSL}
// \`corner\` runs from 0 to 1 across the instance's quad. One that shows nothing shrinks to a point.
void lfPlaceCorner(float address, vec2 corner, bool isOutline) {
  LfInstance instance = lfInstance(address);
  LfImage image = lfImage(instance, ${CELL.field}.0);
  float text = lfTextAddress(instance);
  vec4 settings = lfRecord(text + ${TEXT.settings}.0);
  mat4x3 matrix = lfTextMatrix(text, settings.z);
  mat3 transform = lfTransform(instance);
  bool isShown = all(bvec3(lfIsLinked(text), lfHasFlag(settings.z, ${TEXT_FLAG.visible}), lfIsMade(image)));

  vec4 box = lfBox(image);
  vec2 pixel = lfPixelSize(matrix, transform, box);
  // A thin outline has pointed corners, which take up the padding.
  float leastMargin = min(lfPadding(image), lfChoose(isOutline, 1e20, ${LEAST_MARGIN})) / lfTexelsPerUnit(image);
  vec2 size = lfRectangle(image).zw / lfTexelsPerUnit(image);
  vec4 shape = vec4(0.0);
#if LF_OUTLINE_PASS
  vec4 outlineColor = lfRecord(text + ${TEXT.outline}.0);
  if (isOutline) {
    shape = lfRecord(text + ${TEXT.outlineShape}.0);
    image = lfWiden(instance, image, shape.x + shape.y + length(pixel) * ${Math.SQRT1_2 / 2});
    isShown = all(bvec2(isShown, outlineColor.a > 0.0));
  }
#endif
  float reach = shape.x + shape.y;
  vec2 softEdge = min(pixel * (0.5 + letterfieldViewport.w * ${SAMPLE_SPREAD}), max(size.x, size.y) + reach * 2.0);
  vec2 margin = reach + max(softEdge, leastMargin);
  vec4 clip = lfRecord(text + ${TEXT.clip}.0);
  box = min(max(box + shape.zwzw + vec4(-margin, margin), clip.xyxy), clip.zwzw);

  // three turns the winding of a mirrored mesh round, but knows nothing of a mirrored member.
  bool isMirrored = determinant(mat3(matrix)) < 0.0;
  vec2 point = mix(box.xy, box.zw, lfChoose(isMirrored, corner.yx, corner));
  vec4 block = lfRecord(text + ${TEXT.block}.0);
  lfPlacePoint(matrix, transform, settings.y, isMirrored, point);
#if LF_BOXES
  lfLift(matrix, text, settings.z, ${LAYER.letters}.0);
#endif
  letterfieldPosition = lfChoose(isShown, letterfieldPosition, vec3(0.0));
  letterfieldUv = lfChoose(isShown, (point - block.xy) / max(block.zw - block.xy, 1e-20), vec2(0.0));

  lfPassStyle(instance, image, settings.z, isOutline);
#if LF_PLACEMENT
  lfPassPlacement(text, settings.z);
#endif
  vLetterfieldTexel = vec4(lfToTexels(image, point - shape.zw), lfTexelsPerUnit(image), lfRange(image));
  vLetterfieldRectangle = lfRectangle(image);
#if LF_OUTLINE_PASS
  if (isOutline) vLetterfieldColor = outlineColor;
#endif
#if LF_OUTLINE_PASS || LF_STROKE
  vLetterfieldBand = lfChoose(isOutline, shape.xy, vec2(settings.x, 0.0));
#endif
#if LF_FRAGMENT_RECORDS
  vLetterfieldInstance = vec4(point, int(address) & ${(1 << ROW_BITS) - 1}, int(address) >> ${ROW_BITS});
#endif
}

#if LF_BOX_PASS || LF_PLACEMENT
// Whether the text that some links lead to can be seen at all.
bool lfIsTextShown(float links) {
  float text = lfRecord(links).x;
  bool isVisible = lfHasFlag(lfRecord(text + ${TEXT.settings}.0).z, ${TEXT_FLAG.visible});
#if LF_PLACEMENT
  isVisible = all(bvec2(isVisible, lfPlacedOpacity(text) > 0.0));
#endif
  return all(bvec2(lfIsLinked(text), isVisible));
}

// Where most instances may be hidden, or belong to another pass, those are left as a point with little work.
void lfPlaceIfShown(float address, vec2 corner, bool isOutline) {
  letterfieldPosition = vec3(0.0);
  letterfieldNormal = vec3(0.0, 0.0, 1.0);
  letterfieldUv = vec2(0.0);
  vLetterfieldStyle = vec4(0.0);
  vec4 record = lfRecord(address);
#if LF_BOX_PASS
  if (all(bvec3(lfIsLinked(record.z), !lfIsLinked(record.w), !isOutline))) {
    if (lfIsTextShown(record.z + ${BOX.links}.0)) lfPlaceBox(record.z, corner);
  }
#endif
#if LF_FILL_PASS || LF_OUTLINE_PASS
  if (lfIsTextShown(record.w + ${RUN_STYLE.links}.0)) lfPlaceCorner(address, corner, isOutline);
#endif
}
#endif

// A vertex holds its number, the segments along a side of its quad, and the address of its instance in the first chunk.
void lfPlaceVertex(vec3 vertex) {
  float side = vertex.y + 1.0;
  // The rows go on from one pass's quad to the next.
  float row = floor((vertex.x + 0.5) / side);
  float pass = floor((row + 0.5) / side);
  vec2 corner = vec2(vertex.x - row * side, row - pass * side) / vertex.y;
  float quadsPerChunk = max(floor(${CHUNK_SQUARES}.5 / (vertex.y * vertex.y)), 1.0);
#if LF_FILL_PASS && LF_OUTLINE_PASS
  bool isOutline = pass == ${PASS.outline}.0;
#else
  const bool isOutline = bool(LF_OUTLINE_PASS);
#endif
  float address = vertex.z + float(gl_InstanceID) * quadsPerChunk;
#if LF_BOX_PASS || LF_PLACEMENT
  lfPlaceIfShown(address, corner, isOutline);
#else
  lfPlaceCorner(address, corner, isOutline);
#endif
}
`
