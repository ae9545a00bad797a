import { grown } from '@letterfield/core'
import { forEachNearPair } from '../field/near-pairs.ts'

export interface Point {
  readonly x: number
  readonly y: number
}

export interface Segment {
  readonly from: Point
  readonly to: Point
}

export function distance(a: Point, b: Point): number {
  return Math.sqrt((a.x - b.x) ** 2 + (a.y - b.y) ** 2)
}

export function dot(a: Point, b: Point): number {
  return a.x * b.x + a.y * b.y
}

export function cross(a: Point, b: Point): number {
  return a.x * b.y - a.y * b.x
}

/** The angle from one direction to another, in radians. A turn to the left is positive. */
export function angleBetween(a: Point, b: Point): number {
  return Math.atan2(cross(a, b), dot(a, b))
}

/** A direction, turned to the left by an angle in radians. */
export function rotated({ x, y }: Point, angle: number): Point {
  const cosine = Math.cos(angle)
  const sine = Math.sin(angle)
  return { x: x * cosine - y * sine, y: x * sine + y * cosine }
}

export function moved(point: Point, direction: Point, length: number): Point {
  return { x: point.x + direction.x * length, y: point.y + direction.y * length }
}

/** The point a share of the way from `a` to `b`. At 0 and 1 it is exactly one of them. */
export function between(a: Point, b: Point, share: number): Point {
  return { x: a.x * (1 - share) + b.x * share, y: a.y * (1 - share) + b.y * share }
}

/** The unit vector that points to the left of the way from one point to another. */
export function leftNormal(from: Point, to: Point): Point {
  const length = distance(from, to) || 1
  return { x: (from.y - to.y) / length, y: (to.x - from.x) / length }
}

/** Twice the area of a triangle. It is positive if `c` is on the left of the way from `a` to `b`. */
export function doubleArea(a: Point, b: Point, c: Point): number {
  return (b.x - a.x) * (c.y - a.y) - (b.y - a.y) * (c.x - a.x)
}

/** How far along a segment, from 0 to 1, it is nearest to a point. */
export function nearestShare({ from, to }: Segment, point: Point): number {
  const dx = to.x - from.x
  const dy = to.y - from.y
  const share = ((point.x - from.x) * dx + (point.y - from.y) * dy) / (dx * dx + dy * dy)
  return share > 0 ? Math.min(share, 1) : 0
}

export function distanceToSegment(segment: Segment, point: Point): number {
  return distance(between(segment.from, segment.to, nearestShare(segment, point)), point)
}

/** Where two segments cross, or come within `gap` of each other. Undefined if they do neither. */
export function meetingPoint(a: Segment, b: Segment, gap: number): Point | undefined {
  const fromSide = doubleArea(b.from, b.to, a.from)
  const toSide = doubleArea(b.from, b.to, a.to)
  if (fromSide * toSide < 0 && doubleArea(a.from, a.to, b.from) * doubleArea(a.from, a.to, b.to) < 0) {
    return between(a.from, a.to, fromSide / (fromSide - toSide))
  }
  if (distanceToSegment(b, a.from) < gap) return a.from
  if (distanceToSegment(b, a.to) < gap) return a.to
  if (distanceToSegment(a, b.from) < gap) return b.from
  return distanceToSegment(a, b.to) < gap ? b.to : undefined
}

const chords = { count: 0, x: new Float64Array(0), y: new Float64Array(0), next: new Int32Array(0) }

/** Calls `visit` once for each two segments whose boxes come within `margin`. It must not call this again. */
export function forEachNearSegments<Kind extends Segment>(
  segments: readonly Kind[],
  margin: number,
  visit: (a: Kind, b: Kind) => void,
): void {
  const count = segments.length
  chords.count = count
  chords.x = grown(chords.x, 2 * count)
  chords.y = grown(chords.y, 2 * count)
  chords.next = grown(chords.next, count)
  segments.forEach(({ from, to }, i) => {
    chords.x[i] = from.x
    chords.y[i] = from.y
    chords.x[count + i] = to.x
    chords.y[count + i] = to.y
    chords.next[i] = count + i
  })
  forEachNearPair(chords, margin, (a, b) => visit(segments[a], segments[b]))
}
