import { buffersOf, expectClose, REAL_FONT, TEXT_CASES } from '@letterfield/testing/geometry-cases'
import { gridFont } from '@letterfield/testing/grid-font'
import fc from 'fast-check'
import * as ours from 'letterfield/compat/three-text-geometry'
import * as peer from 'three-text-geometry'
import { expect, test } from 'vitest'

const { default: TextGeometry, TextAlign } = ours
const font = gridFont()

const describeText = (geometry) => ({
  ...buffersOf(geometry),
  glyphs: geometry.visibleGlyphs.map(({ position, data, index, line }) => [...position, data.id, index, line]),
})

test('it has every export of the real package', () => {
  expect(Object.keys(ours).sort()).toEqual(Object.keys(peer).sort())
  expect([TextAlign, ours.WordWrapMode]).toEqual([peer.TextAlign, peer.WordWrapMode])
  expect({ ...ours.BMFontError }).toEqual({ ...peer.BMFontError })
  expect(() => new ours.BMFontJsonParser().parse('{}')).toThrow(ours.BMFontError)
})

test('buffers and glyphs equal those of the real package, through a series of updates', () => {
  // The real package drops a width that an update leaves out, so each one says what it is.
  const cases = TEXT_CASES.map(({ text, align, width, ...rest }) => [
    text,
    { ...rest, width, align: { left: 0, center: 1, right: 2 }[align] },
  ])
  fc.assert(
    fc.property(fc.array(cases, { minLength: 1, maxLength: 3 }), ([[text, option], ...updates]) => {
      const pair = [TextGeometry, peer.default].map((Geometry) => new Geometry(text, { font: REAL_FONT, ...option }))
      expectClose(...pair.map(describeText))
      const others = [
        ['abc def', { start: 1, end: 5, width: undefined }],
        ['abc def', { font, width: undefined }],
        ['a\nb', { width: undefined }],
      ]
      for (const update of [...updates, ...others]) {
        for (const geometry of pair) geometry.update(...update)
        expectClose(...pair.map(describeText))
      }
      expect({ ...pair[0].option, end: 3 }).toEqual(pair[1].option)
    }),
    { seed: 3, numRuns: 60 },
  )
})

test("it has none of the real package's update bugs", () => {
  const geometry = new TextGeometry('Hi', { font, width: 100 })
  geometry.text = 'Hello'
  expect(geometry.visibleGlyphs).toHaveLength(5)
  expect(geometry.update('Hello you').visibleGlyphs).toHaveLength(8)
  expect(geometry.update('a', { align: TextAlign.Right }).visibleGlyphs[0].position[0]).toBe(92)
  for (const copy of [geometry.clone(), new TextGeometry('', { font }).copy(geometry)]) {
    expect([copy.text, copy.option, describeText(copy)]).toEqual(['a', geometry.option, describeText(geometry)])
  }
  geometry.option = { font }
  expect([geometry.option.width, geometry.attributes.uv.getY(0)]).toEqual([undefined, 1])
  expect(() => new TextGeometry('a')).toThrow(TypeError)
})
