import { LineBreaker } from 'linebreak'
import { warnOnce } from '../warn-once.ts'

/**
 * Scripts that are written without spaces, for which UAX #14 defers to a dictionary. A stretch is bounded, far above a
 * sentence's length, since some segmenters copy all of their text for each word.
 */
const UNSPACED = /[\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}]{2,2000}/gu
const MAY_BE_UNSPACED = /[\u0e00-\u0eff\u1000-\u109f\u1780-\u17ff]/

/** A letter with the vowels that are written before it, and the marks and vowels that cannot start a line. */
const SYLLABLE =
  /[\u0e40-\u0e44\u0ec0-\u0ec4]*[^](?:[\u1039\u17d2]\p{L}|[\p{M}\u0e30-\u0e33\u0e45\u0e46\u0eb0-\u0eb3\u0ec6])*/gu

let words: Intl.Segmenter | undefined

/** Where the words of an unspaced stretch start. With no dictionary, that is where its syllables may. */
function wordStarts(stretch: string): number[] {
  if (!globalThis.Intl?.Segmenter) {
    warnOnce('Intl.Segmenter', 'Thai, Lao, Khmer and Burmese may wrap inside words, as there is no Intl.Segmenter.')
    return Array.from(stretch.matchAll(SYLLABLE), ({ index }) => index)
  }
  words ??= new Intl.Segmenter(undefined, { granularity: 'word' })
  return [...words.segment(stretch)].filter((word) => word.isWordLike).map((word) => word.index)
}

export function breaks(text: string): number[] {
  const offsets: number[] = []
  const breaker = new LineBreaker(text)
  for (let next = breaker.nextBreak(); next && next.position < text.length; next = breaker.nextBreak()) {
    offsets.push(next.position)
  }
  if (!MAY_BE_UNSPACED.test(text)) return offsets

  for (const stretch of text.matchAll(UNSPACED)) {
    for (const start of wordStarts(stretch[0])) if (start > 0) offsets.push(stretch.index + start)
  }
  return offsets.sort((a, b) => a - b)
}
