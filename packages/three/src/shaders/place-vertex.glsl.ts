import { TEXT } from '../gpu/record-layout.ts'
import { RECORDS_GLSL } from './records.glsl.ts'

/** Turns a corner of the instanced quad into a corner of its glyph. webgpu/place-vertex.ts is its twin. */
export const PLACE_VERTEX_GLSL = /* glsl */ `
${RECORDS_GLSL}
uniform vec3 letterfieldViewport;
vec3 letterfieldPosition, letterfieldNormal;
vec2 letterfieldUv;

// From the text's plane to the space of the mesh. A billboard's turn is undone again by the model-view matrix.
mat4 lfTextMatrix(float text, vec4 shape) {
  mat4 matrix = transpose(mat4(
    lfRecord(text + ${TEXT.matrix}.0), lfRecord(text + ${TEXT.matrix + 1}.0), lfRecord(text + ${TEXT.matrix + 2}.0), vec4(0.0, 0.0, 0.0, 1.0)));
  mat3 axes = mat3(matrix);
  if (shape.z > 0.0) {
    mat3 view = mat3(modelViewMatrix), seen = view * axes;
    axes = inverse(view) * mat3(length(seen[0]), 0.0, 0.0, 0.0, length(seen[1]), 0.0, 0.0, 0.0, length(seen[2]));
  }
  if (shape.w > 0.0) {
    float depth = (projectionMatrix * modelViewMatrix * matrix[3]).w;
    axes *= 2.0 * max(depth, 0.0) * letterfieldViewport.z / (abs(projectionMatrix[1][1]) * letterfieldViewport.y);
  }
  return mat4(vec4(axes[0], 0.0), vec4(axes[1], 0.0), vec4(axes[2], 0.0), matrix[3]);
}

// The pixels that a unit along an axis spans at a point, both in clip space.
float lfPixelsAlong(vec4 axis, vec4 point) {
  return length((axis.xy - point.xy * axis.w / point.w) / point.w * letterfieldViewport.xy) * 0.5;
}

// The direction in which a point can move and stay at one place on the screen, for either kind of camera.
vec3 lfSight(mat4 toClip, vec3 point) {
  vec3 seen = (toClip * vec4(point, 1.0)).xyw, x = toClip[0].xyw, y = toClip[1].xyw, z = toClip[2].xyw;
  return vec3(dot(cross(y, z), seen), dot(cross(z, x), seen), dot(cross(x, y), seen));
}

// A vertex holds its number in the quad's grid, the grid's segments (negative for the outline), and the first address.
void lfPlaceVertex(vec3 vertex) {
  float segments = abs(vertex.y), row = floor((vertex.x + 0.5) / (segments + 1.0));
  vec2 corner = vec2(vertex.x - row * (segments + 1.0), row) / segments;
  bool outlining = vertex.y < 0.0;
  float address = vertex.z + float(gl_InstanceID);
  LfGlyph glyph = lfGlyph(address);
  float text = glyph.text;
  vec4 shape = lfRecord(text + ${TEXT.shape}.0);
  LfField field = lfField(glyph, 0.0);
  vLetterfieldGlyph = outlining ? -address : address;

  letterfieldPosition = vec3(0.0);
  vLetterfieldSight = letterfieldNormal = vec3(0.0, 0.0, 1.0);
  vLetterfieldPoint = letterfieldUv = vec2(0.0);
  if (text == 0.0 || shape.z < 0.0 || field.rectangle.z == 0.0) return;
  if (outlining && lfRecord(text + ${TEXT.outline}.0).a == 0.0) return;

  mat3 pose = lfPose(glyph);
  mat4 matrix = lfTextMatrix(text, shape);

  vec4 box = lfBox(field);
  if (outlining) {
    vec4 halo = lfRecord(text + ${TEXT.halo}.0);
    box += halo.zwzw + vec4(-1.0, -1.0, 1.0, 1.0) * (halo.x + halo.y);
  }
  // Small text has less than a pixel of padding, and its anti-aliasing needs one.
  mat4 toClip = projectionMatrix * modelViewMatrix * matrix;
  vec4 middle = toClip * vec4(pose * vec3((box.xy + box.zw) * 0.5, 1.0), 1.0);
  vec2 pixels = vec2(lfPixelsAlong(toClip * vec4(pose[0], 0.0), middle), lfPixelsAlong(toClip * vec4(pose[1], 0.0), middle));
  vec2 margin = min(0.75 / max(pixels, 1e-20), vec2(max(box.z - box.x, box.w - box.y)));
  vec4 clip = lfRecord(text + ${TEXT.clip}.0);
  box = min(max(box + vec4(-margin, margin), clip.xyxy), clip.zwzw);

  // three turns the winding of a mirrored mesh round, but knows nothing of a mirrored member.
  bool mirrored = determinant(mat3(matrix)) < 0.0;
  vec2 point = vLetterfieldPoint = mix(box.xy, box.zw, mirrored ? corner.yx : corner);
  vec4 block = lfRecord(text + ${TEXT.block}.0);
  letterfieldUv = (point - block.xy) / max(block.zw - block.xy, 1e-20);

  vec3 local = pose * vec3(point, 1.0), right = pose[0], up = pose[1];
  mat3 bend = mat3(1.0);
  if (shape.y != 0.0) {
    float angle = local.x / shape.y, sine = sin(angle), cosine = cos(angle);
    bend = mat3(cosine, 0.0, sine, 0.0, 1.0, 0.0, -sine, 0.0, cosine);
    local = bend * vec3(0.0, local.y, local.z - shape.y) + vec3(0.0, 0.0, shape.y);
    right = bend * right;
    up = bend * up;
  }
  letterfieldPosition = (matrix * vec4(local, 1.0)).xyz;
  vLetterfieldSight = lfSight(toClip, local) * bend;
  vec3 facing = cross(mat3(matrix) * right, mat3(matrix) * up);
  if (dot(facing, facing) > 0.0) letterfieldNormal = normalize(mirrored ? -facing : facing);
}
`
