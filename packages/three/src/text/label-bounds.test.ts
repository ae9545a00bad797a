import { gridFont } from '@letterfield/testing/grid-font'
import { seeded } from '@letterfield/testing/seeded'
import { encode } from 'fast-png'
import * as THREE from 'three'
import { afterEach, beforeAll, describe, expect, test, vi } from 'vitest'
import { loadFont } from '../load-font.ts'
import { BatchedTextMesh } from './batched-text-mesh.ts'
import { sharedResources } from './gpu/text-resources.ts'
import { TextMesh } from './text-mesh.ts'

let font
beforeAll(async () => {
  const page = encode({ width: 100, height: 100, data: new Uint8Array(40_000).fill(255) })
  font = await loadFont(gridFont(), { pages: page, negate: false })
})
afterEach(() => vi.restoreAllMocks())

/** Each letter is one unit wide, and each line 1.2 high. */
const create = (properties) => new TextMesh({ font, text: 'abcd', ...properties })
const near = (values) => values.map((value) => expect.closeTo(value))

function boxOf(object, precise = false) {
  const { min, max } = new THREE.Box3().setFromObject(object, precise)
  return [...min, ...max]
}

function isHit(object, x, y) {
  object.updateMatrixWorld()
  return new THREE.Raycaster(new THREE.Vector3(x, y, 5), new THREE.Vector3(0, 0, -1)).intersectObject(object).length > 0
}

describe('padding and border', () => {
  test.each([
    [1, [-3, -1.6, 3, 1.6]],
    [
      [1, '200%'],
      [-4, -1.6, 4, 1.6],
    ],
    [
      [1, 2, 3],
      [-4, -3.6, 4, 1.6],
    ],
    [
      [1, 2, 3, 4],
      [-6, -3.6, 4, 1.6],
    ],
  ])('a padding of %j is in the bounds as CSS has it, but not in the block', (padding, [left, bottom, right, top]) => {
    const text = create({ padding, borderWidth: 0.5 })
    expect(boxOf(text)).toEqual(near([left - 0.5, bottom - 0.5, 0, right + 0.5, top + 0.5, 0]))
    expect(text.textRenderInfo.blockBounds).toEqual(near([-2, -0.6, 2, 0.6]))
  })

  test('take rays, but for the corners that are rounded off and what is clipped', () => {
    const text = create({ padding: 1, borderWidth: 0.4, borderRadius: 2, clipRect: [-3, -9, 9, 9] })
    const points = [
      [3.3, 0],
      [3.5, 0],
      [0, 1.9],
      [2.8, 1.4],
      [2.9, 1.5],
      [-3.1, 0],
    ]
    expect(points.map(([x, y]) => isHit(text, x, y))).toEqual([true, false, true, true, false, false])
  })
})

test.each([
  ['left', 0],
  ['center', 1],
  ['right', 2],
])('shrinkWrap makes a block as wide as its widest line, with lines aligned %s', (textAlign, inset) => {
  for (const repeats of [1, 200]) {
    const text = create({ text: 'abcd ab\n'.repeat(repeats), maxWidth: 6.5, anchorX: 'left', textAlign })
    expect(text.textRenderInfo.width).toBeCloseTo(6.5)
    text.shrinkWrap = true
    const { width, lines } = text.textRenderInfo
    expect([width, lines[0].left, lines[1].left]).toEqual(near([4, 0, inset]))
  }
})

test.each([false, true])('a label in pixels counts as its anchor, and is not culled by it (precise: %s)', (precise) => {
  const label = () => create({ sizeAttenuation: false, fontSize: 14, padding: 4 }).translateY(0.7)
  const camera = new THREE.PerspectiveCamera().translateZ(5).translateY(-1.8)
  camera.updateMatrixWorld()
  const frustum = new THREE.Frustum().setFromProjectionMatrix(
    camera.projectionMatrix.clone().multiply(camera.matrixWorldInverse),
  )
  for (const object of [label(), new BatchedTextMesh().add(label())]) {
    const cube = new THREE.Mesh(new THREE.BoxGeometry()).add(object)
    const expected = near([-0.5, -0.5, -0.5, 0.5, 0.7, 0.5])
    expect(boxOf(cube, precise)).toEqual(expected)
    expect([frustum.containsPoint(new THREE.Vector3(0, 0.7, 0)), frustum.intersectsObject(object)]).toEqual([
      false,
      true,
    ])
  }
})

