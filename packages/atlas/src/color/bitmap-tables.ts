// The tables that hold glyphs as PNG files. Reading past the end of a damaged one throws a RangeError.
import { ByteReader, viewOf } from '../font-file/byte-reader.ts'
import { PaintFault } from './paint-graph.ts'

/** One glyph of one strike. Its lengths are the strike's pixels, y up. */
export interface StrikeGlyph {
  readonly pixelsPerEm: number
  /** A view of the table. */
  readonly png: Uint8Array
  readonly x: number
  readonly y: number
  /** Which corner of the image `x` and `y` place. The bottom left counts from that of the glyph's outline, if it has one. */
  readonly corner: 'topLeft' | 'bottomLeft'
}

/** Real fonts have about ten. */
const MOST_STRIKES = 64
/** The offsets of the fields of a CBLC `BitmapSize`. */
const STRIKE = { list: 0, subtableCount: 8, pixelsPerEm: 45, size: 48 }
const SMALL_METRICS = 5
const BIG_METRICS = 8
/** By CBDT's image format: the size of the metrics before the PNG. The last has them in its index. */
const METRICS_SIZES: Record<number, number | undefined> = { 17: SMALL_METRICS, 18: BIG_METRICS, 19: 0 }

/** The index of a glyph among `count` 16-bit ids that rise and lie `step` bytes apart, or -1. */
function findGlyph(view: DataView, start: number, step: number, count: number, glyph: number): number {
  let [low, high] = [0, count]
  while (low < high) {
    const middle = Math.floor((low + high) / 2)
    const found = view.getUint16(start + middle * step)
    if (found === glyph) return middle
    if (found < glyph) low = middle + 1
    else high = middle
  }
  return -1
}

/** Where a glyph's data is, from the start of its index subtable's. `body` is what follows the subtable's header. */
function offsetInIndex(view: DataView, format: number, body: number, glyph: number, first: number): number | undefined {
  const unlessEmpty = (start: number, end: number): number | undefined => (end > start ? start : undefined)
  const nth = glyph - first
  if (format === 1) return unlessEmpty(view.getUint32(body + 4 * nth), view.getUint32(body + 4 * nth + 4))
  if (format === 2) return nth * view.getUint32(body)
  if (format === 3) return unlessEmpty(view.getUint16(body + 2 * nth), view.getUint16(body + 2 * nth + 2))
  if (format === 4) {
    const index = findGlyph(view, body + 4, 4, view.getUint32(body), glyph)
    return index < 0 ? undefined : view.getUint16(body + 4 + 4 * index + 2)
  }
  if (format !== 5) throw new PaintFault(`its "CBLC" index has the unknown format ${format}`)
  const list = body + 4 + BIG_METRICS
  const index = findGlyph(view, list + 4, 2, view.getUint32(list), glyph)
  return index < 0 ? undefined : index * view.getUint32(body)
}

function readCbdtStrike(cblc: Uint8Array, cbdt: Uint8Array, strike: number, glyph: number): StrikeGlyph | undefined {
  const view = viewOf(cblc)
  const list = view.getUint32(strike + STRIKE.list)
  const ranges = new ByteReader(cblc, list)
  const count = Math.min(view.getUint32(strike + STRIKE.subtableCount), 2 ** 16)
  for (let i = 0; i < count; i++) {
    const [first, last, subtable] = [ranges.u16(), ranges.u16(), list + ranges.u32()]
    if (glyph < first || glyph > last) continue
    const header = new ByteReader(cblc, subtable)
    const [indexFormat, imageFormat, images] = [header.u16(), header.u16(), header.u32()]
    const offset = offsetInIndex(view, indexFormat, header.offset, glyph, first)
    if (offset === undefined) continue
    const metricsSize = METRICS_SIZES[imageFormat]
    if (metricsSize === undefined) throw new PaintFault(`its bitmap is no PNG, but in "CBDT" format ${imageFormat}`)

    const image = new ByteReader(cbdt, images + offset)
    // Both kinds of metrics begin with the height, the width and the two bearings.
    const metrics = viewOf(metricsSize > 0 ? image.take(metricsSize) : cblc.subarray(header.offset + 4))
    const png = image.take(image.u32())
    const pixelsPerEm = view.getUint8(strike + STRIKE.pixelsPerEm)
    return { pixelsPerEm, png, x: metrics.getInt8(2), y: metrics.getInt8(3), corner: 'topLeft' }
  }
  return undefined
}

/** A glyph in each strike that has it. */
export function readCbdtGlyph(cblc: Uint8Array, cbdt: Uint8Array, glyph: number): StrikeGlyph[] {
  const length = Math.min(viewOf(cblc).getUint32(4), MOST_STRIKES)
  const strikes = Array.from({ length }, (_, i) => 8 + i * STRIKE.size)
  return strikes.flatMap((strike) => readCbdtStrike(cblc, cbdt, strike, glyph) ?? [])
}

function readSbixStrike(sbix: Uint8Array, strike: number, glyph: number, mayRefer = true): StrikeGlyph | undefined {
  const view = viewOf(sbix)
  const offsets = new ByteReader(sbix, strike + 4 + 4 * glyph)
  const [start, end] = [strike + offsets.u32(), strike + offsets.u32()]
  if (end <= start) return undefined
  const record = new ByteReader(sbix.subarray(0, end), start)
  const [x, y, type] = [record.i16(), record.i16(), record.tag()]
  if (type === 'dupe' && mayRefer) return readSbixStrike(sbix, strike, record.u16(), false)
  if (type !== 'png ') throw new PaintFault(`its bitmap is no PNG, but of the "sbix" type ${JSON.stringify(type)}`)
  return { pixelsPerEm: view.getUint16(strike), png: record.take(end - record.offset), x, y, corner: 'bottomLeft' }
}

/** A glyph in each strike that has it. */
export function readSbixGlyph(sbix: Uint8Array, glyph: number): StrikeGlyph[] {
  const header = new ByteReader(sbix, 4)
  const strikes = Array.from({ length: Math.min(header.u32(), MOST_STRIKES) }, () => header.u32())
  return strikes.flatMap((strike) => readSbixStrike(sbix, strike, glyph) ?? [])
}
