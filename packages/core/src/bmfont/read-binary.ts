import { decodeText } from '../decode-text.ts'
import { LIMITS } from '../limits.ts'
import {
  BLOCK,
  BLOCK_HEADER_SIZE,
  CHARSETS,
  INFO_FLAGS,
  layoutsOf,
  MAGIC,
  PACKED_FLAG,
  sizeOf,
  type Layout,
} from './binary-layout.ts'
import { isObject, type Fields } from './fields.ts'
import { checkPageCount, FontBuilder } from './font-builder.ts'
import type { BMFont } from './model.ts'
import { parseJSON, readJSON } from './read-json.ts'

/** Whether bytes start as a binary BMFont does. A version byte is never a printable character. */
export function isBinaryFormat(bytes: Uint8Array): boolean {
  return MAGIC.every((byte, i) => bytes[i] === byte) && !(bytes[MAGIC.length] >= 0x20)
}

/** Reads versions 1 to 3 of AngelCode's binary format. */
export function readBinary(bytes: Uint8Array, fields: Fields, encoding?: string): BMFont {
  let at = MAGIC.length
  fields.place = () => `byte ${at}`
  const version = bytes[at] ?? fields.fail('the file is cut off before its version')
  if (version < 1 || version > 3) fields.fail(`binary version ${version} is not one of 1, 2 and 3`)

  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length)
  const layouts = layoutsOf(version)
  const builder = new FontBuilder(fields)
  let record: Record<string, unknown> = {}
  const get = (name: string): unknown => record[name]
  fields.values = { get, numberOrText: get }
  const add = (kind: string, values: Record<string, unknown>): void => {
    record = values
    builder.add(kind)
  }
  const readRecord = (layout: Layout, end: number): Record<string, number> => {
    if (at + sizeOf(layout) > end) fields.fail('the block ends in the middle of a record')
    return readIntegers(bytes, at, layout)
  }

  let exact: unknown
  // Some tools pad the file with zeros, and no block has that type.
  for (at++; at < bytes.length && !isPadding(bytes, at);) {
    const type = bytes[at]
    if (at + BLOCK_HEADER_SIZE > bytes.length) fields.fail('the file is cut off inside the header of a block')
    // Before version 3, the size counted its own four bytes.
    const size = view.getUint32(at + 1, true) - (version < 3 ? 4 : 0)
    const end = at + BLOCK_HEADER_SIZE + size
    if (size < 0 || type === 0) fields.fail('this is not the start of a block')
    if (end > bytes.length)
      fields.fail(`the file is cut off: block ${type} lacks ${end - bytes.length} of its ${size} bytes`)
    at += BLOCK_HEADER_SIZE

    if (type === BLOCK.info) {
      const [face] = readNames(bytes.subarray(at + sizeOf(layouts.info), end), 1, encoding)
      add('info', toInfo(readRecord(layouts.info, end), face))
    } else if (type === BLOCK.common) {
      const common = readRecord(layouts.common, end)
      // Other writers count the flag's bit from the other end.
      add('common', { ...common, packed: (common.flags & (PACKED_FLAG | 0x80)) !== 0 })
    } else if (type === BLOCK.pages) {
      const names = readNames(bytes.subarray(at, end), LIMITS.pages + 1, encoding)
      checkPageCount(fields, names.length)
      names.forEach((file, id) => add('page', { id, file }))
    } else if (type === BLOCK.chars || type === BLOCK.kernings) {
      const [kind, layout] = type === BLOCK.chars ? ['char', layouts.chars] : ['kerning', layouts.kernings]
      for (const step = sizeOf(layout); at < end; at += step) add(kind, readRecord(layout, end))
    } else if (type === BLOCK.exact) {
      exact = parseJSON(decodeText(bytes.subarray(at, end)), fields)
    }
    at = end
  }
  const font = builder.finish()
  return exact === undefined ? font : readJSON(withExactValues(font, exact), fields)
}

function isPadding(bytes: Uint8Array, at: number): boolean {
  return bytes[at] === 0 && bytes.subarray(at).every((byte) => byte === 0)
}

function readIntegers(bytes: Uint8Array, at: number, layout: Layout): Record<string, number> {
  const record: Record<string, number> = {}
  for (const [name, [size, signed]] of layout) {
    let value = 0
    for (let i = 0; i < size; i++) value |= bytes[at++] << (8 * i)
    const spareBits = 32 - 8 * size
    record[name] = signed ? (value << spareBits) >> spareBits : value
  }
  return record
}

/** Up to `limit` strings that each end in a zero byte. */
function readNames(bytes: Uint8Array, limit: number, encoding: string | undefined): string[] {
  const names: string[] = []
  for (let at = 0; at < bytes.length && names.length < limit;) {
    const zero = bytes.indexOf(0, at)
    const end = zero < 0 ? bytes.length : zero
    names.push(decodeText(bytes.subarray(at, end), encoding))
    at = end + 1
  }
  return names
}

function toInfo(record: Record<string, number>, face: string | undefined): Record<string, unknown> {
  const { flags, charset, top, right, bottom, left, across, down } = record
  const isSet = Object.entries(INFO_FLAGS).map(([name, mask]) => [name, (flags & mask) !== 0])
  return {
    ...record,
    ...Object.fromEntries(isSet),
    face,
    charset: charset === 0 ? '' : (Object.keys(CHARSETS).find((name) => CHARSETS[name] === charset) ?? charset),
    padding: [top, right, bottom, left],
    spacing: [across, down],
  }
}

/** Lays our block over the font. Its `chars` and `kernings` hold one list for each name, with null for no change. */
function withExactValues(font: BMFont, block: unknown): Record<string, unknown> {
  const exact = isObject(block) ? block : {}
  const merge = (base: object, changes: unknown): object => ({ ...base, ...(isObject(changes) && changes) })
  const mergeList = (records: object[], columns: unknown): object[] => {
    for (const [name, column] of Object.entries(isObject(columns) ? columns : {})) {
      if (!Array.isArray(column) || name === '__proto__') continue
      column.slice(0, records.length).forEach((value, i) => value === null || Reflect.set(records[i], name, value))
    }
    return records
  }
  return {
    pages: exact.pages ?? font.pages,
    chars: mergeList(font.chars, exact.chars),
    kernings: mergeList(font.kernings, exact.kernings),
    info: merge(font.info, exact.info),
    common: merge(font.common, exact.common),
    distanceField: exact.distanceField,
  }
}
