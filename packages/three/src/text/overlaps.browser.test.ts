import { expectPicture } from '@letterfield/testing/expect-picture'
import { browserFont, FONTS } from '@letterfield/testing/fonts'
import { paintFinely } from '@letterfield/testing/picture'
import { BACKENDS, Stage } from '@letterfield/testing/stage'
import { textAt } from '@letterfield/testing/text'
import * as THREE from 'three'
import { beforeAll, describe, expect, test } from 'vitest'
import { BatchedTextMesh } from './batched-text-mesh.ts'
import { enableNodes } from './shaders/extend-material.tsl.ts'

const [WIDTH, HEIGHT, X, Y, SIZE] = [400, 220, 40, 110, 100]
const stages = {}
let family

beforeAll(async () => {
  enableNodes()
  family = await browserFont(FONTS.ralewayBlack)
  for (const backend of BACKENDS) stages[backend] = await Stage.open(backend, WIDTH, HEIGHT)
})

const word = (properties) => textAt(X, Y, { text: 'Hoes', font: FONTS.ralewayBlack, fontSize: SIZE, ...properties })

/** An opaque picture at half opacity. */
function halved(picture) {
  for (let i = 3; i < picture.data.length; i += 4) picture.data[i] /= 2
  return picture
}

function reference(draw) {
  const style = { fillStyle: 'white', strokeStyle: 'white', lineJoin: 'round', textRendering: 'geometricPrecision' }
  const drawIn = (context) => draw(Object.assign(context, style, { font: `${SIZE}px ${family}` }))
  return halved(paintFinely(WIDTH, HEIGHT, drawIn, 4))
}

/** Two layers at half opacity come to 191, and a gap between two glyphs to 0. Either in 1 of 200 pixels fails. */
function expectOnce(picture, expected) {
  let [solid, wrong] = [0, 0]
  for (let i = 3; i < picture.data.length; i += 4) {
    if (expected.data[i] >= 127) solid++
    if (picture.data[i] > 160 || (expected.data[i] >= 127 && picture.data[i] < 64)) wrong++
  }
  expect(wrong / solid).toBeLessThan(0.005)
  expectPicture(picture, expected, { channels: 'alpha' })
}

describe.each(BACKENDS)('half opacity is applied once on %s', (backend) => {
  const lines = { text: 'Hoes\nsoHe', lineHeight: 0.4 }
  const drawLines = (context, method) => ['Hoes', 'soHe'].forEach((line, i) => context[method](line, X, Y + i * 40))

  test('between lines', async () => {
    const expected = reference((context) => drawLines(context, 'fillText'))
    expectOnce(stages[backend].show(await word({ ...lines, fillOpacity: 0.5 })), expected)
  })

  test('between the outlines of lines', async () => {
    const expected = reference((context) => {
      // The thinner stroke fills the hole that a canvas leaves in the middle of an o.
      for (const lineWidth of [40, 20]) drawLines(Object.assign(context, { lineWidth }), 'strokeText')
      drawLines(Object.assign(context, { globalCompositeOperation: 'destination-out' }), 'fillText')
    })
    const text = await word({ ...lines, fillOpacity: 0, outlineWidth: 20, outlineOpacity: 0.5 })
    expectOnce(stages[backend].show(text), expected)
  })

  test.each([false, true])('when the material fades later; batched: %s', async (batched) => {
    const text = await word(lines)
    const mesh = batched ? new BatchedTextMesh().add(text) : text
    stages[backend].show(mesh)
    mesh.material.opacity = 0.5
    const expected = reference((context) => drawLines(context, 'fillText'))
    expectOnce(stages[backend].draw(), expected)
  })

  test('between letters that are moved, turned and scaled, and moved again', async () => {
    const text = await word({ text: 'HHHHH', fillOpacity: 0.5 })
    const advance = text.letters[1].center.x - text.letters[0].center.x
    for (const pull of [0.5, 0.9]) {
      for (const { index, offset, rotation, scale } of text.letters) {
        offset.x = (2 - index) * advance * pull
        rotation.z = index * 0.4
        scale.setScalar(index === 3 ? 0 : 1 + index / 10)
      }
      const expected = reference((context) => {
        for (const { center, offset, rotation, scale } of text.letters) {
          context.save()
          context.translate(X + center.x + offset.x, Y - center.y)
          context.rotate(-rotation.z)
          context.scale(scale.x, scale.y)
          context.fillText('H', -text.letters[0].center.x, center.y)
          context.restore()
        }
      })
      expectOnce(stages[backend].show(text), expected)
    }
  })

  const arc = (point) => new THREE.CatmullRomCurve3([-1, -0.5, 0, 0.5, 1].map((t) => new THREE.Vector3(...point(t))))
  test.each([
    ['on a flat path', { path: arc((t) => [160 + t * 170, t * t * 70 - 40, 0]), anchorX: 'center' }],
    ['on a path in depth', { path: arc((t) => [160 + t * 170, 0, t * t * -90]), pathUp: [0, 1, 0], anchorX: 'center' }],
    ['around a cylinder', { ...lines, curveRadius: -400 }],
    ['under a bar', { text: 'Hoesiii', spans: [{ start: 0, end: 7, strikeThrough: true }] }],
    ['among the strokes of hollow letters', { ...lines, fillOpacity: 0, strokeWidth: 5, outlineWidth: 0 }],
  ])('%s, seen at a slant', async (_, properties) => {
    const camera = new THREE.PerspectiveCamera(40, WIDTH / HEIGHT, 10, 2000)
    camera.position.set(60, 0, 320)
    camera.lookAt(190, -90, 0)
    const material = new THREE.MeshBasicMaterial({ depthWrite: false })
    const text = Object.assign(await word({ outlineWidth: '15%', ...properties }), { material })
    // Translucent glyphs follow a cylinder unasked. Opaque ones cut across it, unless they have segments.
    text.glyphGeometryDetail = 8
    stages[backend].show(text)
    const expected = halved(stages[backend].draw(camera))
    text.glyphGeometryDetail = 1
    material.opacity = 0.5
    expectOnce(stages[backend].draw(camera), expected)
  })
})
