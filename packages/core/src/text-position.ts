/** An offset into a text as "line 3, column 14", both counted from 1, for an error message. */
export function describePosition(text: string, offset: number): string {
  let line = 1
  let lineStart = 0
  for (let i = 0; i < offset; i++) {
    if (text[i] === '\n' || (text[i] === '\r' && text[i + 1] !== '\n')) {
      line++
      lineStart = i + 1
    }
  }
  return `line ${line}, column ${offset - lineStart + 1}`
}

const EXCERPT_LENGTH = 40

/** A piece of the user's input, quoted, on one line and cut to a length that suits an error message. */
export function excerpt(text: string): string {
  return JSON.stringify(text.length > EXCERPT_LENGTH ? `${text.slice(0, EXCERPT_LENGTH)}…` : text)
}
