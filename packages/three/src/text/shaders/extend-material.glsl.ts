import { SRGBColorSpace, type WebGLProgramParametersWithUniforms } from 'three'
import { textResources } from '../gpu/text-resources.ts'
import { PAINT_FRAGMENT_GLSL } from './paint-fragment.glsl.ts'
import { PLACE_VERTEX_GLSL } from './place-vertex.glsl.ts'
import { LEAST_ALPHA } from '../../fonts/sampling.ts'

const MAIN = /void\s+main\s*\(\s*(?:void)?\s*\)/g
const DIFFUSE_COLOR = /vec4\s+diffuseColor\s*=[^;]+;/
const OUTPUT = /\bout\s+(?:\w+p\s+)?vec4\s+(\w+)\s*;/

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

/** What lets a raw shader in GLSL 1, which has no texelFetch, compile as GLSL 3. */
const OLD_NAMES = '#define texture2D texture\n'
const OLD_OUTPUT = 'out vec4 letterfieldColor;\n#define gl_FragColor letterfieldColor\n'

function placeGlyphs({ vertexShader, isRawShaderMaterial }: WebGLProgramParametersWithUniforms): string {
  const isDeclared = (name: string): boolean => new RegExp(`\\s${name}\\s*[;,]`).test(vertexShader)
  const lacking = isRawShaderMaterial ? VERTEX_INPUTS.filter(([, name]) => !isDeclared(name)) : []
  const inputs = lacking.map(([type, name]) => `${type} ${name};`).join('\n')
  return vertexShader.replace(MAIN, inputs + PLACE_VERTEX_GLSL + VERTEX_PROLOGUE) + VERTEX_MAIN
}

/** Paints three's materials before they are lit, and any other shader after its `main`. */
function paintGlyphs(shader: WebGLProgramParametersWithUniforms, shadow: boolean): string {
  const { fragmentShader } = shader
  if (DIFFUSE_COLOR.test(fragmentShader)) {
    return fragmentShader.replace(DIFFUSE_COLOR, `$&\n${paint('diffuseColor', shadow)}`)
  }
  const output = OUTPUT.exec(fragmentShader)?.[1] ?? 'gl_FragColor'
  let painting = paint(output, shadow)
  // By then the shader's colour is encoded for the canvas, while the text's own colours are linear.
  if (shader.outputColorSpace === SRGBColorSpace && !shader.isRawShaderMaterial && !shadow) {
    painting = `${output} = sRGBTransferEOTF(max(${output}, 0.0));\n${painting}\n${output} = sRGBTransferOETF(${output});`
  }
  return `${fragmentShader.replace(MAIN, 'void letterfieldMain()')}\nvoid main() {\nletterfieldMain();\n${painting}\n}`
}

type Sources = Record<'vertexShader' | 'fragmentShader', string>

/** Each text has a material of its own, and most have the same shader as the one before. */
let last: (Sources & { variant: string; result: Sources }) | undefined

/** Makes any mesh material's GLSL draw glyphs. A shadow has no soft edge, so it keeps what is at least half covered. */
export function injectText(shader: WebGLProgramParametersWithUniforms, shadow: boolean): void {
  // A ShaderMaterial's `uniforms` are the user's own object.
  shader.uniforms = { ...shader.uniforms, ...textResources().uniforms }
  const upgrade = shader.isRawShaderMaterial && !shader.glslVersion
  if (upgrade) shader.glslVersion = '300 es'
  const { vertexShader, fragmentShader } = shader
  const variant = [shadow, upgrade, shader.isRawShaderMaterial, shader.outputColorSpace].join()
  if (last?.variant !== variant || last.vertexShader !== vertexShader || last.fragmentShader !== fragmentShader) {
    const [oldNames, oldOutput] = upgrade ? [OLD_NAMES, OLD_OUTPUT] : ['', '']
    const result = {
      vertexShader: keywords('out') + oldNames + placeGlyphs(shader),
      fragmentShader: keywords('in') + oldNames + oldOutput + PAINT_FRAGMENT_GLSL + paintGlyphs(shader, shadow),
    }
    last = { variant, vertexShader, fragmentShader, result }
  }
  Object.assign(shader, last.result)
}
