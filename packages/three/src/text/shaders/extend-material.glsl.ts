import { SRGBColorSpace, type WebGLProgramParametersWithUniforms } from 'three'
import { HARD_EDGE, LEAST_ALPHA } from '../../fonts/sampling.ts'
import {
  describeProgram,
  legacyKeywords,
  LOGARITHMIC_DEPTH,
  SHADER_PLACES,
  SRGB_FUNCTIONS,
  TESTS_ALPHA,
  upgradeToGLSL3,
  useHighPrecision,
} from '../../three-internals.ts'
import { FRAGMENT_FLAG } from '../gpu/record-layout.ts'
import type { TextResources } from '../gpu/text-resources.ts'
import { ON_TOP_SCALE } from './depth-order.ts'
import { defineFeatures } from './features.ts'
import { PAINT_FRAGMENT_GLSL } from './paint-fragment.glsl.ts'
import { PLACE_VERTEX_GLSL, VERTEX_OUTPUTS_GLSL } from './place-vertex.glsl.ts'
import { declares, REDIRECTED_ATTRIBUTES, redirectAttributes, withoutComments } from './redirect-attributes.ts'

/** A `silhouette` keeps the material's own output wherever a glyph is at least half there, as a shadow map needs. */
type Drawing = 'painted' | 'silhouette'

const MAIN = /void\s+main\s*\(\s*(?:void)?\s*\)/g
/** The first output, which is the colour. */
const OUTPUT = /(?<!location\s*=\s*[1-9]\s*\)\s*)\bout\s+(?:\w+p\s+)?vec4\s+(\w+)\s*;/
const POSITION_DECLARATION = /\b(attribute|in)\s+(?:\w+p\s+)?(vec3\s[\w\s,]*\bposition\b[\w\s,]*;)/

/** Addresses count past what a `mediump` float holds, whatever precision the material has chosen. */
const PRECISION = 'precision highp float;\nprecision highp int;\n'

/** What lets a raw shader in GLSL 1, which has no texelFetch, compile as GLSL 3. */
const OLD_NAMES = '#define texture2D texture\n'
const OLD_OUTPUT = 'out vec4 letterfieldColor;\n#define gl_FragColor letterfieldColor\n'

const FRAGMENT_STATE = /* glsl */ `
// The fragment's alpha, and what the material's own must yet be multiplied by to give that.
float letterfieldAlpha = 1.0;
float letterfieldFade = 1.0;

// Returns the text's colour, given the material's.
vec3 lfPaintOver(vec4 own) {
  vec4 painted = lfPaint(own.rgb, own.a);
  letterfieldAlpha = painted.a;
  letterfieldFade = painted.a / max(own.a, 1e-6);
  return painted.rgb;
}
`

/** What `lfBringToTop` does, for a logarithmic depth buffer, whose values fragments work out for themselves. */
const LOGARITHMIC_DEPTH_ON_TOP = /* glsl */ `
#if LF_PLACEMENT && (${LOGARITHMIC_DEPTH.isUsed})
gl_FragDepth *= lfChoose(all(bvec2(lfFragmentHas(${FRAGMENT_FLAG.onTop}), ${LOGARITHMIC_DEPTH.isPerspective})), ${ON_TOP_SCALE}, 1.0);
#endif
`

/** What a raw shader has not declared, of all that placing a vertex reads. */
function lackingInputs(source: string): string {
  const uniforms = ['modelViewMatrix', 'projectionMatrix'].filter((name) => !declares(source, 'uniform', name))
  const position = declares(source, 'input', 'position') ? '' : 'attribute vec3 position;\n'
  return position + uniforms.map((name) => `uniform mat4 ${name};\n`).join('')
}

/** The material's `main` runs after the vertex is placed. */
function extendVertexShader(shader: WebGLProgramParametersWithUniforms, drawing: Drawing): string {
  const { isRaw } = describeProgram(shader)
  const source = withoutComments(shader.vertexShader)
  const attributes = REDIRECTED_ATTRIBUTES.filter((name) => !isRaw || declares(source, 'input', name))
  const own = source.replace(MAIN, 'void letterfieldMain()').replace(POSITION_DECLARATION, '$1 highp $2')
  return [
    VERTEX_OUTPUTS_GLSL,
    redirectAttributes(own, attributes),
    PRECISION,
    isRaw ? lackingInputs(source) : '',
    PLACE_VERTEX_GLSL,
    'void main() {\nlfPlaceVertex(position);\nletterfieldMain();',
    drawing === 'painted' ? '#if LF_PLACEMENT\ngl_Position = lfBringToTop(gl_Position);\n#endif' : '',
    '}',
  ].join('\n')
}

/**
 * Colours one of three's materials before it is lit. The alpha goes on as late as it can, because a material that
 * extends three's may replace its colour and alpha on the way.
 */
