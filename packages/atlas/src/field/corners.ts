import type { Loops } from './loops.ts'

/** A joint that turns by more than this many radians, about 8°, is a corner. */
export const CORNER_ANGLE = 0.14

/** How far an arc turns between its middle and either end, in radians. Turns to the positive side are positive. */
export function halfTurn(loops: Loops, i: number): number {
  return (-4 * loops.bulge[i]) / loops.length(i)
}

/** How far the tangent turns where segment `i` meets the next, in radians. */
export function turnAfter(loops: Loops, i: number): number {
  const { x, y, next } = loops
  const j = next[i]
  const ax = x[j] - x[i]
  const ay = y[j] - y[i]
  const bx = x[next[j]] - x[j]
  const by = y[next[j]] - y[j]
  return Math.atan2(ax * by - ay * bx, ax * bx + ay * by) - halfTurn(loops, i) - halfTurn(loops, j)
}
