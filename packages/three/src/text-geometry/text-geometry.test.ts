import { setTimeout as sleep } from 'node:timers/promises'
import { setFlagsFromString } from 'node:v8'
import { runInNewContext } from 'node:vm'
import { TextAlign } from '@letterfield/core'
import { gridFont } from '@letterfield/testing/grid-font'
import { readTestFont } from '@letterfield/testing/outline-fonts'
import {
  BufferAttribute,
  DoubleSide,
  Frustum,
  Mesh,
  MeshBasicMaterial,
  OrthographicCamera,
  Raycaster,
  Vector3,
} from 'three'
import { mergeGeometries } from 'three/addons/utils/BufferGeometryUtils.js'
import { afterEach, describe, expect, test, vi } from 'vitest'
import { loadFont } from '../load-font.ts'
import { TextGeometry } from './text-geometry.ts'

const font = gridFont()

function values(geometry, name) {
  const { array, count, itemSize } = name === 'index' ? geometry.index : geometry.attributes[name]
  return Array.from(array.subarray(0, count * itemSize), (value) => Math.round(value * 1e4) / 1e4 + 0)
}
const perQuad = (geometry, name) => values(geometry, name).filter((_, i) => i % 4 === 0)

function box(geometry) {
  geometry.computeBoundingBox()
  const { min, max } = geometry.boundingBox
  return [min.x, min.y, max.x, max.y]
}

afterEach(() => vi.unstubAllGlobals())

describe('buffers', () => {
  test('hold a quad for each glyph with an area, y down from the top', () => {
    const geometry = new TextGeometry('a b', { font })
    expect(Object.keys(geometry.attributes)).toEqual(['position', 'uv'])
    expect(values(geometry, 'position')).toEqual([
      0, 1, 0, 0, 9, 0, 8, 9, 0, 8, 1, 0, 20, 1, 0, 20, 9, 0, 28, 9, 0, 28, 1, 0,
    ])
    expect(values(geometry, 'uv').slice(0, 8)).toEqual([0.1, 1, 0.1, 0.92, 0.18, 0.92, 0.18, 1])
    expect(values(geometry, 'index')).toEqual([0, 1, 2, 0, 2, 3, 4, 5, 6, 4, 6, 7])
    expect(geometry.visibleGlyphs.map(({ index }) => index)).toEqual([0, 2])
    expect(geometry.layout).toMatchObject({ width: 28, height: 9, linesTotal: 1, lettersTotal: 2, wordsTotal: 2 })
  })

  test('follow flipY, yUp and multipage', () => {
    const geometry = new TextGeometry('a', { font, flipY: false, yUp: true, multipage: true })
    expect(values(geometry, 'uv')).toEqual([0.1, 0, 0.1, 0.08, 0.18, 0.08, 0.18, 0])
    expect(box(geometry)).toEqual([0, -9, 8, -1])
    expect(values(geometry, 'page')).toEqual([0, 0, 0, 0])
    expect(geometry.update('a', { multipage: false }).hasAttribute('page')).toBe(false)
  })

  test('grow past 65,536 vertices and shrink again', () => {
    const geometry = new TextGeometry('a', { font })
    geometry.update('a'.repeat(20_000))
    expect(geometry.index.getX(20_000 * 6 - 1)).toBe(79_999)
    expect(box(geometry)).toEqual([0, 1, 199_998, 9])
    geometry.update('ab')
    expect([geometry.index.count, geometry.drawRange.count, ...box(geometry)]).toEqual([12, 12, 0, 1, 18, 9])
    expect(geometry.attributes.position.array.length).toBeLessThan(100)
  })

  test('are kept by a warm update, which makes no typed array', () => {
    const geometry = new TextGeometry('a', { font, width: 100, attributes: true, multipage: true })
    geometry.update('abc def '.repeat(100))
    const buffers = () => [geometry.index, ...Object.values(geometry.attributes)].map(({ array }) => array)
    const before = buffers()
    const made = vi.fn()
    geometry.addEventListener('dispose', made)
    for (const name of Object.getOwnPropertyNames(globalThis).filter((name) => /\d+Array$/.test(name))) {
      const construct = (Type, args) => (made(name), new Type(...args))
      vi.stubGlobal(name, new Proxy(globalThis[name], { construct }))
    }
    for (const words of [90, 60, 100]) geometry.update('fed cba '.repeat(words))
    vi.unstubAllGlobals()
    expect(made).not.toHaveBeenCalled()
    buffers().forEach((array, i) => expect(array).toBe(before[i]))
  })

  test("leave the user's own attributes alone", () => {
    const geometry = new TextGeometry('a', { font }).setAttribute('center', new BufferAttribute(new Float32Array(8), 2))
    expect(geometry.update('b').hasAttribute('center')).toBe(true)
  })
})

