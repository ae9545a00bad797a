import { warnOnce } from '@letterfield/core'
import type { Texture } from 'three'
import type { PagePixels } from '../../fonts/atlas-format.ts'
import { CANVAS_FAULTS, readableCanvas } from '../../images/readable-canvas.ts'

/** A texture's pixels, if it has loaded and they are within the CPU's reach. */
export function readPixels(texture: Texture): PagePixels | undefined {
  const image = texture.image as (Partial<PagePixels> & ImageBitmap & { complete?: boolean }) | null
  if (!image?.width || image.complete === false) return undefined
  const { data, width, height } = image
  if (data)
    return data.length === width * height * 4 && data.BYTES_PER_ELEMENT === 1 ? { data, width, height } : undefined
  // The image of a compressed texture or a render target is only a size.
  if (image.constructor === Object) return undefined
  const context = readableCanvas(width, height)
  if (typeof context === 'string') {
    const cure = 'Load the font with loadFont or useFont, which read PNG pages with no canvas.'
    warnOnce('page pixels', `A font's texture cannot be read, because ${CANVAS_FAULTS[context]}. ${cure}`)
    return undefined
  }
  context.drawImage(image, 0, 0, width, height)
  return context.getImageData(0, 0, width, height)
}
