import { FONTS } from '@letterfield/testing/fonts'
import { Stage } from '@letterfield/testing/stage'
import { textAt } from '@letterfield/testing/text'
import { expect, test } from 'vitest'

const TYPES = { float: 'bool', vec2: 'bvec2', vec3: 'bvec3', vec4: 'bvec4' }

/** Makes `mix` with a bool the arithmetic that ANGLE's Metal back end has made of it. Returns the shaders that it changed. */
function mixAsOnMetal({ renderer }) {
  const overloads = Object.entries(TYPES).flatMap(([type, bool]) =>
    [...new Set([type, bool, 'float'])].map(
      (share) => `${type} metalMix(${type} x, ${type} y, ${share} a) { return x + (y - x) * ${type}(a); }\n`,
    ),
  )
  const gl = renderer.getContext()
  const setSource = gl.shaderSource.bind(gl)
  const changed = []
  gl.shaderSource = (shader, source) => {
    const ours = source.indexOf('uniform highp sampler2D letterfieldRecords')
    if (ours >= 0) changed.push(shader)
    setSource(shader, source.slice(0, ours) + overloads.join('') + source.slice(ours).replace(/\bmix\(/g, 'metalMix('))
  }
  return changed
}

test('outlines, strokes and bars do not depend on a mix that selects', async () => {
  const [usual, metal] = [await Stage.open('WebGLRenderer', 300, 120), await Stage.open('WebGLRenderer', 300, 120)]
  const changed = mixAsOnMetal(metal)
  const text = await textAt(20, 80, {
    text: 'Hoes',
    font: FONTS.ralewayBlack,
    fontSize: 80,
    outlineWidth: '10%',
    strokeWidth: '3%',
    spans: [{ start: 0, end: 4, underline: true }],
  })
  const [expected, drawn] = [usual.show(text).data, metal.show(text).data]
  expect(changed).toHaveLength(2)
  expect(expected.filter((value) => value > 0).length).toBeGreaterThan(10_000)
  expect(drawn.filter((value, i) => Math.abs(value - expected[i]) > 8).length).toBe(0)
})
