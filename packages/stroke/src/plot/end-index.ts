import type { Point, Polyline } from '../polyline.ts'

/** End 2i is the start of stroke i, and end 2i + 1 is its finish. */
export function endPoint(polylines: readonly Polyline[], end: number): Point {
  const line = polylines[end >> 1]
  return line[end & 1 ? line.length - 1 : 0]
}

/** The x and y of each end, side by side. */
export function endCoordinates(polylines: readonly Polyline[]): Float64Array {
  const coordinates = new Float64Array(polylines.length * 4)
  for (let i = 0; i < coordinates.length; i++) coordinates[i] = endPoint(polylines, i >> 1)[i & 1]
  return coordinates
}

/**
 * Finds the nearest end of the strokes that are not yet taken. It is a k-d tree laid out in one array: the middle of
 * each range splits it, on x and y by turns. Unlike a grid's, its searches stay short as the page empties.
 */
export class EndIndex {
  readonly #xy: Float64Array
  readonly #ends: Int32Array
  readonly #slots: Int32Array
  /** For the range that each slot splits, how many ends are left. */
  readonly #left: Int32Array
  readonly #taken: Uint8Array
  readonly #query = new Float64Array(2)
  #best = -1
  #bestSquared = 0

  constructor(polylines: readonly Polyline[]) {
    const count = polylines.length * 2
    this.#xy = endCoordinates(polylines)
    this.#ends = new Int32Array(count).map((_, end) => end)
    this.#slots = new Int32Array(count)
    this.#left = new Int32Array(count)
    this.#taken = new Uint8Array(polylines.length)
    this.#build(0, count, 0)
  }

  isTaken(stroke: number): boolean {
    return this.#taken[stroke] === 1
  }

  /** Removes both ends of a stroke. */
  take(stroke: number): void {
    this.#taken[stroke] = 1
    for (let end = stroke * 2; end < stroke * 2 + 2; end++) {
      const slot = this.#slots[end]
      for (let from = 0, to = this.#ends.length, middle = -1; middle !== slot;) {
        middle = (from + to) >> 1
        this.#left[middle]--
        if (slot < middle) to = middle
        else from = middle + 1
      }
    }
  }

  /** The nearest end within `reach` of a point, or -1. */
  nearest(point: Point, reach = Infinity): number {
    this.#query[0] = point[0]
    this.#query[1] = point[1]
    this.#best = -1
    this.#bestSquared = reach * reach + Number.MIN_VALUE
    this.#search(0, this.#ends.length, 0)
    return this.#best
  }

  #search(from: number, to: number, axis: number): void {
    const middle = (from + to) >> 1
    if (from >= to || this.#left[middle] === 0) return
    const end = this.#ends[middle]
    const across = this.#query[axis] - this.#xy[end * 2 + axis]
    const squared = across ** 2 + (this.#query[axis ^ 1] - this.#xy[end * 2 + (axis ^ 1)]) ** 2
    if (squared < this.#bestSquared && this.#taken[end >> 1] === 0) {
      this.#best = end
      this.#bestSquared = squared
    }
    const below = across < 0
    this.#search(below ? from : middle + 1, below ? middle : to, axis ^ 1)
    if (across ** 2 < this.#bestSquared) this.#search(below ? middle + 1 : from, below ? to : middle, axis ^ 1)
  }

  #build(from: number, to: number, axis: number): void {
    if (from >= to) return
    const middle = (from + to) >> 1
    this.#select(from, to - 1, middle, axis)
    this.#left[middle] = to - from
    this.#slots[this.#ends[middle]] = middle
    this.#build(from, middle, axis ^ 1)
    this.#build(middle + 1, to, axis ^ 1)
  }

  /** Hoare's selection: puts the end that sorts to `target` there, with lesser ones before it. */
  #select(low: number, high: number, target: number, axis: number): void {
    const xy = this.#xy
    const ends = this.#ends
    while (low < high) {
      const pivot = xy[ends[target] * 2 + axis]
      let i = low
      let j = high
      while (i <= j) {
        while (xy[ends[i] * 2 + axis] < pivot) i++
        while (xy[ends[j] * 2 + axis] > pivot) j--
        if (i > j) break
        const swapped = ends[i]
        ends[i++] = ends[j]
        ends[j--] = swapped
      }
      if (j < target) low = i
      if (target < i) high = j
    }
  }
}
