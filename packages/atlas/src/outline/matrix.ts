import type { Box, Outline } from '../field/outline.ts'

/** An affine map, in a canvas's order: x goes to `xx·x + xy·y + dx`, and y to `yx·x + yy·y + dy`. */
export type Matrix = readonly [xx: number, yx: number, xy: number, yy: number, dx: number, dy: number]

export const IDENTITY: Matrix = [1, 0, 0, 1, 0, 0]

/** The map that applies `inner` and then `outer`. */
export function multiply(outer: Matrix, inner: Matrix): Matrix {
  const [a, b, c, d, e, f] = outer
  const [xx, yx, xy, yy, dx, dy] = inner
  return [a * xx + c * yx, b * xx + d * yx, a * xy + c * yy, b * xy + d * yy, a * dx + c * dy + e, b * dx + d * dy + f]
}

/** Undefined for a map that flattens the plane. */
export function invert([xx, yx, xy, yy, dx, dy]: Matrix): Matrix | undefined {
  const scale = 1 / (xx * yy - xy * yx)
  if (!Number.isFinite(scale)) return undefined
  return [yy * scale, -yx * scale, -xy * scale, xx * scale, (xy * dy - yy * dx) * scale, (yx * dx - xx * dy) * scale]
}

/** The box around a mapped box. */
export function transformBox({ left, top, right, bottom }: Box, [xx, yx, xy, yy, dx, dy]: Matrix): Box {
  return {
    left: dx + Math.min(xx * left, xx * right) + Math.min(xy * top, xy * bottom),
    top: dy + Math.min(yx * left, yx * right) + Math.min(yy * top, yy * bottom),
    right: dx + Math.max(xx * left, xx * right) + Math.max(xy * top, xy * bottom),
    bottom: dy + Math.max(yx * left, yx * right) + Math.max(yy * top, yy * bottom),
  }
}

/** Maps an outline in place. */
export function transformOutline({ verbs, verbCount, points }: Outline, [xx, yx, xy, yy, dx, dy]: Matrix): void {
  let pointCount = 0
  for (let i = 0; i < verbCount; i++) pointCount += verbs[i] || 1
  for (let at = 0; at < 2 * pointCount; at += 2) {
    const x = points[at]
    const y = points[at + 1]
    points[at] = xx * x + xy * y + dx
    points[at + 1] = yx * x + yy * y + dy
  }
}
