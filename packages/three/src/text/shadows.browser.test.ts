import { FONTS } from '@letterfield/testing/fonts'
import { inkOf } from '@letterfield/testing/picture'
import { BACKENDS, createRenderer, Stage } from '@letterfield/testing/stage'
import { textAt } from '@letterfield/testing/text'
import * as THREE from 'three'
import { beforeAll, describe, expect, test } from 'vitest'
import { enableNodes } from './shaders/extend-material.tsl.ts'

const [WIDTH, HEIGHT] = [300, 150]

beforeAll(enableNodes)

const word = (properties) => textAt(30, 100, { text: 'Hoes', font: FONTS.ralewayBlack, fontSize: 80, ...properties })
/** WebGPURenderer draws a shadow map once in each animation frame. */
const nextFrame = () => new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve)))

/** Shines straight at the stage, so that a shadow has its caster's size. */
function headlight() {
  const light = Object.assign(new THREE.DirectionalLight('white', 3), { castShadow: true })
  light.position.set(150, -75, 300)
  light.target.position.set(150, -75, 0)
  Object.assign(light.shadow.camera, { left: -150, right: 150, top: 150, bottom: -150 })
  light.shadow.bias = -0.01
  return [light, light.target]
}

describe.each(BACKENDS)('on %s', (backend) => {
  /** Each change is made to the same text, after it has been drawn. */
  const CHANGES = [
    {},
    { curveRadius: 200 },
    { curveRadius: 0, outlineOffsetX: 25, outlineOffsetY: 25 },
    { outlineOffsetX: 0, outlineOffsetY: 0 },
    { alphaMode: 'cutout' },
  ]

  test("a shadow and an override have the text's area as it gains features", async () => {
    const [lit, plain] = [await Stage.open(backend, WIDTH, HEIGHT), await Stage.open(backend, WIDTH, HEIGHT)]
    const text = Object.assign(await word(), { castShadow: true })
    const wall = new THREE.Mesh(new THREE.PlaneGeometry(2000, 2000), new THREE.MeshLambertMaterial()).translateZ(-50)
    const scene = [Object.assign(wall, { receiveShadow: true }), ...headlight()]
    const override = new THREE.MeshBasicMaterial()
    lit.renderer.shadowMap.enabled = true
    // The camera sees the wall, and not the text in front of it.
    Object.assign(lit.camera, { near: 10, far: 100 }).updateProjectionMatrix()

    for (const change of CHANGES) {
      Object.assign(text, change)
      const area = inkOf(plain.show(text))
      plain.scene.overrideMaterial = override
      expect(inkOf(plain.draw()) / area, `override: ${Object.keys(change)}`).toBeCloseTo(1, 1)
      plain.scene.overrideMaterial = null
      // The oldest three's WebGPU back end has no shadow on its first frame.
      lit.show(text, ...scene)
      await nextFrame()
      const shadow = lit.draw().data.filter((red, i) => i % 4 === 0 && red < 186).length
      expect(shadow / area, `shadow: ${Object.keys(change)}`).toBeCloseTo(1, 1)
    }
  })

  test('a cutout that casts and receives shadows keeps its smooth edges', async () => {
    const stage = new Stage(await createRenderer(backend, undefined, { antialias: true })).resize(WIDTH, HEIGHT)
    stage.renderer.shadowMap.enabled = true
    const material = new THREE.MeshLambertMaterial({ side: THREE.DoubleSide })
    const text = Object.assign(await word({ alphaMode: 'cutout', material }), { receiveShadow: true })
    const softPixels = ({ data }) => data.filter((alpha, i) => i % 4 === 3 && alpha > 8 && alpha < 247).length
    const unshadowed = softPixels(stage.show(text, ...headlight()))
    text.castShadow = true
    await nextFrame()
    expect(unshadowed).toBeGreaterThan(300)
    expect(softPixels(stage.draw())).toBe(unshadowed)
  })
})
