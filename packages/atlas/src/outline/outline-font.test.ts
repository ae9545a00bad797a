import { GlyphRun } from '@letterfield/core'
import {
  compareFills,
  countSpecks,
  exactFill,
  fieldFill,
  glyphPolygons,
  referenceFont,
} from '@letterfield/testing/field-quality'
import { readTestFont } from '@letterfield/testing/outline-fonts'
import * as hb from 'harfbuzzjs'
import { expect, test } from 'vitest'
import { FontFileError, loadDefaultFontBytes, openOutlineFont } from './index.ts'

const open = (name) => openOutlineFont(readTestFont(name))
const polygonsOf = (reference, text, field) =>
  glyphPolygons(reference, reference.glyph(text.codePointAt(0)), field.texelsPerUnit)
const frameOf = (field) => ({ ...field, left: field.left * field.texelsPerUnit, top: field.top * field.texelsPerUnit })

function shape(font, text, settings = {}, start = 0, end = text.length) {
  const run = new GlyphRun()
  font.shape(text, start, end, { scale: 1, letterSpacing: 0, rtl: false, ...settings }, run)
  const glyphs = Array.from({ length: run.count }, (_, i) => ({
    glyph: run.glyph[i],
    cluster: run.cluster[i],
    x: (settings.rtl ? run.pen - run.origin[i] - run.advance[i] : run.origin[i]) + run.offsetX[i],
    y: run.offsetY[i],
  }))
  return { glyphs, width: run.pen, missing: [...run.missing], run }
}

test.each([
  ['serif', 'AVATAR office x̣́', false],
  ['arabic', 'السَّلَامُ عَلَيْكُمْ', true],
  ['devanagari', 'हिन्दी क्षत्रिय', false],
])('%s lands where HarfBuzz puts it', async (name, text, rtl) => {
  const buffer = new hb.Buffer()
  buffer.addText(text)
  buffer.guessSegmentProperties()
  hb.shape(referenceFont(readTestFont(name)), buffer)
  const infos = buffer.getGlyphInfos()
  let pen = 0
  const expected = buffer.getGlyphPositions().map(({ xAdvance, xOffset, yOffset }, i) => ({
    cluster: infos[i].cluster,
    x: (pen += xAdvance) - xAdvance + xOffset,
    y: 0 - yOffset,
  }))
  expect(shape(await open(name), text, { rtl }).glyphs).toMatchObject(rtl ? expected.toReversed() : expected)
})

test('the text around a range joins it, and features and language apply', async () => {
  const [arabic, serif, cjk] = await Promise.all(['arabic', 'serif', 'cjk'].map(open))
  const whole = shape(arabic, 'ععع', { rtl: true }).glyphs
  expect(shape(arabic, 'ععع', { rtl: true }, 1, 2).glyphs).toMatchObject([{ glyph: whole[1].glyph, cluster: 1 }])
  expect(shape(serif, '1', { features: { sups: true } }).glyphs[0].glyph).not.toBe(shape(serif, '1').glyphs[0].glyph)
  expect(shape(serif, 'i', { lang: 'tr' }).glyphs[0].glyph).not.toBe(shape(serif, 'i').glyphs[0].glyph)
  expect(shape(cjk, '龍').width).toBe(1000)
  expect(shape(serif, 'AV').run.unsafeToBreak[1]).toBe(1)
})

test('letter spacing follows clusters, opens ligatures and leaves joined letters alone', async () => {
  const [arabic, cff] = await Promise.all(['arabic', 'cff'].map(open))
  const spaced = { letterSpacing: 100 }
  expect(shape(cff, 'x̣́o', spaced).glyphs.map(({ x }) => x)).toEqual(
    shape(cff, 'x̣́o').glyphs.map(({ x, cluster }) => x + (cluster ? 100 : 0)),
  )
  expect([shape(cff, 'ff').glyphs.length, shape(cff, 'ff', spaced).glyphs.length]).toEqual([1, 2])
  expect(shape(arabic, 'سلام بيت', { rtl: true, ...spaced }).width).toBe(
    shape(arabic, 'سلام بيت', { rtl: true }).width + 100,
  )
  expect(shape(cff, '\u200b', spaced).width).toBe(0)
})

test('only visible characters are missing, and a lone surrogate is one of them', async () => {
  expect(shape(await open('cff'), 'a\u2060龍😀\ufe0f\ud800b').missing).toEqual([0x9f8d, 0x1f600, 0xd800])
})

test('the default font has a weight axis whose instances are shared', async () => {
  const font = await openOutlineFont(await loadDefaultFontBytes())
  expect(font.axes).toEqual({ wght: { min: 100, default: 400, max: 900 } })
  expect(shape(font, 'Žluťoučký Việt șț Ωμέγα Їжак “€5” → ✓').missing).toEqual([])
  const black = font.withAxes({ wght: 5000, none: 1 })
  expect(font.withAxes({ wght: 900 })).toBe(black)
  const { width } = shape(black, 'mm')
  expect(width).toBeGreaterThan(shape(font, 'mm').width)
  for (let wght = 100; wght < 200; wght++) shape(font.withAxes({ wght }), 'm')
  expect(font.withAxes({ wght: 900 })).toBe(black)
  expect(shape(black, 'mm').width).toBe(width)
  expect(black.withAxes({ wght: 400 })).toBe(font)
  font.dispose()
  expect(() => shape(black, 'm')).toThrow(FontFileError)
})

test.each([
  ['sans', 'H', 48, 48],
  ['thin', 'a', 64, 128],
  ['cjk', '鬱', 96, 128],
])('the field and the halo of %s %s lie on its outline', async (name, text, least, most) => {
  const font = await open(name)
  const reference = referenceFont(readTestFont(name))
  const [{ glyph }, space] = shape(font, `${text} `).glyphs
  const field = font.renderField(glyph)
  expect(Math.round(field.texelsPerUnit * font.size)).toSatisfy((texels) => texels >= least && texels <= most)
  const { wrong, ink } = compareFills(
    fieldFill(field.data, field, 5),
    exactFill(polygonsOf(reference, text, field), frameOf(field), 5),
    field.width * 5,
    5,
  )
  expect(wrong / ink).toBeLessThan(0.02)
  expect((font.boxes[4 * glyph + 1] - field.top) * field.texelsPerUnit).toSatisfy(
    (margin) => margin >= field.range / 2 && margin < field.range / 2 + 1.1,
  )

  const halo = font.renderWideField(glyph)
  expect(halo.range / halo.texelsPerUnit / font.size).toBeCloseTo(0.64)
  const inside = exactFill(polygonsOf(reference, text, halo), frameOf(halo), 1)
  expect(
    inside.filter((ink, i) => Math.abs(halo.data[4 * i] - 127.5) > 1 && halo.data[4 * i] > 127 !== Boolean(ink)),
  ).toHaveLength(0)
  expect(font.renderField(space.glyph)).toBeUndefined()
})

// 11 shares no factor with the generator's own 8 samples a texel, so this looks between them.
test.each([
  ['thin', '#$*4'],
  ['script', '%'],
  ['cjk', '鑨隗顄鱮鸛'],
])('the fields of %s %s have no speck or pinhole at 11 times their size', async (name, text) => {
  const font = await open(name)
  const reference = referenceFont(readTestFont(name))
  for (const character of text) {
    const field = font.renderField(shape(font, character).glyphs[0].glyph)
    const exact = exactFill(polygonsOf(reference, character, field), frameOf(field), 11)
    expect(countSpecks(fieldFill(field.data, field, 11), exact, field.width * 11), character).toBe(0)
  }
})
