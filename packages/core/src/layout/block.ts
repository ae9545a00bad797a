import type { Font } from '../font/font.ts'
import type { UnicodeRules } from '../font/unicode-rules.ts'
import { finite, mistaken } from '../warn-once.ts'
import type { BlockOptions } from './block-options.ts'
import type { ParagraphCache } from './paragraph-cache.ts'
import { type Placement, placeGlyphs } from './place-glyphs.ts'
import { PlacedGlyphs } from './placed-glyphs.ts'
import type { TextStyle, TypesetOptions } from './typeset-options.ts'
import { isTruncating, typeset } from './typeset.ts'
import { type Line, Typesetting } from './typesetting.ts'

const WHITE_SPACE: Record<string, { wraps: boolean; spaces: TypesetOptions['spaces'] }> = {
  normal: { wraps: true, spaces: 'hang' },
  overflowWrap: { wraps: true, spaces: 'hang' },
  nowrap: { wraps: false, spaces: 'hang' },
  pre: { wraps: false, spaces: 'preserve' },
  'pre-wrap': { wraps: true, spaces: 'preserve' },
  'pre-line': { wraps: true, spaces: 'collapse' },
}
const ALIGNMENTS = ['left', 'center', 'right', 'justify', 'start', 'end'] as const
const DIRECTIONS = ['auto', 'ltr', 'rtl'] as const
const OVERFLOW_WRAPS = ['normal', 'break-word'] as const
const SHARES: Record<string, number> = { left: 0, top: 0, center: 0.5, middle: 0.5, right: 1, bottom: 1 }

/** The fraction that a string such as `'25%'` stands for, or NaN. */
export function parsePercent(value: string): number {
  return /^-?[\d.]+%$/.test(value) ? Number(value.slice(0, -1)) / 100 : NaN
}

function share(prop: string, anchor: string): number {
  const value = SHARES[anchor] ?? parsePercent(anchor)
  return Number.isFinite(value) ? value : mistaken(prop, anchor, 'a number, a percentage or the name of an edge', 0)
}

/** One of some names, of which the first is the default. */
function choice<Name>(prop: string, value: Name | null | undefined, names: readonly Name[]): Name {
  if (value === undefined || value === null) return names[0]
  return names.includes(value) ? value : mistaken(prop, value, names.join(' or '), names[0])
}

function limit(prop: string, value: number | undefined, least: number): number {
  const number = Number(value ?? Infinity)
  if (number >= least) return number < 1e15 ? number : Infinity
  return mistaken(prop, value, `a number from ${least} up`, Infinity)
}

/** A font size that is safe to lay out with. A mistaken one draws nothing. */
export function checkedFontSize(value: number | undefined, otherwise: number): number {
  if (value === undefined || value === null) return otherwise
  return value >= 0 && value < 1e15 ? Number(value) : mistaken('fontSize', value, 'a number from 0 up', 0)
}

/** The style that a block's options describe, from the offset `start` on, raised by `baselineShift` units. */
export function blockStyle(
  options: BlockOptions,
  fonts: readonly Font[],
  lastResort?: Font,
  start = 0,
  baselineShift = 0,
): TextStyle {
  const fontSize = checkedFontSize(options.fontSize, 1)
  const lineHeight = options.lineHeight === 'normal' ? 0 : finite('lineHeight', options.lineHeight, 0)
  return {
    start,
    fonts,
    lastResort,
    fontSize,
    letterSpacing: finite('letterSpacing', options.letterSpacing, 0) * fontSize,
    lineHeight: lineHeight === 0 ? undefined : lineHeight * fontSize,
    baselineShift,
    lang: options.lang ?? undefined,
    features: options.fontFeatures ?? undefined,
  }
}

/** A typesetting with an anchor. */
export class Block extends Typesetting {
  /** With one, a text keeps the paragraphs that it shares with the one that was set before. It serves one block. */
  cache: ParagraphCache | undefined = undefined
  readonly #placed = new PlacedGlyphs(this.glyphs)
  /** Where the top left corner lies from the anchor, y up. */
  #originX = 0
  #originY = 0
  #caretRise = 0
  /** The lines at the start that have not changed since they were placed. */
  #placedLines = 0

