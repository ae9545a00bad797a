import { expectPicture } from '@letterfield/testing/expect-picture'
import { FONTS } from '@letterfield/testing/fonts'
import { inkOf, paintFinely, pixelAt } from '@letterfield/testing/picture'
import { BACKENDS, Stage } from '@letterfield/testing/stage'
import { synced } from '@letterfield/testing/text'
import * as THREE from 'three'
import { Reflector } from 'three/addons/objects/Reflector.js'
import { afterEach, beforeAll, describe, expect, test, vi } from 'vitest'
import { BatchedTextMesh } from './batched-text-mesh.ts'
import { importLabelSupport } from './labels/lazy.ts'
import { enableNodes } from './shaders/extend-material.tsl.ts'
import { TextMesh } from './text-mesh.ts'

const [WIDTH, HEIGHT] = [200, 120]
const SAME = { summed: 0.004, tile: 0.03 }

beforeAll(() => Promise.all([enableNodes(), importLabelSupport()]))
afterEach(() => vi.restoreAllMocks())

const label = (properties) =>
  synced(new TextMesh({ text: 'Hoes', font: FONTS.ralewayBlack, billboard: true, ...properties }))

function cameraAt(x, y, z) {
  const camera = new THREE.PerspectiveCamera(30, WIDTH / HEIGHT)
  camera.position.set(x, y, z).setLength(8)
  camera.lookAt(0, 0, 0)
  return camera
}

describe.each(BACKENDS)('on %s', (backend) => {
  let stage
  beforeAll(async () => (stage = await Stage.open(backend, WIDTH, HEIGHT)))

  test('labels fade in at their places, and one that loses its place fades out', async () => {
    const style = { sizeAttenuation: false, fontSize: 20, backgroundColor: 'white', fillOpacity: 0, padding: 3 }
    const labels = [await label({ ...style, priority: 1 }), await label(style), await label({ ...style, priority: -1 })]
    const batch = new BatchedTextMesh().add(...labels)
    batch.declutter = { places: ['bottom-right'], gap: 20 * Math.SQRT2, fadeDuration: 1e6 }
    const camera = cameraAt(1, 2, 3)
    stage.scene.clear().add(batch)
    const clock = vi.spyOn(performance, 'now')
    const drawAt = (share) => (clock.mockReturnValue(share * 1e6), stage.draw(camera))
    expect(inkOf(drawAt(0))).toBe(0)

    const [width, height] = [labels[0].textRenderInfo.width + 6, labels[0].textRenderInfo.height + 6]
    const expected = (moved) =>
      paintFinely(
        WIDTH,
        HEIGHT,
        (context) => {
          context.fillRect((WIDTH - width) / 2, (HEIGHT - height) / 2, width, height)
          Object.assign(context, { globalAlpha: moved }).fillRect(WIDTH / 2 + 20, HEIGHT / 2 + 20, width, height)
        },
        12,
      )
    expect(pixelAt(drawAt(0.25), WIDTH / 2, HEIGHT / 2)[3]).toBeCloseTo(64, -0.5)
    expectPicture(drawAt(1), expected(1), { ...SAME, channels: 'alpha' })
    batch.declutter = { fadeDuration: 1e6 }
    expectPicture(drawAt(1), expected(1), { ...SAME, channels: 'alpha' })
    expectPicture(drawAt(1.75), expected(0.25), { ...SAME, summed: 0.006, channels: 'alpha' })
    expectPicture(drawAt(2), expected(0), { ...SAME, channels: 'alpha' })
    batch.dispose()
  })

  test('children face the main camera, and not that of a shadow map or a mirror', async () => {
    const pill = new THREE.Mesh(new THREE.PlaneGeometry(), new THREE.MeshLambertMaterial())
    const light = new THREE.DirectionalLight()
    for (const object of [pill, light]) Object.assign(object, { castShadow: true, receiveShadow: true })
    const { renderer, scene } = await Stage.open(backend, WIDTH, HEIGHT)
    renderer.shadowMap.enabled = true
    scene.add((await label()).add(pill), light)
    if (backend === 'WebGLRenderer') scene.add(new Reflector(new THREE.PlaneGeometry(9, 9)).translateZ(-2))
    const camera = cameraAt(2, 1, 3)
    renderer.render(scene, camera)
    const facing = new THREE.Vector3().setFromMatrixColumn(pill.matrixWorld, 2)
    expect(facing.angleTo(camera.position)).toBeCloseTo(0)
  })

  test.each([false, true])(
    'children turn with a billboard from the first frame on (in a batch: %s)',
    async (inBatch) => {
      async function create(billboard) {
        const pill = new THREE.Mesh(new THREE.PlaneGeometry(2, 0.5), new THREE.MeshBasicMaterial({ color: 'red' }))
        const caption = await label({ billboard: false, fontSize: 0.5 })
        const text = (await label({ billboard })).add(pill.translateY(1).translateX(1), caption.translateY(-1))
        text.scale.setScalar(0.5)
        const root = (inBatch ? new BatchedTextMesh() : new THREE.Group()).add(text)
        root.scale.setScalar(2)
        return { root, text, pill }
      }
      stage.scene.clear().add((await create(false)).root)
      const expected = stage.draw(cameraAt(0, 0, 1))
      const { root, text, pill } = await create(true)
      stage.scene.clear().add(root.rotateX(1))
      for (const camera of [cameraAt(1, 2, -3), cameraAt(-4, -1, 1)]) {
        for (const frame of ['first', 'second']) expectPicture(stage.draw(camera), expected, { ...SAME, label: frame })
        const seen = pill.getWorldPosition(new THREE.Vector3()).applyMatrix4(camera.matrixWorldInverse)
        expect([...seen]).toEqual([1, 1, -8].map((value) => expect.closeTo(value)))
      }
      expect([text.clone().children.length, text.toJSON().object.children.length]).toEqual([2, 2])

      text.billboard = false
      root.rotation.x = 0
      expectPicture(stage.draw(cameraAt(0, 0, 1)), expected, SAME)
      expect(text.children).toHaveLength(2)
    },
  )
})
