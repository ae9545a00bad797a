import { BitmapFont, type BMFont, type ScalableFont, type Typesetting } from '@letterfield/core'
import type { OutlineSheet } from '../fonts/outline/outline-page.ts'

/** The numbers of one glyph in a quad table. */
export const QUAD_STRIDE = 12
/** Then width and height. In font pixels from the pen at the top of the line, y down. */
export const QUAD_LEFT = 0
/** Then top, right and bottom: the rectangle on the page, as shares of its size from the top left. */
export const QUAD_U = 4
export const QUAD_PAGE = 8
export const QUAD_CHANNEL = 9
/** 1 if the page holds the glyph turned clockwise. */
export const QUAD_ROTATED = 10

/** Where each glyph's quad is. Glyphs that draw nothing have a width of 0. */
export type QuadTable = Float64Array

/** The page of each outline font. */
export const outlineSheets = /* @__PURE__ */ new WeakMap<ScalableFont, OutlineSheet>()

const bakedTables = /* @__PURE__ */ new WeakMap<BMFont, QuadTable>()

function bakedTable(font: BMFont): QuadTable {
  const { chars } = BitmapFont.of(font)
  const { scaleW, scaleH } = font.common
  const table = new Float64Array(chars.length * QUAD_STRIDE)
  chars.forEach(({ x, y, width, height, xoffset, yoffset, page, chnl, rotated }, glyph) => {
    if (!(width > 0 && height > 0)) return
    const [right, bottom] = rotated ? [x + height, y + width] : [x + width, y + height]
    const uv = [x / scaleW, y / scaleH, right / scaleW, bottom / scaleH]
    table.set([xoffset, yoffset, width, height, ...uv, page || 0, chnl || 0, rotated ? 1 : 0], glyph * QUAD_STRIDE)
  })
  bakedTables.set(font, table)
  return table
}

/** The quads of a typesetting's glyphs. An outline font's page calls `user.refresh` whenever they move. */
export function quadTable(font: BMFont | ScalableFont, typesetting: Typesetting, user: SheetUser): QuadTable {
  if ('chars' in font) return bakedTables.get(font) ?? bakedTable(font)
  return (outlineSheets.get(font) as OutlineSheet).quadsFor(typesetting, user)
}

/** A geometry that uses an outline font's page. */
export interface SheetUser {
  /** Writes the UVs again. */
  refresh(): void
}
