import { grown } from '@letterfield/core'
import type { Bitmap } from './bitmap.ts'
import { FillMask } from './fill-mask.ts'
import type { Loops } from './loops.ts'
import { level } from './odd-channels.ts'
import { squareError } from './square-errors.ts'

/** A square with this few wrong samples is left as it is. */
const TOLERATED = 2
/** A square with this error shows as a break or a speck, and is worth a distance that is a little off. */
const CONSPICUOUS = 14
/** The changes to try on a texel: 0 levels it, and the others move its distance by that many texels. */
const LEVEL_ONLY = [0]
const LEVEL_OR_NUDGE = [0, 0.25, -0.25]
/** The most changes for one square in one pass. */
const MAX_CHANGES = 4
const PASSES = 2
const UNKNOWN = -1

const mask = /* @__PURE__ */ new FillMask()
/** Each square's error, once it has been measured. */
let errors = new Int32Array(0)

/** The summed error of the squares that a texel is a corner of. With `keep`, it is read from and written to `errors`. */
function errorAround({ data, width, height }: Bitmap, x: number, y: number, keep: boolean, limit: number): number {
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

function change(data: Uint8Array, odd: Uint8Array, texel: number, bytes: number): void {
  if (bytes === 0) return level(data, odd, texel)
  for (let at = 4 * texel; at < 4 * texel + 3; at++) data[at] = Math.max(0, Math.min(data[at] + bytes, 255))
}

/** Makes the one change to a square's corners that brings the fill nearest to the truth. False if none helps. */
function improve(
  bitmap: Bitmap,
  words: Int32Array,
  odd: Uint8Array,
  column: number,
  row: number,
  range: number,
): boolean {
  const { data, width } = bitmap
  const error = errors[row * width + column]
  let best = -1
  let bestBytes = 0
  let bestGain = 0
  for (let corner = 0; corner < 4; corner++) {
    const x = column + (corner & 1)
    const y = row + (corner >> 1)
    const texel = y * width + x
    const word = words[texel]
    const oddChannel = odd[texel]
    for (const nudge of error >= CONSPICUOUS ? LEVEL_OR_NUDGE : LEVEL_ONLY) {
      const bytes = ((nudge * 255) / range) | 0
      if (bytes === 0 && !oddChannel) continue
      change(data, odd, texel, bytes)
      if (squareError(data, width, column, row, mask) < error) {
        const changed = words[texel]
        words[texel] = word
        const before = errorAround(bitmap, x, y, true, Infinity)
        words[texel] = changed
        const gain = before - errorAround(bitmap, x, y, false, before - bestGain)
        if (gain > bestGain) {
          best = texel
          bestBytes = bytes
          bestGain = gain
        }
      }
      words[texel] = word
      odd[texel] = oddChannel
    }
  }
  if (best < 0) return false
  change(data, odd, best, bestBytes)
  errors[best] = errors[Math.max(best - 1, 0)] = UNKNOWN
  errors[Math.max(best - width, 0)] = errors[Math.max(best - width - 1, 0)] = UNKNOWN
  return true
}

/** Compares what a shader would fill in some squares with the exact fill, and changes their texels where that helps. */
export function repairFill(
  loops: Loops,
  bitmap: Bitmap,
  odd: Uint8Array,
  squares: readonly number[],
  range: number,
): void {
  const { data, width, height } = bitmap
  const words = new Int32Array(data.buffer, data.byteOffset, width * height)
  mask.draw(loops, width, height)
  errors = grown(errors, width * height).fill(UNKNOWN, 0, width * height)
  for (let pass = 0; pass < PASSES; pass++) {
    for (const square of squares) {
      // A later pass returns to the squares that a neighbour's change has touched, and to those that still show.
      if (pass > 0 && errors[square] !== UNKNOWN && errors[square] < CONSPICUOUS) continue
      const column = square % width
      const row = (square - column) / width
      for (let changes = 0; changes < MAX_CHANGES; changes++) {
        if (errors[square] === UNKNOWN) errors[square] = squareError(data, width, column, row, mask)
        if (errors[square] <= TOLERATED || !improve(bitmap, words, odd, column, row, range)) break
      }
    }
  }
}
