import { expect, test } from 'vitest'
import { flatten } from '../path.ts'
import { measureStrokes } from '../polyline.ts'
import { parseSVGPath } from './svg-path.ts'

test.each([
  'M10,10 20,5 30 30H5V2l3-4.5.5.5h1e1v-3z l5 5',
  'M0 0C10 40 30 40 40 0S70-40 80 0s20 20 30 0c1 9 9 9 9 0',
  'M0 0Q20 40 40 0T80 0t20 10q5 5 20 0S140 40 150 0T160 9',
  ...['0 0', '0 1', '1 0', '1 1'].map((flags) => `M10 10A40 20 30 ${flags} 40 25`),
  'M0 0a5 2 -70 0140 10a0 5 0 0 0 5 5',
])('%s follows the curve that Chromium does', (data) => {
  const element = document.createElementNS('http://www.w3.org/2000/svg', 'path')
  element.setAttribute('d', data)
  const [line] = flatten(parseSVGPath(data), 0.001)
  expect(measureStrokes([line]).drawn / element.getTotalLength()).toBeCloseTo(1, 3)
  let along = 0
  line.forEach(([x, y], i) => {
    if (i > 0) along += Math.hypot(x - line[i - 1][0], y - line[i - 1][1])
    const point = element.getPointAtLength(along)
    expect(Math.hypot(point.x - x, point.y - y)).toBeLessThan(0.15)
  })
})