describe('updates', () => {
  test('keep what is not passed, and `undefined` restores a default', () => {
    const geometry = new TextGeometry('ab', { font, width: 100 })
    geometry.text = 'abcde'
    expect(box(geometry)).toEqual([0, 1, 48, 9])
    expect(box(geometry.update(undefined, { align: TextAlign.Right }))).toEqual([52, 1, 100, 9])
    expect(box(geometry.update(undefined, { width: undefined }))).toEqual([0, 1, 48, 9])
  })

  test('`option` reads as a copy and is replaced whole', () => {
    const geometry = new TextGeometry('ab', { font, letterSpacing: 5 })
    geometry.option.letterSpacing = 50
    expect(geometry.update().layout.width).toBe(23)
    geometry.option = { font }
    expect([geometry.option, geometry.layout.width]).toEqual([{ font }, 18])
  })

  test('need a font, and one that fails changes nothing', () => {
    expect(() => new TextGeometry('a')).toThrow(TypeError)
    const geometry = new TextGeometry('ab', { font })
    expect(() => geometry.update('c', { font: {} })).toThrow(TypeError)
    expect([geometry.text, geometry.option, geometry.index.count]).toEqual(['ab', { font }, 12])
  })

  test('move the bounds, culling and raycasting', () => {
    const mesh = new Mesh(new TextGeometry('a', { font }), new MeshBasicMaterial({ side: DoubleSide }))
    const view = new Frustum().setFromProjectionMatrix(new OrthographicCamera(80, 100, 10, 0, -1, 1).projectionMatrix)
    const ray = new Raycaster(new Vector3(94, 4, 1), new Vector3(0, 0, -1))
    const state = () => [view.intersectsObject(mesh), ray.intersectObject(mesh).length]
    mesh.geometry.computeBoundingBox()
    expect(state()).toEqual([false, 0])
    mesh.geometry.text = 'abcdefghij'
    expect(state()).toEqual([true, 1])
    mesh.geometry.text = 'abc'
    expect(state()).toEqual([false, 0])
    mesh.geometry.text = ''
    expect([...state(), mesh.geometry.boundingSphere.radius]).toEqual([false, 0, 0])
  })

  test('undo an earlier transform', () => {
    const geometry = new TextGeometry('a', { font }).rotateX(1).update()
    expect(values(geometry, 'position')).toEqual([0, 1, 0, 0, 9, 0, 8, 9, 0, 8, 1, 0])
  })
})

describe('clone and copy', () => {
  test.each([
    ['clone', (source) => source.clone()],
    ['copy', (source) => new TextGeometry('xyz xyz', { font: gridFont('xyz'), attributes: ['center'] }).copy(source)],
  ])('%s takes the text, options and buffers, and shares nothing', (_, duplicate) => {
    const options = { font, width: 25, attributes: ['wordIndex'] }
    const source = new TextGeometry('a', options).update('ab cd').translate(100, 0, 0)
    const copy = duplicate(source)
    expect([copy.text, copy.option, box(copy)]).toEqual(['ab cd', options, [100, 1, 118, 21]])
    expect(Object.keys(copy.attributes)).toEqual(['position', 'uv', 'wordIndex'])
    expect(copy.visibleGlyphs).toHaveLength(4)
    expect(mergeGeometries([copy, copy]).attributes.position.count).toBe(32)
    expect(box(copy.update('ab cd ef'))).toEqual([0, 1, 18, 33])
    expect([source.text, box(source)]).toEqual(['ab cd', [100, 1, 118, 21]])
  })
})

