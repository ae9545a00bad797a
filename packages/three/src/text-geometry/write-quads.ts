import type { Typesetting } from '@letterfield/core'
import { QUAD_LEFT, QUAD_ROTATED, QUAD_STRIDE, QUAD_U, type QuadTable } from './quad-table.ts'

/** How a geometry's numbers relate to the layout's. */
interface QuadFrame {
  /** Added to each y before `ySign`. */
  readonly yShift: number
  /** 1 for y down, -1 for y up. */
  readonly ySign: number
  readonly flipY: boolean
}

export function countQuads({ lines, glyphs: { glyph } }: Typesetting, table: QuadTable): number {
  let count = 0
  for (const line of lines) {
    for (const { from, to, blank } of line.runs) {
      // A sum, because a branch here would be mispredicted at every space.
      if (!blank) for (let i = from; i < to; i++) count += Number(table[glyph[i] * QUAD_STRIDE + QUAD_LEFT + 2] > 0)
    }
  }
  return count
}

/** Writes four vertices for each glyph that has an area: top left, bottom left, bottom right, top right. */
export function writeQuads(
  { lines, glyphs }: Typesetting,
  table: QuadTable,
  { yShift, ySign, flipY }: QuadFrame,
  positions: Float32Array,
  uvs: Float32Array,
): void {
  const { glyph, origin, advance, offsetX, offsetY } = glyphs
  const vBase = flipY ? 1 : 0
  const vSign = flipY ? -1 : 1
  let p = 0
  let u = 0

  for (const line of lines) {
    const lineY = line.top + yShift
    for (const run of line.runs) {
      if (run.blank || run.to === run.from) continue
      const rtl = (run.level & 1) === 1
      const startX = line.x + run.x + (rtl ? run.width + origin[run.from] : -origin[run.from])
      for (let i = run.from, to = run.to; i < to; i++) {
        const quad = glyph[i] * QUAD_STRIDE
        const width = table[quad + QUAD_LEFT + 2]
        if (width === 0) continue
        const left = startX + (rtl ? -origin[i] - advance[i] : origin[i]) + offsetX[i] + table[quad + QUAD_LEFT]
        const y = lineY + offsetY[i] + table[quad + QUAD_LEFT + 1]
        positions[p] = positions[p + 3] = left
        positions[p + 6] = positions[p + 9] = left + width
        positions[p + 1] = positions[p + 10] = y * ySign
        positions[p + 4] = positions[p + 7] = (y + table[quad + QUAD_LEFT + 3]) * ySign
        p += 12

        const u0 = table[quad + QUAD_U]
        const v0 = vBase + vSign * table[quad + QUAD_U + 1]
        const u1 = table[quad + QUAD_U + 2]
        const v1 = vBase + vSign * table[quad + QUAD_U + 3]
        if (table[quad + QUAD_ROTATED] === 0) {
          uvs[u] = uvs[u + 2] = u0
          uvs[u + 4] = uvs[u + 6] = u1
          uvs[u + 1] = uvs[u + 7] = v0
          uvs[u + 3] = uvs[u + 5] = v1
        } else {
          uvs[u] = uvs[u + 6] = u1
          uvs[u + 2] = uvs[u + 4] = u0
          uvs[u + 1] = uvs[u + 3] = v0
          uvs[u + 5] = uvs[u + 7] = v1
        }
        u += 8
      }
    }
  }
}

/** Writes one number of the table, such as the page, to the four vertices of each quad. */
export function writeQuadColumn(
  { lines, glyphs }: Typesetting,
  table: QuadTable,
  column: number,
  out: Float32Array,
): void {
  let vertex = 0
  for (const line of lines) {
    for (const { from, to, blank } of line.runs) {
      for (let i = from; i < to && !blank; i++) {
        const quad = glyphs.glyph[i] * QUAD_STRIDE
        if (table[quad + QUAD_LEFT + 2] > 0) out.fill(table[quad + column], vertex, (vertex += 4))
      }
    }
  }
}

/** Two triangles for each of `count` quads. 65,535 is left out of 16-bit indices, because it restarts a strip. */
export function quadIndices(count: number): Uint16Array | Uint32Array {
  const indices = count * 4 <= 0xffff ? new Uint16Array(count * 6) : new Uint32Array(count * 6)
  for (let i = 0, vertex = 0; i < indices.length; i += 6, vertex += 4) {
    indices[i] = indices[i + 3] = vertex
    indices[i + 1] = vertex + 1
    indices[i + 2] = indices[i + 4] = vertex + 2
    indices[i + 5] = vertex + 3
  }
  return indices
}
