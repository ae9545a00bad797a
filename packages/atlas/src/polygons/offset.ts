import { fillContours } from './fill.ts'
import { angleBetween, leftNormal, moved, rotated } from './plane.ts'
import { boundsOf, type Contour, nest, type Polygon, rectangle, reversed, type Vertex } from './polygon.ts'

/**
 * A contour with each edge moved outwards. It goes round convex corners, and through the others. So it winds once more
 * around all that an edge has swept, and never backwards, and the non-zero rule fills it rightly.
 */
function swept(contour: Contour, reach: number, tolerance: number): Contour {
  const mostTurn = 2 * Math.acos(Math.max(1 - tolerance / reach, 0))
  const points: Vertex[] = []
  contour.forEach((point, i) => {
    const arriving = leftNormal(contour.at(i - 1)!, point)
    const leaving = leftNormal(point, contour[(i + 1) % contour.length])
    const turn = angleBetween(arriving, leaving)
    const steps = Math.max(Math.ceil(turn / mostTurn), 1)
    for (let step = 0; step <= steps; step++) {
      points.push({ ...moved(point, rotated(arriving, (turn * step) / steps), -reach), bend: 0 })
      if (turn < 0 && step === 0) points.push({ ...point, bend: 0 })
    }
  })
  return points
}

/** All that is within `reach` ems of some polygons. */
export function grow(polygons: readonly Polygon[], reach: number, tolerance: number): readonly Polygon[] {
  return reach > 0 ? fillContours(polygons.flat().map((contour) => swept(contour, reach, tolerance))) : polygons
}

/** What is left of some polygons without all that is within `reach` ems of their edges. */
export function shrink(polygons: readonly Polygon[], reach: number, tolerance: number): readonly Polygon[] {
  if (polygons.length === 0) return polygons
  const [left, bottom, right, top] = boundsOf(polygons)
  const frame = rectangle([left - 1, bottom - 1, right + 1, top + 1])
  const surroundings = grow([[frame, ...polygons.flat().map(reversed)]], reach, tolerance)
  const withinFrame = surroundings.flat().filter(([{ x, y }]) => x >= left && x <= right && y >= bottom && y <= top)
  return nest(withinFrame.map(reversed))
}

/** The band between some polygons and others that lie wholly inside them. */
export function band(outer: readonly Polygon[], inner: readonly Polygon[]): Polygon[] {
  return fillContours([...outer.flat(), ...inner.flat().map(reversed)])
}
