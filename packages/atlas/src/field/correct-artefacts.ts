import { grown } from '@letterfield/core'
import { FillMask } from './fill-mask.ts'
import type { Loops } from './loops.ts'
import type { Bitmap } from './render-field.ts'
import { squareError } from './square-errors.ts'

/** A distance changes by one texel for each texel. The median may change this much faster before it is an artefact. */
const MAX_SLOPE = 1.12
/** No edge passes through the four squares around a texel that is this many texels from the nearest one. */
const CLEAR_OF_EDGES = 1.45
/** A square with this few wrong samples is left as it is. */
const TOLERATED = 1
const UNKNOWN = -1
const PASSES = 2

const mask = /* @__PURE__ */ new FillMask()
/** Each square's error, once it has been measured. */
let errors = new Int32Array(0)

const median = (a: number, b: number, c: number): number => Math.max(Math.min(a, b), Math.min(Math.max(a, b), c))

/** Gives all three channels the median. The texel loses its corner, but can clash with no neighbour. */
function level(data: Uint8Array, odd: Uint8Array, texel: number): void {
  const at = 4 * texel
  data[at] = data[at + 1] = data[at + 2] = median(data[at], data[at + 1], data[at + 2])
  odd[texel] = 0
}

/** Whether the median between two texels, where two channels cross, moves faster than `slope` bytes for the whole way. */
function clashes(data: Uint8Array, odd: Uint8Array, p: number, q: number, slope: number): boolean {
  // Each texel has its median in two channels. The third of p's and of q's differ, and the remaining one is shared.
  const oddP = odd[p] >> 1
  const oddQ = odd[q] >> 1
  const medianP = data[4 * p + oddQ]
  const medianQ = data[4 * q + oddP]
  const otherP = data[4 * p + oddP] - medianP
  const otherQ = data[4 * q + oddQ] - medianQ
  // If they stray to opposite sides, the shared channel is the median all the way.
  if (otherP > 0 !== otherQ > 0) return false
  const t = otherP / (otherP + otherQ)
  const peak = medianP + t * (medianQ - medianP) + t * otherQ
  return Math.abs(peak - medianP) > t * slope + 1 || Math.abs(peak - medianQ) > (1 - t) * slope + 1
}

/** Levels the texel of a clashing pair that is further from the edge, if it is too far to shape the edge. */
function settle(data: Uint8Array, odd: Uint8Array, distances: Float32Array, p: number, q: number, slope: number): void {
  if (!odd[p] || !odd[q] || odd[p] === odd[q] || !clashes(data, odd, p, q, slope)) return
  const further = Math.abs(distances[p]) > Math.abs(distances[q]) ? p : q
  if (Math.abs(distances[further]) > CLEAR_OF_EDGES) level(data, odd, further)
}

/** The summed error of the squares that a texel is a corner of. With `keep`, it is read from and written to `errors`. */
function errorAround({ data, width, height }: Bitmap, x: number, y: number, keep: boolean, limit = Infinity): number {
  let sum = 0
  for (let row = Math.max(y - 1, 0); row <= y && row < height - 1; row++) {
    for (let column = Math.max(x - 1, 0); column <= x && column < width - 1 && sum < limit; column++) {
      const square = row * width + column
      const error = keep && errors[square] !== UNKNOWN ? errors[square] : squareError(data, width, column, row, mask)
      if (keep) errors[square] = error
      sum += error
    }
  }
  return sum
}

/** Levels whichever corner of a square brings the fill nearest to the truth. False if none helps. */
function improve(bitmap: Bitmap, odd: Uint8Array, column: number, row: number): boolean {
  const { data, width } = bitmap
  const error = errors[row * width + column]
  let best = -1
  let bestGain = 0
  for (let corner = 0; corner < 4; corner++) {
    const x = column + (corner & 1)
    const y = row + (corner >> 1)
    const texel = y * width + x
    if (!odd[texel]) continue
    const at = 4 * texel + (odd[texel] >> 1)
    const original = data[at]
    const levelled = median(data[4 * texel], data[4 * texel + 1], data[4 * texel + 2])
    data[at] = levelled
    const helps = squareError(data, width, column, row, mask) < error
    data[at] = original
    if (!helps) continue
    const before = errorAround(bitmap, x, y, true)
    data[at] = levelled
    const gain = before - errorAround(bitmap, x, y, false, before - bestGain)
    data[at] = original
    if (gain <= bestGain) continue
    bestGain = gain
    best = texel
  }
  if (best < 0) return false
  level(data, odd, best)
  errors[best] = errors[Math.max(best - 1, 0)] = UNKNOWN
  errors[Math.max(best - width, 0)] = errors[Math.max(best - width - 1, 0)] = UNKNOWN
  return true
}

/**
 * Removes the specks and notches that appear where bilinear sampling mixes channels of unrelated edges. `odd` has, for
 * each texel, the bit of the one channel that differs from the other two, or 0. `distances` are the true ones.
 */
export function correctArtefacts(
  loops: Loops,
  bitmap: Bitmap,
  odd: Uint8Array,
  distances: Float32Array,
  range: number,
): void {
  const { data, width, height } = bitmap
  const slope = (MAX_SLOPE * 255) / range
  const suspects: number[] = []
  for (let row = 0; row < height - 1; row++) {
    for (let p = row * width, last = p + width - 1; p < last; p++) {
      const q = p + width
      // With one odd channel in the whole square, the other two are the median everywhere.
      const mixed = odd[p] | odd[p + 1] | odd[q] | odd[q + 1]
      if ((mixed & (mixed - 1)) === 0) continue
      settle(data, odd, distances, p, p + 1, slope)
      settle(data, odd, distances, p, q, slope)
      settle(data, odd, distances, p, q + 1, slope * Math.SQRT2)
      settle(data, odd, distances, p + 1, q, slope * Math.SQRT2)
      suspects.push(p)
    }
  }
  if (suspects.length === 0) return

  // Near the edge a clash may be a corner. Only the true fill can tell.
  mask.draw(loops, width, height)
  errors = grown(errors, width * height).fill(UNKNOWN, 0, width * height)
  for (let pass = 0, changed = true; pass < PASSES && changed; pass++) {
    changed = false
    for (const p of suspects) {
      if (pass > 0 && errors[p] !== UNKNOWN) continue
      const column = p % width
      const row = (p - column) / width
      for (;;) {
        const mixed = odd[p] | odd[p + 1] | odd[p + width] | odd[p + width + 1]
        if ((mixed & (mixed - 1)) === 0) break
        if (errors[p] === UNKNOWN) errors[p] = squareError(data, width, column, row, mask)
        if (errors[p] <= TOLERATED || !improve(bitmap, odd, column, row)) break
        changed = true
      }
    }
  }
}
