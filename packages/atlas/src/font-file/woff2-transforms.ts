import { createPacer, grown, LIMITS } from '@letterfield/core'
import { viewOf } from './byte-reader.ts'
import type { Tables } from './sfnt.ts'
import { Woff2Reader } from './woff2-reader.ts'

const GLYPH_HEADER_SIZE = 10
const HEAD_LOCA_FORMAT = 50
const HHEA_METRIC_COUNT = 34

/** The flags of a composite glyph's component. */
const WORD_ARGUMENTS = 0x1
const ONE_SCALE = 0x8
const MORE_COMPONENTS = 0x20
const TWO_SCALES = 0x40
const MATRIX = 0x80
const HAS_INSTRUCTIONS = 0x100

/** Appends glyphs to a `glyf` table. Hinting instructions are dropped, since nothing here runs them. */
class GlyfWriter {
  bytes = new Uint8Array(0)
  view = viewOf(this.bytes)
  length = 0

  /** Claims the next bytes and returns their offset. It may replace `bytes` and `view`. */
  claim(count: number): number {
    this.length += count
    if (this.length > LIMITS.outlineFontBytes) throw new RangeError('The glyphs unpack to more than the limit.')
    if (this.length > this.bytes.length) this.view = viewOf((this.bytes = grown(this.bytes, this.length)))
    return this.length - count
  }

  append(data: Uint8Array): void {
    const offset = this.claim(data.length)
    this.bytes.set(data, offset)
  }
}

/** Writes the points of a simple glyph, each as a flag and two 16-bit steps, and its box. */
function writePoints(out: GlyfWriter, header: number, count: number, flags: Woff2Reader, steps: Woff2Reader): void {
  const start = out.claim(5 * count)
  let [x, y, xMin, yMin, xMax, yMax] = [0, 0, Infinity, Infinity, -Infinity, -Infinity]
  for (let i = 0; i < count; i++) {
    const flag = flags.u8()
    // The specification's table of triplets: the code gives the size of a step, its high bits and its signs.
    const code = flag & 127
    let dx = 0
    let dy = 0
    if (code < 10) dy = ((code & 14) << 7) + steps.u8()
    else if (code < 20) dx = (((code - 10) & 14) << 7) + steps.u8()
    else if (code < 84) {
      const low = steps.u8()
      dx = 1 + ((code - 20) & 48) + (low >> 4)
      dy = 1 + (((code - 20) & 12) << 2) + (low & 15)
    } else if (code < 120) {
      dx = 1 + (Math.floor((code - 84) / 12) << 8) + steps.u8()
      dy = 1 + ((((code - 84) % 12) >> 2) << 8) + steps.u8()
    } else if (code < 124) {
      const bits = (steps.u16() << 8) | steps.u8()
      dx = bits >> 12
      dy = bits & 4095
    } else {
      dx = steps.u16()
      dy = steps.u16()
    }
    if (!(code & 1)) dx = -dx
    if (!(code & (code < 10 ? 1 : 2))) dy = -dy

    out.bytes[start + i] = flag < 128 ? 1 : 0
    out.view.setInt16(start + count + 2 * i, dx)
    out.view.setInt16(start + 3 * count + 2 * i, dy)
    x += dx
    y += dy
    xMin = Math.min(xMin, x)
    yMin = Math.min(yMin, y)
    xMax = Math.max(xMax, x)
    yMax = Math.max(yMax, y)
  }
  for (const [i, bound] of [xMin, yMin, xMax, yMax].entries()) out.view.setInt16(header + 2 + 2 * i, bound)
}

