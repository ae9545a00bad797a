import { expectPicture } from '@letterfield/testing/expect-picture'
import { browserFont, FONTS } from '@letterfield/testing/fonts'
import { errorOverInk, inkOf, paintFinely, pixelAt } from '@letterfield/testing/picture'
import { BACKENDS, capture, Stage } from '@letterfield/testing/stage'
import { textAt } from '@letterfield/testing/text'
import { BloomEffect, DepthOfFieldEffect, EffectComposer, EffectPass, OutlineEffect, RenderPass } from 'postprocessing'
import * as THREE from 'three'
import { vec4 } from 'three/tsl'
import { MeshBasicNodeMaterial, NodeMaterial } from 'three/webgpu'
import { afterEach, beforeAll, describe, expect, test, vi } from 'vitest'
import { BatchedTextMesh } from './batched-text-mesh.ts'
import { enableNodes } from './shaders/extend-material.tsl.ts'

const [WIDTH, HEIGHT, X, Y, SIZE] = [400, 200, 40, 140, 128]
let family, logged

beforeAll(async () => {
  enableNodes()
  family = await browserFont(FONTS.ralewayBlack)
  logged = vi.spyOn(console, 'error')
})
afterEach(() => expect(logged.mock.calls.splice(0)).toEqual([]))

const word = (properties) => textAt(X, Y, { text: 'Hoes', font: FONTS.ralewayBlack, fontSize: SIZE, ...properties })

/** The browser's picture of the word, with an outline of the same colour. */
function reference(color, outlineWidth = 0) {
  return paintFinely(WIDTH, HEIGHT, (context) => {
    Object.assign(context, { font: `${SIZE}px ${family}`, textRendering: 'geometricPrecision', lineJoin: 'round' })
    Object.assign(context, { fillStyle: color, strokeStyle: color, lineWidth: outlineWidth * 2 })
    context.fillText('Hoes', X, Y)
    if (outlineWidth > 0) context.strokeText('Hoes', X, Y)
  })
}

/** A hard edge is a quarter of a pixel out on average, and half a pixel along a stem that falls badly. */
const HARD_EDGED = { summed: 0.06, tile: 0.2 }

describe.each(BACKENDS)('on %s', (backend) => {
  let stage
  beforeAll(async () => (stage = await Stage.open(backend, WIDTH, HEIGHT)))
  afterEach(() => void (stage.scene.overrideMaterial = null))

  const overrides = [
    ['a basic material', () => new THREE.MeshBasicMaterial({ color: 'lime' }), 'lime'],
    backend === 'WebGLRenderer'
      ? [
          'a shader',
          () => new THREE.ShaderMaterial({ fragmentShader: 'void main() { gl_FragColor = vec4(0, 0, 1, 1); }' }),
          'blue',
        ]
      : ['a fragment node', () => Object.assign(new NodeMaterial(), { fragmentNode: vec4(0, 0, 1, 1) }), 'blue'],
  ]
  if (backend !== 'WebGLRenderer') {
    overrides.push(['a colour node', () => new MeshBasicNodeMaterial({ colorNode: vec4(0, 1, 0, 1) }), 'lime'])
  }

  test.each(overrides)(
    "a scene's override, %s, draws the letters' shapes and leaves other meshes alone",
    async (_, create, color) => {
      const text = await word({ color: 'red' })
      const square = new THREE.Mesh(new THREE.PlaneGeometry(20, 20), new THREE.MeshBasicMaterial({ transparent: true }))
      square.position.set(WIDTH - 10, -10, 1)
      const override = create()
      stage.scene.overrideMaterial = override
      expectPicture(stage.show(text), reference(color), HARD_EDGED)
      expect(stage.scene.overrideMaterial).toBe(override)
      expect(inkOf(stage.show(text, square)) - inkOf(stage.show(text))).toBe(400)

      text.outlineWidth = 6
      expectPicture(stage.show(new BatchedTextMesh().add(text)), reference(color, 6), { ...HARD_EDGED, tile: 0.3 })
      text.outlineWidth = 0
      stage.scene.overrideMaterial = null
      expectPicture(stage.draw(), reference('red'))
    },
  )

  test('a MeshNormalMaterial as the override gives the normal of the letters', async () => {
    stage.scene.overrideMaterial = new THREE.MeshNormalMaterial()
    const picture = stage.show(await word())
    expectPicture(picture, reference('white'), { ...HARD_EDGED, channels: 'alpha' })
    const [red, green, blue] = pixelAt(picture, X + 20, Y - 20)
    expect([red === green, red < 200, blue]).toEqual([true, true, 255])
  })

  test.each([0.5, 2])('a text in pixels takes the same share of a target of %d times the size', async (scale) => {
    const target = new THREE.RenderTarget(WIDTH * scale, HEIGHT * scale)
    const screen = new THREE.Mesh(
      new THREE.PlaneGeometry(WIDTH, HEIGHT).translate(WIDTH / 2, -HEIGHT / 2, 0),
      new THREE.MeshBasicMaterial({ map: target.texture, blending: THREE.NoBlending }),
    )
    async function throughTarget(properties) {
      const text = await word(properties)
      stage.renderer.setRenderTarget(target)
      stage.show(text)
      stage.renderer.setRenderTarget(null)
      return stage.show(screen)
    }
    // On this stage a unit is a pixel, so the two are alike.
    expectPicture(await throughTarget({ sizeAttenuation: false }), await throughTarget(), { summed: 0.005 })
  })

  test('a text in pixels has its size in each view of an ArrayCamera', async () => {
    const cameras = [0, 1].map((row) => {
      const camera = new THREE.PerspectiveCamera(50, (WIDTH * 2) / HEIGHT, 1, 100)
      camera.viewport = new THREE.Vector4(0, (row * HEIGHT) / 2, WIDTH, HEIGHT / 2)
      camera.updateMatrixWorld()
      return camera
    })
    const text = await word({ sizeAttenuation: false, fontSize: SIZE / 2, anchorX: 'center', anchorY: 'middle' })
    text.position.set(0, 0, -10)
    stage.show(text)
    // Two words of half the size have half the ink.
    expect(inkOf(stage.draw(new THREE.ArrayCamera(cameras))) / inkOf(reference('white'))).toBeCloseTo(0.5, 1)
  })
})

