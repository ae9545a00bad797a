import { importInflateLibrary, mistaken } from '@letterfield/core'
import { FontFileError } from '../errors.ts'
import { ByteReader } from '../font-file/byte-reader.ts'
import type { Tables } from '../font-file/sfnt.ts'
import type { Face, Variation } from '../harfbuzz/face.ts'
import type { FontPalette, ResolvedVariant } from '../outline/variant.ts'
import { bitmapGraph, chooseStrike, type Inflater } from './bitmap-graph.ts'
import { readCbdtGlyph, readSbixGlyph, type StrikeGlyph } from './bitmap-tables.ts'
import { ColorGlyphs, type GlyphSource, type GraphReader } from './color-glyphs.ts'
import { readColrGlyph } from './colr.ts'
import { PaintFault } from './paint-graph.ts'

/** CPAL's flags for the backgrounds that a palette suits. */
const BACKGROUND_FLAGS = { light: 1, dark: 2 }

/** Whether an `SVG ` table has a drawing of a glyph. */
function hasSvgGlyph(svg: Uint8Array, glyph: number): boolean {
  const list = new ByteReader(svg, new ByteReader(svg, 2).u32())
  for (let left = list.u16(); left > 0; left--) {
    const [first, last] = [list.u16(), list.u16()]
    if (glyph >= first && glyph <= last) return true
    // The document's offset and length.
    list.offset += 8
  }
  return false
}

/** The colour tables of one font file. */
export class ColorFace {
  readonly #face: Face
  /** Present if the font has bitmaps. */
  readonly #inflate: Inflater | undefined
  readonly #paletteFlags: number[]
  /** HarfBuzz takes a table that fails its checks to be absent. */
  readonly #colr: 'absent' | 'sound' | 'damaged'

  constructor(face: Face, inflate: Inflater | undefined) {
    this.#face = face
    this.#inflate = inflate
    const { hb } = face.engine
    const { pointer } = face
    this.#paletteFlags = Array.from({ length: hb.hb_ot_color_palette_get_count(pointer) }, (_, index) =>
      hb.hb_ot_color_palette_get_flags(pointer, index),
    )
    const tables = face.tables()
    const hasPalettes = this.#paletteFlags.length > 0 || !tables.has('CPAL')
    const isSound = hasPalettes && (hb.hb_ot_color_has_layers(pointer) || hb.hb_ot_color_has_paint(pointer))
    if (tables.has('COLR')) this.#colr = isSound ? 'sound' : 'damaged'
    else this.#colr = 'absent'
  }

  /** The index of a palette, which is 0 if the font has no such one. */
  findPalette(palette: FontPalette): number {
    if (palette === 'normal') return 0
    if (palette === 'light' || palette === 'dark') {
      const found = this.#paletteFlags.findIndex((flags) => flags & BACKGROUND_FLAGS[palette])
      return Math.max(found, 0)
    }
    if (Number.isInteger(palette) && palette >= 0) return palette < this.#paletteFlags.length ? palette : 0
    return mistaken('fontPalette', palette, 'normal, light, dark or the index of a palette', 0)
  }

  glyphsAt(variation: Variation, variant: ResolvedVariant): ColorGlyphs {
    const read: GraphReader = (glyph, texelsPerEm) => {
      try {
        return this.#readColr(glyph, variation, variant) ?? this.#readBitmap(glyph, variation, texelsPerEm)
      } catch (cause) {
        if (![RangeError, WebAssembly.RuntimeError, FontFileError].some((kind) => cause instanceof kind)) throw cause
        this.#face.engine.recover()
        throw new PaintFault('its colour table is damaged', { cause })
      }
    }
    return new ColorGlyphs(this.#face, variation, variant, read, (glyph) => this.#explainAbsence(glyph))
  }

  #readColr(glyph: number, variation: Variation, { paletteIndex }: ResolvedVariant): GlyphSource | undefined {
    if (this.#colr !== 'sound') return undefined
    const graph = readColrGlyph(this.#face.engine, this.#face.font(variation), glyph, paletteIndex)
    return graph && { graph, pixelsPerEm: Infinity }
  }

  #readBitmap(glyph: number, variation: Variation, texelsPerEm: number): GlyphSource | undefined {
    if (!this.#inflate) return undefined
    const face = this.#face
    // Before the tables are looked at, which HarfBuzz may move.
    const outlineBox = face.outline(glyph, variation).bounds()
    const strike = chooseStrike(strikesOf(face.tables(), glyph), texelsPerEm)
    if (!strike) return undefined
    const graph = bitmapGraph(strike, outlineBox, face.info.unitsPerEm, this.#inflate)
    return { graph, pixelsPerEm: strike.pixelsPerEm }
  }

  /** Why a glyph has no graph, unless it was never meant to have one. */
  #explainAbsence(glyph: number): string | undefined {
    if (this.#colr === 'damaged') return 'the table "COLR" or "CPAL" is damaged, or nests its paints too deeply'
    // Beside COLR, an SVG table is the same drawings for other browsers, and its ranges take in blank glyphs.
    if (this.#colr === 'sound') return undefined
    const svg = this.#face.tables().get('SVG ')
    try {
      return svg && hasSvgGlyph(svg, glyph) ? 'its colours are only in an "SVG " table, which is not read' : undefined
    } catch {
      return 'the table "SVG " is damaged'
    }
  }
}

function strikesOf(tables: Tables, glyph: number): StrikeGlyph[] {
  const [cblc, cbdt, sbix] = ['CBLC', 'CBDT', 'sbix'].map((tag) => tables.get(tag))
  return [...(cblc && cbdt ? readCbdtGlyph(cblc, cbdt, glyph) : []), ...(sbix ? readSbixGlyph(sbix, glyph) : [])]
}

export async function openColorFace(face: Face): Promise<ColorFace> {
  const tables = face.tables()
  // The platform's own decoder is asynchronous, and a glyph is wanted at once.
  const library = tables.has('CBDT') || tables.has('sbix') ? await importInflateLibrary() : undefined
  try {
    return new ColorFace(face, library?.inflateWithLibrary)
  } catch (error) {
    throw face.explain(error, 'its colour tables cannot be read')
  }
}
