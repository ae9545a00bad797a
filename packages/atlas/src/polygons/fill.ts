import { TextLayoutError } from '@letterfield/core'
import { removeOverlaps } from '../field/boundary.ts'
import { halfTurn } from '../field/corners.ts'
import { flatten } from '../field/flatten.ts'
import { Loops } from '../field/loops.ts'
import type { Outline } from '../field/outline.ts'
import { distance } from './plane.ts'
import { type Contour, nest, type Polygon, type Vertex } from './polygon.ts'
import { tidy } from './tidy.ts'

/** Overlap removal works in texels. With this many, the seams that it closes are narrower than `LEAST_DETAIL`. */
const TEXELS_PER_EM = 1024
/** In ems. At the tolerance of a letter, a smaller contour would lose over 1% of its area, and show its corners. */
const SMALL_CONTOUR = 0.2

/** How curves become straight edges. */
export interface Flattening {
  /** How far an edge may stray from its curve, in ems. */
  readonly tolerance: number
  /** The edges for each curve, whatever the tolerance. */
  readonly segments?: number | undefined
}

const loops = /* @__PURE__ */ new Loops()

function fillLoops(): Polygon[] {
  const boundary = removeOverlaps(loops)
  if (!boundary) {
    throw new TextLayoutError(
      'An outline is past the limit of 100,000 edges or 10,000 crossings. Use fewer curve segments, or unite less text.',
    )
  }
  const contours: Contour[] = []
  let contour: Vertex[] = []
  for (let i = 0; i < boundary.count; i++) {
    const bend = Math.atan(halfTurn(boundary, i))
    contour.push({ x: boundary.x[i] / TEXELS_PER_EM, y: boundary.y[i] / TEXELS_PER_EM, bend })
    if (boundary.next[i] > i) continue
    contours.push(contour)
    contour = []
  }
  return nest(tidy(contours))
}

/** The polygons that an outline fills by the non-zero rule, whichever way its contours run and wherever they overlap. */
export function fillOutline(outline: Outline, unitsPerEm: number, { tolerance, segments }: Flattening): Polygon[] {
  const fineness = { maxBulge: tolerance * TEXELS_PER_EM, smallContour: SMALL_CONTOUR * TEXELS_PER_EM, steps: segments }
  flatten(outline, TEXELS_PER_EM / unitsPerEm, 0, 0, loops, fineness)
  // An outline has y down.
  for (let i = 0; i < loops.count; i++) {
    loops.y[i] *= -1
    loops.bulge[i] *= -1
  }
  return fillLoops()
}

/** The same for contours that are flat already. */
export function fillContours(contours: readonly Contour[]): Polygon[] {
  loops.clear()
  for (const contour of contours) {
    contour.forEach((point, i) => {
      const bulge = (-Math.tan(point.bend) * distance(point, contour[(i + 1) % contour.length])) / 4
      loops.add(point.x * TEXELS_PER_EM, point.y * TEXELS_PER_EM, bulge * TEXELS_PER_EM)
    })
    loops.close()
  }
  return fillLoops()
}
