import type { PlacedGlyphs } from '@letterfield/core'
import { QUAD, type QuadTable } from '../fonts/quad-table.ts'

/** How a geometry's numbers relate to the layout's. */
interface QuadFrame {
  /** How far below the top of the first line y = 0 lies. */
  readonly originY: number
  readonly yUp: boolean
}

/** Writes a pair for each corner of a quad: top left, bottom left, bottom right, top right. */
export function writeCorners(
  out: Float32Array,
  quad: number,
  itemSize: number,
  left: number,
  top: number,
  right: number,
  bottom: number,
): void {
  const topLeft = quad * 4 * itemSize
  const bottomLeft = topLeft + itemSize
  const bottomRight = bottomLeft + itemSize
  const topRight = bottomRight + itemSize
  out[topLeft] = left
  out[topLeft + 1] = top
  out[bottomLeft] = left
  out[bottomLeft + 1] = bottom
  out[bottomRight] = right
  out[bottomRight + 1] = bottom
  out[topRight] = right
  out[topRight + 1] = top
}

/** The same corners of a glyph that its page holds turned clockwise. */
function writeRotatedCorners(
  uvs: Float32Array,
  quad: number,
  left: number,
  top: number,
  right: number,
  bottom: number,
): void {
  const at = quad * 8
  uvs[at] = right
  uvs[at + 1] = top
  uvs[at + 2] = left
  uvs[at + 3] = top
  uvs[at + 4] = left
  uvs[at + 5] = bottom
  uvs[at + 6] = right
  uvs[at + 7] = bottom
}

/** Writes the four vertices of each inked glyph. */
export function writePositions(
  { glyph, x, y, inked, inkedCount }: PlacedGlyphs,
  table: QuadTable,
  { originY, yUp }: QuadFrame,
  positions: Float32Array,
): void {
  const ySign = yUp ? -1 : 1
  for (let quad = 0; quad < inkedCount; quad++) {
    const i = inked[quad]
    const row = glyph[i] * QUAD.size
    const left = x[i] + table[row + QUAD.left]
    const top = table[row + QUAD.top] - y[i] - originY
    const right = left + table[row + QUAD.width]
    const bottom = top + table[row + QUAD.height]
    writeCorners(positions, quad, 3, left, top * ySign, right, bottom * ySign)
  }
}

export function writeUVs(
  { glyph, inked, inkedCount }: PlacedGlyphs,
  table: QuadTable,
  flipY: boolean,
  uvs: Float32Array,
): void {
  const vBase = flipY ? 1 : 0
  const vSign = flipY ? -1 : 1
  for (let quad = 0; quad < inkedCount; quad++) {
    const row = glyph[inked[quad]] * QUAD.size
    const left = table[row + QUAD.leftU]
    const right = table[row + QUAD.rightU]
    const top = vBase + vSign * table[row + QUAD.topV]
    const bottom = vBase + vSign * table[row + QUAD.bottomV]
    if (table[row + QUAD.isRotated] === 0) writeCorners(uvs, quad, 2, left, top, right, bottom)
    else writeRotatedCorners(uvs, quad, left, top, right, bottom)
  }
}

/** Writes one column of the table, such as the page, to the four vertices of each quad. */
export function writeQuadColumn(
  { glyph, inked, inkedCount }: PlacedGlyphs,
  table: QuadTable,
  column: number,
  out: Float32Array,
): void {
  for (let quad = 0; quad < inkedCount; quad++) {
    out.fill(table[glyph[inked[quad]] * QUAD.size + column], quad * 4, quad * 4 + 4)
  }
}

/** Two triangles for each of `count` quads. 65,535 is left out of 16-bit indices, because it restarts a strip. */
export function quadIndices(count: number): Uint16Array | Uint32Array {
  const indices = count * 4 <= 0xffff ? new Uint16Array(count * 6) : new Uint32Array(count * 6)
  for (let quad = 0; quad < count; quad++) {
    const at = quad * 6
    const vertex = quad * 4
    indices[at] = vertex
    indices[at + 1] = vertex + 1
    indices[at + 2] = vertex + 2
    indices[at + 3] = vertex
    indices[at + 4] = vertex + 2
    indices[at + 5] = vertex + 3
  }
  return indices
}
