import { execFileSync } from 'node:child_process'
import { copyFileSync, mkdtempSync, readFileSync, rmSync } from 'node:fs'
import { createRequire } from 'node:module'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { PassThrough } from 'node:stream'
import { runLetterfield } from '@letterfield/cli'
import { parseBMFont } from 'letterfield/core'
import { describeFont, generateAtlas } from 'letterfield/atlas'
import { expect, onTestFinished, test } from 'vitest'
import { atlasOptions, bakeArguments, bakeCommand, jsxFor } from './recipe.ts'

const PATH = createRequire(import.meta.url).resolve('@fontsource-variable/inter/files/inter-latin-wght-normal.woff2')
const bytes = new Uint8Array(readFileSync(PATH))
const source = { file: new File([], "it's a font.woff2"), bytes, faceIndex: 0, description: await describeFont(bytes) }
const base = { source, fieldType: 'mtsdf', fontSize: 20, distanceRange: 6, axes: { wght: 650 }, text: '' }

test.each([
  { charset: 'Latin' },
  { charset: 'The whole font', fieldType: 'sdf' },
  { charset: 'The typed text', text: '-é "$5"' },
])('the command bakes the same glyphs as the lab, for the charset "$charset"', async (settings) => {
  const recipe = { ...base, ...settings }
  const folder = mkdtempSync(join(tmpdir(), 'font-lab-'))
  onTestFinished(() => rmSync(folder, { recursive: true }))
  copyFileSync(PATH, join(folder, source.file.name))
  const args = bakeArguments(recipe).map((word) => (/\.(woff2|json)$/.test(word) ? join(folder, word) : word))

  expect(await runLetterfield(args, { stdout: new PassThrough(), stderr: process.stderr })).toBe(0)

  const fromCommand = parseBMFont(readFileSync(args.at(-1)))
  const { font } = await generateAtlas(bytes, atlasOptions(recipe))
  expect(fromCommand.chars).toEqual(font.chars)
  expect(fromCommand.distanceField).toEqual(font.distanceField)
})

test.skipIf(process.platform === 'win32')('a shell reads the command back as the same arguments', () => {
  const recipe = { ...base, charset: 'The typed text', text: `it's "$HOME" \\ *` }
  const script = bakeCommand(recipe).replace('npx letterfield', "printf '%s\\n'")
  expect(execFileSync('sh', ['-c', script], { encoding: 'utf8' })).toBe(`${bakeArguments(recipe).join('\n')}\n`)
})

test('typed text stays text in the JSX', () => {
  expect(jsxFor('a b.json', 'x < {y}')).toBe('<Text font="/fonts/a%20b.json">{"x < {y}"}</Text>')
})
