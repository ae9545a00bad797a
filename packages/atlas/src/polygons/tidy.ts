import { distance, dot, doubleArea, leftNormal } from './plane.ts'
import { areaOf, type Contour, LEAST_DETAIL, type Vertex } from './polygon.ts'
import { separate, TOUCHING } from './separate.ts'

/** In ems: how far overlap removal's rounding may take a point off a straight line. */
const ROUNDING = 3e-6

/** Says something of the middle one of three points. */
type PointTest = (before: Vertex, point: Vertex, after: Vertex) => boolean

function widthOf(before: Vertex, point: Vertex, after: Vertex): number {
  return Math.abs(doubleArea(before, point, after)) / Math.max(distance(before, point), distance(point, after))
}

const isTooFine: PointTest = (before, point, after) => {
  const turnsBack = dot(leftNormal(before, point), leftNormal(point, after)) < 0
  return distance(point, after) < LEAST_DETAIL || (turnsBack && widthOf(before, point, after) < TOUCHING)
}

const isOnStraightLine: PointTest = (before, point, after) => {
  return before.bend === 0 && point.bend === 0 && widthOf(before, point, after) < ROUNDING
}

function without(isNeedless: PointTest, contour: Contour): Contour {
  const kept: Vertex[] = []
  contour.forEach((point, i) => {
    const before = kept.at(-1) ?? contour[contour.length - 1]
    const after = contour[i + 1] ?? kept[0] ?? point
    if (!isNeedless(before, point, after)) kept.push(point)
  })
  return kept.length === contour.length || kept.length < 3 ? kept : without(isNeedless, kept)
}

function isSizeable(contour: Contour): boolean {
  const perimeter = contour.reduce((sum, point, i) => sum + distance(contour.at(i - 1)!, point), 0)
  return contour.length >= 3 && Math.abs(areaOf(contour)) >= (perimeter * LEAST_DETAIL) / 2
}

/** The edge of some ink, made fit to triangulate: with no speck, no spike, and no point that touches an edge. */
export function tidy(contours: readonly Contour[]): Contour[] {
  const coarse = contours.map((contour) => without(isTooFine, contour)).filter(isSizeable)
  // Where three edges met, two lines may run straight through the point, so that stays until they are parted.
  return separate(coarse)
    .map((contour) => without(isOnStraightLine, contour))
    .filter(isSizeable)
}
