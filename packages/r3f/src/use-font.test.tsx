// @vitest-environment happy-dom
// @vitest-environment-options {"settings": {"fetch": {"disableSameOriginPolicy": true}}}
import { setTimeout as sleep } from 'node:timers/promises'
import { held, serveFiles } from '@letterfield/testing/file-server'
import { gridDescriptor, gridPage } from '@letterfield/testing/grid-files'
import { FontLoadError, loadFont } from '@letterfield/three'
import { cleanup, configure, render, screen, waitFor } from '@testing-library/react'
import { Component, StrictMode, Suspense } from 'react'
import { renderToString } from 'react-dom/server'
import { afterEach, beforeEach, expect, test, vi } from 'vitest'
import { FAILURE_MEMORY } from './suspend-on-entry.ts'
import { useFont, useFontProgress } from './use-font.ts'

configure({ asyncUtilTimeout: 20_000 })
const server = serveFiles()
const { url } = server
const descriptor = gridDescriptor('a.png')
const page = gridPage()
let seen, caught, logged

function Face({ source = url('/a.fnt'), args = [] }) {
  const font = useFont(source, ...args)
  seen.add(font)
  return <p>{font.font.pages[0]}</p>
}

function Progress() {
  const { active, percent } = useFontProgress()
  return <output>{`${active ? 'loading' : 'idle'} ${Math.round(percent)}`}</output>
}

class Boundary extends Component {
  state = { error: undefined }
  static getDerivedStateFromError = (error) => ({ error: (caught = error) })
  render = () => (this.state.error ? <p role="alert">{this.state.error.message}</p> : this.props.children)
}

/** A new `attempt` resets the boundary. */
const app = (children, attempt = 0) => (
  <StrictMode>
    <Progress />
    <Boundary key={attempt}>
      <Suspense fallback="waiting">{children}</Suspense>
    </Boundary>
  </StrictMode>
)
const show = (children) => render(app(children), { onCaughtError() {} })

beforeEach(() => {
  seen = new Set()
  logged = vi.spyOn(console, 'error')
  server.routes = { '/a.fnt': descriptor, '/a.png': page, '/b.fnt': gridDescriptor('b.png'), '/b.png': page }
})
afterEach(() => {
  cleanup()
  useFont.clear()
  // happy-dom logs each failed request, as a browser does.
  expect(logged.mock.calls.filter(([message]) => !/^GET /.test(message))).toEqual([])
  logged.mockRestore()
})

test('many components suspend on one request for each file, and share one font', async () => {
  show([1, 2, 3].map((key) => <Face key={key} />))
  screen.getByText('waiting')
  expect(await screen.findAllByText('a.png')).toHaveLength(3)
  expect(server.requests).toEqual(['/a.fnt', '/a.png'])
  const font = await loadFont(url('/a.fnt'))
  expect(seen.size).toBe(1)
  expect(seen.has(font)).toBe(true)
  expect(font).toMatchObject({ textures: [font.texture], isLoading: false })
})

test.each([
  ['a URL', () => url('/b.png')],
  ['a URL object', () => new URL(url('/b.png'))],
  ['a list', () => [url('/b.png')]],
  ['options', () => ({ pages: [url('/b.png')] })],
])('pages as %s that is new on each render', async (_, pages) => {
  const Inline = () => <Face args={[pages()]} />
  const { rerender } = show(<Inline />)
  await screen.findByText('a.png')
  rerender(app(<Inline />))
  expect(screen.queryByText('waiting')).toBeNull()
  expect(server.requests).toEqual(['/a.fnt', '/b.png'])
})

test('a preloaded font does not suspend, until it is cleared', async () => {
  useFont.preload(url('/a.fnt'))
  const { rerender } = show(null)
  await screen.findByText('loading', { exact: false })
  await screen.findByText('idle 100')
  rerender(app(<Face />))
  screen.getByText('a.png')
  useFont.clear(url('/a.fnt'))
  rerender(app(<Face />))
  screen.getByText('waiting')
  await waitFor(() => expect(seen.size).toBe(2))
  expect(server.requests).toHaveLength(4)
})

test('progress reaches the callback and the hook', async () => {
  const { route, release } = held(page)
  const onProgress = vi.fn()
  server.routes['/a.png'] = route
  show(<Face args={[null, onProgress]} />)
  await screen.findByText('loading 25')
  expect(onProgress.mock.lastCall[0]).toBe(descriptor.length)
  expect(renderToString(<Progress />)).toContain('idle 0')
  release()
  await screen.findByText('idle 100')
  const size = descriptor.length + page.length
  expect(onProgress.mock.calls.filter(([, , percent]) => percent === 100)).toEqual([[size, size, 100]])
})

test.each([
  ['clearing the font', () => useFont.clear(url('/a.fnt'))],
  ["clearing the error's URL", () => useFont.clear(caught.url)],
  ['a moment', () => sleep(FAILURE_MEMORY + 50)],
])('a failure reaches the boundary, which can retry after %s', async (_, prepare) => {
  delete server.routes['/a.png']
  const { rerender } = show(<Face />)
  expect((await screen.findByRole('alert')).textContent).toMatch(`${url('/a.png')}: the server answered 404`)
  expect(caught).toBeInstanceOf(FontLoadError)
  expect(server.requests).toEqual(['/a.fnt', '/a.png'])
  server.routes['/a.png'] = page
  await prepare()
  rerender(app(<Face />, 1))
  await screen.findByText('a.png')
})

test('a failed preload does not fail a later use', async () => {
  delete server.routes['/a.fnt']
  useFont.preload(url('/a.fnt'))
  await expect(loadFont(url('/a.fnt'))).rejects.toThrow('404')
  server.routes['/a.fnt'] = descriptor
  show(<Face />)
  await screen.findByText('a.png')
})

test('the last font wins when the font changes during a load', async () => {
  const { route, release } = held(descriptor)
  server.routes['/a.fnt'] = route
  const { rerender } = show(<Face />)
  rerender(app(<Face source={url('/b.fnt')} />))
  await screen.findByText('b.png')
  release()
  await screen.findByText('idle 100')
  screen.getByText('b.png')
  expect(seen.size).toBe(1)
})

test('a load outlives the component that started it', async () => {
  const { route, release } = held(descriptor)
  server.routes['/a.fnt'] = route
  show(<Face />).unmount()
  release()
  await loadFont(url('/a.fnt'))
  expect(seen.size).toBe(0)
  show(<Face />)
  screen.getByText('a.png')
  expect(server.requests).toEqual(['/a.fnt', '/a.png'])
})
