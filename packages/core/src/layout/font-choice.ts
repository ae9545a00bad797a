import { isInvisible, SPACE } from '../font/characters.ts'
import type { Font } from '../font/font.ts'
import { graphemeEnd } from '../font/graphemes.ts'
import type { TextStyle } from './typeset-options.ts'

export const EMOJI_SELECTOR = 0xfe0f

/** A font, or a set of characters. */
type Coverage = Pick<Font, 'covers'>

/** Whether a font has every character of `text[start, end)` that is seen. */
export function coversAll(font: Coverage, text: string, start = 0, end = text.length): boolean {
  for (let at = start; at < end;) {
    const codePoint = text.codePointAt(at) as number
    if (!font.covers(codePoint, text, at) && (codePoint === EMOJI_SELECTOR || !isInvisible(codePoint))) return false
    at += codePoint > 0xffff ? 2 : 1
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

/** The font for the code point at `index`, whatever the rest of its grapheme is. */
export function fontForCodePoint({ fonts, lastResort }: TextStyle, text: string, index: number): Font {
  const codePoint = text.codePointAt(index) as number
  for (let i = 0; i < fonts.length; i++) if (fonts[i].covers(codePoint, text, index)) return fonts[i]
  return lastResort ?? fonts[0]
}

/** The first listed font that has all of the grapheme `text[start, end)`, as it is written or composed. */
export function listedFontFor<Listed extends Coverage>(
  { fonts }: { readonly fonts: readonly Listed[] },
  text: string,
  start = 0,
  end = text.length,
): Listed | undefined {
  return fonts.find((font) => coversAll(font, text, start, end) || coversAll(font, text.slice(start, end).normalize()))
}

/** The font for the whole grapheme `text[start, end)`. */
export function fontForGrapheme(style: TextStyle, text: string, start = 0, end = text.length): Font {
  return listedFontFor(style, text, start, end) ?? style.lastResort ?? fontForCodePoint(style, text, start)
}

/** Whether each grapheme of a text finds a font among `fonts`, so that fonts after them would not be used. */
export function coversText(fonts: readonly Coverage[], text: string): boolean {
  for (let start = 0; start < text.length;) {
    const end = graphemeEnd(text, start, text.length)
    if (!listedFontFor({ fonts }, text, start, end)) return false
    start = end
  }
  return true
}
