import { fileURLToPath } from 'node:url'
import { measureStrokes, StrokeError } from '@letterfield/stroke'
import {
  allLetters,
  bezierEasing,
  DrawBezier,
  DrawText,
  Gridlines,
  letters,
  RunInstructions,
} from 'letterfield/compat/blotfont'
import { build } from 'vite'
import { afterEach, expect, test, vi } from 'vitest'
import { resolveToSource } from '../../../../tools/aliases.ts'

afterEach(() => vi.unstubAllGlobals())

function inBlot() {
  const drawLines = vi.fn()
  vi.stubGlobal('drawLines', drawLines)
  return drawLines
}
const boundsOf = (polylines) => measureStrokes(polylines).bounds

test('cells are at origin + scale × (column × 2.5, −row × 4.5), and the default scale is 100', () => {
  expect(boundsOf(DrawText('h', [0, 0]))).toEqual([0, 0, 200, 400])
  expect(boundsOf(DrawText('\n\n   H', [10, 100], 2))).toEqual([25, 82, 29, 90])
  expect(boundsOf(DrawText('\r\n H', [0, 0], 1, [3, 10]))).toEqual([3, -10, 5, -6])
  expect(boundsOf(DrawText('   \rH', [0, 0], 1))).toEqual([0, 0, 2, 4])
})

test('both cases draw capitals, and an unknown character draws one ?', () => {
  expect(DrawText('déjà', [0, 0], 1)).toEqual(DrawText('DE\u0301JÀ', [0, 0], 1))
  expect(DrawText('😀a', [0, 0], 1)).toEqual(DrawText('?a', [0, 0], 1))
})

test('a number draws as its digits', () => expect(DrawText(12, [0, 0])).toEqual(DrawText('12', [0, 0])))

test('all of printable ASCII is there, inside the 2 by 4 grid', () => {
  for (let code = 33; code < 127; code++) {
    const character = String.fromCharCode(code)
    expect(allLetters).toContain(character.toLowerCase())
    const polylines = DrawText(character, [50, 70], 10)
    const [left, bottom, right, top] = boundsOf(polylines)
    expect(polylines.length, character).toBeGreaterThan(0)
    expect(Math.max(50 - left, 70 - bottom, right - 70, top - 110), character).toBeLessThan(1e-4)
  }
})

test('DrawText hands Blot what it returns, glyphs that are functions included', () => {
  const drawLines = inBlot()
  letters['★'] = (origin, scale) => RunInstructions('f$2', origin, scale)
  const polylines = DrawText('7★', [0, 0], 2)
  delete letters['★']
  expect(polylines).toHaveLength(2)
  expect(polylines[1]).toEqual([
    [5, 0],
    [9, 0],
  ])
  expect(drawLines.mock.calls).toEqual([[polylines]])
})

test('a glyph that throws leaves later drawing alone', () => {
  const drawLines = inBlot()
  letters['★'] = 'f$'
  expect(() => DrawText('★', [0, 0])).toThrow(StrokeError)
  delete letters['★']
  RunInstructions('f$1')
  expect(drawLines).toHaveBeenCalledOnce()
})

test('RunInstructions draws and returns the end point, even with the pen up', () => {
  const drawLines = inBlot()
  expect(RunInstructions('f$1,u,l$90,f$2', [5, 5], 10)).toEqual([15, 25])
  expect(drawLines).toHaveBeenCalledWith([
    [
      [5, 5],
      [15, 5],
    ],
  ])
})

test('DrawBezier pushes a line to its left from the end of the program', () => {
  const drawLines = inBlot()
  DrawBezier([1, 1], 90, 2, (t) => t * t, [3, 0.5], 'f$1')
  const [program, curve] = drawLines.mock.calls[0][0]
  expect(program).toEqual([
    [1, 1],
    [3, 1],
  ])
  expect(curve).toHaveLength(61)
  expect([curve[0], curve[30], curve[60]]).toEqual([
    [3, 1],
    [2.75, 4],
    [2, 7],
  ])
  expect(() => DrawBezier([0, 0], 0, 1e9, (t) => t, [1, 1])).toThrow(/limit/)
})

test("bezierEasing gives CSS's ease", () => {
  const ease = bezierEasing(0, [0.25, 0.1], [0.25, 1], 1)
  expect([ease(0), ease(1)]).toEqual([0, 1])
  expect(ease(0.5)).toBeCloseTo(0.8024, 4)
})

test('Gridlines draws six lines each way', () => {
  const drawLines = inBlot()
  Gridlines()
  expect(measureStrokes(drawLines.mock.calls[0][0])).toMatchObject({ bounds: [0, 0, 1000, 1000], drawn: 12_000 })
})

test('a pasted bundle finds drawLines when it is a parameter, as in Blot', async () => {
  const entry = fileURLToPath(new URL('index.ts', import.meta.url))
  const lib = { entry, name: 'blotfont', formats: ['iife'] }
  const [{ output }] = await build({
    configFile: false,
    logLevel: 'silent',
    resolve: resolveToSource,
    build: { write: false, lib },
  })
  const drawLines = vi.fn()
  new Function('drawLines', `"use strict"\n${output[0].code}\nblotfont.DrawText('H', [5, 5], 3)`)(drawLines)
  expect(boundsOf(drawLines.mock.calls[0][0])).toEqual([5, 5, 11, 17])
})
