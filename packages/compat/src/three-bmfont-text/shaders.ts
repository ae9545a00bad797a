import {
  Color,
  ColorManagement,
  type ColorRepresentation,
  GLSL3,
  type IUniform,
  type ShaderMaterialParameters,
  SRGBColorSpace,
  Texture,
} from 'three'

/** Options of the shader factories. Other material parameters pass through, and `transparent` is not set for you. */
export interface ShaderOptions extends Omit<ShaderMaterialParameters, 'precision'> {
  /** The font's page. Default: an empty texture. */
  map?: Texture | null
  /** Default white. */
  color?: ColorRepresentation
  /** Default 1. */
  opacity?: number
  /** Fragments with less alpha are discarded. Default 0.0001. */
  alphaTest?: number
  /** Default `'highp'`. */
  precision?: 'highp' | 'mediump' | 'lowp'
}

/** Options of `createMSDFShader`. */
export interface MSDFShaderOptions extends ShaderOptions {
  /** Glyphs are dark inside. Default true. */
  negate?: boolean
}

/** Options of `createMultipageShader`. */
export interface MultipageShaderOptions extends Omit<ShaderOptions, 'map'> {
  /** The font's pages, which become the uniforms `texture0`, `texture1` and so on. Default: none. */
  textures?: Texture | readonly Texture[]
}

/** What tells one factory's shader from another's. */
interface Shading {
  readonly samplers: Record<string, Texture>
  /** GLSL that sets `glyph` to a colour and a coverage. */
  readonly body: string
  readonly paged?: boolean
}

// Derivatives need GLSL 3 on WebGL 2. These keep the GLSL 1 of a shader that the user passes in valid.
const VERTEX_KEYWORDS = '#define attribute in\n#define varying out\n#define texture2D texture\n'
const FRAGMENT_KEYWORDS = `#define varying in
#define texture2D texture
#define gl_FragColor fragmentColor
out highp vec4 fragmentColor;
`
/** It is part of GLSL 3, where asking for it after the output's declaration is an error. */
const DERIVATIVES_EXTENSION = /#extension\s+GL_OES_standard_derivatives.*/g

const vertexShader = (paged: boolean): string => /* glsl */ `
uniform mat4 modelViewMatrix, projectionMatrix;
attribute vec4 position;
attribute vec2 uv;
varying vec2 vUv;
${paged ? 'attribute float page;\nvarying float vPage;' : ''}
void main() {
  gl_Position = projectionMatrix * (modelViewMatrix * position);
  vUv = uv;
  ${paged ? 'vPage = page;' : ''}
}`

/** A raw shader's output is not converted, while today's three makes colours and sRGB textures linear. */
const encoded = (color: string, isLinear: boolean): string => (isLinear ? `toSRGB(${color})` : color)

const texel = (name: string, { colorSpace }: Texture): string =>
  encoded(`texture2D(${name}, vUv)`, colorSpace === SRGBColorSpace)

function shaderParameters(
  options: ShaderOptions,
  { samplers, body, paged = false }: Shading,
): ShaderMaterialParameters {
  const { map: _map, color = 0xffffff, opacity = 1, alphaTest = 0.0001, precision = 'highp', ...rest } = options
  const names = Object.keys(samplers)
  const uniforms: Record<string, IUniform> = { color: { value: new Color(color) }, opacity: { value: opacity } }
  for (const name of names) uniforms[name] = { value: samplers[name] }

  const fragmentShader = /* glsl */ `
precision ${precision} float;
uniform vec3 color;
uniform float opacity;
${names.map((name) => `uniform sampler2D ${name};`).join('\n')}
varying vec2 vUv;
${paged ? 'varying float vPage;' : ''}
vec4 toSRGB(vec4 linear) {
  vec3 curve = 1.055 * pow(linear.rgb, vec3(1.0 / 2.4)) - 0.055;
  return vec4(mix(curve, linear.rgb * 12.92, step(linear.rgb, vec3(0.0031308))), linear.a);
}
void main() {
  vec4 glyph = vec4(0.0);
  ${body}
  gl_FragColor = glyph * ${encoded('vec4(color, opacity)', ColorManagement.enabled)};
  ${alphaTest > 0 ? `if (gl_FragColor.a < ${Number(alphaTest).toExponential()}) discard;` : ''}
}`
  // A user who names GLSL 3 has written it, and declares the output too.
  const asGLSL3 = (own: string | undefined, stock: string, keywords: string): string =>
    own && rest.glslVersion === GLSL3 ? own : keywords + (own ?? stock).replace(DERIVATIVES_EXTENSION, '')
  return {
    uniforms,
    ...rest,
    glslVersion: GLSL3,
    vertexShader: asGLSL3(rest.vertexShader, vertexShader(paged), VERTEX_KEYWORDS),
    fragmentShader: asGLSL3(rest.fragmentShader, fragmentShader, FRAGMENT_KEYWORDS),
  }
}

/** `RawShaderMaterial` parameters for a bitmap font. */
export function createBasicShader(options: ShaderOptions = {}): ShaderMaterialParameters {
  const map = options.map ?? new Texture()
  return shaderParameters(options, { samplers: { map }, body: `glyph = ${texel('map', map)};` })
}

/** `RawShaderMaterial` parameters for a distance field in the page's alpha. */
export function createSDFShader(options: ShaderOptions = {}): ShaderMaterialParameters {
  const body = /* glsl */ `float field = texture2D(map, vUv).a;
  float ramp = max(0.7071 * length(vec2(dFdx(field), dFdy(field))), 1e-4);
  glyph = vec4(1.0, 1.0, 1.0, smoothstep(-ramp, ramp, field - 0.5));`
  return shaderParameters(options, { samplers: { map: options.map ?? new Texture() }, body })
}

/** `RawShaderMaterial` parameters for a multi-channel distance field. */
export function createMSDFShader({ negate = true, ...options }: MSDFShaderOptions = {}): ShaderMaterialParameters {
  const map = options.map ?? new Texture()
  const body = /* glsl */ `vec3 field = ${texel('map', map)}.rgb - 0.5;
  float depth = ${negate ? '-' : ''}clamp(field.b, min(field.r, field.g), max(field.r, field.g));
  glyph = vec4(1.0, 1.0, 1.0, clamp(depth / max(fwidth(depth), 1e-4) + 0.5, 0.0, 1.0));`
  return shaderParameters(options, { samplers: { map }, body })
}

/** `RawShaderMaterial` parameters for a bitmap font of several pages. The geometry needs `multipage: true`. */
export function createMultipageShader({
  textures = [],
  ...options
}: MultipageShaderOptions = {}): ShaderMaterialParameters {
  const pages = [textures].flat()
  return shaderParameters(options, {
    samplers: Object.fromEntries(pages.map((page, i) => [`texture${i}`, page])),
    body: pages.map((page, i) => `if (abs(vPage - ${i}.0) < 0.5) glyph = ${texel(`texture${i}`, page)};`).join('\n  '),
    paged: true,
  })
}
