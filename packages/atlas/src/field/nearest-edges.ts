import { grown } from '@letterfield/core'
import { SAME_POINT, type Loops } from './loops.ts'

/** The squared distance of a texel that no segment reaches. */
export const UNREACHED = 1e30
/**
 * Two segments are equally far from a texel beyond the corner that they share. Weighting the part of the distance that
 * runs along a segment picks the one that faces the texel, and only that one knows which side the texel is on.
 * The weight must outweigh the jitter between corners that touch.
 */
const OVERSHOOT_WEIGHT = 1 + 5e-4

/** For each colour a plane of texels, top row first, that describes the nearest segment of that colour. */
interface NearestEdges {
  /** The squared distance to its chord. Past an end, the distance counts as `SAME_POINT` longer. */
  squared: Float64Array
  /** The signed distance to its arc, continued straight past the ends. Positive inside. */
  pseudo: Float32Array
  /** For a texel that lies past one of its ends, the side of the chord that it is on: 1 or -1. Otherwise 0. */
  pastEnd: Int32Array
}

const nearest: NearestEdges = { squared: new Float64Array(0), pseudo: new Float32Array(0), pastEnd: new Int32Array(0) }

/** The signed distance to the nearest segment of all, which `at` must point to. */
export function trueDistance({ squared, pseudo, pastEnd }: NearestEdges, at: number): number {
  return pastEnd[at] ? pastEnd[at] * (Math.sqrt(squared[at]) - SAME_POINT) : pseudo[at]
}

/** The pseudo-distance to that segment. Past a cusp the two arcs' tangents cross, so it can be on the wrong side. */
export function pseudoDistance(nearest: NearestEdges, at: number): number {
  return nearest.pseudo[at] * nearest.pastEnd[at] < 0 ? trueDistance(nearest, at) : nearest.pseudo[at]
}

/**
 * Visits the texels within `reach` of each segment, and no others. Without `colors` there is one plane. The next call
 * overwrites the result.
 */
export function findNearestEdges(
  loops: Loops,
  width: number,
  height: number,
  reach: number,
  colors?: Uint8Array,
): NearestEdges {
  const size = (colors ? 3 : 1) * width * height
  const squared = (nearest.squared = grown(nearest.squared, size)).fill(UNREACHED, 0, size)
  const pseudo = (nearest.pseudo = grown(nearest.pseudo, size))
  const pastEnd = (nearest.pastEnd = grown(nearest.pastEnd, size))
  const { count, x, y, bulge, next } = loops
  const limit = reach * reach

  for (let i = 0; i < count; i++) {
    // Texel centres are at whole numbers from here on.
    const startX = x[i] - 0.5
    const startY = y[i] - 0.5
    const dx = x[next[i]] - x[i]
    const dy = y[next[i]] - y[i]
    const length = Math.sqrt(dx * dx + dy * dy)
    const alongX = dx / length
    const alongY = dy / length
    const slope = (4 * bulge[i]) / length
    const bend = slope / length
    const plane = colors ? colors[i] * width * height : 0

    const left = Math.max(startX + Math.min(dx, 0) - reach, 0)
    const right = Math.min(startX + Math.max(dx, 0) + reach, width - 1)
    const lastRow = Math.min(Math.floor(startY + Math.max(dy, 0) + reach), height - 1) | 0
    // In each row, only a span around the segment's line is near enough.
    const steepness = Math.abs(alongY) > 1e-3 ? dx / dy : 0
    const halfSpan = Math.abs(alongY) > 1e-3 ? reach / Math.abs(alongY) : Infinity
    for (let row = Math.max(Math.ceil(startY + Math.min(dy, 0) - reach), 0) | 0; row <= lastRow; row++) {
      const offsetY = row - startY
      const centre = startX + offsetY * steepness
      const from = Math.ceil(Math.max(left, centre - halfSpan)) | 0
      const to = Math.floor(Math.min(right, centre + halfSpan)) | 0
      let along = (from - startX) * alongX + offsetY * alongY
      let across = offsetY * alongX - (from - startX) * alongY
      const rowStart = plane + row * width
      for (let at = rowStart + from, last = rowStart + to; at <= last; at++, along += alongX, across -= alongY) {
        const overshoot = along < 0 ? -along : along > length ? along - length : 0
        let distance = across * across + overshoot * overshoot * OVERSHOOT_WEIGHT
        if (distance >= squared[at] || distance > limit) continue
        if (overshoot > 0) {
          // Rounding can push a corner through an edge that it touches. From the far side, the edge must still win.
          distance += 2 * SAME_POINT * Math.sqrt(distance)
          if (distance >= squared[at]) continue
        }
        squared[at] = distance
        pastEnd[at] = overshoot > 0 ? (across > 0 ? 1 : -1) : 0
        // The arc's height over the chord, and its tilt there, turn the distance to the chord into one to the arc.
        const rise = overshoot > 0 ? -slope * overshoot : bend * along * (length - along)
        const tilt = overshoot > 0 ? slope : slope - 2 * bend * along
        // From far outside a bend, the arc falls away from its tangent, and the tilt counts for less.
        const fallsAway = overshoot === 0 && bend * across > 0
        const lean = fallsAway ? (tilt * tilt) / (1 + 2 * bend * across) : tilt * tilt
        pseudo[at] = (across - rise) * (1 - 0.5 * lean + 0.25 * lean * lean)
      }
    }
  }
  return nearest
}
