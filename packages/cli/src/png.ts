import { crc32, deflateSync, inflateSync } from 'node:zlib'
import type { AtlasPage } from '@letterfield/atlas'
import { LIMITS, pngPixels, readPNG, sniffFile } from '@letterfield/core'
import { CommandError } from './errors.ts'
import { readInput } from './read-file.ts'

/** The largest page as RGBA with no compression, and room for PNG's own bytes. */
const LARGEST_FILE = LIMITS.pageSide ** 2 * 4.1

const SIGNATURE = Buffer.from('89504e470d0a1a0a', 'hex')
/** Eight bits a channel, RGBA, and the standard compression, filters and row order. */
const RGBA_8 = [8, 6, 0, 0, 0]
const FILTER_UP = 2

/**
 * An RGBA page as a PNG file. It has no colour profile, since its values are distances. A field is smooth, so storing
 * each row as its change from the one above makes a smaller file.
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
  if (sniffFile(bytes) !== 'png') throw refuse('is no PNG image')
  try {
    const png = readPNG(bytes)
    return pngPixels(png, inflateSync(png.compressed, { maxOutputLength: png.inflatedSize }))
  } catch (error) {
    throw refuse(`cannot be read (${(error as Error).message})`)
  }
}
