import { brotliCompressSync, constants } from 'node:zlib'

const HEADER_SIZE = 48
/** The flags of a table whose tag is spelled out. For `glyf` and `loca`, version 3 is the one with no transform. */
const OWN_TAG = 63
const UNTRANSFORMED_GLYPHS = 3 << 6

function base128(value: number): number[] {
  const digits = [value & 127]
  for (let rest = value >>> 7; rest > 0; rest >>>= 7) digits.unshift((rest & 127) | 128)
  return digits
}

/** A TTF as a WOFF2 whose tables are only compressed, and not transformed. */
export function packWoff2(font: Buffer): Buffer {
  const directory: number[] = []
  const tables = Array.from({ length: font.readUInt16BE(4) }, (_, index) => {
    const record = font.subarray(12 + 16 * index)
    const [tag, offset, length] = [record.subarray(0, 4), record.readUInt32BE(8), record.readUInt32BE(12)]
    const isGlyphs = ['glyf', 'loca'].includes(tag.toString())
    directory.push(OWN_TAG | (isGlyphs ? UNTRANSFORMED_GLYPHS : 0), ...tag, ...base128(length))
    return font.subarray(offset, offset + length)
  })
  const stream = brotliCompressSync(Buffer.concat(tables), { params: { [constants.BROTLI_PARAM_QUALITY]: 9 } })
  const file = Buffer.concat([Buffer.alloc(HEADER_SIZE), Buffer.from(directory), stream])
  file.write('wOF2')
  font.copy(file, 4, 0, 4)
  file.writeUInt32BE(file.length, 8)
  file.writeUInt16BE(tables.length, 12)
  file.writeUInt32BE(font.length, 16)
  file.writeUInt32BE(stream.length, 20)
  return file
}
