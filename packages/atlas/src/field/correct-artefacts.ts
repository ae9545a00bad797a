import { EDGE, type Bitmap } from './bitmap.ts'
import type { Loops } from './loops.ts'
import { isMixed, level } from './odd-channels.ts'
import { repairFill } from './repair-fill.ts'

/** A distance changes by one texel for each texel. The median may change this much faster before it is an artefact. */
const MAX_SLOPE = 1.12
/** No edge passes through the four squares around a texel that is this many texels from the nearest one. */
const CLEAR_OF_EDGES = 1.45
/** No edge passes through a square whose corners are all this far away: half of its diagonal. */
const CLEAR_OF_SQUARE = 0.71
/** A peak is a speck if it claims less than this share of the distance that it must have from every edge. */
const SPECK_SHARE = 0.25
/** The bit of each colour channel in a pixel's word that says it is inside. */
const INSIDE_BITS = 0x808080

/** The field being corrected. */
interface Field {
  readonly data: Uint8Array
  readonly odd: Uint8Array
  readonly clearance: Float32Array
  /** The bytes that one texel of distance takes. */
  readonly perTexel: number
}

/** Levels the further of two texels, `span` apart, if the median between them strays and that is safe or needed. */
function settle({ data, odd, clearance, perTexel }: Field, p: number, q: number, span: number): void {
  if (!odd[p] || !odd[q] || odd[p] === odd[q]) return
  const oddP = odd[p] >> 1
  const oddQ = odd[q] >> 1
  const medianP = data[4 * p + oddQ]
  const medianQ = data[4 * q + oddP]
  const strayP = data[4 * p + oddP] - medianP
  const strayQ = data[4 * q + oddQ] - medianQ
  // If the odd channels stray to opposite sides, the third channel is the median all the way.
  if (strayP > 0 !== strayQ > 0) return

  // Otherwise the median peaks where the two cross.
  const t = strayP / (strayP + strayQ)
  const peak = medianP + t * (medianQ - medianP + strayQ)
  const slope = MAX_SLOPE * perTexel * span
  if (Math.abs(peak - medianP) <= t * slope + 1 && Math.abs(peak - medianQ) <= (1 - t) * slope + 1) return

  const further = clearance[p] > clearance[q] ? p : q
  const peakClearance = Math.max(clearance[p] - t * span, clearance[q] - (1 - t) * span)
  const peakDistance = ((further === p ? medianP : medianQ) > EDGE ? peak - EDGE : EDGE - peak) / perTexel
  const isSpeck = peakClearance > 0 && peakDistance < SPECK_SHARE * peakClearance
  if (isSpeck || clearance[further] > CLEAR_OF_EDGES) level(data, odd, further)
}

/** Whether two channels keep to one side at all four corners of a square, so that the median does everywhere in it. */
function isOneSided(words: Int32Array, p: number, q: number): boolean {
  const inside = words[p] & words[p + 1] & words[q] & words[q + 1] & INSIDE_BITS
  const outside = ~(words[p] | words[p + 1] | words[q] | words[q + 1]) & INSIDE_BITS
  return (inside & (inside - 1)) !== 0 || (outside & (outside - 1)) !== 0
}

/**
 * Removes the specks and notches that appear where bilinear sampling mixes channels of unrelated edges. `odd` holds
 * each texel's odd channel, and `clearance` its distance from the nearest edge.
 */
export function correctArtefacts(
  loops: Loops,
  bitmap: Bitmap,
  odd: Uint8Array,
  clearance: Float32Array,
  range: number,
): void {
  const { data, width, height } = bitmap
  const words = new Int32Array(data.buffer, data.byteOffset, width * height)
  const field = { data, odd, clearance, perTexel: 255 / range }
  const suspects: number[] = []
  for (let row = 0; row < height - 1; row++) {
    for (let p = row * width, last = p + width - 1; p < last; p++) {
      const q = p + width
      if (!isMixed(odd, p, q)) continue
      settle(field, p, p + 1, 1)
      settle(field, p, q, 1)
      settle(field, p, q + 1, Math.SQRT2)
      settle(field, p + 1, q, Math.SQRT2)
      const isClear = Math.min(clearance[p], clearance[p + 1], clearance[q], clearance[q + 1]) > CLEAR_OF_SQUARE
      if (!isClear || !isOneSided(words, p, q)) suspects.push(p)
    }
  }
  // Near the edge a clash may be a corner. Only the true fill can tell.
  if (suspects.length > 0) repairFill(loops, bitmap, odd, suspects, range)
}