test('getScreenRect gives CSS pixels from the top left, or null if it cannot', () => {
  const camera = new THREE.OrthographicCamera(-10, 10, 5, -5).translateZ(5)
  const screen = { width: 200, height: 100 }
  const text = create({ padding: 0.5 }).translateX(3).translateY(2)
  expect(Object.values(text.getScreenRect(camera, screen))).toEqual(near([105, 19, 50, 22]))
  new BatchedTextMesh().translateX(1).add(text.rotateZ(Math.PI / 2))
  expect(Object.values(text.getScreenRect(camera, screen))).toEqual(near([129, 5, 22, 50]))
  expect(text.getScreenRect(camera)).toBeNull()
  expect(text.getScreenRect(new THREE.PerspectiveCamera().translateZ(-1), screen)).toBeNull()
})

describe('picking in a batch', () => {
  function scatter(seed) {
    const random = seeded(seed)
    const within = (reach) => (random(2001) / 1000 - 1) * reach
    return Array.from({ length: 300 }, () => {
      const sizeAttenuation = random(2) === 0
      const fontSize = sizeAttenuation ? 0.1 : 12
      const text = create({
        fontSize,
        sizeAttenuation,
        billboard: random(2) === 0,
        padding: '50%',
        anchorX: `${random(200)}%`,
        curveRadius: random(4) ? 0 : fontSize * 2,
      })
      text.position.set(within(2), within(2), within(2))
      text.rotation.set(within(3), within(3), within(3))
      text.scale.set(1 + within(0.5), 1, 1)
      return text
    })
  }

  test.each([new THREE.PerspectiveCamera(), new THREE.OrthographicCamera(-3, 3, 3, -3)])(
    'finds what the same texts give outside one, as they change, and tests few of them (camera %#)',
    (camera) => {
      vi.spyOn(sharedResources(), 'screenHeightOf').mockReturnValue(400)
      camera.translateZ(7).updateMatrixWorld()
      const sides = [new BatchedTextMesh(), new THREE.Group()].map((root) => {
        const texts = scatter(1)
        root.add(...texts.slice(20), new THREE.Group().translateX(0.3).add(...texts.slice(0, 20)))
        root.rotateY(0.5).scale.set(1.4, 0.7, 1)
        return { root, texts }
      })
      const tested = vi.spyOn(TextMesh.prototype, 'raycast')
      const random = seeded(2)
      const raycaster = new THREE.Raycaster()
      let hits = 0
      for (let ray = 0; ray < 150; ray++) {
        raycaster.setFromCamera(new THREE.Vector2(random(100) / 80 - 0.6, random(100) / 80 - 0.6), camera)
        const [batched, apart] = sides.map(({ root, texts }) => {
          texts[ray].position.multiplyScalar(-0.5)
          texts[ray + 100].text = 'abcdabcd'
          if (ray % 10 === 0) texts[299 - ray / 10].removeFromParent()
          root.updateMatrixWorld()
          return raycaster
            .intersectObject(root)
            .map(({ object, distance }) => [texts.indexOf(object), distance.toFixed(6)])
        })
        expect(batched).toEqual(apart)
        hits += apart.length
      }
      expect(hits).toBeGreaterThan(100)
      const inBatch = tested.mock.contexts.filter((text) => text.parent === sides[0].root)
      expect(inBatch.length).toBeLessThan((150 * 280) / 2)
    },
  )

  test('a member with a raycast of its own is always asked', () => {
    const text = create()
    const batch = new BatchedTextMesh().add(text)
    text.raycast = (_, hits) => hits.push({ distance: 1, object: text })
    expect(isHit(batch, 100, 100)).toBe(true)
  })
})
