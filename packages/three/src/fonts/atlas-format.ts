import type { BMFont, BMFontChar } from '@letterfield/core'

/** RGBA pixels with straight alpha, top row first. */
export interface PagePixels {
  readonly data: Uint8Array | Uint8ClampedArray
  readonly width: number
  readonly height: number
}

/** How an atlas page encodes its glyphs. */
export interface AtlasFormat {
  readonly type: 'bitmap' | 'sdf' | 'msdf' | 'mtsdf'
  /** Where the shape is: in alpha, or in the median of red, green and blue. */
  readonly channel: 'alpha' | 'rgb'
  /** Glyphs are dark inside. */
  readonly negate: boolean
  /** The pixels between a field's values 0 and 1. */
  readonly distanceRange: number
  /** The value at a glyph's edge, after `negate`. */
  readonly edge: number
  /** Each glyph lies in the one channel that its `chnl` names. */
  readonly packed?: boolean
}

type Reader = (pixel: number) => number

/** The range of a field that cannot be measured. It is the default of most generators. */
export const USUAL_RANGE = 4
/** A page is judged by this many of the pixels around its glyphs. */
const SAMPLES = 1 << 15
/** A prime larger than any page's height, so that its multiples visit every row once. */
const ROW_STEP = 104_729

export function median(a: number, b: number, c: number): number {
  return Math.max(Math.min(a, b), Math.min(Math.max(a, b), c))
}

/** Pixels that differ from the next, in rows from all over the page. Its empty part, however large, says nothing. */
function busyPixels({ data, width, height }: PagePixels): number[] {
  const pixels: number[] = []
  for (let row = 1; row < height && pixels.length < SAMPLES; row++) {
    const start = ((row * ROW_STEP) % (height - 1)) * width
    for (let pixel = start; pixel < start + width - 1; pixel++) {
      const i = pixel * 4
      const colorChange = (data[i] ^ data[i + 4]) | (data[i + 1] ^ data[i + 5]) | (data[i + 2] ^ data[i + 6])
      if (colorChange || data[i + 3] !== data[i + 7]) pixels.push(pixel)
    }
  }
  return pixels
}

/**
 * How much a channel looks like a distance field, by its squares of four pixels. `soft` is the share of those on an
 * edge that are nowhere saturated: under 0.3 for anti-aliasing, and over 0.6 from a range of 2. `even` is the share
 * of the unsaturated ones that have the usual slope: under 0.35 for a blur, and over 0.45 for a field.
 */
function measureField(pixels: number[], width: number, read: Reader): Record<'soft' | 'even' | 'range', number> {
  const slopes: number[] = []
  let edges = 0
  let softEdges = 0
  for (const pixel of pixels) {
    const [a, b, c, d] = [read(pixel), read(pixel + 1), read(pixel + width), read(pixel + width + 1)]
    const [least, most] = [Math.min(a, b, c, d), Math.max(a, b, c, d)]
    const onEdge = Number(least < 128 && most >= 128)
    edges += onEdge
    if (least < 3 || most > 252) continue
    softEdges += onEdge
    slopes.push(Math.hypot(b + d - a - c, c + d - a - b) / 2)
  }
  // Ridges only ever lower the slope, so the usual one lies above the median.
  const usual = Float32Array.from(slopes).sort()[Math.floor(slopes.length * 0.7)]
  const even = slopes.filter((slope) => Math.abs(slope - usual) < usual * 0.07 + 0.5).length / slopes.length
  return { soft: softEdges / edges, even, range: usual > 0 ? 255 / usual : USUAL_RANGE }
}

/** The corners of a field's rectangles are nearly always outside the glyphs. So is most of any page. */
function isDarkInside(page: PagePixels, read: Reader, clearCounts: boolean, chars: readonly BMFontChar[]): boolean {
  const { data, width, height } = page
  const outside: number[] = []
  for (const char of chars) {
    const [across, down] = char.rotated ? [char.height, char.width] : [char.width, char.height]
    if (char.page !== 0 || across < 3 || down < 3) continue
    for (const y of [Math.ceil(char.y), Math.floor(char.y + down) - 1]) {
      outside.push(y * width + Math.ceil(char.x), y * width + Math.floor(char.x + across) - 1)
    }
  }
  // A few glyphs, such as a rule and a block, can fill their corners.
  if (outside.length < 32) {
    outside.length = 0
    for (let i = 0; i < 4096; i++) {
      const pixel = (i * ROW_STEP) % (width * height)
      // Some tools leave the page clear around opaque cells.
      if (clearCounts || data[pixel * 4 + 3] > 0) outside.push(pixel)
    }
  }
  return outside.filter((pixel) => read(pixel) >= 128).length > outside.length * 0.55
}

/**
 * Finds the format of a font's first page. What the caller or the descriptor declares is believed, and the pixels tell
 * the rest.
 */
export function detectAtlasFormat(
  page: PagePixels,
  font?: Pick<BMFont, 'chars' | 'distanceField'>,
  knownType?: AtlasFormat['type'],
): AtlasFormat {
  const { data, width } = page
  const alpha: Reader = (pixel) => data[pixel * 4 + 3]
  const rgb: Reader = (pixel) => median(data[pixel * 4], data[pixel * 4 + 1], data[pixel * 4 + 2])
  const pixels = busyPixels(page)
  const often = (test: (pixel: number) => boolean, share = 0.02): boolean =>
    pixels.filter(test).length > pixels.length * share
  const softAlpha = often((pixel) => alpha(pixel) % 255 > 0, 0.1)
  // An MSDF's edges take all hues, where a picture's ink mostly has one.
  const coloured = [1, -1].every((sign) => often((pixel) => (data[pixel * 4] - data[pixel * 4 + 1]) * sign > 16, 0.005))
  const field = measureField(pixels, width, softAlpha ? alpha : rgb)

  const declared = font?.distanceField
  let type = knownType ?? (declared?.fieldType === 'psdf' ? 'sdf' : declared?.fieldType) ?? 'bitmap'
  if (!knownType && !declared && field.soft > 0.5) {
    // Opaque colour with soft edges is hardly ever a picture, so thin strokes that leave no even slope may pass.
    if (coloured && !softAlpha) type = 'msdf'
    else if (field.even > 0.4) {
      type = coloured && !often((pixel) => Math.abs(rgb(pixel) - alpha(pixel)) > 64, 0.1) ? 'mtsdf' : 'sdf'
    }
  }

  const isPicture = type === 'bitmap'
  const inAlpha = isPicture ? pixels.length === 0 || often((pixel) => alpha(pixel) < 255) : type === 'sdf' && softAlpha
  const distanceRange = isPicture ? 1 : (declared?.distanceRange ?? field.range)
  // A picture's rectangles are tight, so their corners are often ink.
  const chars = (!isPicture && font?.chars) || []
  return {
    type,
    channel: inAlpha ? 'alpha' : 'rgb',
    negate: !(inAlpha && isPicture) && isDarkInside(page, inAlpha ? alpha : rgb, softAlpha, chars),
    distanceRange,
    edge: 0.5 - (declared?.distanceRangeMiddle ?? 0) / distanceRange,
  }
}
