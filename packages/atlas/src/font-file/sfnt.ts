import { ByteReader, tagToNumber, viewOf } from './byte-reader.ts'
import { checkFaceIndex, cutOff } from './faults.ts'

/** One face's tables by tag. */
export type Tables = Map<string, Uint8Array>

/** One face out of a file, whatever it was wrapped in. */
export interface UnwrappedFace {
  readonly tables: Tables
  readonly faceCount: number
}

const HEADER_SIZE = 12
const RECORD_SIZE = 16

const padded = (length: number): number => Math.ceil(length / 4) * 4

/** Finds the tables of a TTF, an OTF or one face of a TTC. Nothing is copied. */
export function readSfnt(bytes: Uint8Array, name: string, faceIndex: number): UnwrappedFace {
  const need = (part: string, end: number): void => {
    if (end > bytes.length) throw cutOff(name, part, end, bytes.length)
  }
  need('its header', HEADER_SIZE)
  const view = viewOf(bytes)
  const isCollection = new ByteReader(bytes).tag() === 'ttcf'
  const faceCount = isCollection ? view.getUint32(8) : 1
  checkFaceIndex(name, faceIndex, faceCount)
  if (isCollection) need('its list of faces', HEADER_SIZE + 4 * faceCount)
  const start = isCollection ? view.getUint32(HEADER_SIZE + 4 * faceIndex) : 0
  need('the header of its face', start + HEADER_SIZE)
  const count = view.getUint16(start + 4)
  need('its table directory', start + HEADER_SIZE + count * RECORD_SIZE)

  const tables: Tables = new Map()
  const reader = new ByteReader(bytes, start + HEADER_SIZE)
  for (let i = 0; i < count; i++) {
    const [tag, , offset, length] = [reader.tag(), reader.u32(), reader.u32(), reader.u32()]
    need(`the table ${JSON.stringify(tag)}`, offset + length)
    tables.set(tag, bytes.subarray(offset, offset + length))
  }
  return { tables, faceCount }
}

/** The bytes that `writeSfnt` needs. */
export function sfntSize(tables: Tables): number {
  let size = HEADER_SIZE
  for (const table of tables.values()) size += RECORD_SIZE + padded(table.length)
  return size
}

/** Writes tables as a font file with one face. Checksums are left out, because HarfBuzz reads none. */
export function writeSfnt(tables: Tables, target: Uint8Array): void {
  const view = viewOf(target)
  let offset = HEADER_SIZE + tables.size * RECORD_SIZE
  target.fill(0, 0, offset)
  view.setUint32(0, tables.has('glyf') ? 0x10000 : tagToNumber('OTTO'))
  view.setUint16(4, tables.size)
  for (const [i, tag] of [...tables.keys()].sort().entries()) {
    const table = tables.get(tag)!
    const record = HEADER_SIZE + i * RECORD_SIZE
    view.setUint32(record, tagToNumber(tag))
    view.setUint32(record + 8, offset)
    view.setUint32(record + 12, table.length)
    target.set(table, offset)
    offset += padded(table.length)
  }
}
