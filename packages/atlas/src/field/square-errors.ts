import { EDGE } from './bitmap.ts'
import { SAMPLES, type FillMask } from './fill-mask.ts'

const FULL_ROW = 255
/** A wrong sample that is not beside an edge shows as a speck or a hole, and counts as this many. */
const SPECK_WEIGHT = 24

const BIT_COUNTS = /* @__PURE__ */ Uint8Array.from(
  { length: 256 },
  (_, byte) => byte.toString(2).replaceAll('0', '').length,
)

/** For each row of samples, those where at least one channel is inside, and those where at least two are. */
const once = /* @__PURE__ */ new Uint8Array(SAMPLES)
const twice = /* @__PURE__ */ new Uint8Array(SAMPLES)

/** Counts one channel's vote at each sample. Along a row it is linear, so it changes sides once at most. */
function vote(topLeft: number, topRight: number, bottomLeft: number, bottomRight: number): void {
  const leftStep = (bottomLeft - topLeft) / SAMPLES
  const rightStep = (bottomRight - topRight) / SAMPLES
  let left = topLeft - EDGE + leftStep / 2
  let right = topRight - EDGE + rightStep / 2
  for (let row = 0; row < SAMPLES; row++, left += leftStep, right += rightStep) {
    let inside = right > 0 ? FULL_ROW : 0
    if (left > 0 !== right > 0) inside ^= (1 << (((SAMPLES * left) / (left - right) + 0.5) | 0)) - 1
    twice[row] |= once[row] & inside
    once[row] |= inside
  }
}

/** The samples of the byte `at` that have the same fill as every sample three steps away, and two diagonally. */
function awayFromEdges({ bits, stride }: FillMask, at: number): number {
  const own = bits[at]
  const level = bits[at - 1] | (own << 8) | (bits[at + 1] << 16)
  const above = bits[at - 2 * stride - 1] | (bits[at - 2 * stride] << 8) | (bits[at - 2 * stride + 1] << 16)
  const below = bits[at + 2 * stride - 1] | (bits[at + 2 * stride] << 8) | (bits[at + 2 * stride + 1] << 16)
  const sideways = (own ^ (level >> 5)) | (own ^ (level >> 11))
  const upright = (own ^ bits[at - 3 * stride]) | (own ^ bits[at + 3 * stride])
  const diagonal = (own ^ (above >> 6)) | (own ^ (above >> 10)) | (own ^ (below >> 6)) | (own ^ (below >> 10))
  return ~(sideways | upright | diagonal) & FULL_ROW
}

/** How wrongly a shader would fill one square, by the median of bilinear RGB, in weighted samples. */
export function squareError(data: Uint8Array, width: number, column: number, row: number, mask: FillMask): number {
  const top = 4 * (row * width + column)
  const bottom = top + 4 * width
  for (let i = 0; i < SAMPLES; i++) once[i] = twice[i] = 0
  for (let channel = 0; channel < 3; channel++) {
    const topLeft = data[top + channel]
    const topRight = data[top + 4 + channel]
    const bottomLeft = data[bottom + channel]
    const bottomRight = data[bottom + 4 + channel]
    if ((topLeft | topRight | bottomLeft | bottomRight) > EDGE) vote(topLeft, topRight, bottomLeft, bottomRight)
  }
  let error = 0
  for (let i = 0, at = mask.offset(column, row); i < SAMPLES; i++, at += mask.stride) {
    const wrong = twice[i] ^ mask.bits[at]
    if (wrong) error += BIT_COUNTS[wrong] + SPECK_WEIGHT * BIT_COUNTS[wrong & awayFromEdges(mask, at)]
  }
  return error
}
