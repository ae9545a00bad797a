import { gridFont } from '@letterfield/testing/grid-font'
import bidiFactory from 'bidi-js'
import fc from 'fast-check'
import { LineBreaker } from 'linebreak'
import { describe, expect, test, vi } from 'vitest'
import { BitmapFont } from '../font/bitmap-font.ts'
import { unicodeRules } from '../unicode/index.ts'
import { Block, blockStyle } from './block.ts'
import { CaretMap } from './carets.ts'

const THAI = 'ภาษาไทยง่ายมาก'
const font = BitmapFont.of(gridFont(` abcdefghHx-.,!()12…אבג中文。「」😀\u0301${[...new Set(THAI)].join('')}`))

/** Every glyph is one unit wide and every line 1.2 high. */
function set(text, options = {}, fonts = [font]) {
  options = { anchorX: 'left', anchorY: 'top', ...options }
  return new Block().set(text, options, [blockStyle(options, fonts)], unicodeRules)
}

const caretsOf = (block) => new CaretMap(block.place())

/** Each line's glyphs from left to right, without hanging spaces. */
function rows(block) {
  const placed = block.place()
  return placed.lines.map((line) => {
    const glyphs = []
    for (const run of line.runs.filter(({ kind }) => kind !== 'hanging')) {
      for (let i = run.from; i < run.to; i++) glyphs.push([placed.leftOf(i), run.font.chars[placed.glyph[i]].id])
    }
    return String.fromCodePoint(...glyphs.sort((a, b) => a[0] - b[0]).map(([, id]) => id))
  })
}

describe('line breaking', () => {
  test.each([
    ['after hyphens', 'ab-cd ef', 4, ['ab-', 'cd', 'ef']],
    ['between ideographs, but not before a full stop', '中文中。文', 3, ['中文', '中。文']],
    ['not after an opening bracket', '中「文」', 3, ['中', '「文」']],
    ['between Thai words', THAI, 8, ['ภาษาไทย', 'ง่ายมาก']],
    ['at a soft hyphen, which then shows', 'ab\u00adcd\u00adef', 5, ['abcd-', 'ef']],
    ['earlier, if the hyphen would not fit', 'ab\u00adcd\u00adef', 4, ['ab-', 'cdef']],
    ['nowhere inside a word', 'abcdef g', 3, ['abcdef', 'g']],
  ])('%s', (_, text, maxWidth, expected) => expect(rows(set(text, { maxWidth }))).toEqual(expected))

  test('break-word splits a word, but no grapheme', () => {
    expect(rows(set('abc\u0301d', { maxWidth: 3, overflowWrap: 'break-word' }))).toEqual(['ab', 'c\u0301d'])
  })

  test('agrees with UAX #14 run over the whole text', () => {
    const text = fc.string({ unit: fc.constantFrom(...'aab  -.,!()12中。「」'), minLength: 1, maxLength: 60 })
    const property = fc.property(text, fc.integer({ min: 1, max: 12 }), (text, maxWidth) => {
      const starts = [0]
      let previous = 0
      for (const { position } of new LineBreaker(text)) {
        const start = starts.at(-1)
        if (text.slice(start, position).trimEnd().length > maxWidth && previous > start) starts.push(previous)
        previous = position
      }
      expect(set(text, { maxWidth }).lines.map((line) => line.start)).toEqual(starts)
    })
    fc.assert(property, { seed: 2, numRuns: 500 })
  })
})

describe('white space', () => {
  const text = ' a  b \n  c'
  test.each([
    ['normal', [' a', 'b', '  c']],
    ['nowrap', [' a  b', '  c']],
    ['pre', [' a  b ', '  c']],
    ['pre-line', ['a b', 'c']],
  ])('%s', (whiteSpace, expected) => expect(rows(set(text, { whiteSpace, maxWidth: 4 }))).toEqual(expected))

  test('tabs go to the next stop where spaces are preserved', () => {
    expect(set('ab\tc', { whiteSpace: 'pre', tabSize: 4 }).width).toBe(5)
    expect(set('ab\tc').width).toBe(4)
  })
})

