import { openOutlineFont, type OutlineFont } from '@letterfield/atlas/outline'
import { DEFAULT_TOLERANCE, polygonsOfGlyphs, unite } from '@letterfield/atlas/polygons'
import { typefaceToFontFile } from '@letterfield/atlas/typeface'
import { isTypefaceFile } from '@letterfield/atlas/typeface/sniff'
import { Block, blockStyle, type FontAxes, LIMITS, sniffOutlineFont } from '@letterfield/core'
import { unicodeRules } from '@letterfield/core/unicode'
import {
  checkTextPoints,
  parseStrokeFont,
  type Point,
  type Polyline,
  strokeText,
  type StrokeTextOptions,
} from '@letterfield/stroke'
import { CommandError } from './errors.ts'
import { readInput } from './read-file.ts'

/** How a text is set in either kind of font. */
export type PlotSettings = Omit<StrokeTextOptions, 'font' | 'monospace'>

/** A font that a text can be plotted in. */
export interface PlotFont {
  /** Whether its lines are the closed edges of letters, rather than single strokes. */
  readonly hasOutlines: boolean
  draw(text: string, settings: PlotSettings): Polyline[]
}

/** The flags that choose a font. */
export interface FontFlags {
  font?: string
  monospace?: boolean
  axis?: FontAxes
  fill?: boolean
}

/** The edges of a text's united letters. A part that has been cut out may shift, so what is inside it comes first. */
function drawOutlines(font: OutlineFont, text: string, settings: PlotSettings): Polyline[] {
  const { size = 1, capHeight, origin = [0, 0], anchorX = 'left', anchorY = 'top-baseline' } = settings
  const fontSize = capHeight === undefined ? size : (capHeight * font.size) / font.metrics.capHeight
  const options = { ...settings, fontSize, anchorX, anchorY }
  const glyphs = new Block().set(text, options, [blockStyle(options, [font])], unicodeRules).place(...origin)
  if (glyphs.missing.length > 0) settings.onMissing?.([...glyphs.missing])

  const tolerance = settings.tolerance === undefined ? DEFAULT_TOLERANCE : settings.tolerance / fontSize
  const letters = []
  let points = 0
  for (const letter of polygonsOfGlyphs(glyphs, { tolerance })) {
    for (const contour of letter.polygons.flat()) points += contour.length
    checkTextPoints(points)
    letters.push(letter)
  }
  return unite(letters).flatMap(({ polygons, x, y, scale }) =>
    polygons
      .flatMap(([outer, ...holes]) => [...holes, outer])
      .map((contour) => [...contour, contour[0]].map((point): Point => [x + point.x * scale, y + point.y * scale])),
  )
}

async function openOutlines(bytes: Uint8Array, name: string, { monospace, axis = {} }: FontFlags): Promise<PlotFont> {
  if (monospace) throw new CommandError(`${name}: --monospace is for single-line fonts. Use a monospaced font.`)
  const file = await openOutlineFont(bytes, { name })
  const unknown = Object.keys(axis).find((tag) => !(tag in file.axes))
  if (unknown)
    throw new CommandError(`${name} has no axis "${unknown}". "letterfield inspect" lists those that it has.`)
  // As in <Text>, a variable font starts at the normal weight.
  const font = file.withAxes({ wght: 400, ...axis })
  return { hasOutlines: true, draw: (text, settings) => drawOutlines(font, text, settings) }
}

/** Opens the font that the flags name. Its content tells which kind it is. */
export async function openPlotFont(flags: FontFlags): Promise<PlotFont> {
  const { font: file, monospace } = flags
  const bytes = file === undefined ? undefined : readInput(file, 'the font', LIMITS.outlineFontBytes)
  if (file && bytes && sniffOutlineFont(bytes)) return openOutlines(bytes, file, flags)
  if (file && bytes && isTypefaceFile(bytes)) return openOutlines(typefaceToFontFile(bytes, file), file, flags)

  const font = bytes && parseStrokeFont(bytes, { file })
  if (flags.fill || flags.axis) {
    throw new CommandError(
      `--${flags.fill ? 'fill' : 'axis'} needs an outline font. Give --font a TTF, OTF or WOFF file.`,
    )
  }
  return { hasOutlines: false, draw: (text, settings) => strokeText(text, { ...settings, font, monospace }) }
}
