import { FILE_KIND_NAMES, inflate, LIMITS, pngPixels, readPNG, sniffFile } from '@letterfield/core'
import type { PagePixels } from '../fonts/atlas-format.ts'

/** An image whose size is known, so that the wrong one can be refused before its pixels take any memory. */
interface PageImage {
  readonly width: number
  readonly height: number
  pixels(): Promise<PagePixels>
}

function unreadable(cause: unknown): never {
  // A stream's errors say little, and Chromium's say "Failed to fetch".
  const reason = cause instanceof TypeError ? 'its compressed data is damaged' : (cause as Error).message
  const advice = reason.includes('limit') ? 'Export the font on smaller pages.' : 'Export the page again.'
  throw new Error(`the PNG cannot be read (${reason}). ${advice}`, { cause })
}

function openPNG(bytes: Uint8Array): PageImage {
  const png = readPNG(bytes)
  const decode = async (): Promise<PagePixels> =>
    pngPixels(png, await inflate(png.compressed, new DecompressionStream('deflate'), png.inflatedSize))
  return { width: png.width, height: png.height, pixels: () => decode().catch(unreadable) }
}

async function openInBrowser(bytes: Uint8Array): Promise<PageImage> {
  if (typeof createImageBitmap === 'undefined') throw new Error('it is no PNG, and only a browser reads other images.')
  const blob = new Blob([bytes as Uint8Array<ArrayBuffer>])
  const bitmap = await createImageBitmap(blob, { colorSpaceConversion: 'none' }).catch((cause: unknown) => {
    throw new Error('it is no image that this browser reads. Export the page as a PNG.', { cause })
  })
  const { width, height } = bitmap
  if (Math.max(width, height) > LIMITS.pageSide) {
    throw new Error(`it is ${width} × ${height}, past the limit of ${LIMITS.pageSide} px a side.`)
  }
  const pixels = async (): Promise<PagePixels> => {
    const context = new OffscreenCanvas(width, height).getContext('2d', { willReadFrequently: true })
    if (!context) throw new Error('there is no 2D canvas to read it with. Export the page as a PNG.')
    context.drawImage(bitmap, 0, 0)
    bitmap.close()
    return { data: new Uint8Array(context.getImageData(0, 0, width, height).data.buffer), width, height }
  }
  return { width, height, pixels }
}

/**
 * Opens a page image. PNG is decoded here rather than on a canvas, which would premultiply it and so lose the colour
 * channels of an MTSDF or a channel-packed font wherever alpha is low.
 */
export async function openImage(bytes: Uint8Array): Promise<PageImage> {
  const kind = sniffFile(bytes)
  if (bytes.length === 0) throw new Error('the file is empty. Export the page again.')
  if (kind === 'html' || kind === 'lfs') {
    const advice = kind === 'lfs' ? 'Run "git lfs pull".' : 'A server sends one for a missing file: check the URL.'
    throw new Error(`it is ${FILE_KIND_NAMES[kind]}, not an image. ${advice}`)
  }
  if (kind !== 'png') return openInBrowser(bytes)
  try {
    return openPNG(bytes)
  } catch (cause) {
    unreadable(cause)
  }
}
