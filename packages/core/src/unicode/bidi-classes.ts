import bidiFactory, { type Bidi } from 'bidi-js'
import { NEW_BRACKETS, UPDATED_CLASSES } from './bidi-updates.ts'

/** The bidirectional character types of UAX #9. */
export type BidiClass =
  | ('L' | 'R' | 'AL')
  | ('EN' | 'ES' | 'ET' | 'AN' | 'CS' | 'NSM' | 'BN')
  | ('B' | 'S' | 'WS' | 'ON')
  | ('LRE' | 'LRO' | 'RLE' | 'RLO' | 'PDF' | 'LRI' | 'RLI' | 'FSI' | 'PDI')

/** A paired bracket. `pair` is the same for all that match each other. */
export interface Bracket {
  readonly opens: boolean
  readonly pair: string
}

const UPDATES = Object.entries(UPDATED_CLASSES)
const known = new Map<number, BidiClass>()

let instance: Bidi | undefined
/** Only its tables are used. Its algorithm takes quadratic time on long rows of digits, isolates or brackets. */
const tables = (): Bidi => (instance ??= bidiFactory())

export function classOf(codePoint: number): BidiClass {
  let found = known.get(codePoint)
  if (found === undefined) {
    const character = String.fromCodePoint(codePoint)
    const update = UPDATES.find(([, pattern]) => pattern.test(character))
    found = (update?.[0] ?? tables().getBidiCharTypeName(character)) as BidiClass
    known.set(codePoint, found)
  }
  return found
}

export const isIsolateInitiator = (type: BidiClass): boolean => type === 'LRI' || type === 'RLI' || type === 'FSI'
export const isIsolateControl = (type: BidiClass): boolean => type === 'PDI' || isIsolateInitiator(type)
export const isEmbedding = (type: BidiClass): boolean =>
  type === 'LRE' || type === 'RLE' || type === 'LRO' || type === 'RLO'
/** Whether rule X9 takes a character out of the text. */
export const isRemoved = (type: BidiClass): boolean => type === 'BN' || type === 'PDF' || isEmbedding(type)

export function bracketOf(character: string): Bracket | undefined {
  const added = NEW_BRACKETS.indexOf(character)
  if (added >= 0) return { opens: added % 2 === 0, pair: NEW_BRACKETS[added - (added % 2)] }
  const opens = tables().openingToClosingBracket(character) !== null
  const opening = opens ? character : tables().closingToOpeningBracket(character)
  // U+2329 pairs as U+3008, its canonical form, does.
  return opening === null ? undefined : { opens, pair: opening.normalize() }
}

export function mirror(codePoint: number): number {
  const character = String.fromCodePoint(codePoint)
  const bracket = NEW_BRACKETS.indexOf(character)
  if (bracket >= 0) return NEW_BRACKETS.charCodeAt(bracket ^ 1)
  return tables().getMirroredCharacter(character)?.codePointAt(0) ?? codePoint
}
