import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { beforeAll, describe, expect, test } from 'vitest'
import { expectFamilies, expectRequestsTogether, expectStrokeText, expectText, visit } from '../harness/browser.ts'
import { type FontName, FONTS } from '../harness/fonts.ts'
import { ENTRY_POINTS, EVERY_ENTRY } from '../harness/manifest.ts'
import { FONTSOURCE, Project, REACT, THREE, VITE } from '../harness/project.ts'
import { serveCommand, serveFolder } from '../harness/serve.ts'

const project = new Project('react', 'families', 'fontsource')
const built = join(project.path, 'dist')

beforeAll(async () => {
  await project.install('npm', ...THREE, ...REACT, ...VITE, ...FONTSOURCE)
  await project.addFonts()
  project.addPage('/react/main.tsx')
  project.addPage('./main.ts', 'fontsource/index.html')
})

test('every entry point imports in plain Node', async () => {
  const script = `for (const name of ${JSON.stringify(ENTRY_POINTS)}) {
    if (Object.keys(await import(name)).length > 0) console.log(name)
  }`
  expect((await project.evaluate(script)).split('\n')).toEqual(ENTRY_POINTS)
})

test('every entry point, and the elements, are typed', async () => {
  project.write('entries.ts', EVERY_ENTRY)
  await project.typeCheck('entries.ts')
  // Apart, so that no other entry point can supply the elements' types.
  await project.typeCheck('react/main.tsx', 'react/mistakes.tsx')
})

test('the dev server draws each font, and on WebGPURenderer', async () => {
  const url = await serveCommand(project.path, project.bin('vite'), '--host', '127.0.0.1')
  for (const font of FONTS) await expectText(url, font)
  await expectText(url, 'woff2', { renderer: 'webgpu' })
  await expectFamilies(`${url}fontsource/`, "Vite's dev server")
})

test("a build sets Fontsource's families as the page does", async () => {
  project.write('fontsource/public/favicon.ico', '')
  await project.run(project.bin('vite'), 'build', 'fontsource')
  await expectFamilies(await serveFolder(join(project.path, 'fontsource/dist')), 'a Vite build')
})

describe('a build', () => {
  const STRICT = "default-src 'self'"
  const LAZY_PARTS = {
    // The first chunk holds the file's URL, and the function that asks for it.
    harfbuzz: /harfbuzz(?!-url|\/compile\.)/,
    generator: /atlas\/field\//,
    woff2: /brotli|font-file\/woff2/,
    defaultFont: /default-font-data/,
    families: /fonts\/family\/(?!family-source|family-list|lazy)/,
    webgpu: /three\.webgpu|three\/webgpu\//,
  }

  /** The lazy parts that an app loads to draw, going by the source maps of its chunks. */
  async function partsLoaded(font: FontName, query = {}): Promise<string[]> {
    const { paths } = await expectText(await serveFolder(built), font, query)
    const mapped = paths.filter((path) => existsSync(join(built, `${path}.map`)))
    const sources = [...paths, ...mapped.flatMap((path) => JSON.parse(project.read(`dist${path}.map`)).sources)]
    return Object.entries(LAZY_PARTS).flatMap(([part, name]) => (name.test(sources.join()) ? part : []))
  }

  beforeAll(() => project.run(project.bin('vite'), 'build', '--sourcemap', 'hidden'))

  test('loads only the code that its font and renderer need', async () => {
    expect(await partsLoaded('baked')).toEqual([])
    expect(await partsLoaded('baked', { renderer: 'webgpu' })).toEqual(['webgpu'])
    expect(await partsLoaded('woff2')).toEqual(['harfbuzz', 'generator', 'woff2'])
    expect(await partsLoaded('default')).toEqual(['harfbuzz', 'generator', 'defaultFont'])
  })

  test.each(['woff2', 'default'] as const)('asks at once for all that the %s font needs', async (font) => {
    await expectRequestsTogether(await serveFolder(built), font, project.read('dist/index.html'))
  })

  test('keeps <textGeometry> registered', async () => {
    await expectText(await serveFolder(built), 'baked', { element: 'geometry' })
  })

  test.each(['webgl', 'webgpu'])('draws <StrokeText> on %s', async (renderer) => {
    await expectStrokeText(await serveFolder(built), project, { renderer })
  })

  test.each(FONTS)('draws the %s font under the strictest policy for it', async (font) => {
    await expectText(await serveFolder(built, font === 'baked' ? STRICT : `${STRICT} 'wasm-unsafe-eval'`), font)
  })

  test.each(['woff2', 'default'])('says what the policy lacks for the %s font', async (font) => {
    const { problems } = await visit(await serveFolder(built, STRICT), { font })
    const advice = /FontLoadError: Could not load (\/fonts\/outline\.woff2|the default font): .*Add 'wasm-unsafe-eval'/
    await expect.poll(() => problems.join('\n'), { timeout: 60_000 }).toMatch(advice)
  })
})
