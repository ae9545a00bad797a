import { fillContours } from './fill.ts'
import { between, distanceToSegment, type Point } from './plane.ts'
import type { Contour, Polygon } from './polygon.ts'

/** Values on a grid, row by row from the top. The ink is where they are above 0, which none on its border may be. */
export interface Samples {
  readonly values: Float32Array
  readonly columns: number
  /** Where the first value lies, in ems, y up. */
  readonly origin: Point
  /** From one value to the next, in ems. */
  readonly step: number
}

/** In steps: how far a simplified contour may stray from the traced one. */
const TOLERANCE = 0.1

/** Where the edge of the ink crosses a side of a square, and the side by which it leaves the next square. */
interface Crossing {
  readonly point: Point
  readonly next: number
}

/** Marching squares. A side of a square is known by the index of its first end, and by whether it runs down. */
function findCrossings({ values, columns, origin, step }: Samples): Map<number, Crossing> {
  const pointOf = (i: number): Point => ({
    x: origin.x + (i % columns) * step,
    y: origin.y - Math.floor(i / columns) * step,
  })
  const sideOf = (a: number, b: number): number => 2 * Math.min(a, b) + Number(Math.abs(a - b) > 1)
  const crossings = new Map<number, Crossing>()
  for (let i = 0; i + columns + 1 < values.length; i++) {
    if (i % columns === columns - 1) continue
    // Anticlockwise.
    const corners = [i, i + columns, i + columns + 1, i + 1]
    const cornerAt = (turn: number): number => corners[turn % 4]
    for (let turn = 0; turn < 4; turn++) {
      const [from, to] = [cornerAt(turn), cornerAt(turn + 1)]
      if (!(values[from] > 0) || values[to] > 0) continue
      let exit = turn + 1
      while (!(values[cornerAt(exit + 1)] > 0)) exit++
      const point = between(pointOf(from), pointOf(to), values[from] / (values[from] - values[to]))
      crossings.set(sideOf(from, to), { point, next: sideOf(cornerAt(exit), cornerAt(exit + 1)) })
    }
  }
  return crossings
}

/** Douglas and Peucker's simplification of a line, without its last point. */
function simplified(line: readonly Point[], tolerance: number): Point[] {
  const chord = { from: line[0], to: line[line.length - 1] }
  const distances = line.map((point) => distanceToSegment(chord, point))
  const farthest = distances.reduce((best, distance, i) => (distance > distances[best] ? i : best), 0)
  if (distances[farthest] <= tolerance) return [chord.from]
  return [...simplified(line.slice(0, farthest + 1), tolerance), ...simplified(line.slice(farthest), tolerance)]
}

/** The polygons of the ink in a distance field or a picture. */
export function trace(samples: Samples): Polygon[] {
  const crossings = findCrossings(samples)
  const contours: Contour[] = []
  for (const [first] of crossings) {
    const line: Point[] = []
    for (let side = first, crossing; (crossing = crossings.get(side)); side = crossing.next) {
      line.push(crossing.point)
      crossings.delete(side)
    }
    contours.push(simplified([...line, line[0]], TOLERANCE * samples.step).map(({ x, y }) => ({ x, y, bend: 0 })))
  }
  return fillContours(contours)
}
