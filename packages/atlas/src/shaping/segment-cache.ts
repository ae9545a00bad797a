import { GlyphRun } from '@letterfield/core'
import { SUBUNITS } from '../harfbuzz/engine.ts'
import { CONTEXT_UNITS, type ShapeRequest } from '../harfbuzz/shape-text.ts'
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

/** The text from one cut to the next: a letter, a ligature's letters, or a word. */
interface Segment {
  /** A text that holds it from `start` on, and then the character that follows it. Its clusters are offsets in this. */
  source: string
  start: number
  readonly length: number
  /** Its range of the cache's glyphs. The glyph at `to` is that of the character that follows it. */
  from: number
  to: number
}

/** The cache starts again past this many glyphs, which take about 4 MB with their segments. */
const MOST_GLYPHS = 2 ** 16

function createSegment(source: string, start: number, end: number): Segment {
  return { source, start, length: end - start, from: 0, to: 0 }
}

/** Of `text[start, last]`, in the 30 bits that a `Map` finds fastest. */
function hashOf(text: string, start: number, last: number): number {
  let hash = 0
  for (let i = start; i <= last; i++) hash = (Math.imul(hash, 65_599) + text.charCodeAt(i)) & 0x3fffffff
  return hash
}

/** Whether a segment and the character that follows it are `text[from, last]`. */
function isSpelled({ source, start, length }: Segment, text: string, from: number, last: number): boolean {
  if (length !== last - from) return false
  for (let i = 0; i <= length; i++) if (source.charCodeAt(start + i) !== text.charCodeAt(from + i)) return false
  return true
}

/**
 * Has HarfBuzz shape only the segments of a text that are new, and takes the others from memory. A segment is shaped and
 * remembered with the character that follows it, which is as far as the font's rules can look, so the result is HarfBuzz's.
 */
export class SegmentCache {
  readonly #shapePlainly: PlainShaper
  /** By settings, and then by hash. Of two segments with one hash, the later stays. */
  readonly #segments = new Map<string, Map<number, Segment>>()
  /** In HarfBuzz's units. */
  #glyphs = new GlyphRun()

  constructor(shapePlainly: PlainShaper) {
    this.#shapePlainly = shapePlainly
  }

  /** Appends the glyphs of a range of `text`, or returns false if it must be shaped whole. */
  shape(text: string, range: SegmentedRange, scale: number, request: ShapeRequest, run: GlyphRun): boolean {
    const firstCut = range.cuts.next(text, range.letter, range.end)
    if (firstCut === range.end) return false
    const { segments, unknown } = this.#lookUp(text, range, firstCut)

    const countBefore = this.#glyphs.count
    let isSound = false
    try {
      isSound = this.#shapeTogether(unknown, text, range, request)
    } finally {
      // From memory, no missing character would be reported. And HarfBuzz decides on a dotted circle by far context.
      if (!isSound) this.#clear()
    }
    if (!isSound) return false

    this.#append(segments, range.start, scale / SUBUNITS, run)
    const hasLearnt = unknown.length > 2
    if (this.#glyphs.count > MOST_GLYPHS) this.#clear()
    else if (!hasLearnt) this.#glyphs.count = countBefore
    return true
  }

  /** The first and the last segment are never known: they may join the text around the range, and one sets the script. */
  #lookUp(text: string, range: SegmentedRange, firstCut: number): { segments: Segment[]; unknown: Segment[] } {
    const { start, end, settings, cuts } = range
    const known = this.#segments.get(settings) ?? new Map<number, Segment>()
    const segments = [createSegment(text, start, firstCut)]
    const unknown = [...segments]
    let from = firstCut
    for (let to = cuts.next(text, from, end); to < end; to = cuts.next(text, from, end)) {
      const hash = hashOf(text, from, to)
      let segment = known.get(hash)
      if (!segment || !isSpelled(segment, text, from, to)) {
        segment = createSegment(text, from, to)
        known.set(hash, segment)
        unknown.push(segment)
      }
      segments.push(segment)
      from = to
    }
    if (known.size > 0) this.#segments.set(settings, known)
    const last = createSegment(text, from, end)
    segments.push(last)
    unknown.push(last)
    return { segments, unknown }
  }

  /** Gives segments of a range their glyphs, in one call to HarfBuzz, and returns what that does. */
  #shapeTogether(segments: readonly Segment[], text: string, range: SegmentedRange, request: ShapeRequest): boolean {
    const parts = [text.slice(Math.max(range.start - CONTEXT_UNITS, 0), range.start)]
    let offset = parts[0].length
    for (const [i, segment] of segments.entries()) {
      const end = segment.start + segment.length
      // The character that follows it is already there if the next segment is its neighbour.
      const needsFollower = end < range.end && segments[i + 1].start !== end
      const part = text.slice(segment.start, needsFollower ? end + 1 : end)
      parts.push(part)
      segment.start = offset
      offset += part.length
    }
    parts.push(text.slice(range.end, range.end + CONTEXT_UNITS))
    const source = parts.join('')

    let glyph = this.#glyphs.count
    const isSound = this.#shapePlainly(source, parts[0].length, offset, SUBUNITS, request, this.#glyphs)
    const { cluster, count } = this.#glyphs
    for (const segment of segments) {
      segment.source = source
      while (glyph < count && cluster[glyph] < segment.start) glyph++
      segment.from = glyph
      while (glyph < count && cluster[glyph] < segment.start + segment.length) glyph++
      segment.to = glyph
    }
    return isSound
  }

  #append(segments: readonly Segment[], start: number, unit: number, run: GlyphRun): void {
    const { glyph, cluster, advance, offsetX, offsetY, unsafeToBreak } = this.#glyphs
    let count = 0
    for (const { from, to } of segments) count += to - from
    run.reserve(count)

    let offset = start
    let isUnsafe = unsafeToBreak[segments[0].from] === 1
    for (const segment of segments) {
      const shift = offset - segment.start
      for (let i = segment.from; i < segment.to; i++) {
        run.push(glyph[i], cluster[i] + shift, advance[i] * unit, offsetX[i] * unit, offsetY[i] * unit, isUnsafe)
        // Read ahead, since it is the segment before a cut that decides whether a break there is safe.
        isUnsafe = unsafeToBreak[i + 1] === 1
      }
      offset += segment.length
    }
  }

  #clear(): void {
    this.#segments.clear()
    this.#glyphs = new GlyphRun()
  }
}
