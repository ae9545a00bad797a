import { Outline } from '../field/outline.ts'
import { viewOf } from '../font-file/byte-reader.ts'
import { writeCmap } from '../font-file/cmap.ts'
import { sfntSize, type Tables, writeSfnt } from '../font-file/sfnt.ts'
import { readTypeface, type Typeface, type TypefaceGlyph } from './read-typeface.ts'
import { writeCFF } from './write-cff.ts'

const LONGEST_FAMILY = 200
const QUESTION_MARK = 0x3f

/** A table of `size` bytes with 16-bit fields at some offsets. */
function table(size: number, fields: Record<number, number>): Uint8Array {
  const bytes = new Uint8Array(size)
  for (const [offset, value] of Object.entries(fields)) viewOf(bytes).setInt16(Number(offset), Math.round(value))
  return bytes
}

function words(values: readonly number[]): Uint8Array {
  const bytes = new Uint8Array(2 * values.length)
  const view = viewOf(bytes)
  values.forEach((value, i) => view.setInt16(2 * i, Math.round(value)))
  return bytes
}

/** One record: the family, in English, for Windows. */
function nameTable(family: string): Uint8Array {
  const units = Array.from(family.slice(0, LONGEST_FAMILY).split(''), (unit) => unit.charCodeAt(0))
  return words([0, 1, 18, 3, 1, 0x409, 1, 2 * units.length, 0, ...units])
}

function tablesOf(typeface: Typeface): Tables {
  const { unitsPerEm, ascender, descender } = typeface
  const find = (codePoint: number): TypefaceGlyph | undefined =>
    typeface.glyphs.find((glyph) => glyph.codePoint === codePoint)
  const heightOf = (letter: string): number => find(letter.charCodeAt(0))?.outline.bounds()?.bottom ?? 0
  // As in three, a question mark stands for what the font lacks.
  const placeholder = find(QUESTION_MARK) ?? { advance: unitsPerEm / 2, outline: new Outline() }
  const glyphs = [placeholder, ...typeface.glyphs]
  const lineGap = Math.max(typeface.lineHeight - (ascender - descender), 0)
  return new Map([
    ['CFF ', writeCFF(glyphs.map(({ outline }) => outline))],
    ['cmap', writeCmap(new Map(typeface.glyphs.map(({ codePoint }, i) => [codePoint, i + 1])), undefined)],
    // In each table, the first field is the version. Here the two at 12 are a magic number.
    ['head', table(54, { 0: 1, 12: 0x5f0f, 14: 0x3cf5, 18: unitsPerEm })],
    ['hhea', table(36, { 0: 1, 4: ascender, 6: descender, 8: lineGap, 34: glyphs.length })],
    ['hmtx', words(glyphs.flatMap(({ advance }) => [advance, 0]))],
    ['maxp', table(6, { 2: 0x5000, 4: glyphs.length })],
    ['name', nameTable(typeface.family)],
    ['OS/2', table(96, { 0: 2, 4: 400, 86: heightOf('x'), 88: heightOf('H') })],
    ['post', table(32, { 0: 3, 8: typeface.underlinePosition, 10: typeface.underlineThickness })],
  ])
}

/**
 * Makes an OpenType file of one of three's typeface.json fonts, so that all that takes an outline font takes it too.
 * @throws FontFileError if the typeface is damaged.
 */
export function typefaceToFontFile(source: Uint8Array | object, name: string): Uint8Array {
  const tables = tablesOf(readTypeface(source, name))
  const file = new Uint8Array(sfntSize(tables))
  writeSfnt(tables, file)
  return file
}
