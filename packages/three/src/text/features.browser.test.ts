import { expectPicture } from '@letterfield/testing/expect-picture'
import { FONTS } from '@letterfield/testing/fonts'
import { inkOf } from '@letterfield/testing/picture'
import { BACKENDS, Stage } from '@letterfield/testing/stage'
import { synced, textAt } from '@letterfield/testing/text'
import * as THREE from 'three'
import { beforeAll, describe, expect, test } from 'vitest'
import { BatchedTextMesh } from './batched-text-mesh.ts'
import { enableNodes } from './shaders/extend-material.tsl.ts'
import { FEATURE } from './shaders/features.ts'

beforeAll(enableNodes)

const word = (properties) => textAt(20, 80, { text: 'Hoes', font: FONTS.ralewayBlack, fontSize: 60, ...properties })

const featuresOf = (mesh) => [mesh.material].flat().at(-1).textProgram.features

/** Counts the shaders that a renderer has its context or its device compile. */
function countCompiles({ renderer }) {
  const [owner, method] = renderer.backend?.device
    ? [renderer.backend.device, 'createShaderModule']
    : [renderer.getContext(), 'compileShader']
  const compile = owner[method].bind(owner)
  let count = 0
  owner[method] = (source) => {
    count++
    return compile(source)
  }
  return () => {
    const since = count
    count = 0
    return since
  }
}

/** Each property with the value that turns it off, and two that turn it on. */
const EFFECTS = [
  ['outlineWidth', 0, 2, 9],
  ['strokeWidth', 0, 1, 5],
  ['curveRadius', 0, 300, -500],
  ['billboard', false, true, true],
  ['letterSpacing', 0, -0.3, -0.2],
  ['fillOpacity', 1, 0.5, 0],
]

describe.each(BACKENDS)('on %s', (backend) => {
  test('a feature compiles once for all texts, and never again as its value goes through zero', async () => {
    const stage = await Stage.open(backend, 200, 100)
    const texts = [await word(), await word(), await word()]
    stage.show(...texts)
    const compiles = countCompiles(stage)
    for (const [name, off, on, other] of EFFECTS) {
      texts[0][name] = on
      stage.draw()
      // At most the two stages of the outline's program and of the fill's.
      expect(compiles(), name).toSatisfy((count) => count >= 1 && count <= 4)
      for (const value of [on, off, other, off]) {
        for (const text of texts) text[name] = value
        stage.draw()
      }
      expect(compiles(), name).toBe(0)
    }
  })

  test('a feature that is off now can be compiled ahead, as the manual says', async () => {
    const stage = await Stage.open(backend, 200, 100)
    stage.show(new THREE.Group())
    const text = await word({ outlineWidth: 1, strokeWidth: 1 })
    stage.scene.add(text)
    await stage.renderer.compileAsync(stage.scene, stage.camera)
    const compiles = countCompiles(stage)
    Object.assign(text, { outlineWidth: 0, strokeWidth: 0 })
    const plain = inkOf(stage.draw())
    Object.assign(text, { outlineWidth: 4, strokeWidth: 2 })
    expect(inkOf(stage.draw())).toBeGreaterThan(plain * 1.3)
    expect(compiles()).toBe(0)
  })

  test('a text looks the same with features that it no longer uses', async () => {
    const stage = await Stage.open(backend, 200, 100)
    const [plain, used] = [await word(), await word({ text: '🎉HH', spans: [{ start: 0, end: 3, underline: true }] })]
    await synced(Object.assign(used, Object.fromEntries(EFFECTS.map(([name, , on]) => [name, on]))))
    Object.assign(used, { text: 'Hoes', spans: null }, Object.fromEntries(EFFECTS))
    expectPicture(stage.show(used), stage.show(plain), { summed: 0.002, tile: 0.01 })
    expect(featuresOf(used)).not.toBe(featuresOf(plain))
  })

  test('a text that grows in its own hook is whole from the next frame on', async () => {
    const stage = await Stage.open(backend, 200, 100)
    const [text, long] = [await word({ fontSize: 20 }), await word({ fontSize: 20, text: 'Hoes Hoes Hoes' })]
    stage.show(text)
    text.onBeforeRender = () => {
      text.text = long.text
      text.sync()
      text.updateMatrixWorld()
    }
    stage.draw()
    expectPicture(stage.draw(), stage.show(long), { summed: 0.002, tile: 0.01 })
  })

  // A chunk has 64 quads, or 16 with two segments a side, or 7 with three.
  test.each([1, 2, 3, 9])(
    'with %i segments, each glyph is drawn once however they fall into chunks',
    async (detail) => {
      const stage = await Stage.open(backend, 400, 220)
      const style = { fontSize: 20, maxWidth: 360, overflowWrap: 'break-word', anchorY: 'top', letterSpacing: 0.2 }
      const create = (text) => textAt(10, 10, { ...style, text, font: FONTS.ralewayBlack, glyphGeometryDetail: detail })
      const text = await create('H')
      // Its records come after the first one's, where a chunk that ran over would find them.
      const neighbour = await create('WWWW')
      text.material.opacity = 0.5
      const one = inkOf(stage.show(text))
      for (const count of [7, 8, 9, 63, 64, 65, 130, 3]) {
        text.text = 'H'.repeat(count)
        expect(inkOf(stage.draw()) / one / count, `${count} glyphs`).toSatisfy((share) => Math.abs(share - 1) < 0.007)
      }
      neighbour.dispose()
    },
  )
})

