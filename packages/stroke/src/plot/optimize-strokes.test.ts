import fc from 'fast-check'
import { measureStrokes, optimizeStrokes, strokeText } from 'letterfield/stroke'
import { expect, test } from 'vitest'
import { endPoint, EndIndex } from './end-index.ts'

const point = fc.tuple(fc.integer({ min: -6, max: 6 }), fc.integer({ min: -6, max: 6 }))
const drawing = fc.array(fc.array(point, { minLength: 2, maxLength: 4 }), { maxLength: 80, size: 'max' })
const segmentsOf = (polylines) =>
  polylines.flatMap((line) => line.slice(1).map((to, i) => [String(line[i]), String(to)].sort().join(' '))).sort()

test('touching strokes become one, whatever their order and direction', () => {
  const pieces = JSON.parse('[[[1,0],[2,0]], [[3,0],[2,0]], [[9,0],[8,0]], [[1,0],[0,0]]]')
  expect(JSON.stringify(optimizeStrokes(pieces))).toBe('[[[0,0],[1,0],[2,0],[3,0]],[[8,0],[9,0]]]')
  expect(optimizeStrokes(pieces, { joinDistance: 5 })).toHaveLength(1)
})

test('ruled lines are drawn to and fro', () => {
  const ruled = [3, 0, 4, 1, 2].map((y) => [
    [0, y],
    [100, y],
  ])
  expect(measureStrokes(optimizeStrokes(ruled)).travel).toBe(4)
})

test('it draws the same segments, never travels further, and leaves its input alone', () => {
  fc.assert(
    fc.property(drawing, (polylines) => {
      const before = JSON.stringify(polylines)
      const once = optimizeStrokes(polylines)
      expect(segmentsOf(once)).toEqual(segmentsOf(polylines))
      expect(measureStrokes(once).travel).toBeLessThanOrEqual(measureStrokes(polylines).travel + 1e-9)
      expect(measureStrokes(optimizeStrokes(once)).travel).toBeLessThanOrEqual(measureStrokes(once).travel + 1e-9)
      expect(JSON.stringify(polylines)).toBe(before)
    }),
    { seed: 1 },
  )
})

test('the index finds the end that a search of all of them finds', () => {
  fc.assert(
    fc.property(drawing, point, (polylines, from) => {
      const index = new EndIndex(polylines)
      const away = ([x, y]) => (x - from[0]) ** 2 + (y - from[1]) ** 2
      for (let taken = 0; taken < polylines.length; taken++) {
        const ends = polylines.slice(taken).flatMap((line) => [line[0], line.at(-1)])
        expect(away(endPoint(polylines, index.nearest(from)))).toBe(Math.min(...ends.map(away)))
        index.take(taken)
      }
      expect(index.nearest(from)).toBe(-1)
    }),
    { seed: 1, numRuns: 40 },
  )
})

test('a loop starts at its point nearest to the pen', () => {
  const square = JSON.parse('[[[9,9],[9,1],[1,1],[1,9],[9,9]]]')
  expect(JSON.stringify(optimizeStrokes(square))).toMatch(/^\[\[\[1,1\],.*\[9,9\].*,\[1,1\]\]\]$/)
})

test('a paragraph takes less travel than by going to the nearest end each time, as plotter software does', () => {
  const paragraph = strokeText('The quick brown fox jumps over the lazy dog.\n'.repeat(10))
  let ends = paragraph.flatMap((line) => [
    { line, enter: line[0], leave: line.at(-1) },
    { line, enter: line.at(-1), leave: line[0] },
  ])
  let greedy = 0
  for (let pen = [0, 0]; ends.length > 0;) {
    const gaps = ends.map(({ enter }) => Math.hypot(enter[0] - pen[0], enter[1] - pen[1]))
    const nearest = ends[gaps.indexOf(Math.min(...gaps))]
    greedy += Math.min(...gaps)
    pen = nearest.leave
    ends = ends.filter(({ line }) => line !== nearest.line)
  }
  expect(measureStrokes(optimizeStrokes(paragraph)).travel).toBeLessThan(greedy)
})
