import {
  type Flattening,
  type GlyphPolygons,
  type Polygon,
  polygonsOfGlyphs,
  rectangle,
} from '@letterfield/atlas/polygons'
import {
  type BitmapFont,
  type Font,
  graphemeEnd,
  type PlacedGlyphs,
  TextLayoutError,
  warnOnce,
} from '@letterfield/core'
import { type FlatSpan, spanIndexOf } from '../layout/flatten-spans.ts'
import type { PlacedText } from './placed-text.ts'

/** About 250 MB of geometry. */
const MOST_TRIANGLES = 5_000_000
/** A decoration has no font, so it is given the em of one whose underlines are as thick as most. */
const EMS_PER_DECORATION = 16
const MOST_NAMED = 20

/** The polygons of an inked glyph or of a decoration. Decorations are counted after the glyphs. */
export type Piece = GlyphPolygons

/** The pieces of a text, and the characters that have none. */
export interface Pieces {
  readonly pieces: readonly Piece[]
  /** Those that are drawn from pictures: by the system's fonts, a baked font, or a colour font's bitmaps. */
  readonly withoutOutline: readonly string[]
}

function charactersOf(glyphs: PlacedGlyphs, index: number): string {
  const { text, cluster, inked } = glyphs
  const start = cluster[inked[index]]
  const { kind, end } = glyphs.runOf(inked[index])
  return kind === 'inserted' ? '' : text.slice(start, graphemeEnd(text, start, end))
}

function checkTriangles(count: number): void {
  if (count <= MOST_TRIANGLES) return
  const limit = MOST_TRIANGLES.toLocaleString('en')
  throw new TextLayoutError(`The text is past the limit of ${limit} triangles. Use fewer segments, or split it up.`)
}

/**
 * Finds the polygons of all that a text draws.
 * @param trianglesPerPoint What the caller will make of each point, which is held to the limit as the points are found.
 * @param substitute Gives the polygons of a glyph that has no outline.
 */
export function piecesOf(
  { glyphs, decorations }: PlacedText,
  flattening: Flattening,
  trianglesPerPoint: number,
  substitute?: (font: Font, glyph: number) => readonly Polygon[],
): Pieces {
  const pieces: Piece[] = []
  const withoutOutline = new Set<string>()
  let points = 4 * decorations.length
  checkTriangles(points * trianglesPerPoint)
  for (let piece of polygonsOfGlyphs(glyphs, flattening)) {
    if (substitute && piece.polygons.length === 0) {
      const placed = glyphs.inked[piece.index]
      piece = { ...piece, polygons: substitute(glyphs.runOf(placed).font, glyphs.glyph[placed]) }
    }
    if (piece.polygons.length > 0) pieces.push(piece)
    else withoutOutline.add(charactersOf(glyphs, piece.index))
    for (const polygon of piece.polygons) for (const contour of polygon) points += contour.length
    checkTriangles(points * trianglesPerPoint)
  }
  decorations.forEach(({ left, right, top, height }, i) => {
    const scale = height * EMS_PER_DECORATION
    const polygons = [[rectangle([0, -height / scale, (right - left) / scale, 0])]]
    pieces.push({ polygons, x: left, y: top, scale, index: glyphs.inkedCount + i })
  })
  withoutOutline.delete('')
  return { pieces, withoutOutline: [...withoutOutline] }
}

/** The flat span that paints a piece. */
export function spanOf({ glyphs, spans, decorations }: PlacedText, { index }: Piece): FlatSpan | undefined {
  if (!spans) return undefined
  const isGlyph = index < glyphs.inkedCount
  return spans[isGlyph ? spanIndexOf(spans, glyphs, glyphs.inked[index]) : decorations[index - glyphs.inkedCount].span]
}

export function refuseBakedFonts({ runs }: PlacedGlyphs): void {
  for (const { font, inkedFrom, inkedTo } of runs) {
    const { data } = font as Partial<BitmapFont>
    if (!data || inkedFrom === inkedTo) continue
    const name = data.info?.face ? `"${data.info.face}"` : 'The font'
    throw new TextLayoutError(
      `${name} is a baked font, which has no outlines. Use the TTF, OTF or WOFF file that it was made from.`,
    )
  }
}

/** Warns once of each set of characters that is left out for want of an outline. */
export function warnOfNoOutline(characters: readonly string[]): void {
  if (characters.length === 0) return
  const list = characters.slice(0, MOST_NAMED).join(' ') + (characters.length > MOST_NAMED ? ' …' : '')
  warnOnce(
    `outline ${list}`,
    `No listed font has an outline for ${list}, so a gap is left. The system's glyphs and colour emoji are only pictures. ` +
      'Add a font that has them to `font`.',
  )
}
