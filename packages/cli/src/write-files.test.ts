import * as fs from 'node:fs'
import { useEmptyFolder } from '@letterfield/testing/command'
import { expect, test, vi } from 'vitest'
import { writeFiles } from './write-files.ts'

vi.mock('node:fs', async (original) => {
  const real = await original()
  return { ...real, renameSync: vi.fn(real.renameSync) }
})
useEmptyFolder()

const contents = () => Object.fromEntries(fs.readdirSync('.').map((name) => [name, fs.readFileSync(name, 'utf8')]))
const files = (...paths) => paths.map((path) => ({ path, data: 'new' }))

test('files are replaced, and no draft is left', () => {
  fs.writeFileSync('a', 'old', { mode: 0o600 })
  writeFiles(files('a', 'b'))
  expect(contents()).toEqual({ a: 'new', b: 'new' })
  expect(fs.statSync('a').mode & 0o777).toBe(0o600)
})

test('a file that cannot be written leaves the others as they were', () => {
  fs.writeFileSync('a', 'old')
  expect(() => writeFiles(files('a', 'b', 'a/c'))).toThrow('a/c: cannot write the file: not a directory')
  expect(contents()).toEqual({ a: 'old' })
})

test('a move that fails takes back the moves before it', () => {
  fs.writeFileSync('a', 'old')
  fs.writeFileSync('c', 'old')
  const rename = fs.renameSync.getMockImplementation()
  fs.renameSync
    .mockImplementationOnce(rename)
    .mockImplementationOnce(rename)
    .mockImplementationOnce(() => {
      throw new Error('in use')
    })
  expect(() => writeFiles(files('a', 'b', 'c'))).toThrow('c: cannot replace the file: in use')
  expect(contents()).toEqual({ a: 'old', c: 'old' })
})

test('a link is written through, but never onto an input', () => {
  fs.writeFileSync('a', 'old')
  fs.symlinkSync('a', 'link')
  expect(() => writeFiles(files('link'), ['a'])).toThrow('is an input')
  writeFiles(files('link'))
  expect(contents()).toEqual({ a: 'new', link: 'new' })
})
