import { existsSync } from 'node:fs'
import { detectText, excerpt, FILE_KIND_NAMES, LIMITS, sniffFile } from '@letterfield/core'
import { CommandError } from './errors.ts'
import { readInput } from './read-file.ts'
import { warn, type Terminal } from './terminal.ts'

const ASCII = 'U+20-7E'
/** Dashes, curly quotes, the bullet, the ellipsis, the euro, the trade mark and the minus. */
const PUNCTUATION = 'U+2013-2014,U+2018-201A,U+201C-201E,U+2022,U+2026,U+2039-203A,U+20AC,U+2122,U+2212'

/** The named charsets. Each has ASCII too, since no text does without spaces, digits and stops. */
const NAMED: Record<string, string> = {
  ascii: ASCII,
  latin1: `${ASCII},U+A0-FF`,
  latin: `${ASCII},U+A0-148,U+14A-17E,U+218-21B,${PUNCTUATION}`,
  vietnamese: `latin,U+1A0-1A1,U+1AF-1B0,U+1EA0-1EF9,U+20AB`,
  greek: `${ASCII},U+AB,U+BB,U+37E,U+384-3CE,${PUNCTUATION}`,
  cyrillic: `${ASCII},U+AB,U+BB,U+400-45F,U+490-491,U+2116,${PUNCTUATION}`,
  kana: `${ASCII},U+3000-3003,U+3005,U+3008-3011,U+3041-3096,U+309B-309E,U+30A1-30FE,U+FF01,U+FF1F`,
}
/** The names that `--charset` knows. */
export const CHARSET_NAMES = [...Object.keys(NAMED), 'all']

const HEX_RANGE = /^(?:U\+|0x)([\da-f]+)(?:(?:-|\.\.)(?:U\+|0x)?([\da-f]+))?$/i
const DECIMAL_RANGE = /^(\d{2,})-(\d{2,})$/
const FILE_NAME = /^[\p{L}\d_ ./\\:~-]*[\p{L}\d]\.[a-z]{2,4}$|^\.{0,2}\/\w/iu
const LAST_CODE_POINT = 0x10ffff

/** The characters that a command line asks for. */
export class Charset {
  /** Every character of the font is wanted. */
  all = false
  /** The files that were read. */
  readonly files: string[] = []
  readonly #lines = new Set<string>()
  readonly #terminal: Terminal
  readonly #encoding: string | undefined

  constructor(terminal: Terminal, encoding?: string) {
    this.#terminal = terminal
    this.#encoding = encoding
  }

  /** All that was asked for, as lines of text, since the forms of Arabic letters depend on their neighbours. */
  get text(): string {
    return [...this.#lines].join('\n')
  }

  /** Adds a list of names and ranges, or else the file of that name, or else the text itself. */
  add(value: string): void {
    const items = value
      .toLowerCase()
      .split(/[\s,]+/)
      .filter(Boolean)
    const isKnown = (item: string): boolean =>
      CHARSET_NAMES.includes(item) || HEX_RANGE.test(item) || DECIMAL_RANGE.test(item)
    if (items.length > 0 && items.every(isKnown)) return items.forEach((item) => this.#addKnown(item))
    if (items.some(isKnown) && value.includes(',') && !/\s[a-z]+\s/i.test(value)) {
      const unknown = excerpt(items.find((item) => !isKnown(item))!)
      throw new CommandError(
        `--charset: ${unknown} is no range and none of ${CHARSET_NAMES.join(', ')}. For text, use --text.`,
      )
    }
    if (FILE_NAME.test(value) || (/\w/.test(value) && existsSync(value))) return this.addFile(value)
    if (/^u\+|^[a-z]+-[a-z]+$|^[a-z]{4,12}$|\w-\w\w-\w/i.test(value)) {
      warn(this.#terminal, `--charset ${excerpt(value)} is no name or range, so it is taken as text.`)
    }
    this.addText(value)
  }

  /** Adds the characters of a text file. */
  addFile(path: string): void {
    this.files.push(path)
    this.addText(readCharsetFile(path, this.#encoding, this.#terminal))
  }

  /** Adds the characters of a text. A letter typed as a base and an accent also gives the composed letter. */
  addText(text: string): void {
    for (const line of linesOf(text)) this.#lines.add(line).add(line.normalize('NFC'))
  }

  /** Adds single characters. */
  addPoints(points: readonly number[]): void {
    for (const point of points) this.#lines.add(String.fromCodePoint(point))
  }

  #addKnown(item: string): void {
    if (item === 'all') this.all = true
    else if (Object.hasOwn(NAMED, item)) NAMED[item].split(',').forEach((part) => this.#addKnown(part))
    else {
      const hex = HEX_RANGE.exec(item)
      const [, from, to = from] = hex ?? DECIMAL_RANGE.exec(item)!
      const [first, last] = [from, to].map((digits) => parseInt(digits, hex ? 16 : 10))
      if (first > last || last > LAST_CODE_POINT) {
        throw new CommandError(`--charset: ${excerpt(item)} is no range. It must run upwards, and end by U+10FFFF.`)
      }
      for (let point = first; point <= last; point++) {
        // A block has gaps and controls, which nobody means to ask for.
        if (!/[\p{Cc}\p{Cs}\p{Cn}]/u.test(String.fromCodePoint(point))) this.addPoints([point])
      }
    }
  }
}

function linesOf(text: string): string[] {
  return text.split(/[\p{Cc}\ufeff]+/u).filter(Boolean)
}

/** The lines of a text file, with no other controls. Warns if its encoding had to be guessed. */
export function readCharsetFile(path: string, encoding: string | undefined, terminal: Terminal): string {
  const bytes = readInput(path, 'the charset file', LIMITS.descriptorBytes)
  const kind = sniffFile(bytes)
  if (kind && kind !== 'html' && kind !== 'svg') {
    throw new CommandError(`${path}: the charset file is ${FILE_KIND_NAMES[kind]}. Give a text file of the characters.`)
  }
  const decoded = detectText(bytes, encoding)
  const text = linesOf(decoded.text).join('\n')
  if (text === '') throw new CommandError(`${path}: the charset file is empty. Put the characters to bake in it.`)
  if (decoded.guessed) {
    const sample = excerpt(text.slice(text.search(/[^\n -~]/)))
    warn(
      terminal,
      `${path} is not valid Unicode, and was read as ${decoded.encoding}: ${sample}. If that is wrong, give --encoding.`,
    )
  }
  return text
}
