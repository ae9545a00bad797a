import { writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { cellOf } from '@letterfield/testing/atlas-files'
import { useEmptyFolder } from '@letterfield/testing/command'
import { readTestFont } from '@letterfield/testing/outline-fonts'
import { decode } from 'fast-png'
import { beforeEach, expect, test } from 'vitest'
import { generateBMFont } from './index.ts'

useEmptyFolder()
const BYTES = readTestFont('cff')
beforeEach(() => writeFileSync('a.otf', BYTES))

// msdf-bmfont has no binary for Linux, so the expected numbers come from the font parser that it uses.
const opentype = createRequire(createRequire(import.meta.url).resolve('msdf-bmfont-xml'))('opentype.js')
const bake = (...args) => new Promise((done) => generateBMFont('a.otf', ...args, (...results) => done(results)))

test("msdf-bmfont's results, with the ink where the outline is", async () => {
  const [error, textures, font] = await bake()
  const source = opentype.parse(BYTES.buffer)
  const base = (source.ascender * 42) / source.unitsPerEm
  expect([error, textures]).toEqual([null, [expect.any(Buffer)]])
  expect(Object.keys(font)).toEqual(['pages', 'chars', 'info', 'common', 'kernings'])
  expect(font).toMatchObject({
    pages: [],
    info: { face: source.names.fullName.en, size: 42, padding: [0, 0, 0, 0], spacing: [2, 2] },
    common: { base: expect.closeTo(base), scaleW: 512, scaleH: 512, pages: 1 },
  })
  for (const letter of 'Aj.') {
    const glyph = source.charToGlyph(letter)
    const { x1, y1, x2, y2 } = glyph.getPath(0, 0, 42).getBoundingBox()
    expect(font.chars.find((char) => char.id === letter.charCodeAt(0))).toEqual({
      ...{ id: letter.charCodeAt(0), x: expect.any(Number), y: expect.any(Number), page: 0, chnl: 15 },
      ...{ width: Math.round(x2 - x1) + 10, height: Math.round(y2 - y1) + 10 },
      ...{ xoffset: Math.round(x1) - 5, yoffset: expect.closeTo(Math.round(y1) - 5 + base) },
      xadvance: expect.closeTo((glyph.advanceWidth * 42) / source.unitsPerEm),
    })
  }
})

test.each([
  ['msdf', false, [255, 255, 255, 255]],
  ['sdf', true, [0, 0, 0, 0]],
])('%s is dark inside opaque cells (transparent %s)', async (fieldType, transparent, background) => {
  const [, textures, { chars }] = await bake({ charset: '.', fontSize: 100, fieldType, transparent })
  const page = decode(textures[0])
  const cell = cellOf(page, chars[0])
  const middle = ((chars[0].height >> 1) * chars[0].width + (chars[0].width >> 1)) * 4
  expect(cell.slice(middle, middle + 4)).toEqual([0, 0, 0, 255])
  expect(cell.slice(0, 4)).toEqual([255, 255, 255, 255])
  expect([...page.data.subarray(-4)]).toEqual(background)
})

test('bad arguments throw at once, and a glyph too large reaches the callback', async () => {
  expect(() => generateBMFont()).toThrow('must specify a font path')
  expect(() => generateBMFont('a.otf', {})).toThrow('missing callback')
  expect(() => generateBMFont('a.otf', {}, 1)).toThrow('expected callback to be a function')
  expect(() => generateBMFont('a.otf', { fieldType: 'svg' }, () => {})).toThrow(TypeError)
  expect(await bake({ textureWidth: 8 })).toEqual([expect.any(Error), undefined, undefined])
})
