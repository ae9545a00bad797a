import { writeFileSync } from 'node:fs'
import { measureStrokes } from '@letterfield/stroke'
import { runCommand, useEmptyFolder } from '@letterfield/testing/command'
import { readTestFont } from '@letterfield/testing/outline-fonts'
import { box, typeface } from '@letterfield/testing/typeface'
import { beforeEach, expect, test } from 'vitest'
import { runLetterfield } from './program.ts'

useEmptyFolder()
beforeEach(() => {
  const glyphs = { a: [box(0, 0, 1200, 500)], o: [box(0, 0, 800, 800), box(200, 200, 600, 600).reverse()] }
  writeFileSync('drawn.json', JSON.stringify(typeface(glyphs)))
  writeFileSync('sans.woff2', readTestFont('variableWoff2'))
})

const plot = (args) => runCommand(runLetterfield, `plot ${args}`)
const linesOf = async (args) => JSON.parse((await plot(`${args} -f json`)).stdout)

test('letters that overlap are one closed line in millimetres, and a hole is cut first', async () => {
  const lines = await linesOf('aao --font drawn.json -s 10')
  expect(lines.map((line) => measureStrokes([line]))).toMatchObject([
    { bounds: [27, 7, 31, 11], drawn: 16 },
    { bounds: [5, 5, 33, 13], drawn: 72 },
  ])
  for (const line of lines) expect(line.at(-1)).toEqual(line[0])
})

test("--cap-height and --axis measure and vary a font file's letters", async () => {
  const [light, black] = await Promise.all(
    [200, 900].map((weight) => linesOf(`I --font sans.woff2 --cap-height 20 --axis wght=${weight}`)),
  )
  const [left, bottom, right, top] = measureStrokes(light).bounds
  expect(top - bottom).toBeCloseTo(20, 0)
  expect(measureStrokes(black).bounds[2] - left).toBeGreaterThan(3 * (right - left))
})

test('SVG has closed paths, or one that is filled, and G-code lifts the tool once for each', async () => {
  expect((await plot('o --font drawn.json')).stdout.match(/<path d="M[^"M]+ Z"/g)).toHaveLength(2)
  expect((await plot('o --font drawn.json --fill')).stdout.match(/<path.*/g)).toEqual([
    expect.stringMatching(/^<path fill="black" stroke="none" d="M[^M]+ Z M[^M]+ Z"/),
  ])
  expect((await plot('o --font drawn.json -f gcode')).stdout.match(/^G1 Z0/gm)).toHaveLength(2)
})

test('a missing character is named', async () => {
  expect((await plot('a鬱 --font sans.woff2')).stderr).toMatch(/鬱 U\+9B31/)
})

test.each([
  ['a --fill', /--fill needs an outline font/],
  ['a --axis wght=700', /--axis needs an outline font/],
  ['a --font sans.woff2 --axis wdth=70', /sans.woff2 has no axis "wdth"/],
  ['a --font sans.woff2 --monospace', /--monospace is for single-line fonts/],
  ['a --font sans.woff2 --fill -f gcode', /--fill is for SVG/],
  ['a --font sans.woff2 -o sans.woff2 -f svg', /is an input/],
])('%s fails in one line', async (args, message) => {
  const { code, stderr } = await plot(args)
  expect({ code, lines: stderr.split('\n').length }).toEqual({ code: 1, lines: 2 })
  expect(stderr).toMatch(message)
})
