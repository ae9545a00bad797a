import { join } from 'node:path'
import ts from 'typescript'
import { beforeAll, test } from 'vitest'
import { expectText } from '../harness/browser.ts'
import { FONTS } from '../harness/fonts.ts'
import { Project, REACT, THREE } from '../harness/project.ts'
import { serveFolder } from '../harness/serve.ts'

const project = new Project('react')
const built = join(project.path, 'dist')

beforeAll(async () => {
  // With no configuration, webpack reads only JavaScript, from src/index.js.
  const options = { jsx: ts.JsxEmit.ReactJSX, target: ts.ScriptTarget.ES2022, module: ts.ModuleKind.ESNext }
  for (const file of ['common/sample.ts', 'react/scene.tsx', 'react/main.tsx']) {
    const code = ts.transpile(project.read(file), options, file).replace(/(from '\.[^']+)'/g, "$1.js'")
    project.write(file.replace(/tsx?$/, 'js'), code)
  }
  project.write('src/index.js', "import '../react/main.js'\n")
  await project.install('npm', ...THREE, ...REACT, 'webpack@5', 'webpack-cli@7')
  await project.run(project.bin('webpack'), '--mode', 'production')
  await project.addFonts('dist')
  project.addPage('/main.js', 'dist/index.html')
})

test.each(FONTS)('a production build draws the %s font', async (font) => {
  await expectText(await serveFolder(built), font)
})

test('a production build keeps <textGeometry> registered', async () => {
  await expectText(await serveFolder(built), 'baked', { element: 'geometry' })
})
