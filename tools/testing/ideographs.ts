import type { Font } from '@letterfield/core'

/** Gives out the ideographs of a font, each once, so that every use needs new glyphs. They are spread over its range. */
export function freshIdeographs(font: Pick<Font, 'covers'>): (count: number) => string {
  const [first, length, step] = [0x4e00, 0x5200, 97]
  let turn = 0
  return (count) => {
    let text = ''
    while (text.length < count) {
      turn++
      const codePoint = first + ((turn * step) % length)
      if (font.covers(codePoint)) text += String.fromCodePoint(codePoint)
    }
    return text
  }
}
