import { crc32, deflateSync } from 'node:zlib'
import type { AtlasPage } from '@letterfield/atlas'
import { LIMITS, sniffFile } from '@letterfield/core'
import { convertIndexedToRgb, decode } from 'fast-png'
import { CommandError } from './errors.ts'
import { readInput } from './read-file.ts'

/** The largest page as RGBA with no compression, and room for PNG's own bytes. */
const LARGEST_FILE = LIMITS.pageSide ** 2 * 4.1
/** Where the width and the height are: the first chunk is always the header. */
const SIZE_OFFSET = 16

const SIGNATURE = Buffer.from('89504e470d0a1a0a', 'hex')
/** Eight bits a channel, RGBA, and the standard compression, filters and row order. */
const RGBA_8 = [8, 6, 0, 0, 0]
const FILTER_UP = 2

/**
 * An RGBA page as a PNG file. It has no colour profile, since its values are distances. fast-png does not filter, and a
 * field is smooth: storing each row as its change from the one above makes a smaller file, and Node's zlib is faster.
 */
export function encodePage({ data, width, height }: AtlasPage): Buffer {
  const stride = width * 4
  const rows = new Uint8Array((stride + 1) * height)
  for (let from = 0, to = 0; from < data.length;) {
    rows[to++] = FILTER_UP
    for (const end = from + stride; from < end; from++)
      rows[to++] = data[from] - (from < stride ? 0 : data[from - stride])
  }
  const header = Buffer.concat([uint32(width), uint32(height), Buffer.from(RGBA_8)])
  return Buffer.concat([SIGNATURE, ...chunk('IHDR', header), ...chunk('IDAT', deflateSync(rows)), ...chunk('IEND')])
}

function chunk(type: string, content: Buffer = Buffer.alloc(0)): Buffer[] {
  const body = Buffer.concat([Buffer.from(type), content])
  return [uint32(content.length), body, uint32(crc32(body))]
}

function uint32(value: number): Buffer {
  const bytes = Buffer.alloc(4)
  bytes.writeUInt32BE(value)
  return bytes
}

/** Reads a PNG as RGBA, also after an editor or an optimiser has changed its colour type. */
export function readPage(path: string): AtlasPage {
  const bytes = readInput(path, 'the page', LARGEST_FILE)
  const refuse = (cause: string): CommandError =>
    new CommandError(`${path}: the page ${cause}. Restore it, or bake a new atlas without the .cfg.`)
  if (sniffFile(bytes) !== 'png' || bytes.length < SIZE_OFFSET + 8) throw refuse('is no PNG image')
  const header = new DataView(bytes.buffer, bytes.byteOffset + SIZE_OFFSET)
  if (Math.max(header.getUint32(0), header.getUint32(4)) > LIMITS.pageSide) {
    throw refuse(`is past the limit of ${LIMITS.pageSide} px a side`)
  }
  try {
    return toRGBA(bytes)
  } catch (error) {
    throw refuse(`cannot be read (${(error as Error).message})`)
  }
}

function toRGBA(bytes: Uint8Array): AtlasPage {
  const image = decode(bytes, { checkCrc: true })
  const { width, height, palette, depth, transparency } = image
  if (!palette && depth < 8) throw new Error(`it has only ${depth} bits a channel`)
  const samples = palette ? convertIndexedToRgb(image) : image.data
  const channels = palette ? palette[0].length : image.channels
  const [green, blue] = channels < 3 ? [0, 0] : [1, 2]
  const shift = depth === 16 ? 8 : 0
  const data = new Uint8Array(width * height * 4)
  for (let from = 0, to = 0; to < data.length; from += channels, to += 4) {
    data[to] = samples[from] >> shift
    data[to + 1] = samples[from + green] >> shift
    data[to + 2] = samples[from + blue] >> shift
    if (channels % 2 === 0) data[to + 3] = samples[from + channels - 1] >> shift
    else data[to + 3] = transparency?.every((value, i) => value === samples[from + i]) ? 0 : 255
  }
  return { data, width, height }
}
