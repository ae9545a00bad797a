import fc from 'fast-check'
import { expect, test } from 'vitest'
import { findOverlaps } from './find-overlaps.ts'

function pairsOf(boxes) {
  const pairs = []
  findOverlaps(Float32Array.from(boxes.flat()), boxes.length, (earlier, later) => pairs.push(`${earlier} ${later}`))
  return pairs.sort()
}

test('finds the pairs that comparing every box with every other does', () => {
  const place = fc.integer({ min: -60, max: 60 })
  const size = fc.oneof({ arbitrary: fc.nat(12), weight: 20 }, { arbitrary: fc.nat(300), weight: 1 })
  const property = fc.property(
    fc.array(fc.tuple(place, place, fc.nat(9), size, size, fc.nat(3)), { maxLength: 24, size: 'max' }),
    (boxes) => {
      const meet = (a, b) =>
        [0, 1, 2].every((k) => a[k] - a[k + 3] <= b[k] + b[k + 3] && b[k] - b[k + 3] <= a[k] + a[k + 3])
      const expected = boxes.flatMap((a, i) => boxes.flatMap((b, j) => (i < j && meet(a, b) ? `${i} ${j}` : [])))
      expect(pairsOf(boxes)).toEqual(expected.sort())
    },
  )
  fc.assert(property, { seed: 5, numRuns: 300 })
})

test('a box with no place or no end meets none, and hides no other pair', () => {
  const box = [0, 0, 0, 1, 1, 1]
  expect(pairsOf([box, box.with(0, NaN), box.with(3, Infinity), box.with(2, NaN), box])).toEqual(['0 4'])
})

test('a pile gives each box a bounded number of pairs', () => {
  expect(pairsOf(Array(2000).fill([0, 0, 0, 1, 1, 1])).length).toBeLessThan(2000 * 50)
})
