// Small colour fonts, with every feature of each format. The layouts are those of the OpenType specification.
import { encode } from 'fast-png'
import {
  ascii,
  type Bytes,
  f2dot14,
  fixed,
  int16,
  int32,
  int8,
  link,
  offsetsOf,
  table,
  type TestGlyph,
  writeFont,
  zeros,
} from './font-tables.ts'

/** The glyphs that every one of these fonts starts with, after the placeholder and the space. */
export const SHAPE = { square: 2, triangle: 3, disc: 4 }
// prettier-ignore
export const CONTOURS = {
  square: [[100, -100], [100, 700], [900, 700], [900, -100]],
  triangle: [[50, -150], [400, 750], [750, 0]],
  disc: [[300, 400], [300, 720, 0], [620, 720], [940, 720, 0], [940, 400], [940, 80, 0], [620, 80], [300, 80, 0]],
}
const FIRST_GLYPHS: TestGlyph[] = [{}, { character: ' ' }, ...Object.values(CONTOURS).map((contour) => ({ contour }))]
export const FIRST_COLOR_GLYPH = FIRST_GLYPHS.length

export const ENTRY = { red: 0, blue: 1, yellow: 2, foreground: 0xffff }
/** RGB for each entry. The second palette is for dark backgrounds, and the third for light ones. */
// prettier-ignore
export const PALETTES = [
  [[220, 50, 30], [30, 90, 200], [250, 210, 60]],
  [[255, 170, 200], [150, 255, 220], [255, 255, 255]],
  [[90, 0, 60], [0, 70, 40], [20, 20, 20]],
]
const CPAL = table(
  int16(1, 3, 3, 9),
  link(
    4,
    PALETTES.flat().flatMap(([red, green, blue]) => [blue, green, red, 255]),
  ),
  int16(0, 3, 6),
  link(4, int32(0, 2, 1)),
  int32(0, 0),
)

export const EXTEND = { pad: 0, repeat: 1, reflect: 2 }
/** Each stop is an offset, an entry and an alpha. */
export function colorLine(extend: number, ...stops: number[][]): Bytes {
  const records = stops.flatMap(([offset, entry, alpha = 1]) => table(f2dot14(offset), int16(entry), f2dot14(alpha)))
  return table(int8(extend), int16(stops.length), records)
}

/** COLR version 1's paints. Angles are half turns. */
export const PAINT = {
  layers: (first: number, count: number) => table(int8(1, count), int32(first)),
  solid: (entry: number, alpha = 1) => table(int8(2), int16(entry), f2dot14(alpha)),
  linear: (line: Bytes, ...points: number[]) => table(int8(4), link(3, line), int16(...points)),
  radial: (line: Bytes, ...circles: number[]) => table(int8(6), link(3, line), int16(...circles)),
  sweep: (line: Bytes, x: number, y: number, start: number, end: number) =>
    table(int8(8), link(3, line), int16(x, y), f2dot14(start - 1, end - 1)),
  glyph: (glyph: number, paint: Bytes) => table(int8(10), link(3, paint), int16(glyph)),
  colorGlyph: (glyph: number) => table(int8(11), int16(glyph)),
  transform: (paint: Bytes, ...matrix: number[]) => table(int8(12), link(3, paint), link(3, fixed(...matrix))),
  translate: (paint: Bytes, x: number, y: number) => table(int8(14), link(3, paint), int16(x, y)),
  scale: (paint: Bytes, x: number, y: number) => table(int8(18), link(3, paint), f2dot14(x, y), int16(500, 300)),
  rotate: (paint: Bytes, angle: number) => table(int8(26), link(3, paint), f2dot14(angle), int16(500, 300)),
  skew: (paint: Bytes, x: number, y: number) => table(int8(30), link(3, paint), f2dot14(x, y), int16(500, 300)),
  composite: (source: Bytes, mode: number, backdrop: Bytes) =>
    table(int8(32), link(3, source), int8(mode), link(3, backdrop)),
  /** At the weight 900, its alpha is a half less. */
  variableSolid: (entry: number) => table(int8(3), int16(entry), f2dot14(1), int32(0)),
  /** At the weight 900, it is 200 to the right and 100 down. */
  variableTranslate: (paint: Bytes) => table(int8(15), link(3, paint), int16(0, 0), int32(1)),
}

const WEIGHT_AXIS = table(int16(1, 0, 16, 2, 1, 20, 0, 8), ascii('wght'), fixed(400, 400, 900), int16(0, 1))
const VARIATION_STORE = table(
  int16(1),
  link(4, table(int16(1, 1), f2dot14(0, 1, 1))),
  int16(1),
  link(4, table(int16(3, 1, 1, 0), f2dot14(-0.5), int16(200, -100))),
)

export interface ColrGlyph extends TestGlyph {
  /** Version 0: glyphs and their entries. */
  readonly layers?: number[][]
  /** Version 1. */
  readonly paint?: Bytes
  /** Its least x and y, and its greatest. */
  readonly clipBox?: number[]
}

