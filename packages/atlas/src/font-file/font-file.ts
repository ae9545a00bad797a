import { FILE_KIND_NAMES, sniffFile } from '@letterfield/core'
import { FontFileError } from '../errors.ts'
import { importBrotli, importWoff2 } from '../lazy.ts'
import { ByteReader, viewOf } from './byte-reader.ts'
import { toUnicodeCmap } from './cmap.ts'
import { hasColorBitmaps } from './color-tables.ts'
import { checkSize, damaged, noOutlines, ONLY_SVG } from './faults.ts'
import { readSfnt, sfntSize, type Tables, type UnwrappedFace } from './sfnt.ts'
import { readWoff } from './woff.ts'

/** The kinds of outline font file. */
export type FontFormat = 'ttf' | 'otf' | 'ttc' | 'woff' | 'woff2'

/** Which font to read, and what to call it. */
export interface FontFileOptions {
  /** The file's name or URL, for error messages. Default "The font". */
  name?: string
  /** Which face of a collection to use. Default 0. */
  faceIndex?: number
}

/** One face of a font file, unpacked and checked. */
export interface FontFile extends UnwrappedFace {
  readonly name: string
  readonly format: FontFormat
}

const FORMATS = new Map<string, FontFormat>([
  ['\0\x01\0\0', 'ttf'],
  ['true', 'ttf'],
  ['OTTO', 'otf'],
  ['ttcf', 'ttc'],
  ['wOFF', 'woff'],
  ['wOF2', 'woff2'],
])

/** The tables that every font needs, with their least sizes. */
const REQUIRED_TABLES = { head: 54, hhea: 36, maxp: 6, hmtx: 2, cmap: 4 }

function checkTables(name: string, tables: Tables): void {
  if (!hasColorBitmaps(tables) && !['glyf', 'CFF ', 'CFF2'].some((tag) => tables.get(tag)?.length)) {
    throw noOutlines(name, tables.has('SVG ') ? ONLY_SVG : 'it lacks a "glyf", "CFF " or "CFF2" table')
  }
  for (const [tag, size] of Object.entries(REQUIRED_TABLES)) {
    if ((tables.get(tag)?.length ?? 0) < size) throw damaged(name, `the table "${tag}" is missing or too short`)
  }
  const unitsPerEm = viewOf(tables.get('head')!).getUint16(18)
  if (unitsPerEm < 16 || unitsPerEm > 16_384) throw damaged(name, `the table "head" gives ${unitsPerEm} units per em`)
}

function describeContent(bytes: Uint8Array): string {
  if (bytes.length === 0) return 'it is empty'
  const kind = sniffFile(bytes)
  if (kind) return `it is ${FILE_KIND_NAMES[kind]}`
  return `it starts with ${JSON.stringify(String.fromCharCode(...bytes.subarray(0, 12)).replace(/[^ -~]/g, '?'))}`
}

async function readWoff2Lazily(bytes: Uint8Array, name: string, faceIndex: number): Promise<UnwrappedFace> {
  const { readWoff2 } = await importWoff2()
  return readWoff2(bytes, name, faceIndex, async () => (await importBrotli()).loadBrotli())
}

/** Unpacks one face of a TTF, OTF, TTC, WOFF or WOFF2 file. */
export async function readFontFile(bytes: Uint8Array, options: FontFileOptions): Promise<FontFile> {
  const { name = 'The font', faceIndex = 0 } = options
  checkSize(name, bytes.length)
  const format = bytes.length < 4 ? undefined : FORMATS.get(new ByteReader(bytes).tag())
  if (!format) {
    throw new FontFileError(
      `${name} is not a font file that can be read: ${describeContent(bytes)}. Use a TTF, OTF, TTC, WOFF or WOFF2 file.`,
    )
  }
  const read = format === 'woff2' ? readWoff2Lazily : format === 'woff' ? readWoff : readSfnt
  const face = await read(bytes, name, faceIndex)
  // Tables may overlap in the file, and so add up to more than it.
  checkSize(name, sfntSize(face.tables))
  checkTables(name, face.tables)
  face.tables.set('cmap', toUnicodeCmap(face.tables.get('cmap')!, name))
  return { ...face, name, format }
}