function paintBeforeLighting(source: string, output: string, drawing: Drawing): { body: string; ending: string } {
  const paint = `${drawing === 'painted' ? 'diffuseColor.rgb = ' : ''}lfPaintOver(diffuseColor);`
  const fadeEarly = `\n#if ${TESTS_ALPHA}\ndiffuseColor.a *= letterfieldFade;\nletterfieldFade = 1.0;\n#endif\n`
  const body = source
    .replace(SHADER_PLACES.diffuseColor, `$&\n${paint}`)
    .replace(SHADER_PLACES.alphaTest, `${fadeEarly}$&`)
  if (drawing === 'silhouette') return { body, ending: '' }

  const aroundMap = `vec3 letterfieldUnmapped = diffuseColor.rgb;
$&
diffuseColor.rgb = lfChoose(letterfieldHasOwnColors, letterfieldUnmapped, diffuseColor.rgb);`
  const mapped = body.replace(SHADER_PLACES.map, aroundMap)
  const fade = `${output}.a *= letterfieldFade;\n`
  if (!body.includes(SHADER_PLACES.premultiply)) return { body: mapped, ending: fade }
  return { body: mapped.replace(SHADER_PLACES.premultiply, `${fade}$&`), ending: '' }
}

/** Colours any other shader after its `main`. */
function paintAfterMain(shader: WebGLProgramParametersWithUniforms, output: string, drawing: Drawing): string {
  if (drawing === 'silhouette') return 'lfPaintOver(vec4(1.0));'
  const paint = `${output}.rgb = lfPaintOver(${output});\n${output}.a = letterfieldAlpha;`
  const { isRaw, colorSpace } = describeProgram(shader)
  if (colorSpace !== SRGBColorSpace || isRaw) return paint
  // By then the shader's colour is encoded for the canvas, while the text's own colours are linear.
  const { decode, encode } = SRGB_FUNCTIONS
  return `${output} = ${decode}(max(${output}, 0.0));\n${paint}\n${output} = ${encode}(${output});`
}

/** The `discard` comes last, since derivatives after it are undefined. */
function extendFragmentShader(shader: WebGLProgramParametersWithUniforms, drawing: Drawing): string {
  const depthOnTop = drawing === 'painted' ? LOGARITHMIC_DEPTH_ON_TOP : ''
  const source = shader.fragmentShader
    .replace(MAIN, 'void letterfieldMain()')
    .replace(LOGARITHMIC_DEPTH.place, `$&${depthOnTop}`)
  const output = OUTPUT.exec(withoutComments(source))?.[1] ?? 'gl_FragColor'
  const { body, ending } = SHADER_PLACES.diffuseColor.test(source)
    ? paintBeforeLighting(source, output, drawing)
    : { body: source, ending: paintAfterMain(shader, output, drawing) }
  const isOutside = drawing === 'silhouette' ? ` || letterfieldCoverage < ${HARD_EDGE}` : ''
  const discard = `if (letterfieldAlpha < ${LEAST_ALPHA}${isOutside}) discard;`
  return [PAINT_FRAGMENT_GLSL, FRAGMENT_STATE, body, 'void main() {\nletterfieldMain();', ending, discard, '}'].join(
    '\n',
  )
}

type Sources = Record<'vertexShader' | 'fragmentShader', string>

/** Each text has a material of its own, and most have the same shader as the one before. */
let last: (Sources & { variant: string; result: Sources }) | undefined

/** Makes any mesh material's GLSL draw glyphs. */
export function extendShader(
  shader: WebGLProgramParametersWithUniforms,
  resources: TextResources,
  drawing: Drawing,
  features: number,
): void {
  // A ShaderMaterial's `uniforms` are the user's own object.
  shader.uniforms = { ...shader.uniforms, ...resources.uniforms }
  useHighPrecision(shader)
  const upgrade = upgradeToGLSL3(shader)
  const { isRaw, colorSpace } = describeProgram(shader)
  const { vertexShader, fragmentShader } = shader
  const variant = [drawing, features, upgrade, isRaw, colorSpace].join()
  if (last?.variant !== variant || last.vertexShader !== vertexShader || last.fragmentShader !== fragmentShader) {
    const [oldNames, oldOutput] = upgrade ? [OLD_NAMES, OLD_OUTPUT] : ['', '']
    const header = PRECISION + defineFeatures(features) + oldNames
    const result = {
      vertexShader: legacyKeywords('vertex') + header + extendVertexShader(shader, drawing),
      fragmentShader: legacyKeywords('fragment') + header + oldOutput + extendFragmentShader(shader, drawing),
    }
    last = { variant, vertexShader, fragmentShader, result }
  }
  Object.assign(shader, last.result)
}
