import { type Bounds, lastAtOrBefore } from '@letterfield/core'
import type { Texture } from 'three'
import type { DrawableFont } from '../fonts/drawable-font.ts'
import { textResources } from './gpu/text-resources.ts'
import { resolveColor } from '../layout/text-color.ts'
import type { TextLayoutOptions } from './text-properties.ts'
import { forEachDrawn, inkOf } from './layout/drawn-glyphs.ts'
import { paintedAs } from '../layout/flatten-spans.ts'
import { TextMeasurement } from '../layout/text-measurement.ts'
import type { TextPlan } from '../layout/styled-text.ts'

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
  #glyphs: { bounds: Float32Array; cells: Float32Array; colors: Uint8Array | null } | undefined

  /** @internal */
  constructor(plan: TextPlan, parameters: TextLayoutOptions & { text: string }, blockBounds: Bounds) {
    super(plan, parameters, blockBounds)
    const { fonts, fontSize, lineHeight } = plan.styles[0]
    const { metrics, size } = fonts[0]
    const scale = fontSize / size
    this.parameters = parameters
    this.ascender = metrics.ascent * scale
    this.descender = -metrics.descent * scale
    this.lineHeight = lineHeight ?? (metrics.ascent + metrics.descent + metrics.lineGap) * scale
    this.capHeight = metrics.capHeight * scale
    this.xHeight = metrics.xHeight * scale
    Object.freeze(this)
  }

  /** The atlas that all texts share. It is replaced when it grows. */
  get sdfTexture(): Texture {
    return textResources().atlas.live.texture
  }

  /** The y of the first baseline. */
  get topBaseline(): number {
    const { originY, lines, openLine } = this.block
    return originY - (lines[0] ?? openLine).baseline
  }

  /** `[minX, minY, maxX, maxY]` for each drawn glyph. */
  get glyphBounds(): Float32Array {
    return this.#perGlyph().bounds
  }

  /** A number for each drawn glyph, the same for all that share a place in the atlas. */
  get glyphAtlasIndices(): Float32Array {
    return this.#perGlyph().cells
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

  #perGlyph(): { bounds: Float32Array; cells: Float32Array; colors: Uint8Array | null } {
    if (this.#glyphs) return this.#glyphs
    const { block } = this
    const { segments } = this.plan
    const [bounds, cells, colors]: number[][] = [[], [], []]
    forEachDrawn(block, (line, run, i) => {
      bounds.push(...inkOf(block, line, run, i))
      cells.push(textResources().atlas.cellsOf(run.font as DrawableFont)[block.glyphs.glyph[i]]?.address ?? 0)
      if (!segments) return
      const { color } = segments[lastAtOrBefore(segments, paintedAs(run, block.glyphs.cluster[i]))]
      const hex = resolveColor(color ?? 0xffffff).getHex()
      colors.push(hex >> 16, (hex >> 8) & 255, hex & 255)
    })
    return (this.#glyphs = {
      bounds: Float32Array.from(bounds),
      cells: Float32Array.from(cells),
      colors: segments ? Uint8Array.from(colors) : null,
    })
  }
}
