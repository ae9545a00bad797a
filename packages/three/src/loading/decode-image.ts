import { FILE_KIND_NAMES, LIMITS, sniffFile } from '@letterfield/core'
import { convertIndexedToRgb, decode } from 'fast-png'
import type { PagePixels } from '../fonts/atlas-format.ts'

function checkSize(width: number, height: number): void {
  if (width <= LIMITS.pageSide && height <= LIMITS.pageSide) return
  throw new Error(`the image is ${width} × ${height}, and the limit for a page is ${LIMITS.pageSide} pixels a side.`)
}

function decodePNG(bytes: Uint8Array): PagePixels {
  const png = decode(bytes)
  const { width, height, palette, transparency } = png
  const source = palette ? convertIndexedToRgb(png) : png.data
  const channels = palette ? palette[0].length : png.channels
  const depth = palette ? 8 : png.depth
  if (channels === 4 && depth === 8) return { data: source as Uint8Array, width, height }

  const data = new Uint8Array(width * height * 4)
  const greatest = 2 ** depth - 1
  const rowBytes = Math.ceil((width * depth) / 8)
  const sample = (pixel: number, channel: number): number => {
    if (depth >= 8) return source[pixel * channels + channel]
    const bit = (pixel % width) * depth
    return (source[Math.floor(pixel / width) * rowBytes + (bit >> 3)] >> (8 - depth - (bit & 7))) & greatest
  }
  for (let pixel = 0; pixel < width * height; pixel++) {
    let keyed = !palette && transparency !== undefined
    for (let i = 0; i < 3; i++) {
      const channel = channels < 3 ? 0 : i
      data[pixel * 4 + i] = Math.round((sample(pixel, channel) * 255) / greatest)
      keyed &&= sample(pixel, channel) === transparency?.[channel]
    }
    data[pixel * 4 + 3] =
      channels % 2 === 0 ? Math.round((sample(pixel, channels - 1) * 255) / greatest) : keyed ? 0 : 255
  }
  return { data, width, height }
}

async function decodeInBrowser(bytes: Uint8Array): Promise<PagePixels> {
  if (typeof createImageBitmap === 'undefined')
    throw new Error('it is not a PNG, and only a browser reads other images.')
  const bitmap = await createImageBitmap(new Blob([bytes as Uint8Array<ArrayBuffer>]), { colorSpaceConversion: 'none' })
  const { width, height } = bitmap
  checkSize(width, height)
  const context = new OffscreenCanvas(width, height).getContext('2d', { willReadFrequently: true })
  if (!context) throw new Error('there is no 2D canvas to read it with.')
  context.drawImage(bitmap, 0, 0)
  bitmap.close()
  return { data: new Uint8Array(context.getImageData(0, 0, width, height).data.buffer), width, height }
}

/**
 * The pixels of a page image. PNG is decoded here rather than on a canvas, which would premultiply it and so lose the
 * colour channels of an MTSDF or a channel-packed font wherever alpha is low.
 */
export async function decodeImage(bytes: Uint8Array): Promise<PagePixels> {
  const kind = sniffFile(bytes)
  if (kind === 'html')
    throw new Error(`it is ${FILE_KIND_NAMES[kind]}, as servers send for a missing file. Check the URL.`)
  if (kind === 'png' && bytes.length >= 24) {
    const header = new DataView(bytes.buffer, bytes.byteOffset)
    checkSize(header.getUint32(16), header.getUint32(20))
  }
  try {
    return kind === 'png' ? decodePNG(bytes) : await decodeInBrowser(bytes)
  } catch (cause) {
    const what = kind === 'png' ? 'the PNG is damaged or cut off' : 'it could not be read as an image'
    throw new Error(`${what} (${(cause as Error).message}). Export the page again as a PNG.`, { cause })
  }
}
