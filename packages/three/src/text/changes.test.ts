import { Block } from '@letterfield/core'
import { gridFont } from '@letterfield/testing/grid-font'
import { readTestFont } from '@letterfield/testing/outline-fonts'
import { synced } from '@letterfield/testing/text'
import { encode } from 'fast-png'
import * as THREE from 'three'
import { beforeAll, describe, expect, test, vi } from 'vitest'
import { BatchedTextMesh } from './batched-text-mesh.ts'
import { INSTANCE, LINK, TEXT } from './gpu/record-layout.ts'
import { sharedResources } from './gpu/text-resources.ts'
import { loadFont } from '../load-font.ts'
import { TextObjectLoader } from './json/text-object-loader.ts'
import { TextMesh } from './text-mesh.ts'

let grid, variable

beforeAll(async () => {
  const page = encode({ width: 100, height: 100, data: new Uint8Array(40_000).fill(255) })
  grid = await loadFont(gridFont(), { pages: page, negate: false })
  variable = await loadFont(readTestFont('variable'))
})

/** Each letter is one unit wide, and each line 1.2 high. */
const create = (properties) => new TextMesh({ font: grid, text: 'abcd', ...properties })
const texel = (address) => [...sharedResources().heap.texels.data.subarray(address * 4, address * 4 + 4)]
const linksOf = (record) => texel(texel(record)[INSTANCE.runStyle])

/** The addresses of the glyph records that a text's mesh draws. */
function drawnRecords({ geometry }) {
  const first = geometry.getAttribute('position').getZ(0)
  return Array.from({ length: geometry.recordCount }, (_, i) => first + i)
}

test('data that is edited and assigned again is seen', () => {
  const span = { start: 0, end: 2, fontSize: 2 }
  const spans = [span]
  const text = create({ spans })
  expect(text.textRenderInfo.width).toBeCloseTo(6)
  span.fontSize = 3
  text.spans = spans
  expect(text.textRenderInfo.width).toBeCloseTo(8)
  span.end = 3
  text.spans = [span]
  expect(text.textRenderInfo.width).toBeCloseTo(10)
})

test('a box around a text follows a new orientation at once', () => {
  const text = create()
  text.sync()
  text.orientation = '+y-x'
  expect(new THREE.Box3().setFromObject(text).max.y).toBeCloseTo(2)
})

test('aiming a text before it has its font starts no layout', () => {
  const text = new TextMesh()
  const started = vi.fn()
  text.addEventListener('syncstart', started)
  text.lookAt(1, 2, 3)
  expect(started).not.toHaveBeenCalled()
})

test('an ellipsis keeps the colour of the span before it when the letters are read', () => {
  const spans = [
    { start: 0, end: 2, color: 'red' },
    { start: 2, end: 9, color: 'blue' },
  ]
  const text = create({ text: 'abcdef', maxLines: 1, maxWidth: 3, ellipsis: '-', spans })
  expect(text.letters).toHaveLength(3)
  text.sync()
  const paint = linksOf(drawnRecords(text)[2])[LINK.paint]
  expect(texel(paint)).toEqual([1, 0, 0, 1])
})

test('while a weight animates, no glyph is ever missing, however many are new', async () => {
  const letters = Array.from({ length: 140 }, (_, i) => String.fromCodePoint(0xc0 + i)).join('')
  const text = await synced(new TextMesh({ font: variable, text: letters }))
  const rectangles = () => drawnRecords(text).map((record) => texel(texel(record)[INSTANCE.cell]))
  for (const weight of [500, 600, 700]) {
    text.fontWeight = weight
    text.updateMatrixWorld()
    expect(rectangles().filter(([, , width]) => width === 0)).toEqual([])
  }
  const borrowed = rectangles().at(-1)
  await synced(text)
  expect(rectangles().at(-1)).not.toEqual(borrowed)
})

test('a custom depth material is the one that casts the shadow', () => {
  const customDepthMaterial = new THREE.MeshDepthMaterial()
  expect(Object.assign(create(), { customDepthMaterial }).customDepthMaterial.baseMaterial).toBe(customDepthMaterial)
})

describe.each([false, true])('batched: %s', (batched) => {
  const rootOf = (text) => (batched ? new BatchedTextMesh().add(text) : text)

  test.each(['syncstart', 'missing', 'synccomplete'])('a listener for %s may change the text', (type) => {
    const text = create({ text: 'a?', systemFonts: false })
    const root = rootOf(text)
    text.addEventListener(type, () => (text.text = 'abc'))
    const called = vi.fn()
    text.sync(called)
    root.updateMatrixWorld()
    expect(called).toHaveBeenCalledOnce()
    expect(root.geometry.recordCount).toBeGreaterThanOrEqual(3)
    expect(text.geometry.boundingBox.max.x).toBeCloseTo(1.5)
  })

  test('a callback may sync again, or dispose of the text', () => {
    const { holders } = sharedResources().atlas
    const before = holders.size
    const text = create()
    rootOf(text)
    const widths = []
    text.sync(() => {
      text.text = 'ab'
      text.sync(() => widths.push(text.textRenderInfo.width))
      text.dispose()
    })
    expect(widths).toEqual([expect.closeTo(2)])
    expect(holders.size).toBeLessThanOrEqual(before)
  })

  test('a ray hits a billboard as the camera sees it, and its point finds the letter', () => {
    const text = create({ billboard: true })
    const root = rootOf(text)
    const camera = new THREE.OrthographicCamera(-4, 4, 4, -4)
    camera.position.x = 5
    camera.lookAt(0, 0, 0)
    for (const object of [camera, root]) object.updateMatrixWorld()
    const raycaster = new THREE.Raycaster()
    raycaster.setFromCamera(new THREE.Vector2(1.5 / 4, 0.5 / 4), camera)
    const [{ point }] = raycaster.intersectObject(root)
    expect(text.worldPositionToTextCoords(point).toArray()).toEqual([expect.closeTo(1.5), expect.closeTo(0.5)])
  })
})

