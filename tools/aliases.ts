import { readFileSync } from 'node:fs'
import { fileURLToPath } from 'node:url'

const root = new URL('../', import.meta.url)
const tsconfig = JSON.parse(readFileSync(new URL('tsconfig.json', root), 'utf8')) as {
  compilerOptions: { paths: Record<string, [string]> }
}

/** Vite's `resolve` settings: tsconfig.json's paths, so that tests, stories and benchmarks run the source. */
export const resolveToSource = {
  alias: Object.entries(tsconfig.compilerOptions.paths).map(([name, [target]]) => ({
    find: new RegExp(`^${name.replace('*', '(.+)')}$`),
    replacement: fileURLToPath(new URL(target, root)).replace('*', '$$1'),
  })),
  dedupe: ['three', 'react', 'react-dom', '@react-three/fiber'],
}
