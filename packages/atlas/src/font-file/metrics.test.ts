import { readFileSync } from 'node:fs'
import { readTestFont } from '@letterfield/testing/outline-fonts'
import { tablesOf, withTables, words } from '@letterfield/testing/sfnt-edits'
import { expect, test } from 'vitest'
import { bakeAtlas } from '../index.ts'
import { openOutlineFont } from '../outline/index.ts'

/** Source Sans, with 1,000 units in an em and a weight axis from its default of 200 to 900. */
const variable = readTestFont('variable')
const tables = tablesOf(variable)
const DELTAS = { cpht: 10, hasc: 100, hcla: 30, hcld: 50, hdsc: -60, hlgp: 20, undo: -8, unds: 12, xhgt: 40 }

/** An `MVAR` table that adds `DELTAS` at the end of the axis. */
function mvar() {
  const tags = Object.keys(DELTAS)
  const header = words(1, 0, 0, 8, tags.length, 12 + 8 * tags.length)
  const records = tags.flatMap((tag, i) => [Buffer.from(tag), words(0, i)])
  const store = words(1, 0, 12, 1, 0, 22)
  const regions = words(1, 1, 0, 0x4000, 0x4000)
  const data = words(tags.length, 1, 1, 0, ...Object.values(DELTAS))
  return Buffer.concat([header, ...records, store, regions, data])
}

function patched(tag, offset, ...values) {
  const table = Buffer.from(tables[tag])
  table.set(words(...values), offset)
  return table
}

/** The font with known metrics and a linear axis, so that weight 550 is halfway. */
function fontWith({ typographic = [800, -200, 100], hhea = [900, -300, 0] } = {}) {
  const os2 = patched('OS/2', 68, ...typographic, 1100, 400)
  os2.set(words(500, 700), 86)
  const post = patched('post', 8, -100, 50)
  return withTables(variable, { 'OS/2': os2, hhea: patched('hhea', 4, ...hhea), post, MVAR: mvar(), avar: undefined })
}

test('every metric follows the axes', async () => {
  const font = await openOutlineFont(fontWith())
  expect(font.withAxes({ wght: 550 }).metrics).toEqual({
    ascent: 800 + 50,
    descent: 200 + 30,
    lineGap: 100 + 10,
    capHeight: 700 + 5,
    xHeight: 500 + 20,
    underlineOffset: 100 + 4 + (50 + 6) / 2,
    underlineThickness: 50 + 6,
  })
  expect(font.withAxes({ wght: 900 }).withAxes({ wght: 200 }).metrics).toMatchObject({ ascent: 800, xHeight: 500 })
})

test.each([
  ['hhea', { typographic: [0, 0, 0] }, { ascent: 1000, descent: 360, lineGap: 20 }],
  ['Windows', { typographic: [0, 0, 0], hhea: [0, 0, 0] }, { ascent: 1130, descent: 450, lineGap: 0 }],
])('the %s metrics follow the axes where they stand in', async (_, stored, expected) => {
  expect((await openOutlineFont(fontWith(stored))).withAxes({ wght: 900 }).metrics).toMatchObject(expected)
})

test("a published font's x-height is that of its static face of the same weight", async () => {
  const black = new URL('../../../../tools/node_modules/source-sans/TTF/SourceSans3-Black.ttf', import.meta.url)
  const expected = tablesOf(readFileSync(black))['OS/2'].readInt16BE(86)
  const font = await openOutlineFont(variable)
  expect(font.metrics.xHeight).toBeLessThan(expected)
  expect(font.withAxes({ wght: 900 }).metrics.xHeight).toBe(expected)
})

test.each([
  [undefined, 90],
  ['hhea', 100],
])('a bake with the ascender %s has the metrics of its axes', async (ascender, base) => {
  const { font } = await bakeAtlas(fontWith(), { charset: '.', fontSize: 100, axes: { wght: 900 }, ascender })
  expect(font.common).toMatchObject({ base: expect.closeTo(base), lineHeight: expect.closeTo(90 + 26 + 12) })
})

test('a short OS/2 table and a post table of an old version are still read', async () => {
  const post = patched('post', 0, 4, 0, 0, 0, -100, 50)
  const os2 = patched('OS/2', 86, 500, 700).subarray(0, 90)
  const { metrics } = await openOutlineFont(withTables(variable, { post, 'OS/2': os2 }))
  expect(metrics).toMatchObject({ xHeight: 500, capHeight: 700, underlineOffset: 125, underlineThickness: 50 })
})
