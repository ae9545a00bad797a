import { TEXT } from '../gpu/record-layout.ts'
import { RECORDS_GLSL } from './read-records.glsl.ts'

/** Turns a corner of the instanced quad into a corner of its glyph. webgpu/place-vertex.ts is its twin. */
export const PLACE_VERTEX_GLSL = /* glsl */ `
${RECORDS_GLSL}
uniform vec3 letterfieldViewport;
vec3 letterfieldPosition, letterfieldNormal;
vec2 letterfieldUv;

// From the text's plane to the space of the mesh, and to x, y and w of clip space.
struct LfMatrix {
  mat3 axes, clipAxes;
  vec3 origin, clipOrigin;
};

// A billboard's turn is undone again by the model-view matrix.
LfMatrix lfTextMatrix(float text, vec4 shape) {
  vec4 x = lfRecord(text + ${TEXT.matrix}.0), y = lfRecord(text + ${TEXT.matrix + 1}.0), z = lfRecord(text + ${TEXT.matrix + 2}.0);
  vec3 origin = vec3(x.w, y.w, z.w), clipOrigin = (projectionMatrix * (modelViewMatrix * vec4(origin, 1.0))).xyw;
  mat3 axes = transpose(mat3(x.xyz, y.xyz, z.xyz)), view = mat3(modelViewMatrix);
  if (shape.z > 0.0) {
    mat3 unturned = inverse(view);
    axes = mat3(unturned[0] * length(view * axes[0]), unturned[1] * length(view * axes[1]), unturned[2] * length(view * axes[2]));
  }
  float pixel = 2.0 * max(clipOrigin.z, 0.0) * letterfieldViewport.z / (abs(projectionMatrix[1][1]) * letterfieldViewport.y);
  axes *= lfChoose(shape.w > 0.0, pixel, 1.0);
  mat3 lens = mat3(projectionMatrix[0].xyw, projectionMatrix[1].xyw, projectionMatrix[2].xyw);
  return LfMatrix(axes, lens * view * axes, origin, clipOrigin);
}

// The pixels that a unit along an axis spans at a point, both as x, y and w of clip space.
float lfPixelsAlong(vec3 axis, vec3 point) {
  return length((axis.xy - point.xy * (axis.z / point.z)) / point.z * letterfieldViewport.xy) * 0.5;
}

// The direction in which a point can move and stay at one place on the screen, for either kind of camera.
vec3 lfSight(LfMatrix matrix, vec3 point) {
  vec3 seen = matrix.clipAxes * point + matrix.clipOrigin, x = matrix.clipAxes[0], y = matrix.clipAxes[1], z = matrix.clipAxes[2];
  return vec3(dot(cross(y, z), seen), dot(cross(z, x), seen), dot(cross(x, y), seen));
}

// \`corner\` runs from 0 to 1 across the glyph's box.
void lfPlaceCorner(LfGlyph glyph, vec4 box, vec4 shape, vec2 corner) {
  mat3 pose = lfPose(glyph);
  LfMatrix matrix = lfTextMatrix(glyph.text, shape);

  // Small text has less than a pixel of padding, and its anti-aliasing needs one.
  vec3 middle = matrix.clipAxes * (pose * vec3((box.xy + box.zw) * 0.5, 1.0)) + matrix.clipOrigin;
  vec2 pixels = vec2(lfPixelsAlong(matrix.clipAxes * pose[0], middle), lfPixelsAlong(matrix.clipAxes * pose[1], middle));
  vec2 margin = min(0.75 / max(pixels, 1e-20), vec2(max(box.z - box.x, box.w - box.y)));
  vec4 clip = lfRecord(glyph.text + ${TEXT.clip}.0);
  box = min(max(box + vec4(-margin, margin), clip.xyxy), clip.zwzw);

  // three turns the winding of a mirrored mesh round, but knows nothing of a mirrored member.
  bool mirrored = determinant(matrix.axes) < 0.0;
  vec2 point = vLetterfieldPoint = mix(box.xy, box.zw, lfChoose(mirrored, corner.yx, corner));
  vec4 block = lfRecord(glyph.text + ${TEXT.block}.0);
  letterfieldUv = (point - block.xy) / max(block.zw - block.xy, 1e-20);

  vec3 local = pose * vec3(point, 1.0);
  mat3 bend = mat3(1.0);
  if (shape.y != 0.0) {
    float angle = local.x / shape.y, sine = sin(angle), cosine = cos(angle);
    bend = mat3(cosine, 0.0, sine, 0.0, 1.0, 0.0, -sine, 0.0, cosine);
    local = bend[2] * (local.z - shape.y) + vec3(0.0, local.y, shape.y);
  }
  letterfieldPosition = matrix.axes * local + matrix.origin;
  vLetterfieldSight = lfSight(matrix, local) * bend;
  vec3 facing = cross(matrix.axes * (bend * pose[0]), matrix.axes * (bend * pose[1])) * lfChoose(mirrored, -1.0, 1.0);
  letterfieldNormal = lfChoose(dot(facing, facing) > 0.0, normalize(facing), letterfieldNormal);
}

// A vertex holds its number in the quad's grid, the grid's segments (negative for the outline), and the first address.
void lfPlaceVertex(vec3 vertex) {
  float segments = abs(vertex.y), row = floor((vertex.x + 0.5) / (segments + 1.0));
  float address = vertex.z + float(gl_InstanceID);
  LfGlyph glyph = lfGlyph(address);
  LfField field = lfField(glyph, 0.0);
  vec4 shape = lfRecord(glyph.text + ${TEXT.shape}.0), box = lfBox(field);
  bool shown = all(bvec3(glyph.text > 0.0, shape.z >= 0.0, field.rectangle.z > 0.0));
  if (vertex.y < 0.0) {
    vec4 halo = lfRecord(glyph.text + ${TEXT.halo}.0);
    box += halo.zwzw + vec4(-1.0, -1.0, 1.0, 1.0) * (halo.x + halo.y);
    shown = all(bvec2(shown, lfRecord(glyph.text + ${TEXT.outline}.0).a > 0.0));
  }

  vLetterfieldGlyph = address * sign(vertex.y);
  letterfieldPosition = vec3(0.0);
  vLetterfieldSight = letterfieldNormal = vec3(0.0, 0.0, 1.0);
  vLetterfieldPoint = letterfieldUv = vec2(0.0);
  if (shown) lfPlaceCorner(glyph, box, shape, vec2(vertex.x - row * (segments + 1.0), row) / segments);
}
`
