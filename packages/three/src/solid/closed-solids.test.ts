import { openOutlineFont } from '@letterfield/atlas/outline'
import { GlyphRun } from '@letterfield/core'
import { readTestFont } from '@letterfield/testing/outline-fonts'
import { asSolid, frontArea, nonZeroArea, trianglesOf } from '@letterfield/testing/solids'
import { box, typeface } from '@letterfield/testing/typeface'
import fc from 'fast-check'
import { ShapePath } from 'three'
import { describe, expect, test } from 'vitest'
import { clearFont, loadFont } from '../load-font.ts'
import { Text3DGeometry } from './text-3d-geometry.ts'

const DEPTH = 0.25
const LATIN = 'ABGKMQRSWaegkmsxy&@%48.:ßØ'

/** A character's contours as the font has them, overlaps and all, finely cut by three's own curves. In ems. */
function contoursOf(font, character) {
  const run = new GlyphRun()
  font.shape(character, 0, character.length, { scale: 1, letterSpacing: 0, rtl: false }, run)
  expect(run.count).toBe(1)
  const { verbs, verbCount, points } = font.outline(run.glyph[0])
  const path = new ShapePath()
  let at = 0
  for (const verb of verbs.subarray(0, verbCount)) {
    const values = points.subarray(at, (at += 2 * (verb || 1)))
    path[['moveTo', 'lineTo', 'quadraticCurveTo', 'bezierCurveTo'][verb]](...values)
  }
  return path.subPaths.map((contour) => contour.getPoints(32).map(({ x, y }) => [x / font.size, y / font.size]))
}

/** Holds a glyph to its area with no bevel, and with bevels to being closed and having no facet turned over. */
function expectSound(text, options, area, bevelSizes, error = 0.01) {
  const plain = new Text3DGeometry(text, { ...options, depth: DEPTH })
  const { volume, parts } = asSolid(plain)
  expect(Math.abs(volume - area * DEPTH), `the volume of ${text}`).toBeLessThanOrEqual(error * area * DEPTH + 1e-9)

  for (const bevelSize of bevelSizes) {
    const label = `${text} with a bevel of ${bevelSize}`
    const bevelled = new Text3DGeometry(text, { ...options, depth: DEPTH, bevelEnabled: true, bevelSize })
    expect(asSolid(bevelled).parts, label).toBe(parts)
    const facets = trianglesOf(bevelled, 3).filter(({ a }) => a.z > -DEPTH / 2)
    const areas = [...trianglesOf(bevelled, 0), ...facets].map(frontArea)
    // Triangles that all face the front and add up to the outline cover it exactly once.
    expect(Math.min(...areas), label).toBeGreaterThan(-1e-9)
    expect(
      areas.reduce((sum, each) => sum + each, 0),
      label,
    ).toBeCloseTo(volume / DEPTH, 5)
    if (parts > 0) expect(asSolid(bevelled).volume, label).toBeLessThan(volume)
  }
  return parts
}

describe('every glyph is a closed solid of the right volume', () => {
  test.each([
    ['sans', LATIN],
    ['serif', LATIN],
    ['thin', LATIN],
    ['script', LATIN],
    ['cff', LATIN],
    ['variable', LATIN, { wght: 900 }],
    ['cff2', LATIN, { wght: 650 }],
    ['arabic', 'احدرسصطعلمهو٣٨'],
    ['devanagari', 'अकखझळशह'],
    ['cjk', '鬱龍永愛藤あぬボ'],
  ])('%s', async (name, characters, fontAxes) => {
    const bytes = readTestFont(name)
    const file = (await openOutlineFont(bytes)).withAxes(fontAxes ?? {})
    const font = await loadFont(bytes)
    for (const character of characters) {
      expectSound(character, { font, fontAxes }, nonZeroArea(contoursOf(file, character)), [0.012, 0.08])
    }
  })
})

const turned = (contour) => [...contour].reverse()

