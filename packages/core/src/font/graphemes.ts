/** Characters that may share a grapheme with a neighbour: marks, joiners, surrogates, jamo and a few letters. */
const MAY_COMBINE = /[\p{M}\p{Cf}\p{Cs}\p{Grapheme_Extend}\r\u0d4e\u0e33\u0eb3\u1100-\u11ff\ua960-\ua97f\ud7b0-\ud7ff]/u

const ALONE = 1
const COMBINES = 2

let kinds: Uint8Array | undefined
let segmenter: Intl.Segmenter | undefined

function standsAlone(unit: number): boolean {
  if (unit >= 0x20 && unit < 0xad) return true
  kinds ??= new Uint8Array(0x10000)
  kinds[unit] ||= MAY_COMBINE.test(String.fromCharCode(unit)) ? COMBINES : ALONE
  return kinds[unit] === ALONE
}

/** True only where there is surely a boundary. It spares most text the segmenter, which is slow. */
function isPlainBoundary(text: string, index: number): boolean {
  return index >= text.length || (standsAlone(text.charCodeAt(index - 1)) && standsAlone(text.charCodeAt(index)))
}

function segmentAt(text: string, index: number): Intl.SegmentData {
  segmenter ??= new Intl.Segmenter()
  return segmenter.segment(text).containing(index) as Intl.SegmentData
}

/** The end of the grapheme that starts at `start`, at most `limit`. */
export function graphemeEnd(text: string, start: number, limit: number): number {
  if (start + 1 >= limit || isPlainBoundary(text, start + 1)) return start + 1
  for (let reach = 16; ; reach *= 2) {
    const end = Math.min(start + reach, limit)
    const { length } = segmentAt(text.slice(start, end), 0).segment
    // The slice may have cut a surrogate pair that belongs to the grapheme.
    if (end === limit || start + length < end - 1) return start + length
  }
}

/** The start of the grapheme that holds `index`. `floor` is a boundary at or before it. */
export function graphemeStart(text: string, index: number, floor: number): number {
  let from = index
  while (from > floor && !isPlainBoundary(text, from)) from--
  return from === index ? index : from + segmentAt(text.slice(from, index + 2), index - from).index
}
