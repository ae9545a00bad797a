import { GlyphRun } from '@letterfield/core'
import { readTestFont } from '@letterfield/testing/outline-fonts'
import fc from 'fast-check'
import { expect, test, vi } from 'vitest'
import { openOutlineFont } from '../outline/index.ts'
import { PairShaper } from './pair-shaper.ts'

const FIELDS = ['glyph', 'cluster', 'origin', 'advance', 'offsetX', 'offsetY', 'unsafeToBreak']
const ASCII = Array.from({ length: 95 }, (_, i) => String.fromCharCode(32 + i))
/** What fonts have ligatures and contextual rules for. */
const PIECES = 'f ff ffi fl fj tt Th st Qu -> <= ==> <-> 1x2 3:4 A:B (A) 1/2 ... -- != www'.split(' ')

const pieces = fc.oneof(fc.constantFrom(...ASCII), fc.constantFrom(...PIECES, ' ', 'AV', 'To'))
const texts = fc.oneof(fc.string({ unit: pieces, maxLength: 14 }), fc.stringMatching(/^[ -@]{1,9}$/))

/** Any `features`, even none, send the whole text to HarfBuzz. */
function shape(font, text, features) {
  const run = new GlyphRun()
  run.reserve(1)
  run.push(0, 0, 5)
  font.shape(`f${text}i`, 1, text.length + 1, { scale: 0.37, letterSpacing: 0, rtl: false, features }, run)
  return JSON.stringify([run.pen, ...FIELDS.map((field) => [...run[field].subarray(0, run.count)])])
}

test.each(['sans', 'serif', 'thin', 'script', 'cjk', 'cff', 'variable'])('%s shapes as HarfBuzz does', async (name) => {
  const font = (await openOutlineFont(readTestFont(name))).withAxes({ wght: 750 })
  // A burst turns the table on.
  shape(font, 'a'.repeat(2000))
  const byPairs = vi.spyOn(PairShaper.prototype, 'shape')
  const allPairs = ASCII.map((first) =>
    ASCII.map((second) => first + second)
      .join('')
      .replaceAll(/[`^]/g, ''),
  )
  for (const text of allPairs) expect(shape(font, text)).toBe(shape(font, text, {}))
  fc.assert(
    fc.property(texts, (text) => shape(font, text) === shape(font, text, {})),
    { seed: 1, numRuns: 1500 },
  )
  expect(byPairs.mock.results.filter(({ value }) => value).length).toBeGreaterThan(200)
  byPairs.mockRestore()
})