test.each([
  ['a reversed contour', [turned(box(0, 0, 500, 500))], 0.25, 1],
  ['a cross of two bars', [box(0, 200, 600, 400), box(200, 0, 400, 600)], 0.2, 1],
  ['one contour twice', [box(0, 0, 500, 500), box(0, 0, 500, 500)], 0.25, 1],
  ['contours that share an edge', [box(0, 0, 300, 500), box(300, 100, 600, 400)], 0.24, 1],
  ['a counter that runs the same way', [box(0, 0, 500, 500), box(100, 100, 400, 400)], 0.25, 1],
  ['an island in a counter', [box(0, 0, 500, 500), turned(box(100, 100, 400, 400)), box(200, 200, 300, 300)], 0.17, 2],
  ['a hairline', [box(0, 0, 2, 800)], 0.0016, 1],
  ['a pinhole', [box(0, 0, 500, 500), turned(box(10, 250, 12, 252))], 0.249996, 1],
  ['a spike of no width', [[...box(0, 0, 500, 500), [0, 900], [0, 500]]], 0.25, 1],
])('%s', async (_, contours, area, parts) => {
  const font = await loadFont(typeface({ a: contours }))
  expect(expectSound('a', { font }, area, [0.02, 5], 1e-3)).toBe(parts)
})

test('any contours on a coarse grid, where they cross, touch and run along each other', async () => {
  const point = fc.tuple(fc.nat(5), fc.nat(5)).map(([x, y]) => [x * 160, y * 160])
  const glyph = fc.array(fc.array(point, { minLength: 3, maxLength: 7 }), { minLength: 1, maxLength: 3 })
  const glyphs = fc.sample(glyph, { seed: 19, numRuns: Number(process.env.FUZZ_RUNS ?? 200) })
  const characterOf = (i) => String.fromCodePoint(0x4e00 + i)
  const font = await loadFont(typeface(Object.fromEntries(glyphs.map((contours, i) => [characterOf(i), contours]))))
  glyphs.forEach((contours, i) => {
    const area = nonZeroArea(contours) / 1e6
    if (area > 0) expectSound(characterOf(i), { font }, area, [0.03])
  })
  clearFont(font)
})

describe('unite', () => {
  test('makes one solid of letters that overlap or abut, and leaves the others', async () => {
    const font = await loadFont(
      typeface({ a: [box(0, 0, 1200, 500)], b: [box(0, 0, 1000, 500)], c: [box(0, 0, 500, 500)] }),
    )
    expect(asSolid(new Text3DGeometry('abcc', { font, depth: 1, unite: true }))).toEqual({
      volume: expect.closeTo(1.25 + 0.25, 4),
      parts: 2,
    })
  })

  test.each([
    ['arabic', 'محمد', 1],
    ['script', 'mum', 1],
  ])('joins a word in %s', async (name, word, parts) => {
    const font = await loadFont(readTestFont(name))
    const areaOf = (options) =>
      trianglesOf(new Text3DGeometry(word, { font, ...options }), 0).reduce((sum, each) => sum + frontArea(each), 0)
    const solid = asSolid(new Text3DGeometry(word, { font, unite: true, bevelEnabled: true }))
    expect(solid.parts).toBe(parts)
    expect(areaOf({ unite: true }) / areaOf({})).toBeGreaterThan(0.9)
    expect(areaOf({ unite: true }) / areaOf({})).toBeLessThan(1)
  })

  test('takes in an underline', async () => {
    const font = await loadFont(typeface({ a: [box(100, -300, 300, 500)] }))
    const spans = [{ start: 0, end: 3, underline: true }]
    expect(asSolid(new Text3DGeometry('aaa', { font, spans, depth: 1, unite: true }))).toEqual({
      volume: expect.closeTo(3 * (0.2 * 0.8 + 0.8 * 0.05), 4),
      parts: 1,
    })
  })
})
