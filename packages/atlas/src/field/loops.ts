import { grown } from '@letterfield/core'

/** Points nearer than this many texels are one point. */
export const SAME_POINT = 1e-3

/**
 * Closed loops of shallow arcs, in texels, y down, as parallel arrays that are reused. Segment `i` runs from point `i`
 * to point `next[i]`. Its positive side is the one that `(-dy, dx)` points to.
 */
export class Loops {
  count = 0
  x = new Float64Array(0)
  y = new Float64Array(0)
  /** How far the middle of the arc lies from its chord, towards the positive side. The arc is a parabola. */
  bulge = new Float64Array(0)
  /** The following segment: `i + 1`, or the loop's first one. */
  next = new Int32Array(0)
  private loopStart = 0

  clear(): void {
    this.count = this.loopStart = 0
  }

  /** Starts a segment at a point. If the segment before it would have no length, this one takes its place. */
  add(x: number, y: number, bulge: number): void {
    if (this.count > this.loopStart && this.isAt(this.count - 1, x, y)) {
      this.bulge[this.count - 1] = bulge
      return
    }
    const i = this.count++
    if (i === this.x.length) {
      this.x = grown(this.x, i + 1)
      this.y = grown(this.y, i + 1)
      this.bulge = grown(this.bulge, i + 1)
      this.next = grown(this.next, i + 1)
    }
    this.x[i] = x
    this.y[i] = y
    this.bulge[i] = bulge
    this.next[i] = i + 1
  }

  /** Joins the last point to the loop's first. A loop of fewer than three points encloses nothing, and is dropped. */
  close(): void {
    const start = this.loopStart
    while (this.count > start + 1 && this.isAt(this.count - 1, this.x[start], this.y[start])) this.count--
    if (this.count < start + 3) this.count = start
    else this.next[this.count - 1] = start
    this.loopStart = this.count
  }

  /** The length of a segment's chord. */
  length(i: number): number {
    const dx = this.x[this.next[i]] - this.x[i]
    const dy = this.y[this.next[i]] - this.y[i]
    return Math.sqrt(dx * dx + dy * dy)
  }

  /** How often the chords wind around a point, leaving out the segment `skip`. It is one higher on a positive side. */
  winding(px: number, py: number, skip = -1): number {
    const { x, y, next, count } = this
    let winding = 0
    for (let i = 0; i < count; i++) {
      const j = next[i]
      const startsAbove = y[i] <= py
      if (startsAbove === y[j] <= py || i === skip) continue
      const side = (x[j] - x[i]) * (py - y[i]) - (y[j] - y[i]) * (px - x[i])
      if (startsAbove === side > 0) winding += startsAbove ? 1 : -1
    }
    return winding
  }

  /** Whether a step from a point crosses any chord but that of `skip`. */
  crosses(px: number, py: number, stepX: number, stepY: number, skip: number): boolean {
    const { x, y, next, count } = this
    for (let i = 0; i < count; i++) {
      const j = next[i]
      const from = stepX * (y[i] - py) - stepY * (x[i] - px)
      const to = stepX * (y[j] - py) - stepY * (x[j] - px)
      if (from > 0 === to > 0 || i === skip) continue
      const t = ((x[i] - px) * (y[j] - y[i]) - (y[i] - py) * (x[j] - x[i])) / (to - from)
      if (t > 0 && t <= 1) return true
    }
    return false
  }

  private isAt(i: number, x: number, y: number): boolean {
    return Math.abs(this.x[i] - x) < SAME_POINT && Math.abs(this.y[i] - y) < SAME_POINT
  }
}
