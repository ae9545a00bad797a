import type { BidiLevels, TextDirection } from '../font/unicode-rules.ts'
import { type BidiClass, classOf, isIsolateControl, isIsolateInitiator, isRemoved } from './bidi-classes.ts'
import { type ExplicitLevels, explicitLevels } from './bidi-explicit.ts'
import { directionOfLevel, resolveSequence, type RunSequence } from './bidi-implicit.ts'

const MAY_BE_RTL = /[\u0590-\u08ff\u200f\u202b\u202e\u2067\ufb1d-\ufdff\ufe70-\ufefe\ud802\ud803\ud83a\ud83b]/
const GIVEN_LEVELS = { ltr: 0, rtl: 1, auto: undefined }

/** One for each UTF-16 unit. */
function classesOf(text: string): BidiClass[] {
  const classes: BidiClass[] = []
  while (classes.length < text.length) {
    const codePoint = text.codePointAt(classes.length) as number
    const type = classOf(codePoint)
    classes.push(type)
    if (codePoint > 0xffff) classes.push(type)
  }
  return classes
}

/** Rules X9 and X10. Each sequence is handed out as it ends, after which its levels are not read again. */
function* runSequences(classes: readonly BidiClass[], explicit: ExplicitLevels): Generator<RunSequence> {
  const { paragraph, levels, initiators } = explicit
  /** Those that an isolate has interrupted, by where it starts. */
  const interrupted = new Map<number, RunSequence>()
  let current: RunSequence | undefined
  for (let i = 0; i < classes.length; i++) {
    if (isRemoved(classes[i])) continue
    const level = levels[i]
    if (level !== current?.level) {
      const border = directionOfLevel(Math.max(level, current?.level ?? paragraph))
      if (current) {
        const last = current.offsets[current.offsets.length - 1]
        if (isIsolateInitiator(classes[last])) interrupted.set(last, current)
        else yield { ...current, after: border }
      }
      const atEnd = directionOfLevel(Math.max(level, paragraph))
      current = interrupted.get(initiators[i]) ?? { offsets: [], level, before: border, after: atEnd }
      interrupted.delete(initiators[i])
    }
    current.offsets.push(i)
  }
  if (current) yield current
  yield* interrupted.values()
}

/** Rule L1, for a paragraph as one line: tabs, and the spaces before them and at the end, take the paragraph's level. */
function resetSpaces(classes: readonly BidiClass[], paragraph: number, levels: Uint8Array): void {
  let isTrailing = true
  for (let i = classes.length - 1; i >= 0; i--) {
    const type = classes[i]
    if (type === 'S' || type === 'B') isTrailing = true
    else isTrailing &&= type === 'WS' || isIsolateControl(type) || isRemoved(type)
    if (isTrailing) levels[i] = paragraph
  }
}

function resolveParagraph(text: string, classes: readonly BidiClass[], direction: TextDirection): BidiLevels {
  const explicit = explicitLevels(classes, GIVEN_LEVELS[direction])
  const { paragraph, levels, types } = explicit
  for (const sequence of runSequences(classes, explicit)) resolveSequence(sequence, text, types, levels)
  // A joiner stays in the run of the letter before it.
  for (let i = 0; i < classes.length; i++) if (isRemoved(classes[i])) levels[i] = i > 0 ? levels[i - 1] : paragraph
  resetSpaces(classes, paragraph, levels)
  return { paragraph, levels }
}

/** Unicode's bidirectional algorithm, UAX #9, in linear time. */
export function bidiLevels(text: string, direction: TextDirection): BidiLevels | undefined {
  if (direction !== 'rtl' && !MAY_BE_RTL.test(text)) return undefined
  const classes = classesOf(text)
  const levels = new Uint8Array(text.length)
  let paragraph: number | undefined
  // A few control characters end a paragraph for this algorithm, though they break no line.
  for (let start = 0; start < text.length;) {
    const separator = classes.indexOf('B', start)
    const end = separator < 0 ? text.length : separator + 1
    const part = resolveParagraph(text.slice(start, end), classes.slice(start, end), direction)
    levels.set(part.levels, start)
    paragraph ??= part.paragraph
    start = end
  }
  return { levels, paragraph: paragraph ?? Number(direction === 'rtl') }
}
