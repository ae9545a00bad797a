/** How many strokes away a change may reach. A fixed window keeps the time linear. */
const WINDOW = 24
const PASSES = 4
/** A gain must be more than rounding noise. */
const MARGIN = 1 - 1e-9

/** An order of strokes, as the end by which the pen enters each. It leaves by `end ^ 1`, and starts at the origin. */
export class Tour {
  readonly entries: Int32Array
  readonly #xy: Float64Array
  /** The origin, as one more end. */
  readonly #home: number

  /** `coordinates` are those of `endCoordinates`. */
  constructor(entries: Int32Array, coordinates: Float64Array) {
    this.entries = entries
    this.#home = coordinates.length / 2
    this.#xy = new Float64Array(coordinates.length + 2)
    this.#xy.set(coordinates)
  }

  /** The pen-up distance. */
  get travel(): number {
    return this.entries.reduce((sum, entry, i) => sum + this.#gap(this.#exit(i - 1), entry), 0)
  }

  /** Makes the tour shorter by local changes. */
  improve(): this {
    for (let pass = 0; pass < PASSES; pass++) {
      for (let i = 0; i < this.entries.length; i++) {
        this.#reverseFrom(i)
        this.#relocate(i)
      }
    }
    return this
  }

  #exit(position: number): number {
    return position < 0 ? this.#home : this.entries[position] ^ 1
  }

  #gap(from: number, to: number): number {
    const xy = this.#xy
    return Math.sqrt((xy[from * 2] - xy[to * 2]) ** 2 + (xy[from * 2 + 1] - xy[to * 2 + 1]) ** 2)
  }

  /** From an end to the stroke at a position. The pen goes nowhere after the last. */
  #gapTo(from: number, position: number): number {
    return position < this.entries.length ? this.#gap(from, this.entries[position]) : 0
  }

  /** 2-opt: draws the strokes from `first` to some later one backwards. */
  #reverseFrom(first: number): void {
    const { entries } = this
    const before = this.#exit(first - 1)
    let arrival = this.#gap(before, entries[first])
    for (let last = first; last < Math.min(first + WINDOW, entries.length); last++) {
      const exit = entries[last] ^ 1
      const reversed = this.#gap(before, exit) + this.#gapTo(entries[first], last + 1)
      if (reversed >= (arrival + this.#gapTo(exit, last + 1)) * MARGIN) continue
      entries.subarray(first, last + 1).reverse()
      for (let i = first; i <= last; i++) entries[i] ^= 1
      arrival = this.#gap(before, entries[first])
    }
  }

  /** Or-opt: moves one stroke, either way round, to the gap where it adds least. */
  #relocate(position: number): void {
    const { entries } = this
    const own = entries[position]
    const before = this.#exit(position - 1)
    let least =
      (this.#gap(before, own) + this.#gapTo(own ^ 1, position + 1) - this.#gapTo(before, position + 1)) * MARGIN
    let best = -1
    let bestEntry = own
    for (let next = Math.max(position - WINDOW, 0); next <= Math.min(position + WINDOW, entries.length); next++) {
      if (next === position || next === position + 1) continue
      const exit = this.#exit(next - 1)
      const direct = this.#gapTo(exit, next)
      for (let entry = own & ~1; entry <= (own | 1); entry++) {
        const added = this.#gap(exit, entry) + this.#gapTo(entry ^ 1, next) - direct
        if (added >= least) continue
        least = added
        best = next
        bestEntry = entry
      }
    }
    if (best < 0) return
    if (best < position) entries.copyWithin(best + 1, best, position)
    else entries.copyWithin(position, position + 1, best--)
    entries[best] = bestEntry
  }
}