describe('optional attributes', () => {
  test('count letters, words and lines', () => {
    const geometry = new TextGeometry('ab  c de\nfghijkl m', { font, width: 55, attributes: true })
    // The lines are "ab  c", "de", "fghij" and "kl m".
    const digits = (name) => perQuad(geometry, name).join('')
    expect(digits('lineIndex')).toBe('0001122222333')
    expect(perQuad(geometry, 'letterIndex')).toEqual([...Array(13).keys()])
    expect(digits('lineLetterIndex')).toBe('0120101234012')
    expect(digits('wordIndex')).toBe('0012233333334')
    expect(digits('lineWordIndex')).toBe('0010000000001')
    expect(digits('lineLettersTotal')).toBe('3332255555333')
    expect(digits('lineWordsTotal')).toBe('2221111111222')
  })

  test('describe each quad', () => {
    const geometry = new TextGeometry('\nb', { font, width: 16, yUp: true, attributes: true })
    expect(values(geometry, 'center')).toEqual([4, -17, 4, -17, 4, -17, 4, -17])
    expect(values(geometry, 'layoutUv')).toEqual([0, 0.5714, 0, 0.9524, 0.5, 0.9524, 0.5, 0.5714])
    expect(values(geometry, 'glyphUv')).toEqual([0, 1, 0, 0, 1, 0, 1, 1])
    expect(values(geometry, 'glyphResolution')).toEqual(Array(8).fill(8))
  })

  test.each([true, false])('give the normal of the winding, with yUp %s', (yUp) => {
    const computed = new TextGeometry('ab', { font, yUp })
    computed.computeVertexNormals()
    expect(values(new TextGeometry('ab', { font, yUp, attributes: ['normal'] }), 'normal')).toEqual(
      values(computed, 'normal'),
    )
  })

  test('come and go by name, and a wrong name warns', () => {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
    const geometry = new TextGeometry('a', { font, attributes: ['center', 'centre'] })
    expect(warn.mock.calls[0][0]).toContain('"centre"')
    expect(Object.keys(geometry.update('a', { attributes: ['lineIndex'] }).attributes)).toEqual([
      'position',
      'uv',
      'lineIndex',
    ])
  })
})

test("an outline font's page grows under geometries and their clones, which keep their glyphs and places", async () => {
  const loaded = await loadFont(readTestFont('cjk'))
  const pixelsOf = ({ attributes: { uv } }) => {
    const { data, width } = loaded.texture.image
    const [left, right] = [uv.getX(0) * width, uv.getX(2) * width]
    const rows = Array.from({ length: (uv.getY(0) - uv.getY(2)) * width }, (_, y) => (1 - uv.getY(0)) * width + y)
    return rows.map((y) => data.slice((y * width + left) * 4, (y * width + right) * 4).join())
  }
  const first = new TextGeometry('R', { font: loaded }).translate(7, 0, 0)
  const geometries = [first, first.clone()]
  const [pixels, bounds, side] = [pixelsOf(first), box(first), loaded.texture.image.width]
  expect(pixels.length).toBeGreaterThan(30)

  const kana = String.fromCodePoint(...Array.from({ length: 86 }, (_, i) => [0x3041 + i, 0x30a1 + i]).flat())
  expect(new TextGeometry(kana, { font: loaded }).index.count).toBe(172 * 6)
  expect(loaded.texture.image.width).toBeGreaterThan(side)
  for (const geometry of geometries) expect([pixelsOf(geometry), box(geometry)]).toEqual([pixels, bounds])
})

test("an outline font's page keeps nothing for geometries that are gone", async () => {
  const loaded = await loadFont(readTestFont('sans'))
  setFlagsFromString('--expose-gc')
  const collect = runInNewContext('gc')
  new TextGeometry('a', { font: loaded })
  const Native = WeakRef
  const references = []
  vi.stubGlobal('WeakRef', function (target) {
    const reference = new Native(target)
    references.push(new Native(reference))
    return reference
  })
  for (let i = 0; i < 100; i++) new TextGeometry('a', { font: loaded })
  expect(references).toHaveLength(100)
  for (let i = 0; i < 4; i++) await sleep(10).then(() => collect())
  expect(references.filter((reference) => reference.deref()).length).toBeLessThan(10)
})
