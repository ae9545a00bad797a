import { compareFills, exactFill, fieldFill } from '@letterfield/testing/field-quality'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { traceBoundary } from './boundary.ts'
import { Outline } from './outline.ts'
import { renderField } from './render-field.ts'

const SIDE = 32
const FRAME = { left: 0, top: 0, width: SIDE, height: SIDE }

const box = (left, top, right, bottom) => [
  [left, top],
  [right, top],
  [right, bottom],
  [left, bottom],
]

function outlineOf(polygons) {
  const outline = new Outline()
  for (const [start, ...rest] of polygons) {
    outline.moveTo(...start)
    for (const point of rest) outline.lineTo(...point)
  }
  return outline
}

function draw(outline, encoding, range = 4) {
  const data = new Uint8Array(4 * SIDE * SIDE)
  renderField(traceBoundary(outline, 1, 0, 0), { data, width: SIDE, height: SIDE }, range, encoding)
  return data
}

const errorOf = (polygons) =>
  compareFills(fieldFill(draw(outlineOf(polygons), 'msdf'), FRAME, 8), exactFill(polygons, FRAME, 8), SIDE * 8, 8)

test.each(
  Object.entries({
    plain: [box(6, 6, 26, 26)],
    reversed: [box(6, 6, 26, 26).toReversed()],
    doubled: [box(6, 6, 26, 26), box(6, 6, 26, 26)],
    overlapping: [box(6, 6, 20, 26), box(12, 6, 26, 26)],
    abutting: [box(6, 6, 16, 26), box(16, 6, 26, 14), box(16, 14, 26, 26)],
    'abutting in opposite directions': [box(6, 6, 16, 26), box(16, 6, 26, 26).toReversed()],
    'split along a diagonal': [
      [
        [6, 6],
        [26, 6],
        [26, 26],
      ],
      [
        [6, 6],
        [13, 13],
        [26, 26],
        [6, 26],
      ],
    ],
    nested: [box(6, 6, 26, 26), box(10, 10, 20, 20)],
    'with a point, a line and a spike': [
      [[2, 2]],
      [
        [1, 30],
        [30, 29],
      ],
      [[6, 6], [16, 6], [16, 1], [16, 6], ...box(6, 6, 26, 26).slice(1)],
    ],
  }),
)('a square that is %s has the distances of a square', (_, polygons) => {
  const data = draw(outlineOf(polygons), 'sdf', 8)
  for (let i = 0; i < SIDE * SIDE; i++) {
    const [x, y] = [i % SIDE, Math.floor(i / SIDE)].map((value) => Math.abs(value + 0.5 - 16) - 10)
    const distance = x > 0 && y > 0 ? -Math.hypot(x, y) : -Math.max(x, y)
    expect(Math.abs(data[4 * i] - 255 * Math.min(Math.max(0.5 + distance / 8, 0), 1))).toBeLessThan(1)
  }
  expect(errorOf(polygons).wrong).toBe(0)
})

test('a pseudo-distance mitres the corner that a true distance rounds', () => {
  const square = outlineOf([box(6, 6, 26, 26)])
  const at = 4 * (4 * SIDE + 4)
  const [mitred, rounded] = [1.5, 1.5 * Math.SQRT2].map((distance) => Math.round(255 * (0.5 - distance / 8)))
  expect(draw(square, 'psdf', 8)[at]).toBe(mitred)
  expect([...draw(square, 'mtsdf', 8).subarray(at, at + 4)]).toEqual([mitred, mitred, mitred, rounded])
})

test('ten-bit distances to a circle are within a hundredth of a texel', () => {
  const circle = new Outline()
  const point = (step, radius) => [Math.cos, Math.sin].map((f) => 16 + radius * f((step * Math.PI) / 8))
  circle.moveTo(...point(0, 10))
  for (let i = 0; i < 16; i++) circle.quadraticTo(...point(i + 0.5, 10 / Math.cos(Math.PI / 16)), ...point(i + 1, 10))
  const data = draw(circle, 'sdf10', 4)
  for (let i = 0; i < SIDE * SIDE; i++) {
    const distance = 10 - Math.hypot((i % SIDE) - 15.5, Math.floor(i / SIDE) - 15.5)
    const mean = data.subarray(4 * i, 4 * i + 4).reduce((sum, value) => sum + value) / 1020
    expect(Math.abs((mean - 0.5) * 4 - Math.min(Math.max(distance, -2), 2))).toBeLessThan(0.01)
  }
})

test('a corner that touches an edge leaves the texels across that edge alone', () => {
  // The corner at (16, 16) lies on the line x + 3 y = 64, which ends at crossings that have to be rounded.
  const polygons = JSON.parse('[[[20,16],[16,16],[16,24],[20,8]], [[4,20],[4,24],[20,4],[28,4],[24,4],[28,12]]]')
  const distance = (64 - 15.5 - 3 * 14.5) / Math.sqrt(10)
  expect(draw(outlineOf(polygons), 'sdf')[4 * (14 * SIDE + 15)]).toBe(Math.round(255 * (0.5 + distance / 4)))
})

test('tangled polygons on a coarse grid follow the non-zero rule at every texel', () => {
  const coordinate = fc.integer({ min: 1, max: 7 }).map((step) => step * 4)
  const polygon = fc.array(fc.tuple(coordinate, coordinate), { minLength: 1, maxLength: 7 })
  const property = fc.property(fc.array(polygon, { minLength: 1, maxLength: 3 }), (polygons) => {
    const data = draw(outlineOf(polygons), 'sdf')
    const exact = exactFill(polygons, { ...FRAME, left: 1e-4, top: 3.7e-4 }, 1)
    const other = exactFill(polygons, { ...FRAME, left: -1e-4, top: -3.7e-4 }, 1)
    // A texel that lies on an edge has no side.
    return exact.every(
      (ink, i) => ink !== other[i] || Math.abs(data[4 * i] - 127.5) < 3 || data[4 * i] > 127 === Boolean(ink),
    )
  })
  fc.assert(property, { seed: 1, numRuns: 400 })
})
