import { readFileSync } from 'node:fs'
import { generateAtlas } from '@letterfield/atlas'
import {
  cbdtFont,
  colorLine,
  colrFont,
  CONTOURS,
  discPng,
  ENTRY,
  FIRST_COLOR_GLYPH,
  PAINT,
  PALETTES,
  sbixFont,
  SHAPE,
  svgFont,
} from '@letterfield/testing/color-fonts'
import { int16, zeros } from '@letterfield/testing/font-tables'
import { readTestFont } from '@letterfield/testing/outline-fonts'
import { synced } from '@letterfield/testing/text'
import { afterEach, beforeEach, describe, expect, onTestFinished, test, vi } from 'vitest'
import { faceOf } from '../fonts/face.ts'
import { loadFont } from '../load-font.ts'
import { TextGeometry } from '../text-geometry/text-geometry.ts'
import { submitRequest } from './records/text-cells.ts'
import { TextMesh } from './text-mesh.ts'

const installed = (path) => readFileSync(new URL(`../../../../node_modules/${path}`, import.meta.url))
const sans = await loadFont(readTestFont('sans'))
const twemoji = await loadFont(installed('twemoji-colr-font/twemoji.woff2'))
const RED_SQUARE = PAINT.glyph(SHAPE.square, PAINT.solid(ENTRY.red))
let fileCount = 0
let warn

beforeEach(() => void (warn = vi.spyOn(console, 'warn').mockImplementation(() => {})))
afterEach(() => vi.restoreAllMocks())

/** Under a name of its own, since each file is warned of only once. */
const load = (bytes) => loadFont(new File([bytes], `sample-${fileCount++}.ttf`))
const warnings = () => warn.mock.calls.join('\n')

async function draw(font, text) {
  const mesh = new TextMesh({ font, text })
  onTestFinished(() => mesh.dispose())
  const missing = []
  mesh.addEventListener('missing', (event) => missing.push(...event.characters))
  await synced(mesh)
  const { cells } = mesh.textState.content.records
  return { mesh, cells, missing, kinds: cells.map((cell) => cell.images.field?.kind) }
}

const isFrom = (loaded) => (cell) => cell.font.file === faceOf(loaded).instance().file

describe('a palette', async () => {
  const face = faceOf(await load(colrFont([{ character: 'A', paint: RED_SQUARE }])))

  function colorIn(palette) {
    const font = face.instance(undefined, { palette })
    const run = { count: 0, reserve() {}, push: (glyph) => (run.glyph = glyph) }
    font.shape('A', 0, 1, { scale: 1 }, run)
    const { data, width, height } = font.paint(run.glyph, 20).next().value
    const middle = 4 * ((height >> 1) * width + (width >> 1))
    return [...data.subarray(middle, middle + 3)]
  }

  test.each([
    ['normal', 0],
    ['dark', 1],
    ['light', 2],
    [2, 2],
    [3, 0],
  ])('%s is the one at %d', (palette, index) => {
    expect(colorIn(palette)).toEqual(PALETTES[index][ENTRY.red])
    expect(face.instance(undefined, { palette })).toBe(face.instance(undefined, { palette: index }))
  })

  test('that is a mistake is the first, with a warning', () => {
    expect(colorIn('--brand')).toEqual(PALETTES[0][ENTRY.red])
    expect(warnings()).toMatch(/fontPalette is "--brand", but must be normal, light, dark or the index/)
  })
})

test('an emoji font takes whole sequences, and leaves the digits that it has no ink for', async () => {
  for (const fonts of [
    [sans, twemoji],
    [twemoji, sans],
  ]) {
    const { cells, missing } = await draw(fonts, '7 7️⃣ ❤️ 👩🏽‍🚀 🇯🇵 #')
    expect(cells.map(isFrom(twemoji))).toEqual([false, true, true, true, true, false])
    expect(missing).toEqual([])
  }
  expect(warnings()).toBe('')
})

