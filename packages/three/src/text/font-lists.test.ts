import { setTimeout as sleep } from 'node:timers/promises'
import { held, serveFiles } from '@letterfield/testing/file-server'
import { readTestFont } from '@letterfield/testing/outline-fonts'
import { synced } from '@letterfield/testing/text'
import { afterEach, beforeEach, expect, test, vi } from 'vitest'
import { fontStore, REST_TIME } from '../fonts/font-store.ts'
import { clearFont, loadFont } from '../load-font.ts'
import { measureText } from '../layout/measure-text.ts'
import { TextMesh } from './text-mesh.ts'

const server = serveFiles()
const { url } = server
const [serif, sans, arabic] = ['serif', 'sans', 'arabic'].map(readTestFont)
const MIXED = 'Hello مرحبا'
let logged

const unavailable = (response) => response.writeHead(503).end()
const requestsFor = (path) => server.requests.filter((request) => request === path).length
const textIn = (text, ...paths) => new TextMesh({ text, font: paths.map(url) })
const widthOf = (text) => text.textRenderInfo?.width
/** The width in fonts that are all loaded, apart from the cache of URLs. */
const widthIn = async (text, ...files) =>
  measureText(text, { font: await Promise.all(files.map((file) => loadFont(file))) }).width
function listen(text, type) {
  const listener = vi.fn()
  text.addEventListener(type, listener)
  return listener
}

beforeEach(() => {
  Object.assign(server.routes, { '/serif.ttf': serif, '/sans.ttf': sans, '/arabic.ttf': arabic })
  logged = vi.spyOn(console, 'error').mockImplementation(() => {})
})
afterEach(() => {
  clearFont()
  vi.restoreAllMocks()
})

test('text that the first font covers neither waits for the second nor is laid out again for it', async () => {
  const slow = held(arabic)
  server.routes['/arabic.ttf'] = slow.route
  const text = await synced(textIn('Hello', '/serif.ttf', '/arabic.ttf'))
  expect(widthOf(text)).toBe(await widthIn('Hello', serif))
  expect(measureText('Hello', { font: text.font }).width).toBe(widthOf(text))
  expect(() => measureText(MIXED, { font: text.font })).toThrow(`needs ${url('/arabic.ttf')} to be loaded`)

  const started = listen(text, 'syncstart')
  slow.release()
  await loadFont(url('/arabic.ttf'))
  expect(started).not.toHaveBeenCalled()
  text.text = MIXED
  expect(widthOf(text)).toBe(await widthIn(MIXED, serif, arabic))
})

test.each([
  ['from the start', () => textIn(MIXED, '/serif.ttf', '/arabic.ttf')],
  [
    'after a change',
    async () => Object.assign(await synced(textIn('Hi', '/serif.ttf', '/arabic.ttf')), { text: MIXED }),
  ],
  [
    'in a span',
    () => {
      const spans = [{ start: 6, end: 11, font: [url('/serif.ttf'), url('/arabic.ttf')] }]
      return new TextMesh({ text: MIXED, font: url('/serif.ttf'), spans })
    },
  ],
])('text that needs the second font %s is shown at once, and is complete when that arrives', async (_, create) => {
  const slow = held(arabic)
  server.routes['/arabic.ttf'] = slow.route
  const text = await create()
  const [missing, done] = [listen(text, 'missing'), vi.fn()]
  text.sync(done)
  await vi.waitFor(() => expect(text.textRenderInfo?.lines[0].text).toBe(MIXED), 20_000)
  expect(done).not.toHaveBeenCalled()
  slow.release()
  await synced(text)
  expect(widthOf(text)).toBe(await widthIn(MIXED, serif, arabic))
  expect(done.mock.calls).toEqual([[undefined]])
  expect(missing).not.toHaveBeenCalled()
})

test('a slow first font is waited for, though the second is there', async () => {
  const slow = held(serif)
  server.routes['/serif.ttf'] = slow.route
  await loadFont(url('/sans.ttf'))
  const text = textIn('Hello', '/serif.ttf', '/sans.ttf')
  expect(text.textRenderInfo).toBeNull()
  slow.release()
  expect(widthOf(await synced(text))).toBe(await widthIn('Hello', serif))
})

test.each([[['/serif.ttf', '/gone.ttf']], [['/gone.ttf', '/serif.ttf']]])(
  'of %j, the font that fails is passed over, asked for once and logged once',
  async (paths) => {
    const texts = await Promise.all([1, 2, 3].map(() => synced(textIn('Hello', ...paths))))
    await vi.waitFor(() => expect(logged).toHaveBeenCalled(), 20_000)
    for (const text of texts)
      for (const content of ['1', MIXED, 'Hello']) await synced(Object.assign(text, { text: content }))
    expect(texts.map(widthOf)).toEqual(Array(3).fill(await widthIn('Hello', serif)))
    expect(logged.mock.calls).toEqual([[expect.objectContaining({ name: 'FontLoadError', url: url('/gone.ttf') })]])
    expect(requestsFor('/gone.ttf')).toBe(1)
    expect(measureText('Hello', { font: texts[0].font }).width).toBe(widthOf(texts[0]))
  },
)

