import { type BidiClass, isEmbedding, isIsolateInitiator, isRemoved } from './bidi-classes.ts'

/** A paragraph after rules P2 to X8 of UAX #9. */
export interface ExplicitLevels {
  readonly paragraph: number
  readonly levels: Uint8Array
  /** With the overrides applied. */
  readonly types: readonly BidiClass[]
  /** For each PDI that ends an isolate, where that starts. All else has -1. */
  readonly initiators: Int32Array
}

/** An entry of the directional status stack. */
interface Status {
  readonly level: number
  readonly override: 'L' | 'R' | undefined
  /** Where the isolate starts. Undefined for an embedding. */
  readonly initiator: number | undefined
}

const MAX_DEPTH = 125
/** What is known of a first strong character. 0 is that there is none. */
const LEFT_TO_RIGHT = 1
const RIGHT_TO_LEFT = 2

/** Rule P2, for the paragraph and every isolate at once: its direction, at the offset where its content starts. */
function firstDirections(classes: readonly BidiClass[]): Uint8Array {
  const directions = new Uint8Array(classes.length + 1)
  const open = [0]
  for (let i = 0; i < classes.length; i++) {
    const type = classes[i]
    if (type === 'L' || type === 'R' || type === 'AL') {
      const innermost = open[open.length - 1]
      directions[innermost] ||= type === 'L' ? LEFT_TO_RIGHT : RIGHT_TO_LEFT
    } else if (isIsolateInitiator(type)) open.push(i + 1)
    else if (type === 'PDI' && open.length > 1) open.pop()
  }
  return directions
}

/** The least odd or even level above `level`. */
const levelAbove = (level: number, isOdd: boolean): number => (isOdd ? (level + 1) | 1 : (level + 2) & ~1)

/** `given` is the paragraph's level, unless that is to be found. */
export function explicitLevels(classes: readonly BidiClass[], given: number | undefined): ExplicitLevels {
  const directions = firstDirections(classes)
  const paragraph = given ?? Number(directions[0] === RIGHT_TO_LEFT)
  const levels = new Uint8Array(classes.length)
  const types = [...classes]
  const initiators = new Int32Array(classes.length).fill(-1)
  const stack: Status[] = [{ level: paragraph, override: undefined, initiator: undefined }]
  const top = (): Status => stack[stack.length - 1]
  let overflowIsolates = 0
  let overflowEmbeddings = 0
  let validIsolates = 0
  const hasRoomFor = (level: number): boolean => level <= MAX_DEPTH && overflowIsolates + overflowEmbeddings === 0

  function openEmbedding(type: BidiClass): void {
    const level = levelAbove(top().level, type === 'RLE' || type === 'RLO')
    const override = type === 'RLO' ? 'R' : type === 'LRO' ? 'L' : undefined
    if (hasRoomFor(level)) stack.push({ level, override, initiator: undefined })
    else if (overflowIsolates === 0) overflowEmbeddings++
  }

  function closeEmbedding(): void {
    if (overflowIsolates > 0) return
    if (overflowEmbeddings > 0) overflowEmbeddings--
    else if (top().initiator === undefined && stack.length > 1) stack.pop()
  }

  function openIsolate(type: BidiClass, index: number): void {
    const level = levelAbove(top().level, type === 'RLI' || (type === 'FSI' && directions[index + 1] === RIGHT_TO_LEFT))
    if (hasRoomFor(level)) {
      stack.push({ level, override: undefined, initiator: index })
      validIsolates++
    } else overflowIsolates++
  }

  function closeIsolate(index: number): void {
    if (overflowIsolates > 0) overflowIsolates--
    else if (validIsolates > 0) {
      while (top().initiator === undefined) stack.pop()
      initiators[index] = top().initiator as number
      stack.pop()
      validIsolates--
      overflowEmbeddings = 0
    }
  }

  for (let i = 0; i < classes.length; i++) {
    const type = classes[i]
    if (type === 'PDI') closeIsolate(i)
    const { level, override } = top()
    levels[i] = type === 'B' ? paragraph : level
    if (override && type !== 'B' && !isRemoved(type)) types[i] = override
    if (isIsolateInitiator(type)) openIsolate(type, i)
    else if (isEmbedding(type)) openEmbedding(type)
    else if (type === 'PDF') closeEmbedding()
  }
  return { paragraph, levels, types, initiators }
}
