import type { BlockOptions, FontAxes, FontFeatures } from '@letterfield/core'
import type { FontPalette } from '../fonts/face.ts'
import type { FontSource } from '../fonts/loaded-font.ts'
import type { TextColor } from './text-color.ts'

/** Which fonts draw a text. */
export interface FontOptions {
  /**
   * Any font that `loadFont` takes, or a list of them in which each grapheme takes the first that covers it.
   * A font of a list that fails is passed over, and one that the text does not need is not waited for.
   * Default: Inter, which ships with letterfield.
   */
  font?: FontSource | readonly FontSource[] | null
  /**
   * A CSS list of families, such as `'"Inter Variable", serif'` or `'var(--font)'`. Their faces are found in the page's
   * `@font-face` rules, and only the files that the text needs are fetched. They come before `font`. Default: none.
   */
  fontFamily?: string | null
  /** Picks a family's face, and sets a variable font's `wght` axis. A family with no bold is thickened. Default `'normal'`. */
  fontWeight?: number | 'normal' | 'bold' | (string & {})
  /**
   * Picks a family's face, and sets a variable font's `ital` or `slnt` axis. A family with no italic is slanted, as the
   * default font is. Default `'normal'`.
   */
  fontStyle?: 'normal' | 'italic'
  /** A variable font's axes, such as `{ wdth: 80 }`. They override `fontWeight` and `fontStyle`. Default: none. */
  fontAxes?: FontAxes | null
  /** A colour font's palette: its index, or the first that is meant for a `'light'` or `'dark'` background. Default `'normal'`. */
  fontPalette?: FontPalette | null
}

/** What a span changes. Whatever it leaves out comes from the spans around it, and then from the text. */
export interface SpanStyle extends FontOptions {
  /** In local units. */
  fontSize?: number
  /** In ems. */
  letterSpacing?: number
  /** Raises the span, in its own ems. Nested shifts add up. */
  baselineShift?: number
  color?: TextColor | null
  /** Highlights the span. */
  backgroundColor?: TextColor | null
  /** From 0 to 1. It multiplies the opacity around it. */
  opacity?: number
  underline?: boolean
  strikeThrough?: boolean
  /** A BCP 47 language tag. */
  lang?: string | null
  fontFeatures?: FontFeatures | null
}

/** A style for a range of a text. Spans may nest and overlap, and the later one wins. */
export interface TextSpan extends SpanStyle {
  /** The UTF-16 offset of its first character. */
  start: number
  /** The UTF-16 offset after its last. */
  end: number
}

/** One of troika's `styleRanges`. Each value lasts until a later range sets it, and `null` returns it to the text's. */
export interface StyleRange {
  color?: TextColor | null
  font?: FontSource | null
  /** The font size, in local units. */
  size?: number | null
  /** Raises the text, in local units. */
  valign?: number | null
}

/** All that decides where a text's glyphs go. */
export interface TextLayoutOptions extends BlockOptions, FontOptions {
  /** Draws what no listed font covers, colour emoji included, from the system's fonts. Default true. */
  systemFonts?: boolean
  /** Styles for parts of the text. Default: none. */
  spans?: readonly TextSpan[] | null
  /** troika's styles by the UTF-16 offset where each starts. `null` ends them all. Default: none. */
  styleRanges?: Readonly<Record<number, StyleRange | null>> | null
  /** Colours by the UTF-16 offset where each starts. Default: none. */
  colorRanges?: Readonly<Record<number, TextColor | null>> | null
}
