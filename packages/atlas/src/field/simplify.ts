import { CUBIC, LINE, MOVE, Outline, QUADRATIC } from './outline.ts'

/** Adds one verb, given its points. */
function append(outline: Outline, points: number[]): void {
  const [a, b, c, d, e, f] = points
  if (points.length === 2 * LINE) outline.lineTo(a, b)
  else if (points.length === 2 * QUADRATIC) outline.quadraticTo(a, b, c, d)
  else if (points.length === 2 * CUBIC) outline.cubicTo(a, b, c, d, e, f)
}

/** Each contour as a list of its verbs' points. The first is the move. */
export function contoursOf({ verbs, verbCount, points }: Outline): number[][][] {
  const contours: number[][][] = []
  for (let i = 0, at = 0; i < verbCount; i++) {
    if (verbs[i] === MOVE) contours.push([])
    contours.at(-1)?.push([...points.subarray(at, (at += 2 * (verbs[i] || 1)))])
  }
  return contours
}

/** A copy without the steps that stay within `minStep` of the point before, or contours whose box is under `minArea`. */
export function simplify(outline: Outline, minStep: number, minArea: number): Outline {
  const result = new Outline()
  const contour = new Outline()
  for (const [start, ...steps] of contoursOf(outline)) {
    let [x, y] = start
    const kept = steps.filter((points) => {
      if (points.every((_, i) => i % 2 || Math.hypot(points[i] - x, points[i + 1] - y) < minStep)) return false
      ;[x, y] = points.slice(-2)
      return true
    })
    const draw = (target: Outline): void => {
      target.moveTo(start[0], start[1])
      for (const points of kept) append(target, points)
    }
    contour.clear()
    draw(contour)
    const box = contour.bounds()
    if (box && (box.right - box.left) * (box.bottom - box.top) >= minArea) draw(result)
  }
  return result
}
