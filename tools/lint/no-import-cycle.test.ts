import { mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { Linter } from 'eslint'
import tseslint from 'typescript-eslint'
import { expect, onTestFinished, test } from 'vitest'
import { noImportCycle } from './no-import-cycle.js'

const TSCONFIG = { compilerOptions: { moduleResolution: 'bundler', paths: { '@letterfield/*': ['./*.ts'] } } }

/** The messages for `a.ts` in a project of these files, each after its line number. */
function lint(files: Record<string, string>): string[] {
  const cwd = realpathSync(mkdtempSync(join(tmpdir(), 'import-cycle-')))
  onTestFinished(() => rmSync(cwd, { recursive: true }))
  writeFileSync(join(cwd, 'tsconfig.json'), JSON.stringify(TSCONFIG))
  for (const [name, text] of Object.entries(files)) writeFileSync(join(cwd, name), text)
  const config: Linter.Config = {
    files: ['*.ts'],
    languageOptions: { parser: tseslint.parser },
    plugins: { local: { rules: { cycle: noImportCycle(join(cwd, 'tsconfig.json')) } } },
    rules: { 'local/cycle': 'error' },
  }
  const messages = new Linter({ cwd }).verify(files['a.ts'], config, join(cwd, 'a.ts'))
  return messages.map(({ line, message }) => `${line}: ${message}`)
}

test.each([
  ['a value', (path: string) => `import { value } from '${path}'`],
  ['a type', (path: string) => `import type { Type } from '${path}'`],
  ['a re-export', (path: string) => `export * from '${path}'`],
  ['a lazy import', (path: string) => `export const load = () => import('${path}')`],
  ['an import() type', (path: string) => `export type Module = typeof import('${path}')`],
])('a circle through %s is reported with its files', (_, importOf) => {
  const messages = lint({
    'a.ts': `import './leaf.ts'\n${importOf('./b.ts')}`,
    'b.ts': importOf('@letterfield/c'),
    'c.ts': importOf('./a.ts'),
    'leaf.ts': '',
  })
  expect(messages).toEqual([expect.stringContaining('2: Circle of imports: a.ts → b.ts → c.ts → a.ts.')])
})

test('two ways to one file, a comment, a missing file and a circle elsewhere are not reported', () => {
  const messages = lint({
    'a.ts': "import './b.ts'\nimport './c.ts'\nimport './missing.ts'",
    'b.ts': "import './c.ts'\n// import './a.ts'",
    'c.ts': "import './b.ts'",
  })
  expect(messages).toEqual([])
})
