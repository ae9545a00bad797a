import { grown } from '@letterfield/core'

/** The verbs of an outline. A curve's verb is its degree, and so the number of points that it adds. */
export const MOVE = 0
export const LINE = 1
export const QUADRATIC = 2
export const CUBIC = 3

/** A rectangle, y down. */
export interface Box {
  readonly left: number
  readonly top: number
  readonly right: number
  readonly bottom: number
}

/** One coordinate of a Bézier curve at `t`. Its control values are every second number from `at`. */
export function curveAt(points: Float64Array, at: number, degree: number, t: number): number {
  const s = 1 - t
  if (degree === QUADRATIC) return s * s * points[at] + t * (2 * s * points[at + 2] + t * points[at + 4])
  return s * s * (s * points[at] + 3 * t * points[at + 2]) + t * t * (3 * s * points[at + 4] + t * points[at + 6])
}

/** A glyph's contours as they are drawn, y down, in arrays that are reused. Each contour closes by itself. */
export class Outline {
  verbs = new Uint8Array(0)
  verbCount = 0
  /** Pairs of x and y. Each verb starts at the last point of the one before. */
  points = new Float64Array(0)
  private pointEnd = 0

  clear(): void {
    this.verbCount = this.pointEnd = 0
  }

  moveTo(x: number, y: number): void {
    this.addVerb(MOVE)
    this.addPoint(x, y)
  }

  lineTo(x: number, y: number): void {
    this.addVerb(LINE)
    this.addPoint(x, y)
  }

  quadraticTo(controlX: number, controlY: number, x: number, y: number): void {
    this.addVerb(QUADRATIC)
    this.addPoint(controlX, controlY)
    this.addPoint(x, y)
  }

  cubicTo(firstX: number, firstY: number, secondX: number, secondY: number, x: number, y: number): void {
    this.addVerb(CUBIC)
    this.addPoint(firstX, firstY)
    this.addPoint(secondX, secondY)
    this.addPoint(x, y)
  }

  /** The tight box of the curves, or undefined if it has no area. */
  bounds(): Box | undefined {
    const [left, right] = this.extent(0)
    const [top, bottom] = this.extent(1)
    return left < right && top < bottom ? { left, top, right, bottom } : undefined
  }

  /** The least and greatest x (axis 0) or y (axis 1). */
  private extent(axis: number): [number, number] {
    const { verbs, points } = this
    let min = Infinity
    let max = -Infinity
    for (let i = 0, at = axis - 2; i < this.verbCount; at += 2 * (verbs[i++] || 1)) {
      const degree = verbs[i]
      if (degree === MOVE) continue
      const start = points[at]
      const end = points[at + 2 * degree]
      // A contour of one point has no extent.
      if (degree === LINE && start === end && points[at ^ 1] === points[(at ^ 1) + 2]) continue
      min = Math.min(min, start, end)
      max = Math.max(max, start, end)
      if (degree === LINE) continue

      // The curve turns back where its derivative, a multiple of a t² + 2 b t + c, is zero.
      const c = points[at + 2] - start
      const bend = points[at + 4] - points[at + 2] - c
      const a = degree === CUBIC ? end - start - 3 * (points[at + 4] - points[at + 2]) : 0
      const b = degree === CUBIC ? bend : bend / 2
      const q = -b - (b < 0 ? -1 : 1) * Math.sqrt(b * b - a * c)
      for (let root = 0; root < 2; root++) {
        const t = root ? q / a : c / q
        if (!(t > 0 && t < 1)) continue
        const value = curveAt(points, at, degree, t)
        min = Math.min(min, value)
        max = Math.max(max, value)
      }
    }
    return [min, max]
  }

  private addVerb(verb: number): void {
    if (this.verbCount === this.verbs.length) {
      this.verbs = grown(this.verbs, this.verbCount + 1)
      this.points = grown(this.points, 6 * this.verbs.length)
    }
    this.verbs[this.verbCount++] = verb
  }

  private addPoint(x: number, y: number): void {
    this.points[this.pointEnd++] = x
    this.points[this.pointEnd++] = y
  }
}
