/** Each letter about as often as in English. */
const LATIN = 'eeeeeeeeeeeettttttttaaaaaaaaooooooooiiiiiiinnnnnnnsssssshhhhhhrrrrrrddddllllcccuuummwwffggyyppbbvkjxqz'
const HEBREW = 'אבגדהוזחטילמנסעפצקרשת'

/** Every character of a Latin input. */
export const CHARACTERS = 'abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789.,'

/** Returns a whole number from 0 up to, but not including, `limit`. */
export type Random = (limit: number) => number

export function seeded(seed: number): Random {
  let state = Math.imul(seed + 1, 0x9e3779b1)
  return (limit) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0
    return Math.floor((state / 2 ** 32) * limit)
  }
}

/** `count` of the items, in random order. */
export function pick<Item>(random: Random, items: readonly Item[], count: number): Item[] {
  const rest = [...items]
  return Array.from({ length: count }, () => rest.splice(random(rest.length), 1)[0])
}

function word(random: Random, length: number, letters = LATIN): string {
  return Array.from({ length }, () => letters[random(letters.length)]).join('')
}

const capitalized = (text: string): string => text[0].toUpperCase() + text.slice(1)

/** Joins pieces into one flat string of exactly `length`, so that no side pays for flattening it. */
function fill(length: number, piece: () => string): string {
  const pieces: string[] = []
  for (let left = length; left > 0; left -= pieces[pieces.length - 1].length) pieces.push(piece().slice(0, left))
  return pieces.join('')
}

/** Spaces can differ only in number, and the same text twice would be no work. */
let spaceTexts = 0

/** Texts of a given length. Their words are made up, so that a cache of words has nothing to find. */
export const TEXTS = {
  prose: (random: Random, length: number) =>
    fill(length, () => {
      const words = Array.from({ length: 4 + random(12) }, () => word(random, 2 + random(7)) + (random(12) ? '' : ','))
      return `${capitalized(words.join(' '))}. `
    }),
  word: (random: Random, length: number) => word(random, length),
  spaces: (_random: Random, length: number) => fill(length - (spaceTexts++ % 16), () => ' '.repeat(64)),
  mixed: (random: Random, length: number) =>
    fill(length, () => `${word(random, 2 + random(7), [LATIN, HEBREW, LATIN, HEBREW, '0123456789'][random(5)])} `),
}

/** Short labels, such as "Tesa 41". */
export function labels(random: Random, count: number): string[] {
  return Array.from({ length: count }, () => [capitalized(word(random, 3 + random(3))), random(1000)].join(' '))
}

/** Where label `index` of `count` goes, and its size, on a square from -1 to 1. */
export function labelPlace(index: number, count: number): { x: number; y: number; fontSize: number } {
  const columns = Math.ceil(Math.sqrt(count / 4))
  const rows = Math.ceil(count / columns)
  const [x, y] = [((index % columns) + 0.5) / columns, (Math.floor(index / columns) + 0.5) / rows]
  return { x: x * 2 - 1, y: 1 - y * 2, fontSize: Math.min(0.32 / columns, 0.1) }
}
