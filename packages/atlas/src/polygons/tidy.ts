import {
  angleBetween,
  distance,
  distanceToSegment,
  dot,
  doubleArea,
  forEachNearSegments,
  leftNormal,
  moved,
  type Point,
  type Segment,
} from './plane.ts'
import { areaOf, type Contour, LEAST_DETAIL, type Vertex } from './polygon.ts'

/** In ems: how far overlap removal's rounding may take a point off a straight line. */
const ROUNDING = 3e-6
/** In ems. A point that is nearer to another edge touches it. */
const TOUCHING = LEAST_DETAIL / 4

/** Whether the middle one of three points adds nothing: it is too near the next, on a straight line, or a spike's tip. */
function isNeedless(before: Vertex, point: Vertex, after: Vertex): boolean {
  const lengthBefore = distance(before, point)
  const lengthAfter = distance(point, after)
  if (lengthAfter < LEAST_DETAIL) return true
  const width = Math.abs(doubleArea(before, point, after)) / Math.max(lengthBefore, lengthAfter)
  const turnsBack = dot(leftNormal(before, point), leftNormal(point, after)) < 0
  if (turnsBack) return width < TOUCHING
  return before.bend === 0 && point.bend === 0 && width < ROUNDING
}

function withoutNeedlessPoints(contour: Contour): Contour {
  const kept: Vertex[] = []
  contour.forEach((point, i) => {
    const before = kept.at(-1) ?? contour[contour.length - 1]
    const after = contour[i + 1] ?? kept[0] ?? point
    if (!isNeedless(before, point, after)) kept.push(point)
  })
  return kept.length === contour.length || kept.length < 3 ? kept : withoutNeedlessPoints(kept)
}

function isSpeck(contour: Contour): boolean {
  const perimeter = contour.reduce((sum, point, i) => sum + distance(contour.at(i - 1)!, point), 0)
  return contour.length < 3 || Math.abs(areaOf(contour)) < (perimeter * LEAST_DETAIL) / 2
}

interface Edge extends Segment {
  readonly before: Point
}

/** Which way takes the start of `edge` off `other`: along the middle of its corner, on the side that `other` is not on. */
function wayOff({ before, from, to }: Edge, other: Segment): Point {
  const far = distance(from, other.from) > distance(from, other.to) ? other.from : other.to
  const arriving = leftNormal(before, from)
  const leaving = leftNormal(from, to)
  const isLeftOfArriving = doubleArea(before, from, far) > 0
  const isLeftOfLeaving = doubleArea(from, to, far) > 0
  const isConvex = angleBetween(arriving, leaving) > 0
  const isOtherOnLeft = isConvex ? isLeftOfArriving && isLeftOfLeaving : isLeftOfArriving || isLeftOfLeaving
  const length = Math.hypot(arriving.x + leaving.x, arriving.y + leaving.y) * (isOtherOnLeft ? -1 : 1)
  return { x: (arriving.x + leaving.x) / length, y: (arriving.y + leaving.y) / length }
}

/** Parts the contours where they touch in a point. Extruded, four walls would meet there in one edge. */
function separated(contours: readonly Contour[]): Contour[] {
  const edges = contours.flatMap((contour) =>
    contour.map((from, i): Edge => ({ before: contour.at(i - 1)!, from, to: contour[(i + 1) % contour.length] })),
  )
  const ways = new Map<Point, Point>()
  const check = (edge: Edge, other: Edge): void => {
    if (other.to === edge.from || other.from === edge.to) return
    if (distanceToSegment(other, edge.from) < TOUCHING) ways.set(edge.from, wayOff(edge, other))
  }
  forEachNearSegments(edges, TOUCHING, (a, b) => {
    check(a, b)
    check(b, a)
  })
  return contours.map((contour) =>
    contour.map((point) => {
      const way = ways.get(point)
      return way ? { ...moved(point, way, LEAST_DETAIL / 2), bend: point.bend } : point
    }),
  )
}

/** Contours that do not cross, made fit to triangulate: with no speck, no spike, and no point that touches an edge. */
export function tidy(contours: readonly Contour[]): Contour[] {
  return separated(contours.map(withoutNeedlessPoints).filter((contour) => !isSpeck(contour)))
}
