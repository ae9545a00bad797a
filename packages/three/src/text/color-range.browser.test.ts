import { FONTS } from '@letterfield/testing/fonts'
import { pixelAt } from '@letterfield/testing/picture'
import { BACKENDS, Stage } from '@letterfield/testing/stage'
import { synced } from '@letterfield/testing/text'
import { BatchedTextMesh, TextMesh } from 'letterfield/three'
import 'letterfield/webgpu'
import { Color, MeshBasicMaterial } from 'three'
import { beforeAll, describe, expect, test } from 'vitest'

const SIDE = 64
const GREEN = [0, 255, 0, 255]

/** Each gives a colour to the middle of an I, over a text or a material of another colour. */
const PLACES = {
  'a text': (text, color) => (text.color = color),
  'a text with an outline': (text, color) => Object.assign(text, { color, outlineWidth: 2 }),
  'a span': (text, color) => Object.assign(text, { color: 'red', spans: [{ start: 0, end: 1, color }] }),
  'a range': (text, color) => Object.assign(text, { color: 'red', colorRanges: { 0: color } }),
  'a letter': (text, color) => (Object.assign(text, { color: 'red' }).letters[0].color = color),
  'a span whose letters were read': (text, color) =>
    Object.assign(text, { spans: [{ start: 0, end: 1, color }] }).letters,
  'an outline': (text, color) =>
    Object.assign(text, { outlineColor: color, outlineOffsetX: 20, anchorX: 20 + text.textRenderInfo.width / 2 }),
  'a stroke': (text, color) => Object.assign(text, { strokeColor: color, strokeWidth: 10 }),
}

// A spring overshoots, so a colour on its way to green passes through a red below 0.
describe.each(BACKENDS)('a red below 0 counts as none, on %s', (backend) => {
  const material = new MeshBasicMaterial({ color: 'blue' })
  let stage
  beforeAll(async () => (stage = await Stage.open(backend, SIDE, SIDE)))

  test.each(Object.keys(PLACES))('for %s', async (place) => {
    for (const color of [[0, 1, 0], [-0.01, 1, 0], [-1, 1, 0], new Color(-0.01, 1, -0.01)]) {
      const text = await synced(new TextMesh({ text: 'I', font: FONTS.ralewayBlack, fontSize: 60 }))
      text.position.set(SIDE / 2, -SIDE / 2, 0)
      text.material = material
      PLACES[place](text, color)
      const middleOf = (mesh) => pixelAt(stage.show(mesh), SIDE / 2, SIDE / 2)
      expect(middleOf(await synced(text)), `${[...color]}`).toEqual(GREEN)
      expect(middleOf(Object.assign(new BatchedTextMesh(), { material }).add(text)), `${[...color]}`).toEqual(GREEN)
    }
  })
})
