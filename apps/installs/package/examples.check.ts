import { readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import type ts from 'typescript'
import { expect, test } from 'vitest'
import { compile, errorsIn } from '../harness/compile.ts'
import { ROOT } from '../harness/run.ts'
import { unpack } from '../harness/unpacked.ts'

/** A fenced block of TypeScript, which may be indented in a list. */
const BLOCK = /^ *(`{3,})(tsx?|typescript)\b.*\n([^]*?)^ *\1$/gm

const { app } = await unpack()
const manual = readdirSync(join(ROOT, 'docs'), { recursive: true }).map((file) => `docs/${file}`)
const pages = ['README.md', 'CONTRIBUTING.md', ...manual].filter((page) => page.endsWith('.md'))

const examples = pages.flatMap((page, index) => {
  const markdown = readFileSync(join(ROOT, page), 'utf8')
  return [...markdown.matchAll(BLOCK)].map(({ index: offset, 2: language, 3: code }) => {
    const fence = markdown.slice(0, offset).split('\n').length
    const file = join(app, `${index}-${fence}.${language === 'tsx' ? 'tsx' : 'ts'}`)
    writeFileSync(file, code)
    return { page, fence, file }
  })
})
const program = compile(
  examples.map(({ file }) => file),
  { types: ['node', 'vite/client'] },
)

test('each example in the manual is a complete module that type-checks against the package', () => {
  const errors = examples.flatMap(({ page, fence, file }) =>
    errorsIn(program, program.getSourceFile(file) as ts.SourceFile).map(
      ({ line, message }) => `${page}:${fence + line}: ${message}`,
    ),
  )
  expect(examples).not.toEqual([])
  expect(errors.join('\n')).toBe('')
})
