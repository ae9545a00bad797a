import type { Bounds } from '@letterfield/core'
import { doubleArea, type Point } from './plane.ts'

/** In ems. No edge is shorter, and no gap narrower, so that points stay apart as 32-bit floats. */
export const LEAST_DETAIL = 1e-4

/** A corner of a contour, in ems, y up. */
export interface Vertex extends Point {
  /**
   * How far the font's curve turns to the left between the middle and either end of the edge that starts here, in
   * radians. It is 0 for a straight line.
   */
  readonly bend: number
}

/** A closed line with the ink on its left. Its first point is not repeated. */
export type Contour = readonly Vertex[]

/** One piece of ink: its outer contour, and then its holes. No two edges cross or touch. */
export type Polygon = readonly Contour[]

/** Polygons in a text. A point of theirs belongs at (`x`, `y`) + `scale` × point. */
export interface PlacedPolygons {
  readonly polygons: readonly Polygon[]
  readonly x: number
  readonly y: number
  readonly scale: number
}

/** The area inside a closed line. That of a hole is negative. */
export function areaOf(contour: readonly Point[]): number {
  let sum = 0
  for (let i = 2; i < contour.length; i++) sum += doubleArea(contour[0], contour[i - 1], contour[i])
  return sum / 2
}

export function encloses(contour: readonly Point[], point: Point): boolean {
  let isInside = false
  let from = contour[contour.length - 1]
  for (const to of contour) {
    const rises = to.y > point.y
    if (rises !== from.y > point.y && rises === doubleArea(from, to, point) > 0) isInside = !isInside
    from = to
  }
  return isInside
}

export function boundsOf(polygons: readonly Polygon[]): Bounds {
  const bounds: Bounds = [Infinity, Infinity, -Infinity, -Infinity]
  for (const [outer] of polygons) {
    for (const { x, y } of outer) {
      bounds[0] = Math.min(bounds[0], x)
      bounds[1] = Math.min(bounds[1], y)
      bounds[2] = Math.max(bounds[2], x)
      bounds[3] = Math.max(bounds[3], y)
    }
  }
  return bounds
}

/** The same line with the ink on its other side. */
export function reversed(contour: Contour): Contour {
  return contour.map(({ x, y }, i) => ({ x, y, bend: -contour.at(i - 1)!.bend })).reverse()
}

export function rectangle([left, bottom, right, top]: Readonly<Bounds>): Contour {
  return [
    { x: left, y: bottom, bend: 0 },
    { x: right, y: bottom, bend: 0 },
    { x: right, y: top, bend: 0 },
    { x: left, y: top, bend: 0 },
  ]
}

/** Gives each hole to the smallest outer contour around it. An island comes before the polygon whose hole it is in. */
export function nest(contours: readonly Contour[]): Polygon[] {
  const measured = contours.map((contour) => ({ contour, area: areaOf(contour), holes: [] as Contour[] }))
  const outers = measured.filter(({ area }) => area > 0).sort((a, b) => a.area - b.area)
  for (const { contour, area } of measured) {
    if (area > 0) continue
    outers.find((outer) => outer.area > -area && encloses(outer.contour, contour[0]))?.holes.push(contour)
  }
  return outers.map(({ contour, holes }) => [contour, ...holes])
}
