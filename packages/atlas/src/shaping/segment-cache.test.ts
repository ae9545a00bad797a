import { GlyphRun } from '@letterfield/core'
import { readTestFont } from '@letterfield/testing/outline-fonts'
import { seeded } from '@letterfield/testing/seeded'
import { withTables, words } from '@letterfield/testing/sfnt-edits'
import { expect, test, vi } from 'vitest'
import { openFace } from '../harfbuzz/face.ts'
import { openOutlineFont } from '../outline/index.ts'
import { compareWithPlainShaping, shapePlainly, shapeToString } from './plain-shaping.test-helper.ts'
import { Shaper } from './shaper.ts'

const SETTINGS = { scale: 0.37, letterSpacing: 0, rtl: false, lang: undefined, features: undefined }

test.each(['sans', 'serif', 'thin', 'script', 'arabic', 'devanagari', 'cjk', 'cff', 'variable'])(
  '%s shapes as plain HarfBuzz does',
  async (name) => {
    const font = (await openOutlineFont(readTestFont(name))).withAxes({ wght: 750 })
    const { differing, shortened } = compareWithPlainShaping(font, seeded(1), 600)
    expect(differing).toEqual([])
    // Inter has rules that look past any glyph.
    if (name !== 'sans') expect(shortened).toBeGreaterThan(100)
  },
)

/** A font that has had enough text to start caching. */
async function openInUse(bytes) {
  const font = await openOutlineFont(bytes)
  font.shape('.'.repeat(1000), 0, 1000, SETTINGS, new GlyphRun())
  return font
}

/** What HarfBuzz is given to shape a text. */
function sentToHarfBuzz(font, text) {
  const shape = vi.spyOn(Shaper.prototype, 'shape')
  font.shape(text, 0, text.length, SETTINGS, new GlyphRun())
  const sent = shape.mock.calls.map(([, source, start, end]) => source.slice(start, end))
  shape.mockRestore()
  return sent
}

test('HarfBuzz gets only the segments that are new', async () => {
  const font = await openInUse(readTestFont('thin'))
  sentToHarfBuzz(font, 'On the open sea, the whale’s open sea, too')
  expect(sentToHarfBuzz(font, 'On the whale’s open sea, the open sea, too')).toEqual([])
  expect(sentToHarfBuzz(font, 'A whale’s open sea, the open sea, too.')[0].length).toBeLessThan(10)
})

test('in a script that HarfBuzz reorders, it gets each word once', async () => {
  const font = await openInUse(readTestFont('devanagari'))
  const [sent] = sentToHarfBuzz(font, `यह ${'हिन्दी में '.repeat(20)}है`)
  expect(sent.trim().split(/ +/)).toEqual(['यह', 'हिन्दी', 'में', 'है'])
})

test('the cache is bounded', async () => {
  const font = await openInUse(readTestFont('devanagari'))
  const text = 'यह हिन्दी में एक छोटा सा वाक्य है और बस'
  sentToHarfBuzz(font, text)
  expect(sentToHarfBuzz(font, text)).not.toEqual([text])
  const random = seeded(1)
  const word = () => Array.from({ length: 6 }, () => String.fromCharCode(0x915 + random(20))).join('')
  for (let i = 0; i < 15; i++) sentToHarfBuzz(font, Array.from({ length: 1000 }, word).join(' '))
  expect(sentToHarfBuzz(font, text)).toEqual([text])
})

test('a missing character is reported each time', async () => {
  const font = await openInUse(readTestFont('thin'))
  const text = 'There is no glyph for a字 in this font'
  for (let i = 0; i < 2; i++) {
    const run = new GlyphRun()
    font.shape(text, 0, text.length, SETTINGS, run)
    expect([...run.missing]).toEqual([0x5b57])
  }
})

