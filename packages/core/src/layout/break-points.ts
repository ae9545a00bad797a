import { isBreakingSpace, SPACE } from '../font/characters.ts'
import { graphemeStart } from '../font/graphemes.ts'
import type { Paragraph } from './paragraph.ts'

/** UTF-16 units that the rules, and the Thai dictionary, may need to see past a break. */
const LOOKAHEAD = 24
const COMMA = 0x2c
const FULL_STOP = 0x2e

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

const isAsciiLetter = (unit: number): boolean => ((unit | 0x20) - 0x61) >>> 0 < 26

/**
 * Whether `[word, index]` is ASCII letters and stops, one space after such a word. The rules, which are slow, then
 * allow a break before it and none inside.
 */
function isPlainWord(text: string, spaces: number, word: number, index: number): boolean {
  const isPlain = (unit: number): boolean => isAsciiLetter(unit) || unit === COMMA || unit === FULL_STOP
  if (word !== spaces + 1 || text.charCodeAt(spaces) !== SPACE || !isPlain(text.charCodeAt(spaces - 1))) return false
  for (let i = word + 1; i <= index; i++) if (!isPlain(text.charCodeAt(i))) return false
  return isAsciiLetter(text.charCodeAt(word))
}

/** The breaks in `(from, to]`. The rules run only on such windows near a line's end, never on the whole text. */
function breaksBetween({ text, end, options }: Paragraph, from: number, to: number): number[] {
  const breaks: number[] = []
  let boundary = from
  for (const offset of options.unicode?.breaks(text.slice(from, Math.min(to + LOOKAHEAD, end))) ?? []) {
    if (from + offset > to) break
    boundary = graphemeStart(text, from + offset, boundary)
    if (boundary === from + offset) breaks.push(boundary)
  }
  return breaks
}

/** The last place in `(start, index]` where a line may start, or `start` if there is none. */
export function lastBreak(paragraph: Paragraph, start: number, index: number): number {
  const { text } = paragraph
  const word = wordStart(text, index, start)
  if (!paragraph.options.unicodeBreaks) return word
  const spaces = skipSpacesBack(text, word, start)
  if (spaces > start && isPlainWord(text, spaces, word, index)) return word
  const wordBefore = wordStart(text, spaces, start)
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
