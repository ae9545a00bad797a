import { readdirSync, readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { dirname, join } from 'node:path'
import { parseStrokeFont, StrokeError, strokeText } from 'letterfield/stroke'
import { expect, test } from 'vitest'

const folder = join(dirname(createRequire(import.meta.url).resolve('hersheytext/package.json')), 'svg_fonts')
const draw = (text, font) => JSON.stringify(strokeText(text, { font, size: font.size, onMissing() {} }))
const svg = (body) => `<svg><defs><font horiz-adv-x="10">\n<font-face units-per-em="20"/>\n${body}</font></defs></svg>`

test.each(readdirSync(folder).filter((name) => name.endsWith('.svg')))('%s reads, point for point', (name) => {
  const source = readFileSync(join(folder, name), 'utf8')
  const font = parseStrokeFont(readFileSync(join(folder, name)))
  const straight = [...source.matchAll(/<glyph unicode="([^&])"[^>]* d="([ML\d\s.e-]+)"/g)]
  expect(straight.length).toBeGreaterThan(80)
  for (const [, character, data] of straight) {
    const strokes = data
      .split('M')
      .slice(1)
      .map((stroke) => stroke.split('L').map((point) => point.trim().split(/\s+/).map(Number)))
    expect(draw(character, font), character).toBe(JSON.stringify(strokes.filter((stroke) => stroke.length > 1)))
  }
})

test('an SVG font: advances, closing, child paths, its own placeholder and kerning', () => {
  const font = parseStrokeFont(
    svg(`<missing-glyph d="M0 0h1"/>
      <glyph unicode="fi" d="M9 9h9"/>
      <glyph unicode="&lt;" glyph-name="less" horiz-adv-x="4" d="m0 0 2 0v2z"/>
      <glyph unicode="&#x1F600;"><path d="M0 0V3"/></glyph>
      <hkern g1="less" u2="U+1F6??" k="1"/><hkern u1="&lt;" u2="😀" k="3"/>`),
  )
  expect(draw('<😀f', font)).toBe('[[[0,0],[2,0],[2,2],[0,0]],[[3,0],[3,3]],[[13,0],[14,0]]]')
})

// A space 16 wide, then a glyph from -5 to 5 with a stem from -12 to 9 and a bar on the baseline.
const JHF = '    1  1JZ\n    2  6MWRFR[ RP[T[\n'

test.each([
  ['plain', JHF],
  ['wrapped', JHF.replace('R[ R', 'R[\n R')],
  ['saved by Windows', Buffer.from(`\ufeff\r\n${JHF.replaceAll('\n', ' \r\n')}\x1a`, 'utf16le')],
])('a Hershey file, %s', (_, source) => {
  expect(draw(' !', parseStrokeFont(source))).toBe('[[[21,21],[21,0]],[[19,0],[23,0]]]')
})

test('Hershey records past ASCII are private-use characters, and a count may touch the number', () => {
  const font = parseStrokeFont(`${'12345  1JZ\n'.repeat(95)}12345101RR${'R[S['.repeat(50)}`)
  expect(JSON.parse(draw('\ue000', font))[0]).toHaveLength(100)
})

test('a table reads alike as an object, as JSON and as bytes', () => {
  const table = { a: { program: 'f$1', advance: 4 }, 'e\u0301': 'f$2' }
  const json = JSON.stringify(table)
  for (const source of [table, `\ufeff${json}`, new TextEncoder().encode(json).buffer]) {
    expect(draw('aé', parseStrokeFont(source))).toBe('[[[0,0],[1,0]],[[4,0],[6,0]]]')
  }
})

test.each([
  [
    svg('<glyph unicode="A" d="M0 0L5 x"/>'),
    /^my.font, line 3, column 1, glyph "A", character 8 of d: .*"x".*a number/,
  ],
  [svg('<glyph unicode="A" d="L0 0"/>'), /needs M/],
  [svg('<glyph unicode="A" d="M0 0h1z 5"/>'), /needs a command/],
  [svg('<glyph unicode="A" d="M0 0L1e999 0"/>'), /glyph "A".*limit/],
  [svg('<glyph unicode="A" d="M0 0C1e14 0 0 1e14 0 0"/>'), /glyph "A".*limit of 1000000/],
  [svg('<glyph unicode="A" horiz-adv-x="1,5"/>'), /line 3, column 1: horiz-adv-x is "1,5"/],
  [svg('<glyph unicode="A" d="M0 0').slice(0, -20), /line 3.*cut off/],
  [svg(''), /no glyph that draws/],
  ['<svg><path d="M0 0h1"/></svg>', /no <font>/],
  [JHF.replace('T[', ''), /line 2, column 19: the glyph ends after 5 of its 6 pairs/],
  [JHF.replace('1JZ', '2JZ'), /line 1, column 11: the glyph ends/],
  [JHF.replace('6MW', '5MW'), /line 2, column 19: .*more than its 5/],
  [`${JHF}oops`, /line 3, column 1: "oops"/],
  [{ A: 'f$1,go' }, /glyph "A", line 1, column 5: "go" is not an op/],
  [{ AB: 'f$1' }, /glyph "AB": each key must be one character/],
  [{ A: 5 }, /glyph "A": a program must be a string/],
  ['{\n "A": "f$1",\n "B": f$1\n}', /line 3, column 2: this is not valid JSON/],
  [new Uint8Array([0, 1, 0, 0, 0, 9]), /is a TrueType font/],
  ['<!doctype html><html>', /is an HTML page/],
  ['fonts/script.svg', /no stroke font starts with "fonts\/script.svg"/],
  [' ', /empty/],
  [null, /not text, bytes or a table/],
])('error %#', (source, message) => {
  expect(() => parseStrokeFont(source, { file: 'my.font' })).toThrow(StrokeError)
  expect(() => parseStrokeFont(source, { file: 'my.font' })).toThrow(message)
})

test('a table that is cut off inside a very long program is refused like any other', () => {
  expect(() => parseStrokeFont(`{"A":"${'f'.repeat(3e7)}`)).toThrow(/line 1, column 2: this is not valid JSON/)
})
