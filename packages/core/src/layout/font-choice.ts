import { isInvisible, SPACE } from '../font/characters.ts'
import type { Font } from '../font/font.ts'
import type { TextStyle } from './typeset-options.ts'

export const EMOJI_SELECTOR = 0xfe0f

function coversAll(font: Font, grapheme: string): boolean {
  for (const char of grapheme) {
    const codePoint = char.codePointAt(0) as number
    if (!font.covers(codePoint) && (codePoint === EMOJI_SELECTOR || !isInvisible(codePoint))) return false
  }
  return true
}

const NOT_PRINTABLE_ASCII = /[^ -~]/
/** From this many UTF-16 units, a regular expression is quicker than asking the font about each. */
const LONG_TEXT = 256
const asciiCoverage = /* @__PURE__ */ new WeakMap<Font, boolean>()

function coversAscii(font: Font): boolean {
  if (!asciiCoverage.has(font)) {
    let unit = SPACE
    while (unit < 0x7f && font.covers(unit)) unit++
    asciiCoverage.set(font, unit === 0x7f)
  }
  return asciiCoverage.get(font) as boolean
}

/** The end of the stretch from `index` on that is printable ASCII and in the font. */
export function skipCoveredAscii(font: Font, text: string, index: number, end: number): number {
  if (end - index >= LONG_TEXT && text.charCodeAt(index) < 0x7f && coversAscii(font)) {
    const found = text.slice(index, end).search(NOT_PRINTABLE_ASCII)
    return found < 0 ? end : index + found
  }
  for (; index < end; index++) {
    const unit = text.charCodeAt(index)
    if (unit < SPACE || unit >= 0x7f || !font.covers(unit)) break
  }
  return index
}

/** The font for one code point, whatever stands around it. */
export function fontForCodePoint({ fonts, lastResort }: TextStyle, codePoint: number): Font {
  for (let i = 0; i < fonts.length; i++) if (fonts[i].covers(codePoint)) return fonts[i]
  return lastResort ?? fonts[0]
}

/** The first listed font that has all of a grapheme, as it is written or composed. */
export function listedFontFor({ fonts }: TextStyle, grapheme: string): Font | undefined {
  return fonts.find((font) => coversAll(font, grapheme) || coversAll(font, grapheme.normalize()))
}

/** The font for a whole grapheme. */
export function fontForGrapheme(style: TextStyle, grapheme: string): Font {
  return (
    listedFontFor(style, grapheme) ?? style.lastResort ?? fontForCodePoint(style, grapheme.codePointAt(0) as number)
  )
}
