import { grown } from '@letterfield/core'

/** In pixels. */
const SQUARE_SIDE = 2
const ALL_BITS = -1

/**
 * A bit for each small square of the screen that lies wholly inside a taken rectangle. In a crowd most labels reach into
 * one, which a few words tell far sooner than a search among rectangles does.
 */
export class OccupancyMap {
  #left = 0
  #top = 0
  #columns = 0
  #rows = 0
  #wordsPerRow = 0
  #words = new Int32Array(0)

  reset(left: number, top: number, right: number, bottom: number): void {
    this.#left = left
    this.#top = top
    this.#columns = Math.ceil((right - left) / SQUARE_SIDE)
    this.#rows = Math.ceil((bottom - top) / SQUARE_SIDE)
    this.#wordsPerRow = Math.ceil(this.#columns / 32)
    this.#words = grown(this.#words, this.#wordsPerRow * this.#rows).fill(0)
  }

  /** Whether a rectangle's top or bottom edge runs through a marked square. If not, it may still collide. */
  isSurelyTaken(rect: Float64Array, at: number): boolean {
    const first = Math.floor((rect[at] - this.#left) / SQUARE_SIDE)
    const top = Math.floor((rect[at + 1] - this.#top) / SQUARE_SIDE)
    const last = Math.ceil((rect[at + 2] - this.#left) / SQUARE_SIDE) - 1
    const bottom = Math.ceil((rect[at + 3] - this.#top) / SQUARE_SIDE) - 1
    if (first < 0 || top < 0 || last >= this.#columns || bottom >= this.#rows || last < first || bottom < top)
      return false
    const upper = (top | 0) * this.#wordsPerRow
    const lower = (bottom | 0) * this.#wordsPerRow
    let found = 0
    for (let word = first >> 5; word <= last >> 5; word++) {
      found |= (this.#words[upper + word] | this.#words[lower + word]) & maskOf(word, first, last)
    }
    return found !== 0
  }

  mark(rect: Float64Array, at: number): void {
    const first = Math.max(Math.ceil((rect[at] - this.#left) / SQUARE_SIDE), 0)
    const top = Math.max(Math.ceil((rect[at + 1] - this.#top) / SQUARE_SIDE), 0)
    const last = Math.min(Math.floor((rect[at + 2] - this.#left) / SQUARE_SIDE), this.#columns) - 1
    const bottom = Math.min(Math.floor((rect[at + 3] - this.#top) / SQUARE_SIDE), this.#rows) - 1
    if (last < first) return
    for (let word = first >> 5; word <= last >> 5; word++) {
      const mask = maskOf(word, first, last)
      for (let row = top; row <= bottom; row++) this.#words[row * this.#wordsPerRow + word] |= mask
    }
  }
}

/** The bits of one word of a row that stand for the columns from `first` to `last`. */
function maskOf(word: number, first: number, last: number): number {
  const fromFirst = word === first >> 5 ? ALL_BITS << (first & 31) : ALL_BITS
  return word === last >> 5 ? fromFirst & (ALL_BITS >>> (31 - (last & 31))) : fromFirst
}
