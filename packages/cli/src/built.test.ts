import { execFile, spawn } from 'node:child_process'
import { once } from 'node:events'
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { setTimeout } from 'node:timers/promises'
import { fileURLToPath } from 'node:url'
import { promisify } from 'node:util'
import { readTestFont } from '@letterfield/testing/outline-fonts'
import { build } from 'tsdown'
import { afterAll, beforeAll, expect, test } from 'vitest'

const root = fileURLToPath(new URL('../../../', import.meta.url))
const manifest = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'))
const project = mkdtempSync(join(tmpdir(), 'letterfield-'))
const installed = join(project, 'node_modules/letterfield')

// The package as npm installs it, with its dependencies and none of its optional peers.
beforeAll(async () => {
  const entry = ['entries/core.ts', 'entries/bin/*.ts', 'entries/compat/msdf-bmfont*.ts']
  await build({ cwd: root, entry, outDir: join(installed, 'dist'), dts: false, logLevel: 'error' })
  writeFileSync(join(installed, 'package.json'), JSON.stringify(manifest))
  for (const name of Object.keys(manifest.dependencies)) {
    const link = join(project, 'node_modules', name)
    mkdirSync(dirname(link), { recursive: true })
    symlinkSync(join(root, 'node_modules', name), link, 'junction')
  }
  writeFileSync(join(project, 'a.ttf'), readTestFont('cjk'))
})
afterAll(() => rmSync(project, { recursive: true }))

const node = (...args) => promisify(execFile)(process.execPath, args, { cwd: project })
const command = (line) => line.split(' ').map((word, i) => (i === 0 ? join(installed, manifest.bin[word]) : word))
const contents = (folder) =>
  readdirSync(join(project, folder)).map((name) => [name, readFileSync(join(project, folder, name), 'latin1')])

test.each([
  ['letterfield bake a.ttf -c U+4E00-4F00', ''],
  ['msdf-bmfont a.ttf', '/a'],
])('"%s" writes the same files with workers as without', async (line, name) => {
  const [one, three] = [1, 3].map((jobs) => `${line.split(' ')[0]}-${jobs}`)
  await node(...command(`${line} -j 1 -o ${one}${name}`))
  await node(...command(`${line} -j 3 -o ${three}${name}`))
  expect(contents(one)).toHaveLength(2)
  expect(contents(three)).toEqual(contents(one))
})

test('a failure is one line and exit code 1', async () => {
  await expect(node(...command('letterfield inspect none.ttf'))).rejects.toMatchObject({
    code: 1,
    stderr: expect.stringMatching(/^letterfield: none\.ttf: .*\n$/),
  })
})

test('an interrupted bake leaves the earlier atlas', async () => {
  await node(...command('letterfield bake a.ttf -c A -o kept'))
  const before = contents('kept')
  const child = spawn(process.execPath, command('letterfield bake a.ttf -c all -j 2 -o kept'), { cwd: project })
  await setTimeout(700)
  child.kill('SIGINT')
  expect(await once(child, 'exit')).toEqual([null, 'SIGINT'])
  expect(contents('kept')).toEqual(before)
})

test.each(['msdf-bmfont', 'msdf-bmfont-xml'])('require and import both give the function of %s', async (name) => {
  const script = `
    const generateBMFont = require('letterfield/compat/${name}')
    generateBMFont('a.ttf', { charset: 'A' }, async (error, textures) => {
      const imported = await import('letterfield/compat/${name}')
      console.log(error, textures.length, imported.default === generateBMFont, imported.generateBMFont === generateBMFont)
    })`
  expect((await node('-e', script)).stdout).toMatch(/^null 1 true true$/m)
})
