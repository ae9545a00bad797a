import { grown } from '../typed-arrays.ts'

/** Shaped glyphs in logical order, as parallel arrays that are reused. Lengths are layout units, y down. */
export class GlyphRun {
  count = 0
  /** Where the next glyph's pen goes. It grows in reading order in both directions; kerning is added to it. */
  pen = 0
  /** An index into the font's `boxes`. Fonts keep these small and dense. */
  glyph = new Int32Array(0)
  /** The UTF-16 offset of the first character of the glyph's cluster. Never decreases. */
  cluster = new Int32Array(0)
  /** The value of `pen` at the glyph. */
  origin = new Float64Array(0)
  /** The room that the glyph takes, letter spacing included. */
  advance = new Float64Array(0)
  /** From the left end of the glyph's room to where it is drawn, and from the baseline. */
  offsetX = new Float32Array(0)
  offsetY = new Float32Array(0)
  /** 1 if a line break before this glyph changes the shapes on either side. */
  unsafeToBreak = new Uint8Array(0)
  /** Code points that no glyph was found for. */
  readonly missing = new Set<number>()

  /** Makes room for `extra` more glyphs. It may replace the arrays. */
  reserve(extra: number): void {
    const needed = this.count + extra
    if (needed <= this.glyph.length) return
    this.glyph = grown(this.glyph, needed)
    this.cluster = grown(this.cluster, needed)
    this.origin = grown(this.origin, needed)
    this.advance = grown(this.advance, needed)
    this.offsetX = grown(this.offsetX, needed)
    this.offsetY = grown(this.offsetY, needed)
    this.unsafeToBreak = grown(this.unsafeToBreak, needed)
  }

  /** Appends a glyph, for which there must be room, and moves the pen. */
  push(glyph: number, cluster: number, advance: number, offsetX = 0, offsetY = 0, unsafeToBreak = false): void {
    const i = this.count++
    this.glyph[i] = glyph
    this.cluster[i] = cluster
    this.origin[i] = this.pen
    this.advance[i] = advance
    this.offsetX[i] = offsetX
    this.offsetY[i] = offsetY
    this.unsafeToBreak[i] = unsafeToBreak ? 1 : 0
    this.pen += advance
  }

  /** @internal Takes a copy of another's glyphs, with no room to spare. */
  copy(source: GlyphRun): void {
    const { count } = source
    this.count = count
    this.pen = source.pen
    this.glyph = source.glyph.slice(0, count)
    this.cluster = source.cluster.slice(0, count)
    this.origin = source.origin.slice(0, count)
    this.advance = source.advance.slice(0, count)
    this.offsetX = source.offsetX.slice(0, count)
    this.offsetY = source.offsetY.slice(0, count)
    this.unsafeToBreak = source.unsafeToBreak.slice(0, count)
    for (const codePoint of source.missing) this.missing.add(codePoint)
  }

  /** Drops the glyphs. `missing` is kept. */
  clear(): void {
    this.count = 0
    this.pen = 0
  }
}
