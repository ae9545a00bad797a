import { expect, test } from 'vitest'
import { parseBMFont } from './index.ts'

const atlas = { type: 'mtsdf', distanceRange: 4, distanceRangeMiddle: -1, size: 32, width: 128, height: 64 }
const variant = (up = 1) => ({
  name: 'First',
  metrics: { emSize: 1, lineHeight: 1.25, ascender: 0.75 * up, descender: -0.25 * up },
  glyphs: [
    { unicode: 32, advance: 0.25 },
    {
      unicode: 65,
      advance: 0.5,
      planeBounds: { left: -0.125, bottom: -0.125 * up, right: 0.5, top: 0.625 * up },
      atlasBounds: { left: 2.5, right: 22.5, ...(up > 0 ? { bottom: 30.5, top: 54.5 } : { bottom: 33.5, top: 9.5 }) },
    },
  ],
  kerning: [{ unicode1: 65, unicode2: 32, advance: -1 / 64 }],
})

test.each([
  ['bottom', 1],
  ['top', -1],
])('ems become pixels with the origin at the %s', (yOrigin, up) => {
  expect(parseBMFont({ atlas: { ...atlas, yOrigin }, ...variant(up) })).toMatchObject({
    pages: [''],
    info: { face: 'First', size: 32 },
    common: { lineHeight: 40, base: 24, scaleW: 128, scaleH: 64, pages: 1 },
    distanceField: { fieldType: 'mtsdf', distanceRange: 4, distanceRangeMiddle: -1 },
    chars: [
      { id: 32, width: 0, height: 0, xadvance: 8 },
      { id: 65, x: 2.5, y: 9.5, width: 20, height: 24, xoffset: -4, yoffset: 4, xadvance: 16, page: 0 },
    ],
    kernings: [{ first: 65, second: 32, amount: -0.5 }],
  })
})

test('a mask is no distance field', () => {
  expect(parseBMFont({ atlas: { ...atlas, type: 'softmask' }, ...variant() }).distanceField).toBeUndefined()
})

test('a later font adds only the characters that the first lacks', () => {
  const second = { ...variant(), glyphs: [65, 66].map((unicode) => ({ unicode, advance: 1 })) }
  const font = parseBMFont({ atlas, variants: [variant(), second] })
  expect(font.chars.map((char) => `${char.id}:${char.xadvance}`)).toEqual(['32:8', '65:16', '66:32'])
  expect(font.kernings).toHaveLength(1)
})

test('glyphs known only by index are refused with the remedy', () => {
  const json = { atlas, ...variant(), glyphs: [{ index: 3, advance: 1 }] }
  expect(() => parseBMFont(json)).toThrow(/glyphs\[0\]: .*-charset/)
})
