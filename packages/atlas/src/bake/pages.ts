import type { Cell } from './cells.ts'
import type { AtlasPage } from './options.ts'
import type { Packing, Place } from './pack.ts'
import type { BakeSettings } from './settings.ts'

/** Copies `source`'s rows into `page`, with its top left at `x`, `y`. */
function copyRows(source: AtlasPage, page: AtlasPage, x: number, y: number): void {
  const rowBytes = 4 * source.width
  for (let row = 0; row < source.height; row++) {
    page.data.set(source.data.subarray(row * rowBytes, (row + 1) * rowBytes), 4 * ((y + row) * page.width + x))
  }
}

/** Empty pages, or copies of the reused ones. An MSDF has no use for alpha, so its pages are opaque. */
export function createPages({ bins, width, height }: Packing, { fieldType, reuse }: BakeSettings): AtlasPage[] {
  return bins.map((_, i) => {
    const page = { data: new Uint8Array(4 * width * height), width, height }
    if (fieldType === 'msdf') for (let at = 3; at < page.data.length; at += 4) page.data[at] = 255
    if (reuse?.pages[i]) copyRows(reuse.pages[i], page, 0, 0)
    return page
  })
}

/** Puts a cell's pixels in their place, turned 90° clockwise if it is rotated. */
export function pasteCell(page: AtlasPage, { x, y, rotated }: Place, { width, height }: Cell, data: Uint8Array): void {
  if (!rotated) return copyRows({ data, width, height }, page, x, y)
  for (let row = 0, from = 0; row < height; row++) {
    for (let column = 0; column < width; column++) {
      const to = 4 * ((y + column) * page.width + x + height - 1 - row)
      for (let channel = 0; channel < 4; channel++) page.data[to + channel] = data[from++]
    }
  }
}
