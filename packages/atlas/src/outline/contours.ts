import type { Outline } from '../field/outline.ts'
import { contoursOf } from '../field/simplify.ts'

export type Point = readonly [x: number, y: number]
/** A line or a Bézier curve, as its two to four control points. */
export type Segment = readonly Point[]
/** Segments that each start where the one before ends, and the last of which ends where the first starts. */
export type Contour = readonly Segment[]

export const isSamePoint = (a: Point, b: Point): boolean => a[0] === b[0] && a[1] === b[1]

/** A copy of an outline as closed contours, without the segments that have no length. */
export function closedContours(outline: Outline): Contour[] {
  return contoursOf(outline)
    .map(([start, ...steps]) => {
      const contour: Segment[] = []
      let pen: Point = [start[0], start[1]]
      for (const step of [...steps, start]) {
        const segment = [pen]
        for (let i = 0; i < step.length; i += 2) segment.push([step[i], step[i + 1]])
        if (segment.some((point) => !isSamePoint(point, pen))) contour.push(segment)
        pen = segment[segment.length - 1]
      }
      return contour
    })
    .filter((contour) => contour.length > 0)
}
