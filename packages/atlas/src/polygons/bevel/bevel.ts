import {
  distance,
  doubleArea,
  forEachNearSegments,
  meetingPoint,
  nearestShare,
  type Point,
  type Segment,
} from '../plane.ts'
import { encloses, LEAST_DETAIL, type Polygon } from '../polygon.ts'
import { type Facet, type Rim, rimOf } from './facet.ts'
import { inset } from './inset.ts'
import { fitToStrokes, smoothWidths } from './widths.ts'

/** What each round leaves of a width that does not fit. */
const NARROWING = 0.75
/** By then a width of an em has come down to far below `LEAST_DETAIL`. */
const MOST_ROUNDS = 48
/** In ems: the least gap between two edges of the face. */
const LEAST_GAP = LEAST_DETAIL / 16

/** Whether a facet is a convex quadrilateral or a triangle that faces the front, as all its slices then do. */
function facesFront({ from, to, innerFrom, innerTo }: Facet): boolean {
  const isBehindEdge = from === to || (doubleArea(from, to, innerFrom) > 0 && doubleArea(from, to, innerTo) > 0)
  if (innerFrom === innerTo) return isBehindEdge
  const isForwards = doubleArea(innerTo, innerFrom, from) > 0 && doubleArea(innerTo, innerFrom, to) > 0
  return isBehindEdge && isForwards && distance(innerFrom, innerTo) > LEAST_GAP
}

/** An inner edge, or the seam that runs from the contour to the start of one. */
interface Line extends Segment {
  readonly isSeam: boolean
}

/** The inner points that have gone too far: those of a facet that is turned over, or that runs into another. */
function findFaults(facets: readonly Facet[]): Set<Point> {
  const faults = new Set<Point>()
  const lines: Line[] = []
  for (const facet of facets) {
    const { from, innerFrom, innerTo } = facet
    if (!facesFront(facet)) faults.add(innerFrom).add(innerTo)
    else if (innerFrom !== innerTo) {
      lines.push({ from: innerFrom, to: innerTo, isSeam: false }, { from, to: innerFrom, isSeam: true })
    }
  }
  const blame = (line: Line, place: Point): void => {
    const share = line.isSeam ? 1 : nearestShare(line, place)
    if (share < 0.75) faults.add(line.from)
    if (share > 0.25) faults.add(line.to)
  }
  forEachNearSegments(lines, LEAST_GAP, (a, b) => {
    if ((a.isSeam && b.isSeam) || a.to === b.from || a.from === b.to || a.to === b.to) return
    const place = meetingPoint(a, b, a.isSeam || b.isSeam ? 0 : LEAST_GAP)
    if (!place) return
    blame(a, place)
    blame(b, place)
  })
  return faults
}

/** The inner points of the facets that cover a whole hole, which they can do without crossing any of its lines. */
function findCoveredHoles([, ...holes]: readonly Rim[], facets: readonly Facet[]): Set<Point> {
  const faults = new Set<Point>()
  for (const hole of holes) {
    const point = hole[0].innerFrom
    for (const facet of facets) {
      const { from, to, innerFrom, innerTo } = facet
      if (
        Math.min(from.y, to.y, innerFrom.y, innerTo.y) > point.y ||
        Math.max(from.y, to.y, innerFrom.y, innerTo.y) < point.y
      )
        continue
      if (encloses([from, to, innerTo, innerFrom], point) && !hole.includes(facet)) faults.add(innerFrom).add(innerTo)
    }
  }
  return faults
}

function narrow(facet: Facet, faults: ReadonlySet<Point>): void {
  const startsBadly = faults.has(facet.innerFrom)
  const endsBadly = faults.has(facet.innerTo)
  // If the end at fault has no width left to give, the other is the cause.
  const isSpent = (startsBadly && facet.startWidth < LEAST_DETAIL) || (endsBadly && facet.endWidth < LEAST_DETAIL)
  if (startsBadly || isSpent) facet.startWidth *= NARROWING
  if (endsBadly || isSpent) facet.endWidth *= NARROWING
}

/**
 * The rims of a polygon, with a bevel that reaches `width` ems into the ink, or as far as there is room for. The facets
 * and the face inside them tile the polygon: none is turned over, and no two overlap.
 */
export function bevel(polygon: Polygon, width: number): Rim[] {
  const rims = polygon.map((contour) => rimOf(contour, width))
  if (width === 0) return rims
  const facets = rims.flat()
  fitToStrokes(rims, width)
  for (let round = 0; round < MOST_ROUNDS; round++) {
    rims.forEach(smoothWidths)
    rims.forEach(inset)
    const crossings = findFaults(facets)
    const faults = crossings.size > 0 ? crossings : findCoveredHoles(rims, facets)
    if (faults.size === 0) return rims
    for (const facet of facets) narrow(facet, faults)
  }
  return bevel(polygon, 0)
}