describe('the features of a program', () => {
  const has = (mesh, name) => (featuresOf(mesh) & FEATURE[name]) !== 0

  test('are those that the text has used', async () => {
    expect(featuresOf(await word())).toBe(0)
    expect(featuresOf(await word({ curveRadius: 100 }))).toBe(FEATURE.curve)
  })

  test('grow in the same material, which keeps what an app has patched into it', async () => {
    const stage = await Stage.open('WebGLRenderer', 200, 100)
    const text = await word()
    const { material } = text
    const compile = material.onBeforeCompile
    material.customProgramCacheKey = () =>
      `green ${Object.getPrototypeOf(material).customProgramCacheKey.call(material)}`
    material.onBeforeCompile = (shader, renderer) => {
      shader.fragmentShader = shader.fragmentShader.replace('#include <dithering_fragment>', 'gl_FragColor.rb *= 0.0;')
      compile.call(material, shader, renderer)
    }
    const straight = stage.show(text)
    text.curveRadius = 80
    const curved = stage.draw()
    expect(text.material).toBe(material)
    expect(inkOf(curved)).toBeLessThan(inkOf(straight) * 0.8)
    expect(curved.data.filter((value, i) => i % 4 === 0 && value > 0)).toHaveLength(0)
  })

  test('of a batch are those of all its members', async () => {
    const batch = await synced(
      new BatchedTextMesh().add(await word({ billboard: true }), await word({ strokeWidth: 1 })),
    )
    expect(featuresOf(batch)).toBe(FEATURE.screenSpace | FEATURE.stroke)
  })

  test.each([
    ['letters that are apart', false, { text: 'HIH' }],
    ['kerned letters, whose boxes overlap', false, { text: 'To AVA', font: FONTS.raleway }],
    ['letters that are pushed together', true, { letterSpacing: -0.2 }],
    ['a script face', true, { text: 'minimum', font: FONTS.greatVibes }],
    ['Arabic', true, { text: 'مرحبا', font: FONTS.arabic }],
    ['an underline', true, { spans: [{ start: 0, end: 4, underline: true }] }],
  ])('with %s, include the search for overlaps: %s', async (_, expected, properties) => {
    const text = await word(properties)
    text.sync()
    expect(has(text, 'contact')).toBe(expected)
  })

  test('include that search when the glyphs that touch have had to wait for their turn', async () => {
    const han = Array.from({ length: 300 }, (_, i) => String.fromCodePoint(0x4e00 + i)).join('')
    const text = await word({ text: han, font: FONTS.japanese, letterSpacing: -0.5 })
    text.updateMatrixWorld()
    expect(has(text, 'contact')).toBe(true)
  })
})
