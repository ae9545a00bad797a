import { BOX, FRAGMENT_FLAG, TEXT } from '../gpu/record-layout.ts'
import { CURVED_MARGIN } from './depth-order.ts'

/** Turns a vertex of the grid into a corner of a background or a highlight. */
export const PLACE_BOX_GLSL = /* glsl */ `
#if LF_BOX_PASS
// The transform to the plane that touches a curved text at a point, with that point as its origin.
mat3 lfTangentPlane(mat3 transform, float curveRadius, vec2 point) {
  mat3 plane = mat3(transform[0], transform[1], transform * vec3(point, 1.0));
#if LF_CURVE
  if (curveRadius != 0.0) {
    float sine = sin(plane[2].x / curveRadius);
    float cosine = cos(plane[2].x / curveRadius);
    plane[2] -= vec3(plane[2].x, 0.0, curveRadius);
    plane = mat3(cosine, 0.0, sine, 0.0, 1.0, 0.0, -sine, 0.0, cosine) * plane;
    plane[2].z += curveRadius;
  }
#endif
  return plane;
}

// Where strips meet, both must come to the very same point, which \`mix\` does not promise.
vec2 lfPointIn(vec4 box, vec4 cut, vec2 corner) {
  vec4 inside = min(max(box, cut.xyxy), cut.zwzw);
  return inside.xy * (1.0 - corner) + inside.zw * corner;
}

void lfPlaceBox(float box, vec2 gridCorner) {
  LfInstance instance = LfInstance(vec4(0.0), lfRecord(box + ${BOX.links}.0));
  float text = lfTextAddress(instance);
  vec4 settings = lfRecord(text + ${TEXT.settings}.0);
  mat4x3 matrix = lfTextMatrix(text, settings.z);
  mat3 transform = lfTransform(instance);
  bool isMirrored = determinant(mat3(matrix)) < 0.0;
  vec2 corner = lfChoose(isMirrored, gridCorner.yx, gridCorner);

  // A box may be large, so each corner has a margin of its own pixel's size.
  vec4 shape = lfRecord(box + ${BOX.shape}.0);
  vec4 cut = lfRecord(box + ${BOX.cut}.0);
  vec2 halfSize = (shape.zw - shape.xy) * 0.5;
  vec2 pixel = lfPixelSize(matrix, lfTangentPlane(transform, settings.y, lfPointIn(shape, cut, corner)), vec4(0.0));
  vec2 margin = min(pixel, vec2(lfChoose(settings.y == 0.0, 2.0 * max(halfSize.x, halfSize.y), abs(settings.y) * ${CURVED_MARGIN})));
  vec2 point = lfPointIn(shape + vec4(-margin, margin), cut, corner);
  vec4 block = lfRecord(text + ${TEXT.block}.0);
  vec4 style = lfRecord(box + ${BOX.style}.0);
  lfPlacePoint(matrix, transform, settings.y, isMirrored, point);
  lfLift(matrix, text, settings.z, style.w);
  letterfieldUv = (point - block.xy) / max(block.zw - block.xy, 1e-20);

  vLetterfieldBox = vec4(point - shape.xy - halfSize, halfSize);
  vLetterfieldBoxEdge = style.xy;
  vLetterfieldColor = lfRecord(box + ${BOX.fill}.0);
  vLetterfieldBorder = lfRecord(box + ${BOX.border}.0);
  vLetterfieldStyle = vec4(${FRAGMENT_FLAG.box}.0 + style.z * ${FRAGMENT_FLAG.hasColor}.0, 0.0, 1.0, 1.0);
#if LF_PLACEMENT
  lfPassPlacement(text, settings.z);
#endif
}
#endif
`
