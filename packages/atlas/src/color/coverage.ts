import { flatten } from '../field/flatten.ts'
import { Loops } from '../field/loops.ts'
import type { Box, Outline } from '../field/outline.ts'

/** An outline as straight edges, in pixels. */
export interface Polygon {
  /** x and y of each edge's start, and then of its end. Level edges are left out, since they cover nothing. */
  readonly edges: Float32Array
  /** The whole pixels around it. */
  readonly box: Box
}

/** Some rows of a picture, with one number for each pixel. Two more columns than the picture's take what spills over. */
export interface Mask {
  readonly data: Float32Array
  readonly stride: number
  /** The picture's row that is its first. */
  readonly top: number
}

const loops = /* @__PURE__ */ new Loops()

/** Undefined for an outline that is blank, or that a damaged matrix has sent to infinity. */
export function toPolygon(outline: Outline): Polygon | undefined {
  const bounds = outline.bounds()
  if (!bounds) return undefined
  flatten(outline, 1, 0, 0, loops)
  const { count, x, y, next } = loops
  const edges = new Float32Array(4 * count)
  let length = 0
  for (let i = 0; i < count; i++) {
    if (y[i] === y[next[i]]) continue
    edges[length] = x[i]
    edges[length + 1] = y[i]
    edges[length + 2] = x[next[i]]
    edges[length + 3] = y[next[i]]
    length += 4
  }
  const { left, top, right, bottom } = bounds
  if (!Number.isFinite(Math.fround(right - left + bottom - top))) return undefined
  const box = { left: Math.floor(left), top: Math.floor(top), right: Math.ceil(right), bottom: Math.ceil(bottom) }
  return { edges: edges.subarray(0, length), box }
}

/** Notes that the coverage of a row changes by `rise`, evenly from x = `from` to `to`. `row` is the index of x = 0. */
function addRamp(data: Float32Array, row: number, from: number, to: number, rise: number): void {
  let column = Math.floor(from)
  if (to <= column + 1) {
    const middle = (from + to) / 2 - column
    data[row + column] += rise * (1 - middle)
    data[row + column + 1] += rise * middle
    return
  }
  const slope = rise / (to - from)
  for (; column < to; column++) {
    const start = Math.max(from, column)
    const end = Math.min(to, column + 1)
    const middle = (start + end) / 2 - column
    data[row + column] += slope * (end - start) * (1 - middle)
    data[row + column + 1] += slope * (end - start) * middle
  }
}

/** For each pixel of an area, adds how much more of it the edges cover than of the pixel to its left. */
function addEdges({ data, stride, top: firstRow }: Mask, edges: Float32Array, { left, top, right, bottom }: Box): void {
  for (let at = 0; at < edges.length; at += 4) {
    const startY = edges[at + 1]
    const endY = edges[at + 3]
    const upper = Math.max(Math.min(startY, endY), top)
    const lower = Math.min(Math.max(startY, endY), bottom)
    if (upper >= lower) continue
    const run = (edges[at + 2] - edges[at]) / (endY - startY)
    const sign = endY > startY ? 1 : -1
    for (let y = Math.floor(upper); y < lower; y++) {
      const above = Math.max(y, upper)
      const below = Math.min(y + 1, lower)
      const xAbove = edges[at] + (above - startY) * run
      const xBelow = edges[at] + (below - startY) * run
      const from = Math.min(xAbove, xBelow)
      const to = Math.max(xAbove, xBelow)
      const rise = sign * (below - above)
      const row = (y - firstRow) * stride
      if (to <= left) data[row + left] += rise
      else if (from >= left && to <= right) addRamp(data, row, from, to, rise)
      else if (from < right) {
        const start = Math.max(from, left)
        const end = Math.min(to, right)
        data[row + left] += (rise * (start - from)) / (to - from)
        addRamp(data, row, start, end, (rise * (end - start)) / (to - from))
      }
    }
  }
}

/** Writes the share of each pixel of an area that a polygon covers under the non-zero rule, times that in `outer`. */
export function drawMask(mask: Mask, { edges }: Polygon, area: Box, outer: Mask | undefined): void {
  const { data, stride } = mask
  const firstRow = (area.top - mask.top) * stride
  const endRow = (area.bottom - mask.top) * stride
  for (let row = firstRow; row < endRow; row += stride) data.fill(0, row + area.left, row + area.right + 2)
  addEdges(mask, edges, area)
  for (let row = firstRow; row < endRow; row += stride) {
    let winding = 0
    for (let at = row + area.left; at < row + area.right; at++) {
      winding += data[at]
      data[at] = Math.min(Math.abs(winding), 1) * (outer ? outer.data[at] : 1)
    }
  }
}
