import { cellOf } from '@letterfield/testing/atlas-cells'
import { compareFills, exactFill, fieldFill, glyphPolygons, referenceFont } from '@letterfield/testing/field-quality'
import { readTestFont } from '@letterfield/testing/outline-fonts'
import { expect, test } from 'vitest'
import { AtlasOptionError, bakeAtlas, generateAtlas, openCellRenderer } from '../index.ts'

const sans = readTestFont('sans')
const reference = referenceFont(sans)
const cellsOf = (atlas) => atlas.font.chars.map((char) => Buffer.from(cellOf(atlas, char).data).toString('base64'))
const rectOf = ({ x, y, width, height, rotated }) =>
  rotated ? [x, y, x + height, y + width] : [x, y, x + width, y + height]

function distanceTo(polygons, x, y) {
  let nearest = Infinity
  for (const polygon of polygons) {
    for (const [i, [ax, ay]] of polygon.entries()) {
      const [bx, by] = polygon.at(i - 1)
      const [dx, dy] = [bx - ax, by - ay]
      const t = Math.min(Math.max(((x - ax) * dx + (y - ay) * dy) / (dx * dx + dy * dy) || 0, 0), 1)
      nearest = Math.min(nearest, Math.hypot(x - ax - t * dx, y - ay - t * dy))
    }
  }
  return nearest
}

function expectApart(chars, gap) {
  for (const [i, a] of chars.entries()) {
    for (const b of chars.slice(0, i).filter((b) => b.page === a.page && a.width && b.width)) {
      const [p, q] = [rectOf(a), rectOf(b)]
      expect(Math.max(p[0] - q[2], q[0] - p[2], p[1] - q[3], q[1] - p[3])).toBeGreaterThanOrEqual(gap)
    }
  }
}

test.each([1, 2.5, 3, 16])('metrics put the ink on the outline at range %d', async (distanceRange) => {
  for (const options of [
    { fieldType: 'sdf', roundDecimal: 0 },
    { fieldType: 'psdf' },
    { fieldType: 'mtsdf', cellPadding: 5 },
    { fieldType: 'msdf' },
  ]) {
    // These glyphs have no overlaps, so all of each contour is an edge.
    const atlas = await bakeAtlas(sans, { charset: 'jO', fontSize: 50, distanceRange, ...options })
    for (const char of atlas.font.chars) {
      const cell = cellOf(atlas, char)
      const polygons = glyphPolygons(reference, char.index, 50 / 2048)
      const { worst } = compareFills(fieldFill(cell.data, cell, 8), exactFill(polygons, cell, 8), cell.width * 8, 8)
      expect(worst).toBeLessThanOrEqual(0.5)
      if (options.fieldType !== 'sdf' && options.fieldType !== 'mtsdf') continue

      // Alpha is the true distance from where the metrics put the texel, rounded to a byte. Beside an edge it is within
      // a hundredth of a pixel. Midway between two edges either may be taken, and each is 0.04 px from its chords.
      const misses = [...exactFill(polygons, cell, 1)].filter((ink, i) => {
        const [x, y] = [cell.left + (i % cell.width) + 0.5, cell.top + Math.floor(i / cell.width) + 0.5]
        const distance = Math.min(distanceTo(polygons, x, y), distanceRange / 2)
        const stored = (cell.data[4 * i + 3] / 255 - 0.5) * distanceRange
        return Math.abs(stored - (ink ? distance : -distance)) > distanceRange / 510 + (distance <= 1 ? 0.01 : 0.08)
      })
      expect(misses).toHaveLength(0)
    }
  }
})

test('glyphs spill and turn, apart and inside the border, with the same pixels', async () => {
  const atlas = await generateAtlas(sans, { textureSize: [128, 100], rot: true, border: 3, texturePadding: 2 })
  const inked = atlas.font.chars.filter(({ width }) => width)
  expect(atlas.pages.length).toBeGreaterThan(5)
  expect(inked.some(({ rotated }) => rotated)).toBe(true)
  expectApart(inked, 2)
  for (const [left, top, right, bottom] of inked.map(rectOf))
    expect(Math.min(left, top, 128 - right, 100 - bottom)).toBeGreaterThanOrEqual(3)
  expect(cellsOf(atlas)).toEqual(cellsOf(await generateAtlas(sans)))
  expect(cellsOf(await generateAtlas(sans, { charset: '~' }))[0]).toBe(cellsOf(atlas).at(-1))
})

test('a page is sized to fit', async () => {
  const { font } = await generateAtlas(sans)
  const area = font.chars.reduce((sum, { width, height }) => sum + width * height, 0)
  expect(area / (font.common.scaleW * font.common.scaleH)).toBeGreaterThan(0.75)
  const { pages } = await generateAtlas(sans, { textureSize: [2048, 2048], smartSize: true, pot: true, square: true })
  expect(pages.map(({ width, height }) => [width, height])).toEqual([[512, 512]])
})

