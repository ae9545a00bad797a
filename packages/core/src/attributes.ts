import { grown } from './typed-arrays.ts'

const MINUS = 0x2d
const DOT = 0x2e
const ZERO = 0x30
/** Up to this many digits, an integer and a power of ten are both exact, so their quotient is correctly rounded. */
const EXACT_DIGITS = 15
/** No font has a record with more pairs. Further ones are passed over, so that junk takes no memory. */
const MOST_PAIRS = 1024

/** The `name=value` pairs of one tag or line, as ranges of the source, so that reading a number makes no string. */
export class Attributes {
  readonly #source: string
  readonly #unescape: (value: string) => string
  /** For each pair, where its name starts and ends, then its value. */
  #ranges = new Int32Array(64)
  #length = 0
  /** The pair after the last one found. Files nearly always list pairs in the order that they are asked for. */
  #next = 0

  constructor(source: string, unescape: (value: string) => string) {
    this.#source = source
    this.#unescape = unescape
  }

  clear(): void {
    this.#length = this.#next = 0
  }

  add(nameStart: number, nameEnd: number, valueStart: number, valueEnd: number): void {
    const at = this.#length
    if (at === MOST_PAIRS * 4) return
    if (at === this.#ranges.length) this.#ranges = grown(this.#ranges, at + 4)
    const ranges = this.#ranges
    ranges[at] = nameStart
    ranges[at + 1] = nameEnd
    ranges[at + 2] = valueStart
    ranges[at + 3] = valueEnd
    this.#length = at + 4
  }

  /** Moves the end of the last value. */
  extend(valueEnd: number): void {
    this.#ranges[this.#length - 1] = valueEnd
  }

  /** A value as text, with its escapes resolved. */
  get(name: string): string | undefined {
    const at = this.#find(name)
    return at < 0 ? undefined : this.#text(at)
  }

  /** A value as a number if it is a plain decimal, and otherwise as text. */
  numberOrText(name: string): number | string | undefined {
    const at = this.#find(name)
    if (at < 0) return undefined
    const source = this.#source
    const end = this.#ranges[at + 3]
    let i = this.#ranges[at + 2]
    const negative = source.charCodeAt(i) === MINUS
    if (negative) i++
    let value = 0
    let digits = 0
    let divisor = 0
    for (; i < end; i++) {
      const code = source.charCodeAt(i)
      if (code >= ZERO && code <= ZERO + 9) {
        value = value * 10 + (code - ZERO)
        divisor *= 10
        digits++
      } else if (code === DOT && divisor === 0) divisor = 1
      else return this.#text(at)
    }
    if (digits === 0 || digits > EXACT_DIGITS) return this.#text(at)
    if (divisor > 1) value /= divisor
    return negative ? 0 - value : value
  }

  #text(at: number): string {
    return this.#unescape(this.#source.slice(this.#ranges[at + 2], this.#ranges[at + 3]))
  }

  #find(name: string): number {
    const source = this.#source
    const ranges = this.#ranges
    const length = this.#length
    for (let tried = 0, at = this.#next; tried < length; tried += 4, at += 4) {
      if (at === length) at = 0
      const start = ranges[at]
      if (ranges[at + 1] - start !== name.length) continue
      let i = 0
      while (i < name.length && source.charCodeAt(start + i) === name.charCodeAt(i)) i++
      if (i < name.length) continue
      this.#next = at + 4
      return at
    }
    return -1
  }
}
