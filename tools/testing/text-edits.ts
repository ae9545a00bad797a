import type { Random } from './seeded.ts'

const WORDS = 'the of office AVATAR “Wave” well-known co\u00adop\u00aderate 12.5 שלום עולם a\tb 字 e\u0301'.split(' ')
const BREAKS = ['\n', '\n', '\n', '\n\n', '\r\n', '\u2028']

const oneOf = (random: Random, items: readonly string[]): string => items[random(items.length)]

function sentence(random: Random, words: number): string {
  return Array.from({ length: words }, () => oneOf(random, WORDS)).join(' ')
}

/** Paragraphs of mixed words, at least `length` long in all. */
export function paragraphs(random: Random, length: number): string {
  let text = ''
  while (text.length < length) text += sentence(random, 1 + random(30)) + oneOf(random, BREAKS)
  return text
}

/** A text after one change of the kinds that a stream, a log and an editor make. */
export function edited(random: Random, text: string): string {
  const at = random(text.length + 1)
  const append = (): string => `${text} ${sentence(random, 1)}`
  const edits = [
    append,
    append,
    append,
    () => text + oneOf(random, BREAKS),
    () => text + 'm'.repeat(random(60)),
    () => text.slice(0, -1 - random(20)),
    () => text.slice(0, at) + sentence(random, 1) + text.slice(at),
    () => text.slice(0, at) + oneOf(random, BREAKS) + text.slice(at),
    () => `${text.slice(0, at)}x${text.slice(at + 1)}`,
    () => text.slice(0, at) + text.slice(at + random(150)),
    () => text.slice(text.indexOf('\n') + 1) + paragraphs(random, 1),
    () => (text.length < 1200 ? paragraphs(random, 400) + text : text),
  ]
  return edits[random(edits.length)]()
}
