import type { Bounds, PlacedLine } from '@letterfield/core'
import type { Texture } from 'three'
import type { DrawableFont } from '../fonts/drawable-font.ts'
import { type FlatSpan, spanIndexOf } from '../layout/flatten-spans.ts'
import type { TextLayoutOptions } from '../layout/layout-options.ts'
import { resolveColor } from '../layout/text-color.ts'
import { TextMeasurement } from '../layout/text-measurement.ts'
import type { GlyphAtlas } from './gpu/glyph-atlas.ts'
import { PROPERTY_NAMES } from './state/property-table.ts'
import type { TextContent } from './state/text-content.ts'
import type { TextValues } from './text-properties.ts'

/** troika's arrays, with an item for each inked glyph. */
interface GlyphArrays {
  readonly bounds: Float32Array
  readonly atlasIndices: Float32Array
  readonly colors: Uint8Array | null
}

/** A text's `textRenderInfo`: its measurement, with the further fields that troika has. */
export class TextRenderInfo extends TextMeasurement {
  /** The properties that the text was laid out with. */
  readonly parameters: Readonly<TextLayoutOptions & { text: string }>
  /** The first font's metrics in local units. `descender` is negative. */
  readonly ascender: number
  readonly descender: number
  readonly lineHeight: number
  readonly capHeight: number
  readonly xHeight: number
  /** Empty, since a layout is not timed. */
  readonly timings: Readonly<Record<string, number>> = {}
  /** Nominal: each glyph has a resolution of its own. */
  readonly sdfGlyphSize = 64
  /** Distances are stored linearly. */
  readonly sdfExponent = 1
  readonly #spans: readonly FlatSpan[] | undefined
  readonly #atlas: GlyphAtlas
  readonly #values: TextValues
  #arrays: GlyphArrays | undefined

  /** @internal */
  constructor({ layout, values, spans, records }: TextContent) {
    super(layout)
    this.#spans = spans
    this.#values = values
    this.#atlas = records.resources.atlas
    const { fonts, fontSize, lineHeight } = layout.styles[0]
    const { metrics, size } = fonts[0]
    const scale = fontSize / size
    const parameters = Object.fromEntries(PROPERTY_NAMES.map((name) => [name, values[name]]))
    this.parameters = Object.freeze({ ...parameters, text: layout.text })
    this.ascender = metrics.ascent * scale
    this.descender = -metrics.descent * scale
    this.lineHeight = lineHeight ?? (metrics.ascent + metrics.descent + metrics.lineGap) * scale
    this.capHeight = metrics.capHeight * scale
    this.xHeight = metrics.xHeight * scale
    Object.freeze(this)
  }

  /** @internal Whether it is still true of a text. */
  describes({ layout, values, spans }: TextContent): boolean {
    return layout === this.layout && values === this.#values && spans === this.#spans
  }

  /** The atlas that all texts share. It is replaced when it grows. */
  get sdfTexture(): Texture {
    return this.#atlas.texels.texture
  }

  /** The y of the first baseline. */
  get topBaseline(): number {
    const { lines, openLine } = this.layout.keepGlyphs()
    return (lines[0] ?? (openLine as PlacedLine)).baseline
  }

  /** `[minX, minY, maxX, maxY]` for each drawn glyph. */
  get glyphBounds(): Float32Array {
    return this.#perGlyph().bounds
  }

  /** A number for each drawn glyph, the same for all that share a place in the atlas. */
  get glyphAtlasIndices(): Float32Array {
    return this.#perGlyph().atlasIndices
  }

  /** sRGB bytes for each drawn glyph, white where no span colours it. Null for a text with no spans or ranges. */
  get glyphColors(): Uint8Array | null {
    return this.#perGlyph().colors
  }

  /** The box around the drawn glyphs, as one chunk. */
  get chunkedBounds(): { start: number; end: number; rect: Bounds }[] {
    const end = this.glyphAtlasIndices.length
    return end > 0 ? [{ start: 0, end, rect: this.visibleBounds }] : []
  }

  #perGlyph(): GlyphArrays {
    if (this.#arrays) return this.#arrays
    const glyphs = this.layout.keepGlyphs()
    const spans = this.#spans
    const bounds = new Float32Array(glyphs.inkedCount * 4)
    const atlasIndices = new Float32Array(glyphs.inkedCount)
    const colors = spans ? new Uint8Array(glyphs.inkedCount * 3) : null
    for (let i = 0; i < glyphs.inkedCount; i++) {
      const index = glyphs.inked[i]
      const font = glyphs.runOf(index).font as DrawableFont
      bounds.set(glyphs.inkOf(index), i * 4)
      atlasIndices[i] = this.#atlas.cellsOf(font)[glyphs.glyph[index]]?.address ?? 0
      if (!spans) continue
      const hex = resolveColor(spans[spanIndexOf(spans, glyphs, index)].color ?? 0xffffff).getHex()
      colors?.set([hex >> 16, (hex >> 8) & 255, hex & 255], i * 3)
    }
    this.#arrays = { bounds, atlasIndices, colors }
    return this.#arrays
  }
}
