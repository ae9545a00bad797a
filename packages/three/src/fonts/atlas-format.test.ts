import { createRequire } from 'node:module'
import { readTestFont } from '@letterfield/testing/outline-fonts'
import { bitmapAtlas, fieldAtlas, repaint } from '@letterfield/testing/sample-atlases'
import { describe, expect, test } from 'vitest'
import { openImage } from './baked/decode-image.ts'
import { asPicture, fitPage, formatOf } from './baked/prepare-page.ts'
import { detectAtlasFormat } from './atlas-format.ts'

const charset = 'ABEGHMRSWabegiknorstuy.,-0148'
const sans = readTestFont('sans')

/** The format must be the same from the page alone, as for a user's own texture. */
function expectFormat({ font, pages }, format, range?) {
  for (const found of [detectAtlasFormat(pages[0], font), detectAtlasFormat(pages[0])]) {
    expect(found).toMatchObject(format)
    if (range) expect(Math.abs(found.distanceRange / range - 1)).toBeLessThan(0.06)
  }
}

test('blue ink on opaque black is read from the colour', async () => {
  const blue = repaint(await bitmapAtlas(sans, { charset }), (r, g, b, a) => [0, 0, a, 255])
  expectFormat(blue, { type: 'bitmap', channel: 'rgb', negate: false })
})

describe('fields with no marker', () => {
  const cases = ['sdf', 'psdf', 'msdf', 'mtsdf'].flatMap((fieldType) =>
    [
      ['sans', 42, 2],
      ['sans', 16, 3],
      ['serif', 32, 4],
      ['thin', 32, 4],
      ['script', 24, 8],
      ['sans', 48, 32],
    ].map((rest) => [fieldType, ...rest]),
  )

  test.each(cases)('%s of %s at %i px, range %i, and its inverse', async (fieldType, name, fontSize, distanceRange) => {
    const atlas = await fieldAtlas(readTestFont(name), { charset, fieldType, fontSize, distanceRange })
    const single = fieldType === 'sdf' || fieldType === 'psdf'
    const format = { type: single ? 'sdf' : fieldType, channel: single ? 'alpha' : 'rgb' }
    expectFormat(atlas, { ...format, negate: false }, distanceRange)
    const inverse = repaint(atlas, (r, g, b, a) => [255 - r, 255 - g, 255 - b, fieldType === 'msdf' ? 255 : 255 - a])
    expectFormat(inverse, { ...format, negate: true }, distanceRange)
  })

  test.each([
    ['white with alpha', (v) => [255, 255, 255, v], 'alpha', false],
    ['orange with alpha', (v) => [255, 128, 0, v], 'alpha', false],
    ['opaque grey', (v) => [v, v, v, 255], 'rgb', false],
    ['opaque, dark inside', (v) => [255 - v, 255 - v, 255 - v, 255], 'rgb', true],
  ])('an SDF that is %s', async (_, paint, channel, negate) => {
    const atlas = await fieldAtlas(sans, { charset, fieldType: 'sdf', distanceRange: 6 })
    expectFormat(repaint(atlas, paint), { type: 'sdf', channel, negate }, 6)
  })

  test('opaque dark-inside cells on a clear page', async () => {
    const { font, pages } = await fieldAtlas(sans, { charset, textureSize: [512, 512] })
    const data = new Uint8Array(pages[0].data.length)
    for (const { x, y, width, height } of font.chars) {
      for (let i = 0; i < width * height; i++) {
        const at = ((y + Math.floor(i / width)) * 512 + x + (i % width)) * 4
        data.set([...pages[0].data.subarray(at, at + 3)].map((value) => 255 - value).concat(255), at)
      }
    }
    expectFormat({ font, pages: [{ ...pages[0], data }] }, { type: 'msdf', channel: 'rgb', negate: true }, 4)
  })

  test('three glyphs on a page of 4,096 px', async () => {
    const atlas = await fieldAtlas(sans, { charset: 'AkE', textureSize: [4096, 4096] })
    expectFormat(atlas, { type: 'msdf', negate: false }, 4)
  })
})

