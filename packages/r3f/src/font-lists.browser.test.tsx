import { mountCanvas } from '@letterfield/testing/canvas'
import { expectPicture } from '@letterfield/testing/expect-picture'
import { FONTS } from '@letterfield/testing/fonts'
import { inkOf } from '@letterfield/testing/picture'
import { clearFont, loadFont } from '@letterfield/three'
import { act, Component, StrictMode, Suspense } from 'react'
import { afterEach, beforeAll, beforeEach, expect, test, vi } from 'vitest'
import { lazyChunk } from './lazy-chunk.ts'
import { Text } from './text.tsx'
import { FAILURE_MEMORY } from './suspend-on-entry.ts'
import { useFontProgress } from './use-font.ts'

const MIXED = 'Hi مرحبا'
const realFetch = fetch
let canvas, answers, requests, caught, logged

class Boundary extends Component {
  state = { failed: false }
  static getDerivedStateFromError = (error) => ((caught = error), { failed: true })
  render = () => (this.state.failed ? null : this.props.children)
}

const mount = (children, attempt = 0) =>
  canvas.render(
    <StrictMode>
      <Boundary key={attempt}>
        <Suspense>{children}</Suspense>
      </Boundary>
    </StrictMode>,
  )
const show = (text, font, props, attempt) => mount(<Text fontSize={40} text={text} font={font} {...props} />, attempt)
const pause = (time) => act(() => new Promise((resolve) => setTimeout(resolve, time)))
const fontErrors = () => logged.mock.calls.filter(([error]) => error?.name === 'FontLoadError')

async function drawn() {
  await canvas.until(() => caught || inkOf(canvas.frame()) > 0)
  expect(caught).toBeUndefined()
  return canvas.frame()
}

async function pictureOf(text, ...urls) {
  await show(text, await Promise.all(urls.map((url) => loadFont(url))))
  const picture = canvas.frame()
  await canvas.render(null)
  return picture
}

beforeAll(async () => void (canvas = await mountCanvas('WebGLRenderer', 200, 80)))
beforeEach(() => {
  ;[answers, requests, caught] = [{}, [], undefined]
  logged = vi.spyOn(console, 'error').mockImplementation(() => {})
  // The boundary's errors are also reported to the window.
  vi.stubGlobal('reportError', () => {})
  window.addEventListener('error', (event) => event.preventDefault(), { signal: AbortSignal.timeout(60_000) })
  vi.stubGlobal('fetch', async (url) => {
    const name = /\/mock\/(\w+)/.exec(url)?.[1]
    if (!name) return realFetch(url)
    requests.push(name)
    const target = await answers[name]
    return target ? realFetch(target) : new Response('', { status: 503 })
  })
})
afterEach(async () => {
  await canvas.render(null)
  clearFont()
  logged.mockRestore()
  vi.unstubAllGlobals()
})

test.each([
  [[FONTS.raleway, '/mock/gone.ttf']],
  [['/mock/gone.ttf', FONTS.raleway]],
  [['/mock/gone.ttf', '/mock/slow.ttf']],
])('%j draws in the font that loads, and the other is asked for and logged once', async (list) => {
  const expected = await pictureOf('Hi', FONTS.raleway)
  answers.slow = new Promise((resolve) => setTimeout(resolve, 2 * FAILURE_MEMORY, FONTS.raleway))
  // As in JSX, the list and its URLs are new on each render.
  const inline = () => list.map((url) => new URL(url, location.href))
  await show('Hi', inline())
  expectPicture(await drawn(), expected, { summed: 0.001 })
  await pause(FAILURE_MEMORY + 50)
  for (const text of [MIXED, 'Hi']) await show(text, inline())
  expectPicture(canvas.frame(), expected, { summed: 0.001 })
  expect(requests.filter((name) => name === 'gone')).toHaveLength(1)
  expect(fontErrors()).toHaveLength(1)
})

test('a slow second font holds back neither covered text nor a change of text', async () => {
  const [covered, whole] = [await pictureOf('Hi', FONTS.raleway), await pictureOf(MIXED, FONTS.raleway, FONTS.arabic)]
  const slow = Promise.withResolvers()
  answers.slow = slow.promise
  const [font, onSync, onMissing] = [[FONTS.raleway, '/mock/slow.ttf'], vi.fn(), vi.fn()]
  await show('Hi', font, { onSync, onMissing })
  expectPicture(canvas.frame(), covered, { summed: 0.001 })
  expect(onSync).toHaveBeenCalled()

  onSync.mockClear()
  await show(MIXED, font, { onSync, onMissing })
  expect(inkOf(canvas.frame())).toBeGreaterThan(inkOf(covered))
  expect(onSync).not.toHaveBeenCalled()
  slow.resolve(FONTS.arabic)
  await canvas.until(() => onSync.mock.calls.length > 0)
  expectPicture(canvas.frame(), whole, { summed: 0.001 })
  expect(onMissing).not.toHaveBeenCalled()
})

