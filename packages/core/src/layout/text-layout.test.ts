import { gridFont } from '@letterfield/testing/grid-font'
import { roboto } from '@pmndrs/msdfonts/roboto'
import lato from 'bmfont-lato/32.js'
import fc from 'fast-check'
import createLayout from 'layout-bmfont-text'
import { describe, expect, test } from 'vitest'
import { unicodeRules } from '../unicode/index.ts'
import { TextAlign, WordWrapMode } from './layout-options.ts'
import { layoutText } from './text-layout.ts'

const font = gridFont()
const METRICS = ['width', 'height', 'baseline', 'lineHeight', 'descender', 'ascender', 'xHeight', 'capHeight']

function rows(text, options = {}) {
  const layout = layoutText(text, { font, ...options })
  const lines = Array.from({ length: layout.linesTotal }, () => '')
  const leftToRight = layout.glyphs.toSorted((a, b) => a.position[0] - b.position[0])
  for (const glyph of leftToRight) lines[glyph.line] += String.fromCodePoint(glyph.data.id)
  return lines
}

function expectSameAsPeer(text, options) {
  const peer = createLayout({ text, ...options })
  const ours = layoutText(text, options)
  for (const name of METRICS) expect(ours[name], name).toBeCloseTo(peer[name], 6)
  const plain = (glyph, shift) => [
    glyph.index,
    glyph.line,
    glyph.data.id,
    glyph.data.xadvance,
    Math.round(glyph.position[0] * 1e4) + 0,
    Math.round((glyph.position[1] + shift) * 1e4) + 0,
  ]
  expect(ours.glyphs.map((glyph) => plain(glyph, 0))).toEqual(peer.glyphs.map((glyph) => plain(glyph, peer.height)))
}

describe.each([
  ['Lato', lato],
  ['Roboto', roboto.medium],
])('beside layout-bmfont-text, in %s', (_, font) => {
  const word = fc.string({ unit: fc.constantFrom(...'AVWTYafijlmortvy.,-17'), minLength: 1, maxLength: 14 })
  // No space before a line break or the end: there the peer adds a blank line.
  const gap = fc.constantFrom(' ', ' ', ' ', '  ', '\t', '\n', '\n\n', '\n ', '\u4e00')
  const text = fc.tuple(word, fc.array(fc.tuple(gap, word), { maxLength: 25 })).map((parts) => parts.flat(2).join(''))
  const options = fc.record(
    {
      // Never an exact fit, which the peer gets wrong.
      width: fc.integer({ min: 70, max: 900 }).map((n) => n + 0.001),
      mode: fc.constantFrom('pre', 'nowrap', 'greedy'),
      align: fc.constantFrom('left', 'center', 'right'),
      letterSpacing: fc.constantFrom(-2, 0, 1.5, 6),
      lineHeight: fc.integer({ min: 10, max: 80 }),
      tabSize: fc.integer({ min: 0, max: 4 }),
    },
    { requiredKeys: [] },
  )

  test('gives the same glyphs and metrics', () => {
    const property = fc.property(text, options, (text, options) => expectSameAsPeer(text, { font, ...options }))
    fc.assert(property, { seed: 1, numRuns: 600 })
  })

  test('gives the same for a range of the text', () => {
    expectSameAsPeer('Type is a beautiful\ngroup of letters', { font, start: 5, end: 28, width: 200.5 })
  })

  test('uses a measure function in the same way', () => {
    const measure = (_, start, end, width) => {
      const count = Math.min(Math.floor(width / 20), end - start)
      return { start, end: start + count, width: count * 20 }
    }
    expectSameAsPeer('one two three four extraordinarily', { font, width: 190, align: 'right', measure })
  })
})

