import { resolve } from 'node:path'
import { playwright } from '@vitest/browser-playwright'
import { defineConfig } from 'vitest/config'
import { resolveToSource } from './tools/aliases.ts'
import { chromiumFlags, findChromium } from './tools/chromium.js'
import { secondCopy } from './tools/second-copy.ts'

const executablePath = await findChromium()

/** A folder of other people's fonts, which the corpus tests read. */
const corpus = process.env.BMFONT_CORPUS ? resolve(process.env.BMFONT_CORPUS) : ''

/** `THREE=oldest` runs the tests on the first release of three that the package allows. */
const onOldThree = process.env.THREE === 'oldest'
const oldThree = resolve(import.meta.dirname, 'tools/node_modules/three-oldest')
const toOldThree = [
  { find: /^three$/, replacement: `${oldThree}/build/three.module.js` },
  { find: /^three\/(webgpu|tsl)$/, replacement: `${oldThree}/build/three.$1.js` },
]

/** Today's addons that do not link against the first release. */
const NEWER_ADDONS = [
  'tsl/WebGLNodesHandler',
  'exporters/GLTFExporter',
  'exporters/USDZExporter',
  'loaders/GLTFLoader',
].map((name) => `three/addons/${name}.js`)

const inChromium = () => ({
  enabled: true,
  headless: true,
  screenshotFailures: false,
  api: { host: '127.0.0.1' },
  provider: playwright({ launchOptions: { executablePath, args: chromiumFlags } }),
  instances: [{ browser: 'chromium' as const }],
})

/** Storybook takes seconds to load, so a run of other projects alone goes without it. */
async function storybookPlugins() {
  const projects = process.argv.join(' ').match(/--project[ =]\S+/g)
  if (projects?.every((project) => /[ =](node|browser)$/.test(project))) return []
  const { storybookTest } = await import('@storybook/addon-vitest/vitest-plugin')
  return storybookTest({ configDir: 'apps/storybook/.storybook', initialGlobals: { viewport: { value: 'test' } } })
}

export default defineConfig({
  resolve: {
    ...resolveToSource,
    alias: [...resolveToSource.alias, ...(onOldThree ? toOldThree : [])],
  },
  test: {
    testTimeout: 60_000,
    hookTimeout: 60_000,
    projects: [
      {
        extends: true,
        test: {
          name: 'node',
          // Its imports have no extensions, so it runs only through a bundler.
          server: { deps: { inline: ['three-text-geometry'] } },
          include: ['{packages,apps,stories,tools}/**/*.test.{ts,tsx}'],
          exclude: ['**/*.{browser,corpus}.test.*', '**/node_modules/**'],
        },
      },
      {
        extends: true,
        plugins: [secondCopy()],
        optimizeDeps: { exclude: onOldThree ? NEWER_ADDONS : [] },
        server: { fs: { allow: [import.meta.dirname, ...(corpus ? [corpus] : [])] } },
        test: {
          name: 'browser',
          env: { BMFONT_CORPUS: corpus },
          include: ['{packages,stories,tools}/**/*.browser.test.{ts,tsx}'],
          exclude: ['**/node_modules/**'],
          browser: inChromium(),
        },
      },
      {
        extends: true,
        plugins: [storybookPlugins()],
        test: {
          name: 'stories',
          // These two are in apps/storybook, which the plugin makes the root.
          globalSetup: ['bake-fonts.ts'],
          setupFiles: ['vitest.setup.ts'],
          isolate: false,
          fileParallelism: false,
          browser: inChromium(),
        },
      },
    ],
  },
})
