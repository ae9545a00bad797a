import { grown } from '@letterfield/core'
import type { Loops } from './loops.ts'

/** Segment `i` runs from point `i` to point `next[i]`. Points from `count` on start no segment. */
type Chords = Pick<Loops, 'count' | 'x' | 'y' | 'next'>

/** The segments in the order of the rows that they start in. */
let order = new Int32Array(0)
let rowEnds = new Int32Array(0)
/** Left, right, top and bottom of each segment, in that order. */
let boxes = new Float64Array(0)

/** Calls `visit` once for each two segments whose boxes come within `margin` texels, by a sweep from the top. */
export function forEachNearPair(loops: Chords, margin: number, visit: (a: number, b: number) => void): void {
  const { count, x, y, next } = loops
  let top = Infinity
  let bottom = -Infinity
  for (let i = 0; i < count; i++) {
    top = Math.min(top, y[i], y[next[i]])
    bottom = Math.max(bottom, y[i])
  }
  // A counting sort into as many rows as there are segments.
  const rowHeight = (bottom - top) / count || 1
  const ends = (rowEnds = grown(rowEnds, count + 2)).fill(0, 0, count + 2)
  const sorted = (order = grown(order, count))
  const box = (boxes = grown(boxes, 4 * count))
  for (let i = 0; i < count; i++) ends[1 + (((Math.min(y[i], y[next[i]]) - top) / rowHeight) | 0)]++
  for (let row = 0; row < count; row++) ends[row + 1] += ends[row]
  for (let i = 0; i < count; i++) {
    const j = next[i]
    const place = ends[((Math.min(y[i], y[j]) - top) / rowHeight) | 0]++
    sorted[place] = i
    box[4 * place] = Math.min(x[i], x[j])
    box[4 * place + 1] = Math.max(x[i], x[j])
    box[4 * place + 2] = Math.min(y[i], y[j])
    box[4 * place + 3] = Math.max(y[i], y[j])
  }

  for (let a = 0; a < count; a++) {
    const left = box[4 * a] - margin
    const right = box[4 * a + 1] + margin
    const reach = box[4 * a + 3] + margin
    for (let b = a + 1; b < count && box[4 * b + 2] <= reach + rowHeight; b++) {
      if (box[4 * b] <= right && box[4 * b + 1] >= left && box[4 * b + 2] <= reach) visit(sorted[a], sorted[b])
    }
  }
}
