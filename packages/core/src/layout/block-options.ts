import type { FontFeatures } from '../font/font.ts'
import type { TextDirection } from '../font/unicode-rules.ts'
import type { Alignment } from './typeset-options.ts'

/** The point of the block that sits at x = 0: a distance from its left edge, a percentage of its width, or a name. */
export type AnchorX = number | `${number}%` | 'left' | 'center' | 'right'

/** The point of the block that sits at y = 0: a distance up from its top, a percentage down its height, or a name. */
export type AnchorY =
  number | `${number}%` | 'top' | 'top-baseline' | 'top-cap' | 'top-ex' | 'middle' | 'bottom-baseline' | 'bottom'

/** How a block of text is set. Lengths are in the units of `fontSize`. */
export interface BlockOptions {
  /** The size of an em. Default 1. */
  fontSize?: number
  /** Added between letters, in ems. Default 0. */
  letterSpacing?: number
  /** From one baseline to the next, in ems. Default `'normal'`, the font's own. */
  lineHeight?: number | 'normal'
  /** The width to wrap at. A block that wraps is this wide, and any other as wide as its widest line. Default Infinity. */
  maxWidth?: number
  /** Makes a block that wraps only as wide as its widest line, as a chat bubble is. Default false. */
  shrinkWrap?: boolean
  /** `justify` widens wrapped lines at spaces and between CJK characters. `start` and `end` follow the direction. Default `'left'`. */
  textAlign?: Alignment
  /** Moves in the first line of each paragraph. Default 0. */
  textIndent?: number
  /**
   * `normal` wraps and `nowrap` does not; both keep line breaks and spaces. `pre`, `pre-wrap` and `pre-line` are as in
   * CSS. `overflowWrap` is drei's other name for `normal`. Default `'normal'`.
   */
  whiteSpace?: 'normal' | 'nowrap' | 'pre' | 'pre-wrap' | 'pre-line' | 'overflowWrap'
  /** `break-word` splits a word that is too long for a line. Default `'normal'`, which lets it overflow. */
  overflowWrap?: 'normal' | 'break-word'
  /** The spaces between tab stops, with `pre` and `pre-wrap`. Otherwise a tab is one space. Default 8. */
  tabSize?: number
  /** The direction of each paragraph. Default `'auto'`, that of its first letter. */
  direction?: TextDirection
  /** A BCP 47 language tag, which picks a font's local forms. Default: none. */
  lang?: string | null
  /** OpenType features, such as `{ tnum: true, liga: false }`. Default: the font's own. */
  fontFeatures?: FontFeatures | null
  /** Cuts the text after this many lines, and any line at `maxWidth`. Default Infinity. */
  maxLines?: number
  /** Cuts the text after the last line that fits this height, and keeps at least one. Default Infinity. */
  maxHeight?: number
  /** What ends a line that was cut. Default `'…'`. */
  ellipsis?: string
  /** Default `'center'`. */
  anchorX?: AnchorX
  /** Default `'middle'`. */
  anchorY?: AnchorY
}
