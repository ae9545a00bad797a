import { join } from 'node:path'
import { beforeAll, expect, test } from 'vitest'
import { expectText } from '../harness/browser.ts'
import { FONT_FILES, FONTS } from '../harness/fonts.ts'
import { Project, THREE, VITE } from '../harness/project.ts'
import { serveFolder } from '../harness/serve.ts'

const project = new Project('three')

beforeAll(async () => {
  await project.install('npm', ...THREE, ...VITE)
  await project.addFonts()
  project.addPage('/three/main.ts')
  await project.run(project.bin('vite'), 'build')
})

test('React is not installed', () => expect(project.evaluate("import 'react'")).rejects.toThrow('ERR_MODULE_NOT_FOUND'))

test('the app is typed', () => project.typeCheck('three/main.ts'))

test.each(['webgl', 'webgpu'])('a build draws each font on %s', async (renderer) => {
  const url = await serveFolder(join(project.path, 'dist'))
  for (const font of FONTS) await expectText(url, font, { renderer })
})

test('plain Node loads the bytes of fonts, and measures a text in each alike', async () => {
  const widths = await project.evaluate(`
    import { readFileSync } from 'node:fs'
    import { loadFont, measureText } from 'letterfield/three'
    const outline = await loadFont(readFileSync(${JSON.stringify(FONT_FILES.baked)}))
    const pages = readFileSync('public/fonts/baked.png')
    const baked = await loadFont(readFileSync('public/fonts/baked.json'), { pages })
    console.log([outline, baked].map((font) => measureText('Hedge', { font, fontSize: 1 }).width).join())
  `)
  const [outline, baked] = widths.split(',').map(Number)
  expect(outline).toBeGreaterThan(2)
  expect(baked).toBeCloseTo(outline)
})
