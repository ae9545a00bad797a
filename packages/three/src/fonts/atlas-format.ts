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

/** Large pages are judged by this many pixels. */
const SAMPLES = 1 << 17
/** Anti-aliased edges look like a field with a range of about 1.5, and blurred ones have no constant slope. */
const LEAST_SDF_RANGE = 2.4
const LEAST_MSDF_RANGE = 1.4
const GREATEST_SLOPE_SPREAD = 0.3

export function median(a: number, b: number, c: number): number {
  return Math.max(Math.min(a, b), Math.min(Math.max(a, b), c))
}

function forEachSample({ width, height }: PagePixels, visit: (pixel: number) => void): void {
  const step = Math.ceil((width * height) / SAMPLES) | 1
  for (let y = 1; y < height - 1; y += step) for (let x = 1; x < width - 2; x++) visit(y * width + x)
}

/** The range that a field's slope at its edges implies, and how much that slope varies. */
function measureSlope(page: PagePixels, read: Reader): { range: number; spread: number } {
  const slopes: number[] = []
  const { width } = page
  forEachSample(page, (pixel) => {
    const [here, next] = [read(pixel), read(pixel + 1)]
    if (here < 128 === next < 128) return
    const nearer = Math.abs(here - 127.5) < Math.abs(next - 127.5) ? pixel : pixel + 1
    slopes.push(Math.hypot(next - here, (read(nearer + width) - read(nearer - width)) / 2))
  })
  if (slopes.length < 8) return { range: 1, spread: 1 }
  slopes.sort((a, b) => a - b)
  const at = (share: number): number => slopes[Math.floor(slopes.length * share)]
  return { range: 255 / at(0.5), spread: (at(0.75) - at(0.25)) / at(0.5) }
}

/** The corners of a glyph's rectangle are nearly always outside it. Without rectangles, so is most of the page. */
function isDarkInside(page: PagePixels, read: Reader, chars: readonly BMFontChar[]): boolean {
  let votes = 0
  for (const { x, y, width, height, rotated } of chars) {
    const [across, down] = rotated ? [height, width] : [width, height]
    if (across < 3 || down < 3) continue
    for (const row of [Math.ceil(y), Math.floor(y + down) - 1]) {
      for (const column of [Math.ceil(x), Math.floor(x + across) - 1]) {
        votes += read(row * page.width + column) >= 128 ? 1 : -1
      }
    }
  }
  // A few glyphs, such as a rule and a block, can fill their corners.
  if (chars.length >= 8) return votes > 0
  votes = 0
  forEachSample(page, (pixel) => {
    if (page.data[pixel * 4 + 3] > 0 || read(pixel) === 0) votes += read(pixel) >= 128 ? 1 : -1
  })
  return votes > 0
}

/** Finds the format of a font's first page. What the descriptor declares is believed, and the pixels tell the rest. */
export function detectAtlasFormat(
  page: PagePixels,
  font?: Pick<BMFont, 'chars' | 'distanceField'>,
  knownType?: AtlasFormat['type'],
): AtlasFormat {
  const { data } = page
  const alpha: Reader = (pixel) => data[pixel * 4 + 3]
  const rgb: Reader = (pixel) => median(data[pixel * 4], data[pixel * 4 + 1], data[pixel * 4 + 2])
  const seen = { inked: 0, partial: 0, clear: 0, coloured: 0, bright: 0, unlike: 0 }
  forEachSample(page, (pixel) => {
    const a = alpha(pixel)
    if (a === 0) return void seen.clear++
    const [r, g, b] = [data[pixel * 4], data[pixel * 4 + 1], data[pixel * 4 + 2]]
    seen.inked++
    if (a < 255) seen.partial++
    if (Math.max(r, g, b) - Math.min(r, g, b) > 16) seen.coloured++
    if (median(r, g, b) >= 128) seen.bright++
    if (Math.abs(median(r, g, b) - a) > 64) seen.unlike++
  })

  const often = (count: number): boolean => count > seen.inked * 0.02
  const declared = font?.distanceField
  const softAlpha = often(seen.partial)
  const coloured = often(seen.coloured)
  const rgbHasShape = often(seen.bright) && often(seen.inked - seen.bright)
  const alphaSlope = measureSlope(page, alpha)
  const rgbSlope = measureSlope(page, rgb)
  const isField = ({ range, spread }: typeof alphaSlope, least: number): boolean =>
    range >= least && spread <= GREATEST_SLOPE_SPREAD

  let type: AtlasFormat['type'] = 'bitmap'
  if (knownType) type = knownType
  else if (declared) type = declared.fieldType === 'psdf' ? 'sdf' : declared.fieldType
  else if (softAlpha && coloured) {
    const alike = seen.unlike < seen.inked * 0.1 && Math.abs(alphaSlope.range / rgbSlope.range - 1) < 0.25
    if (alike && isField(rgbSlope, LEAST_MSDF_RANGE)) type = 'mtsdf'
  } else if (softAlpha) type = isField(alphaSlope, LEAST_SDF_RANGE) ? 'sdf' : 'bitmap'
  else if (coloured) type = isField(rgbSlope, LEAST_MSDF_RANGE) ? 'msdf' : 'bitmap'
  else if (isField(rgbSlope, LEAST_SDF_RANGE)) type = 'sdf'

  const hasAlpha = seen.inked > 0 && (softAlpha || seen.clear > 0)
  const inAlpha = type === 'bitmap' ? hasAlpha : type === 'sdf' && hasAlpha && (softAlpha || !rgbHasShape)
  const distanceRange = declared?.distanceRange ?? (type === 'bitmap' ? 1 : (inAlpha ? alphaSlope : rgbSlope).range)
  const onFirstPage = font?.chars.filter((char) => char.page === 0) ?? []
  return {
    type,
    channel: inAlpha ? 'alpha' : 'rgb',
    negate: !(inAlpha && type === 'bitmap') && isDarkInside(page, inAlpha ? alpha : rgb, onFirstPage),
    distanceRange,
    edge: 0.5 - (declared?.distanceRangeMiddle ?? 0) / distanceRange,
  }
}
