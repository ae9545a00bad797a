import { ShaderChunk } from 'three'

const COUNTS = [
  'lineIndex',
  'lineLettersTotal',
  'lineLetterIndex',
  'lineWordsTotal',
  'lineWordIndex',
  'wordIndex',
  'letterIndex',
]

const forCounts = (line: (attribute: string, varying: string) => string): string =>
  COUNTS.map((name) => line(name, `v${name[0].toUpperCase()}${name.slice(1)}`)).join('\n')

/** Declares `name` as the coverage of the shape whose signed distance is `depth`, or of its outside. */
const cover = (name: string, depth: string, outside = false): string => /* glsl */ `
#ifdef IS_SMALL
float ${name} = ${outside ? '1.0 - ' : ''}smoothstep(-afwidth, afwidth, ${depth} - uThreshold);
#else
float ${name} = clamp(0.5 ${outside ? '-' : '+'} ${depth} / max(fwidth(${depth}), 1e-6), 0.0, 1.0);
#endif`

/** The shader chunks, less the `three_msdf_` of their names. Users' shaders rely on each name that they declare. */
export const CHUNKS = {
  attributes: `attribute vec2 layoutUv;\n${forCounts((name) => `attribute float ${name};`)}`,

  varyings: `varying vec2 vUv, vLayoutUv;
varying vec3 vViewPosition, vNormal;
${forCounts((_, name) => `varying float ${name};`)}`,

  vertex: `vec4 mvPosition = modelViewMatrix * vec4(position, 1.0);
gl_Position = projectionMatrix * mvPosition;
vViewPosition = -mvPosition.xyz;
vNormal = normal;
vUv = uv;
vLayoutUv = layoutUv;
${forCounts((attribute, varying) => `${varying} = ${attribute};`)}`,

  median: 'float median(float r, float g, float b) { return clamp(b, min(r, g), max(r, g)); }',

  common_uniforms: `uniform sampler2D uMap;
uniform vec3 uColor;
uniform float uOpacity, uThreshold, uAlphaTest;`,

  strokes_uniforms: `uniform vec3 uStrokeColor;
uniform float uStrokeOutsetWidth, uStrokeInsetWidth;`,

  common: `vec3 s = texture2D(uMap, vUv).rgb;
float sigDist = median(s.r, s.g, s.b) - 0.5, afwidth = 0.70710678;${cover('alpha', 'sigDist')}`,

  strokes: `#define THREE_MSDF_STROKES
float sigDistOutset = sigDist + 0.5 * uStrokeOutsetWidth, sigDistInset = sigDist - 0.5 * uStrokeInsetWidth;
${cover('outset', 'sigDistOutset')}${cover('inset', 'sigDistInset', true)}
float border = outset * inset;`,

  alpha_test: `#ifdef THREE_MSDF_STROKES
if (max(alpha, border) < uAlphaTest) discard;
#else
if (alpha < uAlphaTest) discard;
#endif`,

  common_output: 'vec4 filledFragColor = vec4(uColor, alpha * uOpacity);\ngl_FragColor = filledFragColor;',

  strokes_output: 'vec4 strokedFragColor = vec4(uStrokeColor, border * uOpacity);\ngl_FragColor = strokedFragColor;',
}

/** Lets shaders `#include <three_msdf_common>` and the rest. */
export function registerChunks(): void {
  for (const [name, source] of Object.entries(CHUNKS)) Object.assign(ShaderChunk, { [`three_msdf_${name}`]: source })
}
