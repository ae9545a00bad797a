import { FONTS } from '@letterfield/testing/fonts'
import { errorOverInk } from '@letterfield/testing/picture'
import { Stage } from '@letterfield/testing/stage'
import { synced } from '@letterfield/testing/text'
import { BatchedTextMesh, loadFont, TextMesh, TextObjectLoader } from 'letterfield/three'
import * as THREE from 'three'
import { beforeAll, describe, expect, test } from 'vitest'

const [WIDTH, HEIGHT] = [240, 160]
let stage

beforeAll(async () => (stage = await Stage.open('WebGLRenderer', WIDTH, HEIGHT)))

function label(properties, y = 0) {
  const text = new TextMesh({ text: 'Saved', font: FONTS.ralewayBlack, fontSize: 40, ...properties })
  return text.translateX(WIDTH / 2).translateY(y - HEIGHT / 2)
}

const saved = (object) => JSON.parse(JSON.stringify(object))
const restore = (object) => new TextObjectLoader().parse(saved(object))

async function pictureOf(root) {
  const texts = []
  root.traverse((object) => object instanceof TextMesh && texts.push(object))
  await Promise.all(texts.map(synced))
  return stage.show(root)
}

/** Restores a group of these objects, checks that it draws as they do, and returns its children. */
async function expectSameWhenRestored(...objects) {
  const original = new THREE.Group().add(...objects)
  const expected = await pictureOf(original)
  const restored = restore(original)
  expect(errorOverInk(await pictureOf(restored), expected)).toBeLessThan(0.001)
  return restored.children
}

const point = (x, y) => new THREE.Vector3(x, y, 0)
const CASES = {
  'the default font': () => ({ font: null }),
  'a font as a URL object': () => ({ font: new URL(FONTS.garamond, location.href) }),
  'a loaded font': async () => ({ font: await loadFont(FONTS.greatVibes) }),
  'a list of fonts': async () => ({ text: 'שלום ab', font: [FONTS.garamond, await loadFont(FONTS.hebrew)] }),
  'layout properties': () => ({ text: 'One two three four', maxWidth: 150, maxLines: 2, textAlign: 'right' }),
  effects: () => ({ color: [1, 0.5, 0], outlineWidth: '6%', outlineColor: 'blue', strokeWidth: 1, fillOpacity: 0.7 }),
  'a clip rectangle with no end': () => ({ clipRect: [-20, -Infinity, Infinity, 5] }),
  spans: async () => ({
    spans: [
      { start: 0, end: 2, color: new THREE.Color('tomato'), underline: true },
      { start: 2, end: 5, font: await loadFont(FONTS.garamond), fontSize: 60 },
    ],
  }),
  ranges: () => ({ colorRanges: { 1: new THREE.Color('lime'), 3: null }, styleRanges: { 4: { size: 20 } } }),
  'a path': () => ({
    path: new THREE.QuadraticBezierCurve3(point(-90, -30), point(0, 70), point(90, -30)),
    pathOffset: 0.4,
  }),
  'a path of several curves': () => ({ path: new THREE.Path().moveTo(-90, -30).lineTo(0, 20).lineTo(90, -30) }),
}

describe.each([false, true])('a restored text draws the same (batched: %s)', (batched) => {
  const meshOf = (text) => (batched ? new BatchedTextMesh().add(text) : text)

  test.each(Object.keys(CASES))('with %s', async (name) => {
    await expectSameWhenRestored(meshOf(label(await CASES[name]())))
  })

  test.each([0, 2])('with the material that it was given, still shared (outline: %s)', async (outlineWidth) => {
    const material = new THREE.MeshBasicMaterial({ color: 'lime', opacity: 0.5, name: 'paint' })
    const mesh = Object.assign(meshOf(label({ outlineWidth })), { material })
    const [restored, plane] = await expectSameWhenRestored(
      mesh,
      new THREE.Mesh(new THREE.PlaneGeometry(9, 9), material),
    )
    expect(plane.material).toMatchObject({ name: 'paint', transparent: false })
    plane.material.opacity = 0.25
    expect([restored.material].flat().at(-1).opacity).toBe(0.25)
  })

  test('with what was set on its default material', async () => {
    const mesh = meshOf(label())
    mesh.material.color.set('red')
    await expectSameWhenRestored(mesh)
  })
})

test('a text keeps its class, its name, its userData, its transform and its children', async () => {
  const text = Object.assign(label(), { name: 'title', userData: { id: 7 }, renderOrder: 3, castShadow: true })
  text.rotateZ(0.3).scale.set(1.2, 0.8, 1)
  text.add(new TextMesh({ text: 'child', font: FONTS.garamond, fontSize: 30, anchorY: 40 }))
  const [restored] = await expectSameWhenRestored(text)
  expect(restored).toBeInstanceOf(TextMesh)
  expect(restored).toMatchObject({ name: 'title', uuid: text.uuid, renderOrder: 3, castShadow: true, text: 'Saved' })
  expect(restored.userData).toEqual({ id: 7 })
})

test('a Color comes back as a Color, however bright', () => {
  const glow = new THREE.Color(4, 0.25, 0)
  const restored = restore(label({ color: glow, outlineColor: glow, spans: [{ start: 0, end: 1, color: glow }] }))
  for (const color of [restored.color, restored.outlineColor, restored.spans[0].color]) {
    expect(color).toBeInstanceOf(THREE.Color)
    expect(color.toArray()).toEqual([4, 0.25, 0])
  }
})

test('a batch keeps its members, in groups and hidden too, and still draws them in one call', async () => {
  const hidden = Object.assign(label({ text: 'Hidden' }), { name: 'hidden', visible: false })
  const group = new THREE.Group().add(label({ text: 'Grouped', color: 'red' }, -40), hidden).rotateZ(0.05)
  const batch = new BatchedTextMesh().add(label({ text: 'Direct' }, 40), group).translateX(10)
  Object.assign(batch, { name: 'labels', userData: { id: 7 }, depthOffset: -2, glyphGeometryDetail: 3 })

  const [restored] = await expectSameWhenRestored(batch)
  expect(stage.renderer.info.render.calls).toBe(1)
  expect(restored).toBeInstanceOf(BatchedTextMesh)
  expect(restored).toMatchObject({ name: 'labels', depthOffset: -2, glyphGeometryDetail: 3 })
  expect(restored.userData).toEqual({ id: 7 })
  expect(restored.getObjectByName('hidden')).toMatchObject({
    text: 'Hidden',
    visible: false,
    parent: { type: 'Group' },
  })
})

test('it is an ObjectLoader, whose parseAsync restores texts too', async () => {
  const loader = new TextObjectLoader()
  expect(loader).toBeInstanceOf(THREE.ObjectLoader)
  const scene = await loader.parseAsync(saved(new THREE.Scene().add(label(), new THREE.PointLight())))
  expect(scene.children.map((child) => child.constructor)).toEqual([TextMesh, THREE.PointLight])
})
