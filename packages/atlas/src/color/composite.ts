// COLR's compositing modes, which are those of the W3C's Compositing and Blending.

/** Combines premultiplied RGBA at one index of a source and a backdrop, into `result`. */
export type Compositor = (source: Float32Array, backdrop: Float32Array, at: number, result: Float32Array) => void
/** The share of one side that stays, from the alpha of the other. */
type Factor = (otherAlpha: number) => number
/** Blends two RGB colours that are not premultiplied, into `result`. */
type Blend = (backdrop: Float32Array, source: Float32Array, result: Float32Array) => void

const none: Factor = () => 0
const all: Factor = () => 1
const inside: Factor = (alpha) => alpha
const outside: Factor = (alpha) => 1 - alpha

function porterDuff(ofSource: Factor, ofBackdrop: Factor): Compositor {
  return (source, backdrop, at, result) => {
    const sourceShare = ofSource(backdrop[at + 3])
    const backdropShare = ofBackdrop(source[at + 3])
    for (let c = 0; c < 4; c++) result[c] = Math.min(source[at + c] * sourceShare + backdrop[at + c] * backdropShare, 1)
  }
}

function blending(blend: Blend): Compositor {
  const [below, above] = [new Float32Array(3), new Float32Array(3)]
  return (source, backdrop, at, result) => {
    const sourceAlpha = source[at + 3]
    const backdropAlpha = backdrop[at + 3]
    const shared = sourceAlpha * backdropAlpha
    if (shared > 0) {
      for (let c = 0; c < 3; c++) {
        below[c] = Math.min(backdrop[at + c] / backdropAlpha, 1)
        above[c] = Math.min(source[at + c] / sourceAlpha, 1)
      }
      blend(below, above, result)
    }
    for (let c = 0; c < 3; c++) {
      const apart = source[at + c] * (1 - backdropAlpha) + backdrop[at + c] * (1 - sourceAlpha)
      result[c] = shared > 0 ? apart + result[c] * shared : apart
    }
    result[3] = sourceAlpha + backdropAlpha - shared
  }
}

function separable(blend: (backdrop: number, source: number) => number): Compositor {
  return blending((backdrop, source, result) => {
    for (let c = 0; c < 3; c++) result[c] = blend(backdrop[c], source[c])
  })
}

const screen = (b: number, s: number): number => b + s - b * s
const hardLight = (b: number, s: number): number => (s <= 0.5 ? 2 * b * s : screen(b, 2 * s - 1))
const colorDodge = (b: number, s: number): number => (b === 0 ? 0 : Math.min(b / (1 - s), 1))
const colorBurn = (b: number, s: number): number => 1 - colorDodge(1 - b, 1 - s)

function softLight(b: number, s: number): number {
  if (s <= 0.5) return b - (1 - 2 * s) * b * (1 - b)
  const lightened = b <= 0.25 ? ((16 * b - 12) * b + 4) * b : Math.sqrt(b)
  return b + (2 * s - 1) * (lightened - b)
}

const luminosityOf = (rgb: Float32Array): number => 0.3 * rgb[0] + 0.59 * rgb[1] + 0.11 * rgb[2]
const saturationOf = (rgb: Float32Array): number => Math.max(rgb[0], rgb[1], rgb[2]) - Math.min(rgb[0], rgb[1], rgb[2])

/** Takes the hue of one colour, the saturation of a second and the luminosity of a third. */
function combine(hue: Float32Array, saturation: Float32Array, luminosity: Float32Array, result: Float32Array): void {
  const stretch = saturationOf(hue) > 0 ? saturationOf(saturation) / saturationOf(hue) : 0
  const grey = luminosityOf(luminosity)
  for (let c = 0; c < 3; c++) result[c] = (hue[c] - luminosityOf(hue)) * stretch
  // A colour that would leave the range moves towards its grey.
  const down = -Math.min(result[0], result[1], result[2])
  const up = Math.max(result[0], result[1], result[2])
  const fit = Math.min(down > grey ? grey / down : 1, up > 1 - grey ? Math.max(1 - grey, 0) / (up || 1) : 1)
  for (let c = 0; c < 3; c++) result[c] = grey + result[c] * fit
}

/** In the order of COLR's numbers for them. */
const COMPOSITORS = Object.values({
  clear: porterDuff(none, none),
  source: porterDuff(all, none),
  destination: porterDuff(none, all),
  sourceOver: porterDuff(all, outside),
  destinationOver: porterDuff(outside, all),
  sourceIn: porterDuff(inside, none),
  destinationIn: porterDuff(none, inside),
  sourceOut: porterDuff(outside, none),
  destinationOut: porterDuff(none, outside),
  sourceAtop: porterDuff(inside, outside),
  destinationAtop: porterDuff(outside, inside),
  xor: porterDuff(outside, outside),
  plus: porterDuff(all, all),
  screen: separable(screen),
  overlay: separable((b, s) => hardLight(s, b)),
  darken: separable(Math.min),
  lighten: separable(Math.max),
  colorDodge: separable(colorDodge),
  colorBurn: separable(colorBurn),
  hardLight: separable(hardLight),
  softLight: separable(softLight),
  difference: separable((b, s) => Math.abs(b - s)),
  exclusion: separable((b, s) => b + s - 2 * b * s),
  multiply: separable((b, s) => b * s),
  hue: blending((b, s, result) => combine(s, b, b, result)),
  saturation: blending((b, s, result) => combine(b, s, b, result)),
  color: blending((b, s, result) => combine(s, s, b, result)),
  luminosity: blending((b, s, result) => combine(b, b, s, result)),
})

/** As the specification asks, an unknown mode clears. */
export function compositorOf(mode: number): Compositor {
  return COMPOSITORS[mode] ?? COMPOSITORS[0]
}
