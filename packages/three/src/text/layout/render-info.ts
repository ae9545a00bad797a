import { Block, type Bounds, type Caret, CaretMap, lastAtOrBefore, type SelectionRect } from '@letterfield/core'
import { SRGBColorSpace, type Texture } from 'three'
import type { DrawableFont } from '../../fonts/drawable-font.ts'
import { textResources } from '../../gpu/text-resources.ts'
import { resolveColor } from '../properties/text-color.ts'
import { setPlan, type TextPlan } from './text-plan.ts'
import type { TextLayoutOptions } from '../properties/text-properties.ts'
import { forEachDrawn } from '../records/write-glyphs.ts'

/** One line of a measured text. Lengths are local units, y up. */
export interface TextLine {
  /** Without the spaces and the break that end it. */
  readonly text: string
  /** Its range of the whole text, in UTF-16 units. */
  readonly start: number
  readonly end: number
  /** The x of its left end. */
  readonly left: number
  readonly width: number
  /** The y of its baseline. */
  readonly baseline: number
  readonly height: number
}

/** Where a text's lines and characters are. Lengths are local units, y up. Parts are worked out on first use. */
export class TextMeasurement {
  /** The box around the lines. */
  readonly blockBounds: Bounds
  /** @internal */
  readonly plan: TextPlan
  readonly #options: TextLayoutOptions
  #block: Block | undefined
  #carets: CaretMap | undefined
  #lines: TextLine[] | undefined
  #ink: Bounds | undefined

  /** @internal `options` must not change. With `blockBounds` given, the text is set only if more is asked for. */
  constructor(plan: TextPlan, options: TextLayoutOptions, blockBounds?: Bounds) {
    this.plan = plan
    this.#options = options
    this.blockBounds = blockBounds ?? this.block.blockBounds()
  }

  /** @internal */
  get block(): Block {
    return (this.#block ??= setPlan(new Block(), this.plan, this.#options))
  }

  /** @internal */
  get carets(): CaretMap {
    return (this.#carets ??= new CaretMap(this.block))
  }

  get width(): number {
    return this.blockBounds[2] - this.blockBounds[0]
  }

  get height(): number {
    return this.blockBounds[3] - this.blockBounds[1]
  }

  /** The box around the ink. A baked font's includes the padding of its glyphs. */
  get visibleBounds(): Bounds {
    return (this.#ink ??= this.block.inkBounds())
  }

  get lines(): readonly TextLine[] {
    const { lines, text, originX, originY } = this.block
    return (this.#lines ??= lines.map(({ start, end, x, width, baseline, height }) => {
      return {
        text: text.slice(start, end).trimEnd(),
        start,
        end,
        left: originX + x,
        width,
        baseline: originY - baseline,
        height,
      }
    }))
  }

  /** Whether `maxLines` or `maxHeight` cut the text. */
  get truncated(): boolean {
    return this.block.truncated
  }

  /** The characters that no listed font covers, once each. */
  get missing(): string[] {
    return this.block.missing()
  }

  /** Start x, end x, bottom and top for each UTF-16 unit. */
  get caretPositions(): Float32Array {
    return this.carets.positions
  }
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
      const glyph = block.glyphs.glyph[i]
      const [left, top, width, height] = run.font.boxes
        .slice(glyph * 4, glyph * 4 + 4)
        .map((value) => value * run.scale)
      const x = block.originX + block.penX(line, run, i) + left
      const y = block.originY - block.penY(line, run, i) - top
      bounds.push(x, y - height, x + width, y)
      cells.push(textResources().atlas.cellsOf(run.font as DrawableFont)[glyph]?.address ?? 0)
      if (!segments) return
      const hex = resolveColor(segments[lastAtOrBefore(segments, block.glyphs.cluster[i])].color ?? 0xffffff).getHex(
        SRGBColorSpace,
      )
      colors.push(hex >> 16, (hex >> 8) & 255, hex & 255)
    })
    return (this.#glyphs = {
      bounds: Float32Array.from(bounds),
      cells: Float32Array.from(cells),
      colors: segments ? Uint8Array.from(colors) : null,
    })
  }
}

/** The caret nearest to a point in the text's plane: the nearest line, then the nearest place between graphemes. */
export function getCaretAtPoint(info: TextMeasurement, x: number, y: number): Caret {
  return info.carets.atPoint(x, y)
}

/** The caret before the character at a UTF-16 offset, which is clamped to the text. */
export function getCaretAtIndex(info: TextMeasurement, charIndex: number): Caret {
  return info.carets.atIndex(charIndex)
}

/** The rectangles over the UTF-16 range `[start, end)`, in either order. Mixed directions can give a line several. */
export function getSelectionRects(info: TextMeasurement, start: number, end: number): SelectionRect[] {
  return info.carets.selection(start, end)
}