describe('postprocessing', () => {
  let stage
  beforeAll(async () => (stage = await Stage.open('WebGLRenderer', WIDTH, HEIGHT)))

  /** The scene through one effect, on black, with a camera for which a unit at z = 0 is a pixel. */
  function compose(text, createEffect) {
    const camera = new THREE.PerspectiveCamera(90, WIDTH / HEIGHT, 10, 1000)
    camera.position.set(WIDTH / 2, -HEIGHT / 2, HEIGHT / 2)
    stage.scene.clear().add(text)
    stage.scene.background = new THREE.Color('black')
    const composer = new EffectComposer(stage.renderer)
    composer.addPass(new RenderPass(stage.scene, camera))
    composer.addPass(new EffectPass(camera, createEffect(camera)))
    composer.render()
    return capture(stage.renderer.domElement)
  }

  /** One channel as the alpha of a picture. */
  function channelOf({ data }, channel) {
    const picture = new ImageData(WIDTH, HEIGHT)
    for (let i = 0; i < data.length; i += 4) picture.data[i + 3] = data[i + channel]
    return picture
  }

  /** The ink of `picture` that lies outside `area`. */
  const inkOutside = (picture, area) => inkOf({ data: picture.data.map((value, i) => (area.data[i] > 0 ? 0 : value)) })

  test('Outline follows the letters', async () => {
    const text = await word({ color: 'blue' })
    const picture = compose(text, (camera) => {
      const options = { visibleEdgeColor: 0xff0000, hiddenEdgeColor: 0xff0000, edgeStrength: 10, resolutionScale: 1 }
      const effect = new OutlineEffect(stage.scene, camera, options)
      effect.selection.add(text)
      return effect
    })
    const edges = channelOf(picture, 0)
    // The H alone has more than 400 pixels of edge.
    expect(inkOf(edges)).toBeGreaterThan(800)
    expect(inkOutside(edges, reference('white', 3))).toBe(0)
  })

  test('Bloom spreads their light', async () => {
    const picture = compose(
      await word({ color: [4, 0, 0] }),
      () => new BloomEffect({ luminanceThreshold: 0.1, intensity: 2 }),
    )
    expect(inkOutside(channelOf(picture, 0), reference('white', 3))).toBeGreaterThan(1000)
  })

  test('depth of field keeps them sharp in focus, and blurs them out of it', async () => {
    const text = await word()
    const errorAt = (focusDistance) => {
      const picture = compose(
        text,
        (camera) => new DepthOfFieldEffect(camera, { focusDistance, focusRange: 600, bokehScale: 8 }),
      )
      return errorOverInk(channelOf(picture, 0), reference('white'), 'alpha')
    }
    expect(errorAt(HEIGHT * 0.7)).toBeLessThan(errorAt(900) / 2)
  })
})
