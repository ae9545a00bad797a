import type { Random } from './inputs.ts'

/** The properties of a text. */
type AwkwardInput = (random: Random, size: number) => { text: string }

const EMOJI = ['😀', '🎉', '👍🏽', '❤️', '🇫🇷', '🇯🇵', '👩‍💻']

const row = (size: number, item: () => string): string => Array.from({ length: size }, item).join('')

/** Inputs on which a search from each place to the next, or over all that is open, would take quadratic time. */
export const AWKWARD = {
  spans: (random, size) => ({
    text: row(2 * size, () => 'aeou'[random(4)]),
    spans: Array.from({ length: size }, (_, i) => ({ start: i, end: 2 * size - i, color: random(0x1000000) })),
  }),
  digits: (random, size) => ({ text: `${row(size, () => String(random(10)))}ب` }),
  isolates: (random, size) => ({ text: `${'\u2068'.repeat(size)}ب${random(1e6)}` }),
  emoji: (random, size) => ({ text: row(size, () => EMOJI[random(EMOJI.length)]), maxWidth: size / 3 }),
  softHyphens: (random, size) => ({ text: `${random(1e6)}a${'\u00ad'.repeat(size)}` }),
} satisfies Record<string, AwkwardInput>
