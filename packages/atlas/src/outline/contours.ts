import { MOVE, type Outline } from '../field/outline.ts'

export type Point = readonly [x: number, y: number]
/** A line or a Bézier curve, as its two to four control points. */
export type Segment = readonly Point[]
/** Segments that each start where the one before ends, and the last of which ends where the first starts. */
export type Contour = readonly Segment[]

export const isSamePoint = (a: Point, b: Point): boolean => a[0] === b[0] && a[1] === b[1]

/** A copy of an outline as closed contours, without the segments that have no length. */
export function contoursOf({ verbs, verbCount, points }: Outline): Contour[] {
  const contours: Segment[][] = []
  let at = 0
  for (const verb of verbs.subarray(0, verbCount)) {
    if (verb === MOVE) {
      contours.push([])
      at += 2
      continue
    }
    const segment: Point[] = []
    for (let i = at - 2; i < at + 2 * verb; i += 2) segment.push([points[i], points[i + 1]])
    at += 2 * verb
    if (segment.some((point) => !isSamePoint(point, segment[0]))) contours.at(-1)?.push(segment)
  }
  const drawn = contours.filter((contour) => contour.length > 0)
  for (const contour of drawn) {
    const start = contour[0][0]
    const end = contour[contour.length - 1].at(-1) as Point
    if (!isSamePoint(start, end)) contour.push([end, start])
  }
  return drawn
}
