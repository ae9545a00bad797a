import type { Box, Outline } from '../field/outline.ts'
import { type Contour, closedContours, isSamePoint, type Point, type Segment } from './contours.ts'

/** A corner is cut off if its point would lie more than this many offsets away. It is the usual limit of a stroke. */
const MITER_LIMIT = 4
/** Directions whose cosine is above this, about a degree, meet smoothly. */
const SMOOTH = 0.9998
/** A curve is halved until no part turns by more than this cosine, about 25°, or has been halved this often. */
const SHALLOW = 0.9
const MOST_HALVINGS = 4

const plus = (a: Point, b: Point, times = 1): Point => [a[0] + b[0] * times, a[1] + b[1] * times]
const minus = (a: Point, b: Point): Point => plus(a, b, -1)
const dot = (a: Point, b: Point): number => a[0] * b[0] + a[1] * b[1]
const cross = (a: Point, b: Point): number => a[0] * b[1] - a[1] * b[0]
const endOf = (segment: Segment): Point => segment[segment.length - 1]
/** The point at `offset` to the side of a direction. A positive one is outside a contour of positive area. */
const beside = (point: Point, [x, y]: Point, offset: number): Point => plus(point, [y, -x], offset)

function direction(from: Point, to: Point): Point {
  const [x, y] = minus(to, from)
  const length = Math.sqrt(x * x + y * y) || 1
  return [x / length, y / length]
}

function startDirection(segment: Segment): Point {
  const [start] = segment
  return direction(start, segment.find((point) => !isSamePoint(point, start)) ?? start)
}

function endDirection(segment: Segment): Point {
  const [x, y] = startDirection([...segment].reverse())
  return [-x, -y]
}

/** De Casteljau's construction. */
function halve(curve: Segment): [Segment, Segment] {
  const first: Point[] = []
  const second: Point[] = []
  let row = curve
  while (row.length > 0) {
    first.push(row[0])
    second.unshift(endOf(row))
    const above = row
    row = above.slice(1).map((point, i) => plus(above[i], minus(point, above[i]), 0.5))
  }
  return [first, second]
}

function shallowParts(segment: Segment, halvings = 0): Segment[] {
  if (segment.length === 2) return [segment]
  const [start, end] = [startDirection(segment), endDirection(segment)]
  const chord = direction(segment[0], endOf(segment))
  if (Math.min(dot(start, end), dot(start, chord), dot(chord, end)) > SHALLOW) return [segment]
  if (halvings === MOST_HALVINGS) return [[segment[0], endOf(segment)]]
  return halve(segment).flatMap((half) => shallowParts(half, halvings + 1))
}

/** How much longer a shallow segment gets when it is offset. It is negative where that turns it inside out. */
function stretchOf(segment: Segment, offset: number): number {
  const chord = minus(endOf(segment), segment[0])
  const from = beside(segment[0], startDirection(segment), offset)
  const to = beside(endOf(segment), endDirection(segment), offset)
  return dot(minus(to, from), chord) / dot(chord, chord)
}

/** Goes on from the start of a segment's offset to its end. */
function addSegment(target: Outline, segment: Segment, offset: number): void {
  const to = beside(endOf(segment), endDirection(segment), offset)
  if (segment.length === 2) return target.lineTo(...to)
  const from = beside(segment[0], startDirection(segment), offset)
  // As a cubic, a quadratic has handles two thirds as long.
  const handle = stretchOf(segment, offset) * (segment.length === 3 ? 2 / 3 : 1)
  const first = plus(from, minus(segment[1], segment[0]), handle)
  const second = plus(to, minus(segment[segment.length - 2], endOf(segment)), handle)
  target.cubicTo(...first, ...second, ...to)
}

/** Goes on from the end of one segment's offset to the start of the next one's. */
function addJoin(target: Outline, before: Segment, after: Segment, offset: number): void {
  const [corner] = after
  const [arriving, leaving] = [endDirection(before), startDirection(after)]
  const cosine = dot(arriving, leaving)
  if (cosine > SMOOTH) return
  // By way of an inner corner itself, the path only ever adds to the winding, so no counter opens again as it closes.
  if (cross(arriving, leaving) * offset < 0) target.lineTo(...corner)
  else if (1 + cosine >= 2 / MITER_LIMIT ** 2) {
    target.lineTo(...beside(corner, plus(arriving, leaving), offset / (1 + cosine)))
  }
  target.lineTo(...beside(corner, leaving, offset))
}

function addContour(target: Outline, contour: Contour, offset: number): void {
  const parts = contour
    .flatMap((segment) => shallowParts(segment))
    .filter((part) => !isSamePoint(part[0], endOf(part)))
    .map((part) => (stretchOf(part, offset) > 0 ? part : [part[0], endOf(part)]))
  if (parts.length === 0) return
  target.moveTo(...beside(parts[0][0], startDirection(parts[0]), offset))
  for (const [i, part] of parts.entries()) {
    addSegment(target, part, offset)
    addJoin(target, part, parts[(i + 1) % parts.length], offset)
  }
}

/** The box and the signed area of a contour's control points. */
function measure(contour: Contour): Box & { area: number } {
  const size = { left: Infinity, top: Infinity, right: -Infinity, bottom: -Infinity, area: 0 }
  for (const segment of contour) {
    for (let i = 1; i < segment.length; i++) size.area += cross(segment[i - 1], segment[i]) / 2
    for (const [x, y] of segment) {
      size.left = Math.min(size.left, x)
      size.top = Math.min(size.top, y)
      size.right = Math.max(size.right, x)
      size.bottom = Math.max(size.bottom, y)
    }
  }
  return size
}

function holdsMiddleOf(outer: Box, inner: Box): boolean {
  const [x, y] = [(inner.left + inner.right) / 2, (inner.top + inner.bottom) / 2]
  return x > outer.left && x < outer.right && y > outer.top && y < outer.bottom
}

/**
 * Moves every edge of an outline outwards by `distance`, in place, with pointed corners. The contours then cross
 * themselves and each other, and are right under the non-zero rule.
 */
export function embolden(outline: Outline, distance: number): void {
  const contours = closedContours(outline)
  const sizes = contours.map(measure)
  const largestFirst = [...sizes].sort((a, b) => Math.abs(b.area) - Math.abs(a.area))
  outline.clear()
  for (const [i, contour] of contours.entries()) {
    // Fonts wind either way, and a mirrored accent against its letter. The contour around it tells where the ink is.
    const outer = largestFirst.find((size) => size === sizes[i] || holdsMiddleOf(size, sizes[i])) ?? sizes[i]
    addContour(outline, contour, outer.area < 0 ? -distance : distance)
  }
}
