import { GlyphRun } from '@letterfield/core'
import { SUBUNITS } from '../harfbuzz/engine.ts'
import type { LinkedPairs } from './linked-pairs.ts'

/** Appends HarfBuzz's glyphs for a range. `latin` sets the script, which a range with no letter would not have. */
export type FullShaper = (
  text: string,
  start: number,
  end: number,
  scale: number,
  latin: boolean,
  run: GlyphRun,
) => void

/** What is known of two neighbours. 0 is nothing yet. */
const APART = 1
const KERNED = 2
const LINKED = 3
/** Stands for the character after the last. */
const END = 0

const probe = /* @__PURE__ */ new GlyphRun()

/**
 * Shapes ASCII text from a table of pairs, many times faster than HarfBuzz and with the same result. The table fills
 * with HarfBuzz's own answers, and HarfBuzz still shapes each stretch of linked pairs, such as a ligature.
 */
export class PairShaper {
  /** By `first << 7 | second`. */
  private readonly kinds = new Uint8Array(128 * 128)
  /** The advance of a pair's first character, in HarfBuzz's units. */
  private readonly advances = new Int32Array(128 * 128)
  private readonly glyphs = new Int32Array(128)

  constructor(
    private readonly links: LinkedPairs,
    private readonly shapeFully: FullShaper,
    private readonly latin: boolean,
  ) {}

  /** Appends the glyphs of a range of ASCII. Returns false, with `run` as it was, if HarfBuzz must do all of it. */
  shape(text: string, start: number, end: number, scale: number, run: GlyphRun): boolean {
    const { count, pen } = run
    for (let at = this.shapePairs(text, start, end, scale, 0, run); at < end;) {
      // The stretch takes in one plain character on each side, for the kerning there.
      const from = at > start ? at - 1 : at
      let last = at + 1
      while (last < end && (this.kindAt(text, last - 1, end) === LINKED || this.kindAt(text, last, end) === LINKED))
        last++
      if (from < at) run.pen = run.origin[--run.count]
      const first = run.count
      const unsafe = from < at ? run.unsafeToBreak[first] : 0
      this.shapeFully(text, from, Math.min(last + 1, end), scale, this.latin, run)
      if (run.count > first) run.unsafeToBreak[first] |= unsafe
      if (last >= end) break

      if (!this.endsWith(run, text.charCodeAt(last), scale)) {
        Object.assign(run, { count, pen })
        return false
      }
      run.pen = run.origin[--run.count]
      at = this.shapePairs(text, last, end, scale, run.unsafeToBreak[run.count], run)
    }
    return true
  }

  /** Appends glyphs up to the first linked pair, and returns where that starts. */
  private shapePairs(text: string, start: number, end: number, scale: number, unsafe: number, run: GlyphRun): number {
    run.reserve(end - start)
    const first = run.count
    let at = start
    while (at < end && this.kindAt(text, at, end) !== LINKED) {
      at = this.shapeKnown(text, at, end, scale / SUBUNITS, unsafe, run)
      unsafe = this.kindAt(text, at - 1, end) - APART
    }
    run.offsetX.fill(0, first, run.count)
    run.offsetY.fill(0, first, run.count)
    return at
  }

  /** The same, but it also stops at a pair that is yet to be learnt. A loop that calls nothing compiles much tighter. */
  private shapeKnown(text: string, start: number, end: number, unit: number, unsafe: number, run: GlyphRun): number {
    const { kinds, advances, glyphs } = this
    const { glyph, cluster, origin, advance, unsafeToBreak } = run
    // These let the compiler keep bare numbers through the loop.
    let count = run.count | 0
    let pen = +run.pen
    let i = start | 0
    for (let code = text.charCodeAt(i); i < end; i++) {
      const next = i + 1 < end ? text.charCodeAt(i + 1) : END
      const pair = (code << 7) | next
      const kerned = kinds[pair] - APART
      if (kerned >>> 0 > KERNED - APART) break
      glyph[count] = glyphs[code]
      cluster[count] = i
      origin[count] = pen
      pen += advance[count] = advances[pair] * unit
      unsafeToBreak[count++] = unsafe
      unsafe = kerned
      code = next
    }
    run.count = count
    run.pen = pen
    return i
  }

  private kindAt(text: string, index: number, end: number): number {
    return this.kindOf(text.charCodeAt(index), index + 1 < end ? text.charCodeAt(index + 1) : END)
  }

  private kindOf(first: number, second: number): number {
    return this.kinds[(first << 7) | second] || this.learn(first, second)
  }

  /** Whether the last glyph of a run is a character's as it is by itself. */
  private endsWith({ count, glyph, advance, offsetX, offsetY }: GlyphRun, code: number, scale: number): boolean {
    const i = count - 1
    const alone = this.advances[(code << 7) | END] * (scale / SUBUNITS)
    return glyph[i] === this.glyphs[code] && advance[i] === alone && offsetX[i] === 0 && offsetY[i] === 0
  }

  private learn(first: number, second: number): number {
    const pair = (first << 7) | second
    const alone = second === END
    const linked = (this.links.followers[first] >> BigInt(second)) & 1n
    if (linked || (!alone && (this.kindOf(first, END) === LINKED || this.kindOf(second, END) === LINKED))) {
      return (this.kinds[pair] = LINKED)
    }
    const text = alone ? String.fromCharCode(first) : String.fromCharCode(first, second)
    probe.clear()
    this.shapeFully(text, 0, text.length, SUBUNITS, this.latin, probe)
    if (alone) this.glyphs[first] = probe.glyph[0]
    this.advances[pair] = probe.advance[0]
    const plain =
      probe.count === text.length &&
      probe.glyph[0] === this.glyphs[first] &&
      probe.offsetX[0] === 0 &&
      probe.offsetY[0] === 0 &&
      (alone || this.endsWith(probe, second, SUBUNITS))
    return (this.kinds[pair] = !plain ? LINKED : !alone && probe.unsafeToBreak[1] ? KERNED : APART)
  }
}
