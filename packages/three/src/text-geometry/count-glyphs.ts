import type { Line, Run, Typesetting } from '@letterfield/core'

const SPACE = 0x20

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
  /** The pieces between spaces and line breaks. */
  wordsTotal: number
}

export function countText(text: string, start = 0, end = text.length): TextTotals {
  let lettersTotal = 0
  let wordsTotal = 0
  for (let i = start, inWord = false; i < end; i++) {
    const code = text.codePointAt(i) as number
    const isLetter = code !== SPACE && code !== 0x0a && code !== 0x0d
    if (isLetter) lettersTotal++
    if (isLetter && !inWord) wordsTotal++
    if (code > 0xffff) i++
    inWord = isLetter
  }
  return { lettersTotal, wordsTotal }
}

/** Visits every glyph, spaces too, in the order of `layout.glyphs`. `counts` is one object that changes. */
export function countGlyphs(
  { text, lines, glyphs: { cluster } }: Typesetting,
  visit: (counts: Readonly<GlyphCounts>, glyph: number, run: Run, line: Line) => void,
): void {
  const counts: GlyphCounts = {
    lineIndex: 0,
    letterIndex: 0,
    lineLetterIndex: 0,
    wordIndex: 0,
    lineWordIndex: 0,
    lineLettersTotal: 0,
    lineWordsTotal: 0,
  }
  /** The offset of the last glyph, while no space has followed it. */
  let openWord = -1

  for (const line of lines) {
    // A word goes on across a break that fell inside it.
    if (openWord >= 0 && /\s/.test(text.slice(openWord, line.start))) {
      counts.wordIndex++
      openWord = -1
    }
    let shaped = 0
    for (const { from, to } of line.runs) {
      for (let i = from; i < to; i++) shaped += Number(text.charCodeAt(cluster[i]) !== SPACE)
    }
    const { lettersTotal, wordsTotal } = countText(text, line.start, line.end)
    // Shaping can make more glyphs than characters, and an index must stay below its total.
    counts.lineLettersTotal = Math.max(lettersTotal, shaped)
    counts.lineWordsTotal = wordsTotal
    counts.lineLetterIndex = counts.lineWordIndex = 0

    for (const run of line.runs) {
      for (let i = run.from; i < run.to; i++) {
        visit(counts, i, run, line)
        if (text.charCodeAt(cluster[i]) !== SPACE) {
          counts.letterIndex++
          counts.lineLetterIndex++
          openWord = cluster[i]
        } else if (openWord >= 0) {
          counts.wordIndex++
          counts.lineWordIndex++
          openWord = -1
        }
      }
    }
    counts.lineIndex++
  }
}
