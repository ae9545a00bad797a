import { halfTurn, turnAfter } from './corners.ts'
import { forEachFacingPair } from './facing-edges.ts'
import type { Loops } from './loops.ts'

/** The texels that a stroke or a gap needs across it. */
const DETAIL_TEXELS = 1.5
/** Narrow places count once they add up to this many texels of length. Every wedge ends in a shorter one. */
const NOTICEABLE_LENGTH = 4
/** A turn of this many radians is a corner that the eye would miss if it were rounded. */
const SHARP_TURN = 0.6
/** The radius in texels below which bilinear sampling shows a curve's facets. */
const SMOOTH_RADIUS = 1.5
/** Corners nearer than this many texels, such as those of an ink trap, ask for no more than at this distance. */
const TWIN_CORNER_SIZE = 0.55
const STEPS = 16

/** How many times finer a boundary must be drawn for its thin strokes, narrow gaps and small features to hold. */
export function neededMagnification(loops: Loops): number {
  // How much of the boundary belongs to details of each size.
  const lengths = new Array<number>(STEPS).fill(0)
  const note = (size: number, length: number): void => {
    if (size < DETAIL_TEXELS) lengths[Math.floor((size / DETAIL_TEXELS) * STEPS)] += length
  }
  forEachFacingPair(loops, DETAIL_TEXELS, (_a, _b, gap, length) => note(gap, length))
  for (let i = 0; i < loops.count; i++) {
    const j = loops.next[i]
    const length = loops.length(j)
    note((length / Math.abs(2 * halfTurn(loops, j))) * (DETAIL_TEXELS / SMOOTH_RADIUS), length)
    if (length >= 1) continue
    // Two corners inside one texel blur into each other.
    const turn = Math.min(Math.abs(turnAfter(loops, i)), Math.abs(turnAfter(loops, j)))
    if (turn > SHARP_TURN) note(DETAIL_TEXELS * Math.max(length, TWIN_CORNER_SIZE), NOTICEABLE_LENGTH)
  }
  for (let step = 0, total = 0; step < STEPS; step++) {
    total += lengths[step]
    if (total >= NOTICEABLE_LENGTH) return STEPS / (step + 0.5)
  }
  return 1
}
