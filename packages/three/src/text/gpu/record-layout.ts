// The records that the CPU writes and both shader languages read. Offsets and sizes are in texels of four floats, and
// an address is a texel's index in the record texture. Address 0 stands for none.

/** The texels in a row of the record texture, as a power of two. */
export const ROW_BITS = 11

/**
 * One drawn glyph is one texel, and these are its floats: the pen, and the addresses of its cell and its look. A bar has
 * its top left corner, and −height for a cell. The records of one draw call are consecutive.
 */
export const GLYPH = { x: 0, y: 1, cell: 2, look: 3 } as const

/** The records to each side in which a glyph looks for overlaps, unless its look lists them. */
export const NEIGHBOURS = 2

/** What the glyphs of a run have in common. A glyph with a pose, or with overlaps to list, has a look to itself. */
export const LOOK = {
  links: 0,
  /** The address and the length of a list, four to a texel, of the steps from the glyph to those that it overlaps. */
  overlaps: 1,
  size: 2,
} as const

/** The floats of a look's links. `scale` is the layout units for each font unit, or a bar's width. The rest are addresses. */
export const LINK = { text: 0, scale: 1, paint: 2, pose: 3 } as const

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
  /** The look of its glyphs, if they all have the same. */
  look: 10,
  size: 12,
} as const

/** A colour and an opacity for some glyphs. A negative red keeps the text's colour. */
export const PAINT_SIZE = 1

/** Where the x axis, the y axis and the origin of the text's plane go for one glyph. */
export const POSE_SIZE = 3
