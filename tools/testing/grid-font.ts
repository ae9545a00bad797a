import type { BMFont, BMFontKern } from '@letterfield/core'

/** A font for arithmetic: an em of 10, lines of 12 with a base of 9, and glyphs 8 by 8 that advance by 10. */
export function gridFont(characters = ' abcdefghijklmnopqrstuvwxyzH-.()', kernings: BMFontKern[] = []): BMFont {
  const chars = Array.from(characters, (char, i) => {
    const side = char === ' ' ? 0 : 8
    const [x, y] = [(i % 10) * 10, Math.floor(i / 10) * 10]
    const id = char.codePointAt(0) as number
    return { id, x, y, width: side, height: side, xoffset: 0, yoffset: 1, xadvance: 10, page: 0, chnl: 15 }
  })
  const flags = { bold: 0, italic: 0, unicode: 1, stretchH: 100, smooth: 1, aa: 1 }
  return {
    pages: ['grid.png'],
    chars,
    kernings,
    info: { face: 'Grid', size: 10, charset: '', padding: [0, 0, 0, 0], spacing: [0, 0], ...flags },
    common: { lineHeight: 12, base: 9, scaleW: 100, scaleH: 100, pages: 1, packed: 0 },
  }
}
