import { expectPicture, ROUGH_TILE_BOUND } from '@letterfield/testing/expect-picture'
import { browserFont, FONTS } from '@letterfield/testing/fonts'
import { errorOverInk, inkOf, paintFinely } from '@letterfield/testing/picture'
import { Stage } from '@letterfield/testing/stage'
import { textAt } from '@letterfield/testing/text'
import { beforeAll, describe, expect, test } from 'vitest'
import { loadFont } from '../load-font.ts'
import { measureText } from '../layout/measure-text.ts'

let stage
beforeAll(async () => {
  stage = await Stage.open('WebGLRenderer', 800, 150)
  await Promise.all([loadFont(FONTS.garamond), loadFont(FONTS.arabic)])
})

/** A text as it is drawn, and as Chromium draws it. */
async function drawBoth(text, url, { size = 64, weight = 400, direction = 'ltr', x = 20, y = 100, ...rest } = {}) {
  const family = await browserFont(url)
  const mesh = await textAt(x, y, { text, font: url, fontSize: size, fontWeight: weight, direction, ...rest })
  const { width, height } = stage.renderer.domElement
  const expected = paintFinely(width, height, (context) => {
    // Set large and scaled down, so that Chromium rounds no advance.
    context.scale(1 / 8, 1 / 8)
    Object.assign(context, { font: `${weight} ${size * 8}px ${family}`, direction, textAlign: 'left' })
    Object.assign(context, { fontKerning: 'normal', textRendering: 'geometricPrecision' })
    context.letterSpacing = `${(rest.letterSpacing ?? 0) * size * 8}px`
    context.fillText(text, x * 8, y * 8)
  })
  const actual = stage.show(mesh)
  mesh.dispose()
  return { actual, expected }
}

describe("beside Chromium's own text, at 64 px", () => {
  test.each([
    ['Latin with ligatures', 'Office waffles, AVATAR', FONTS.garamond, {}],
    ['a joined script face', 'Handwritten letters', FONTS.greatVibes, {}],
    ['Arabic with marks and digits', 'السَّلَامُ عَلَيْكُمْ 123 (لا)', FONTS.arabic, { direction: 'rtl' }],
    ['Hebrew', 'שָׁלוֹם עוֹלָם 42', FONTS.hebrew, { direction: 'rtl' }],
    ['Devanagari', 'क्षत्रिय हिन्दी कर्म द्वि', FONTS.devanagari, {}],
    ['Thai', 'น้ำที่ปู่ให้ สวัสดี', FONTS.thai, {}],
    ['Japanese', '憂鬱な薔薇、こんにちは', FONTS.japanese, {}],
    ['a variable WOFF2 at a heavy weight', 'Heavy 4Q@&g', FONTS.interVariable, { weight: 850 }],
    ['spaced Hebrew', 'שָׁלוֹם עוֹלָם', FONTS.hebrew, { direction: 'rtl', letterSpacing: 0.25 }],
    ['letter spacing', 'Office', FONTS.garamond, { letterSpacing: 0.25 }],
  ])('%s', async (_, text, url, options) => {
    const { actual, expected } = await drawBoth(text, url, options)
    expectPicture(actual, expected, { summed: 0.02, channels: 'alpha' })
  })
})

test('10 px text keeps its weight wherever it falls on the pixel grid', async () => {
  for (const shift of [0, 0.25, 0.5, 0.75]) {
    const options = { size: 10, x: 20 + shift, y: 50 + shift }
    const { actual, expected } = await drawBoth('Illinois minimum, the quick brown fox', FONTS.raleway, options)
    expect(Math.abs(inkOf(actual) / inkOf(expected) - 1)).toBeLessThan(0.04)
  }
})

test('tilted small text keeps the ink that its foreshortening leaves', async () => {
  const mesh = await textAt(20, 50, {
    text: 'Illinois minimum, the quick brown fox',
    font: FONTS.raleway,
    fontSize: 14,
  })
  const upright = inkOf(stage.show(mesh))
  mesh.rotation.x = Math.PI / 3
  for (const y of [-50, -50.3, -50.6]) {
    mesh.position.y = y
    expect(Math.abs(inkOf(stage.draw()) / (upright * Math.cos(Math.PI / 3)) - 1)).toBeLessThan(0.04)
  }
})

