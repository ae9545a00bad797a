import { FRAGMENT_FLAG, TEXT, TEXT_FLAG } from '../gpu/record-layout.ts'
import {
  DEPTH_STEP,
  LEAST_FACING,
  MOST_LIFT,
  MOST_SLANT_LIFT,
  ON_TOP_PERSPECTIVE_SCALE,
  ON_TOP_SCALE,
  ROUNDING_ERROR,
  SNAP_ERROR,
} from './depth-order.ts'

/** The part of the vertex stage that decides what is in front. */
export const DEPTH_ORDER_GLSL = /* glsl */ `
#if LF_BOXES || LF_PLACEMENT
// The z of the near plane in normalised device coordinates. It is 1 where depth is reversed, and the far plane's is then 0.
float lfNearZ() { return lfChoose(projectionMatrix[2].z > 0.0, 1.0, -1.0); }
#endif

#if LF_BOXES
// Moves the vertex along its line of sight, until each of its layers is told from the one below by any kind of depth buffer.
void lfLift(mat4x3 matrix, float text, float flags, float layer) {
  mat3 toMesh = inverse(mat3(modelViewMatrix));
  vec3 seen = (modelViewMatrix * vec4(letterfieldPosition, 1.0)).xyz;
  bool isPerspective = projectionMatrix[2].w != 0.0;
  float w = projectionMatrix[2].w * seen.z + projectionMatrix[3].w;
  vec3 sight = lfChoose(isPerspective, seen / seen.z, vec3(0.0, 0.0, 1.0));
  vec3 facing = letterfieldNormal * toMesh;

  float pixel = 2.0 * w / (abs(projectionMatrix[1][1]) * letterfieldViewport.y);
  float sag = lfRecord(text + ${TEXT.settings}.0).w * length(matrix[2]);
  float thickness = sag + pixel * length(facing.xy) * ${SNAP_ERROR} + length(letterfieldPosition) * ${ROUNDING_ERROR};
  float forShape = thickness / max(abs(dot(facing, sight)), length(facing) * ${LEAST_FACING});

  float depthPerUnit = abs(projectionMatrix[2].z * projectionMatrix[3].w - projectionMatrix[3].z * projectionMatrix[2].w) / (w * w);
  float forBuffer = ${DEPTH_STEP} * max(1.0 - lfNearZ(), 1.0) / depthPerUnit + abs(seen.z) * ${ROUNDING_ERROR};
  forBuffer /= lfChoose(lfHasFlag(flags, ${TEXT_FLAG.onTop}), ${ON_TOP_SCALE}, 1.0);
  float lift = lfChoose(isPerspective, min(forShape, w * ${MOST_SLANT_LIFT}) + min(forBuffer, w * ${MOST_LIFT}), forShape + forBuffer);
  bool canLift = all(bvec3(lfHasFlag(flags, ${TEXT_FLAG.hasBoxes}), w > 0.0, determinant(mat3(modelViewMatrix)) != 0.0));
  letterfieldPosition += lfChoose(canLift, toMesh * sight * (lift * layer), vec3(0.0));
}
#endif

#if LF_PLACEMENT
// Squeezes the depth of a label that is on top towards the near plane, where little of a scene is.
vec4 lfBringToTop(vec4 clip) {
  float nearest = clip.w * lfNearZ();
  float scale = lfChoose(projectionMatrix[2].w != 0.0, ${ON_TOP_PERSPECTIVE_SCALE}, ${ON_TOP_SCALE});
  return vec4(clip.xy, lfChoose(lfFragmentHas(${FRAGMENT_FLAG.onTop}), mix(nearest, clip.z, scale), clip.z), clip.w);
}
#endif
`
