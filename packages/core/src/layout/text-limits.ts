import { LIMITS } from '../limits.ts'
import { paragraphRanges } from './paragraph-ranges.ts'
import { TextLayoutError } from './text-layout-error.ts'

/** Throws if a text is past the limit. */
export function checkTextLength(text: string): void {
  if (text.length <= LIMITS.textLength) return
  throw new TextLayoutError(
    `The text has ${text.length} UTF-16 units, and the limit for one text is ${LIMITS.textLength}. Split it into several.`,
  )
}

/** Throws if a text is too long to have an object for each of its letters. */
export function checkLengthWithLetters(text: string): void {
  if (text.length <= LIMITS.textLengthWithLetters) return
  throw new TextLayoutError(
    `The text has ${text.length} UTF-16 units, and the limit for one whose letters are used is ` +
      `${LIMITS.textLengthWithLetters}. Split it into several.`,
  )
}

/** Throws if a text has come to more lines than the limit. */
export function checkLineCount(count: number): void {
  if (count <= LIMITS.textLines) return
  throw new TextLayoutError(
    `The text has more than ${LIMITS.textLines} lines, which is the limit for one text. Split it into several.`,
  )
}

/** Throws, before anything is laid out, if the line breaks of `text[start, end)` alone make too many lines. */
export function checkParagraphCount(text: string, start: number, end: number): void {
  if (end - start <= LIMITS.textLines) return
  let count = 0
  for (const range of paragraphRanges(text, start, end)) {
    if (range.start < end) count++
    checkLineCount(count)
  }
}

/** Throws if a text has more spans and ranges than the limit. */
export function checkSpanCount(count: number): void {
  if (count <= LIMITS.textSpans) return
  throw new TextLayoutError(
    `The text has ${count} spans, and the limit for one text is ${LIMITS.textSpans}. Split it into several.`,
  )
}

/** Throws if a text has come to more runs than the limit. */
export function checkRunCount(count: number): void {
  if (count <= LIMITS.textRuns) return
  throw new TextLayoutError(
    `The text changes its font, script, direction or style, or has a tab, more than ${LIMITS.textRuns} times, ` +
      'which is the limit for one text. Split it into several.',
  )
}
