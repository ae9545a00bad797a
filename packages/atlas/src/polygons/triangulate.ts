import earcut, { refine } from 'earcut'
import type { Point } from './plane.ts'

/** In ems: far below what a 32-bit float shows. */
const JITTER = 1e-9

/**
 * Triangles, anticlockwise, that fill an outer contour less the holes after it. The indices count all their points in
 * order. Every point is a corner of the triangles that meet it, so walls along the contours close the surface.
 */
export function triangulate(contours: readonly (readonly Point[])[]): number[] {
  const coordinates: number[] = []
  const starts: number[] = []
  // Earcut leaves out a point that is in line with two others, as many in a font are. A fixed seed moves them off it.
  let state = 1
  const jittered = (value: number): number => {
    state = (Math.imul(state, 1_664_525) + 1_013_904_223) | 0
    return value + (state / 2 ** 31) * JITTER
  }
  for (const contour of contours) {
    starts.push(coordinates.length / 2)
    for (const { x, y } of contour) coordinates.push(jittered(x), jittered(y))
  }
  const triangles = earcut(coordinates, starts.slice(1))
  // Delaunay's flips take out the slivers, which trouble physics engines and slicers.
  refine(triangles, coordinates)
  return triangles
}
