import { between, dot, doubleArea, forEachNearSegments, moved } from '../plane.ts'
import type { Facet, Rim } from './facet.ts'

/** The most of a stroke's thickness that the bevel takes on each side, which leaves a hairline a face. */
const MOST_OF_STROKE = 0.4
/** Where along an edge the stroke is measured. */
const SAMPLES = [0.25, 0.5, 0.75]
/** Edges face each other across a stroke if the cosine between their normals is below this. */
const FACING = -0.5
/** How fast the width may change along a contour. */
const MOST_SLOPE = 0.25
/** In radians. Only at a corner between these can the two sides have widths of their own and still meet near it. */
const LEAST_CORNER = 0.6
const MOST_CORNER = 2.4

export function isCorner(turn: number): boolean {
  return Math.abs(turn) > LEAST_CORNER && Math.abs(turn) < MOST_CORNER
}

function narrow(facet: Facet, width: number): void {
  facet.startWidth = Math.min(facet.startWidth, width)
  facet.endWidth = Math.min(facet.endWidth, width)
}

/** Casts rays from a facet into the ink, and narrows it by how soon they meet the other side. */
function narrowAcross(facet: Facet, other: Facet): void {
  for (const share of SAMPLES) {
    const start = between(facet.from, facet.to, share)
    const ahead = moved(start, facet.normal, 1)
    if (doubleArea(start, ahead, other.from) * doubleArea(start, ahead, other.to) > 0) continue
    const height = doubleArea(other.from, other.to, start) / other.length
    if (height > 0) narrow(facet, (MOST_OF_STROKE * height) / -dot(facet.normal, other.normal))
  }
}

/** The end of a hairline has room for the whole width, but looks right with that of its sides. */
function narrowStrokeEnds(rim: Rim): void {
  rim.forEach((facet, i) => {
    const before = rim.at(i - 1)!
    const after = rim[(i + 1) % rim.length]
    const isEnd = before.turn > LEAST_CORNER && facet.turn > LEAST_CORNER
    if (isEnd) narrow(facet, Math.max(before.endWidth, after.startWidth))
  })
}

/** Narrows the facets of a polygon wherever a stroke is too thin for two bevels of `width`. */
export function fitToStrokes(rims: readonly Rim[], width: number): void {
  const facets = rims.flat().filter(({ length }) => length > 0)
  forEachNearSegments(facets, width / MOST_OF_STROKE, (a, b) => {
    // Neighbours make a wedge, which a mitre fits.
    if (dot(a.normal, b.normal) > FACING || a.to === b.from || b.to === a.from) return
    narrowAcross(a, b)
    narrowAcross(b, a)
  })
  rims.forEach(narrowStrokeEnds)
}

/** Narrows the facets beside narrow ones, so that the width changes gently between two corners. */
export function smoothWidths(rim: Rim): void {
  const count = rim.length
  const shareWidth = (facet: Facet, next: Facet): void => {
    if (isCorner(facet.turn) && facet.length > 0 && next.length > 0) return
    facet.endWidth = Math.min(facet.endWidth, next.startWidth)
    next.startWidth = facet.endWidth
  }
  // Twice round in each direction, since the narrowest may be anywhere.
  for (let i = 0; i < 2 * count; i++) {
    const facet = rim[i % count]
    facet.endWidth = Math.min(facet.endWidth, facet.startWidth + facet.length * MOST_SLOPE)
    shareWidth(facet, rim[(i + 1) % count])
  }
  for (let i = 2 * count; i > 0; i--) {
    const facet = rim[i % count]
    facet.startWidth = Math.min(facet.startWidth, facet.endWidth + facet.length * MOST_SLOPE)
    shareWidth(rim[(i - 1) % count], facet)
  }
}
