import { serveFiles } from '@letterfield/testing/file-server'
import { gridDescriptor, gridPage } from '@letterfield/testing/grid-files'
import { readTestFont } from '@letterfield/testing/outline-fonts'
import { synced } from '@letterfield/testing/text'
import { DefaultLoadingManager } from 'three'
import { afterEach, expect, onTestFinished, test, vi } from 'vitest'
import { measureText } from './layout/measure-text.ts'
import { clearFont, loadFont } from './load-font.ts'
import { registerFont } from './register-font.ts'
import { TextMesh } from './text/text-mesh.ts'

const server = serveFiles()
const { url } = server
const [serif, sans] = ['serif', 'sans'].map(readTestFont)
const familyOf = async (source) => (await loadFont(source)).font.info.face
const register = (...args) => onTestFinished(registerFont(...args))

function watchManager() {
  const events = []
  for (const name of ['onStart', 'onProgress', 'onError', 'onLoad']) {
    DefaultLoadingManager[name] = (...args) => events.push([name, ...args.slice(0, 1)])
    onTestFinished(() => void (DefaultLoadingManager[name] = undefined))
  }
  return events
}

afterEach(() => {
  clearFont()
  DefaultLoadingManager.setURLModifier(undefined)
})

test.each([
  ['bytes', () => serif, 'EB Garamond'],
  ['a Blob', () => new Blob([serif]), 'EB Garamond'],
  ['a promise of bytes', async () => serif.buffer, 'EB Garamond'],
  ['a promise of a font', () => loadFont(serif), 'EB Garamond'],
  ['the default font', () => null, 'Inter Variable'],
])('a URL is supplied with %s, and never fetched', async (_, source, family) => {
  register(url('/a.woff2'), source())
  expect(await familyOf(url('/a.woff2'))).toBe(family)
  clearFont()
  expect(await familyOf(new URL(url('/a.woff2')))).toBe(family)
  expect(server.requests).toEqual([])
})

test('with a font that is loaded, a text is laid out at once', async () => {
  const font = await loadFont(serif)
  register('/fonts/brand.woff2', font)
  const text = new TextMesh({ text: 'Hello', font: '/fonts/brand.woff2' })
  expect(text.textRenderInfo.width).toBe(measureText('Hello', { font }).width)
})

test('it replaces what the cache has, until it is taken back', async () => {
  Object.assign(server.routes, { '/a.ttf': sans, '/b.ttf': serif })
  expect(await familyOf(url('/a.ttf'))).toBe('Inter')
  const takeBack = registerFont(url('/a.ttf'), url('/b.ttf'))
  expect(await familyOf(url('/a.ttf'))).toBe('EB Garamond')
  takeBack()
  expect(await familyOf(url('/a.ttf'))).toBe('Inter')
})

test("it serves a stylesheet and the family's files", async () => {
  register(url('/css/a.css'), Buffer.from('@font-face { font-family: A; src: url(../a.ttf) }'))
  register(url('/a.ttf'), serif)
  expect(await familyOf(url('/css/a.css'))).toBe('EB Garamond')
  expect(server.requests).toEqual([])
})

test('a promise that fails is a failure of its URL', async () => {
  register(url('/a.ttf'), Promise.reject(new Error('Not signed in')))
  await expect(loadFont(url('/a.ttf'))).rejects.toMatchObject({ name: 'FontLoadError', url: url('/a.ttf') })
  expect(() => registerFont(serif, '/a.ttf')).toThrow(/takes a URL and then its font/)
})

test("three's loading manager counts each file once, after the render that asked and until the font is open", async () => {
  server.routes['/a.ttf'] = serif
  const events = watchManager()
  const texts = [1, 2].map(() => new TextMesh({ text: 'Hello', font: url('/a.ttf') }))
  for (const text of texts) text.sync()
  expect(events).toEqual([])
  const width = new Promise((resolve) => {
    DefaultLoadingManager.onLoad = () => resolve(measureText('Hello', { font: url('/a.ttf') }).width)
  })
  expect(await width).toBe((await synced(texts[0])).textRenderInfo.width)
  expect(events).toEqual([
    ['onStart', url('/a.ttf')],
    ['onProgress', url('/a.ttf')],
  ])
})

test('the manager hears of a failure, and is not left waiting', async () => {
  const events = watchManager()
  await expect(loadFont(url('/gone.ttf'))).rejects.toThrow('404')
  await vi.waitFor(() => expect(events.map(([name]) => name)).toEqual(['onStart', 'onError', 'onProgress', 'onLoad']))
})

test('the URL modifier gets a URL as it was written, and the files that a font names', async () => {
  Object.assign(server.routes, { '/cdn/a.ttf': serif, '/cdn/a.fnt': gridDescriptor('a.png'), '/cdn/a.png': gridPage() })
  const modifier = vi.fn((given) => url(`/cdn/${given.split('/').at(-1)}`))
  DefaultLoadingManager.setURLModifier(modifier)
  expect(await familyOf('fonts/a.ttf')).toBe('EB Garamond')
  await loadFont(url('/fonts/a.fnt'))
  expect(modifier.mock.calls.flat()).toEqual(['fonts/a.ttf', url('/fonts/a.fnt'), url('/fonts/a.png')])
})
