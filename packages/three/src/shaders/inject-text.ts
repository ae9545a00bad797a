import type { WebGLProgramParametersWithUniforms } from 'three'
import { textResources } from '../gpu/text-resources.ts'
import { PAINT_FRAGMENT_GLSL } from './paint-fragment.glsl.ts'
import { PLACE_VERTEX_GLSL } from './place-vertex.glsl.ts'
import { LEAST_ALPHA } from './sampling.ts'

const MAIN = /void\s+main\s*\(\s*(?:void)?\s*\)/g
const DIFFUSE_COLOR = /vec4\s+diffuseColor\s*=[^;]+;/

/** What a raw shader may not have declared. */
const VERTEX_INPUTS = [
  ['uniform mat4', 'modelViewMatrix'],
  ['uniform mat4', 'projectionMatrix'],
  ['attribute vec3', 'position'],
]

/** The keywords that three defines for every shader but a raw one. */
const keywords = (varying: string): string => `
#ifndef varying
#define attribute in
#define varying ${varying}
#endif
precision highp float;
precision highp int;
`

/** The names stand for the glyph's values inside the material's own `main`, whichever chunks it is made of. */
const VERTEX_PROLOGUE = `
#define position letterfieldPosition
#define normal letterfieldNormal
#define uv letterfieldUv
void letterfieldMain()`

const VERTEX_MAIN = `
#undef position
void main() {
  lfPlaceVertex(position);
  letterfieldMain();
}`

const paint = (color: string, shadow: boolean): string =>
  `${color} = lfPaint(${color}.rgb, ${color}.a);
  if (${color}.a < ${LEAST_ALPHA}${shadow ? ' || letterfieldCoverage < 0.5' : ''}) discard;`

/** Makes any mesh material's GLSL draw glyphs. A shadow has no soft edge, so it keeps what is at least half covered. */
export function injectText(shader: WebGLProgramParametersWithUniforms, shadow: boolean): void {
  const { vertexShader, fragmentShader, isRawShaderMaterial } = shader
  // A ShaderMaterial's `uniforms` are the user's own object.
  shader.uniforms = { ...shader.uniforms, ...textResources().uniforms }
  // Raw shaders default to GLSL 1, which has no texelFetch. three's keywords for other shaders keep them valid in 3.
  const upgrade = isRawShaderMaterial && !shader.glslVersion
  if (upgrade) shader.glslVersion = '300 es'
  const inputs = VERTEX_INPUTS.filter(
    ([, name]) => isRawShaderMaterial && !new RegExp(`\\s${name}\\s*[;,]`).test(vertexShader),
  )
  const declared = inputs.map(([type, name]) => `${type} ${name};`).join('\n')
  const oldNames = upgrade ? '#define texture2D texture\n' : ''
  const oldOutput = upgrade ? 'out vec4 letterfieldColor;\n#define gl_FragColor letterfieldColor\n' : ''

  shader.vertexShader =
    keywords('out') +
    oldNames +
    vertexShader.replace(MAIN, declared + PLACE_VERTEX_GLSL + VERTEX_PROLOGUE) +
    VERTEX_MAIN

  const head = keywords('in') + oldNames + oldOutput + PAINT_FRAGMENT_GLSL
  if (DIFFUSE_COLOR.test(fragmentShader)) {
    shader.fragmentShader = head + fragmentShader.replace(DIFFUSE_COLOR, `$&\n${paint('diffuseColor', shadow)}`)
  } else {
    const output = /\bout\s+(?:\w+p\s+)?vec4\s+(\w+)\s*;/.exec(fragmentShader)?.[1] ?? 'gl_FragColor'
    const main = `\nvoid main() {\n  letterfieldMain();\n  ${paint(output, shadow)}\n}`
    shader.fragmentShader = head + fragmentShader.replace(MAIN, 'void letterfieldMain()') + main
  }
}
