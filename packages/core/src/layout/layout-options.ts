import type { BMFont } from '../bmfont/model.ts'
import type { Font, FontAxes, FontFeatures } from '../font/font.ts'
import type { TextDirection, UnicodeRules } from '../font/unicode-rules.ts'
import type { MeasureFunction } from './typeset-options.ts'

/** How lines sit in their box. The strings `'left'`, `'center'` and `'right'` mean the same. */
export enum TextAlign {
  Left = 0,
  Center = 1,
  Right = 2,
}

/** The alternatives to greedy wrapping. The strings `'pre'` and `'nowrap'` mean the same. */
export enum WordWrapMode {
  /** Break only at line breaks, keep all spaces, and drop the glyphs past `width`. */
  Pre = 'pre',
  /** Break only at line breaks. `width` still sets the box that lines are aligned in. */
  NoWrap = 'nowrap',
}

/** An outline font from `loadFont` or `useFont`, which stands in for BMFont data. */
export interface ScalableFont {
  /** `size` is the em in font pixels. */
  readonly info: Pick<BMFont['info'], 'face' | 'size'>
  /** In font pixels. */
  readonly common: Pick<BMFont['common'], 'lineHeight' | 'base'>
  /** @internal */
  outlines(axes?: FontAxes): Font
  /** @internal */
  readonly unicode: UnicodeRules
}

/** Options of `layoutText`. Lengths are font pixels. */
export interface LayoutOptions {
  /** BMFont data, the result of `loadFont` or `useFont`, or that result's `font`. */
  font: BMFont | ScalableFont | { readonly font: BMFont | ScalableFont }
  /** The width to wrap at and to align in. Default: none. */
  width?: number
  /** Default `'greedy'`: break at the last space that fits, or inside a word that is too long for a line. */
  mode?: WordWrapMode | 'greedy' | 'pre' | 'nowrap'
  /** Default left. */
  align?: TextAlign | 'left' | 'center' | 'right'
  /** Added after each glyph. Default 0. */
  letterSpacing?: number
  /** From one line to the next. Default: the font's. */
  lineHeight?: number
  /** The width of a tab in spaces, where the font has no tab of its own. Default 4. */
  tabSize?: number
  /** The UTF-16 offset to start at. Default 0. */
  start?: number
  /** The UTF-16 offset to stop before. Default: the text's length. */
  end?: number
  /** Decides how much of a line fits, in place of the font's metrics. Default: none. */
  measure?: MeasureFunction
  /** Pass `unicodeRules` to break lines by UAX #14 and to order bidirectional text. Default: break at spaces. */
  unicode?: UnicodeRules
  /** The direction of paragraphs, with an outline font or `unicode`. Default `'auto'`. */
  direction?: TextDirection
  /** A BCP 47 language tag for an outline font's shaping. Default: none. */
  lang?: string
  /** OpenType features. A baked font knows only `kern`. Default: the font's own. */
  fontFeatures?: FontFeatures
  /** A variable font's axes. Default: those that it was loaded with. */
  fontAxes?: FontAxes
}
