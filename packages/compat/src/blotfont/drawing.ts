import { checked, direction, MAX_POINTS, type Point, type Polyline, runTurtle, StrokeError } from '@letterfield/stroke'
import { draw } from './blot.ts'

const BEZIER_STEP = 0.1

/** Draws a program from `origin`, default `[0, 0]`, at `scale`, default 1. Returns the point where it ends. */
export function RunInstructions(program: string, origin?: Point, scale = 1): Point {
  const { polylines, end } = runTurtle(program, { origin, scale })
  draw(polylines)
  return end
}

/**
 * Draws `program`, and from its end a line of `length` × `scale` at `angle` degrees, whose points, 0.1 apart, are
 * pushed to the left by `easing(t)` × `amplitude` × `scale`.
 */
export function DrawBezier(
  origin: Point,
  angle: number,
  scale: number,
  easing: (t: number) => number,
  [length, amplitude]: [length: number, amplitude: number],
  program = '',
): void {
  const { polylines, end } = runTurtle(program, { origin, scale })
  const [dx, dy] = direction(checked('angle', angle, 'a finite number'))
  const span = checked('length', length, 'a finite number') * scale
  const steps = Math.max(Math.ceil(Math.abs(span) / BEZIER_STEP - 1e-9), 1)
  if (steps > MAX_POINTS) {
    throw new StrokeError(`The curve needs more than the limit of ${MAX_POINTS} points. Use a smaller length or scale.`)
  }
  const curve: Polyline = []
  for (let step = 0; step <= steps; step++) {
    const t = step / steps
    const push = checked('easing(t) × amplitude', easing(t) * amplitude, 'a finite number') * scale
    curve.push([end[0] + dx * span * t - dy * push, end[1] + dy * span * t + dx * push])
  }
  draw([...polylines, curve])
}

/** An easing for `DrawBezier`: the y, for each x, of the cubic Bézier curve from (0, `y0`) to (1, `y3`). */
export function bezierEasing(y0: number, [x1, y1]: Point, [x2, y2]: Point, y3: number): (x: number) => number {
  const cubic = (a: number, b: number, c: number, d: number, t: number): number =>
    (1 - t) ** 3 * a + 3 * (1 - t) * t * ((1 - t) * b + t * c) + t ** 3 * d
  return (x) => {
    if (x <= 0 || x >= 1) return x <= 0 ? y0 : y3
    let t = 0.5
    for (let step = 0.25; step > 1e-12; step /= 2) t += cubic(0, x1, x2, 1, t) < x ? step : -step
    return cubic(y0, y1, y2, y3, t)
  }
}

/** Draws BlotFont's guide: lines 1000 long from both axes, every 100 from 500 to 1000. */
export function Gridlines(): void {
  const lines: Polyline[] = []
  for (let at = 500; at <= 1000; at += 100) {
    lines.push(
      [
        [0, at],
        [1000, at],
      ],
      [
        [at, 0],
        [at, 1000],
      ],
    )
  }
  draw(lines)
}
