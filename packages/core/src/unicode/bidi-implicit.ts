import { type BidiClass, type Bracket, bracketOf, classOf, isIsolateControl } from './bidi-classes.ts'

/** A strong direction. */
export type Direction = 'L' | 'R'

/** An isolating run sequence of UAX #9. */
export interface RunSequence {
  /** Where in the paragraph its characters are. */
  readonly offsets: number[]
  readonly level: number
  /** The directions that stand before and after it: "sos" and "eos". */
  readonly before: Direction
  readonly after: Direction
}

const MOST_OPEN_BRACKETS = 63

export const directionOfLevel = (level: number): Direction => (level & 1 ? 'R' : 'L')

/** How a type counts for the neutrals around it, once the weak types are resolved. */
function directionOf(type: BidiClass): Direction | undefined {
  if (type === 'L') return 'L'
  return type === 'R' || type === 'EN' || type === 'AN' ? 'R' : undefined
}

/** Rules W1 to W7. */
function resolveWeakTypes(types: BidiClass[], before: Direction): void {
  let strong: BidiClass = before
  let previous: BidiClass = before
  for (let i = 0; i < types.length; i++) {
    if (types[i] !== 'NSM') previous = types[i]
    else if (isIsolateControl(previous)) previous = 'ON'
    if (previous === 'L' || previous === 'R' || previous === 'AL') strong = previous
    if (previous === 'EN' && strong === 'AL') types[i] = 'AN'
    else types[i] = previous === 'AL' ? 'R' : previous
  }

  for (let i = 1; i + 1 < types.length; i++) {
    const number = types[i - 1]
    const joinsNumbers =
      (types[i] === 'ES' && number === 'EN') || (types[i] === 'CS' && (number === 'EN' || number === 'AN'))
    if (joinsNumbers && types[i + 1] === number) types[i] = number
  }

  for (let i = 1; i < types.length; i++) if (types[i] === 'ET' && types[i - 1] === 'EN') types[i] = 'EN'
  for (let i = types.length - 2; i >= 0; i--) if (types[i] === 'ET' && types[i + 1] === 'EN') types[i] = 'EN'

  // Rule W6 is left out: the separators and terminators that remain have no direction, as neutrals have none.
  strong = before
  for (let i = 0; i < types.length; i++) {
    if (types[i] === 'L' || types[i] === 'R') strong = types[i]
    else if (types[i] === 'EN' && strong === 'L') types[i] = 'L'
  }
}

/** Definition BD16: the indices of the brackets that match, in the order in which they open. */
function bracketPairs(types: readonly BidiClass[], bracketAt: (i: number) => Bracket | undefined): [number, number][] {
  const pairs: [number, number][] = []
  const openPairs: string[] = []
  const openIndices: number[] = []
  for (let i = 0; i < types.length; i++) {
    const bracket = types[i] === 'ON' ? bracketAt(i) : undefined
    if (bracket?.opens) {
      if (openPairs.length === MOST_OPEN_BRACKETS) break
      openPairs.push(bracket.pair)
      openIndices.push(i)
    } else if (bracket) {
      const depth = openPairs.lastIndexOf(bracket.pair)
      if (depth < 0) continue
      pairs.push([openIndices[depth], i])
      openPairs.length = depth
      openIndices.length = depth
    }
  }
  return pairs.sort(([a], [b]) => a - b)
}

/** Rule N0. Pairs nest only so deep, and each that looks back becomes a stop for the next, so this takes linear time. */
function resolveBrackets(types: BidiClass[], text: string, { offsets, level, before }: RunSequence): void {
  const embedding = directionOfLevel(level)
  const isMark = (i: number): boolean => i < types.length && classOf(text.charCodeAt(offsets[i])) === 'NSM'
  for (const [open, close] of bracketPairs(types, (i) => bracketOf(text[offsets[i]]))) {
    let direction: Direction | undefined
    for (let i = open + 1; i < close && direction !== embedding; i++) direction = directionOf(types[i]) ?? direction
    if (!direction) continue
    if (direction !== embedding) {
      let i = open - 1
      while (i >= 0 && !directionOf(types[i])) i--
      direction = (i >= 0 && directionOf(types[i])) || before
    }
    for (const bracket of [open, close]) {
      types[bracket] = direction
      for (let i = bracket + 1; isMark(i); i++) types[i] = direction
    }
  }
}

/** Rules N1 and N2. */
function resolveNeutrals(types: BidiClass[], { level, before, after }: RunSequence): void {
  let previous = before
  let start = 0
  for (let i = 0; i <= types.length; i++) {
    const next = i < types.length ? directionOf(types[i]) : after
    if (!next) continue
    if (i > start) types.fill(previous === next ? next : directionOfLevel(level), start, i)
    previous = next
    start = i + 1
  }
}

/** Rules W1 to I2: writes the levels of a sequence's characters. `allTypes` and `levels` are those of all of `text`. */
export function resolveSequence(
  sequence: RunSequence,
  text: string,
  allTypes: readonly BidiClass[],
  levels: Uint8Array,
): void {
  const { offsets, level } = sequence
  const types = offsets.map((offset) => allTypes[offset])
  resolveWeakTypes(types, sequence.before)
  resolveBrackets(types, text, sequence)
  resolveNeutrals(types, sequence)
  for (let i = 0; i < types.length; i++) {
    const type = types[i]
    if (level & 1) levels[offsets[i]] = type === 'R' ? level : level + 1
    else levels[offsets[i]] = type === 'L' ? level : level + (type === 'R' ? 1 : 2)
  }
}
