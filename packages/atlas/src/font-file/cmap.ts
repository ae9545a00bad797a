import { FontFileError } from '../errors.ts'
import { viewOf } from './byte-reader.ts'
import { type CharacterMap, readCmapSubtable } from './cmap-subtable.ts'
import { damaged } from './faults.ts'

/** One of the character maps in a `cmap` table. */
interface Subtable {
  /** The platform and its encoding, such as `3/1`. */
  readonly encoding: string
  readonly format: number
  readonly bytes: Uint8Array
}

/** In HarfBuzz's order of preference. */
const UNICODE_ENCODINGS = ['3/10', '0/6', '0/4', '3/1', '0/3', '0/2', '0/1', '0/0']
const SYMBOL_ENCODING = '3/0'
const MAC_ENCODINGS: Record<string, string> = { '1/0': 'macintosh', '1/7': 'x-mac-cyrillic' }
/** The only formats that our build of HarfBuzz reads. */
const NATIVE_FORMATS = [4, 12]
const VARIATION_SEQUENCES = 14
/** Symbol fonts keep their glyphs at this offset, in the private use area. */
const SYMBOL_BASE = 0xf000

function listSubtables(cmap: Uint8Array): Subtable[] {
  const view = viewOf(cmap)
  const count = Math.min(view.getUint16(2), Math.floor((cmap.length - 4) / 8))
  return Array.from({ length: count }, (_, i) => {
    const record = 4 + 8 * i
    const bytes = cmap.subarray(view.getUint32(record + 4))
    const encoding = `${view.getUint16(record)}/${view.getUint16(record + 2)}`
    return { encoding, format: (bytes[0] << 8) | bytes[1], bytes }
  })
}

/** As in browsers, a symbol is also the character that its low byte is, which is the key that types it. */
function fromSymbols(codes: CharacterMap): CharacterMap {
  const typed = [...codes].filter(([code]) => code >> 8 === SYMBOL_BASE >> 8)
  return new Map([...typed.map(([code, glyph]) => [code - SYMBOL_BASE, glyph] as const), ...codes])
}

function fromMac(codes: CharacterMap, label: string): CharacterMap {
  const characters = new TextDecoder(label).decode(Uint8Array.from({ length: 256 }, (_, code) => code))
  const oneByte = [...codes].filter(([code]) => code < 256)
  return new Map(oneByte.map(([code, glyph]) => [characters.charCodeAt(code), glyph]))
}

/** A `cmap` table with one subtable of format 12, and the font's variation sequences if it has any. */
export function writeCmap(characters: CharacterMap, sequences: Uint8Array | undefined): Uint8Array {
  const groups = [...characters].sort(([a], [b]) => a - b)
  const start = sequences ? 20 : 12
  const length = 16 + 12 * groups.length
  const cmap = new Uint8Array(start + length + (sequences?.length ?? 0))
  const view = viewOf(cmap)
  const writeWords = (at: number, ...words: number[]): void =>
    words.forEach((word, i) => view.setUint32(at + 4 * i, word))
  // A count, then for each subtable its platform and encoding in one word, and its offset.
  if (sequences) writeWords(0, 2, 0x0000_0005, start + length, 0x0003_000a, start)
  else writeWords(0, 1, 0x0003_000a, start)
  writeWords(start, 12 << 16, length, 0, groups.length)
  groups.forEach(([codePoint, glyph], i) => writeWords(start + 16 + 12 * i, codePoint, codePoint, glyph))
  if (sequences) cmap.set(sequences, start + length)
  return cmap
}

/**
 * A `cmap` table that our build of HarfBuzz can read. That is the font's own, unless it has a symbol encoding, only a
 * Mac one, or one of the rarer formats.
 */
export function toUnicodeCmap(cmap: Uint8Array, name: string): Uint8Array {
  const subtables = listSubtables(cmap)
  const firstOf = (encodings: string[]): Subtable | undefined =>
    encodings.flatMap((wanted) => subtables.find(({ encoding }) => encoding === wanted) ?? [])[0]
  const unicode = firstOf(UNICODE_ENCODINGS)
  const symbol = firstOf([SYMBOL_ENCODING])
  const mac = firstOf(Object.keys(MAC_ENCODINGS))
  if (subtables.length === 0 || (unicode && !symbol && NATIVE_FORMATS.includes(unicode.format))) return cmap
  if (!unicode && !symbol && !mac) {
    throw new FontFileError(
      `${name} maps no Unicode characters: its "cmap" table has only an older encoding (platform and encoding ` +
        `${subtables[0].encoding}). Save it with a Unicode encoding in a font editor.`,
    )
  }

  const read = (subtable: Subtable | undefined): CharacterMap => {
    try {
      return subtable ? readCmapSubtable(subtable.bytes) : new Map()
    } catch (error) {
      throw damaged(name, 'the table "cmap" is unreadable', error)
    }
  }
  const characters =
    mac && !unicode && !symbol
      ? fromMac(read(mac), MAC_ENCODINGS[mac.encoding])
      : new Map([...read(unicode), ...fromSymbols(read(symbol))])
  return writeCmap(characters, subtables.find(({ format }) => format === VARIATION_SEQUENCES)?.bytes)
}
