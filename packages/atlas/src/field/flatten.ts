import type { Loops } from './loops.ts'
import { CUBIC, curveAt, LINE, MOVE, type Outline } from './outline.ts'

/** The most that an arc strays from its chord, in texels. Distances add the bulge back, so they are far closer. */
const MAX_BULGE = 0.04
/** The most arcs for one curve, which only a damaged font reaches. */
const MAX_STEPS = 256

/** How many arcs a curve needs. Its second differences bound how far it leaves its chords. */
function stepsFor(points: Float64Array, at: number, degree: number, scale: number): number {
  let bend = 0
  for (let i = at; i <= at + 2 * (degree - 2); i += 2) {
    const x = points[i] - 2 * points[i + 2] + points[i + 4]
    const y = points[i + 1] - 2 * points[i + 3] + points[i + 5]
    bend = Math.max(bend, Math.sqrt(x * x + y * y))
  }
  const stray = bend * scale * (degree === CUBIC ? 3 / 4 : 1 / 4)
  return Math.min(Math.ceil(Math.sqrt(stray / MAX_BULGE)) || 1, MAX_STEPS)
}

/** Cuts an outline into shallow arcs. A point lands at its coordinates times `scale`, less `left` and `top`. */
export function flatten(outline: Outline, scale: number, left: number, top: number, loops: Loops): void {
  const { verbs, verbCount, points } = outline
  loops.clear()
  for (let i = 0, at = -2; i < verbCount; at += 2 * (verbs[i++] || 1)) {
    const degree = verbs[i]
    if (degree === MOVE) continue
    let x = points[at] * scale - left
    let y = points[at + 1] * scale - top
    if (degree === LINE) loops.add(x, y, 0)
    else {
      const steps = stepsFor(points, at, degree, scale)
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
