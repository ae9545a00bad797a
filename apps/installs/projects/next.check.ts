import { copyFileSync } from 'node:fs'
import { join } from 'node:path'
import { beforeAll, expect, test } from 'vitest'
import { expectFamilies, expectText } from '../harness/browser.ts'
import { FAMILY_FILES, FONTS } from '../harness/fonts.ts'
import { Project, REACT, THREE } from '../harness/project.ts'
import { serveCommand } from '../harness/serve.ts'

const project = new Project('react', 'families', 'app')

beforeAll(async () => {
  await project.install('npm', ...THREE, ...REACT, 'next@16', 'typescript@6', '@types/node@20')
  await project.addFonts()
  for (const [name, file] of Object.entries(FAMILY_FILES)) copyFileSync(file, join(project.path, 'app/families', name))
  await project.run(project.bin('next'), 'build')
})

test('a production build renders on the server, and draws each font and those of next/font/local', async () => {
  const url = await serveCommand(project.path, project.bin('next'), 'start', '--hostname', '127.0.0.1', '--port', '0')
  expect(await (await fetch(url)).text()).toMatch(/data-size="42" data-measured="true".*data-percent="0".*<canvas/)
  for (const font of FONTS) await expectText(url, font)
  await expectText(url, 'baked', { element: 'geometry' })
  await expectFamilies(`${url}families`, 'Next.js')
})
