import type { Loops } from './loops.ts'
import { forEachNearPair } from './near-pairs.ts'

/** Edges nearer than this many texels along their length are one edge: no ink or gap fits between them. */
export const SEAM_WIDTH = 0.02

/** More cuts than any real glyph has. */
const MAX_CUTS = 100_000

/** Where segments meet other segments. */
export interface Contacts {
  /** For each segment that is met, the fractions of its length at which. */
  readonly cuts: Map<number, number[]>
  /** The segments that run along another. */
  readonly seams: Set<number>
}

/** Finds where chords cross or run along each other. Undefined if they do so absurdly often. */
export function findContacts(loops: Loops): Contacts | undefined {
  const { x, y, next } = loops
  const cuts = new Map<number, number[]>()
  const seams = new Set<number>()
  let cutCount = 0

  function cut(segment: number, t: number): void {
    if (!(t > 0 && t < 1) || ++cutCount > MAX_CUTS) return
    const list = cuts.get(segment)
    if (list) list.push(t)
    else cuts.set(segment, [t])
  }

  /** Cuts a segment where it passes a point. */
  function cutBeside(segment: number, point: number): void {
    const dx = x[next[segment]] - x[segment]
    const dy = y[next[segment]] - y[segment]
    cut(segment, ((x[point] - x[segment]) * dx + (y[point] - y[segment]) * dy) / (dx * dx + dy * dy))
  }

  forEachNearPair(loops, SEAM_WIDTH, (a, b) => {
    const aEnd = next[a]
    const bEnd = next[b]
    const ax = x[aEnd] - x[a]
    const ay = y[aEnd] - y[a]
    const bx = x[bEnd] - x[b]
    const by = y[bEnd] - y[b]
    const areNeighbours = aEnd === b || bEnd === a
    const areOpposed = ax * bx + ay * by < 0
    if (areNeighbours && !areOpposed) return

    // The side of each chord that the other's ends are on, times the chord's length.
    const bFrom = ax * (y[b] - y[a]) - ay * (x[b] - x[a])
    const bTo = ax * (y[bEnd] - y[a]) - ay * (x[bEnd] - x[a])
    const aFrom = bx * (y[a] - y[b]) - by * (x[a] - x[b])
    const aTo = bx * (y[aEnd] - y[b]) - by * (x[aEnd] - x[b])
    if (!areNeighbours && bFrom > 0 !== bTo > 0 && aFrom > 0 !== aTo > 0) {
      cut(a, aFrom / (aFrom - aTo))
      cut(b, bFrom / (bFrom - bTo))
    }

    const isBAlongA = Math.max(bFrom * bFrom, bTo * bTo) < SEAM_WIDTH ** 2 * (ax * ax + ay * ay)
    const isAAlongB = Math.max(aFrom * aFrom, aTo * aTo) < SEAM_WIDTH ** 2 * (bx * bx + by * by)
    if (isBAlongA || isAAlongB) {
      seams.add(a).add(b)
      cutBeside(a, b)
      cutBeside(a, bEnd)
      cutBeside(b, a)
      cutBeside(b, aEnd)
    }
  })
  if (cutCount > MAX_CUTS) return undefined
  for (const list of cuts.values()) list.sort((first, second) => first - second)
  return { cuts, seams }
}
