import { FILE_KIND_NAMES, inflate, LIMITS, pngPixels, readPNG, sniffFile } from '@letterfield/core'
import type { PagePixels } from '../atlas-format.ts'
import { CANVAS_FAULTS, readableCanvas } from '../../images/readable-canvas.ts'

/** An image whose size is known, so that the wrong one can be refused before its pixels take any memory. */
interface PageImage {
  readonly width: number
  readonly height: number
  pixels(): Promise<PagePixels>
}

function unreadable(cause: unknown): never {
  const reason = (cause as Error).message
  const advice = reason.includes('limit') ? 'Export the font on smaller pages.' : 'Export the page again.'
  throw new Error(`the PNG cannot be read (${reason}). ${advice}`, { cause })
}

function openPNG(bytes: Uint8Array): PageImage {
  const png = readPNG(bytes)
  const decode = async (): Promise<PagePixels> =>
    pngPixels(png, await inflate(png.compressed, png.inflatedSize, png.isIntact))
  return { width: png.width, height: png.height, pixels: () => decode().catch(unreadable) }
}

async function openInBrowser(bytes: Uint8Array): Promise<PageImage> {
  if (typeof createImageBitmap === 'undefined') {
    throw new Error('it is no PNG, and only a browser reads other images, with createImageBitmap. Export it as a PNG.')
  }
  const blob = new Blob([bytes as Uint8Array<ArrayBuffer>])
  const bitmap = await createImageBitmap(blob, { colorSpaceConversion: 'none' }).catch((cause: unknown) => {
    throw new Error('it is no image that this browser reads. Export the page as a PNG.', { cause })
  })
  const { width, height } = bitmap
  if (Math.max(width, height) > LIMITS.pageSide) {
    throw new Error(`it is ${width} × ${height}, past the limit of ${LIMITS.pageSide} px a side.`)
  }
  const pixels = async (): Promise<PagePixels> => {
    const context = readableCanvas(width, height)
    if (typeof context === 'string') {
      bitmap.close()
      throw new Error(`it is no PNG, and ${CANVAS_FAULTS[context]}. Export the page as a PNG, which needs no canvas.`)
    }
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
