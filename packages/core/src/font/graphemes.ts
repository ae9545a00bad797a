import { graphemePattern } from './grapheme-pattern.ts'

/** Characters that may share a grapheme with a neighbour: marks, joiners, surrogates, jamo and a few letters. */
const MAY_COMBINE = /[\p{M}\p{Cf}\p{Cs}\p{Grapheme_Extend}\r\u0d4e\u0e33\u0eb3\u1100-\u11ff\ua960-\ua97f\ud7b0-\ud7ff]/u

/** Only a joiner, or one of the few letters and signs that are written before their base, ties an emoji to itself. */
const EMOJI_AFTER_BOUNDARY = /[^\p{Cf}\p{Lo}]\p{Extended_Pictographic}/uy
const EMOJI = /\p{Extended_Pictographic}/uy
const TAKES_NO_ACCENT = /[\p{C}\p{Zl}\p{Zp}]/u
const LOW_SURROGATES = 0xdc00

const ALONE = 1
const COMBINES = 2

let kinds: Uint8Array | undefined
let segment: ((text: string) => Iterable<{ index: number }>) | undefined

function standsAlone(unit: number): boolean {
  if (unit >= 0x20 && unit < 0xad) return true
  kinds ??= new Uint8Array(0x10000)
  kinds[unit] ||= MAY_COMBINE.test(String.fromCharCode(unit)) ? COMBINES : ALONE
  return kinds[unit] === ALONE
}

/** Accents, variation selectors and the keycap. Each extends the grapheme before it, and ties nothing more to that. */
function isAccent(unit: number): boolean {
  return (unit >= 0x300 && unit < 0x370) || (unit >= 0xfe00 && unit <= 0xfe0f) || unit === 0x20e3
}

/** The consonants of the scripts that have conjuncts, which reach across accents, all lie outside these ranges. */
function startsAfterAccent(unit: number): boolean {
  return (unit < 0x900 || (unit >= 0x2000 && unit < 0xa000)) && standsAlone(unit)
}

/** Whether an emoji starts at `index` that is surely not tied to what stands before it. */
function startsEmoji(text: string, index: number): boolean {
  const before = text.codePointAt(index - 2) ?? 0
  EMOJI_AFTER_BOUNDARY.lastIndex = before > 0xffff ? index - 2 : index - 1
  return (text.charCodeAt(index) & 0xfc00) !== LOW_SURROGATES && EMOJI_AFTER_BOUNDARY.test(text)
}

/** Whether an emoji of two UTF-16 units starts at `index`. */
function isLongEmoji(text: string, index: number): boolean {
  EMOJI.lastIndex = index
  return (text.codePointAt(index) ?? 0) > 0xffff && EMOJI.test(text)
}

/** True only where there is surely a boundary. It spares most text the segmenter, which is slow, and slower to create. */
function isPlainBoundary(text: string, index: number): boolean {
  if (index >= text.length) return true
  const before = text.charCodeAt(index - 1)
  const unit = text.charCodeAt(index)
  const startsPlainly = isAccent(before)
    ? startsAfterAccent(unit)
    : standsAlone(unit) && (standsAlone(before) || isLongEmoji(text, index - 2))
  return startsPlainly || startsEmoji(text, index)
}

function createSegmenter(): NonNullable<typeof segment> {
  if (globalThis.Intl?.Segmenter) {
    const segmenter = new Intl.Segmenter()
    return (text) => segmenter.segment(text)
  }
  const pattern = graphemePattern()
  return (text) => text.matchAll(pattern)
}

/** WebKit's `Segments.containing` joins an emoji to the letter before it, so this walks. */
function firstGraphemeLength(text: string): number {
  segment ??= createSegmenter()
  for (const { index } of segment(text)) if (index > 0) return index
  return text.length
}

/** The end of the grapheme that starts at `start`, at most `limit`. */
export function graphemeEnd(text: string, start: number, limit: number): number {
  let plainEnd = start + (start + 2 <= limit && isLongEmoji(text, start) ? 2 : 1)
  if (plainEnd < limit && isAccent(text.charCodeAt(plainEnd)) && !TAKES_NO_ACCENT.test(text[start])) {
    while (plainEnd < limit && isAccent(text.charCodeAt(plainEnd))) plainEnd++
  }
  if (plainEnd >= limit || isPlainBoundary(text, plainEnd)) return plainEnd
  for (let reach = 16; ; reach *= 2) {
    const end = Math.min(start + reach, limit)
    const length = firstGraphemeLength(text.slice(start, end))
    // The slice may have cut a surrogate pair that belongs to the grapheme.
    if (end === limit || start + length < end - 1) return start + length
  }
}

/**
 * The start of the grapheme that holds `index`. `floor` is a boundary at or before it. The search may go back that far, so
 * a caller that asks often passes a near one.
 */
export function graphemeStart(text: string, index: number, floor: number): number {
  let from = index
  while (from > floor && !isPlainBoundary(text, from)) from--
  // A grapheme at a time, since some segmenters copy all of their text for each one.
  const limit = Math.min(index + 2, text.length)
  while (from < index) {
    const end = graphemeEnd(text, from, limit)
    if (end > index) break
    from = end
  }
  return from
}