test('the characters of a font that fails are missing, and a listener takes the place of the log', async () => {
  const text = textIn('aب', '/serif.ttf', '/gone.ttf')
  const [missing, failed] = [listen(text, 'missing'), listen(text, 'error')]
  await synced(text)
  expect(missing.mock.calls.map(([{ characters }]) => characters)).toEqual([['ب']])
  expect(failed.mock.calls.map(([{ error }]) => error.url)).toEqual([url('/gone.ttf')])
  expect(logged).not.toHaveBeenCalled()
})

test('sync gets an error only when every font of a list has failed', async () => {
  await expect(synced(textIn('Hello', '/gone.ttf', '/lost.ttf'))).rejects.toThrow(url('/gone.ttf'))
  expect(logged).toHaveBeenCalledTimes(2)
})

test.each([
  ['alone', () => url('/serif.ttf')],
  ['in a list', () => [url('/serif.ttf'), url('/sans.ttf')]],
])('setting a font that failed %s again tries it again', async (_, font) => {
  server.routes['/serif.ttf'] = unavailable
  const text = new TextMesh({ text: 'Hello', font: font() })
  await new Promise((resolve) => text.sync(resolve))
  server.routes['/serif.ttf'] = serif
  text.text = 'Hello!'
  text.sync()
  await sleep(20)
  expect(requestsFor('/serif.ttf')).toBe(1)
  text.font = font()
  expect(widthOf(await synced(text))).toBe(await widthIn('Hello!', serif))
  expect(requestsFor('/serif.ttf')).toBe(2)
})

test('a later text tries a failed font again, is drawn meanwhile, and logs nothing more', async () => {
  await synced(textIn('Hello', '/gone.ttf', '/serif.ttf'))
  const later = textIn('Hello', '/gone.ttf', '/serif.ttf')
  expect(widthOf(later)).toBe(measureText('Hello', { font: later.font }).width)
  await Promise.resolve()
  expect(fontStore.getState().progress.active).toBe(false)
  await synced(later)
  expect(requestsFor('/gone.ttf')).toBe(2)
  expect(logged).toHaveBeenCalledOnce()
})

test('a font that is named on every frame rests after three failures, though not from loadFont', async () => {
  const now = vi.spyOn(performance, 'now').mockReturnValue(0)
  const text = new TextMesh()
  async function nameOften() {
    for (let frame = 0; frame < 10; frame++) {
      await synced(Object.assign(text, { text: `${frame}`, font: [url('/gone.ttf'), url('/serif.ttf')] }))
      await synced(textIn('Hello', '/gone.ttf', '/serif.ttf'))
    }
    return requestsFor('/gone.ttf')
  }
  expect(await nameOften()).toBe(3)
  now.mockReturnValue(REST_TIME)
  expect(await nameOften()).toBe(4)
  server.routes['/gone.ttf'] = sans
  await loadFont(url('/gone.ttf'))
  expect(widthOf(await synced(text))).toBe(await widthIn('9', sans))
})

test('a text that its error listener disposes of asks for nothing more', async () => {
  const text = textIn('Hello', '/gone.ttf')
  text.addEventListener('error', () => text.dispose())
  await new Promise((resolve) => text.sync(resolve))
  await sleep(50)
  expect(requestsFor('/gone.ttf')).toBe(1)
})

test.each([
  ['spans', (font) => [{ start: 0, end: 5, font }]],
  ['styleRanges', (font) => ({ 0: { font } })],
])('setting %s again asks for failed fonts only if they name one', async (name, styles) => {
  server.routes['/sans.ttf'] = unavailable
  const text = Object.assign(textIn('Hello', '/serif.ttf', '/gone.ttf'), { [name]: styles(url('/sans.ttf')) })
  await expect(synced(text)).rejects.toThrow('503')
  await vi.waitFor(() => expect(logged).toHaveBeenCalledTimes(2), 20_000)
  server.routes['/sans.ttf'] = sans
  text[name] = styles(url('/sans.ttf'))
  expect(widthOf(await synced(text))).toBe(await widthIn('Hello', sans))
  text[name] = styles(url('/serif.ttf'))
  const before = requestsFor('/gone.ttf')
  await synced(text)
  await sleep(20)
  expect(requestsFor('/gone.ttf')).toBe(before)
})
