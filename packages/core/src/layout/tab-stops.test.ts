import { gridFont } from '@letterfield/testing/grid-font'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { BitmapFont } from '../font/bitmap-font.ts'
import { unicodeRules } from '../unicode/index.ts'
import { Block, blockStyle } from './block.ts'

const font = BitmapFont.of(gridFont(' abcd…אבג'))

/** Every glyph is one unit wide, and the stops are four apart. */
function set(text, options = {}) {
  options = { whiteSpace: 'pre-wrap', tabSize: 4, textAlign: 'start', anchorX: 'left', ...options }
  return new Block().set(text, options, [blockStyle(options, [font])], unicodeRules)
}

/** Each line as a monospaced row from the block's left edge, with a full stop for each unit that has no ink. */
function rows(block) {
  const placed = block.place()
  return block.lines.map((line) => {
    const row = []
    for (const run of line.runs) {
      for (let i = run.from; i < run.to; i++) {
        const character = String.fromCodePoint(font.chars[block.glyphs.glyph[i]].id)
        if (character !== ' ') row[placed.leftOf(i)] = character
      }
    }
    return Array.from(row, (character) => character ?? '.').join('')
  })
}

test.each([
  ['on a wrapped line', 'aaaaa bb\tc', { maxWidth: 7 }, ['aaaaa', 'bb..c']],
  ['after an indent', 'a\tb', { textIndent: 1, whiteSpace: 'pre' }, ['.a..b']],
  ['after an indent, and then without it', 'a\tb c\td', { textIndent: 2, maxWidth: 5 }, ['..a.b', 'c...d']],
  ['and leaves room for the next word', 'aaaa bbb\tc', { maxWidth: 5 }, ['aaaa', 'bbb.c']],
  ['and leaves no room for the next word', 'aaaaa b\tccc', { maxWidth: 6 }, ['aaaaa', 'b', 'ccc']],
  ['before an ellipsis', 'aaaaaa b\tcccc', { maxWidth: 7, maxLines: 2 }, ['aaaaaa', 'b...cc…']],
  ['in a line cut short', 'a\tbbbb', { whiteSpace: 'pre', textIndent: 1, maxWidth: 7, maxLines: 1 }, ['.a..bb…']],
  ['counted from the right', 'אאאאא בב\tג', { maxWidth: 7 }, ['..אאאאא', '..ג..בב']],
  ['counted from the right, after an indent', 'ab\tc\td', { direction: 'rtl', textIndent: 1 }, ['d...c.ab']],
  ['counted from the right, before an ellipsis', 'א\tבבבב', { textIndent: 1, maxWidth: 7, maxLines: 1 }, ['…בב..א']],
])('a tab goes to a stop %s', (_, text, options, expected) => expect(rows(set(text, options))).toEqual(expected))

// The positions are those of Chromium's layout of a monospaced font.
test.each([
  ['aaa\tb', { textIndent: 0.4 }, 4],
  ['aaa\tb', { textIndent: 0.5 }, 4],
  ['aaa\tb', { textIndent: 0.6 }, 8],
  ['a\tb', { textIndent: -2 }, 0],
  ['\tb', { textIndent: -5 }, -4],
  ['a\tb', { letterSpacing: 0.5 }, 6],
])('the last letter of %j with %j is at %d', (text, options, expected) => {
  const block = set(text, options)
  const [line] = block.lines
  const run = line.runs.at(-1)
  expect(block.place().leftOf(run.from)).toBeCloseTo(expected, 9)
})

test('tabs that hang past a wrap go to stops too', () => {
  const { lines } = set('aaaaa bb\t\t\tc', { maxWidth: 6 })
  expect(lines[1].width).toBe(2)
  expect(lines[1].runs.filter((run) => run.hanging).map((run) => run.x + run.width)).toEqual([4, 8, 12])
})

test('lines are those of a typewriter', () => {
  const word = fc.stringMatching(/^[ab]{1,5}[ \t]{1,2}$/)
  const words = fc.array(word, { minLength: 1, maxLength: 12 })
  const property = fc.property(words, fc.integer({ min: 8, max: 20 }), fc.nat(3), (words, maxWidth, textIndent) => {
    const expected = ['.'.repeat(textIndent)]
    for (const word of words) {
      if (expected.at(-1).length + word.trimEnd().length > maxWidth) expected.push('')
      let row = expected.pop()
      for (const key of word) row += key === '\t' ? '.'.repeat(4 - (row.length % 4)) : key.replace(' ', '.')
      expected.push(row)
    }
    expect(rows(set(words.join(''), { maxWidth, textIndent }))).toEqual(expected.map((row) => row.replace(/\.+$/, '')))
  })
  fc.assert(property, { seed: 1, numRuns: 500 })
})
