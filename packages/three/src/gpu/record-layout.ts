// The records that the CPU writes and both shader languages read. Offsets and sizes are in texels of four floats, and
// an address is a texel's index in the record texture. Address 0 stands for none.

/** The texels in a row of the record texture, as a power of two. */
export const ROW_BITS = 11

/** One drawn glyph. The records of one draw call are consecutive. */
export const GLYPH = {
  /** x and y of the pen, layout units for each font unit, and the cell's address. For a bar: x, y, width, −height. */
  place: 0,
  /** The addresses of the text's record, of a paint and of a pose. */
  links: 1,
  size: 2,
} as const

/** One glyph of one font in the atlas, as a near field and then a halo. */
export const CELL = {
  /** x, y, width and height in the atlas. A width of 0 means that it is not there yet. */
  rectangle: 0,
  /** Left and top in font units, texels for each font unit, and the range. */
  metrics: 1,
  /** Where the halo's two texels start. */
  halo: 2,
  size: 4,
} as const

/** One text. Colours are in the working colour space; a negative red stands for the material's colour. */
export const TEXT = {
  /** Three rows, from the text's plane to the space of the mesh that draws it. */
  matrix: 0,
  /** Each is a colour and an opacity. */
  fill: 3,
  outline: 4,
  stroke: 5,
  /** The outline's width, blur, x offset and y offset. */
  halo: 6,
  /** The stroke's width, the curve radius, the facing (−1 hidden, 1 billboard), and 1 if units are pixels. */
  shape: 7,
  clip: 8,
  /** The block's bounds, which `uv` spans. */
  block: 9,
  size: 10,
} as const

/** A colour and an opacity for some glyphs. A negative red keeps the text's colour. */
export const PAINT_SIZE = 1

/** Where the x axis, the y axis and the origin of the text's plane go for one glyph. */
export const POSE_SIZE = 3
