import { StrokeError } from '../error.ts'
import { codePointOf } from './code-point.ts'
import type { StrokeFontData } from './stroke-font.ts'

/** The attributes of an `<hkern>`: characters and glyph names for each side, and how much closer they go. */
export interface KernRule {
  readonly u1: string
  readonly g1: string
  readonly u2: string
  readonly g2: string
  readonly k: number
}

const MAX_PAIRS = 1_000_000

/** The code points of an entry such as `A`, `U+0041-005A` or `U+004?`. */
function codePointsOf(entry: string, glyphs: StrokeFontData['glyphs']): (number | undefined)[] {
  const range = /^U\+([\da-f?]+)(?:-([\da-f]+))?$/i.exec(entry.trim())
  if (!range) return [codePointOf(entry.trim() || entry)]
  const first = parseInt(range[1].replaceAll('?', '0'), 16)
  const last = parseInt(range[2] ?? range[1].replaceAll('?', 'f'), 16)
  return first === last ? [first] : [...glyphs.keys()].filter((codePoint) => codePoint >= first && codePoint <= last)
}

/** The pairs that rules stand for, the first rule's last so that it wins. */
export function kerningPairs(
  rules: readonly KernRule[],
  glyphs: StrokeFontData['glyphs'],
  named: ReadonlyMap<string, number>,
): StrokeFontData['kerning'] {
  const side = (characters: string, names: string): number[] =>
    [
      ...(characters === ',' ? [','] : characters.split(',')).flatMap((entry) => codePointsOf(entry, glyphs)),
      ...names.split(',').map((name) => (name ? named.get(name.trim()) : undefined)),
    ].filter((codePoint): codePoint is number => codePoint !== undefined && glyphs.has(codePoint))

  const pairs: [number, number, number][] = []
  for (const { u1, g1, u2, g2, k } of rules) {
    const [firsts, seconds] = [side(u1, g1), side(u2, g2)]
    if (pairs.length + firsts.length * seconds.length > MAX_PAIRS) {
      throw new StrokeError(
        `the font has more than the limit of ${MAX_PAIRS} kerning pairs. Remove some <hkern> elements.`,
      )
    }
    for (const first of firsts) for (const second of seconds) pairs.push([first, second, -k])
  }
  return pairs.reverse()
}
