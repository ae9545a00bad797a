import { FONTS } from '@letterfield/testing/fonts'
import { inkOf } from '@letterfield/testing/picture'
import { BACKENDS, Stage } from '@letterfield/testing/stage'
import { synced } from '@letterfield/testing/text'
import fc from 'fast-check'
import * as THREE from 'three'
import { beforeAll, expect, test } from 'vitest'
import { BatchedTextMesh } from '../batch/batched-text-mesh.ts'
import { enableNodes } from '../webgpu/enable-nodes.ts'
import { TextMesh } from './text-mesh.ts'

beforeAll(enableNodes)

const paint = { color: fc.constantFrom('red', 'lime'), opacity: fc.constantFrom(1, 0.5) }
const span = (start, end, more) => fc.record(paint).map((painted) => ({ start, end, ...painted, ...more }))
const arc = new THREE.CatmullRomCurve3([-1, 0, 1].map((t) => new THREE.Vector3(t * 60, t * t * 25, 0)))
const VALUES = {
  text: ['', 'Hoes', 'Hoes\nsoHe', 'He so\nHo es\nfi'],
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
}
const change = fc.oneof(
  ...Object.entries(VALUES).map(([name, values]) => fc.record({ [name]: fc.constantFrom(...values) })),
  fc.record({ spans: fc.oneof(fc.tuple(span(0, 2)), fc.tuple(span(1, 6, { underline: true }))) }),
  fc.record({ spans: fc.tuple(span(1, 6, { strikeThrough: true }), span(3, 5, { fontSize: 40 })) }),
)
const step = fc.record({
  changes: fc.array(change, { minLength: 1, maxLength: 3 }),
  then: fc.constantFrom('stay', 'stay', 'stay', 'join', 'leave', 'dispose'),
})

/** The pixels in which two pictures differ by more than rounding. */
function differing({ data: a }, { data: b }) {
  let count = 0
  for (let i = 0; i < a.length; i += 4) {
    const apart = (channel, most) => Math.abs(a[i + channel] - b[i + channel]) > most
    if (apart(3, 6) || (b[i + 3] > 40 && [0, 1, 2].some((channel) => apart(channel, 12)))) count++
  }
  return count
}

test.each(BACKENDS)('on %s, a text looks after any changes as a new one does', async (backend) => {
  const stage = await Stage.open(backend, 160, 120)
  const create = (properties) => new TextMesh(properties).translateX(80).translateY(-60)
  const properties = { text: 'Hoes\nsoHe', font: FONTS.ralewayBlack, fontSize: 30, lineHeight: 0.4 }
  const [text, batch] = [create(properties), new BatchedTextMesh()]
  let inked = 0

  const steps = fc.sample(step, { seed: 5, numRuns: 40 })
  for (const [i, { changes, then }] of steps.entries()) {
    Object.assign(properties, ...changes)
    Object.assign(text, ...changes)
    if (then === 'join') batch.add(text)
    if (then === 'leave') batch.remove(text)
    if (then === 'dispose') text.dispose()
    await synced(text)
    const changed = stage.show(text.parent === batch ? batch : text)

    const fresh = create(properties)
    await synced(fresh)
    const expected = stage.show(fresh)
    fresh.dispose()
    expect(differing(changed, expected), `step ${i}`).toBe(0)
    if (inkOf(expected) > 100) inked++
  }
  text.dispose()
  expect(inked).toBeGreaterThan(steps.length / 2)
})
