import { measureStrokes, runInstructions, strokeText } from 'letterfield/stroke'
import { describe, expect, test, vi } from 'vitest'
import { builtInFont } from './built-in-font.ts'
import { gridPrograms } from './programs.ts'

const range = (first, last) => Array.from({ length: last - first + 1 }, (_, i) => String.fromCharCode(first + i))
const LATIN_1 = [...range(0x21, 0x7e), ...range(0xa1, 0xac), ...range(0xae, 0xff)]
const inkOf = (text, options) => measureStrokes(strokeText(text, { size: 6, ...options })).bounds

test('every program lies in its cell: x from 0 to 2, and y from -1.2 to 5.3', () => {
  for (const [character, program] of Object.entries(gridPrograms())) {
    const [left, bottom, right, top] = measureStrokes(runInstructions(program, { tolerance: 1e-4 })).bounds
    expect(Math.max(-left, right - 2, -1.2 - bottom, top - 5.3), character).toBeLessThan(1e-4)
  }
})

describe.each([false, true])('monospace: %s', (monospace) => {
  test('all of Latin-1 is there, and no two glyphs have the same shape', () => {
    const onMissing = vi.fn()
    const shapes = new Map()
    for (const character of new Set([...LATIN_1, ...builtInFont(monospace).characters])) {
      // The low quotation mark is a comma in any font.
      if (' ‚'.includes(character)) continue
      const polylines = strokeText(character, { size: 6, monospace, onMissing })
      const [left] = measureStrokes(polylines).bounds
      const name = ([x, y]) => `${(x - left).toFixed(2)},${y.toFixed(2)}`
      const segments = polylines.flatMap((line) => line.slice(1).map((to, i) => [name(line[i]), name(to)].sort()))
      const shape = segments.sort().join(' ')
      expect(shape, character).not.toBe('')
      expect(shapes.get(shape), character).toBeUndefined()
      shapes.set(shape, character)
    }
    expect(onMissing).not.toHaveBeenCalled()
  })

  test.each([
    ['ABCDEFGHIJKLMNOPRSTUVWXYZ0123456789bdfhkl', 0, 4],
    ['acemnorsuvwxz', 0, 2.8],
    ['gpqy', -1.2, 2.8],
  ])('%s reach from %d to %d', (characters, bottom, top) => {
    for (const character of characters) {
      const ink = inkOf(character, { monospace })
      expect(ink[1], character).toBeCloseTo(bottom, 2)
      expect(ink[3], character).toBeCloseTo(top, 2)
    }
  })

  test('digits are all one width', () => {
    for (const digit of '0123456789') expect(inkOf(`${digit}H`, { monospace })[2]).toBe(inkOf('0H', { monospace })[2])
  })
})

test('a proportional glyph stays inside its advance, but for the tail of a j', () => {
  for (const character of builtInFont(false).characters) {
    const [left, bottom, , top] = inkOf(character)
    expect(left, character).toBeGreaterThanOrEqual('jȷ'.includes(character) ? -0.101 : 0)
    expect(inkOf(character, { anchorX: 'right' })[2], character).toBeLessThanOrEqual(0)
    expect(Math.max(-1.2 - bottom, top - 5.3), character).toBeLessThan(1e-4)
  }
})

test('monospaced cells are 2.8 wide, and proportional text is fitted and kerned', () => {
  expect(inkOf('iWmH', { monospace: true })[2]).toBeCloseTo(3 * 2.8 + 2.4)
  expect(inkOf('iiii')[2]).toBeLessThan(inkOf('mmmm')[2] / 3)
  expect(inkOf('To')[2]).toBeLessThan(inkOf('To', { fontFeatures: { kern: false } })[2] - 0.3)
})