/** Copies a composite glyph's components, and says whether instructions went with them. */
function copyComponents(out: GlyfWriter, components: Woff2Reader): boolean {
  let seen = 0
  let flags: number
  do {
    flags = components.u16()
    seen |= flags
    const offset = out.claim(2)
    out.view.setUint16(offset, flags & ~HAS_INSTRUCTIONS)
    const transformSize = flags & ONE_SCALE ? 2 : flags & TWO_SCALES ? 4 : flags & MATRIX ? 8 : 0
    out.append(components.take(2 + (flags & WORD_ARGUMENTS ? 4 : 2) + transformSize))
  } while (flags & MORE_COMPONENTS)
  return (seen & HAS_INSTRUCTIONS) !== 0
}

/** Rebuilds `glyf` and `loca` from the streams that WOFF2 splits them into. */
export async function restoreGlyf(tables: Tables): Promise<void> {
  const pace = createPacer()
  const reader = new Woff2Reader(tables.get('glyf')!, 4)
  const glyphCount = reader.u16()
  reader.u16() // the original format of loca
  const [contourCounts, pointCounts, flags, steps, components, boxes] = Array.from({ length: 7 }, () =>
    reader.u32(),
  ).map((size) => new Woff2Reader(reader.take(size)))
  const hasBox = boxes.take(4 * Math.ceil(glyphCount / 32))

  const out = new GlyfWriter()
  const loca = new DataView(new ArrayBuffer(4 * (glyphCount + 1)))
  for (let glyph = 0; glyph < glyphCount; glyph++) {
    const contourCount = contourCounts.i16()
    if (contourCount !== 0) {
      const header = out.claim(GLYPH_HEADER_SIZE)
      out.view.setInt16(header, contourCount)
      let hasInstructions = true
      if (contourCount < 0) hasInstructions = copyComponents(out, components)
      else {
        // The last point of each contour, and then a zero for the length of the instructions.
        const ends = out.claim(2 * contourCount + 2)
        let count = 0
        for (let i = 0; i < contourCount; i++) out.view.setUint16(ends + 2 * i, (count += pointCounts.short255()) - 1)
        if (count > 0xffff) throw new RangeError(`Glyph ${glyph} has too many points.`)
        writePoints(out, header, count, flags, steps)
      }
      if (hasInstructions) steps.short255()
      if (hasBox[glyph >> 3] & (128 >> (glyph & 7))) out.bytes.set(boxes.take(8), header + 2)
      out.claim(out.length & 1)
    }
    loca.setUint32(4 * glyph + 4, out.length)
    await pace()
  }
  tables.set('glyf', out.bytes.subarray(0, out.length))
  tables.set('loca', new Uint8Array(loca.buffer))
  viewOf(tables.get('head')!).setUint16(HEAD_LOCA_FORMAT, 1)
}

/** Rebuilds `hmtx`, whose left bearings WOFF2 leaves out where they equal the glyphs' boxes. Follows `restoreGlyf`. */
export function restoreHmtx(tables: Tables): void {
  const [glyf, loca, hhea] = ['glyf', 'loca', 'hhea'].map((tag) => viewOf(tables.get(tag)!))
  const glyphCount = loca.byteLength / 4 - 1
  const metricCount = hhea.getUint16(HHEA_METRIC_COUNT)
  const reader = new Woff2Reader(tables.get('hmtx')!)
  const leftOut = reader.u8()
  const hmtx = new DataView(new ArrayBuffer(2 * (glyphCount + metricCount)))
  for (let glyph = 0; glyph < metricCount; glyph++) hmtx.setUint16(4 * glyph, reader.u16())
  for (let glyph = 0; glyph < glyphCount; glyph++) {
    const hasAdvance = glyph < metricCount
    const start = loca.getUint32(4 * glyph)
    const xMin = start === loca.getUint32(4 * glyph + 4) ? 0 : glyf.getInt16(start + 2)
    const bearing = leftOut & (hasAdvance ? 1 : 2) ? xMin : reader.i16()
    hmtx.setInt16(hasAdvance ? 4 * glyph + 2 : 2 * (metricCount + glyph), bearing)
  }
  tables.set('hmtx', new Uint8Array(hmtx.buffer))
}