test('a new text suspends on a second font that it needs, so that its first bounds are right', async () => {
  const whole = await pictureOf(MIXED, FONTS.raleway, FONTS.arabic)
  const slow = Promise.withResolvers()
  answers.slow = slow.promise
  await show(MIXED, [FONTS.raleway, '/mock/slow.ttf'])
  expect(inkOf(canvas.frame())).toBe(0)
  slow.resolve(FONTS.arabic)
  expectPicture(await drawn(), whole, { summed: 0.001 })
})

test('the boundary sees an error only when every font has failed, and can try again', async () => {
  const font = ['/mock/first.ttf', '/mock/second.ttf']
  await show('Hi', font)
  await canvas.until(() => caught)
  expect(caught.url).toBe(font[0])
  expect(requests).toEqual(['first', 'second'])
  ;[answers.second, caught] = [FONTS.raleway, undefined]
  await pause(FAILURE_MEMORY + 50)
  await show('Hi', font, {}, 1)
  await drawn()
})

test('naming a failed font again tries it again, with the text still drawn', async () => {
  const [fallback, expected] = [await pictureOf('Hi', FONTS.raleway), await pictureOf('Hi', FONTS.garamond)]
  const font = ['/mock/flaky.ttf', FONTS.raleway]
  await show('Hi', font)
  await drawn()
  const [retry, onSync] = [Promise.withResolvers(), vi.fn()]
  answers.flaky = retry.promise
  await show('Hi', FONTS.raleway)
  await show('Hi', font, { onSync })
  expectPicture(canvas.frame(), fallback, { summed: 0.001 })
  retry.resolve(FONTS.garamond)
  await canvas.until(() => onSync.mock.calls.length > 0)
  expectPicture(canvas.frame(), expected, { summed: 0.001 })
})

test('an app that hides its text while fonts load comes to rest, though one of them always fails', async () => {
  await loadFont(FONTS.raleway)
  Object.defineProperty(answers, 'gone', { get: () => new Promise((resolve) => setTimeout(resolve, 20)) })
  const font = [FONTS.raleway, '/mock/gone.ttf']
  const App = () => !useFontProgress().active && <Text fontSize={40} font={font} text="Hi" />
  await mount(<App />)
  for (let step = 0; step < 20; step++) await pause(20)
  await drawn()
  expect(requests.length).toBeLessThanOrEqual(3)
})

test('a text is left alone when others ask for its failed font', async () => {
  await loadFont(FONTS.raleway)
  const [font, onSync] = [['/mock/gone.ttf', FONTS.raleway], vi.fn()]
  const scene = (key) => [
    <Text key="still" fontSize={40} font={font} text="Hi" onSync={onSync} />,
    <Text key={key} font={font} />,
  ]
  await mount(scene(0))
  await drawn()
  onSync.mockClear()
  for (let key = 1; key < 8; key++) {
    await mount(scene(key))
    await pause(10)
  }
  expect(onSync).not.toHaveBeenCalled()
  expect(requests).toHaveLength(3)
})

test("a change of text does not suspend on a font that has reached another text's boundary", async () => {
  const scene = (text) => (
    <>
      <Boundary>
        <Suspense>
          <Text font="/mock/gone.ttf" />
        </Suspense>
      </Boundary>
      <Suspense>
        <Text fontSize={40} font={['/mock/gone.ttf', FONTS.raleway]} text={text} />
      </Suspense>
    </>
  )
  await canvas.render(scene('1'))
  await canvas.until(() => caught && inkOf(canvas.frame()) > 0)
  await pause(FAILURE_MEMORY + 50)
  answers.gone = new Promise(() => {})
  clearFont('/mock/gone.ttf')
  await canvas.render(scene('2'))
  expect(inkOf(canvas.frame())).toBeGreaterThan(0)
  expect(requests).toEqual(['gone'])
})

test('a new span does not suspend on a font that the text has been doing without', async () => {
  await Promise.all([loadFont(FONTS.raleway), loadFont(FONTS.garamond)])
  const slow = Promise.withResolvers()
  answers.slow = slow.promise
  const font = [FONTS.raleway, '/mock/slow.ttf']
  await show('Hi', font)
  await show(MIXED, font, { spans: [{ start: 0, end: 1, font: FONTS.garamond }] })
  expect(inkOf(canvas.frame())).toBeGreaterThan(0)
  slow.resolve()
})

test('the second font is drawn while another try at the first one hangs', async () => {
  await loadFont('/mock/first.ttf').catch(() => {})
  const hanging = Promise.withResolvers()
  Object.assign(answers, { first: hanging.promise, second: FONTS.raleway })
  await show('Hi', ['/mock/first.ttf', '/mock/second.ttf'])
  await drawn()
  hanging.resolve()
})

test('a chunk that failed to load reaches the boundary, and is loaded on a later render', async () => {
  const load = vi.fn().mockRejectedValueOnce(new TypeError('Failed to fetch')).mockResolvedValue('Hi')
  const chunk = lazyChunk(load)
  const Lazy = () => <Text fontSize={40} font={FONTS.raleway} text={chunk.read()} />
  await mount(<Lazy />)
  await canvas.until(() => caught)
  expect(load).toHaveBeenCalledOnce()
  caught = undefined
  await pause(FAILURE_MEMORY + 50)
  await mount(<Lazy />, 1)
  await drawn()
})
