import type { Font } from '../font/font.ts'
import { GlyphRun } from '../font/glyph-run.ts'
import type { TabStops } from './tab-stops.ts'
import type { TextStyle } from './typeset-options.ts'

/** Glyphs of one font, style and direction. */
export class Run {
  /** The range of the text, in UTF-16 units. Empty for a hyphen or an ellipsis that the engine added. */
  start: number
  end: number
  /** The range of the typesetting's `glyphs`. */
  from = 0
  to = 0
  readonly font: Font
  readonly style: TextStyle
  /** Layout units for each font unit. */
  readonly scale: number
  /** The bidi level. Odd levels read right to left. */
  readonly level: number
  /** A tab, whose glyph is not drawn. */
  blank = false
  /** For a tab that goes to a stop. It does not move the shaped pen, and gets its advance when its line is measured. */
  tabStops: TabStops | undefined = undefined
  /** Spaces past the end of the line, which take no part in its width. */
  hanging = false
  /** The left edge, from the line's `x`. */
  x = 0
  width = 0

  constructor(start: number, end: number, font: Font, style: TextStyle, level: number) {
    this.start = start
    this.end = end
    this.font = font
    this.style = style
    this.scale = style.fontSize / font.size
    this.level = level
  }
}

/** One line. Lengths are layout units from the block's top left corner, y down. */
export class Line {
  /** The range of the text, hanging spaces included and the line break excluded. */
  start: number
  end: number
  /** The paragraph reads right to left. */
  readonly rtl: boolean
  /** In logical order. */
  readonly runs: Run[] = []
  /** The style at its start. Set when it is stacked. */
  style!: TextStyle
  /** The line ends because the next word did not fit. */
  wrapped = false
  indent = 0
  x = 0
  /** Without the indent and hanging spaces. */
  width = 0
  top = 0
  height = 0
  baseline = 0

  constructor(start: number, end: number, rtl: boolean) {
    this.start = start
    this.end = end
    this.rtl = rtl
  }
}

/**
 * The engine's result. Lines hold runs, and runs point into one set of glyph arrays, which the next layout reuses.
 * Only `placeGlyphs` reads it.
 */
export class Typesetting {
  text = ''
  readonly glyphs = new GlyphRun()
  lines: Line[] = []
  /** The runs of its paragraphs, before they are broken into lines. */
  runCount = 0
  /** The empty line after a final line break, or of an empty text. It adds no height, but a caret can stand in it. */
  openLine: Line | undefined = undefined
  width = 0
  height = 0
  /** Some of the text was cut for lack of room. */
  truncated = false

  /** Starts on a text, with no lines and the first `glyphCount` glyphs. */
  reset(text: string, glyphCount: number): void {
    this.text = text
    this.glyphs.count = glyphCount
    if (this.glyphs.missing.size > 0) this.glyphs.missing.clear()
    this.lines = []
    this.runCount = 0
    this.openLine = undefined
    this.truncated = false
  }
}
