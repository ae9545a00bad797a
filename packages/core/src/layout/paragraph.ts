import { isBreakingSpace, isInvisible, SPACE, TAB } from '../font/characters.ts'
import type { GlyphRun } from '../font/glyph-run.ts'
import { graphemeEnd, graphemeStart } from '../font/graphemes.ts'
import type { BidiLevels } from '../font/unicode-rules.ts'
import { composeFor, isComposed } from './compose.ts'
import { EMOJI_SELECTOR, fontForCodePoint, fontForGrapheme, skipCoveredAscii } from './font-choice.ts'
import { lastAtOrBefore } from './search.ts'
import { checkRunCount } from './text-limits.ts'
import type { TextStyle, TypesetOptions } from './typeset-options.ts'
import { Run, type Typesetting } from './typesetting.ts'

const LETTER_A = 0x61

/** The text between two line breaks, cut into runs and shaped as one long line. */
export class Paragraph {
  readonly text: string
  readonly start: number
  readonly end: number
  readonly options: TypesetOptions
  readonly glyphs: GlyphRun
  /** The base bidi level. */
  readonly level: number
  readonly runs: Run[] = []
  /** The range of `glyphs`. */
  readonly from: number
  readonly to: number
  readonly #out: Typesetting
  readonly #bidi: BidiLevels | undefined
  readonly #isComposed: boolean

  /** Shapes a range of the text of `out` onto the end of its glyphs. */
  constructor(start: number, end: number, options: TypesetOptions, out: Typesetting) {
    const { text, glyphs } = out
    this.#out = out
    this.text = text
    this.start = start
    this.end = end
    this.options = options
    this.glyphs = glyphs
    const ownText = text.slice(start, end)
    this.#isComposed = isComposed(ownText)
    this.#bidi = options.unicode?.bidiLevels(ownText, options.direction)
    this.level = this.#bidi?.paragraph ?? 0
    this.from = glyphs.count
    glyphs.pen = 0

    const { styles } = options
    for (let i = lastAtOrBefore(styles, start), at = start; at < end; i++) {
      const until = Math.min(styles[i + 1]?.start ?? end, end)
      if (until > at) this.#splitAtSpacing(at, until, styles[i])
      at = until
    }
    this.to = glyphs.count
  }

  /** How far from the block's start edge the line at `start` begins. */
  indentAt(start: number): number {
    return start === this.start ? this.options.indent : 0
  }

  styleAt(index: number): TextStyle {
    return this.options.styles[lastAtOrBefore(this.options.styles, index)]
  }

  /** Shapes a run's range of `text` onto the end of the glyphs. */
  shape(run: Run, text: string = this.text): Run {
    const { letterSpacing, lang, features } = run.style
    const { unicode } = this.options
    const settings = { scale: run.scale, letterSpacing, rtl: (run.level & 1) === 1, lang, features, unicode }
    const { glyphs } = this
    const composed = this.#isComposed ? undefined : composeFor(run.font, text, run.start, run.end)
    run.from = glyphs.count
    if (composed) {
      run.font.shape(composed.text, 0, composed.text.length, settings, glyphs)
      for (let i = run.from; i < glyphs.count; i++) glyphs.cluster[i] = composed.sources[glyphs.cluster[i]]
    } else run.font.shape(text, run.start, run.end, settings, glyphs)
    run.to = glyphs.count
    return run
  }

  #addRun(run: Run): void {
    this.runs.push(run)
    this.#out.runCount++
    checkRunCount(this.#out.runCount)
  }

  /** Takes out the tabs and collapsed spaces, which no font shapes. */
  #splitAtSpacing(start: number, end: number, style: TextStyle): void {
    const { text, options } = this
    const collapse = options.spaces === 'collapse'
    const fontHasTab = options.model === 'bmfont' && style.fonts[0].covers(TAB)
    let from = start
    if (collapse || (!fontHasTab && text.slice(start, end).includes('\t'))) {
      for (let i = start; i < end; i++) {
        const unit = text.charCodeAt(i)
        const collapsed =
          collapse && (unit === SPACE || unit === TAB) && (i === this.start || isBreakingSpace(text.charCodeAt(i - 1)))
        if (unit !== TAB && !collapsed) continue
        if (i > from) this.#itemize(from, i, style)
        if (!collapsed) this.#addTab(i, style)
        from = i + 1
      }
    }
    if (end > from) this.#itemize(from, end, style)
  }

  #addTab(index: number, style: TextStyle): void {
    const { glyphs } = this
    const { model, spaces, tabSize } = this.options
    const run = new Run(index, index + 1, style.fonts[0], style, this.level)
    const { pen, count } = glyphs
    this.shape(new Run(0, 1, run.font, style, 0), ' ')
    const space = glyphs.pen - pen
    const glyph = glyphs.count > count ? glyphs.glyph[count] : 0

    let advance = space
    if (model === 'bmfont') advance = (space - style.letterSpacing) * tabSize + style.letterSpacing
    else if (spaces === 'preserve') {
      run.tabStops = { interval: space * tabSize, leastAdvance: (space - style.letterSpacing) / 2 }
      advance = 0
    }
    glyphs.pen = pen
    run.from = glyphs.count = count
    glyphs.reserve(1)
    glyphs.push(glyph, index, advance)
    run.to = glyphs.count
    run.blank = true
    this.#addRun(run)
  }

  /** Starts a run wherever the font, the script or the direction changes. */
  #itemize(start: number, end: number, style: TextStyle): void {
    const { text } = this
    const { unicode } = this.options
    let font = style.fonts[0]
    let from = start
    let level = 0
    let script = 0
    const flush = (until: number): void => {
      if (until > from) this.#addRun(this.shape(new Run(from, until, font, style, level)))
      from = until
    }
    if (!unicode && style.fonts.length === 1 && !style.lastResort) return flush(end)

    const levels = this.#bidi?.levels
    const latin = unicode?.script(LETTER_A) ?? 0
    // No grapheme reaches back past this, which keeps the search for one's start short.
    let settled = start
    for (let i = start; i < end;) {
      const codePoint = text.codePointAt(i) as number
      let next = i + (codePoint > 0xffff ? 2 : 1)

      if (levels && levels[i - this.start] !== level) {
        flush(i)
        level = levels[i - this.start]
        script = 0
      }
      const ownScript = unicode ? unicode.script(codePoint) : 0
      if (ownScript !== 0 && ownScript !== script) {
        if (script !== 0) flush(i)
        script = ownScript
      }

      if (codePoint < SPACE || (codePoint >= 0x7f && codePoint < 0xa0)) {
        // A control character would be drawn as a placeholder box.
        if (!font.covers(codePoint)) {
          flush(i)
          from = next
        }
      } else if (
        codePoint === EMOJI_SELECTOR ||
        (fontForCodePoint(style, text, i) !== font && !isInvisible(codePoint))
      ) {
        const first = graphemeStart(text, i, Math.max(from, settled))
        settled = next = Math.max(graphemeEnd(text, first, end), next)
        const chosen = fontForGrapheme(style, text, first, next)
        if (chosen !== font) flush(first)
        font = chosen
      }
      i = next
      // Most text is ASCII, in which nothing can end a Latin run of the first font but a character that it lacks.
      if (!levels && font === style.fonts[0] && script === latin) i = skipCoveredAscii(font, text, i, end)
    }
    flush(end)
  }
}
