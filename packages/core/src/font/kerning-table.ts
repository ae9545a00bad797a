/** Pairs of glyphs below this id have a place each, where a look-up has no branch to mispredict. */
export const DENSE_GLYPHS = 128

/** Kerning amounts by pair of glyph ids, in constant time. */
export class KerningTable {
  /** The amounts of those pairs, by `first * DENSE_GLYPHS + second`. */
  readonly dense = new Float64Array(DENSE_GLYPHS * DENSE_GLYPHS)
  readonly #shift: number
  readonly #mask: number
  /** An open-addressed hash table of `first + 1` and `second`, where 0 marks a free slot. */
  readonly #pairs: Int32Array
  readonly #amounts: Float64Array

  constructor(capacity: number) {
    // A sparse table answers most look-ups, which are misses, at the first slot.
    const bits = Math.max(Math.ceil(Math.log2(capacity * 4 + 1)), 12)
    this.#shift = 32 - bits
    this.#mask = 2 ** bits - 1
    this.#pairs = new Int32Array(2 ** bits * 2)
    this.#amounts = new Float64Array(2 ** bits)
  }

  #slot(first: number, second: number): number {
    const pairs = this.#pairs
    let slot = Math.imul((first << 16) ^ second, 0x9e3779b1) >>> this.#shift
    while (pairs[slot * 2] !== 0 && (pairs[slot * 2] !== first + 1 || pairs[slot * 2 + 1] !== second)) {
      slot = (slot + 1) & this.#mask
    }
    return slot
  }

  set(first: number, second: number, amount: number): void {
    if ((first | second) >>> 0 < DENSE_GLYPHS) this.dense[first * DENSE_GLYPHS + second] = amount
    const slot = this.#slot(first, second)
    this.#pairs[slot * 2] = first + 1
    this.#pairs[slot * 2 + 1] = second
    this.#amounts[slot] = amount
  }

  get(first: number, second: number): number {
    if ((first | second) >>> 0 < DENSE_GLYPHS) return this.dense[first * DENSE_GLYPHS + second]
    return this.#amounts[this.#slot(first, second)]
  }
}
