import { browserFont, FONTS } from '@letterfield/testing/fonts'
import { errorOverInk, paintFinely } from '@letterfield/testing/picture'
import * as second from '@letterfield/testing/second-copy'
import { BACKENDS, Stage } from '@letterfield/testing/stage'
import { synced } from '@letterfield/testing/text'
import * as first from 'letterfield/three'
import 'letterfield/webgpu'
import { MeshBasicMaterial } from 'three'
import { MeshBasicNodeMaterial } from 'three/webgpu'
import { beforeAll, describe, expect, test } from 'vitest'

const [WIDTH, HEIGHT, X, SIZE] = [200, 160, 20, 64]
const style = { font: FONTS.ralewayBlack, fontSize: SIZE, anchorX: 'left', anchorY: 'top-baseline' }
/** Different words, so that neither copy could draw from the other's glyphs unnoticed. */
const WORDS = [
  { library: first, text: 'Hoes', baseline: 65 },
  { library: second, text: 'Bun', baseline: 140 },
]
let family

beforeAll(async () => (family = await browserFont(FONTS.ralewayBlack)))

function meshesWith(material, { batched = false, outlineWidth = 0 } = {}) {
  const meshes = WORDS.map(({ library, text, baseline }) => {
    const word = new library.TextMesh({ ...style, text, outlineWidth })
    word.position.set(X, -baseline, 0)
    return synced(Object.assign(batched ? new library.BatchedTextMesh().add(word) : word, { material }))
  })
  return Promise.all(meshes)
}

function expectBothWords(picture, outlineWidth = 0) {
  const expected = paintFinely(WIDTH, HEIGHT, (context) => {
    Object.assign(context, { font: `${SIZE}px ${family}`, textRendering: 'geometricPrecision', fillStyle: 'lime' })
    Object.assign(context, { lineJoin: 'round', lineWidth: outlineWidth * 2 })
    for (const { text, baseline } of WORDS) {
      if (outlineWidth > 0) context.strokeText(text, X, baseline)
      context.fillText(text, X, baseline)
    }
  })
  // The renderers blend the fill's edge over the outline differently.
  expect(errorOverInk(picture, expected, outlineWidth > 0 ? 'alpha' : 'rgba')).toBeLessThan(0.04)
}

test('the second copy shares no class and no font with the first', async () => {
  expect(second.TextMesh).not.toBe(first.TextMesh)
  expect(await second.loadFont(style.font)).not.toBe(await first.loadFont(style.font))
})

describe.each(BACKENDS)('two copies of the library both draw on %s', (backend) => {
  let stage
  beforeAll(async () => (stage = await Stage.open(backend, WIDTH, HEIGHT)))

  test.each([
    ['texts', {}],
    ['texts with outlines', { outlineWidth: 3 }],
    ['batches', { batched: true }],
  ])('%s that share a material', async (_, options) => {
    const meshes = await meshesWith(new MeshBasicMaterial({ color: 'lime' }), options)
    expectBothWords(stage.show(...meshes), options.outlineWidth)
    expectBothWords(stage.draw(), options.outlineWidth)
  })

  test("a text that is given the other copy's `material`", async () => {
    const [one, other] = await meshesWith(new MeshBasicMaterial({ color: 'lime' }))
    other.material = one.material
    expectBothWords(stage.show(one, other))
  })

  test('texts with a material each', async () => {
    const meshes = await meshesWith(null)
    for (const mesh of meshes) mesh.material.color.set('lime')
    expectBothWords(stage.show(...meshes))
  })

  if (backend === 'WebGLRenderer') return

  test('texts that share a node material', async () => {
    expectBothWords(stage.show(...(await meshesWith(new MeshBasicNodeMaterial({ color: 'lime' })))))
  })
})
