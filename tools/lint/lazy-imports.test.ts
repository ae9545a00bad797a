import { Linter } from 'eslint'
import { expect, test } from 'vitest'
import { lazyImports } from './lazy-imports.js'

const config: Linter.Config = {
  files: ['**/*.ts'],
  plugins: { local: { rules: { lazy: lazyImports } } },
  rules: { 'local/lazy': 'error' },
}

test.each([
  ['src/lazy.ts', []],
  ['src/not-lazy.ts', ['misplaced']],
  ['lazy/index.ts', ['misplaced']],
])('import() in %s gives %j', (file, expected) => {
  const messages = new Linter().verify("import './a.ts'\nimport('./b.ts')", config, file)
  expect(messages.map(({ messageId }) => messageId)).toEqual(expected)
})
