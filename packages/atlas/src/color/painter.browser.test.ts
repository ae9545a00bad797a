// The painter alone, texel for pixel against Chromium's text of the same size.
import { GlyphRun } from '@letterfield/core'
import { cbdtFont, CONTOURS, discPng, FIRST_COLOR_GLYPH, sbixFont } from '@letterfield/testing/color-fonts'
import { COLR_SAMPLES, colrSampleFont } from '@letterfield/testing/color-samples'
import { expectPicture } from '@letterfield/testing/expect-picture'
import { paint } from '@letterfield/testing/picture'
import { describe, test } from 'vitest'
import { openOutlineFont } from '../outline/index.ts'

const [SIZE, SIDE, LEFT, BASELINE] = [200, 320, 40, 220]
const CLOSE = { summed: 0.015, tile: 0.15 }
let familyCount = 0

async function open(bytes, weight = '400') {
  const family = `Painted${familyCount++}`
  document.fonts.add(await new FontFace(family, bytes, { weight }).load())
  return { family, font: await openOutlineFont(bytes) }
}

function inChromium(family, character, { style = '', color = 'black', size = SIZE } = {}) {
  return paint(SIDE, SIDE, (context) => {
    Object.assign(context, { font: `${style} ${size}px ${family}`, fillStyle: color })
    context.textRendering = 'geometricPrecision'
    context.fillText(character, LEFT, BASELINE)
  })
}

function painted(font, character, { color = 'black', size = SIZE } = {}) {
  const run = new GlyphRun()
  font.shape(character, 0, character.length, { scale: 1, letterSpacing: 0, rtl: false }, run)
  const steps = font.paint(run.glyph[0], size)
  let step = steps.next()
  while (!step.done) step = steps.next()
  const { kind, data, width, height, left, top, texelsPerUnit } = step.value
  const image = new ImageData(width, kind === 'foregroundPicture' ? height / 2 : height)
  const texels = color === 'white' ? data.subarray(-image.data.length) : data
  for (let i = 0; i < image.data.length; i++)
    image.data[i] = i % 4 === 3 ? texels[i] : (255 * texels[i]) / texels[i | 3]
  const corner = [LEFT + left * texelsPerUnit, BASELINE + top * texelsPerUnit].map(Math.round)
  return paint(SIDE, SIDE, (context) => context.putImageData(image, ...corner))
}

describe('COLR', async () => {
  const { family, font } = await open(colrSampleFont(), '400 900')

  test.each(Object.entries(COLR_SAMPLES))('%s', (name, character) => {
    for (const color of /foreground|version 0/.test(name) ? ['black', 'white'] : ['black']) {
      expectPicture(painted(font, character, { color }), inChromium(family, character, { color }), CLOSE)
    }
  })

  test.each([650, 900])('varies with the weight %d', (wght) => {
    const { variations } = COLR_SAMPLES
    expectPicture(painted(font.withAxes({ wght }), variations), inChromium(family, variations, { style: wght }), CLOSE)
  })
})

test.each(['layers', 'version 0'])('%s leans in a synthetic italic, and ignores a synthetic bold', async (name) => {
  const { family, font } = await open(colrSampleFont())
  const actual = painted(font.withVariant({ syntheticBold: true, syntheticItalic: true }), COLR_SAMPLES[name])
  expectPicture(actual, inChromium(family, COLR_SAMPLES[name], { style: 'italic bold' }), CLOSE)
})

const LETTERS = [{ character: 'A' }, { character: 'B' }]
const strikeOf = (pixelsPerEm, ...images) => ({ pixelsPerEm, side: 0.8 * pixelsPerEm, x: 7, y: -11, images })

test.each([1, 2, 3, 4, 5])('CBDT with an index of format %d', async (format) => {
  const { family, font } = await open(cbdtFont(LETTERS, strikeOf(100, discPng(80, 0), discPng(80, 255)), format))
  for (const letter of 'AB') {
    expectPicture(painted(font, letter, { size: 100 }), inChromium(family, letter, { size: 100 }), CLOSE)
  }
})

describe('sbix', async () => {
  const glyphs = [{ character: 'A' }, { character: 'B', contour: CONTOURS.triangle }, { character: 'C' }]
  const [small, large] = [discPng(40, 0), discPng(160, 255)]
  const strikes = [strikeOf(200, large, large, FIRST_COLOR_GLYPH), strikeOf(50, small, small, FIRST_COLOR_GLYPH)]
  const { family, font } = await open(sbixFont(glyphs, strikes))

  test.each([50, 100, 200])('takes the strike for %d px, and counts from the corner of an outline', (size) => {
    for (const letter of 'AB') {
      expectPicture(painted(font, letter, { size }), inChromium(family, letter, { size }), { summed: 0.03, tile: 0.15 })
    }
  })

  // Chromium leaves such a glyph blank.
  test("shows another glyph's bitmap for a duplicate", () => {
    expectPicture(painted(font, 'C'), inChromium(family, 'A'), CLOSE)
  })

  test('leans in a synthetic italic', () => {
    const actual = painted(font.withVariant({ syntheticItalic: true }), 'A')
    expectPicture(actual, inChromium(family, 'A', { style: 'italic' }), CLOSE)
  })
})
