/** Where each glyph of a font is on its pages, in rows of `QUAD.size` numbers. One that draws nothing has no width. */
export type QuadTable = Float64Array

/** The columns of a quad table. */
export const QUAD = {
  /** In font pixels from the pen at the top of the line, y down. */
  left: 0,
  top: 1,
  width: 2,
  height: 3,
  /** The rectangle on the page, as shares of its size from the top left. */
  leftU: 4,
  topV: 5,
  rightU: 6,
  bottomV: 7,
  page: 8,
  channel: 9,
  /** Whether the page holds the glyph turned clockwise. */
  isRotated: 10,
  /** Whether the row has been written, in a table that fills as glyphs are used. */
  isKnown: 11,
  size: 12,
} as const
