/** The text between two line breaks, in UTF-16 units. */
export interface ParagraphRange {
  readonly start: number
  readonly end: number
}

const LINE_BREAK = /\r\n|[\n\v\f\r\u0085\u2028\u2029]/g

/** The paragraphs of `text[start, limit)`. After a final line break, or for an empty text, the last starts at `limit`. */
export function* paragraphRanges(text: string, start: number, limit: number): Generator<ParagraphRange> {
  for (;;) {
    LINE_BREAK.lastIndex = start
    const found = LINE_BREAK.exec(text)
    const end = Math.min(found?.index ?? Infinity, limit)
    yield { start, end }
    if (!found || end === limit) return
    start = Math.min(end + found[0].length, limit)
  }
}
