import { isBreakingSpace } from '../font/characters.ts'
import { graphemeStart } from '../font/graphemes.ts'
import type { Paragraph } from './paragraph.ts'

/** UTF-16 units that the rules, and the Thai dictionary, may need to see past a break. */
const LOOKAHEAD = 24

export function skipSpaces(text: string, index: number, end: number): number {
  while (index < end && isBreakingSpace(text.charCodeAt(index))) index++
  return index
}

export function skipSpacesBack(text: string, index: number, start: number): number {
  while (index > start && isBreakingSpace(text.charCodeAt(index - 1))) index--
  return index
}

function wordStart(text: string, index: number, start: number): number {
  while (index > start && !isBreakingSpace(text.charCodeAt(index - 1))) index--
  return index
}

/** The breaks in `(from, to]`. The rules run only on such windows near a line's end, never on the whole text. */
function breaksBetween({ text, end, options }: Paragraph, from: number, to: number): number[] {
  const offsets = options.unicode?.breaks(text.slice(from, Math.min(to + LOOKAHEAD, end))) ?? []
  return offsets.map((offset) => from + offset).filter((at) => at <= to && graphemeStart(text, at, from) === at)
}

/** The last place in `(start, index]` where a line may start, or `start` if there is none. */
export function lastBreak(paragraph: Paragraph, start: number, index: number): number {
  const { text } = paragraph
  const word = wordStart(text, index, start)
  if (!paragraph.options.unicodeBreaks) return word
  const wordBefore = wordStart(text, skipSpacesBack(text, word, start), start)
  const near = breaksBetween(paragraph, wordBefore, index).at(-1)
  return near ?? (wordBefore > start ? breaksBetween(paragraph, start, index).at(-1) : undefined) ?? start
}

/** The first place after `start` where a line may start, or the paragraph's end. */
export function firstBreak(paragraph: Paragraph, start: number): number {
  const { text, end } = paragraph
  if (!paragraph.options.unicodeBreaks) {
    while (start < end && !isBreakingSpace(text.charCodeAt(start))) start++
    return skipSpaces(text, start, end)
  }
  for (let reach = 32; ; reach *= 2) {
    const found = breaksBetween(paragraph, start, start + reach)[0]
    if (found !== undefined || start + reach >= end) return found ?? end
  }
}
