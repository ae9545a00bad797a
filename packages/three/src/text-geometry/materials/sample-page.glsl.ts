import { LEAST_ALPHA, MOST_SAMPLES, TEXELS_PER_SAMPLE } from '../../fonts/sampling.ts'

// sample-page.tsl.ts is the twin of this file. The uniforms are those of AtlasUniforms.

/** The varying is the UV, the page and the channel. */
export const GLYPH_VERTEX_GLSL = /* glsl */ `
attribute float page, channel;
varying vec4 vGlyph;
void main() {
  vGlyph = vec4(uv, page, channel);`

/**
 * `glyphSample` is the premultiplied colour at one point, where a field ramps over `footprint` texels. `glyphColor`
 * samples the pixel on a grid as fine as the page, so that small text keeps its weight.
 */
export const GLYPH_FRAGMENT_GLSL = /* glsl */ `
#ifdef GLYPH_PAGES
uniform highp sampler2DArray glyphAtlas;
#define glyphPlace(at) vec3(at, round(vGlyph.z))
#else
uniform sampler2D glyphAtlas;
#define glyphPlace(at) at
#endif
uniform vec4 glyphFormat, glyphPage;
varying vec4 vGlyph;

vec4 glyphSample(vec2 at, vec4 mask, float footprint) {
  vec4 texel = textureLod(glyphAtlas, glyphPlace(at), 0.0);
  float masked = dot(mask, mask), range = glyphFormat.x;
  float median = max(min(texel.r, texel.g), min(max(texel.r, texel.g), texel.b));
  float value = abs(glyphFormat.z - mix(mix(median, texel.a, glyphFormat.w), dot(texel, mask), masked));
  if (range > 0.0) return vec4(saturate((value - glyphFormat.y) * range / min(footprint, range) + 0.5));
  return vec4(mix(vec3(1.0), texel.rgb, glyphFormat.w * (1.0 - masked)), 1.0) * value;
}

vec4 glyphColor() {
  vec2 dx = dFdx(vGlyph.xy), dy = dFdy(vGlyph.xy);
  vec2 sides = max(vec2(length(dx * glyphPage.xy), length(dy * glyphPage.xy)), 1e-9);
  vec2 counts = clamp(ceil(sides / min(min(sides.x, sides.y), ${TEXELS_PER_SAMPLE}) - 0.25), 1.0, ${MOST_SAMPLES}.0);
  vec4 mask = vec4(equal(vec4(round(vGlyph.w) * glyphPage.z), vec4(4, 2, 1, 8))), sum = vec4(0.0);
  for (float i = 0.0; i < counts.x * counts.y; i++) {
    float row = floor((i + 0.5) / counts.x);
    vec2 shift = (vec2(i - row * counts.x, row) + 0.5) / counts - 0.5;
    sum += glyphSample(vGlyph.xy + dx * shift.x + dy * shift.y, mask, length(sides / counts) * 0.7071);
  }
  vec4 color = vec4(sum.rgb / max(sum.a, 1e-6), sum.a * glyphPage.w / (counts.x * counts.y));
  return glyphPage.z > 0.0 ? sRGBTransferEOTF(color) : color;
}

void main() {
  vec4 glyph = glyphColor();`

/** Takes the place of three's own use of `map`. */
export const GLYPH_MAP_GLSL = /* glsl */ `diffuseColor *= glyph;
  float glyphAlpha = diffuseColor.a;`

/** Ends `main`, since derivatives after a `discard` are undefined. */
export const GLYPH_DISCARD_GLSL = /* glsl */ `if (glyphAlpha < ${LEAST_ALPHA}) discard;
}`
