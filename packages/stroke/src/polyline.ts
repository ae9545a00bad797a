import type { Bounds } from '@letterfield/core'
import { LARGEST, StrokeError } from './error.ts'

/** `[x, y]`, y up. */
export type Point = [x: number, y: number]

/** What the pen draws between going down and coming up. A closed one repeats its first point. */
export type Polyline = Point[]

/** The size of a drawing and the work of plotting it, in the drawing's units. */
export interface StrokeMeasures {
  /** `[minX, minY, maxX, maxY]`, all 0 for an empty drawing. */
  bounds: Bounds
  /** The length of the lines. */
  drawn: number
  /** How far the raised pen moves, from the origin to the first stroke and from each stroke to the next. */
  travel: number
}

/** The distance between two points. */
export function distance(a: Point, b: Point): number {
  // Math.hypot is several times slower.
  return Math.sqrt((a[0] - b[0]) ** 2 + (a[1] - b[1]) ** 2)
}

/** Measures polylines in the order that they are drawn. */
export function measureStrokes(polylines: readonly Polyline[]): StrokeMeasures {
  let [minX, minY, maxX, maxY] = [Infinity, Infinity, -Infinity, -Infinity]
  let pen: Point = [0, 0]
  let drawn = 0
  let travel = 0
  for (const line of polylines) {
    for (let i = 0; i < line.length; i++) {
      if (i === 0) travel += distance(pen, line[i])
      else drawn += distance(pen, line[i])
      pen = line[i]
      minX = Math.min(minX, pen[0])
      minY = Math.min(minY, pen[1])
      maxX = Math.max(maxX, pen[0])
      maxY = Math.max(maxY, pen[1])
    }
  }
  return { bounds: minX > maxX ? [0, 0, 0, 0] : [minX, minY, maxX, maxY], drawn, travel }
}

function isCoordinate(value: unknown): boolean {
  return typeof value === 'number' && Math.abs(value) < LARGEST
}

/** The polylines that have points. Throws at anything but finite numbers, which a machine must never be sent. */
export function checkedPolylines(polylines: readonly Polyline[]): Polyline[] {
  const fail = (place: string, expected: string): never => {
    throw new StrokeError(`this is not ${expected}. Polylines look like [[[0, 0], [10, 5]]].`, { place })
  }
  if (!Array.isArray(polylines)) fail('polylines', 'an array')
  return polylines.filter((line, i) => {
    if (!Array.isArray(line)) fail(`polylines[${i}]`, 'an array of points')
    const bad = line.findIndex((point) => !isCoordinate(point?.[0]) || !isCoordinate(point[1]))
    if (bad >= 0) fail(`polylines[${i}][${bad}]`, 'a pair of finite numbers')
    return line.length > 0
  })
}
