import type { Font, FontFeatures } from '../font/font.ts'
import type { TextDirection, UnicodeRules } from '../font/unicode-rules.ts'

/** What shapes a stretch of text. Lengths are layout units. */
export interface TextStyle {
  /** The UTF-16 offset where the style starts. It lasts until the next one. */
  readonly start: number
  /** Each grapheme takes the first of these that covers it. */
  readonly fonts: readonly Font[]
  /** Takes the graphemes that none of `fonts` covers. */
  readonly lastResort: Font | undefined
  readonly fontSize: number
  readonly letterSpacing: number
  /** Undefined for the font's own. */
  readonly lineHeight: number | undefined
  /** Upwards. */
  readonly baselineShift: number
  readonly lang: string | undefined
  readonly features: FontFeatures | undefined
}

export type Alignment = 'left' | 'center' | 'right' | 'justify' | 'start' | 'end'

/** Says how much of `text[start, end)` fits into `width`, and how wide that much is. */
export type MeasureFunction = (
  text: string,
  start: number,
  end: number,
  width: number,
) => { start: number; end: number; width?: number }

/** All that the engine needs, with no defaults. Lengths are layout units. */
export interface TypesetOptions {
  /**
   * `bmfont` measures lines by their bitmaps, hangs them from the top of the line box and drops the spaces around a
   * break. `css` measures them by their advances, splits the leading and lets spaces hang past the end.
   */
  readonly model: 'bmfont' | 'css'
  /** In order. The first applies from the start. */
  readonly styles: readonly TextStyle[]
  /** The range of the text to lay out, in UTF-16 units. */
  readonly start: number
  readonly end: number
  /** Without these, text runs left to right in one script. */
  readonly unicode: UnicodeRules | undefined
  /** Break where UAX #14 allows, rather than only at spaces. Needs `unicode`. */
  readonly unicodeBreaks: boolean
  readonly direction: TextDirection
  readonly maxWidth: number
  /** The least width of the box that lines are aligned in. */
  readonly minWidth: number
  /** That box is as wide as the widest line, and not `maxWidth`, even if lines wrap. */
  readonly shrinkWrap?: boolean
  /** What becomes of a line that is too long: `wrap-anywhere` also splits a word that has a line to itself. */
  readonly overflow: 'visible' | 'clip' | 'wrap' | 'wrap-anywhere'
  /** `trim-start` drops a line's leading spaces, and `collapse` also all but one of each row of them. */
  readonly spaces: 'preserve' | 'hang' | 'trim-start' | 'collapse'
  /** In spaces. With the `css` model and preserved spaces it is the distance between tab stops. */
  readonly tabSize: number
  readonly align: Alignment
  readonly indent: number
  readonly maxLines: number
  readonly maxHeight: number
  readonly ellipsis: string
  /** Replaces the engine's own fitting. */
  readonly measure: MeasureFunction | undefined
}
