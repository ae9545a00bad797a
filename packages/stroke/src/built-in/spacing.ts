import type { StrokeFontData } from '../font/stroke-font.ts'

type Bearings = readonly (readonly [characters: string, bearing: number])[]

/**
 * The more white a letter has inside its side, the less it needs outside: stems most, then bowls, then diagonals. Even
 * two diagonals leave room for <StrokeText>'s default line, which is 0.36 wide.
 */
const LEFT: Bearings = [
  ['BDEFHKLMNPRUÞ', 0.54],
  ['bhiıklmnprußþµ!¡|¦', 0.48],
  ['CGOQØŒ', 0.48],
  ['AJTVWXYÆftvwxy/\\_', 0.26],
  ['IZÐzs', 0.32],
]
const RIGHT: Bearings = [
  ['HJMNU', 0.54],
  ['adghiıjȷmnquµ!¡|¦', 0.48],
  ['DGOQØÐ', 0.48],
  ['AFKLTVWXYfklrtvwxy/\\_', 0.26],
  ['CEIPRZÆŒcsz', 0.32],
]
const USUAL = 0.4

/** Each of the first characters moves towards each of the second. Accented capitals kern as their letters do. */
const KERNING: readonly (readonly [first: string, second: string, amount: number])[] = [
  ['T', 'acdegmnopqrsuvwxyzæø', -0.55],
  ['Y', 'acdegoqsæø', -0.45],
  ['VW', 'acdegoqsæø', -0.25],
  ['FVY', 'amnpru', -0.2],
  ['FPTVY', 'AJÆ', -0.42],
  ['W', 'AJÆ', -0.28],
  ['A', 'TVY', -0.42],
  ['A', 'Wvwy', -0.25],
  ['L', 'TVY', -0.55],
  ['L', 'Wvy', -0.3],
  ['AL', '\'"’”', -0.45],
  ['FPTVY', '.,…', -0.55],
  ['Wfrvwy', '.,…', -0.3],
  ['fkr', 'acdegoqæø', -0.1],
  ['’', 'ds', -0.25],
  ['/', '/', -0.45],
  ['gjqy', 'j', 0.2],
  ['f', 'ìîï', 0.2],
]

/** A character without its accent. */
export function baseLetter(character: string): string {
  return character.normalize('NFD')[0]
}

/** The space to the left and the right of a proportional glyph's ink, in grid units. */
export function sideBearings(character: string): number[] {
  // The tail of a j passes under the letter before it.
  if (character === 'j' || character === 'ȷ') return [-0.1, 0.44]
  return [LEFT, RIGHT].map((side) => side.find(([characters]) => characters.includes(character))?.[1] ?? USUAL)
}

/** The kerning pairs among some characters. */
export function kerningAmong(characters: readonly string[]): StrokeFontData['kerning'] {
  // A lower-case letter's accent would run into the arm of a T.
  const kernsAs = characters.map((character) => (/\p{Lu}/u.test(character) ? baseLetter(character) : character))
  const members = (group: string): number[] =>
    characters.filter((_, i) => group.includes(kernsAs[i])).map((character) => character.charCodeAt(0))
  return KERNING.flatMap(([firsts, seconds, amount]) => {
    const following = members(seconds)
    return members(firsts).flatMap((first) => following.map((second) => [first, second, amount] as const))
  })
}
