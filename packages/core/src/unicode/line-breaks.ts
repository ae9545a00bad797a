import { LineBreaker } from 'linebreak'

/** Scripts that are written without spaces, for which UAX #14 defers to a dictionary. */
const UNSPACED = /[\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}]{2,}/gu
const MAY_BE_UNSPACED = /[\u0e00-\u0eff\u1000-\u109f\u1780-\u17ff]/

let words: Intl.Segmenter | undefined

export function breaks(text: string): number[] {
  const offsets: number[] = []
  const breaker = new LineBreaker(text)
  for (let next = breaker.nextBreak(); next && next.position < text.length; next = breaker.nextBreak()) {
    offsets.push(next.position)
  }
  if (!MAY_BE_UNSPACED.test(text)) return offsets

  words ??= new Intl.Segmenter(undefined, { granularity: 'word' })
  for (const stretch of text.matchAll(UNSPACED)) {
    for (const word of words.segment(stretch[0])) {
      if (word.index > 0 && word.isWordLike) offsets.push(stretch.index + word.index)
    }
  }
  return offsets.sort((a, b) => a - b)
}
