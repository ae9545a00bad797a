import { checked } from '../error.ts'
import { checkedPolylines, distance, measureStrokes, type Point, type Polyline } from '../polyline.ts'
import { endCoordinates, EndIndex, endPoint } from './end-index.ts'
import { Tour } from './tour.ts'

/** How `optimizeStrokes` joins. */
export interface OptimizeOptions {
  /** Ends that are this close count as touching, in the drawing's units. Default 0.001. */
  joinDistance?: number
}

const JOIN_DISTANCE = 0.001

/** One polyline for each chain of strokes that are entered by `entries` and touch. */
function assemble(polylines: readonly Polyline[], entries: Iterable<number>, reach: number): Polyline[] {
  const joined: Polyline[] = []
  let open: Polyline | undefined
  for (const entry of entries) {
    const line = polylines[entry >> 1].slice()
    if (entry & 1) line.reverse()
    const gap = open ? distance(open[open.length - 1], line[0]) : Infinity
    if (!open || gap > reach) joined.push((open = line))
    else for (let i = gap === 0 ? 1 : 0; i < line.length; i++) open.push(line[i])
  }
  return joined
}

/** Takes the nearest stroke again and again, while there is one within `reach`, and returns the ends entered. */
function follow(polylines: readonly Polyline[], index: EndIndex, from: Point, reach?: number): number[] {
  const entries: number[] = []
  for (let entry; (entry = index.nearest(from, reach)) >= 0; from = endPoint(polylines, entry ^ 1)) {
    index.take(entry >> 1)
    entries.push(entry)
  }
  return entries
}

/** Grows each stroke at both ends, so that a chain is whole wherever the pen comes upon it. */
function joinTouching(polylines: readonly Polyline[], reach: number): Polyline[] {
  const index = new EndIndex(polylines)
  const entries: number[] = []
  polylines.forEach((line, stroke) => {
    if (index.isTaken(stroke)) return
    index.take(stroke)
    const after = follow(polylines, index, line[line.length - 1], reach)
    for (const entry of follow(polylines, index, line[0], reach).reverse()) entries.push(entry ^ 1)
    entries.push(stroke * 2)
    for (const entry of after) entries.push(entry)
  })
  return assemble(polylines, entries, reach)
}

/** Starts each closed stroke at the point that is least out of the pen's way. */
function openLoops(polylines: Polyline[]): Polyline[] {
  let pen: Point = [0, 0]
  return polylines.map((line, i) => {
    let start = 0
    if (distance(line[0], line[line.length - 1]) === 0) {
      const next = polylines[i + 1]?.[0]
      const detour = (point: Point): number => distance(pen, point) + (next ? distance(point, next) : 0)
      start = line.reduce((best, point, at) => (detour(point) < detour(line[best]) ? at : best), 0)
    }
    const opened = start === 0 ? line : line.slice(start).concat(line.slice(1, start + 1))
    pen = opened[opened.length - 1]
    return opened
  })
}

/**
 * Joins strokes whose ends touch, then orders and turns them so that the raised pen, starting at the origin, travels
 * less. It draws the same lines, and never travels further than the input, whose points the result shares.
 */
export function optimizeStrokes(polylines: readonly Polyline[], options: OptimizeOptions = {}): Polyline[] {
  const reach = checked('joinDistance', options.joinDistance ?? JOIN_DISTANCE, 'a number from 0 up')
  const given = checkedPolylines(polylines)
  // Ends that meet pair up first, or a wide reach would lead the pen away from them.
  const joined = joinTouching(reach > JOIN_DISTANCE ? joinTouching(given, JOIN_DISTANCE) : given, reach)
  const nearestFirst = Int32Array.from(follow(joined, new EndIndex(joined), [0, 0]))
  const tour = new Tour(nearestFirst, endCoordinates(joined)).improve()
  if (tour.travel <= measureStrokes(given).travel) return openLoops(assemble(joined, tour.entries, reach))

  // Going to the nearest stroke can lose to an order that was already good.
  const asGiven = Int32Array.from(given, (_, stroke) => stroke * 2)
  return openLoops(assemble(given, new Tour(asGiven, endCoordinates(given)).improve().entries, reach))
}
