import { grown } from '@letterfield/core'

/** A box meets this many of the latest in each of its squares, so a pile of letters costs no more than a crowd. */
const LATEST = 48

/** By bucket, the latest entry. An entry is a box's number and the entry before it, and 0 is none. */
let latest = new Int32Array(0)
let entries = new Int32Array(0)
/** By box, the last one that met it. */
let metBy = new Int32Array(0)

/**
 * Calls `visit` once for each pair of boxes that intersect, in time that grows as their number does. A box is its
 * centre's x, y and z and then its half sizes. One with a NaN meets none.
 */
export function findOverlaps(
  boxes: Float32Array,
  count: number,
  visit: (earlier: number, later: number) => void,
): void {
  const isSound = (at: number): boolean =>
    Math.abs(boxes[at]) + Math.abs(boxes[at + 1]) + boxes[at + 3] + boxes[at + 4] < 1e30
  // With squares this large, the boxes lie in no more than nine each on average.
  let [length, area] = [0, 0]
  for (let at = 0; at < count * 6; at += 6) {
    if (!isSound(at)) continue
    length += Math.max(boxes[at + 3], boxes[at + 4])
    area += boxes[at + 3] * boxes[at + 4]
  }
  const side = 2 * Math.max(length / count, Math.sqrt(area / count), 1e-30)
  const mask = 2 ** Math.ceil(Math.log2(count * 4 + 1)) - 1
  latest = grown(latest, mask + 1).fill(0, 0, mask + 1)
  metBy = grown(metBy, count)
  let entry = 0

  for (let later = 0; later < count; later++) {
    const at = later * 6
    if (!isSound(at)) continue
    metBy[later] = later
    const left = Math.floor((boxes[at] - boxes[at + 3]) / side)
    const bottom = Math.floor((boxes[at + 1] - boxes[at + 4]) / side)
    const columns = Math.floor((boxes[at] + boxes[at + 3]) / side) - left + 1
    const rows = Math.floor((boxes[at + 1] + boxes[at + 4]) / side) - bottom + 1
    for (let square = 0; square < columns * rows; square++) {
      const bucket = (left + (square % columns) + Math.imul(bottom + Math.floor(square / columns), 0x9e3779b1)) & mask
      for (let met = 0, next = latest[bucket]; next > 0 && met < LATEST; met++, next = entries[next + 1]) {
        const earlier = entries[next]
        if (metBy[earlier] === later) continue
        metBy[earlier] = later
        if (intersect(boxes, at, earlier * 6)) visit(earlier, later)
      }
      entries = grown(entries, (entry += 2) + 2)
      entries[entry] = later
      entries[entry + 1] = latest[bucket]
      latest[bucket] = entry
    }
  }
}

function intersect(boxes: Float32Array, a: number, b: number): boolean {
  for (let axis = 0; axis < 3; axis++, a++, b++) {
    if (!(Math.abs(boxes[a] - boxes[b]) <= boxes[a + 3] + boxes[b + 3])) return false
  }
  return true
}
