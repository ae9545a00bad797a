import { GlyphRun, grown } from '@letterfield/core'
import { SUBUNITS } from '../harfbuzz/engine.ts'
import { CONTEXT_UNITS, type ShapeRequest } from '../harfbuzz/shape-text.ts'
import { NO_SEGMENT, SEGMENT, SegmentTable } from './segment-table.ts'
import type { SegmentedRange } from './segmenter.ts'

/** Appends HarfBuzz's glyphs for `text[start, end)`. Returns false if one is a placeholder or a dotted circle. */
type PlainShaper = (
  text: string,
  start: number,
  end: number,
  scale: number,
  request: ShapeRequest,
  run: GlyphRun,
) => boolean

/** A segment that HarfBuzz is to shape, and where it stands in its range. */
interface NewSegment {
  readonly segment: number
  readonly start: number
  readonly end: number
}

/** Added to the tag of a range's settings, these give a segment's. */
const TAG = { followed: 0, last: 1, count: 2 } as const
/** The cache starts again past this many glyphs, which take about 4 MB with their segments. */
const MOST_GLYPHS = 2 ** 16
/** Arrays for a range with more UTF-16 units than this are not kept for the next. */
const MOST_UNITS_KEPT = 2 ** 17

/** The range that is being shaped: its UTF-16 units, and the end and the record of each of its segments. */
const scratch = { units: new Uint16Array(0), ends: new Int32Array(0), segments: new Int32Array(0) }

/** Reads a range into `scratch` and cuts it. Returns the number of its segments. */
function cutRange(text: string, { start, end, letter, cuts }: SegmentedRange): number {
  const length = end - start
  scratch.units = grown(scratch.units, length)
  scratch.ends = grown(scratch.ends, length)
  scratch.segments = grown(scratch.segments, length)
  const { units, ends } = scratch
  for (let i = 0; i < length; i++) units[i] = text.charCodeAt(start + i)
  return cuts.findEnds(units, letter - start, length, ends)
}

function shrinkScratch(): void {
  if (scratch.units.length <= MOST_UNITS_KEPT) return
  scratch.units = new Uint16Array(0)
  scratch.ends = new Int32Array(0)
  scratch.segments = new Int32Array(0)
}

/**
 * Has HarfBuzz shape only the segments of a text that are new, and takes the others from memory. A segment is the text from
 * one cut to the next: a letter, a ligature's letters, or a word. It is shaped and remembered with the character that
 * follows it, which is as far as the font's rules can look, so the result is HarfBuzz's.
 */
export class SegmentCache {
  readonly #shapePlainly: PlainShaper
  /** By settings. */
  readonly #tags = new Map<string, number>()
  #table = new SegmentTable()
  /** In HarfBuzz's units. After a segment's own comes that of the character that follows it. */
  #glyphs = new GlyphRun()

  constructor(shapePlainly: PlainShaper) {
    this.#shapePlainly = shapePlainly
  }

  /** Appends the glyphs of a range of `text`, or returns false if it must be shaped whole. */
  shape(text: string, range: SegmentedRange, scale: number, request: ShapeRequest, run: GlyphRun): boolean {
    const count = cutRange(text, range)
    const isShaped = count > 1 && this.#findGlyphs(text, range, count, request)
    if (isShaped) this.#append(count, range, scale / SUBUNITS, run)
    if (this.#glyphs.count > MOST_GLYPHS) this.#clear()
    shrinkScratch()
    return isShaped
  }

  /** Sees that each segment of the range has its glyphs, and returns false if that cannot be. */
  #findGlyphs(text: string, range: SegmentedRange, count: number, request: ShapeRequest): boolean {
    let isSound = false
    try {
      const unknown = this.#lookUp(range, count)
      isSound = unknown.length === 0 || this.#shapeTogether(unknown, text, range, request)
    } finally {
      // From memory, no missing character would be reported. And HarfBuzz decides on a dotted circle by far context.
      if (!isSound) this.#clear()
    }
    return isSound
  }

