import type { Tables } from './sfnt.ts'

/** Whether a font holds glyphs as colour bitmaps, in which case it needs no outlines. */
export function hasColorBitmaps(tables: Tables): boolean {
  return (tables.has('CBDT') && tables.has('CBLC')) || tables.has('sbix')
}

/** Whether a font has colour glyphs, be they of a kind that is painted or not. */
export function hasColorGlyphs(tables: Tables): boolean {
  return hasColorBitmaps(tables) || tables.has('COLR') || tables.has('SVG ')
}
