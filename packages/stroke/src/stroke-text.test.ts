import { parseStrokeFont, StrokeError, strokeText } from 'letterfield/stroke'
import { expect, test, vi } from 'vitest'

// At size 6 a grid unit is 1, every advance is 2.5, and lines are 7.2 apart.
const font = parseStrokeFont({ H: 'sa$90,f$4', '.': 'f$1', é: 'f$2', o: 'arc$360:1' })
const starts = (text, options) =>
  strokeText(text, { font, size: 6, ...options })
    .map(([start]) => start.map((value) => +value.toFixed(9) + 0).join())
    .join(' ')

test.each([
  ['HH H', {}, '0,0 2.5,0 7.5,0'],
  ['H\r\nH', {}, '0,0 0,-7.2'],
  ['HH', { size: 12, origin: [1, 2] }, '1,2 6,2'],
  ['HH', { capHeight: 8 }, '0,0 5,0'],
  ['HH\nH', { letterSpacing: 0.5, lineHeight: 2 }, '0,0 5.5,0 0,-12'],
  ['HH H', { maxWidth: 6, textAlign: 'right' }, '1,0 3.5,0 3.5,-7.2'],
  ['H H HH', { maxWidth: 10, textAlign: 'justify' }, '0,0 7.5,0 0,-7.2 2.5,-7.2'],
  ['HH', { anchorX: 'center', anchorY: 'top-cap' }, '-2.5,-4 0,-4'],
  ['H\tH', { whiteSpace: 'pre', tabSize: 4 }, '0,0 10,0'],
  ['H\u00a0\u2003H\u200d\u00adH', {}, '0,0 7.5,0 10,0'],
  ['e\u0301H', {}, '0,0 2.5,0'],
  ['HHHHHH', { maxWidth: 10, maxLines: 1 }, '0,0 2.5,0 5,0 7.5,0'],
  ['', {}, ''],
])('%j with %o', (text, options, expected) => {
  expect(starts(text, options)).toBe(expected)
})

test('missing characters draw a placeholder each, and are reported once', () => {
  const onMissing = vi.fn()
  expect(strokeText('😀x😀', { font, onMissing })).toHaveLength(3)
  expect(onMissing.mock.calls).toEqual([[['😀', 'x']]])

  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
  strokeText('☃')
  expect(warn).toHaveBeenCalledWith(expect.stringContaining('☃'))
  warn.mockRestore()
})

test('monospace centres the glyphs of any font in its widest advance', () => {
  const uneven = parseStrokeFont({ i: { program: 'f$1', advance: 1 }, m: { program: 'f$5', advance: 5 } })
  expect(starts('im i', { font: uneven, monospace: true })).toBe('2,0 5,0 17,0')
})

test('tolerance is in the units of the result', () => {
  const [[a, b]] = strokeText('o', { font, size: 600, tolerance: 0.5 })
  const sag = 100 - Math.hypot((a[0] + b[0]) / 2, (a[1] + b[1]) / 2 + 100)
  expect(sag).toBeLessThanOrEqual(0.5)
  expect(sag).toBeGreaterThan(0.25)
})

test('changing a result leaves the font alone', () => {
  strokeText('H', { font, size: 6 })[0][0][0] = 99
  expect(starts('H')).toBe('0,0')
})

test.each([
  ['o', { size: -1 }, /size is -1/],
  ['o', { font: 'font.svg' }, /parseStrokeFont/],
  ['o', { tolerance: 1e-14 }, /limit of 1000000 points/],
  ['o'.repeat(20_000), { tolerance: 1e-7 }, /limit is 3000000/],
])('error %#', (text, options, message) => {
  expect(() => strokeText(text, { font, ...options })).toThrow(StrokeError)
  expect(() => strokeText(text, { font, ...options })).toThrow(message)
})
