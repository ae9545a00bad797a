import type { Loops } from './loops.ts'
import { forEachNearPair } from './near-pairs.ts'

/** Segments face each other if they run in opposite directions to within 60°. */
const FACING_COSINE = -0.5

/** Calls `visit` for the two sides of each stroke or gap under `maxGap` texels wide, with the length that they share. */
export function forEachFacingPair(
  loops: Loops,
  maxGap: number,
  visit: (a: number, b: number, gap: number, length: number) => void,
): void {
  const { x, y, next } = loops
  forEachNearPair(loops, maxGap, (a, b) => {
    const ax = x[next[a]] - x[a]
    const ay = y[next[a]] - y[a]
    const bx = x[next[b]] - x[b]
    const by = y[next[b]] - y[b]
    const dot = ax * bx + ay * by
    if (dot >= 0) return
    const length = Math.sqrt(ax * ax + ay * ay)
    if (dot > FACING_COSINE * length * loops.length(b)) return

    // Measured along a, b runs backwards from `start` to `end`.
    const start = ((x[b] - x[a]) * ax + (y[b] - y[a]) * ay) / length
    const end = start + dot / length
    const from = Math.max(end, 0)
    const to = Math.min(start, length)
    if (to <= from) return
    const t = (start - (from + to) / 2) / (start - end)
    const gap = Math.abs(ax * (y[b] + t * by - y[a]) - ay * (x[b] + t * bx - x[a])) / length
    if (gap < maxGap) visit(a, b, gap, to - from)
  })
}
