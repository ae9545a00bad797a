import { parseBMFont, serializeBMFont } from '@letterfield/core/bmfont'
import { held, serveFiles } from '@letterfield/testing/file-server'
import { gridDescriptor, gridPage } from '@letterfield/testing/grid-files'
import { gridFont } from '@letterfield/testing/grid-font'
import { readTestFont } from '@letterfield/testing/outline-fonts'
import { afterEach, beforeEach, expect, test, vi } from 'vitest'
import { measureText } from './layout/measure-text.ts'
import { fontStore } from './fonts/font-store.ts'
import { clearFont, loadFont } from './load-font.ts'

const server = serveFiles()
const { url } = server
const descriptor = gridDescriptor('grid.png')
const page = gridPage()
const encoded = new TextEncoder().encode(descriptor)
const dataURL = (bytes) => `data:application/octet-stream;base64,${Buffer.from(bytes).toString('base64')}`

/** Three glyphs of the grid advance by one em each. */
function expectGrid(font) {
  expect(measureText('abc', { font, fontSize: 2 }).width).toBeCloseTo(6)
  expect(font.texture.image).toMatchObject({ width: 100, height: 100 })
}

beforeEach(() => void Object.assign(server.routes, { '/fonts/grid.fnt': descriptor, '/fonts/grid.png': page }))
afterEach(() => clearFont())

test('a URL with a query string finds its pages beside it', async () => {
  expectGrid(await loadFont(url('/fonts/grid.fnt?v=1/2.ttf#top')))
  expect(server.requests).toEqual(['/fonts/grid.fnt?v=1/2.ttf', '/fonts/grid.png'])
})

test.each([
  ['a #1 100%.png', '/fonts/a #1 100%.png'],
  ['a%20b.png', '/fonts/a b.png'],
  ['12:30.png', '/fonts/12:30.png'],
  ['v:2.png', '/fonts/v:2.png'],
  ['pages\\0.png', '/fonts/pages/0.png'],
  ['C:\\Fonts\\0.png', '/fonts/0.png'],
  ['../0.png', '/0.png'],
  ['字.png', '/fonts/字.png'],
])('the page %s is at %s', async (name, path) => {
  server.routes = { '/fonts/a.json': serializeBMFont({ ...gridFont(), pages: [name] }, 'json'), [path]: page }
  expectGrid(await loadFont(url('/fonts/a.json')))
})

test.each([
  ['a URL object', () => [new URL(url('/fonts/grid.fnt'))]],
  ['bytes', () => [encoded, page]],
  [
    'a view into a larger buffer',
    () => [new DataView(Uint8Array.of(0, ...encoded, 0).buffer, 1, encoded.length), page],
  ],
  ['an ArrayBuffer', () => [encoded.slice().buffer, page.slice().buffer]],
  ['a File', () => [new File([encoded], 'a.fnt'), [new Blob([page])]]],
  ['data URLs', () => [`data:,${encodeURIComponent(descriptor)}`, dataURL(page)]],
  ['parsed data', () => [parseBMFont(descriptor), url('/fonts/grid.png')]],
  ['parsed data that holds its page', () => [{ ...gridFont(), pages: [dataURL(page)] }]],
])('%s', async (_, given) => {
  const [source, pages] = given()
  const font = await loadFont(source, { pages })
  expectGrid(font)
  expect(await loadFont(source, { pages })).toBe(font)
  expect(await loadFont(font)).toBe(font)
  expect(await loadFont(font.font)).toBe(font)
})

test('the content tells the kind, not the name', async () => {
  Object.assign(server.routes, { '/fonts/a.woff2': descriptor, '/a.fnt': readTestFont('cffWoff2') })
  expectGrid(await loadFont(url('/fonts/a.woff2')))
  expect((await loadFont(url('/a.fnt'))).font.info.face).toBe('Source Sans 3')
})

test('outline fonts load and measure with no DOM', async () => {
  const font = await loadFont(readTestFont('cff'), { characters: 'Hi' })
  // In the font's hmtx table, H advances by 652 of 1000 units.
  expect(measureText('HH', { font, fontSize: 1000 }).width).toBeCloseTo(1304)
  expect((await loadFont()).font.info.face).toMatch(/^Inter/)
  expect(await loadFont('')).toBe(await loadFont(null))
})

test('each file is asked for once and is one texture, whichever font names it', async () => {
  server.routes['/fonts/twin.fnt'] = gridDescriptor('grid.png', 'grid.png')
  const fonts = await Promise.all([
    loadFont(url('/fonts/grid.fnt')),
    loadFont(url('/fonts/../fonts/grid.fnt')),
    loadFont(url('/fonts/twin.fnt')),
  ])
  fonts.push(await loadFont(url('/fonts/grid.fnt'), { pages: url('/fonts/grid.png') }))
  expect(server.requests.sort()).toEqual(['/fonts/grid.fnt', '/fonts/grid.png', '/fonts/twin.fnt'])
  expect(new Set(fonts.flatMap((font) => font.textures)).size).toBe(1)
})

test('one request serves a variable font at several weights', async () => {
  server.routes['/a.ttf'] = readTestFont('variable')
  const fonts = await Promise.all([200, 900].map((wght) => loadFont(url('/a.ttf'), { axes: { wght } })))
  const [thin, black] = fonts.map((font) => measureText('Hello', { font }).width)
  expect(black).toBeGreaterThan(thin * 1.1)
  expect(server.requests).toHaveLength(1)
})

test('clearing a font frees its texture and fetches it again, and leaves the others', async () => {
  const [font, other] = await Promise.all([loadFont(url('/fonts/grid.fnt')), loadFont(encoded, { pages: page })])
  const disposed = vi.fn()
  font.texture.addEventListener('dispose', disposed)
  clearFont(font)
  expect(disposed).toHaveBeenCalledOnce()
  expect(await loadFont(url('/fonts/grid.fnt'))).not.toBe(font)
  expect(server.requests).toHaveLength(4)
  expect(await loadFont(encoded, { pages: page })).toBe(other)
  expectGrid(font)
})

test('a font that is cleared while it loads still arrives', async () => {
  const { route, release } = held(page)
  server.routes['/fonts/grid.png'] = route
  const loading = loadFont(url('/fonts/grid.fnt'))
  await vi.waitFor(() => expect(server.requests).toHaveLength(2), 10_000)
  clearFont()
  release()
  expectGrid(await loading)
  expect(fontStore.getState().progress).toMatchObject({ active: false, percent: 100 })
})

test('every caller hears of the bytes, even after one that throws, and once the font is cached', async () => {
  const logged = vi.spyOn(console, 'error').mockImplementation(() => {})
  const [early, late] = [vi.fn(), vi.fn()]
  const load = (onProgress) => loadFont(url('/fonts/grid.fnt'), { onProgress })
  await Promise.all([load(() => expect.fail('listener')), load(early)])
  await load(late)
  const size = encoded.length + page.length
  expect(early).toHaveBeenCalledWith(encoded.length, encoded.length, expect.any(Number))
  expect(early).toHaveBeenLastCalledWith(size, size, 100)
  expect(late.mock.calls).toEqual([[size, size, 100]])
  expect(logged).toHaveBeenCalled()
  logged.mockRestore()
})

test('a weight that is undefined, and options that are null, give the normal weight', async () => {
  const widthWith = async (options) =>
    measureText('Hamburg', { font: await loadFont(readTestFont('variable').slice(), options) }).width
  const normal = await widthWith({ axes: { wght: 400 } })
  expect([await widthWith({ axes: { wght: undefined } }), await widthWith(null)]).toEqual([normal, normal])
})
