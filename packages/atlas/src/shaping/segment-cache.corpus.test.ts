import { readFileSync } from 'node:fs'
import { basename } from 'node:path'
import { corpusFiles } from '@letterfield/testing/corpus'
import { seeded } from '@letterfield/testing/seeded'
import { expect, test } from 'vitest'
import { openOutlineFont } from '../outline/index.ts'
import { compareWithPlainShaping } from './plain-shaping.test-helper.ts'

test('each font shapes as plain HarfBuzz does', async () => {
  const wrong = []
  let cached = 0
  for (const [seed, path] of corpusFiles().entries()) {
    // Some hold bitmaps alone.
    const font = await openOutlineFont(readFileSync(path)).catch(() => undefined)
    if (!font) continue
    const { differing, shortened } = compareWithPlainShaping(font, seeded(seed), 40)
    if (differing.length > 0) wrong.push([basename(path), differing[0]])
    if (shortened > 0) cached++
    font.dispose()
  }
  expect(wrong).toEqual([])
  expect(cached).toBeGreaterThan(700)
})
