import { type ColrGlyph, colorLine, colrFont, ENTRY, EXTEND, FIRST_COLOR_GLYPH, PAINT, SHAPE } from './color-fonts.ts'
import type { Bytes } from './font-tables.ts'

const { red, blue, yellow, foreground } = ENTRY
const { square, triangle, disc } = SHAPE
const { glyph, solid, linear, radial, sweep, composite } = PAINT

const MODES =
  'clear src dest src-over dest-over src-in dest-in src-out dest-out src-atop dest-atop xor plus screen overlay darken ' +
  'lighten color-dodge color-burn hard-light soft-light difference exclusion multiply hue saturation color luminosity'

const threeColors = (extend: number): Bytes => colorLine(extend, [0, red], [0.5, yellow], [1, blue])
const inSquare = (paint: Bytes): ColrGlyph => ({ paint: glyph(square, paint) })
const shaded = glyph(triangle, linear(threeColors(EXTEND.pad), 100, 0, 700, 100, 100, 600))
const backdrop = glyph(disc, linear(colorLine(EXTEND.pad, [0, blue], [1, yellow, 0.7]), 0, 100, 0, 700, 100, 100))
const SOURCE_OVER = 3

function gradients(name: string, extend: number): [string, ColrGlyph][] {
  const line = threeColors(extend)
  return Object.entries({
    'a slanted linear gradient': linear(line, 300, 200, 600, 300, 200, 600),
    'a linear gradient whose stops lie inside it': linear(
      colorLine(extend, [0.6, red], [0.2, blue]),
      200,
      0,
      900,
      0,
      200,
      9,
    ),
    'concentric circles': radial(line, 500, 300, 60, 500, 300, 300),
    'a cone': radial(line, 350, 250, 60, 650, 350, 160),
    'a shrinking cone': radial(line, 350, 250, 260, 700, 350, 60),
    'circles that touch': radial(line, 300, 300, 50, 500, 300, 250),
    'a sweep': sweep(line, 450, 350, 0.25, 1.25),
    'a clockwise sweep': sweep(line, 450, 350, 1.5, 0.5),
  }).map(([what, paint]) => [`${what}, with ${name}`, inSquare(paint)])
}

/** A glyph for each thing that COLR can do, by name. */
const SAMPLES: [string, ColrGlyph][] = [
  ['layers', { paint: PAINT.layers(0, 3) }],
  // prettier-ignore
  ['version 0', { layers: [[square, red], [triangle, foreground], [disc, blue]] }],
  ['a translucent foreground', { paint: composite(glyph(disc, solid(foreground, 0.5)), SOURCE_OVER, shaded) }],
  ['the foreground alone', { paint: glyph(disc, solid(foreground)) }],
  ['a gradient to the foreground', inSquare(linear(colorLine(0, [0, red], [1, foreground]), 100, 0, 900, 0, 100, 9))],
  ['a gradient to a clear colour', inSquare(linear(colorLine(0, [0, yellow], [1, blue, 0]), 100, 0, 900, 0, 100, 9))],
  ['a hard stop', inSquare(linear(colorLine(0, [0, red], [0.5, yellow], [0.5, blue]), 100, 0, 900, 0, 100, 9))],
  ['a clip in a clip', { paint: glyph(disc, shaded) }],
  ['a clip box', { paint: shaded, clipBox: [200, 0, 600, 500] }],
  ['a fill of the clip box', { paint: solid(blue), clipBox: [200, 0, 600, 500] }],
  ['another colour glyph', { paint: PAINT.translate(PAINT.colorGlyph(FIRST_COLOR_GLYPH), 50, -40) }],
  ['a matrix', { paint: PAINT.transform(shaded, 0.7, 0.2, -0.3, 0.8, 250, -20) }],
  ['a mirror', { paint: PAINT.scale(shaded, -1, 0.7) }],
  ['a turn', { paint: PAINT.rotate(shaded, 0.2) }],
  ['a skew', { paint: PAINT.skew(shaded, 0.1, -0.05) }],
  ['a transformed gradient', inSquare(PAINT.scale(radial(threeColors(0), 500, 300, 0, 500, 300, 300), 1.5, 0.6))],
  ['variations', { paint: PAINT.variableTranslate(PAINT.scale(glyph(disc, PAINT.variableSolid(red)), 0.6, 0.6)) }],
  ...Object.entries(EXTEND).flatMap(([name, extend]) => gradients(name, extend)),
  // Over a square, which shows that a mode reaches no further than its own backdrop.
  ...MODES.split(' ').map((name, mode): [string, ColrGlyph] => [
    `the mode ${name}`,
    { paint: composite(composite(shaded, mode, backdrop), SOURCE_OVER, glyph(square, solid(red, 0.3))) },
  ]),
]

const characterAt = (index: number): string => String.fromCodePoint(0xe000 + index)

/** The character of each sample, by name. */
export const COLR_SAMPLES: Record<string, string> = Object.fromEntries(
  SAMPLES.map(([name], i) => [name, characterAt(i)]),
)

export function colrSampleFont(): Uint8Array<ArrayBuffer> {
  const glyphs = SAMPLES.map(([, sample], i) => ({ ...sample, character: characterAt(i) }))
  return colrFont(glyphs, [glyph(square, solid(yellow)), shaded, glyph(disc, solid(blue, 0.6))])
}