test.each([{ textureSize: [512, 400] }, { smartSize: true }])('reuse with %o keeps the first font', async (options) => {
  const first = await generateAtlas(sans, options)
  const second = await generateAtlas(readTestFont('cff'), {
    reuse: first,
    fieldType: 'sdf',
    smartSize: options.smartSize,
  })
  expect(second.pages).toHaveLength(1)
  expectApart([...first.font.chars, ...second.font.chars], 1)
  expect(cellsOf({ ...second, font: first.font })).toEqual(cellsOf(first))
})

test('the charset takes astral characters, drops controls and reports what is missing', async () => {
  const { font, missing } = await generateAtlas(sans, { charset: 'aa\n\t🄰 龍' })
  expect(font.chars.map(({ id }) => id)).toEqual([97, 0x1f130, 32])
  expect(missing).toEqual(['龍'])
  expect((await bakeAtlas(sans, { charset: '龍', placeholders: true })).font.chars[0].index).toBe(0)
})

test('rtl bakes the forms that letters take in the charset', async () => {
  const { font } = await generateAtlas(readTestFont('arabic'), { charset: 'سلام بيت', rtl: true })
  expect(font.chars.map(({ id }) => id)).toEqual([0xfeb3, 0xfefc, 0xfee1, 32, 0xfe91, 0xfef4, 0xfe96])
})

test('tolerance drops small contours, and vectors lie over their cells', async () => {
  const contours = async (tolerance) =>
    (await generateAtlas(sans, { charset: 'i', vector: true, tolerance })).vectors[0].match(/M/g)
  expect([(await contours(0)).length, (await contours(3)).length]).toEqual([2, 1])
  const { font, vectors } = await generateAtlas(sans, { charset: 'H', vector: true, border: 7 })
  const xs = [...vectors[0].matchAll(/[ML]([\d.]+) /g)].map((match) => Number(match[1]))
  const [char] = font.chars
  expect(Math.min(...xs) - char.x + char.xoffset).toBeCloseTo(
    (reference.glyphExtents(char.index).xBearing * 42) / 2048,
    2,
  )
})

test('cells drawn elsewhere give the same atlas', async () => {
  const renderCells = async (settings, cells, deliver) => {
    const render = await openCellRenderer(sans, structuredClone(settings))
    for (let i = cells.length; i--;) deliver(i, render(cells[i]))
  }
  expect(cellsOf(await bakeAtlas(sans, { renderCells }))).toEqual(cellsOf(await generateAtlas(sans)))
})

test('progress is reported until an abort', async () => {
  const controller = new AbortController()
  const calls = []
  const onProgress = (done, total) => calls.push([done, total]) === 2 && controller.abort()
  await expect(generateAtlas(sans, { onProgress, signal: controller.signal })).rejects.toMatchObject({
    name: 'AbortError',
  })
  expect(calls).toEqual([
    [1, 94],
    [2, 94],
  ])
})

test('null stands for the default, of one option or of all', async () => {
  const { font } = await generateAtlas(sans)
  const nulls = { axes: null, textureSize: null, faceIndex: null, fontSize: null }
  for (const options of [null, nulls]) expect((await generateAtlas(sans, options)).font).toEqual(font)
})

test.each([
  [{ fontSize: 1025 }, /fontSize.*1024/],
  [{ fontSize: NaN }, /fontSize/],
  [{ distanceRange: 0 }, /distanceRange/],
  [{ fieldType: 'svg' }, /fieldType is "svg"/],
  [{ textureSize: [16_385, 1] }, /textureSize.*16384/],
  [{ textureSize: [16, 16], charset: 'W' }, /"W" \(U\+0057\).*larger than the 16×16/],
  [
    {
      textureSize: [60, 60],
      charset: Array.from({ length: 1000 }, (_, i) => 0xc0 + (i % 300) + 0x200 * Math.floor(i / 300)),
      texturePadding: 60,
    },
    /256 pages/,
  ],
  [{ axes: { wght: 700 } }, /no axis "wght"/],
  [{ axes: 700 }, /axes is 700/],
  [{ onProgress: true }, /onProgress is true/],
  [{ signal: new AbortController() }, /signal/],
  ['abc', /options is "abc"/],
  [{ charset: [-1] }, /charset/],
  [{ reuse: { bins: [null], pages: [null] } }, /reuse/],
])('bad options %# are refused by name', async (options, message) => {
  const error = await generateAtlas(sans, options).catch((error) => error)
  expect(error).toBeInstanceOf(AtlasOptionError)
  expect(error.message).toMatch(message)
})
