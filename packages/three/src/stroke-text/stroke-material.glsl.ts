import {
  DoubleSide,
  type IUniform,
  MeshBasicMaterial,
  type MeshBasicMaterialParameters,
  Vector4,
  type WebGLRenderer,
  type WebGLProgramParametersWithUniforms,
} from 'three'
import { LEAST_ALPHA } from '../fonts/sampling.ts'
import { SHADER_PLACES } from '../three-internals.ts'

/** What the shaders of both languages read from a mesh. Lengths are local units. */
export interface StrokeUniforms {
  /** Half of the line's width. */
  readonly strokeRadius: IUniform<number>
  /** How much line the pen has drawn. */
  readonly strokeHead: IUniform<number>
  /** The viewport in pixels. Only GLSL needs to be told. */
  readonly strokeViewport: IUniform<Vector4>
}

export function strokeUniforms(): StrokeUniforms {
  return { strokeRadius: { value: 0 }, strokeHead: { value: 0 }, strokeViewport: { value: new Vector4() } }
}

/** The soft edge of one piece must not hide the next, so lines write no depth. */
export function strokeMaterialParameters(): Pick<
  MeshBasicMaterialParameters,
  'transparent' | 'depthWrite' | 'side' | 'forceSinglePass'
> {
  return { transparent: true, depthWrite: false, side: DoubleSide, forceSinglePass: true }
}

const VARYINGS = /* glsl */ `
uniform float strokeRadius;
varying vec3 vStrokePiece;
varying vec4 vStrokeNeighbours;
varying vec3 vStrokeScreen;
`

const VERTEX = /* glsl */ `
uniform float strokeHead;
uniform vec4 strokeViewport;
attribute vec2 strokeSide;
attribute vec4 strokeEnds;
attribute vec4 strokeNeighbours;
attribute float strokeDistance;

// How far to go along an axis to move one pixel away from the other axis.
vec2 strokePixel(vec2 start, vec2 along, vec2 across) {
  mat4 toClip = projectionMatrix * modelViewMatrix;
  vec4 at = toClip * vec4(start, 0.0, 1.0);
  vec4 a = toClip * vec4(along, 0.0, 0.0);
  vec4 b = toClip * vec4(across, 0.0, 0.0);
  vec2 u = (a.xy * at.w - at.xy * a.w) * strokeViewport.zw;
  vec2 v = (b.xy * at.w - at.xy * b.w) * strokeViewport.zw;
  return vec2(length(v), length(u)) * 2.0 * at.w * at.w / max(abs(u.x * v.y - u.y * v.x), 1e-30);
}

vec3 strokeCorner() {
  vec2 leg = strokeEnds.zw - strokeEnds.xy;
  float whole = length(leg);
  vec2 along = whole > 0.0 ? leg / whole : vec2(1.0, 0.0);
  vec2 across = vec2(-along.y, along.x);
  float drawn = strokeHead - strokeDistance;
  float size = clamp(drawn, 0.0, whole);
  vec2 next = strokeNeighbours.zw * saturate((drawn - whole) / max(length(strokeNeighbours.zw), 1e-30));
  vec4 neighbours = vec4(dot(strokeNeighbours.xy, along), dot(strokeNeighbours.xy, across), dot(next, along), dot(next, across));

  // A whole cap on each short piece of a curve would cost many times the line's area. A joint needs only its wedge.
  vec2 margin = min(strokePixel(strokeEnds.xy, along, across), 32.0 * strokeRadius);
  float back = length(strokeNeighbours.xy) > 0.0 ? 0.0 : strokeRadius;
  float front = neighbours.z > 0.0 ? (strokeRadius + margin.y) * abs(neighbours.w) / length(next) : strokeRadius;
  vec2 corner = vec2(mix(-back - margin.x, size + front + margin.x, strokeSide.x), strokeSide.y * (strokeRadius + margin.y));
  if (drawn <= 0.0) corner = vec2(0.0);

  vStrokePiece = vec3(corner, size);
  vStrokeNeighbours = neighbours;
  vec3 local = vec3(strokeEnds.xy + along * corner.x + across * corner.y, 0.0);
  vec4 clip = projectionMatrix * modelViewMatrix * vec4(local, 1.0);
  vStrokeScreen = vec3((clip.xy + clip.w) * 0.5 * strokeViewport.zw, clip.w);
  return local;
}
`