  /** Sets a text as `<Text>` does. Mistaken options get a warning and a harmless value. */
  set(text: string, options: BlockOptions, styles: readonly TextStyle[], unicode: UnicodeRules | undefined): this {
    const { wraps, spaces } =
      WHITE_SPACE[options.whiteSpace ?? 'normal'] ??
      mistaken('whiteSpace', options.whiteSpace, 'normal, nowrap, pre, pre-wrap or pre-line', WHITE_SPACE.normal)
    const ellipsis = options.ellipsis ?? '…'
    const breaksWords = choice('overflowWrap', options.overflowWrap, OVERFLOW_WRAPS) === 'break-word'
    const wrapping = breaksWords ? 'wrap-anywhere' : 'wrap'
    this.#typeset(text, {
      model: 'css',
      styles,
      start: 0,
      end: text.length,
      unicode,
      unicodeBreaks: unicode !== undefined,
      direction: choice('direction', options.direction, DIRECTIONS),
      maxWidth: limit('maxWidth', options.maxWidth, 0),
      minWidth: 0,
      shrinkWrap: Boolean(options.shrinkWrap),
      overflow: wraps ? wrapping : 'visible',
      spaces,
      tabSize: finite('tabSize', options.tabSize, 8),
      align: choice('textAlign', options.textAlign, ALIGNMENTS),
      indent: finite('textIndent', options.textIndent, 0),
      maxLines: Math.floor(limit('maxLines', options.maxLines, 1)),
      maxHeight: limit('maxHeight', options.maxHeight, 0),
      ellipsis: typeof ellipsis === 'string' ? ellipsis : mistaken('ellipsis', ellipsis, 'a string', '…'),
      measure: undefined,
    })
    const anchorY = options.anchorY ?? 'middle'
    this.#originX = 0 - this.#insetOf(options.anchorX ?? 'center')
    this.#originY = this.#depthOf(anchorY, this.lines.at(-1), this.openLine !== undefined)
    this.#caretRise = text === '' ? this.#depthOf(anchorY, this.openLine, false) - this.#originY : 0
    return this
  }

  /** Places the glyphs, with the anchor at (`x`, `y`). The result is valid until the next `set`. */
  place(x = 0, y = 0): PlacedGlyphs {
    const placement: Placement = { originX: this.#originX + x, originY: this.#originY + y, pen: 'baseline' }
    placeGlyphs(this, placement, this.#placed, this.#placedLines)
    this.#placedLines = this.lines.length
    this.#placed.caretRise = this.#caretRise
    return this.#placed
  }

  /** The same typesetting in arrays of its own, with no room to spare. */
  clone(): Block {
    const { text, lines, openLine, width, height, truncated } = this
    const clone = Object.assign(new Block(), { text, lines, openLine, width, height, truncated })
    clone.glyphs.copy(this.glyphs)
    clone.#originX = this.#originX
    clone.#originY = this.#originY
    clone.#caretRise = this.#caretRise
    return clone
  }

  #typeset(text: string, options: TypesetOptions): void {
    const placedLines = this.#placedLines
    this.#placedLines = 0
    if (this.cache && !isTruncating(options)) {
      this.#placedLines = Math.min(this.cache.typeset(text, options, this), placedLines)
    } else {
      // It would no longer describe the block.
      this.cache = undefined
      typeset(text, options, this)
    }
  }

  /** How far from the left edge an anchor lies. */
  #insetOf(anchor: string | number): number {
    return typeof anchor === 'number' ? finite('anchorX', anchor, 0) : share('anchorX', anchor) * this.width
  }

  /** How far below the top an anchor lies, in a block that ends with the line `last`, and perhaps a line break. */
  #depthOf(anchor: string | number, last: Line | undefined, isOpen: boolean): number {
    if (typeof anchor === 'number') return 0 - finite('anchorY', anchor, 0)
    const first = this.lines[0] ?? this.openLine
    const height = last ? last.top + last.height : 0
    if (anchor === 'top-baseline') return first.baseline
    // As in troika, the line after a final break has no height, so its baseline is the block's bottom.
    if (anchor === 'bottom-baseline') return isOpen || !last ? height : last.baseline
    if (anchor !== 'top-cap' && anchor !== 'top-ex') return share('anchorY', anchor) * height

    const measure = anchor === 'top-cap' ? 'capHeight' : 'xHeight'
    const heightOf = (font: Font, { fontSize }: TextStyle): number => (font.metrics[measure] * fontSize) / font.size
    const tallest = first.runs.reduce((most, run) => Math.max(most, heightOf(run.font, run.style)), 0)
    return first.baseline - (tallest || heightOf(first.style.fonts[0], first.style))
  }
}
