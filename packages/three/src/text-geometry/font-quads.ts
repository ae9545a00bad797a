import { BitmapFont, type BMFont, type PlacedGlyphs, type ScalableFont } from '@letterfield/core'
import { faceOf } from '../fonts/face.ts'
import type { OutlinePage, PageUser } from '../fonts/outline/outline-page.ts'
import { QUAD, type QuadTable } from '../fonts/quad-table.ts'

const bakedTables = /* @__PURE__ */ new WeakMap<BMFont, QuadTable>()

function createBakedTable(font: BMFont): QuadTable {
  const { chars } = BitmapFont.of(font)
  const { scaleW, scaleH } = font.common
  const table = new Float64Array(chars.length * QUAD.size)
  chars.forEach(({ x, y, width, height, xoffset, yoffset, page, chnl, rotated }, glyph) => {
    if (!(width > 0 && height > 0)) return
    const [right, bottom] = rotated ? [x + height, y + width] : [x + width, y + height]
    const uv = [x / scaleW, y / scaleH, right / scaleW, bottom / scaleH]
    table.set([xoffset, yoffset, width, height, ...uv, page || 0, chnl || 0, rotated ? 1 : 0], glyph * QUAD.size)
  })
  bakedTables.set(font, table)
  return table
}

/** A table that has the quads of some glyphs. An outline font's page calls `user.refresh` whenever they move. */
export function quadTableFor(font: BMFont | ScalableFont, glyphs: PlacedGlyphs, user: PageUser): QuadTable {
  if ('chars' in font) return bakedTables.get(font) ?? createBakedTable(font)
  const page = faceOf(font)?.page as OutlinePage
  return page.quadsFor(glyphs, user)
}