  #tagOf(settings: string): number {
    const tag = this.#tags.get(settings) ?? this.#tags.size * TAG.count
    this.#tags.set(settings, tag)
    return tag
  }

  /** Fills `scratch.segments`, and returns those that HarfBuzz is to shape. */
  #lookUp({ settings, seesContext }: SegmentedRange, count: number): NewSegment[] {
    const { units, ends, segments } = scratch
    const table = this.#table
    const settingsTag = this.#tagOf(settings)
    const unknown: NewSegment[] = []
    let start = 0
    for (let i = 0; i < count; i++) {
      const end = ends[i]
      const isLast = i === count - 1
      const spellingEnd = isLast ? end : end + 1
      const tag = settingsTag + (isLast ? TAG.last : TAG.followed)
      // An end that may join the text around the range is of no use to another.
      const isUnlisted = seesContext && (i === 0 || isLast)
      let segment = isUnlisted ? NO_SEGMENT : table.find(tag, units, start, spellingEnd)
      if (segment === NO_SEGMENT) {
        segment = table.add(tag, units, start, isUnlisted ? start : spellingEnd)
        unknown.push({ segment, start, end })
      }
      segments[i] = segment
      start = end
    }
    // HarfBuzz takes the script from the letter in the first segment, so it needs that even if it is known.
    if (unknown.length > 0 && unknown[0].start > 0) unknown.unshift({ segment: NO_SEGMENT, start: 0, end: ends[0] })
    return unknown
  }

  /** Gives segments of a range their glyphs, in one call to HarfBuzz, and returns what that does. */
  #shapeTogether(unknown: readonly NewSegment[], text: string, range: SegmentedRange, request: ShapeRequest): boolean {
    const before = text.slice(Math.max(range.start - CONTEXT_UNITS, 0), range.start)
    const parts = unknown.map(({ start, end }, i) => {
      // The character that follows it is already there if the next segment is its neighbour.
      const needsFollower = range.start + end < range.end && unknown[i + 1]?.start !== end
      return text.slice(range.start + start, range.start + end + Number(needsFollower))
    })
    const after = text.slice(range.end, range.end + CONTEXT_UNITS)
    const source = [before, ...parts, after].join('')

    let glyph = this.#glyphs.count
    const sourceEnd = source.length - after.length
    const isSound = this.#shapePlainly(source, before.length, sourceEnd, SUBUNITS, request, this.#glyphs)
    // The last glyph needs one after it too, for `#append` to read ahead.
    this.#glyphs.reserve(1)
    const { cluster, count } = this.#glyphs
    const { records } = this.#table
    let offset = before.length
    for (const [i, { segment, start, end }] of unknown.entries()) {
      while (glyph < count && cluster[glyph] < offset) glyph++
      const from = glyph
      while (glyph < count && cluster[glyph] < offset + end - start) glyph++
      if (segment !== NO_SEGMENT) {
        records[segment + SEGMENT.from] = from
        records[segment + SEGMENT.to] = glyph
        records[segment + SEGMENT.clusterBase] = offset
      }
      offset += parts[i].length
    }
    return isSound
  }

  #append(count: number, range: SegmentedRange, unit: number, run: GlyphRun): void {
    const { ends, segments } = scratch
    const { records } = this.#table
    const { glyph, cluster, advance, offsetX, offsetY, unsafeToBreak } = this.#glyphs
    let glyphCount = 0
    for (let s = 0; s < count; s++)
      glyphCount += records[segments[s] + SEGMENT.to] - records[segments[s] + SEGMENT.from]
    run.reserve(glyphCount)

    let start = range.start
    let isUnsafe = range.seesContext && unsafeToBreak[records[segments[0] + SEGMENT.from]] === 1
    for (let s = 0; s < count; s++) {
      const segment = segments[s]
      const shift = start - records[segment + SEGMENT.clusterBase]
      const to = records[segment + SEGMENT.to]
      for (let i = records[segment + SEGMENT.from]; i < to; i++) {
        run.push(glyph[i], cluster[i] + shift, advance[i] * unit, offsetX[i] * unit, offsetY[i] * unit, isUnsafe)
        // Read ahead, since it is the segment before a cut that decides whether a break there is safe.
        isUnsafe = unsafeToBreak[i + 1] === 1
      }
      start = range.start + ends[s]
    }
  }

  #clear(): void {
    this.#tags.clear()
    this.#table = new SegmentTable()
    this.#glyphs = new GlyphRun()
  }
}
