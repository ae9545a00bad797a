import type { Loops } from './loops.ts'
import { CUBIC, curveAt, LINE, MOVE, type Outline } from './outline.ts'

/** The most that an arc strays from its chord, in texels. Distances add the bulge back, so they are far closer. */
const MAX_BULGE = 0.04
/** The most arcs for one curve, which at that bulge only a damaged font reaches. */
export const MAX_STEPS = 256

/** How finely curves are cut. */
interface Fineness {
  /** The most that an arc strays from its chord, in texels. */
  readonly maxBulge: number
  /** In texels. A contour that is smaller across, such as a dot, strays less in proportion. Default 0. */
  readonly smallContour?: number
  /** The arcs for each curve, however far they stray. */
  readonly steps?: number | undefined
}

const FOR_FIELDS: Fineness = { maxBulge: MAX_BULGE }

/** How many arcs a curve needs. Its second differences bound how far it leaves its chords. */
function stepsFor(points: Float64Array, at: number, degree: number, scale: number, maxBulge: number): number {
  let bend = 0
  for (let i = at; i <= at + 2 * (degree - 2); i += 2) {
    const x = points[i] - 2 * points[i + 2] + points[i + 4]
    const y = points[i + 1] - 2 * points[i + 3] + points[i + 5]
    bend = Math.max(bend, Math.sqrt(x * x + y * y))
  }
  const stray = bend * scale * (degree === CUBIC ? 3 / 4 : 1 / 4)
  return Math.min(Math.ceil(Math.sqrt(stray / maxBulge)) || 1, MAX_STEPS)
}

/** The larger side of the box around the points of the contour that starts at verb `first`, whose point is at `at`. */
function contourSize({ verbs, verbCount, points }: Outline, first: number, at: number): number {
  let end = at + 2
  for (let i = first + 1; i < verbCount && verbs[i] !== MOVE; i++) end += 2 * verbs[i]
  const extent = (axis: number): number => {
    let min = Infinity
    let max = -Infinity
    for (let i = at + axis; i < end; i += 2) {
      min = Math.min(min, points[i])
      max = Math.max(max, points[i])
    }
    return max - min
  }
  return Math.max(extent(0), extent(1))
}

/** Cuts an outline into shallow arcs. A point lands at its coordinates times `scale`, less `left` and `top`. */
export function flatten(
  outline: Outline,
  scale: number,
  left: number,
  top: number,
  loops: Loops,
  fineness = FOR_FIELDS,
): void {
  const { verbs, verbCount, points } = outline
  const { smallContour } = fineness
  let { maxBulge } = fineness
  loops.clear()
  for (let i = 0, at = -2; i < verbCount; at += 2 * (verbs[i++] || 1)) {
    const degree = verbs[i]
    if (degree === MOVE && smallContour) {
      maxBulge = fineness.maxBulge * Math.min((contourSize(outline, i, at + 2) * scale) / smallContour, 1)
    }
    if (degree === MOVE) continue
    let x = points[at] * scale - left
    let y = points[at + 1] * scale - top
    if (degree === LINE) loops.add(x, y, 0)
    else {
      const steps = fineness.steps ?? stepsFor(points, at, degree, scale, maxBulge)
      for (let step = 1; step <= steps; step++) {
        const middleX = curveAt(points, at, degree, (step - 0.5) / steps) * scale - left
        const middleY = curveAt(points, at + 1, degree, (step - 0.5) / steps) * scale - top
        const dx = curveAt(points, at, degree, step / steps) * scale - left - x
        const dy = curveAt(points, at + 1, degree, step / steps) * scale - top - y
        const length = Math.sqrt(dx * dx + dy * dy)
        const bulge = (dx * (middleY - y) - dy * (middleX - x)) / length || 0
        // Around a cusp the chord is tiny, and the parabola no model of the curve.
        loops.add(x, y, Math.max(-length / 4, Math.min(bulge, length / 4)))
        x += dx
        y += dy
      }
    }
    if (i + 1 === verbCount || verbs[i + 1] === MOVE) {
      loops.add(points[at + 2 * degree] * scale - left, points[at + 2 * degree + 1] * scale - top, 0)
      loops.close()
    }
  }
}
