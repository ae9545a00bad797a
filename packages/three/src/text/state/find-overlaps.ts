import { grown } from '@letterfield/core'

/** A box is tested against this many of the latest in each of its squares, so a pile of letters costs no more than a crowd. */
const MOST_TESTS = 48
/** The floats of a box: its centre's x, y and z, and then its half sizes. */
export const BOX_SIZE = 6
/** Ends a bucket's list of entries. */
const NO_ENTRY = 0

/** By bucket, the latest entry. An entry is a box's number and the entry before it. */
let latest = new Int32Array(0)
let entries = new Int32Array(0)
/** By box, the last one that was tested against it. */
let testedBy = new Int32Array(0)

function isFiniteBox(boxes: Float32Array, at: number): boolean {
  return Math.abs(boxes[at]) + Math.abs(boxes[at + 1]) + boxes[at + 3] + boxes[at + 4] < 1e30
}

function intersect(boxes: Float32Array, a: number, b: number): boolean {
  for (let axis = 0; axis < 3; axis++) {
    const distance = Math.abs(boxes[a + axis] - boxes[b + axis])
    if (!(distance <= boxes[a + axis + 3] + boxes[b + axis + 3])) return false
  }
  return true
}

/** The side of a grid's squares at which the boxes lie in no more than nine each on average. */
function squareSide(boxes: Float32Array, count: number): number {
  let length = 0
  let area = 0
  for (let at = 0; at < count * BOX_SIZE; at += BOX_SIZE) {
    if (!isFiniteBox(boxes, at)) continue
    length += Math.max(boxes[at + 3], boxes[at + 4])
    area += boxes[at + 3] * boxes[at + 4]
  }
  return 2 * Math.max(length / count, Math.sqrt(area / count), 1e-30)
}

/**
 * Calls `visit` once for each pair of boxes that intersect, in time that grows as their number does. One that is not
 * finite intersects none.
 */
export function findOverlaps(
  boxes: Float32Array,
  count: number,
  visit: (earlier: number, later: number) => void,
): void {
  const side = squareSide(boxes, count)
  const mask = 2 ** Math.ceil(Math.log2(count * 4 + 1)) - 1
  latest = grown(latest, mask + 1).fill(NO_ENTRY, 0, mask + 1)
  testedBy = grown(testedBy, count)
  let entry = NO_ENTRY

  for (let later = 0; later < count; later++) {
    const at = later * BOX_SIZE
    if (!isFiniteBox(boxes, at)) continue
    testedBy[later] = later
    const left = Math.floor((boxes[at] - boxes[at + 3]) / side)
    const bottom = Math.floor((boxes[at + 1] - boxes[at + 4]) / side)
    const columns = Math.floor((boxes[at] + boxes[at + 3]) / side) - left + 1
    const rows = Math.floor((boxes[at + 1] + boxes[at + 4]) / side) - bottom + 1
    for (let square = 0; square < columns * rows; square++) {
      const column = left + (square % columns)
      const row = bottom + Math.floor(square / columns)
      const bucket = (column + Math.imul(row, 0x9e3779b1)) & mask
      let next = latest[bucket]
      for (let tests = 0; next !== NO_ENTRY && tests < MOST_TESTS; tests++) {
        const earlier = entries[next]
        next = entries[next + 1]
        if (testedBy[earlier] === later) continue
        testedBy[earlier] = later
        if (intersect(boxes, at, earlier * BOX_SIZE)) visit(earlier, later)
      }
      entry += 2
      entries = grown(entries, entry + 2)
      entries[entry] = later
      entries[entry + 1] = latest[bucket]
      latest[bucket] = entry
    }
  }
}
