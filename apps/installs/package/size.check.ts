import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { gzipSync } from 'node:zlib'
import { build, type Rolldown } from 'vite'
import { expect, test } from 'vitest'
import { unpack } from '../harness/unpacked.ts'

/** Bytes, after gzip. */
const BUDGET = 74_000
const PEERS = /^(three|react|@react-three\/fiber)(\/|$)/
/** Code that a `<Text>` loads later, or never. */
const LAZY =
  /bidi-js|linebreak|brotli|lib\/(atlas|stroke|cli|compat)\/|core\/(unicode|bmfont|png|xml)|three\/(stroke-text|fonts\/(baked|outline|system|family\/(?!family-source|family-list|lazy)|reading\/open-font)|text\/batch|text\/labels\/(?!lazy))|\.tsl\./
/** The part of `atlas` that asks for HarfBuzz and the lazy chunks beside the font, and so cannot be lazy itself. */
const PRELOADER =
  /lib\/atlas\/(preload|lazy|errors|webassembly|harfbuzz\/compile|font-file\/inflate|generated\/harfbuzz-url)\.js$/

const { app } = await unpack()
const input = join(app, 'main.js')
writeFileSync(input, "import { Text, useFont } from 'letterfield'\nconsole.log(Text, useFont)\n")
const { output } = (await build({
  root: app,
  configFile: false,
  logLevel: 'error',
  build: { write: false, rolldownOptions: { input, external: PEERS } },
})) as Rolldown.RolldownOutput

const chunks = output.filter((file) => file.type === 'chunk')
const first = new Set(chunks.filter((chunk) => chunk.isEntry))
for (const { imports } of first) for (const chunk of chunks) if (imports.includes(chunk.fileName)) first.add(chunk)

test('Text and useFont fit the budget before any lazy chunk', () => {
  const size = [...first].reduce((sum, { code }) => sum + gzipSync(code).length, 0)
  console.log(`import { Text, useFont } from 'letterfield': ${size} bytes gzip, of ${BUDGET}`)
  expect(size).toBeLessThanOrEqual(BUDGET)
})

test('Unicode tables, parsers, outline fonts, stylesheets, strokes and WebGPU stay out of the first chunk', () => {
  const modules = [...first].flatMap((chunk) => Object.entries(chunk.modules))
  const names = modules.filter(([, { renderedLength }]) => renderedLength > 0).map(([name]) => name)
  expect(names).toContainEqual(expect.stringMatching(/lib\/three\/text\/text-mesh/))
  expect(names.filter((name) => LAZY.test(name) && !PRELOADER.test(name))).toEqual([])
})

test('no chunk has any code for solids, shapes or export', () => {
  const modules = chunks.flatMap((chunk) => Object.entries(chunk.modules))
  const names = modules.filter(([, { renderedLength }]) => renderedLength > 0).map(([name]) => name)
  expect(names).toContainEqual(expect.stringMatching(/lib\/atlas\/field\/boundary/))
  expect(names.filter((name) => /earcut|atlas\/polygons|three\/(solid|export)\/|text-3d/.test(name))).toEqual([])
})
