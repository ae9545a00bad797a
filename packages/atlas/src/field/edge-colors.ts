import { grown } from '@letterfield/core'
import { CORNER_ANGLE, halfTurn, turnAfter } from './corners.ts'
import { forEachFacingPair } from './facing-edges.ts'
import type { Loops } from './loops.ts'

/** A smooth stretch is split each time it has turned this many radians, so that it cannot come to face itself. */
const MAX_TURN = 2.4
/** Edges nearer than this many texels can share the four texels of one bilinear sample. */
const CROWDED = 1.75
/** What equal colours cost at a corner, and (as a gain) at a smooth joint. Facing edges cost their shared length. */
const CORNER_COST = 1000
const SMOOTH_COST = -0.01
const PASSES = 2

let segmentColors = new Uint8Array(0)
let edgeOf = new Int32Array(0)

/** For each edge, pairs of another edge and what it costs to have its colour. */
type Conflicts = number[][]

function addConflict(conflicts: Conflicts, a: number, b: number, cost: number): void {
  if (a === b) return
  conflicts[a].push(b, cost)
  conflicts[b].push(a, cost)
}

/** Groups the segments of the loop `[start, end)` into edges, which end at corners and after long turns. */
function splitLoop(loops: Loops, start: number, end: number, conflicts: Conflicts): void {
  const { next } = loops
  // Until a segment has its edge, `edgeOf` says whether it starts at a corner.
  let first = start
  for (let i = start; i < end; i++) {
    const isCorner = Math.abs(turnAfter(loops, i)) > CORNER_ANGLE
    edgeOf[next[i]] = isCorner ? 1 : 0
    if (isCorner) first = next[i]
  }
  const closingCost = edgeOf[first] ? CORNER_COST : SMOOTH_COST
  const firstEdge = conflicts.push([]) - 1
  let edge = (edgeOf[first] = firstEdge)
  let turn = 0
  for (let i = next[first]; i !== first; i = next[i]) {
    if (edgeOf[i] || Math.abs(turn) > MAX_TURN) {
      conflicts.push([])
      addConflict(conflicts, edge, ++edge, edgeOf[i] ? CORNER_COST : SMOOTH_COST)
      turn = 0
    }
    edgeOf[i] = edge
    turn += 2 * halfTurn(loops, i)
  }
  addConflict(conflicts, edge, firstEdge, closingCost)
}

/** Gives each edge in turn its cheapest colour. An edge has two corners at most, so a third colour is always free. */
function chooseColors(conflicts: Conflicts): number[] {
  const UNCOLORED = 3
  const colors = conflicts.map(() => UNCOLORED)
  const costs = [0, 0, 0, 0]
  const paint = (edge: number): void => {
    costs[0] = costs[1] = costs[2] = 0
    const list = conflicts[edge]
    for (let at = 0; at < list.length; at += 2) costs[colors[list[at]]] += list[at + 1]
    colors[edge] = costs[0] <= costs[1] && costs[0] <= costs[2] ? 0 : costs[1] <= costs[2] ? 1 : 2
  }

  // The edges with most to lose choose first.
  const crowding = conflicts.map((list) =>
    list.reduce((sum, cost, at) => (at & 1 && cost < CORNER_COST ? sum + cost : sum), 0),
  )
  const order = conflicts.map((_, edge) => edge).sort((a, b) => crowding[b] - crowding[a] || a - b)
  for (let pass = 0; pass < PASSES; pass++) order.forEach(paint)
  return colors
}

/**
 * Colours a boundary for a multi-channel field. The edges at a corner always differ, which keeps it sharp. The two
 * sides of a thin stroke or gap differ where they can, which keeps it whole even when no texel's centre lies in it.
 * A segment's colour is the one channel, 0 to 2, that it is left out of. The next call overwrites the result.
 */
export function colorEdges(loops: Loops): Uint8Array {
  const { count, next } = loops
  edgeOf = grown(edgeOf, count)
  segmentColors = grown(segmentColors, count)

  const conflicts: Conflicts = []
  for (let i = 0, start = 0; i < count; i++) {
    if (next[i] > i) continue
    splitLoop(loops, start, i + 1, conflicts)
    start = i + 1
  }
  forEachFacingPair(loops, CROWDED, (a, b, gap, length) => {
    addConflict(conflicts, edgeOf[a], edgeOf[b], Math.min(length * (CROWDED - gap), CORNER_COST / 20))
  })
  const colors = chooseColors(conflicts)
  for (let i = 0; i < count; i++) segmentColors[i] = colors[edgeOf[i]]
  return segmentColors
}
