import { LARGEST, StrokeError } from './error.ts'
import { distance, type Point, type Polyline } from './polyline.ts'

/** The most points that one program or one font may flatten to. */
export const MAX_POINTS = 1_000_000

/** An arc of a circle or an ellipse: the points `centre + u cos t + v sin t`, for t from 0 to `sweep` radians. */
interface Arc {
  readonly centre: Point
  readonly u: Point
  readonly v: Point
  readonly sweep: number
}

/** One step of an exact drawing, from where the last one ended. `offset` is its place in the source, for errors. */
export type Segment = { readonly to: Point; readonly offset?: number } & (
  | { readonly kind: 'move' | 'line' }
  | { readonly kind: 'cubic'; readonly controls: readonly [Point, Point] }
  | ({ readonly kind: 'arc' } & Arc)
)

/** A drawing whose curves are still exact. It starts with a move. */
export type Path = readonly Segment[]

/** How many chords keep within `tolerance` of a segment. */
function chordCount(from: Point, segment: Segment, tolerance: number): number {
  // A chord over a step h of a curve's parameter strays by at most h²/8 times the second derivative.
  if (segment.kind === 'arc') {
    const radius = largestRadius(segment)
    const step = Math.min(Math.sqrt((8 * tolerance) / radius), Math.PI / 2)
    // Each quarter turn gets whole chords, so that a bowl touches the lines that it is drawn between.
    const quarters = Math.max(Math.ceil(Math.abs(segment.sweep) / (Math.PI / 2) - 1e-9), 1)
    return quarters * Math.max(Math.ceil(Math.abs(segment.sweep) / quarters / step), 1)
  }
  if (segment.kind !== 'cubic') return 1
  const bend = (a: Point, b: Point, c: Point): number => distance([a[0] + c[0], a[1] + c[1]], [2 * b[0], 2 * b[1]])
  const [first, second] = segment.controls
  const most = 6 * Math.max(bend(from, first, second), bend(first, second, segment.to))
  return Math.max(Math.ceil(Math.sqrt(most / (8 * tolerance))), 1)
}

/** The semi-major axis of the ellipse whose conjugate radii are `u` and `v`. */
function largestRadius({ u, v }: Arc): number {
  return (Math.hypot(u[0] + v[1], u[1] - v[0]) + Math.hypot(u[0] - v[1], u[1] + v[0])) / 2
}

function pointAt(from: Point, segment: Segment, t: number): Point {
  if (segment.kind === 'arc') {
    const { centre, u, v, sweep } = segment
    const [cos, sin] = [Math.cos(sweep * t), Math.sin(sweep * t)]
    return [centre[0] + u[0] * cos + v[0] * sin, centre[1] + u[1] * cos + v[1] * sin]
  }
  const [first, second] = segment.kind === 'cubic' ? segment.controls : [from, segment.to]
  const s = 1 - t
  const along = (axis: number): number =>
    s * s * s * from[axis] + 3 * s * t * (s * first[axis] + t * second[axis]) + t * t * t * segment.to[axis]
  return [along(0), along(1)]
}

/**
 * Counts the points that `flatten` would make, on top of `counted`, without making them. Throws past the limit, with
 * the place that `describe` gives for the segment's offset.
 */
export function countPoints(path: Path, tolerance: number, counted = 0, describe?: (offset: number) => string): number {
  path.forEach((segment, i) => {
    counted += chordCount(path[i - 1]?.to, segment, tolerance)
    const inRange = Math.abs(segment.to[0]) < LARGEST && Math.abs(segment.to[1]) < LARGEST
    if (inRange && counted <= MAX_POINTS) return
    throw new StrokeError(
      inRange
        ? `the drawing needs more than the limit of ${MAX_POINTS} points. Use smaller curves or a larger tolerance.`
        : 'the pen goes further than the limit of 1e15 from the origin. Use smaller numbers.',
      { place: describe?.(segment.offset ?? 0) },
    )
  })
  return counted
}

/** The strokes of a path, nowhere further than `tolerance` from its curves. A move that nothing follows is dropped. */
export function flatten(path: Path, tolerance: number): Polyline[] {
  const polylines: Polyline[] = []
  let line: Polyline = []
  path.forEach((segment, i) => {
    if (segment.kind === 'move') return
    const { kind, to: from } = path[i - 1]
    if (kind === 'move') polylines.push((line = [[...from]]))
    const chords = chordCount(from, segment, tolerance)
    for (let chord = 1; chord < chords; chord++) line.push(pointAt(from, segment, chord / chords))
    line.push([...segment.to])
  })
  return polylines
}
