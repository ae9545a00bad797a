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
  /** It ends its range, so nothing follows it. */
  readonly isLast: boolean
  /** Its range of the cache's glyphs. The glyph at `to` is that of the character that follows it. */
  from: number
  to: number
}

/** By hash. Of two with the same one, the later stays. */
type Segments = Map<number, Segment>

/** The cache starts again past this many glyphs, which take about 4 MB with their segments. */
const MOST_GLYPHS = 2 ** 16

function createSegment(source: string, start: number, end: number, isLast: boolean): Segment {
  return { source, start, length: end - start, isLast, from: 0, to: 0 }
}

/** In the 30 bits that a `Map` finds fastest. */
function hashOf(text: string, start: number, end: number): number {
  let hash = 0
  for (let i = start; i < end; i++) hash = (Math.imul(hash, 65_599) + text.charCodeAt(i)) & 0x3fffffff
  return hash
}

function isSpelled({ source, start }: Segment, text: string, from: number, to: number): boolean {
  for (let i = from; i < to; i++) if (source.charCodeAt(start + i - from) !== text.charCodeAt(i)) return false
  return true
}

/** The segment `text[from, to)` of a range that ends at `end`. One that is new is added to `known` and to `unknown`. */
function findSegment(
  known: Segments,
  unknown: Segment[],
  text: string,
  from: number,
  to: number,
  end: number,
): Segment {
  const isLast = to === end
  const spellingEnd = isLast ? to : to + 1
  const hash = isLast ? ~hashOf(text, from, spellingEnd) : hashOf(text, from, spellingEnd)
  const found = known.get(hash)
  if (found?.length === to - from && found.isLast === isLast && isSpelled(found, text, from, spellingEnd)) return found
  const segment = createSegment(text, from, to, isLast)
  known.set(hash, segment)
  unknown.push(segment)
  return segment
}

/**
 * Has HarfBuzz shape only the segments of a text that are new, and takes the others from memory. A segment is shaped and
 * remembered with the character that follows it, which is as far as the font's rules can look, so the result is HarfBuzz's.
 */
export class SegmentCache {
  readonly #shapePlainly: PlainShaper
  /** By settings. */
  readonly #segments = new Map<string, Segments>()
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

    let isSound = false
    try {
      isSound = unknown.length === 0 || this.#shapeTogether(unknown, text, range, request)
    } finally {
      // From memory, no missing character would be reported. And HarfBuzz decides on a dotted circle by far context.
      if (!isSound) this.#clear()
    }
    if (!isSound) return false

    this.#append(segments, range, scale / SUBUNITS, run)
    if (this.#glyphs.count > MOST_GLYPHS) this.#clear()
    return true
  }

  /** The segments of a range, and those of them that HarfBuzz is to shape. */
  #lookUp(text: string, range: SegmentedRange, firstCut: number): { segments: Segment[]; unknown: Segment[] } {
    const { start, end, settings, cuts, seesContext } = range
    const known = this.#segments.get(settings) ?? new Map<number, Segment>()
    this.#segments.set(settings, known)
    // Ends that may join the text around them are neither looked for among the others, nor kept.
    const knownEnds = seesContext ? new Map<number, Segment>() : known
    const unknown: Segment[] = []
    const segments = [findSegment(knownEnds, unknown, text, start, firstCut, end)]
    const isFirstKnown = unknown.length === 0
    let from = firstCut
    while (from < end) {
      const to = cuts.next(text, from, end)
      segments.push(findSegment(to === end ? knownEnds : known, unknown, text, from, to, end))
      from = to
    }
    // HarfBuzz takes the script from the letter in the first segment, so it needs a copy of that even if it is known.
    if (isFirstKnown && unknown.length > 0) unknown.unshift(createSegment(text, start, firstCut, false))
    return { segments, unknown }
  }

  /** Gives segments of a range their glyphs, in one call to HarfBuzz, and returns what that does. */
  #shapeTogether(segments: readonly Segment[], text: string, range: SegmentedRange, request: ShapeRequest): boolean {
    const parts = [text.slice(Math.max(range.start - CONTEXT_UNITS, 0), range.start)]
    let offset = parts[0].length
    for (const [i, segment] of segments.entries()) {
      const end = segment.start + segment.length
      // The character that follows it is already there if the next segment is its neighbour.
      const needsFollower = !segment.isLast && segments[i + 1]?.start !== end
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

  #append(segments: readonly Segment[], { start, seesContext }: SegmentedRange, unit: number, run: GlyphRun): void {
    const { glyph, cluster, advance, offsetX, offsetY, unsafeToBreak } = this.#glyphs
    let count = 0
    for (const { from, to } of segments) count += to - from
    run.reserve(count)

    let offset = start
    let isUnsafe = seesContext && unsafeToBreak[segments[0].from] === 1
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
