import { grown } from '@letterfield/core'
import { OccupancyMap } from './occupancy-map.ts'

/** In pixels: about a label's height and a half. */
const CELL_SIDE = 32
/** Ends a cell's list of entries. */
const NO_ENTRY = 0

/** The rectangles that are taken on a screen. Each is left, top, right and bottom, at some index of an array. */
export class CollisionGrid {
  #left = 0
  #top = 0
  #columns = 1
  #rows = 1
  /** By cell, its latest entry. */
  #latest = new Int32Array(0)
  /** By entry, a rectangle and the cell's entry before it. */
  #rects = new Float64Array(0)
  #previous = new Int32Array(0)
  #entries = 0
  readonly #occupied = new OccupancyMap()

  /** Empties it. What lies outside the area still collides, only more slowly. */
  reset(left: number, top: number, right: number, bottom: number): void {
    this.#left = left
    this.#top = top
    this.#columns = Math.max(Math.ceil((right - left) / CELL_SIDE), 1)
    this.#rows = Math.max(Math.ceil((bottom - top) / CELL_SIDE), 1)
    this.#latest = grown(this.#latest, this.#columns * this.#rows).fill(NO_ENTRY)
    this.#entries = 0
    this.#occupied.reset(left, top, right, bottom)
  }

  /** Rectangles that only touch do not collide. */
  collides(source: Float64Array, at: number): boolean {
    return this.#occupied.isSurelyTaken(source, at) || this.#search(source, at)
  }

  #search(source: Float64Array, at: number): boolean {
    const left = source[at]
    const top = source[at + 1]
    const right = source[at + 2]
    const bottom = source[at + 3]
    const rects = this.#rects
    const firstColumn = this.#columnOf(left)
    const lastColumn = this.#columnOf(right)
    const lastRow = this.#rowOf(bottom)
    for (let row = this.#rowOf(top); row <= lastRow; row++) {
      for (let column = firstColumn; column <= lastColumn; column++) {
        for (
          let entry = this.#latest[row * this.#columns + column];
          entry !== NO_ENTRY;
          entry = this.#previous[entry]
        ) {
          const i = entry * 4
          if (left < rects[i + 2] && rects[i] < right && top < rects[i + 3] && rects[i + 1] < bottom) return true
        }
      }
    }
    return false
  }

  insert(source: Float64Array, at: number): void {
    this.#occupied.mark(source, at)
    const lastColumn = this.#columnOf(source[at + 2])
    const lastRow = this.#rowOf(source[at + 3])
    for (let row = this.#rowOf(source[at + 1]); row <= lastRow; row++) {
      for (let column = this.#columnOf(source[at]); column <= lastColumn; column++) {
        this.#entries++
        const entry = this.#entries
        const cell = row * this.#columns + column
        this.#rects = grown(this.#rects, (entry + 1) * 4)
        this.#previous = grown(this.#previous, entry + 1)
        for (let edge = 0; edge < 4; edge++) this.#rects[entry * 4 + edge] = source[at + edge]
        this.#previous[entry] = this.#latest[cell]
        this.#latest[cell] = entry
      }
    }
  }

  #columnOf(x: number): number {
    return Math.min(Math.max((x - this.#left) / CELL_SIDE, 0), this.#columns - 1) | 0
  }

  #rowOf(y: number): number {
    return Math.min(Math.max((y - this.#top) / CELL_SIDE, 0), this.#rows - 1) | 0
  }
}
