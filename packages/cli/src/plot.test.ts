import { existsSync, readFileSync, writeFileSync } from 'node:fs'
import { Readable } from 'node:stream'
import { measureStrokes } from '@letterfield/stroke'
import { runCommand, useEmptyFolder } from '@letterfield/testing/command'
import { expect, test } from 'vitest'
import { runLetterfield } from './program.ts'

useEmptyFolder()

function plot(args, piped) {
  const stdin = piped === undefined ? undefined : Readable.from([Buffer.from(piped)])
  const list = typeof args === 'string' ? args.split(' ') : args
  return runCommand((all, terminal) => runLetterfield(all, { ...terminal, stdin }), ['plot', ...list])
}
const boundsOf = ({ stdout }) => measureStrokes(JSON.parse(stdout)).bounds

test("the format follows the output's name", async () => {
  expect((await plot('H')).stdout).toMatch(/^<svg .*mm"/)
  expect((await plot('H --cap-height 8 -o out/h.json')).stdout).toBe(
    'Wrote out/h.json (4 × 8 mm, 3 strokes, 20 mm of line)\n',
  )
  expect(boundsOf({ stdout: readFileSync('out/h.json', 'utf8') })).toEqual([5, 5, 9, 13])
  await plot(['H', '-o', 'h.NC', '--pen-down', 'M3\\nG4 P1', '--feed-rate', '700'])
  expect(readFileSync('h.NC', 'utf8')).toMatch(/\nM3\nG4 P1\nG1 X5 Y5 F700\n/)
})

test('an argument, a file and a pipe give the same drawing', async () => {
  const { stdout } = await plot(['Déjà\nvu'])
  writeFileSync('in.txt', '\ufeffDéjà\r\nvu\r\n', 'utf16le')
  expect(await plot('-i in.txt')).toEqual({ code: 0, stdout, stderr: '' })
  expect((await plot([], 'Déjà\nvu\n')).stdout).toBe(stdout)
  expect(await plot('-', Buffer.from('Déjà\nvu', 'latin1'))).toMatchObject({
    stdout,
    stderr: expect.stringContaining('--encoding'),
  })
})

test('text wraps and aligns inside the margins of a page', async () => {
  writeFileSync('font.json', '{ "x": { "program": "to$2:4", "advance": 2 } }')
  const onPage = (text, align) =>
    plot([text, ...`--font font.json -s 6 -f json --page 30x50 --margin 10 --align ${align}`.split(' ')])
  // The first baseline is 5.6 below the top margin, and lines are 7.2 apart.
  expect(boundsOf(await onPage('x', 'center'))).toEqual([14, 34.4, 16, 38.4])
  expect(boundsOf(await onPage('xxx xx', 'right'))).toEqual([14, 27.2, 20, 38.4])
  expect((await plot('x --page a4-landscape')).stdout).toContain('width="297mm" height="210mm"')
})

test('it says when the drawing exceeds the page, and sends no machine past its bed', async () => {
  const wide = 'HHHH --monospace -s 60 --margin 0'
  expect(await plot(`${wide} --page 100x100`)).toMatchObject({
    code: 0,
    stderr: expect.stringContaining('exceeds the 100 × 100 mm page or bed by 8 mm at the right.'),
  })
  expect(await plot(`${wide} --bed 100x100 -o a.gcode`)).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('8 mm at the right'),
  })
  expect(existsSync('a.gcode')).toBe(false)
  expect((await plot(`${wide} --bed 100x100 -o a.gcode --allow-overflow`)).code).toBe(0)
  expect((await plot(`${wide} --bed 108x100 -f gcode`)).stderr).toBe('')
})

test('text adds no element and no command', async () => {
  const text = '</title><script/>)\nM3 S999\r!~%'
  expect(new Set((await plot([text])).stdout.match(/<\w+/g))).toEqual(new Set(['<svg', '<title', '<g', '<path']))
  const [title, ...lines] = (await plot([text, '-f', 'gcode'])).stdout.trim().split(/[\r\n]/)
  expect(title).toMatch(/^;[\w :]+$/)
  expect(lines.filter((line) => !/^(G21|G90|M2|G[01]( [XYZF][\d.]+)+)$/.test(line))).toEqual([])
})

test('notes stay out of piped output', async () => {
  const { stdout, stderr } = await plot('The☃end --optimize -f json')
  expect(JSON.parse(stdout).length).toBeGreaterThan(6)
  expect(stderr).toMatch(/☃ U\+2603.*\nPen-up travel: .* \d+% less/)
})

test.each([
  [[], /No text to plot/],
  [[' '], /nothing to draw/],
  ['a -i in.txt', /not both/],
  ['-i none.txt', /none.txt: cannot read the text/],
  ['-i in.txt -o in.txt -f svg', /is an input/],
  ['a -o a.png', /a.png: the name tells no format/],
  ['a -s 0', /--size is 0/],
  ['a -s 5 --cap-height 5', /cannot be used with/],
  ['a --page 10', /such as 210x297/],
  ['a --page 10x10', /smaller --margin/],
  ['a --font in.txt', /in.txt, line 1: no stroke font/],
])('%j fails in one line', async (args, message) => {
  writeFileSync('in.txt', 'words')
  const { code, stdout, stderr } = await plot(args)
  expect({ code, stdout, lines: stderr.split('\n').length }).toEqual({ code: 1, stdout: '', lines: 2 })
  expect(stderr).toMatch(message)
})
