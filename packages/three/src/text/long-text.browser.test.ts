import { expectPicture } from '@letterfield/testing/expect-picture'
import { FONTS } from '@letterfield/testing/fonts'
import { inkOf } from '@letterfield/testing/picture'
import { BACKENDS, Stage } from '@letterfield/testing/stage'
import { synced } from '@letterfield/testing/text'
import { beforeAll, expect, test } from 'vitest'
import { enableNodes } from './shaders/extend-material.tsl.ts'
import { TextMesh } from './text-mesh.ts'

beforeAll(enableNodes)

const LINES = Array.from({ length: 100 }, (_, i) => `Hoes ${'so '.repeat(i % 4)}He`)
const CASES = [
  {},
  { clipRect: [-30, 15, 25, 70] },
  { curveRadius: 60 },
  { billboard: true },
  { sizeAttenuation: false },
]

test.each(BACKENDS)('a long text that has grown looks as one that was laid out whole, on %s', async (backend) => {
  const stage = await Stage.open(backend, 200, 160)
  const create = (text) => {
    const mesh = new TextMesh({ font: FONTS.ralewayBlack, fontSize: 20, anchorY: 'bottom', text })
    mesh.position.set(100, -140, 0)
    mesh.rotation.z = 0.2
    mesh.scale.setScalar(1.3)
    return mesh
  }
  const grown = create(LINES.slice(0, -2).join('\n'))
  await synced(grown)
  for (const line of LINES.slice(-2)) {
    stage.show(grown)
    grown.text += `\n${line}`
  }
  // Only a text with line feeds keeps its paragraphs.
  const whole = create(LINES.join('\u2029'))
  for (const properties of CASES) {
    for (const mesh of [grown, whole]) await synced(Object.assign(mesh, properties))
    const expected = stage.show(whole)
    expect(inkOf(expected)).toBeGreaterThan(200)
    expectPicture(stage.show(grown), expected, { summed: 0.01, label: JSON.stringify(properties) })
    for (const mesh of [grown, whole]) for (const name of Object.keys(properties)) mesh[name] = undefined
  }
})
