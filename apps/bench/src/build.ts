import { copyFile } from 'node:fs/promises'
import { fileURLToPath } from 'node:url'
import { build as bundleLibrary } from 'tsdown'
import { build as bundleApp } from 'vite'

/** The absolute path of a file, from the root of the repository. */
export const fromRoot = (path: string): string => fileURLToPath(new URL(`../../../${path}`, import.meta.url))

/** Where the published package is built to. */
export const LIBRARY = fromRoot('apps/bench/generated/letterfield/dist')
/** Where each page is built to, in a folder of its name. */
export const SITE = fromRoot('apps/bench/generated/site')

/** Builds the package as it is published, without touching dist. */
export async function buildLibrary(): Promise<void> {
  await bundleLibrary({ cwd: fromRoot(''), outDir: LIBRARY, dts: false, logLevel: 'error' })
  // Bundlers read `sideEffects` from it, and without that keep lazy code in a page's first chunk.
  await copyFile(fromRoot('package.json'), `${LIBRARY}/../package.json`)
}

/** Builds one of pages/ as an app of its own, so that it holds only the code that it uses. */
export async function buildPage(name: string, minify: boolean): Promise<void> {
  process.env.NODE_ENV = 'production'
  const root = fromRoot('apps/bench/pages')
  await bundleApp({
    root,
    base: './',
    configFile: false,
    logLevel: 'error',
    worker: { format: 'es' },
    resolve: {
      alias: [
        { find: 'bench-page', replacement: `${root}/${name}` },
        { find: /^letterfield$/, replacement: `${LIBRARY}/index.js` },
        { find: /^letterfield\/(.+)/, replacement: `${LIBRARY}/$1.js` },
      ],
      dedupe: ['three', 'react', 'react-dom', '@react-three/fiber'],
    },
    build: { outDir: `${SITE}/${name}`, emptyOutDir: true, minify, reportCompressedSize: false },
  })
}
