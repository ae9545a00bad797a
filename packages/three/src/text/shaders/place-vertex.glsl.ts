import { CELL, TEXT, TEXT_FLAG } from '../gpu/record-layout.ts'
import { READ_RECORDS_GLSL } from './read-records.glsl.ts'

/** What `lfPlaceVertex` sets, for the material's own code to read. */
export const VERTEX_OUTPUTS_GLSL = 'vec3 letterfieldPosition, letterfieldNormal;\nvec2 letterfieldUv;'

/** Turns a corner of the instanced quad into a corner of its glyph. */
export const PLACE_VERTEX_GLSL = /* glsl */ `
${READ_RECORDS_GLSL}
uniform vec3 letterfieldViewport;

// From the text's plane to the space of the mesh, and to x, y and w of clip space.
struct LfMatrix {
  mat3 axes, clipAxes;
  vec3 origin, clipOrigin;
};

// A billboard's turn is undone again by the model-view matrix.
LfMatrix lfTextMatrix(float text, vec4 settings) {
  vec4 x = lfRecord(text + ${TEXT.matrix}.0);
  vec4 y = lfRecord(text + ${TEXT.matrix + 1}.0);
  vec4 z = lfRecord(text + ${TEXT.matrix + 2}.0);
  vec3 origin = vec3(x.w, y.w, z.w);
  vec3 clipOrigin = (projectionMatrix * (modelViewMatrix * vec4(origin, 1.0))).xyw;
  mat3 axes = transpose(mat3(x.xyz, y.xyz, z.xyz));
  mat3 view = mat3(modelViewMatrix);
  if (lfHasFlag(settings, ${TEXT_FLAG.billboard})) {
    mat3 unturned = inverse(view);
    axes = mat3(unturned[0] * length(view * axes[0]), unturned[1] * length(view * axes[1]), unturned[2] * length(view * axes[2]));
  }
  float unitsPerPixel = 2.0 * max(clipOrigin.z, 0.0) * letterfieldViewport.z / (abs(projectionMatrix[1][1]) * letterfieldViewport.y);
  axes *= lfChoose(lfHasFlag(settings, ${TEXT_FLAG.inPixels}), unitsPerPixel, 1.0);
  mat3 projection = mat3(projectionMatrix[0].xyw, projectionMatrix[1].xyw, projectionMatrix[2].xyw);
  return LfMatrix(axes, projection * view * axes, origin, clipOrigin);
}

// The pixels that a unit along an axis spans at a point, both as x, y and w of clip space.
float lfPixelsAlong(vec3 axis, vec3 point) {
  return length((axis.xy - point.xy * (axis.z / point.z)) / point.z * letterfieldViewport.xy) * 0.5;
}

// The direction in which a point can move and stay at one place on the screen, for either kind of camera.
vec3 lfSight(LfMatrix matrix, vec3 point) {
  mat3 axes = matrix.clipAxes;
  vec3 seen = axes * point + matrix.clipOrigin;
  return vec3(dot(cross(axes[1], axes[2]), seen), dot(cross(axes[2], axes[0]), seen), dot(cross(axes[0], axes[1]), seen));
}

// \`corner\` runs from 0 to 1 across the instance's box.
void lfPlaceCorner(LfInstance instance, vec4 box, vec4 settings, vec2 corner) {
  mat3 transform = lfTransform(instance);
  LfMatrix matrix = lfTextMatrix(instance.text, settings);

  // Small text has less than a pixel of padding, and its anti-aliasing needs one.
  vec3 middle = matrix.clipAxes * (transform * vec3((box.xy + box.zw) * 0.5, 1.0)) + matrix.clipOrigin;
  vec2 pixels = vec2(lfPixelsAlong(matrix.clipAxes * transform[0], middle), lfPixelsAlong(matrix.clipAxes * transform[1], middle));
  vec2 margin = min(0.75 / max(pixels, 1e-20), vec2(max(box.z - box.x, box.w - box.y)));
  vec4 clip = lfRecord(instance.text + ${TEXT.clip}.0);
  box = min(max(box + vec4(-margin, margin), clip.xyxy), clip.zwzw);

  // three turns the winding of a mirrored mesh round, but knows nothing of a mirrored member.
  bool isMirrored = determinant(matrix.axes) < 0.0;
  vec2 point = mix(box.xy, box.zw, lfChoose(isMirrored, corner.yx, corner));
  vec4 block = lfRecord(instance.text + ${TEXT.block}.0);
  vLetterfieldPoint = point;
  letterfieldUv = (point - block.xy) / max(block.zw - block.xy, 1e-20);

  vec3 local = transform * vec3(point, 1.0);
  float curveRadius = settings.y;
  mat3 bend = mat3(1.0);
  if (curveRadius != 0.0) {
    float sine = sin(local.x / curveRadius);
    float cosine = cos(local.x / curveRadius);
    bend = mat3(cosine, 0.0, sine, 0.0, 1.0, 0.0, -sine, 0.0, cosine);
    local = bend[2] * (local.z - curveRadius) + vec3(0.0, local.y, curveRadius);
  }
  letterfieldPosition = matrix.axes * local + matrix.origin;
  vLetterfieldSight = lfSight(matrix, local) * bend;
  vec3 facing = cross(matrix.axes * (bend * transform[0]), matrix.axes * (bend * transform[1])) * lfChoose(isMirrored, -1.0, 1.0);
  letterfieldNormal = lfChoose(dot(facing, facing) > 0.0, normalize(facing), letterfieldNormal);
}

// A vertex holds its number, the segments along a side of the quad, and the address of the first instance.
void lfPlaceVertex(vec3 vertex) {
  float side = vertex.y + 1.0;
  // The rows go on from one pass's quad to the next.
  float row = floor((vertex.x + 0.5) / side);
  float pass = floor((row + 0.5) / side);
  vec2 corner = vec2(vertex.x - row * side, row - pass * side) / vertex.y;
  float address = vertex.z + float(gl_InstanceID);
  vLetterfieldInstance = vec2(address, pass);

  LfInstance instance = lfInstance(address);
  LfImage image = lfImage(instance, ${CELL.field}.0);
  vec4 settings = lfRecord(instance.text + ${TEXT.settings}.0);
  vec4 box = lfBox(image);
  bool isShown = all(bvec3(lfIsLinked(instance.text), lfHasFlag(settings, ${TEXT_FLAG.visible}), lfIsMade(image)));
  if (lfIsOutlinePass()) {
    vec4 shape = lfRecord(instance.text + ${TEXT.outlineShape}.0);
    box += shape.zwzw + vec4(-1.0, -1.0, 1.0, 1.0) * (shape.x + shape.y);
    isShown = all(bvec2(isShown, lfRecord(instance.text + ${TEXT.outline}.0).a > 0.0));
  }

  letterfieldPosition = vec3(0.0);
  letterfieldNormal = vec3(0.0, 0.0, 1.0);
  letterfieldUv = vec2(0.0);
  vLetterfieldSight = vec3(0.0, 0.0, 1.0);
  vLetterfieldPoint = vec2(0.0);
  if (isShown) lfPlaceCorner(instance, box, settings, corner);
}
`
