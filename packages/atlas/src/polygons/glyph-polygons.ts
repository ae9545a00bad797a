import type { Font, PlacedGlyphs } from '@letterfield/core'
import type { OutlineFont } from '../outline/outline-font.ts'
import { fillOutline, type Flattening } from './fill.ts'
import type { PlacedPolygons, Polygon } from './polygon.ts'
import { recent } from './recent.ts'

/** In ems: half a pixel where an em is 1,000 pixels high. */
export const DEFAULT_TOLERANCE = 1 / 2000
/** The ways of flattening that are remembered for each font. */
const MOST_FLATTENINGS = 4

/** The polygons of one glyph of a text. */
export interface GlyphPolygons extends PlacedPolygons {
  /** Its place among the text's inked glyphs. */
  readonly index: number
}

type FontWithOutlines = Font & Pick<OutlineFont, 'outline'>

/** By font, by flattening and by glyph. */
const known = /* @__PURE__ */ new WeakMap<Font, Map<string, Map<number, Polygon[]>>>()

function knownGlyphs(font: Font, { tolerance, segments }: Flattening): Map<number, Polygon[]> {
  if (!known.has(font)) known.set(font, new Map())
  return recent(known.get(font)!, segments ? `${segments} segments` : `${tolerance}`, MOST_FLATTENINGS, () => new Map())
}

function hasOutlines(font: Font): font is FontWithOutlines {
  return 'outline' in font
}

/**
 * The polygons of each inked glyph of a text, which a glyph shares with all others like it. One with no outline has none.
 * They are made as they are asked for, so that a caller can stop at a limit.
 */
export function* polygonsOfGlyphs(glyphs: PlacedGlyphs, flattening: Flattening): Generator<GlyphPolygons> {
  for (const { font, scale, inkedFrom, inkedTo } of glyphs.runs) {
    if (scale === 0) continue
    const byGlyph = knownGlyphs(font, flattening)
    for (let index = inkedFrom; index < inkedTo; index++) {
      const placed = glyphs.inked[index]
      const glyph = glyphs.glyph[placed]
      let polygons = byGlyph.get(glyph)
      if (!polygons) {
        polygons = hasOutlines(font) ? fillOutline(font.outline(glyph), font.size, flattening) : []
        byGlyph.set(glyph, polygons)
      }
      yield { polygons, x: glyphs.x[placed], y: glyphs.y[placed], scale: scale * font.size, index }
    }
  }
}
