import { SRGBColorSpace, type WebGLProgramParametersWithUniforms } from 'three'
import {
  describeProgram,
  legacyKeywords,
  SHADER_PLACES,
  SRGB_FUNCTIONS,
  upgradeToGLSL3,
} from '../../three-internals.ts'
import type { TextResources } from '../gpu/text-resources.ts'
import { PAINT_FRAGMENT_GLSL } from './paint-fragment.glsl.ts'
import { PLACE_VERTEX_GLSL } from './place-vertex.glsl.ts'
import { LEAST_ALPHA } from '../../fonts/sampling.ts'

const MAIN = /void\s+main\s*\(\s*(?:void)?\s*\)/g
const OUTPUT = /\bout\s+(?:\w+p\s+)?vec4\s+(\w+)\s*;/

/** What a raw shader may not have declared. */
const VERTEX_INPUTS = [
  ['uniform mat4', 'modelViewMatrix'],
  ['uniform mat4', 'projectionMatrix'],
  ['attribute vec3', 'position'],
]

const PRECISION = 'precision highp float;\nprecision highp int;\n'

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

function extendVertexShader(shader: WebGLProgramParametersWithUniforms): string {
  const { vertexShader } = shader
  const isDeclared = (name: string): boolean => new RegExp(`\\s${name}\\s*[;,]`).test(vertexShader)
  const lacking = describeProgram(shader).isRaw ? VERTEX_INPUTS.filter(([, name]) => !isDeclared(name)) : []
  const inputs = lacking.map(([type, name]) => `${type} ${name};`).join('\n')
  return vertexShader.replace(MAIN, inputs + PLACE_VERTEX_GLSL + VERTEX_PROLOGUE) + VERTEX_MAIN
}

/** Paints three's materials before they are lit, and any other shader after its `main`. */
function extendFragmentShader(shader: WebGLProgramParametersWithUniforms, shadow: boolean): string {
  const { fragmentShader } = shader
  if (SHADER_PLACES.diffuseColor.test(fragmentShader)) {
    return fragmentShader.replace(SHADER_PLACES.diffuseColor, `$&\n${paint('diffuseColor', shadow)}`)
  }
  const output = OUTPUT.exec(fragmentShader)?.[1] ?? 'gl_FragColor'
  let painting = paint(output, shadow)
  // By then the shader's colour is encoded for the canvas, while the text's own colours are linear.
  const { isRaw, colorSpace } = describeProgram(shader)
  if (colorSpace === SRGBColorSpace && !isRaw && !shadow) {
    const { decode, encode } = SRGB_FUNCTIONS
    painting = `${output} = ${decode}(max(${output}, 0.0));\n${painting}\n${output} = ${encode}(${output});`
  }
  return `${fragmentShader.replace(MAIN, 'void letterfieldMain()')}\nvoid main() {\nletterfieldMain();\n${painting}\n}`
}

type Sources = Record<'vertexShader' | 'fragmentShader', string>

/** Each text has a material of its own, and most have the same shader as the one before. */
let last: (Sources & { variant: string; result: Sources }) | undefined

/** Makes any mesh material's GLSL draw glyphs. A shadow has no soft edge, so it keeps what is at least half covered. */
export function extendShader(
  shader: WebGLProgramParametersWithUniforms,
  resources: TextResources,
  shadow: boolean,
): void {
  // A ShaderMaterial's `uniforms` are the user's own object.
  shader.uniforms = { ...shader.uniforms, ...resources.uniforms }
  const upgrade = upgradeToGLSL3(shader)
  const { isRaw, colorSpace } = describeProgram(shader)
  const { vertexShader, fragmentShader } = shader
  const variant = [shadow, upgrade, isRaw, colorSpace].join()
  if (last?.variant !== variant || last.vertexShader !== vertexShader || last.fragmentShader !== fragmentShader) {
    const [oldNames, oldOutput] = upgrade ? [OLD_NAMES, OLD_OUTPUT] : ['', '']
    const result = {
      vertexShader: legacyKeywords('vertex') + PRECISION + oldNames + extendVertexShader(shader),
      fragmentShader:
        legacyKeywords('fragment') +
        PRECISION +
        oldNames +
        oldOutput +
        PAINT_FRAGMENT_GLSL +
        extendFragmentShader(shader, shadow),
    }
    last = { variant, vertexShader, fragmentShader, result }
  }
  Object.assign(shader, last.result)
}
