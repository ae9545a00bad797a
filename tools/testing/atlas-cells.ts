import type { Atlas } from '@letterfield/atlas'
import type { BMFontChar } from '@letterfield/core'
import type { GlyphFrame } from './msdfgen.ts'

/** A baked character's RGBA pixels, upright, and where its metrics put them. */
export function cellOf({ font, pages }: Atlas, char: BMFontChar): GlyphFrame & { data: Uint8Array } {
  const { width, height } = char
  const page = pages[char.page]
  const data = new Uint8Array(4 * width * height)
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      const [across, down] = char.rotated ? [height - 1 - y, x] : [x, y]
      const at = 4 * ((char.y + down) * page.width + char.x + across)
      data.set(page.data.subarray(at, at + 4), 4 * (y * width + x))
    }
  }
  return { data, width, height, left: char.xoffset, top: char.yoffset - font.common.base }
}
