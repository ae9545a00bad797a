import { buffersOf, expectClose, REAL_FONT, TEXT_CASES } from '@letterfield/testing/geometry-cases'
import { gridFont } from '@letterfield/testing/grid-font'
import fc from 'fast-check'
import { MSDFTextGeometry, MSDFTextMaterial, uniforms } from 'letterfield/compat/three-msdf-text'
import * as peer from 'three-msdf-text-utils'
import { expect, test, vi } from 'vitest'

vi.mock('three/webgpu', () => {
  throw new Error('The root import must not load three/webgpu.')
})
// The real package takes one class from the module of all add-ons.
vi.mock('three/examples/jsm/Addons.js', () => ({ Font: class {} }))

const METRICS = [
  'width',
  'height',
  'baseline',
  'lineHeight',
  'descender',
  'ascender',
  'xHeight',
  'capHeight',
  'linesTotal',
  'lettersTotal',
]

/** The real package counts words wrongly across lines, so those counts are compared only on one line. */
function describeText(geometry) {
  const { layout } = geometry
  const kept = (name) => layout.linesTotal === 1 || !/^words?(Index|Total)/.test(name)
  const fields = Object.keys(layout.glyphs[0]).filter(kept).sort()
  return {
    ...Object.fromEntries(Object.entries(buffersOf(geometry)).filter(([name]) => kept(name))),
    metrics: [...METRICS, 'wordsTotal'].filter(kept).map((name) => layout[name]),
    fields,
    glyphs: layout.glyphs.map((glyph) => fields.flatMap((name) => (name === 'data' ? glyph.data.id : glyph[name]))),
    visible: geometry.visibleGlyphs.map(({ index }) => index),
  }
}

test('every attribute and record equals that of the real package, through a series of updates', () => {
  fc.assert(
    fc.property(fc.array(TEXT_CASES, { minLength: 1, maxLength: 3 }), ([first, ...updates]) => {
      const pair = [MSDFTextGeometry, peer.MSDFTextGeometry].map(
        (Geometry) => new Geometry({ font: REAL_FONT, ...first }),
      )
      expectClose(...pair.map(describeText))
      for (const update of [...updates, 'A\ttab 中 c']) {
        for (const geometry of pair) geometry.update(update)
        expectClose(...pair.map(describeText))
      }
    }),
    { seed: 2, numRuns: 100 },
  )
})

test.each([
  [{ text: 'a\nb' }, [0, 1], 2],
  [{ text: 'a b', width: 15 }, [0, 1], 2],
  [{ text: 'a  b' }, [0, 1], 2],
  [{ text: ' a', mode: 'pre' }, [0], 1],
])('words are counted rightly in %j', (options, indices, total) => {
  const { visibleGlyphs, layout } = new MSDFTextGeometry({ font: gridFont(), ...options })
  expect([visibleGlyphs.map(({ wordIndex }) => wordIndex), layout.wordsTotal]).toEqual([indices, total])
})

test('a font is needed at once', () => {
  expect(() => new MSDFTextGeometry('a')).toThrow(TypeError)
})

test('the material has the defaults of the real one, but colours from 0 to 1, and shares no uniform', () => {
  const [ours, theirs] = [new MSDFTextMaterial(), new peer.MSDFTextMaterial()]
  const { side, transparent, defines } = theirs
  expect(ours).toMatchObject({ side, transparent, defines })
  const colors = { uColor: { value: { r: 1, g: 1, b: 1 } }, uStrokeColor: { value: { r: 1, g: 0, b: 0 } } }
  expect(ours.uniforms).toMatchObject({ ...theirs.uniforms, ...colors })
  for (const group in peer.uniforms)
    expect(Object.keys(uniforms[group]).sort()).toEqual(Object.keys(peer.uniforms[group]).sort())

  const [first, second] = [0, 1].map(() => new MSDFTextMaterial({ uniforms: { ...uniforms.common } }))
  first.uniforms.uColor.value.set('red')
  expect([Object.keys(second.uniforms).length, second.uniforms.uColor.value.g]).toEqual([3, 1])
})
