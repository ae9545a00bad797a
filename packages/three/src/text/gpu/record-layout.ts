// The records that the CPU writes and both shader languages read. Offsets and sizes are in texels of four floats, and
// an address is a texel's index in the record texture.

/** The texels in a row of the record texture, as a power of two. */
export const ROW_BITS = 11

/** The address of no record. */
export const NONE = 0

/**
 * An instance is one quad: a glyph or a decoration. Its record is one texel, and these are its floats: the pen, and the
 * addresses of its cell and its run style. The instances of one draw call are consecutive.
 *
 * A box is an instance too. It has the address of its `BOX` for a cell, and no run style, so that letters pass it over.
 */
export const INSTANCE = { x: 0, y: 1, cell: 2, runStyle: 3 } as const

/** The instances to each side in which one looks for overlaps, unless its run style lists them. */
export const NEIGHBOURS = 2

/** Every fragment of an instance may walk its list. Only a decoration under a very long line comes near this. */
export const LONGEST_LIST = 1024

/** A mesh draws its instances in chunks of this many quads, or of fewer quads with as many squares among them. */
export const CHUNK_SQUARES = 64

/** What the instances of a run share. One with a transform, or with overlaps to list, has a run style to itself. */
export const RUN_STYLE = {
  links: 0,
  /** The address and the length of a list, four to a texel, of the steps from the instance to those that it overlaps. */
  overlaps: 1,
  size: 2,
} as const

/** The floats of a run style's links. `scale` is the layout units for each font unit. The rest are addresses. */
export const LINK = { text: 0, scale: 1, paint: 2, transform: 3 } as const

/** The kinds of image: `ImageKind`'s, one that has not been made yet, and the filled rectangle of a decoration. */
export const IMAGE_KIND = {
  none: 0,
  field: 1,
  wideField: 2,
  tintedPicture: 3,
  colorPicture: 4,
  foregroundPicture: 5,
  solid: 6,
} as const

/** One image in the atlas. */
export const IMAGE = {
  /** x, y, width and height in texels. A solid has a size, but no place. */
  rectangle: 0,
  /** Left and top in font units, texels for each font unit, and the range. */
  metrics: 1,
  /** One of `IMAGE_KIND`, and the texels along each side that have no ink. */
  kind: 2,
  size: 3,
} as const

/** One glyph of one font, as two images. A decoration's cell has only the first. */
export const CELL = { field: 0, wideField: 3, size: 6 } as const

/** One text. Colours are in the working colour space. */
export const TEXT = {
  /** Three rows, from the text's plane to the space of the mesh that draws it. */
  matrix: 0,
  /** Each is a colour and an opacity. */
  fill: 3,
  outline: 4,
  stroke: 5,
  /** The outline's width, blur, x offset and y offset. */
  outlineShape: 6,
  /** The stroke's width, the curve radius, the sum of its `TEXT_FLAG`s, and how far its quads stray from the curve. */
  settings: 7,
  clip: 8,
  /** The block's bounds, which `uv` spans. */
  block: 9,
  /** The x and y by which it is moved in its plane, whether it is shown, and the address of its fade's progress. */
  placement: 10,
  /** The run style of its instances, if they all have the same. */
  runStyle: 11,
  size: 13,
} as const

/** Without `hasColor`, the fill takes the material's colour. `inPixels` makes a layout unit a CSS pixel. `onTop` draws it over the scene. */
export const TEXT_FLAG = {
  visible: 1,
  billboard: 2,
  inPixels: 4,
  hasColor: 8,
  pixelated: 16,
  hasBoxes: 32,
  onTop: 64,
} as const

/** What the vertex stage tells the fragment stage of an instance. */
export const FRAGMENT_FLAG = { hasColor: 1, pixelated: 2, outline: 4, box: 8, onTop: 16 } as const

/** The colour and opacity of a span or a letter. */
export const PAINT = {
  color: 0,
  /** In the first float: whether the colour counts. Otherwise only the opacity does. */
  hasColor: 1,
  size: 2,
} as const

/** One quad of a background or a highlight. */
export const BOX = {
  /** As a run style's. */
  links: 0,
  /** The whole rectangle, and the one that this quad may not leave: minX, minY, maxX and maxY in the text's plane. */
  shape: 1,
  cut: 2,
  /** Each is a colour and an opacity. */
  fill: 3,
  border: 4,
  /** The corners' radius, the border's width, whether the border's colour counts, and the box's `LAYER`. */
  style: 5,
  size: 6,
} as const

/** The parts of a text with boxes, from back to front. */
export const LAYER = { background: 0, highlight: 1, letters: 2 } as const

/** Where the x axis, the y axis and the origin of the text's plane go for one instance. */
export const TRANSFORM_SIZE = 3

/** A mesh has a quad for each of these, and draws the outline's first. Boxes come before both, on the fill's quads. */
export const PASS = { fill: 0, outline: 1 } as const