test('a batch of labels in pixels is sorted by a point among them', () => {
  const batch = new BatchedTextMesh()
  for (const x of [10, 13, 17]) batch.add(create({ sizeAttenuation: false }).translateX(x).translateY(x))
  batch.add(create().translateX(12).translateY(11)).sync()
  expect(batch.geometry.boundingSphere.center.distanceTo(new THREE.Vector3(13, 13, 0))).toBeLessThan(6)
})

test('a member keeps its place through new text, a move in the same frame, and disposal', () => {
  const text = create().translateX(10)
  const batch = new BatchedTextMesh().add(text)
  const drawnX = () => (batch.sync(), texel(linksOf(drawnRecords(batch)[0])[LINK.text] + TEXT.matrix)[3])
  expect(drawnX()).toBe(10)
  text.text = 'ab'
  expect(drawnX()).toBe(10)
  text.translateX(5).text = 'abc'
  expect(drawnX()).toBe(15)
  text.translateX(5).dispose()
  expect(drawnX()).toBe(20)
})

test("a span's new colour lays nothing out, and its new extent or size does", () => {
  const text = create({ spans: [{ start: 0, end: 2, color: 'red' }] })
  const paintOf = (glyph) => texel(linksOf(drawnRecords(text)[glyph])[LINK.paint])
  text.sync()
  const layouts = vi.spyOn(Block.prototype, 'set')
  const change = (span) => Object.assign(text, { spans: [{ start: 0, end: 2, ...span }] }).sync()
  change({ color: 'blue', opacity: 0.5 })
  expect(paintOf(1)).toEqual([0, 0, 1, 0.5])
  expect(layouts).not.toHaveBeenCalled()

  change({ color: 'blue', end: 3 })
  expect(paintOf(2)).toEqual([0, 0, 1, 1])
  change({ color: 'blue', end: 3, fontSize: 2 })
  expect(text.geometry.boundingBox.max.x).toBeCloseTo(3.5)
  text.maxWidth = 2
  text.overflowWrap = 'break-word'
  change({ color: 'lime', end: 3, fontSize: 2 })
  expect(text.geometry.boundingBox.max.x).toBeCloseTo(1)
  layouts.mockRestore()
})

test("a span's Color that was edited in place is read again when the spans are set", () => {
  const color = new THREE.Color('red')
  const text = create({ spans: [{ start: 0, end: 2, color }] })
  text.sync()
  text.spans = [{ start: 0, end: 2, color: color.set('blue') }]
  text.sync()
  expect(texel(linksOf(drawnRecords(text)[0])[LINK.paint])).toEqual([0, 0, 1, 1])
})

test('so is one that was edited and then replaced by its equal', () => {
  const color = new THREE.Color('red')
  const text = create({ spans: [{ start: 0, end: 2, color }] })
  text.sync()
  text.spans = [{ start: 0, end: 2, color: color.set('blue').clone() }]
  text.sync()
  expect(texel(linksOf(drawnRecords(text)[0])[LINK.paint])).toEqual([0, 0, 1, 1])
})

test.each([
  ['a number', () => new THREE.EllipseCurve(0, 0, 50, 50), (path) => (path.aY += 20)],
  [
    'points',
    () => new THREE.SplineCurve([0, 9].map((x) => new THREE.Vector2(x, 0))),
    (path) => path.points.forEach((point) => (point.y += 20)),
  ],
])('a path that has %s edited in place moves the text on the next frame', (_, createPath, raise) => {
  const path = createPath()
  const text = create({ path })
  text.updateMatrixWorld()
  const before = text.geometry.boundingBox.max.y
  raise(path)
  text.updateMatrixWorld()
  expect(text.geometry.boundingBox.max.y - before).toBeCloseTo(20)
})

test("a clone is given its properties through a subclass's setters", () => {
  class Shouting extends TextMesh {
    get text() {
      return super.text
    }
    set text(text) {
      super.text = text.toUpperCase()
    }
  }
  expect(new Shouting().copy(create()).text).toBe('ABCD')
})

test("a subclass, and a curve of the app's own, are saved and restored", () => {
  class Slope extends THREE.Curve {
    type = 'Slope'
    getPoint(t, target = new THREE.Vector3()) {
      return target.set(t * 10, t * 5, 0)
    }
  }
  const text = Object.assign(new TextMesh({ text: 'Saved', path: new Slope() }), { type: 'Label' })
  const restored = new TextObjectLoader().parse(JSON.parse(JSON.stringify(text)))
  expect(restored.text).toBe('Saved')
  expect(restored.path.getPointAt(0.5).toArray()).toEqual([expect.closeTo(5), expect.closeTo(2.5), 0])
})

test.each([
  [1.5, 1],
  [-0.5, 0],
])("a span's opacity of %d, as from a spring, is %d", (opacity, expected) => {
  const text = create({ spans: [{ start: 0, end: 2, opacity }] })
  text.sync()
  expect(texel(linksOf(drawnRecords(text)[0])[LINK.paint])[3]).toBe(expected)
})

test('an outline and its blur that are far too wide are drawn on quads for 30% of the font size', async () => {
  const text = await synced(new TextMesh({ font: variable, text: 'a', fontSize: 2, outlineWidth: 20, outlineBlur: 10 }))
  const [width, blur] = texel(linksOf(drawnRecords(text)[0])[LINK.text] + TEXT.outlineShape)
  expect([width, blur]).toEqual([expect.closeTo(0.4), expect.closeTo(0.2)])
})
