import { box, typeface } from '@letterfield/testing/typeface'
import { readFileSync } from 'node:fs'
import { Box2 } from 'three'
import { Font } from 'three/addons/loaders/FontLoader.js'
import { expect, test } from 'vitest'
import { measureText } from '../../layout/measure-text.ts'
import { loadFont } from '../../load-font.ts'
import { textToShapes } from '../../solid/text-to-shapes.ts'
import { FontLoadError } from '../font-load-error.ts'

const EXAMPLES = new URL('../../../../../tools/node_modules/three-oldest/examples/fonts/', import.meta.url)
const atPen = { anchorX: 'left', anchorY: 'top-baseline' }

/** The boxes of all contours, in a fixed order. */
function boxesOf(shapes) {
  return shapes
    .flatMap((shape) => [shape, ...shape.holes])
    .map((path) => new Box2().setFromPoints(path.getPoints(64)))
    .map(({ min, max }) => [min.x, min.y, max.x, max.y])
    .sort((a, b) => a[0] + 10 * a[1] - (b[0] + 10 * b[1]))
}

test.each(['helvetiker_regular', 'optimer_bold', 'gentilis_regular', 'droid/droid_serif_regular'])(
  "%s has the shapes and the line spacing that three's own Font gives it",
  async (name) => {
    const bytes = readFileSync(new URL(`${name}.typeface.json`, EXAMPLES))
    const text = 'Hog? 48\nb☃'
    const expected = boxesOf(new Font(JSON.parse(bytes)).generateShapes(text, 1))
    const font = await loadFont(bytes)
    const actual = boxesOf(textToShapes(text, { font, ...atPen, systemFonts: false }))
    expect(actual).toEqual(expected.map((edges) => edges.map((edge) => expect.closeTo(edge, 2))))
  },
)

const data = typeface({ a: [box(100, 0, 700, 500)], '𝒜': 'm 0 0 q 1000 0 500 1000 z' })
const json = JSON.stringify(data)
const sorted = JSON.stringify(Object.fromEntries(Object.entries(data).sort()), null, 2)

test.each([
  ['its data', data],
  ["three's Font", new Font(data)],
  ['its file', Buffer.from(json)],
  ['a file that an editor saved', Buffer.from(`\ufeff${sorted.replaceAll('\n', '\r\n')}\r\n`)],
  ['UTF-16', Buffer.from(`\ufeff${json}`, 'utf16le')],
  [
    'the script of old',
    Buffer.from(`/* A licence */\nif (_typeface_js && _typeface_js.loadFace) _typeface_js.loadFace(${json});\n`),
  ],
  [
    'another resolution',
    {
      ...data,
      resolution: 10,
      glyphs: { a: { ha: '10', o: 'm 1 0 l 7 0 l 7 5 l 1 5 ' }, '𝒜': { ha: 10, o: 'm 0 0 q 10 0 5 10' } },
    },
  ],
])('it loads from %s', async (_, source) => {
  const font = await loadFont(source)
  expect(font.font.info.face).toBe('Drawn')
  expect(measureText('a𝒜', { font }).width).toBeCloseTo(2)
  const boxes = boxesOf(textToShapes('a𝒜', { font, ...atPen }))
  expect(boxes).toEqual(
    [
      [0.1, 0, 0.7, 0.5],
      [1, 0, 2, 0.5],
    ].map((edges) => edges.map((edge) => expect.closeTo(edge, 2))),
  )
})

test.each([
  [Buffer.from(json.slice(0, -20)), /is not valid JSON/],
  [{ ...data, resolution: 0 }, /"resolution" is not a number above 0/],
  [{ ...data, glyphs: {} }, /"glyphs" has no character/],
  [typeface({ a: 'm 0 0 x 1' }), /the glyph "a" has the unknown command "x"/],
  [typeface({ a: 'm 0 0 l 5' }), /the glyph "a" needs 2 numbers/],
  [typeface({ a: 'm 0 0 l 1e9 0' }), /the glyph "a" needs 2 numbers/],
  [{ ...data, glyphs: { a: null } }, /the glyph "a" has no usable advance/],
])('a damaged one is refused with the cause: %#', async (source, message) => {
  const error = await loadFont(source).catch((error) => error)
  expect(error).toBeInstanceOf(FontLoadError)
  expect(error.message).toMatch(message)
})
