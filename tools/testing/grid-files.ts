import { serializeBMFont } from '@letterfield/core/bmfont'
import { encode } from 'fast-png'
import { gridFont } from './grid-font.ts'

/** The descriptor of `gridFont` in the text format, with pages of these names. */
export function gridDescriptor(...pages: string[]): string {
  const font = gridFont()
  return serializeBMFont({ ...font, pages, common: { ...font.common, pages: pages.length } }, 'text')
}

/** A page for `gridFont`: white squares of 6 px, 10 px apart, on a clear ground. */
export function gridPage(width = 100, height = width): Uint8Array {
  const data = new Uint8Array(width * height * 4).fill(255)
  const inside = (at: number): boolean => at % 10 >= 1 && at % 10 < 7
  for (let i = 0; i < width * height; i++) if (!inside(i % width) || !inside(Math.floor(i / width))) data[i * 4 + 3] = 0
  return encode({ width, height, data })
}