describe('shaping at a line break', () => {
  const width = (text, options) =>
    measureText(text, { font: FONTS.garamond, ...options }).lines.map((line) => line.width)

  test('a ligature that is split becomes the letters on each side', () => {
    const [head] = width('of-')
    const lines = width('of\u00adfi', { maxWidth: head + 0.001 })
    expect(lines).toEqual([expect.closeTo(head, 6), expect.closeTo(width('fi')[0], 6)])
  })

  test('kerning does not reach across a break', () => {
    const [wide] = width('AV')
    const lines = width('AVAV', { maxWidth: wide + 0.001, overflowWrap: 'break-word' })
    expect(lines).toEqual([expect.closeTo(wide, 6), expect.closeTo(wide, 6)])
  })
})

test('lang picks the local forms', () => {
  // Turkish keeps the dot of the i, so it has no ligature here.
  const shape = (lang) => measureText('fi', { font: FONTS.garamond, lang }).visibleBounds
  expect(shape('tr')).not.toEqual(shape('en'))
})

test('letter spacing leaves Arabic joined', () => {
  const plain = measureText('سلام', { font: FONTS.arabic }).width
  expect(measureText('سلام', { font: FONTS.arabic, letterSpacing: 0.5 }).width).toBeCloseTo(plain, 6)
})

test('a change of colour alone breaks no ligature and no join', () => {
  for (const [text, font] of [
    ['office', FONTS.garamond],
    ['سلام', FONTS.arabic],
  ]) {
    const coloured = measureText(text, { font, spans: [{ start: 2, end: 3, color: 'red', underline: true }] })
    expect(coloured.caretPositions).toEqual(measureText(text, { font }).caretPositions)
  }
})

describe('fallback', () => {
  test('what no font covers is drawn as the system draws it, and is reported', async () => {
    const missing = []
    const mesh = await textAt(20, 100, { font: FONTS.hebrew, fontSize: 64, color: 'black' })
    mesh.addEventListener('missing', ({ characters }) => missing.push(...characters))
    mesh.text = 'ЖΩ😀'
    const actual = stage.show(mesh)
    const expected = paintFinely(800, 150, (context) => {
      context.scale(64 / 96, 64 / 96)
      context.font = '96px sans-serif'
      context.fillText('ЖΩ😀', 30, 150)
    })
    expectPicture(actual, expected, { summed: 0.12, tile: ROUGH_TILE_BOUND })
    expect(missing).toEqual(['Ж', 'Ω', '😀'])

    mesh.systemFonts = false
    expect(errorOverInk(stage.draw(), expected)).toBeGreaterThan(0.5)
    expect(mesh.textRenderInfo.missing).toEqual(['Ж', 'Ω', '😀'])
  })

  test.each([
    ['a flag, a keycap and a heart with its selector', '🇯🇵1\ufe0f\u20e3❤\ufe0f', 3],
    ['a joined word', 'مرحبا', 1],
  ])('the system draws %s whole', async (_, text, glyphs) => {
    const mesh = await textAt(20, 110, { text, font: FONTS.raleway, fontSize: 96, color: 'black' })
    const expected = paintFinely(800, 150, (context) => {
      Object.assign(context, { font: '96px sans-serif' }).fillText(text, 20, 110)
    })
    expect(mesh.letters).toHaveLength(glyphs)
    expectPicture(stage.show(mesh), expected, { summed: 0.12, tile: ROUGH_TILE_BOUND })
  })

  test('a conjunct goes to the system in one piece', async () => {
    const mesh = await textAt(20, 110, { text: 'ಕನ್ನಡ', font: FONTS.raleway })
    expect(mesh.letters.map(({ charIndex }) => charIndex)).toEqual([0, 1, 4])
  })

  test('fonts in a list share a baseline', async () => {
    const families = await Promise.all([FONTS.raleway, FONTS.thai].map(browserFont))
    const mesh = await textAt(20, 100, { text: 'Hiสวัสดี', font: [FONTS.raleway, FONTS.thai], fontSize: 64 })
    const expected = paintFinely(800, 150, (context) => {
      context.scale(1 / 8, 1 / 8)
      context.font = `512px ${families.join()}`
      context.fillText(mesh.text, 160, 800)
    })
    expectPicture(stage.show(mesh), expected, { channels: 'alpha' })
  })
})
