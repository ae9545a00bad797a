import { isWordSeparator, type PlacedGlyphs } from '@letterfield/core'

const SPACE = 0x20
const LINE_FEED = 0x0a
const CARRIAGE_RETURN = 0x0d

/** Where a glyph stands in its text. Indices start at 0. A letter is anything but a space. */
export interface GlyphCounts {
  lineIndex: number
  letterIndex: number
  lineLetterIndex: number
  wordIndex: number
  lineWordIndex: number
  lineLettersTotal: number
  lineWordsTotal: number
}

/** The letters and words of a whole text, whatever its `start` and `end`. */
export interface TextTotals {
  /** The characters other than spaces and line breaks. */
  lettersTotal: number
  /** The pieces between spaces, tabs and line breaks. */
  wordsTotal: number
}

/** Says whether a UTF-16 unit parts two words. An adapter passes the rule of the tool that it stands in for. */
export type WordRule = (unit: number) => boolean

export function countText(text: string, partsWords: WordRule, start = 0, end = text.length): TextTotals {
  let lettersTotal = 0
  let wordsTotal = 0
  let inWord = false
  for (let i = start; i < end; i++) {
    const code = text.codePointAt(i) as number
    if (code !== SPACE && code !== LINE_FEED && code !== CARRIAGE_RETURN) lettersTotal++
    const isSeparator = partsWords(code)
    if (!isSeparator && !inWord) wordsTotal++
    inWord = !isSeparator
    if (code > 0xffff) i++
  }
  return { lettersTotal, wordsTotal }
}

function hasWordSeparator(text: string, start: number, end: number): boolean {
  for (let i = start; i < end; i++) if (isWordSeparator(text.charCodeAt(i))) return true
  return false
}

/** Visits every glyph, spaces too, in the order of `layout.glyphs`. `counts` is one object that changes. */
export function countGlyphs(
  glyphs: PlacedGlyphs,
  partsWords: WordRule,
  visit: (counts: Readonly<GlyphCounts>, index: number) => void,
): void {
  const { text, lines, cluster } = glyphs
  const counts: GlyphCounts = {
    lineIndex: 0,
    letterIndex: 0,
    lineLetterIndex: 0,
    wordIndex: 0,
    lineWordIndex: 0,
    lineLettersTotal: 0,
    lineWordsTotal: 0,
  }
  /** The offset of the last glyph, while its word has not ended. */
  let openWord: number | undefined

  for (const line of lines) {
    const { start, end } = line
    // A word goes on across a break that fell inside it.
    if (openWord !== undefined && hasWordSeparator(text, openWord, start)) {
      counts.wordIndex++
      openWord = undefined
    }
    let letterGlyphs = 0
    glyphs.forEach((i) => {
      if (text.charCodeAt(cluster[i]) !== SPACE) letterGlyphs++
    }, line)
    const { lettersTotal, wordsTotal } = countText(text, partsWords, start, end)
    // Shaping can make more glyphs than characters, and an index must stay below its total.
    counts.lineLettersTotal = Math.max(lettersTotal, letterGlyphs)
    counts.lineWordsTotal = wordsTotal
    counts.lineLetterIndex = 0
    counts.lineWordIndex = 0

    glyphs.forEach((i) => {
      visit(counts, i)
      const unit = text.charCodeAt(cluster[i])
      if (unit !== SPACE) {
        counts.letterIndex++
        counts.lineLetterIndex++
      }
      if (!partsWords(unit)) openWord = cluster[i]
      else if (openWord !== undefined) {
        counts.wordIndex++
        counts.lineWordIndex++
        openWord = undefined
      }
    }, line)
    counts.lineIndex++
  }
}