describe('where the BMFont tools are wrong', () => {
  test('a font with no space draws nothing for one, as wide as its m', () => {
    const { glyphs } = layoutText('a b', { font: gridFont('abm') })
    expect(glyphs.map(({ data, position }) => [data.width, position[0]])).toEqual([
      [8, 0],
      [0, 10],
      [8, 20],
    ])
  })
  test('an exact fit stays on its line', () => expect(rows('ab', { width: 20 })).toEqual(['ab']))
  test('glyphs wider than the line get a line each', () => expect(rows('ab', { width: 5 })).toEqual(['a', 'b']))
  test('pre keeps its line when end is past the text', () => {
    expect(rows('ab', { mode: WordWrapMode.Pre, end: 5 })).toEqual(['ab'])
  })
  test('a no-break space holds, and is as wide as a space', () => {
    expect(rows('a b\u00a0c', { width: 40 })).toEqual(['a', 'b\u00a0c'])
    expect(layoutText('b\u00a0c', { font }).glyphs[2].position[0]).toBe(20)
  })
  test('a space that overflows before a line break adds no line', () => {
    expect(rows('a b \nc', { width: 35 })).toEqual(['a b', 'c'])
  })
  test('empty text has no size', () => {
    expect(layoutText('', { font, width: 50 })).toMatchObject({ width: 0, height: 0, linesTotal: 0, glyphs: [] })
  })
  test('characters beyond the BMP are found', () => {
    const { glyphs } = layoutText('😀a', { font: gridFont('a😀', [{ first: 0x1f600, second: 97, amount: -3 }]) })
    expect(glyphs.map(({ data, index, position }) => [data.id, index, position[0]])).toEqual([
      [0x1f600, 0, 0],
      [97, 2, 7],
    ])
  })
})

test('CRLF is one break', () => expect(rows('a\r\nb\r\n\r\nc\rd\r\n')).toEqual(['a', 'b', '', 'c', 'd']))

test('lists what the font lacks, and kerns across it', () => {
  const layout = layoutText('a中😀\ud800中b', { font: gridFont('ab', [{ first: 97, second: 98, amount: -2 }]) })
  expect(layout.missing).toEqual(['中', '😀', '\ud800'])
  expect(layout.glyphs.map((glyph) => glyph.position[0])).toEqual([0, 8])
})

test('kerns every pair, wherever its glyphs stand in a large font', () => {
  const filler = String.fromCodePoint(...Array.from({ length: 200 }, (_, i) => 0x4e00 + i))
  const letters = [...'abécdø']
  const amount = (first, second) => -1 - ((first.charCodeAt(0) * 3 + second.charCodeAt(0)) % 7)
  const kernings = letters.flatMap((first) =>
    letters.map((second) => ({
      first: first.charCodeAt(0),
      second: second.charCodeAt(0),
      amount: amount(first, second),
    })),
  )
  const large = gridFont(`abé${filler}cdø`, kernings)
  const pens = (text) => {
    let pen = -10
    return [...text].map((letter, i) => (pen += 10 + (i > 0 ? amount(text[i - 1], letter) : 0)))
  }
  fc.assert(
    fc.property(fc.string({ unit: fc.constantFrom(...letters) }), (text) => {
      expect(layoutText(text, { font: large }).glyphs.map((glyph) => glyph.position[0])).toEqual(pens(text))
    }),
    { seed: 1 },
  )
})

test('a decomposed accent finds the composed glyph', () => {
  expect(rows('e\u0301e', { font: gridFont('eé') })).toEqual(['ée'])
})

test('TextAlign and the strings mean the same', () => {
  const x = (align) => layoutText('a', { font, width: 108, align }).glyphs[0].position[0]
  expect([TextAlign.Left, TextAlign.Center, TextAlign.Right, 'center', 'right'].map(x)).toEqual([0, 50, 100, 50, 100])
})

test('width 0 gives no lines, except with nowrap', () => {
  expect(rows('ab', { width: 0 })).toEqual([])
  expect(rows('ab', { width: 0, mode: 'nowrap' })).toEqual(['ab'])
})

test('breaks at hyphens only when asked for Unicode rules', () => {
  expect(rows('ab-cde', { width: 50 })).toEqual(['ab-cd', 'e'])
  expect(rows('ab-cde', { width: 50, unicode: unicodeRules })).toEqual(['ab-', 'cde'])
})

test('refuses a missing font and a text past the limit', () => {
  expect(() => layoutText('a', {})).toThrow(TypeError)
  expect(() => layoutText('a'.repeat(4_000_001), { font })).toThrow(/limit for one text is 4000000/)
})
