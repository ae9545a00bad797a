import { FONTS } from '@letterfield/testing/fonts'
import { inkOf } from '@letterfield/testing/picture'
import { BACKENDS, Stage } from '@letterfield/testing/stage'
import { synced } from '@letterfield/testing/text'
import fc from 'fast-check'
import * as THREE from 'three'
import { beforeAll, expect, test } from 'vitest'
import { BatchedTextMesh } from './batched-text-mesh.ts'
import { loadFont } from '../load-font.ts'
import { enableNodes } from './shaders/extend-material.tsl.ts'
import { TextMesh } from './text-mesh.ts'

beforeAll(enableNodes)

const [WIDTH, HEIGHT] = [360, 280]
const paint = { color: fc.constantFrom('red', 'lime'), opacity: fc.constantFrom(1, 0.5) }
const span = (start, end, more) => fc.record(paint).map((painted) => ({ start, end, ...painted, ...more }))
const arc = new THREE.CatmullRomCurve3([-1, 0, 1].map((t) => new THREE.Vector3(t * 60, t * t * 25, 0)))
/** The first of each is what a text starts with. */
const VALUES = {
  text: ['Hoes\nsoHe', '', 'Hoes', 'He so\nHo es\nfi'],
  font: [FONTS.ralewayBlack, FONTS.garamond],
  lineHeight: [0.4, 'normal'],
  letterSpacing: [0, -0.3],
  fillOpacity: [1, 0.5, 0],
  outlineWidth: [0, '5%', '20%'],
  outlineOpacity: [1, 0.5],
  strokeWidth: [0, 1],
  curveRadius: [0, 80],
  path: [null, arc],
  color: [null, 'yellow'],
  orientation: ['+x+y', '+y-x', '-x+y', '+x-z'],
}
const change = fc.oneof(
  ...Object.entries(VALUES).map(([name, values]) => fc.record({ [name]: fc.constantFrom(...values) })),
  fc.record({ spans: fc.oneof(fc.tuple(span(0, 2)), fc.tuple(span(1, 6, { underline: true }))) }),
  fc.record({ spans: fc.tuple(span(1, 6, { strikeThrough: true }), span(3, 5, { fontSize: 40 })) }),
)
/** The moves and the scale take a letter further from its block than a sphere around the block would reach. */
const LETTER_EDITS = [
  ({ offset }) => offset.set(-110, 70, 0),
  ({ offset }) => offset.set(12, -5, 0),
  ({ rotation }) => rotation.set(0, 0, 0.7),
  ({ scale }) => scale.set(7, 5),
  (letter) => (letter.color = 'blue'),
  (letter) => (letter.opacity = 0.5),
]
const sometimes = (arbitrary) => fc.oneof({ arbitrary, weight: 1 }, { arbitrary: fc.constant(undefined), weight: 3 })
const step = fc.record({
  changes: fc.array(change, { maxLength: 3, size: 'max' }),
  // The font arrives after this many more steps.
  slowFont: sometimes(fc.record({ url: fc.constantFrom(...VALUES.font), delay: fc.nat(2) })),
  then: fc.constantFrom('stay', 'stay', 'stay', 'join', 'leave', 'dispose'),
  letter: sometimes(fc.record({ index: fc.nat(3), edit: fc.constantFrom(...LETTER_EDITS) })),
})

/** A font file that no cache has seen, and that takes until `arrive` to read. */
async function holdBack(url) {
  const { promise, resolve } = Promise.withResolvers()
  const bytes = await (await fetch(url)).arrayBuffer()
  const font = Object.assign(new Blob([bytes]), { arrayBuffer: () => promise })
  const arrive = () => {
    resolve(bytes)
    return loadFont(font)
  }
  return { font, arrive }
}

/** The pixels in which two pictures differ by more than rounding. */
function differing({ data: a }, { data: b }) {
  let count = 0
  for (let i = 0; i < a.length; i += 4) {
    const apart = (channel, most) => Math.abs(a[i + channel] - b[i + channel]) > most
    if (apart(3, 6) || (b[i + 3] > 40 && [0, 1, 2].some((channel) => apart(channel, 12)))) count++
  }
  return count
}

/** The inked pixels that lie outside the sphere by which a mesh is culled. */
function inkOutsideSphere({ data, width }, mesh) {
  const { center, radius } = mesh.geometry.boundingSphere.clone().applyMatrix4(mesh.matrixWorld)
  let count = 0
  for (let pixel = 0; pixel < data.length / 4; pixel++) {
    if (data[pixel * 4 + 3] === 0) continue
    const [x, y] = [(pixel % width) + 0.5, -Math.floor(pixel / width) - 0.5]
    if (Math.hypot(x - center.x, y - center.y) > radius) count++
  }
  return count
}