describe('bidi', () => {
  test('orders and mirrors each line as bidi-js does', () => {
    const bidi = bidiFactory()
    const text = fc.string({ unit: fc.constantFrom(...'abאבג12 ()-.'), minLength: 1, maxLength: 20 })
    const property = fc.property(text, fc.constantFrom('auto', 'ltr', 'rtl'), (raw, direction) => {
      const text = `${raw}.`
      const expected = bidi.getReorderedString(text, bidi.getEmbeddingLevels(text, direction))
      expect(rows(set(text, { direction }))).toEqual([expected])
    })
    fc.assert(property, { seed: 3, numRuns: 300 })
  })
  test('wraps in reading order', () => expect(rows(set('אב גא ab', { maxWidth: 5 }))).toEqual(['אג בא', 'ab']))
  test('an emoji has no direction of its own', () => expect(rows(set('😀אב'))).toEqual(['בא😀']))
})

describe('truncation', () => {
  test.each([
    ['maxLines', 'ab cd ef gh', { maxWidth: 5, maxLines: 1 }, ['ab c…']],
    ['maxHeight', 'a\nb\nc', { maxHeight: 2.4 }, ['a', 'b…']],
    ['a line that cannot wrap', 'abcdef', { maxWidth: 4, maxLines: 1, whiteSpace: 'nowrap' }, ['abc…']],
    ['right to left', 'אבג אבג', { maxWidth: 3, maxLines: 1 }, ['…בא']],
    ['between graphemes', 'abc\u0301de', { maxWidth: 4, maxLines: 1 }, ['ab…']],
    ['nothing that fits', 'ab\ncd\n', { maxLines: 2 }, ['ab', 'cd']],
  ])('%s', (_, text, options, expected) => expect(rows(set(text, options))).toEqual(expected))

  test('three dots stand in for an ellipsis that the font lacks', () => {
    expect(rows(set('aaaaaa', { maxWidth: 5, maxLines: 1 }, [BitmapFont.of(gridFont('a.'))]))).toEqual(['aa...'])
  })
})

test('justify widens the spaces of wrapped lines only', () => {
  const block = set('a b c defgh a b', { maxWidth: 7, textAlign: 'justify' })
  const carets = caretsOf(block)
  expect([2, 4].map((index) => carets.atIndex(index).x)).toEqual([3, 6])
  expect(block.lines.at(-1).width).toBe(1)
})

test('each grapheme takes the first font that has all of it', () => {
  const [first, second] = ['ab', 'abc\u0302'].map((characters) => BitmapFont.of(gridFont(characters)))
  const { runs } = set('abcab\u0302a', {}, [first, second]).lines[0]
  expect(runs.map((run) => [run.start, run.font === first])).toEqual([
    [0, true],
    [2, false],
    [3, true],
    [4, false],
    [6, true],
  ])
})

test.each([
  [{ anchorX: 'center', anchorY: 'middle' }, [-1, -1.2, 1, 1.2]],
  [{ anchorX: '25%', anchorY: 'bottom' }, [-0.5, 0, 1.5, 2.4]],
  [{ anchorX: 'right', anchorY: 'top-baseline' }, [-2, -1.5, 0, 0.9]],
  [{ anchorX: 3, anchorY: 'bottom-baseline' }, [-3, -0.3, -1, 2.1]],
  [{ anchorY: 'top-cap' }, [0, -2.3, 2, 0.1]],
])('anchors %o', (options, expected) => {
  expect(set('Hx\na', options).place().bounds).toEqual(expected.map((value) => expect.closeTo(value, 9)))
})

