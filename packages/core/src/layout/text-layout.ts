import type { BMFont, BMFontChar } from '../bmfont/model.ts'
import { BitmapFont, blankChar } from '../font/bitmap-font.ts'
import { CAP_HEIGHT_LETTERS, X_HEIGHT_LETTERS } from '../font/bitmap-metrics.ts'
import { TAB } from '../font/characters.ts'
import { finite, mistaken } from '../warn-once.ts'
import type { LayoutOptions, ScalableFont } from './layout-options.ts'
import { type Placement, placeGlyphs } from './place-glyphs.ts'
import { PlacedGlyphs } from './placed-glyphs.ts'
import type { Alignment } from './typeset-options.ts'
import { typeset } from './typeset.ts'
import { Typesetting } from './typesetting.ts'

const ALIGNMENTS: Record<string, Alignment> = { 0: 'left', 1: 'center', 2: 'right', center: 'center', right: 'right' }
const AT_TOP_LEFT: Placement = { originX: 0, originY: 0, pen: 'line-top' }

/** One laid-out glyph. */
export interface TextGlyph {
  /** The pen in font pixels, y down, at the top of the line. The glyph's `xoffset` and `yoffset` are not included. */
  position: [x: number, y: number]
  /** The font's record of the glyph. */
  data: BMFontChar
  /** The UTF-16 offset of its character. */
  index: number
  /** The line, from 0. */
  line: number
}

/** The font that a `font` option stands for. */
export function fontOfOption(option: LayoutOptions['font'] | undefined): BMFont | ScalableFont {
  const font = option && typeof option === 'object' && 'font' in option ? option.font : option
  if (font?.common && ('outlines' in font || Array.isArray(font.chars))) return font
  throw new TypeError('The `font` option must be BMFont data, or a font from loadFont or useFont.')
}

/** A text laid out in font pixels, with y = 0 at the top of the first line. */
export class TextLayout {
  /** The widest line, or the `width` option if that is more. 0 with no lines. */
  width = 0
  /** From the top of the first line to the baseline of the last. 0 with no lines. */
  height = 0
  /** From the top of a line to its baseline. */
  baseline = 0
  lineHeight = 0
  /** From a baseline to the bottom of its line. */
  descender = 0
  /** `baseline - xHeight`. */
  ascender = 0
  /** The height of the bitmap of `x`, or of a letter like it. */
  xHeight = 0
  /** The height of the bitmap of `H`, or of a letter like it. */
  capHeight = 0

  readonly #typesetting = new Typesetting()
  /** @internal With y up, and each pen at the top of its line. */
  readonly placed = new PlacedGlyphs(this.#typesetting.glyphs)
  #glyphs: TextGlyph[] | undefined
  #tabSize = 4

  /** The number of lines. */
  get linesTotal(): number {
    return this.placed.lines.length
  }

  /** The characters that the font lacks, once each. */
  get missing(): string[] {
    return [...this.placed.missing]
  }

  /** A record for each glyph, spaces included unless a break dropped them. Built on first use. */
  get glyphs(): TextGlyph[] {
    if (this.#glyphs) return this.#glyphs
    const { placed } = this
    const records: TextGlyph[] = []
    placed.forEach((i, { line }) => {
      records.push({ position: [placed.x[i], 0 - placed.y[i]], data: this.#record(i), index: placed.cluster[i], line })
    })
    this.#glyphs = records
    return records
  }

  #record(index: number): BMFontChar {
    const { placed } = this
    const { font, scale, kind, style } = placed.runOf(index)
    const glyph = placed.glyph[index]
    if (font instanceof BitmapFont) {
      return kind === 'tab' ? blankChar(TAB, font.chars[glyph].xadvance * this.#tabSize) : font.chars[glyph]
    }
    const record = blankChar(
      placed.text.codePointAt(placed.cluster[index]) ?? 0,
      placed.advance[index] - style.letterSpacing,
    )
    const [left, top, width, height] = font.boxes.slice(glyph * 4, glyph * 4 + 4).map((value) => value * scale)
    return { ...record, xoffset: left, yoffset: top + this.baseline, width, height }
  }

  /** @internal Lays out anew in the same arrays. */
  update(text: string, options: LayoutOptions): this {
    const source = fontOfOption(options?.font)
    const scalable = 'outlines' in source
    const font = scalable ? source.outlines(options.fontAxes) : BitmapFont.of(source)
    const fontSize = scalable ? source.info.size : font.size
    const { mode } = options
    let width = options.width ?? Infinity
    if (!(width >= 0)) width = mistaken('width', width, 'a number from 0 up', Infinity)
    const start = Math.min(Math.max(Math.floor(finite('start', options.start, 0)), 0), text.length)
    const end = Math.max(Math.min(Math.floor(options.end ?? Infinity), text.length) || 0, start)
    const lineHeight = finite('lineHeight', options.lineHeight, source.common.lineHeight)
    const tabSize = finite('tabSize', options.tabSize, 4)
    const style = {
      start: 0,
      fonts: [font],
      lastResort: undefined,
      fontSize,
      letterSpacing: finite('letterSpacing', options.letterSpacing, 0),
      lineHeight,
      baselineShift: 0,
      lang: options.lang,
      features: options.fontFeatures,
    }

    const result = typeset(
      text,
      {
        model: 'bmfont',
        styles: [style],
        start,
        end: width === 0 && mode !== 'nowrap' ? start : end,
        unicode: options.unicode ?? (scalable ? source.unicode : undefined),
        unicodeBreaks: options.unicode !== undefined,
        direction: options.direction ?? 'auto',
        maxWidth: mode === 'nowrap' ? Infinity : width,
        minWidth: width < Infinity ? width : 0,
        overflow: mode === 'pre' ? 'clip' : mode === 'nowrap' ? 'visible' : 'wrap-anywhere',
        spaces: mode === 'pre' ? 'preserve' : 'trim-start',
        tabSize,
        align: ALIGNMENTS[options.align ?? 0] ?? 'left',
        indent: 0,
        maxLines: Infinity,
        maxHeight: Infinity,
        ellipsis: '',
        measure: options.measure,
      },
      this.#typesetting,
    )
    placeGlyphs(result, AT_TOP_LEFT, this.placed)

    const bitmapHeight = (letters: string, ink: number): number =>
      font instanceof BitmapFont ? (font.firstOf(letters)?.height ?? 0) : (ink * fontSize) / font.size
    this.#glyphs = undefined
    this.#tabSize = tabSize
    this.lineHeight = lineHeight
    this.baseline = source.common.base
    this.descender = lineHeight - this.baseline
    this.width = result.width
    this.height = result.lines.length > 0 ? result.lines.length * lineHeight - this.descender : 0
    this.xHeight = bitmapHeight(X_HEIGHT_LETTERS, font.metrics.xHeight)
    this.capHeight = bitmapHeight(CAP_HEIGHT_LETTERS, font.metrics.capHeight)
    this.ascender = this.baseline - this.xHeight
    return this
  }
}

/**
 * Lays out a text in font pixels, as the BMFont tools do.
 * @throws TypeError without a font, and `TextLayoutError` for a text of more than 4 million UTF-16 units,
 * 100,000 lines or 400,000 runs.
 */
export function layoutText(text: string, options: LayoutOptions): TextLayout {
  return new TextLayout().update(String(text ?? ''), options)
}
