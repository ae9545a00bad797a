import { writeFileSync } from 'node:fs'
import { join, relative } from 'node:path'
import type ts from 'typescript'
import { expect, test } from 'vitest'
import { apiReport } from '../harness/api-report.ts'
import { compile, errorsIn } from '../harness/compile.ts'
import { EVERY_ENTRY } from '../harness/manifest.ts'
import { ROOT } from '../harness/run.ts'
import { unpack } from '../harness/unpacked.ts'

const { app, folder } = await unpack()
const entries = join(app, 'entries.ts')
writeFileSync(entries, EVERY_ENTRY)
const program = compile([entries], { types: ['node'] })

test('the declarations refer to nothing that was stripped, and hold nothing internal', () => {
  const files = program.getSourceFiles().filter(({ fileName }) => fileName.startsWith(app))
  const errors = files.flatMap((file) =>
    errorsIn(program, file).map(({ line, message }) => `${relative(app, file.fileName)}:${line}: ${message}`),
  )
  expect(errors).toEqual([])
  expect(files.filter(({ text }) => text.includes('@internal')).map(({ fileName }) => fileName)).toEqual([])
})

test('the API report is up to date (npm run api)', async () => {
  const report = apiReport(program, program.getSourceFile(entries) as ts.SourceFile, folder)
  await expect(report).toMatchFileSnapshot(join(ROOT, 'entries/api-report.md'))
})