describe('bitmap fonts', () => {
  test.each([
    ['sans', 9, 0],
    ['serif', 14, 0],
    ['thin', 40, 0],
    ['sans', 64, 0],
    ['sans', 16, 0.6],
    ['sans', 40, 1],
    ['serif', 64, 1],
    ['thin', 40, 1],
    ['sans', 64, 2.5],
    ['sans', 96, 5],
  ])('%s at %i px with a blur of %f, however it is painted', async (name, fontSize, sigma) => {
    const atlas = await bitmapAtlas(readTestFont(name), { charset, fontSize }, sigma)
    const expectPicture = (paint, channel, negate = false) =>
      expectFormat(
        repaint(atlas, (r, g, b, a, y) => paint(a, y)),
        { type: 'bitmap', channel, negate },
      )
    expectFormat(atlas, { type: 'bitmap', channel: 'alpha', negate: false })
    expectPicture((a) => [a, a, a, a], 'alpha')
    expectPicture((a, y) => [255, (y * 9) % 256, 40, a], 'alpha')
    expectPicture((a) => [a, a, a, 255], 'rgb')
    expectPicture((a) => [255 - a, 255 - a, 255 - a, 255], 'rgb', true)
    if (sigma === 0 && name === 'sans') expectPicture((a) => [255, 255, 255, a < 128 ? 0 : 255], 'alpha')
    if (sigma === 0) expectPicture((a) => [a, a * 0.7, 0, 255], 'rgb')
  })

  test('bmfont-lato, whose rectangles have no room for a field', async () => {
    const uri = createRequire(import.meta.url)('bmfont-lato/image-uri')
    const page = await (await openImage(Buffer.from(uri.split(',')[1], 'base64'))).pixels()
    expect(detectAtlasFormat(page)).toMatchObject({ type: 'bitmap', channel: 'alpha', negate: false })
  })

  test('a grey page of blocks that fill their rectangles is bright inside', () => {
    const data = new Uint8Array(64 * 64 * 4).map((_, i) =>
      i % 4 === 3 || ((i >> 2) % 8 < 4 && (i >> 8) % 8 < 6) ? 255 : 0,
    )
    const chars = Array.from({ length: 64 }, (_, i) => ({
      x: (i % 8) * 8,
      y: (i >> 3) * 8,
      width: 4,
      height: 6,
      page: 0,
    }))
    expectFormat({ font: { chars }, pages: [{ data, width: 64, height: 64 }] }, { type: 'bitmap', negate: false })
  })

  test.each([1, 2, 16])('a blank page of %i px', (side) => {
    const page = { data: new Uint8Array(side * side * 4), width: side, height: side }
    expect(detectAtlasFormat(page)).toEqual({
      type: 'bitmap',
      channel: 'alpha',
      negate: false,
      distanceRange: 1,
      edge: 0.5,
    })
  })
})

describe('preparing a page', () => {
  const row = (...pixels) => ({ data: Uint8Array.from(pixels.flat()), width: pixels.length, height: 1 })

  test('the descriptor and then the options outrank the pixels', async () => {
    const { font, pages } = await fieldAtlas(sans, { charset, fieldType: 'sdf' })
    const marked = { ...font, distanceField: { fieldType: 'psdf', distanceRange: 10, distanceRangeMiddle: 2 } }
    expect(formatOf(pages[0], marked, {})).toMatchObject({ type: 'sdf', distanceRange: 10, edge: 0.3 })
    expect(formatOf(pages[0], marked, { distanceField: false })).toMatchObject({ type: 'bitmap', edge: 0.5 })
    expect(formatOf(pages[0], font, { negate: true })).toMatchObject({ type: 'sdf', negate: true })
  })

  test('ink becomes alpha, and clear pixels take the colour beside them', () => {
    const picture = (page, channel, negate = false) => [...asPicture(page, { channel, negate }).data]
    expect(picture(row([0, 0, 0, 255], [99, 99, 99, 255]), 'rgb')).toEqual([255, 255, 255, 0, 255, 255, 255, 99])
    expect(picture(row([55, 55, 55, 255]), 'rgb', true)).toEqual([255, 255, 255, 200])
    expect(picture(row([0, 0, 0, 0], [99, 99, 99, 99]), 'alpha')).toEqual([255, 255, 255, 0, 255, 255, 255, 99])
    expect(picture(row([0, 0, 0, 0], [200, 10, 0, 255]), 'alpha')).toEqual([200, 10, 0, 0, 200, 10, 0, 255])
  })

  test('a later page that was shrunk to its content is padded, and a wrong one refused', () => {
    const chars = [{ page: 1, x: 0, y: 0, width: 1, height: 2, rotated: true }]
    const font = { common: { scaleW: 3, scaleH: 2 }, chars }
    const page = row([1, 2, 3, 4], [5, 6, 7, 8])
    expect([...fitPage(page, 1, font).data]).toEqual([1, 2, 3, 4, 5, 6, 7, 8, ...Array(16).fill(0)])
    expect(() => fitPage(page, 0, font)).toThrow('the image is 2 × 1, but the descriptor says 3 × 2')
    expect(() => fitPage(row([1, 2, 3, 4]), 1, font)).toThrow('the image is 1 × 1')
  })
})