const nested = (depth) => (depth === 0 ? RED_SQUARE : PAINT.translate(nested(depth - 1), 1, 0))
const manyStops = PAINT.linear(colorLine(0, ...Array(300).fill([0.5, 0])), 0, 0, 9, 0, 0, 9)
const strikeOf = (image) => ({ pixelsPerEm: 20, side: 18, x: 1, y: -3, images: [image, discPng(18, 0)] })
const flipped = (bytes, at) => bytes.with(at, bytes.at(at) ^ 1)
const SOUND = { character: 'B', paint: RED_SQUARE, contour: CONTOURS.square }
const withPaint = (paint, layers, more) => (glyph) => colrFont([{ ...glyph, paint }, SOUND], layers, more)
const withBitmap = (image, type) => (glyph) => sbixFont([glyph, { character: 'B' }], [strikeOf(image)], type)

describe.each([
  ['only in an SVG table', (glyph) => svgFont([glyph, SOUND]), /only in an "SVG " table/],
  ['too deep', withPaint(nested(60)), /deeper than the limit of 60/],
  [
    'of 255⁴ layers',
    withPaint(
      PAINT.layers(765, 255),
      [RED_SQUARE, ...[0, 255, 510].map((first) => PAINT.layers(first, 255))].flatMap((paint) =>
        Array(255).fill(paint),
      ),
    ),
    /more than the limit of 10000 elements/,
  ],
  [
    'with too many stops',
    withPaint(PAINT.glyph(SHAPE.square, PAINT.layers(1, 255)), [manyStops, ...Array(255).fill(PAINT.layers(0, 1))]),
    /more than the limit of 65536 stops/,
  ],
  ['that refers to itself', withPaint(PAINT.colorGlyph(FIRST_COLOR_GLYPH)), /paint graph is empty/],
  ['with no bounds', withPaint(PAINT.solid(ENTRY.red)), /paint graph is empty|no bounds/],
  ['in a damaged COLR table', withPaint(RED_SQUARE, [], { COLR: int16(0, 999, 0, 14, 0, 14, 9) }), /"CPAL" is damaged/],
  ['with a damaged CPAL table', withPaint(RED_SQUARE, [], { CPAL: int16(0, 9, 9) }), /"CPAL" is damaged/],
  ['that is a JPEG', withBitmap(zeros(9), 'jpg '), /no PNG, but of the "sbix" type "jpg "/],
  ['whose PNG is damaged', withBitmap(flipped(discPng(18, 0), 60)), /its PNG is damaged/],
  ['whose PNG is huge', withBitmap(discPng(18, 0).with(18, 8)), /2066 × 18, past the limit of 1024 px/],
])('a glyph %s', (_, fontWith, cause) => {
  test('is drawn from its outline, and reported', async () => {
    const font = await load(fontWith({ character: 'A', contour: CONTOURS.triangle }))
    const { cells, kinds } = await draw([font, sans], 'A')
    expect([kinds, cells.map(isFrom(font))]).toEqual([['field'], [true]])
    expect(warnings()).toMatch(cause)
    expect(warnings()).toMatch(/sample-\d+\.ttf.*drawn from its outline/)
  })

  test('with no outline falls to the next font, or else is a box and is missing', async () => {
    const font = await load(fontWith({ character: 'A' }))
    expect((await draw([font, sans], 'A')).cells.map(isFrom(sans))).toEqual([true])
    expect(warnings()).toMatch(cause)
    expect(await draw(font, 'A')).toMatchObject({ kinds: ['field'], missing: ['A'] })
  })
})

test('a bitmap that proves damaged only as it is painted is a box', async () => {
  // The header's checksum is not tested, so this PNG claims more rows than it has.
  const font = await load(cbdtFont([{ character: 'A' }, { character: 'B' }], strikeOf(discPng(18, 0).with(23, 30))))
  expect((await draw(font, 'AB')).kinds).toEqual(['field', 'colorPicture'])
  expect(warnings()).toMatch(/its PNG cannot be read/)
})

