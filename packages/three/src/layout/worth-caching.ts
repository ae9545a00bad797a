/** In UTF-16 units. A shorter text is laid out whole in about the time that it takes to compare it. */
const LEAST_LENGTH = 1000

/** Whether a text is long, and has paragraphs that a change may leave alone. */
export function isWorthCaching(text: string): boolean {
  return text.length >= LEAST_LENGTH && text.includes('\n')
}
