import { pathToFileURL } from 'node:url'
import { beforeAll, expect, test } from 'vitest'
import { FONT_FILES } from '../harness/fonts.ts'
import { Project } from '../harness/project.ts'
import { ROOT, run } from '../harness/run.ts'

const project = new Project()
const PRINTABLE_ASCII = 95

// This installs the last commit, not the working tree.
beforeAll(async () => {
  const commit = (await run(ROOT, 'git', 'rev-parse', 'HEAD')).trim()
  await project.run('npm', 'install', `git+${pathToFileURL(ROOT.slice(0, -1))}#${commit}`, 'typescript@6')
})

test('three is not installed', () => expect(project.evaluate("import 'three'")).rejects.toThrow('ERR_MODULE_NOT_FOUND'))

test('the commands bake, convert, inspect and plot', async () => {
  const letterfield = (...args: string[]) => project.run(project.bin('letterfield'), ...args)
  await letterfield('bake', FONT_FILES.woff2, '--jobs', '2', '--output', 'a.json')
  expect(JSON.parse(project.read('a.json')).chars).toHaveLength(PRINTABLE_ASCII)
  expect(project.read('a.png')).toMatch(/^.PNG/)
  await letterfield('convert', 'a.json', 'a.fnt')
  expect(await letterfield('inspect', 'a.fnt')).toMatch(new RegExp(`\\b${PRINTABLE_ASCII}\\b`))
  await letterfield('plot', 'Hello', '--output', 'a.svg')
  expect(project.read('a.svg')).toMatch(/<svg.*<path/s)
  await project.run(project.bin('msdf-bmfont'), FONT_FILES.baked, '-o', 'b.png')
  expect(project.read('b.png')).toMatch(/^.PNG/)
})

test('the entry points that need no three are typed, and bake and lay out a font', async () => {
  const code = `
    import { generateAtlas } from 'letterfield/atlas'
    import { layoutText } from 'letterfield/core'
    import { strokeText } from 'letterfield/stroke'
    export async function count(bytes: Uint8Array): Promise<number[]> {
      const { font } = await generateAtlas(bytes, { charset: 'ab' })
      return [layoutText('abba', { font }).glyphs.length, strokeText('T').length]
    }`
  project.write('count.ts', code)
  await project.run(project.bin('tsc'), '--strict', '--module', 'nodenext', 'count.ts')
  const script = `
    import { readFileSync } from 'node:fs'
    import { count } from './count.js'
    console.log((await count(readFileSync(${JSON.stringify(FONT_FILES.baked)}))).join())`
  expect(await project.evaluate(script)).toBe('4,2')
})
