import { grown } from '@letterfield/core'

/** The numbers that are stored for each segment. A segment is known by the offset of its first. */
export const SEGMENT = {
  /** Tells apart segments with one spelling. */
  tag: 0,
  /** The first two UTF-16 units of its spelling, which is all that most have. */
  head: 1,
  /** Where its whole spelling is stored, and how many units that has. */
  spelling: 2,
  spellingLength: 3,
  /** The next segment in its bucket. */
  next: 4,
  /** Its range of glyphs, and the offset that their clusters count from. */
  from: 5,
  to: 6,
  clusterBase: 7,
  size: 8,
} as const

export const NO_SEGMENT = 0
const LEAST_BUCKETS = 256

const HEAD_UNITS = 2
const GOLDEN_RATIO = 0x9e3779b1

function headOf(units: Uint16Array, start: number, end: number): number {
  return (units[start] << 16) | (end - start > 1 ? units[start + 1] : 0)
}

function hashOf(tag: number, head: number, units: Uint16Array, start: number, end: number): number {
  let hash = Math.imul(head + tag, GOLDEN_RATIO)
  for (let i = start + HEAD_UNITS; i < end; i++) hash = Math.imul(hash + units[i], GOLDEN_RATIO)
  return hash ^ (hash >>> 16)
}

/** A hash table of segments by their spelling. It is asked once for most characters, and a `Map` is several times slower. */
export class SegmentTable {
  /** `add` may replace it. */
  records = new Int32Array(0)
  #recordsEnd: number = SEGMENT.size
  #spellings = new Uint16Array(0)
  #spellingsEnd = 0
  #buckets = new Int32Array(LEAST_BUCKETS)

  /** The segment with a tag that is spelled `units[start, end)`, or `NO_SEGMENT`. */
  find(tag: number, units: Uint16Array, start: number, end: number): number {
    const { records } = this
    const head = headOf(units, start, end)
    let segment = this.#buckets[hashOf(tag, head, units, start, end) & (this.#buckets.length - 1)]
    for (; segment !== NO_SEGMENT; segment = records[segment + SEGMENT.next]) {
      if (records[segment + SEGMENT.head] !== head || records[segment + SEGMENT.tag] !== tag) continue
      if (records[segment + SEGMENT.spellingLength] !== end - start) continue
      if (end - start <= HEAD_UNITS || this.#isSpelled(segment, units, start, end)) break
    }
    return segment
  }

  /** A new segment, which has no glyphs yet. One with an empty spelling is never found. */
  add(tag: number, units: Uint16Array, start: number, end: number): number {
    if (this.#recordsEnd > (this.#buckets.length / 2) * SEGMENT.size) this.#addBuckets()
    const segment = this.#recordsEnd
    this.#recordsEnd += SEGMENT.size
    this.records = grown(this.records, this.#recordsEnd)
    this.records[segment + SEGMENT.tag] = tag
    this.records[segment + SEGMENT.head] = headOf(units, start, end)
    this.records[segment + SEGMENT.spelling] = this.#spellingsEnd
    this.records[segment + SEGMENT.spellingLength] = end - start
    this.#spellings = grown(this.#spellings, this.#spellingsEnd + end - start)
    for (let i = start; i < end; i++) this.#spellings[this.#spellingsEnd + i - start] = units[i]
    this.#spellingsEnd += end - start
    this.#link(segment)
    return segment
  }

  #isSpelled(segment: number, units: Uint16Array, start: number, end: number): boolean {
    const shift = this.records[segment + SEGMENT.spelling] - start
    for (let i = start; i < end; i++) if (this.#spellings[i + shift] !== units[i]) return false
    return true
  }

  #link(segment: number): void {
    const { records } = this
    const start = records[segment + SEGMENT.spelling]
    const end = start + records[segment + SEGMENT.spellingLength]
    if (end === start) return
    const hash = hashOf(records[segment + SEGMENT.tag], records[segment + SEGMENT.head], this.#spellings, start, end)
    const bucket = hash & (this.#buckets.length - 1)
    records[segment + SEGMENT.next] = this.#buckets[bucket]
    this.#buckets[bucket] = segment
  }

  #addBuckets(): void {
    this.#buckets = new Int32Array(this.#buckets.length * 4)
    for (let segment: number = SEGMENT.size; segment < this.#recordsEnd; segment += SEGMENT.size) this.#link(segment)
  }
}