/** A variable COLR font. `layerList` is what `PAINT.layers` counts in. */
export function colrFont(
  glyphs: readonly ColrGlyph[],
  layerList: readonly Bytes[] = [],
  more: Record<string, Bytes | undefined> = {},
): Uint8Array<ArrayBuffer> {
  const numbered = glyphs.map((glyph, i) => ({ ...glyph, id: FIRST_COLOR_GLYPH + i }))
  const layered = numbered.flatMap(({ id, layers }) => (layers ? { id, layers } : []))
  const firstLayers = offsetsOf(layered.map(({ layers }) => zeros(layers.length)))
  const painted = numbered.flatMap(({ id, paint }) => (paint ? [int16(id), link(4, paint)] : []))
  const clipped = numbered.flatMap(({ id, clipBox }) =>
    clipBox ? [int16(id, id), link(3, table(int8(1), int16(...clipBox)))] : [],
  )
  const COLR = table(
    int16(1, layered.length),
    link(
      4,
      layered.flatMap(({ id, layers }, i) => int16(id, firstLayers[i], layers.length)),
    ),
    link(
      4,
      layered.flatMap(({ layers }) => int16(...layers.flat())),
    ),
    int16(firstLayers[layered.length]),
    link(4, table(int32(painted.length / 2), ...painted)),
    link(4, table(int32(layerList.length), ...layerList.map((paint) => link(4, paint)))),
    link(4, table(int8(1), int32(clipped.length / 2), ...clipped)),
    int32(0),
    link(4, VARIATION_STORE),
  )
  return writeFont([...FIRST_GLYPHS, ...glyphs], { COLR, CPAL, fvar: WEIGHT_AXIS, ...more })
}

/** A font whose glyphs are all said to be in an `SVG ` table. */
export function svgFont(glyphs: readonly TestGlyph[]): Uint8Array<ArrayBuffer> {
  const document = ascii('<svg xmlns="http://www.w3.org/2000/svg"/>')
  const list = table(int16(1, 2, glyphs.length + 1), link(4, document), int32(document.length))
  return writeFont([{}, { character: ' ' }, ...glyphs], { 'SVG ': table(int16(0), link(4, list), int32(0)) })
}

/** A square PNG of a soft disc, whose red grows to the right and whose green grows downwards. */
export function discPng(side: number, blue: number): Bytes {
  const data = new Uint8Array(4 * side * side)
  for (let pixel = 0; pixel < side * side; pixel++) {
    const [x, y] = [(pixel % side) + 0.5, Math.floor(pixel / side) + 0.5].map((value) => value / side)
    const alpha = Math.min(Math.max((0.48 - Math.hypot(x - 0.5, y - 0.5)) * 20, 0), 1)
    data.set([255 * x, 255 * y, blue, 255 * alpha], 4 * pixel)
  }
  return [...encode({ width: side, height: side, data })]
}

/** The bitmaps at one size. Each is `side` pixels square, and its bottom left corner is at `x` and `y` from the pen. */
export interface TestStrike {
  readonly pixelsPerEm: number
  readonly side: number
  readonly x: number
  readonly y: number
  /** One for each glyph. In an `sbix` table, a number stands for the bitmap of the glyph with that id. */
  readonly images: readonly (Bytes | number)[]
}

export function sbixFont(glyphs: readonly TestGlyph[], strikes: TestStrike[], type = 'png '): Uint8Array<ArrayBuffer> {
  const strikeTables = strikes.map(({ pixelsPerEm, x, y, images }) => {
    const own = images.map((image) =>
      typeof image === 'number'
        ? table(int16(x, y), ascii('dupe'), int16(image))
        : table(int16(x, y), ascii(type), image),
    )
    const records = [...FIRST_GLYPHS.map(() => []), ...own]
    return table(int16(pixelsPerEm, 72), int32(...offsetsOf(records, 8 + 4 * records.length)), ...records)
  })
  const sbix = table(int16(1, 1), int32(strikes.length), ...strikeTables.map((strike) => link(4, strike)))
  return writeFont([...FIRST_GLYPHS, ...glyphs], { sbix })
}

/** A font of one strike and no outlines, with an index in one of CBLC's five formats. */
export function cbdtFont(glyphs: readonly TestGlyph[], strike: TestStrike, indexFormat = 1): Uint8Array<ArrayBuffer> {
  const { pixelsPerEm, side, x, y } = strike
  const pngs = strike.images as Bytes[]
  const smallMetrics = int8(side, side, x, y + side, pixelsPerEm)
  const bigMetrics = table(smallMetrics, zeros(3))
  const imageFormat = [17, 19, 18, 17, 19][indexFormat - 1]
  const longest = Math.max(...pngs.map((png) => png.length))
  const images = pngs.map((png) => {
    if (imageFormat === 19) return table(int32(png.length), png, zeros(longest - png.length))
    return table(imageFormat === 17 ? smallMetrics : bigMetrics, int32(png.length), png)
  })
  const ids = glyphs.map((_, i) => FIRST_COLOR_GLYPH + i)
  const offsets = offsetsOf(images)
  const index = [
    int32(...offsets),
    table(int32(4 + longest), bigMetrics),
    int16(...offsets),
    table(int32(ids.length), int16(...offsets.flatMap((offset, i) => [ids[i] ?? 0xffff, offset]))),
    table(int32(4 + longest), bigMetrics, int32(ids.length), int16(...ids)),
  ][indexFormat - 1]
  const range = int16(ids[0], ids[ids.length - 1])
  const list = table(range, link(4, table(int16(indexFormat, imageFormat), int32(4), index)))
  const lines = table(int8(0.8 * pixelsPerEm, -0.2 * pixelsPerEm, pixelsPerEm), zeros(9))
  const sizes = int8(pixelsPerEm, pixelsPerEm, 32, 1)
  return writeFont([...FIRST_GLYPHS, ...glyphs], {
    CBLC: table(int16(3, 0), int32(1), link(4, list), int32(list.length, 1, 0), lines, lines, range, sizes),
    CBDT: table(int16(3, 0), ...images),
    glyf: undefined,
    loca: undefined,
  })
}
