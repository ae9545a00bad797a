import { angleBetween, distance, leftNormal, type Point, rotated, type Segment } from '../plane.ts'
import type { Contour } from '../polygon.ts'

/** In radians. An inner corner that is sharper gets a facet of its own, since a mitre would reach far into the ink. */
export const SHARPEST_MITRE = 2

/** One edge of a contour with the strip of bevel behind it, seen from the front. Lengths are ems. */
export interface Facet extends Segment {
  /** It points into the ink. */
  readonly normal: Point
  /** It is 0, and `from` is `to`, for the facet in a sharp inner corner. */
  readonly length: number
  /** That of the edge's first vertex. */
  readonly bend: number
  /** How far the contour turns to the left at `to`, in radians. */
  readonly turn: number
  /** How far the bevel reaches in at each end. */
  startWidth: number
  endWidth: number
  /** The strip's inner edge, which bounds the face. Both are one object where the strip narrows to a point. */
  innerFrom: Point
  innerTo: Point
}

/** The facets of one contour, in order. */
export type Rim = readonly Facet[]

/** The facets of a contour, with their inner edges still on it. */
export function rimOf(contour: Contour, width: number): Rim {
  const facets: Facet[] = []
  const add = (from: Point, to: Point, normal: Point, bend: number, turn: number): void => {
    const length = distance(from, to)
    facets.push({
      from,
      to,
      normal,
      length,
      bend,
      turn,
      startWidth: width,
      endWidth: width,
      innerFrom: from,
      innerTo: to,
    })
  }
  contour.forEach((from, i) => {
    const to = contour[(i + 1) % contour.length]
    const normal = leftNormal(from, to)
    const turn = angleBetween(normal, leftNormal(to, contour[(i + 2) % contour.length]))
    const isMitred = width === 0 || turn > -SHARPEST_MITRE
    add(from, to, normal, from.bend, isMitred ? turn : turn / 2)
    if (!isMitred) add(to, to, rotated(normal, turn / 2), 0, turn / 2)
  })
  return facets
}

/** The points of the contour that a rim's inner edges make. */
export function innerContour(rim: Rim): Point[] {
  return rim.filter(({ innerFrom, innerTo }) => innerFrom !== innerTo).map(({ innerFrom }) => innerFrom)
}
