import { PlacedGlyphs } from '@letterfield/core'
import { gridFont } from '@letterfield/testing/grid-font'
import { encode } from 'fast-png'
import * as THREE from 'three'
import { afterEach, beforeAll, describe, expect, test, vi } from 'vitest'
import { loadedFace } from '../fonts/font-store.ts'
import { getCaretAtIndex } from '../layout/text-measurement.ts'
import { loadFont } from '../load-font.ts'
import { BatchedTextMesh } from './batched-text-mesh.ts'
import { sharedResources } from './gpu/text-resources.ts'
import { TextMesh } from './text-mesh.ts'

let grid

beforeAll(async () => {
  const page = encode({ width: 100, height: 100, data: new Uint8Array(40_000).fill(255) })
  grid = await loadFont(gridFont(), { pages: page, negate: false })
})
afterEach(() => vi.restoreAllMocks())

/** Each letter is one unit wide, and each line 1.2 high. */
const create = (properties) => new TextMesh({ font: grid, text: 'abcd', anchorX: 'left', ...properties })
const line = () => new THREE.LineCurve(new THREE.Vector2(-10, 0), new THREE.Vector2(10, 0))

/** Counts how often a text of one word is shaped, which is once for each layout of it. */
function countLayouts(word) {
  const shape = vi.spyOn(loadedFace(grid).instance(), 'shape')
  return () => shape.mock.calls.filter(([text]) => text === word).length
}

function measureAll(text) {
  const info = text.textRenderInfo
  text.updateMatrixWorld()
  const hits = new THREE.Raycaster(new THREE.Vector3(1.4, 0, 5), new THREE.Vector3(0, 0, -1)).intersectObject(text)
  return [info.lines[0].width, getCaretAtIndex(info, 2).x, info.glyphBounds.length, text.letters.length, hits.length]
}

test.each([{}, { fillOpacity: 0.5, spans: [{ start: 0, end: 2, underline: true }] }, { path: line() }])(
  'drawing, lines, carets, letters and rays share one layout of %j',
  (properties) => {
    const layouts = countLayouts('abcd')
    expect(measureAll(create(properties))).toEqual([4, 2, 16, 4, 1])
    expect(layouts()).toBe(1)
  },
)

test('a text that has been measured keeps each later layout, whatever is laid out in between', () => {
  const text = create()
  measureAll(text)
  const layouts = countLayouts('abc')
  text.text = 'abc'
  text.sync()
  create({ text: 'other' }).sync()
  expect(measureAll(text)).toEqual([3, 2, 12, 3, 1])
  expect(layouts()).toBe(1)
})

test.each([{}, { fillOpacity: 0.5, outlineBlur: 0.01 }, { path: line() }])(
  'a label that nobody measures keeps no arrays of glyphs, with %j',
  (properties) => {
    vi.spyOn(console, 'warn').mockImplementation(() => {})
    create().sync()
    const reserve = vi.spyOn(PlacedGlyphs.prototype, 'reserve')
    const setsOfArrays = () => new Set(reserve.mock.contexts).size
    const labels = [1, 2, 3].map(() => create(properties))
    const batch = new BatchedTextMesh().add(...labels)
    batch.updateMatrixWorld()
    labels[0].color = 'red'
    labels[1].position.x = 1
    for (const opacity of [0.5, 1, 0.5]) {
      batch.material.opacity = opacity
      batch.updateMatrixWorld()
    }
    expect(labels.map(({ textRenderInfo }) => textRenderInfo.width)).toEqual([4, 4, 4])
    expect(setsOfArrays()).toBe(1)
    expect(labels[0].textRenderInfo.lines).toHaveLength(1)
    expect(setsOfArrays()).toBe(2)
  },
)

test('a text that slides along its path is laid out at most once more, whatever is laid out in between', () => {
  const text = create({ path: line() })
  text.sync()
  const layouts = countLayouts('abcd')
  for (const pathOffset of [0.1, 0.2, 0.3]) {
    create({ text: 'other' }).sync()
    Object.assign(text, { pathOffset }).sync()
  }
  expect(layouts()).toBe(1)
})

test('a measurement stays true after its text is disposed of and used again', () => {
  const text = create({ text: 'ab cd' })
  const info = text.textRenderInfo
  text.dispose()
  Object.assign(text, { maxWidth: 2 }).sync()
  expect(info.lines.map(({ text }) => text)).toEqual(['ab cd'])
})

test('nothing is read back from the records', () => {
  const text = create({ path: line(), fillOpacity: 0.5 })
  const expected = measureAll(text)
  const { data } = sharedResources().heap.texels
  const before = data.slice()
  data.fill(NaN)
  const found = measureAll(text)
  data.set(before)
  expect(found).toEqual(expected)
})

describe.each(['syncstart', 'missing', 'synccomplete'])('a listener for %s', (type) => {
  test('finds its text updated', () => {
    const text = create({ text: 'ab?', systemFonts: false })
    const seen = []
    text.addEventListener(type, () => seen.push(text.geometry.boundingBox?.max.y, text.geometry.recordCount > 0))
    text.sync()
    expect(seen).toEqual([expect.closeTo(0.6), true])
  })

  test('finds the whole of its batch updated', () => {
    const [first, second] = [create({ text: 'ab?', systemFonts: false }), create()]
    const batch = new BatchedTextMesh().add(first, second)
    const seen = []
    first.addEventListener(type, () => seen.push(second.geometry.boundingBox?.max.x, batch.geometry.recordCount >= 6))
    batch.sync()
    expect(seen).toEqual([4, true])
  })

  test('that throws keeps no other member from being drawn or told', () => {
    const [first, second] = [create({ text: 'ab?', systemFonts: false }), create()]
    const batch = new BatchedTextMesh().add(first, second)
    const completed = vi.fn()
    first.addEventListener(type, () => {
      throw new Error('from the app')
    })
    second.addEventListener('synccomplete', completed)
    expect(() => batch.sync()).toThrow('from the app')
    expect(completed).toHaveBeenCalledOnce()
  })
})