const FRAGMENT = /* glsl */ `
// Whether the piece that leaves a joint by 'leg' is nearer to a point, given from that joint, than this piece is.
bool strokeYields(vec2 point, vec2 leg, bool pastJoint, float own, float slack) {
  float size = length(leg);
  float along = dot(point, leg) / max(size, 1e-30);
  float other = length(point - leg * min(along / max(size, 1e-30), 1.0));
  return along > slack && (pastJoint || other < own - slack);
}

// Rasterisers round each quad's corners, so two quads disagree a little on where a pixel is, which would crack their
// joint. The screen position is off by the same amount, and should be the middle of a pixel.
vec2 strokePoint() {
  vec2 screen = vStrokeScreen.xy / vStrokeScreen.z;
  vec2 error = (fract(screen) - 0.5) * sign(vec2(dFdx(screen.x), dFdy(screen.y)));
  return vStrokePiece.xy - dFdx(vStrokePiece.xy) * error.x - dFdy(vStrokePiece.xy) * error.y;
}

float strokeCoverage() {
  vec2 point = strokePoint();
  float size = vStrokePiece.z;
  vec2 offset = point - vec2(clamp(point.x, 0.0, size), 0.0);
  float away = length(offset);
  vec2 outwards = away > 0.0 ? offset / away : vec2(0.0, 1.0);
  float pixel = max(length(vec2(dot(outwards, dFdx(vStrokePiece.xy)), dot(outwards, dFdy(vStrokePiece.xy)))), 1e-30);
  float coverage = saturate((strokeRadius - away) / pixel + 0.5) - saturate((-strokeRadius - away) / pixel + 0.5);

  // Each pixel of a joint is drawn once, by the nearest piece, or translucent lines would show beads.
  // The outside of a bend, where both are as near, goes to the earlier one.
  float slack = pixel * 0.004;
  bool earlier = (point.x < -slack && length(vStrokeNeighbours.xy) > 0.0) || strokeYields(point, -vStrokeNeighbours.xy, false, away, slack);
  bool later = strokeYields(point - vec2(size, 0.0), vStrokeNeighbours.zw, point.x > size, away, slack);
  return earlier || later ? 0.0 : coverage;
}
`

/** Draws a StrokeGeometry on WebGLRenderer, with round caps and joins. */
export class StrokeMaterial extends MeshBasicMaterial {
  readonly #uniforms: StrokeUniforms

  constructor(uniforms = strokeUniforms()) {
    super(strokeMaterialParameters())
    this.#uniforms = uniforms
  }

  override onBeforeRender(renderer: WebGLRenderer): void {
    renderer.getCurrentViewport(this.#uniforms.strokeViewport.value)
  }

  override onBeforeCompile(shader: WebGLProgramParametersWithUniforms): void {
    Object.assign(shader.uniforms, this.#uniforms)
    shader.vertexShader = shader.vertexShader
      .replace(SHADER_PLACES.main, `${VARYINGS}${VERTEX}\n$&`)
      .replace(SHADER_PLACES.vertexPosition, '$&\ntransformed = strokeCorner();')
    shader.fragmentShader = shader.fragmentShader
      .replace(SHADER_PLACES.main, `${VARYINGS}${FRAGMENT}\n$&`)
      .replace(SHADER_PLACES.alphaTest, 'diffuseColor.a *= strokeCoverage();\nfloat strokeAlpha = diffuseColor.a;\n$&')
      .replace(SHADER_PLACES.endOfMain, `if (strokeAlpha < ${LEAST_ALPHA}) discard;\n}`)
  }
}