const worldBox = (object) => new THREE.Box3().setFromObject(object)

/** As three reads it: a box that is already there is not computed again, so a stale one shows. */
function localBox({ geometry }) {
  if (!geometry.boundingBox) geometry.computeBoundingBox()
  return geometry.boundingBox
}

function expectBox(actual, expected, label) {
  const edgesOf = ({ min, max }) => [...min, ...max]
  expect(edgesOf(actual), label).toEqual(edgesOf(expected).map((edge) => expect.closeTo(edge, 3)))
}

/** Takes one text through the steps, and holds it to a new text after each. Returns how many of them showed ink. */
async function play(backend, steps) {
  const stage = await Stage.open(backend, WIDTH, HEIGHT)
  const create = (properties) => new TextMesh(properties).translateX(WIDTH / 2).translateY(-HEIGHT / 2)
  const properties = { text: 'Hoes\nsoHe', font: FONTS.ralewayBlack, fontSize: 30, lineHeight: 0.4 }
  const [text, batch] = [create(properties), new BatchedTextMesh()]
  const drawn = () => (text.parent === batch ? batch : text)
  let loading = []
  // Letters keep their edits until the text is another, or is disposed of.
  let edited = { text: properties.text, letters: [] }
  let inked = 0

  for (const [i, { changes = [], slowFont, then, letter }] of steps.entries()) {
    const assigned = Object.assign({}, ...changes)
    if (slowFont) {
      const held = await holdBack(slowFont.url)
      loading.push({ ...held, due: i + slowFont.delay })
      assigned.font = held.font
    }
    Object.assign(properties, assigned)
    Object.assign(text, assigned)
    if (then === 'join') batch.add(text)
    if (then === 'leave') batch.remove(text)
    if (then === 'dispose') {
      text.dispose()
      edited.letters = []
    }

    if (loading.length > 0) stage.show(drawn())
    // Among them are fonts that the text no longer names.
    for (const { arrive, due } of loading) if (due === i) await arrive()
    loading = loading.filter(({ due }) => due > i)
    if (loading.some(({ font }) => font === properties.font)) continue

    await synced(text)
    if (edited.text !== properties.text) edited = { text: properties.text, letters: [] }
    if (letter && properties.text !== '') {
      letter.edit(text.letters[letter.index])
      edited.letters.push(letter)
    }
    const changed = stage.show(drawn())

    const fresh = await synced(create(properties))
    for (const { index, edit } of edited.letters) edit(fresh.letters[index])
    const expected = stage.show(fresh)
    expect(differing(changed, expected), `step ${i}: pixels`).toBe(0)
    expect(inkOutsideSphere(expected, drawn()), `step ${i}: ink outside the sphere`).toBe(0)
    expectBox(localBox(text), localBox(fresh), `step ${i}: the geometry's box`)
    expectBox(worldBox(text), worldBox(fresh), `step ${i}: the box in the world`)
    const inBatch = drawn() === batch ? worldBox(fresh) : new THREE.Box3()
    expectBox(localBox(batch), inBatch, `step ${i}: the box of the batch's geometry`)
    expectBox(worldBox(batch), inBatch, `step ${i}: the batch's box in the world`)
    fresh.dispose()
    if (inkOf(expected) > 100) inked++
  }
  text.dispose()
  for (const { arrive } of loading) await arrive()
  return inked
}

test.each(BACKENDS)('on %s, a text has after any changes the look and the bounds of a new one', async (backend) => {
  const steps = fc.sample(step, { seed: 4 + BACKENDS.indexOf(backend), numRuns: 60 })
  expect(await play(backend, steps)).toBeGreaterThan(steps.length / 2)
})

// Among other changes, one that calls for too little work is covered for by the rest.
test.each([
  ['alone', 'stay'],
  ['in a batch', 'join'],
])('so it has after each change by itself, %s', async (_, then) => {
  const thereAndBack = ([name, values]) =>
    [...values.slice(1), values[0]].map((value) => ({ changes: [{ [name]: value }] }))
  const edits = LETTER_EDITS.map((edit, i) => ({ letter: { index: i % 4, edit } }))
  const steps = [{ then }, ...Object.entries(VALUES).flatMap(thereAndBack), ...edits]
  expect(await play('WebGLRenderer', steps)).toBeGreaterThan(steps.length * 0.8)
})
