import { createRequire } from 'node:module'
import { serializeBMFont } from '@letterfield/core/bmfont'
import { buffersOf, expectClose, REAL_FONT, TEXT_CASES } from '@letterfield/testing/geometry-cases'
import { gridFont } from '@letterfield/testing/grid-font'
import fc from 'fast-check'
import createText, { createBasicShader, createMultipageShader, loadFont } from 'letterfield/compat/three-bmfont-text'
import * as THREE from 'three'
import { expect, test } from 'vitest'

/** three's geometry as the function that it was when three-bmfont-text extended it. */
function OldGeometry() {
  Object.assign(this, new THREE.BufferGeometry())
}
OldGeometry.prototype = Object.create(THREE.BufferGeometry.prototype)
OldGeometry.prototype.removeAttribute = THREE.BufferGeometry.prototype.deleteAttribute
globalThis.THREE = { ...THREE, BufferGeometry: OldGeometry }
const createPeer = createRequire(import.meta.url)('three-bmfont-text')

const METRICS = ['width', 'height', 'baseline', 'lineHeight', 'descender', 'ascender', 'xHeight', 'capHeight']
const describeText = (geometry) => ({
  ...buffersOf(geometry),
  metrics: METRICS.map((name) => geometry.layout[name]),
  glyphs: geometry.layout.glyphs.map(({ position, data, index, line }) => [...position, data.id, index, line]),
  visible: geometry.visibleGlyphs.map(({ index }) => index),
})

test('buffers and layout equal those of the real package, through a series of updates', () => {
  fc.assert(
    fc.property(fc.array(TEXT_CASES, { minLength: 1, maxLength: 3 }), ([first, ...updates]) => {
      const [ours, theirs] = [createText, createPeer].map((create) => create({ font: REAL_FONT, ...first }))
      expectClose(describeText(ours), describeText(theirs))
      for (const update of [...updates, 'Only text']) {
        for (const geometry of [ours, theirs]) geometry.update(update)
        expectClose(describeText(ours), describeText(theirs))
      }
    }),
    { seed: 1, numRuns: 100 },
  )
})

test('a font is needed as soon as there are options', () => {
  expect(() => createText('a')).toThrow(TypeError)
  const empty = createText()
  expect([empty.visibleGlyphs, empty.clone().layout.height]).toEqual([[], 0])
  empty.update({ font: gridFont(), text: 'ab' })
  expect(empty.layout.width).toBe(18)
})

test('bounds and raycasts follow an update, and a clone keeps the text and the first options', () => {
  const mesh = new THREE.Mesh(createText({ font: gridFont(), text: 'a', letterSpacing: 10 }))
  const ray = new THREE.Raycaster(new THREE.Vector3(44, -5, -1), new THREE.Vector3(0, 0, 1))
  expect(ray.intersectObject(mesh)).toHaveLength(0)
  mesh.geometry.update('abc')
  expect(ray.intersectObject(mesh)).toHaveLength(1)
  const clone = mesh.geometry.clone()
  expect(describeText(clone)).toEqual(describeText(mesh.geometry))
  clone.update('ab')
  expect([clone.layout.width, mesh.geometry.layout.width]).toEqual([28, 48])
  expect(clone.layout.update({ font: gridFont(), text: 'ab' }).width).toBe(18)
})

test('the factories name their uniforms, pass other keys through and leave the options alone', () => {
  const map = new THREE.Texture()
  const parameters = createBasicShader(Object.freeze({ map, color: 'red', opacity: 0.5, side: THREE.BackSide }))
  expect(parameters.uniforms).toEqual({
    map: { value: map },
    color: { value: new THREE.Color('red') },
    opacity: { value: 0.5 },
  })
  expect([parameters.side, parameters.transparent]).toEqual([THREE.BackSide, undefined])
  expect(Object.keys(createMultipageShader({ textures: [map, map] }).uniforms)).toEqual([
    'color',
    'opacity',
    'texture0',
    'texture1',
  ])
})

test('loadFont calls back with a font of any format, or with the error', async () => {
  const load = (source) => new Promise((resolve) => loadFont(source, (...results) => resolve(results)))
  for (const format of ['text', 'xml', 'json', 'binary']) {
    const uri = `data:;base64,${Buffer.from(serializeBMFont(gridFont(), format)).toString('base64')}`
    for (const source of [uri, { uri }, { url: uri, binary: true }]) {
      expect(await load(source)).toMatchObject([null, { chars: gridFont().chars, pages: ['grid.png'] }])
    }
  }
  expect(await load('data:,{}')).toMatchObject([{ name: 'BMFontError' }, undefined])
  expect(await load({})).toMatchObject([{ name: 'TypeError' }, undefined])
})

test('loadFont names a damaged data: URL by its start', async () => {
  const url = `data:text/plain;base64,${'!'.repeat(5000)}`
  const error = await new Promise((resolve) => loadFont(url, resolve))
  expect(error.name).toBe('FontLoadError')
  expect(error.message).toMatch(/^Could not load data:text.{0,40}: its data is damaged/)
})
