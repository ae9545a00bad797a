import { lastAtOrBefore } from '@letterfield/core'

const LAST_CODE_POINT = 0x10ffff
const PART = /^u\+(?:([\da-f]{1,6})-([\da-f]{1,6})|(?=.{1,6}$)([\da-f]*\?*))$/i

interface Interval {
  readonly start: number
  /** The last code point in it. */
  end: number
}

/** The characters that a face is used for. */
export class UnicodeRange {
  /** In order, and apart from each other. */
  readonly #intervals: Interval[] = []

  constructor(intervals: readonly Interval[]) {
    for (const { start, end } of [...intervals].sort((a, b) => a.start - b.start)) {
      const last = this.#intervals.at(-1)
      if (last && start <= last.end + 1) last.end = Math.max(last.end, end)
      else this.#intervals.push({ start, end })
    }
  }

  covers(codePoint: number): boolean {
    const intervals = this.#intervals
    if (intervals.length === 0 || codePoint < intervals[0].start) return false
    return codePoint <= intervals[lastAtOrBefore(intervals, codePoint)].end
  }
}

export const ALL_CHARACTERS = /* @__PURE__ */ new UnicodeRange([{ start: 0, end: LAST_CODE_POINT }])
export const NO_CHARACTERS = /* @__PURE__ */ new UnicodeRange([])

/** Reads a `unicode-range`, such as `U+26, U+0-7F, U+4??`. Undefined if it is none. */
export function parseUnicodeRange(value: string): UnicodeRange | undefined {
  const intervals: Interval[] = []
  for (const part of value.split(',')) {
    const [, first, last, pattern] = PART.exec(part.trim()) ?? []
    const start = parseInt(first ?? pattern?.replaceAll('?', '0'), 16)
    const end = parseInt(last ?? pattern?.replaceAll('?', 'f'), 16)
    if (!(start <= end && end <= LAST_CODE_POINT)) return undefined
    intervals.push({ start, end })
  }
  return new UnicodeRange(intervals)
}