test('a character that an emoji font lacks is a box, though its placeholder is blank', async () => {
  const font = await load(colrFont([SOUND]))
  expect(await draw(font, 'B Z')).toMatchObject({ kinds: ['colorPicture', 'field'], missing: ['Z'] })
})

test('a font that has nothing but an SVG table fails to load, and says so', () =>
  expect(load(svgFont([{ character: 'A' }]))).rejects.toThrow(/only in an "SVG " table, which is not read/))

test("every one of Noto's flags is within the limits", async () => {
  const flags = await load(installed('@infolektuell/noto-color-emoji/files/0.woff2'))
  const letters = Array.from({ length: 26 }, (_, i) => String.fromCodePoint(0x1f1e6 + i))
  const mesh = new TextMesh({ font: flags, text: letters.flatMap((a) => letters.map((b) => a + b)).join('\n') })
  onTestFinished(() => mesh.dispose())
  mesh.sync()
  const cells = [...new Set(mesh.textState.content.records.cells)]
  expect(cells.length).toBeGreaterThan(250)
  expect(cells.filter(({ font, glyph }) => font.finestPicture(glyph) < 512).length).toBe(0)
  expect(warnings()).toBe('')
})

test('a large picture is painted over many slices, and the small one is shown meanwhile', async () => {
  const { mesh, cells } = await draw(twemoji, '🦊')
  const small = cells[0].images.field
  let now = 0
  // Each step seems to take a whole slice.
  vi.spyOn(performance, 'now').mockImplementation(() => (now += 100))
  const shown = []
  const { records } = mesh.textState.content
  submitRequest(records, { needsWideFields: false, resolution: Infinity }, 'later', () =>
    shown.push(cells[0].images.field),
  )
  await vi.waitFor(() => expect(records.request).toBeUndefined(), { timeout: 30_000 })
  expect(shown.length).toBeGreaterThan(10)
  expect(shown.at(-1).texelsPerUnit * cells[0].font.size).toBe(512)
  expect(new Set(shown.slice(0, -1).map(({ slot }) => slot))).toEqual(new Set([small.slot]))
})

describe('what holds one colour', () => {
  const bytes = colrFont([
    { character: 'A', paint: RED_SQUARE },
    { character: 'B', paint: RED_SQUARE, contour: CONTOURS.triangle },
  ])

  test('TextGeometry draws an outline, or else the silhouette, and says so', async () => {
    const { font } = await load(bytes)
    const widthOf = (text) => {
      const geometry = new TextGeometry(text, { font })
      geometry.computeBoundingBox()
      return geometry.boundingBox.max.x - geometry.boundingBox.min.x
    }
    // At 48 px an em, the square is 38.4 wide and the triangle 33.6. A field has a margin of 3 to 4 on each side.
    expect(Math.abs(widthOf('A') - 38.4 - 7)).toBeLessThanOrEqual(1)
    expect(Math.abs(widthOf('B') - 33.6 - 7)).toBeLessThanOrEqual(1)
    expect(warnings()).toMatch(/\.ttf is a colour font, and a geometry has one colour.*Use <Text>/)
  })

  test('an atlas has the outlines, lists the other glyphs as missing, and says so', async () => {
    const { font, missing } = await generateAtlas(bytes, { charset: 'AB ', name: 'two.ttf' })
    expect([font.chars.map(({ id }) => String.fromCodePoint(id)).sort(), missing]).toEqual([[' ', 'B'], ['A']])
    expect(warnings()).toMatch(/two\.ttf is a colour font.*one colour.*<Text>/)
  })

  test('an atlas of nothing but pictures is refused', async () => {
    const bitmaps = cbdtFont([{ character: 'A' }, { character: 'B' }], strikeOf(discPng(18, 0)))
    for (const file of [bytes, bitmaps]) {
      await expect(generateAtlas(file, { charset: 'A' })).rejects.toThrow(/are pictures.*colour font with <Text>/)
    }
  })
})
