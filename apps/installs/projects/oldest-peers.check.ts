import { join } from 'node:path'
import { beforeAll, test } from 'vitest'
import { expectText } from '../harness/browser.ts'
import { FONTS } from '../harness/fonts.ts'
import { Project, VITE } from '../harness/project.ts'
import { serveCommand, serveFolder } from '../harness/serve.ts'

const THREE = ['three@0.172', '@types/three@0.172']
const REACT = ['react@19.0', 'react-dom@19.0', '@react-three/fiber@9.0', '@types/react@19.0', '@types/react-dom@19.0']

const project = new Project('react')

beforeAll(async () => {
  // pnpm only warns of a peer that is out of range.
  await project.install('pnpm', '--strict-peer-dependencies', ...THREE, ...REACT, ...VITE)
  await project.addFonts()
  project.addPage('/react/main.tsx')
  await project.run(project.bin('vite'), 'build')
})

test('the elements are typed', () => project.typeCheck('react/main.tsx', 'react/mistakes.tsx'))

test.each(['webgl', 'webgpu'])('a build draws each font on %s', async (renderer) => {
  const url = await serveFolder(join(project.path, 'dist'))
  for (const font of FONTS) await expectText(url, font, { renderer })
})

test("the dev server finds HarfBuzz in pnpm's folders", async () => {
  await expectText(await serveCommand(project.path, project.bin('vite'), '--host', '127.0.0.1'), 'woff2')
})

test('a build draws <textGeometry>', async () => {
  await expectText(await serveFolder(join(project.path, 'dist')), 'baked', { element: 'geometry' })
})
