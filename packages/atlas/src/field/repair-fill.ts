import { grown } from '@letterfield/core'
import type { Bitmap } from './bitmap.ts'
import { FillMask } from './fill-mask.ts'
import type { Loops } from './loops.ts'
import { level } from './odd-channels.ts'
import { hasSpeck } from './specks.ts'
import { squareError } from './square-errors.ts'

/** A square with this few wrong samples is left as it is. */
const TOLERATED = 2
/** A square with this error shows as a break or a speck, and is worth a distance that is a little off. */
const CONSPICUOUS = 14
/** A speck counts as a whole square of wrong samples: a blunt corner is less noticed than a pinhole. */
const SPECK_ERROR = 64
/** Anti-aliasing shades what is within half a pixel of the edge, which is this many texels at 8 times their size. */
const SPECK_MARGIN = 1 / 16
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

/** The field being repaired. */
interface Repair extends Bitmap {
  readonly words: Int32Array
  readonly odd: Uint8Array
  /** The bytes that one texel of distance takes. */
  readonly perTexel: number
  /** Whether a square's error includes the specks that are too small for its samples. */
  countsSpecks: boolean
  /** The texels whose distance has been moved. */
  readonly nudged: number[]
}

function isSpeckled(repair: Repair, column: number, row: number): boolean {
  return hasSpeck(repair, column, row, mask, SPECK_MARGIN * repair.perTexel)
}

function errorOf(repair: Repair, column: number, row: number): number {
  const error = squareError(repair.data, repair.width, column, row, mask)
  return repair.countsSpecks && isSpeckled(repair, column, row) ? error + SPECK_ERROR : error
}

/** The summed error of the squares that a texel is a corner of. With `keep`, it is read from and written to `errors`. */
function errorAround(repair: Repair, x: number, y: number, keep: boolean, limit: number): number {
  const { width, height } = repair
  let sum = 0
  for (let row = Math.max(y - 1, 0); row <= y && row < height - 1; row++) {
    for (let column = Math.max(x - 1, 0); column <= x && column < width - 1 && sum < limit; column++) {
      const square = row * width + column
      const error = keep && errors[square] !== UNKNOWN ? errors[square] : errorOf(repair, column, row)
      if (keep) errors[square] = error
      sum += error
    }
  }
  return sum
}

function change({ data, odd }: Repair, texel: number, bytes: number): void {
  if (bytes === 0) return level(data, odd, texel)
  for (let at = 4 * texel; at < 4 * texel + 3; at++) data[at] = Math.max(0, Math.min(data[at] + bytes, 255))
}

/** Makes the one change to a square's corners that brings the fill nearest to the truth. False if none helps. */
function improve(repair: Repair, column: number, row: number): boolean {
  const { words, odd, width, perTexel } = repair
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
      const bytes = (nudge * perTexel) | 0
      if (bytes === 0 && !oddChannel) continue
      change(repair, texel, bytes)
      if (errorOf(repair, column, row) < error) {
        const changed = words[texel]
        words[texel] = word
        const before = errorAround(repair, x, y, true, Infinity)
        words[texel] = changed
        const gain = before - errorAround(repair, x, y, false, before - bestGain)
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
  change(repair, best, bestBytes)
  if (bestBytes !== 0) repair.nudged.push(best)
  errors[best] = errors[Math.max(best - 1, 0)] = UNKNOWN
  errors[Math.max(best - width, 0)] = errors[Math.max(best - width - 1, 0)] = UNKNOWN
  return true
}

function repairSquare(repair: Repair, square: number): void {
  const column = square % repair.width
  const row = (square - column) / repair.width
  for (let changes = 0; changes < MAX_CHANGES; changes++) {
    if (errors[square] === UNKNOWN) errors[square] = errorOf(repair, column, row)
    if (errors[square] <= TOLERATED || !improve(repair, column, row)) break
  }
}

/** Compares what a shader would fill in some squares with the exact fill, and changes their texels where that helps. */
export function repairFill(
  loops: Loops,
  { data, width, height }: Bitmap,
  odd: Uint8Array,
  squares: readonly number[],
  range: number,
): void {
  const words = new Int32Array(data.buffer, data.byteOffset, width * height)
  const repair: Repair = { data, width, height, words, odd, perTexel: 255 / range, countsSpecks: false, nudged: [] }
  mask.draw(loops, width, height)
  errors = grown(errors, width * height).fill(UNKNOWN, 0, width * height)
  for (let pass = 0; pass < PASSES; pass++) {
    for (const square of squares) {
      // A later pass returns to the squares that a neighbour's change has touched, and to those that still show.
      if (pass === 0 || errors[square] === UNKNOWN || errors[square] >= CONSPICUOUS) repairSquare(repair, square)
    }
  }

  // Few specks are left by now, so the dearer measure is used only around them.
  repair.countsSpecks = true
  errors.fill(UNKNOWN, 0, width * height)
  for (const square of squares.concat(repair.nudged)) {
    const column = square % width
    const row = (square - column) / width
    if (column < width - 1 && row < height - 1 && isSpeckled(repair, column, row)) repairSquare(repair, square)
  }
}
