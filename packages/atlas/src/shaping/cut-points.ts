import { grown } from '@letterfield/core'
import type { Face } from '../harfbuzz/face.ts'
import { type InnerGlyphs, isInnerGlyph } from './inner-glyphs.ts'

/** What is known of a UTF-16 unit. 0 is nothing yet. */
const CUT = 1
const INNER = 2
const CONTINUES = 3

/** What HarfBuzz may put in one cluster with the character before it. Any surrogate counts, unread. */
const CONTINUES_CLUSTER = /[\p{M}\p{Grapheme_Extend}\p{Cf}\p{Cs}\u0e33\u0eb3]/u

/** The characters before which a text can be cut into segments, because no rule of a font changes or looks past them. */
export class CutPoints {
  readonly #face: Face
  readonly #inner: InnerGlyphs
  readonly #candidates: RegExp
  #kinds = new Uint8Array(0)

  /** `candidates` matches the characters that HarfBuzz itself, apart from the font's rules, leaves alone. */
  constructor(face: Face, inner: InnerGlyphs, candidates: RegExp) {
    this.#face = face
    this.#inner = inner
    this.#candidates = candidates
  }

  /** Cuts the first `length` units, anywhere after the offset `after`. Writes where each part ends, and returns their number. */
  findEnds(units: Uint16Array, after: number, length: number, ends: Int32Array): number {
    let count = 0
    let kind = after + 1 < length ? this.#kindOf(units[after + 1]) : INNER
    for (let i = after + 1; i < length; i++) {
      const nextKind = i + 1 < length ? this.#kindOf(units[i + 1]) : INNER
      // The next end overwrites one that is not counted. A branch here would often be mispredicted.
      ends[count] = i
      count += Number(kind === CUT) & Number(nextKind !== CONTINUES)
      kind = nextKind
    }
    ends[count] = length
    return count + 1
  }

  #kindOf(unit: number): number {
    return (unit < this.#kinds.length && this.#kinds[unit]) || this.#learn(unit)
  }

  #learn(unit: number): number {
    const character = String.fromCharCode(unit)
    let kind = INNER
    if (CONTINUES_CLUSTER.test(character)) kind = CONTINUES
    else if (this.#candidates.test(character)) {
      const glyph = this.#face.glyphOf(unit)
      if (glyph !== 0 && !isInnerGlyph(this.#inner, this.#face.tables(), glyph)) kind = CUT
    }
    this.#kinds = grown(this.#kinds, unit + 1)
    this.#kinds[unit] = kind
    return kind
  }
}
