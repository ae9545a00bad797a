import { GlyphRun } from '@letterfield/core'
import { cbdtFont, discPng, FIRST_COLOR_GLYPH, sbixFont, svgFont, CONTOURS } from '@letterfield/testing/color-fonts'
import { COLR_SAMPLES, colrSampleFont } from '@letterfield/testing/color-samples'
import { tablesOf, withTables } from '@letterfield/testing/sfnt-edits'
import fc from 'fast-check'
import { expect, test, vi } from 'vitest'
import { FontFileError, openOutlineFont } from '../outline/index.ts'

/** For a longer run: `FUZZ_RUNS=5000 FUZZ_SEED=2`. */
const RUN = {
  numRuns: Number(process.env.FUZZ_RUNS ?? 40),
  seed: Number(process.env.FUZZ_SEED ?? 1),
  endOnFailure: true,
}
/** The most texels across a picture, with its padding and its rounding. */
const LARGEST = 768 + 4

const LETTERS = [{ character: 'A' }, { character: 'B', contour: CONTOURS.triangle }]
const STRIKE = { pixelsPerEm: 8, side: 4, x: 1, y: -1, images: [discPng(4, 0), discPng(4, 9)] }
const SAMPLES = Object.values(COLR_SAMPLES).join('')

const CASES = [
  ['COLR', 'COLR', colrSampleFont(), SAMPLES],
  ['CPAL', 'CPAL', colrSampleFont(), SAMPLES.slice(0, 8)],
  ...[1, 2, 3, 4, 5].map((format) => [`CBLC of format ${format}`, 'CBLC', cbdtFont(LETTERS, STRIKE, format), 'AB']),
  ['CBDT', 'CBDT', cbdtFont(LETTERS, STRIKE), 'AB'],
  ['sbix', 'sbix', sbixFont(LETTERS, [STRIKE, { ...STRIKE, images: [discPng(4, 0), FIRST_COLOR_GLYPH] }]), 'AB'],
  ['SVG', 'SVG ', svgFont(LETTERS), 'AB'],
]

const anyByte = fc.oneof(fc.constantFrom(0, 1, 0x7f, 0x80, 0xff), fc.noBias(fc.nat(255)))

/** A table with some bytes changed, and now and then cut short. */
function damageOf(table) {
  const place = fc.oneof(fc.nat(Math.min(table.length - 1, 60)), fc.noBias(fc.nat(table.length - 1)))
  const edits = fc.array(fc.tuple(place, anyByte), { minLength: 1, maxLength: 2 + (table.length >> 6), size: 'max' })
  return fc.tuple(edits, fc.oneof({ arbitrary: fc.constant(table.length), weight: 6 }, place)).map(([changes, end]) => {
    const copy = Buffer.from(table)
    for (const [at, value] of changes) copy[at] = value
    return copy.subarray(0, end)
  })
}

function drawAll(font, text) {
  const run = new GlyphRun()
  font.shape(text, 0, text.length, { scale: 1, letterSpacing: 0, rtl: false }, run)
  expect(font.boxes.every(Number.isFinite)).toBe(true)
  for (const [i, glyph] of run.glyph.subarray(0, run.count).entries()) {
    expect(font.costOf(glyph, 16)).toBeLessThan(Infinity)
    const steps = font.paint(glyph, 16)
    let step = steps.next()
    while (!step.done) step = steps.next()
    const { width = 0, height = 0, data = [], kind } = step.value ?? {}
    expect(data.length).toBe(4 * width * height)
    expect(Math.max(width, kind === 'foregroundPicture' ? height / 2 : height)).toBeLessThanOrEqual(LARGEST)
    if (i % 16 === 0) font.renderWideField(glyph)
  }
}

test.each(CASES)(
  'a damaged %s is refused by name, or its glyphs are made without an error and within bounds',
  { timeout: 60_000 + 500 * RUN.numRuns },
  async (_, tag, bytes, text) => {
    vi.spyOn(console, 'warn').mockImplementation(() => {})
    let opened = 0
    const property = fc.asyncProperty(damageOf(tablesOf(bytes)[tag]), async (table) => {
      const font = await openOutlineFont(withTables(bytes, { [tag]: table })).catch((error) => error)
      if (font instanceof Error) return void expect(font).toBeInstanceOf(FontFileError)
      opened++
      drawAll(font.withAxes({ wght: 700 }).withVariant({ palette: 'dark' }), text)
      font.dispose()
    })
    await fc.assert(property, RUN)
    expect(opened).toBeGreaterThan(RUN.numRuns / 2)
  },
)