/** A GSUB or GPOS whose one feature runs the first of some lookups, each a type, flags and one subtable. */
function layoutTable(tag, lookups) {
  const scripts = Buffer.concat([words(1), Buffer.from('DFLT'), words(8, 4, 0, 0, 0xffff, 1, 0)])
  const features = Buffer.concat([words(1), Buffer.from(tag), words(8, 0, 1, 0)])
  const bodies = lookups.map(([type, flags, ...subtable]) => words(type, flags, 1, 8, ...subtable))
  const offsets = bodies.map((_, i) => 2 + 2 * bodies.length + Buffer.concat(bodies.slice(0, i)).length)
  const header = words(1, 0, 10, 10 + scripts.length, 10 + scripts.length + features.length)
  return Buffer.concat([header, scripts, features, words(bodies.length, ...offsets), ...bodies])
}

const { face } = await openFace(readTestFont('thin'), {})
const [a, b, x, space] = [...'abx '].map((character) => face.glyphOf(character.charCodeAt(0)))
const only = (glyph) => [1, 1, glyph]
const aToX = [1, 0, 2, 8, 1, x, ...only(a)]
const spaceAndB = [4, 0, 1, 20, 1, 8, 1, 4, x, 3, space, b, ...only(a)]

/** Each of these makes the shape of an `a`, or of the space after it, depend on a neighbouring word. */
const RULES = {
  'a ligature': ['GSUB', 'liga', spaceAndB],
  'context after, by glyph': ['GSUB', 'calt', [6, 0, 1, 28, 1, 8, 1, 4, 0, 1, 2, space, b, 1, 0, 1, ...only(a)], aToX],
  'context before, by coverage': [
    'GSUB',
    'calt',
    [6, 0, 3, 2, 20, 26, 1, 32, 0, 1, 0, 1, ...only(space), ...only(b), ...only(a)],
    aToX,
  ],
  'context of class 0': [
    'GSUB',
    'calt',
    [6, 0, 2, 34, 40, 40, 40, 1, 14, 1, 4, 0, 1, 2, 0, 1, 1, 0, 1, ...only(a), 1, b, 1, 1],
    aToX,
  ],
  'context with no chain': ['GSUB', 'calt', [5, 0, 3, 3, 1, 16, 22, 28, 0, 1, ...[a, space, b].flatMap(only)], aToX],
  'a nested lookup': ['GSUB', 'calt', [5, 0, 3, 1, 1, 12, 0, 1, ...only(a)], spaceAndB],
  'a reverse chain': ['GSUB', 'calt', [8, 0, 1, 16, 0, 2, 22, 28, 1, x, ...[a, space, b].flatMap(only)]],
  'contextual kerning': [
    'GPOS',
    'kern',
    [7, 0, 3, 3, 1, 16, 22, 28, 0, 1, ...[a, space, b].flatMap(only)],
    [1, 0, 1, 8, 4, 99, ...only(a)],
  ],
  'a pair that moves the space': ['GPOS', 'kern', [2, 0, 1, 18, 0, 4, 1, 12, 1, space, 99, ...only(a)]],
  'a feature that is asked for': ['GSUB', 'ss01', spaceAndB],
}

test.each(Object.keys(RULES))('a rule that reaches across a space applies: %s', async (name) => {
  const [table, tag, ...lookups] = RULES[name]
  const withoutRules = { GSUB: undefined, GPOS: undefined }
  const open = (tables) => openInUse(withTables(readTestFont('thin'), { ...withoutRules, ...tables }))
  const font = await open({ [table]: layoutTable(tag, lookups) })
  const settings = { ...SETTINGS, features: { ss01: tag === 'ss01' } }
  const text = 'c c a c b a b a a b c a c b b a c a b a c'
  const expected = shapePlainly(font, text, settings)
  expect(expected).not.toBe(shapePlainly(await open({}), text, settings))
  expect(shapeToString(font, text, settings)).toBe(expected)
})

test('HarfBuzz gets a long row of invisible characters in parts', async () => {
  const font = await openOutlineFont(readTestFont('sans'))
  const text = `a${'\u00ad'.repeat(1000)}b`
  const parts = sentToHarfBuzz(font, text)
  expect(parts.join('')).toBe(text)
  expect(Math.max(...parts.map(({ length }) => length))).toBeLessThan(300)
})
