import { serveFiles } from '@letterfield/testing/file-server'
import { afterEach, expect, test } from 'vitest'
import { fontStore } from '../fonts/font-store.ts'
import { clearFont } from '../load-font.ts'
import { strokeFontEntry } from './load-stroke-font.ts'

const server = serveFiles()
const TABLE = new TextEncoder().encode('{"1":"to$2:4"}')

async function load(path, retry = 'always') {
  const entry = strokeFontEntry(server.url(path), retry)
  await entry.settled
  return entry
}

const requestsFor = (path) => server.requests.filter((request) => request === path).length

afterEach(() => clearFont())

test('a stroke font is fetched once, counts in the progress, and is fetched again after clearFont', async () => {
  server.routes['/one.json'] = TABLE
  const { font } = await load('/one.json')
  expect(font.covers(0x31)).toBe(true)
  expect(fontStore.getState().progress).toMatchObject({ active: false, loadedBytes: TABLE.length, percent: 100 })
  expect((await load('/one.json')).font).toBe(font)
  expect(requestsFor('/one.json')).toBe(1)

  clearFont(server.url('/one.json'))
  expect((await load('/one.json')).font).not.toBe(font)
  expect(requestsFor('/one.json')).toBe(2)
})

test('one that fails keeps its own error, and is tried again', async () => {
  expect((await load('/late.json')).error.name).toBe('FontLoadError')
  server.routes['/late.json'] = new TextEncoder().encode('{"1":')
  expect((await load('/late.json', 'never')).error.name).toBe('FontLoadError')
  expect((await load('/late.json')).error.name).toBe('StrokeError')
  server.routes['/late.json'] = TABLE
  expect((await load('/late.json')).font.covers(0x31)).toBe(true)
})