describe('carets', () => {
  const text = fc.string({ unit: fc.constantFrom(...'abאב1 \n😀'), maxLength: 24 })
  const options = fc.record({
    maxWidth: fc.constantFrom(4, 7, Infinity),
    direction: fc.constantFrom('auto', 'rtl'),
    textAlign: fc.constantFrom('left', 'center', 'justify'),
  })

  test('every character has one, and its position finds it again', () => {
    const property = fc.property(text, options, (text, options) => {
      const carets = caretsOf(set(text, options))
      for (const index of [...Array.from(new Intl.Segmenter().segment(text), (part) => part.index), text.length]) {
        const caret = carets.atIndex(index)
        expect(caret.charIndex).toBe(index)
        expect(carets.atPoint(caret.x, caret.y + caret.height / 2).charIndex).toBe(index)
      }
    })
    fc.assert(property, { seed: 4, numRuns: 500 })
  })

  test('a selection across directions has a rectangle for each part', () => {
    const rects = caretsOf(set('abאבגcd')).selection(3, 1)
    expect(rects.map(({ left, right }) => [left, right])).toEqual([
      [1, 2],
      [4, 5],
    ])
  })

  test('a selection past the end stops there', () => {
    expect(caretsOf(set('ab')).selection(1, 99)).toEqual([
      { left: 1, right: 2, top: expect.closeTo(0), bottom: expect.closeTo(-1.2) },
    ])
  })
})

test('odd text and mistaken numbers give finite results, and one warning for each prop', () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
  const odd = fc.constantFrom(0, -1, NaN, Infinity, -Infinity, 1e300, 2)
  const names = ['fontSize', 'maxWidth', 'lineHeight', 'letterSpacing', 'textIndent', 'maxLines', 'anchorX']
  const options = fc.record(Object.fromEntries(names.map((name) => [name, odd])), { requiredKeys: [] })
  const text = fc.string({ unit: fc.constantFrom('a', ' ', '\t', '\0', '\ud83d', '\u200d', '\u202e', '\n', 'א') })
  const property = fc.property(text, options, fc.boolean(), (text, options, split) => {
    const block = set(text, { ...options, overflowWrap: split ? 'break-word' : 'normal' })
    const carets = caretsOf(block)
    const numbers = [
      ...block.place().bounds,
      ...block.place().inkBounds(),
      ...carets.positions,
      carets.atPoint(NaN, NaN).x,
    ]
    expect(numbers.every(Number.isFinite)).toBe(true)
  })
  fc.assert(property, { seed: 5, numRuns: 1000 })
  expect(warn.mock.calls.map(([message]) => message.split(' ')[1]).sort()).toEqual(names.sort())
})

/** The x where each glyph of the first line is drawn, in reading order. */
function pens(block) {
  const { lines, x } = block.place()
  return lines[0].runs.filter(({ kind }) => kind !== 'hanging').flatMap(({ from, to }) => [...x.subarray(from, to)])
}

test('justify opens the gaps beside ideographs, but not those inside a word or before a mark', () => {
  const block = set('中\u0301文ab中文', { maxWidth: 6.75, textAlign: 'justify' })
  expect(pens(block)).toEqual([0, 1, 2.25, 3.5, 4.5, 5.75].map((x) => expect.closeTo(x)))
})

describe('letter spacing in a baked font', () => {
  const data = gridFont(' abאבمن\u0301\u05b8')
  for (const char of data.chars.slice(-2)) char.xadvance = 0
  const fonts = [BitmapFont.of(data)]

  test.each([
    ['keeps a mark on its letter', 'a\u0301b', [0, 1, 1.5], 2.5],
    ['from right to left too', 'א\u05b8ב', [1.5, 1.5, 0], 2.5],
    ['leaves Arabic joined', 'من', [1, 0], 2],
    ['ends flush where an Arabic line ends in Latin', 'من a', [4, 3, 1.5, 0], 5],
  ])('%s', (_, text, expected, width) => {
    const block = set(text, { letterSpacing: 0.5 }, fonts)
    expect([...pens(block), block.width]).toEqual([...expected, width].map((x) => expect.closeTo(x)))
  })
})

test.each([{ direction: 'RTL' }, { overflowWrap: 'anywhere' }, { ellipsis: false }])('%o is warned of', (options) => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
  expect(rows(set('ab cd ef', { maxWidth: 3, maxLines: 1, ...options }))).toEqual(['ab…'])
  expect(warn).toHaveBeenLastCalledWith(expect.stringContaining(Object.keys(options)[0]))
  warn.mockRestore()
})

