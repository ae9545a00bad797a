import { readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import type { BMFontChar } from '@letterfield/core'
import { parseBMFont } from '@letterfield/core/bmfont'
import { decode, type DecodedPng } from 'fast-png'

/** The RGBA bytes in a glyph's rectangle, row by row. */
export function cellOf({ data, width }: DecodedPng, char: BMFontChar): number[] {
  return Array.from({ length: char.height }, (_, row) => ((char.y + row) * width + char.x) * 4).flatMap((start) => [
    ...data.subarray(start, start + char.width * 4),
  ])
}

/** Each glyph's pixels in a descriptor's pages. Throws if a page is not the size that the descriptor says. */
export function readCells(path: string): string[] {
  const { chars, pages, common } = parseBMFont(readFileSync(path))
  const images = pages.map((name) => decode(readFileSync(join(dirname(path), name))))
  if (images.some(({ width, height }) => width !== common.scaleW || height !== common.scaleH)) {
    throw new Error(`${path} has the wrong page size`)
  }
  return chars.map((char) => Buffer.from(cellOf(images[char.page], char)).toString('base64'))
}
