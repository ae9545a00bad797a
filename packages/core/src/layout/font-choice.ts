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

/** The end of the stretch from `index` on that is printable ASCII and in the font. */
export function skipCoveredAscii(font: Font, text: string, index: number, end: number): number {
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