test.each([
  ['all of ASCII', '', 'x中'],
  ['all of it but one character', '~', 'x~中'],
])('in a long text, a font with %s leaves only what it lacks to the next', (_, lacking, fallback) => {
  const ascii = String.fromCharCode(...Array.from({ length: 95 }, (_, i) => 32 + i))
  const fonts = [ascii.replace(lacking, ''), fallback].map((characters) => BitmapFont.of(gridFont(characters)))
  const text = ['~', '中', ''].map((end) => 'x'.repeat(300) + end).join('')
  const { runs } = set(text, {}, fonts).lines[0]
  const inFallback = runs.filter((run) => run.font === fonts[1]).map(({ start, end }) => text.slice(start, end))
  expect(inFallback.join('')).toBe(`${lacking}中`)
})

test.each([
  // The em is 10, and a space, a digit and a stop are each 10 wide.
  ['\u00a0\u1680\u2001\u2003\u2007\u2008\u3000', 1],
  ['\u2000\u2002\u202f', 1 / 2],
  ['\u2004', 1 / 3],
  ['\u2005', 1 / 4],
  ['\u2006', 1 / 6],
  ['\u2009', 1 / 5],
  ['\u200a', 1 / 16],
  ['\u205f', 4 / 18],
])('a baked font gives each of %j, which it lacks, a width of %f em', (spaces, ems) => {
  for (const space of spaces) {
    const block = set(`1${space}2`, {}, [BitmapFont.of(gridFont(' 12.'))])
    expect([block.width, block.place().missing]).toEqual([expect.closeTo(2 + ems), []])
  }
})

describe('a font that has a character only in its composed form', () => {
  const fonts = [BitmapFont.of(gridFont(' ti\u1ed9\u00e9\u00c5\ud55ca\u00e1'))]

  test.each([
    ['a letter that it lacks, with an accent', 'te\u0301t'],
    ['a Vietnamese letter with its tone typed last', 't\u00f4\u0323i'],
    ['two accents in the other order', 'to\u0302\u0323i'],
    ['Hangul as jamo, as in the name of a file', 't\u1112\u1161\u11abi'],
    ['the angstrom sign', 't\u212bi'],
  ])('draws %s', (_, text) => {
    const block = set(text, {}, fonts)
    expect([rows(block), block.place().missing]).toEqual([[text.normalize()], []])
    expect(caretsOf(block).atIndex(text.length - 1).x).toBe(2)
    expect(rows(set(`${text} ${text}`, { maxWidth: 4 }, fonts))).toEqual([text.normalize(), text.normalize()])
  })

  test('does not give the accent of a missing letter to the letter before', () => {
    expect(rows(set('ax\u0301', {}, fonts))).toEqual(['a'])
  })
})

describe('a caret', () => {
  /** The places of characters are 32-bit floats. */
  const near = (caret) => ({ ...caret, y: expect.closeTo(caret.y, 5), height: expect.closeTo(caret.height, 5) })

  test.each(['e\u0301', '😀', 'ก\u0e48', '😀\u200d😀'])('inside %s is at its start', (grapheme) => {
    const carets = caretsOf(set(`a${grapheme}b`))
    for (let i = 1; i <= grapheme.length; i++) expect(carets.atIndex(i)).toMatchObject({ x: 1, charIndex: 1 })
    expect(carets.selection(2, grapheme.length + 1)).toEqual(carets.selection(1, grapheme.length + 1))
  })

  test.each(['top', 'middle', 'bottom', 'top-baseline', 'bottom-baseline', 'top-cap', '30%', 2])(
    'in an empty text anchored at %s is where it is before a letter',
    (anchorY) => {
      for (const options of [{ anchorY }, { anchorY, lineHeight: 3, textIndent: 2 }]) {
        expect(caretsOf(set('', options)).atIndex(0)).toEqual(near(caretsOf(set('a', options)).atIndex(0)))
      }
    },
  )

  test('on an empty line is as it is on a full one', () => {
    const caretIn = (text) => caretsOf(set(text, { lineHeight: 3 })).atIndex(2)
    for (const text of ['a\n\nb', 'a\n']) expect(caretIn(text)).toEqual(near(caretIn('a\nb')))
  })
})
