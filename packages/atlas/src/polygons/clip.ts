import type { Bounds } from '@letterfield/core'
import { fillContours } from './fill.ts'
import { between, type Point } from './plane.ts'
import { boundsOf, type Contour, type Polygon, type Vertex } from './polygon.ts'

/** Sutherland and Hodgman's step: the part of a contour where `depthOf` is not negative. */
function clipToLine(contour: Contour, depthOf: (point: Point) => number): Contour {
  const kept: Vertex[] = []
  contour.forEach((from, i) => {
    const to = contour[(i + 1) % contour.length]
    const start = depthOf(from)
    const end = depthOf(to)
    if (start >= 0) kept.push({ ...from, bend: 0 })
    if (start >= 0 !== end >= 0) kept.push({ ...between(from, to, start / (start - end)), bend: 0 })
  })
  return kept
}

/** The parts of some polygons that are inside a rectangle. */
export function clip(polygons: readonly Polygon[], [left, bottom, right, top]: Readonly<Bounds>): readonly Polygon[] {
  const bounds = boundsOf(polygons)
  if (bounds[0] >= left && bounds[1] >= bottom && bounds[2] <= right && bounds[3] <= top) return polygons
  const sides: ((point: Point) => number)[] = [
    ({ x }) => x - left,
    ({ y }) => y - bottom,
    ({ x }) => right - x,
    ({ y }) => top - y,
  ]
  return fillContours(polygons.flat().map((contour) => sides.reduce(clipToLine, contour)))
}
