import { gzipSync } from 'node:zlib'
import { serveFiles } from '@letterfield/testing/file-server'
import { gridDescriptor, gridPage } from '@letterfield/testing/grid-files'
import { gridFont } from '@letterfield/testing/grid-font'
import { readTestFont } from '@letterfield/testing/outline-fonts'
import { afterEach, beforeEach, describe, expect, test } from 'vitest'
import { measureText } from '../../layout/measure-text.ts'
import { FontLoadError } from '../font-load-error.ts'
import { fontStore } from '../font-store.ts'
import { clearFont, loadFont } from '../../load-font.ts'

const server = serveFiles()
const { url } = server
const FILES = { '/a.fnt': Buffer.from(gridDescriptor('a.png')), '/a.png': gridPage(), '/a.otf': readTestFont('cff') }
const HTML = '<!doctype html>\n<html><body><div id="root"></div></body></html>'
const MB = 2 ** 20

const half = (bytes) => bytes.subarray(0, bytes.length >> 1)
const dropped = (bytes) => (response) =>
  response.writeHead(200, { 'content-length': bytes.length }).write(half(bytes), () => response.socket.end())
/** Announces a size and sends only the start, so a load that waits for the rest never ends. */
const endless = (size, start) => (response) => response.writeHead(200, { 'content-length': size }).write(start)
const resized = (side) => {
  const bytes = Buffer.from(FILES['/a.png'])
  for (const at of [16, 20]) bytes.writeUInt32BE(side, at)
  return bytes
}

async function expectFailure(loading, name, cause) {
  const error = await loading.catch((error) => error)
  expect(error).toBeInstanceOf(FontLoadError)
  expect(error.url).toBe(name)
  expect(error.message.split(name), error.message).toHaveLength(2)
  expect(error.message).toMatch(cause)
  expect(fontStore.getState().progress.active).toBe(false)
}

beforeEach(() => void Object.assign(server.routes, FILES))
afterEach(() => clearFont())

test.each([
  ...Object.keys(FILES).flatMap((path) => [
    [path, 'is not found', undefined, /404 Not Found/],
    [path, 'fails on the server', (response) => response.writeHead(503).end(), /503.*Try again/],
    [path, 'is an HTML fallback page', HTML, /an HTML page.*check the URL/],
    [path, 'is empty', '', /empty/],
    [path, 'gets no answer', (response) => response.destroy(), /request failed/],
    [path, 'loses its connection', dropped(FILES[path]), /connection broke/],
    [path, 'redirects to nothing', (response) => response.writeHead(302, { location: '/b' }).end(), /404.* at .*\/b\b/],
  ]),
  ['/a.png', 'is cut off', half(FILES['/a.png']), /cut off/],
  ['/a.png', 'is damaged', Buffer.from(FILES['/a.png']).fill(7, 60, 90), /PNG cannot be read/],
  ['/a.png', 'is smaller than declared', gridPage(50), /50 × 50, but the descriptor says 100 × 100/],
  ['/a.png', 'is larger than declared', resized(16_384), /16384 × 16384, but the descriptor says 100 × 100/],
  ['/a.png', 'is past the limit', resized(16_385), /limit of 16384 px/],
  ['/a.otf', 'is cut off', half(FILES['/a.otf']), /cut off|damaged/],
  ['/a.otf', 'is past the limit', endless(256 * MB + 1, half(FILES['/a.otf'])), /limit of 256 MB/],
  ['/a.fnt', 'is past the limit', endless(64 * MB + 1, FILES['/a.fnt']), /limit of 64 MB/],
  ['/a.fnt', 'has too many pages', gridDescriptor('a.png').replace('pages=1', 'pages=257'), /limit of 256 pages/],
])('%s %s, and then is mended', async (path, _, route, cause) => {
  const source = url(path.replace('.png', '.fnt'))
  server.routes[path] = route
  await expectFailure(loadFont(source), url(path), cause)
  server.routes[path] = FILES[path]
  expect(measureText('abc', { font: await loadFont(source) }).width).toBeGreaterThan(0)
})

test('pages resolve against the URL that a redirect ends at', async () => {
  server.routes['/old/a.fnt'] = (response) => response.writeHead(301, { location: '/a.fnt' }).end()
  await loadFont(url('/old/a.fnt'))
  expect(server.requests).toEqual(['/old/a.fnt', '/a.fnt', '/a.png'])
})

describe.each([
  ['a length', (bytes) => (response) => response.end(bytes)],
  [
    'no length',
    (bytes) => (response) => response.write(half(bytes), () => response.end(bytes.subarray(bytes.length >> 1))),
  ],
  ['compression', (bytes) => (response) => response.setHeader('content-encoding', 'gzip').end(gzipSync(bytes))],
])('a reply with %s', (_, reply) => {
  test.each([[['/a.fnt', '/a.png']], [['/a.otf']]])('takes the progress of %s up to 100', async (paths) => {
    for (const path of paths) server.routes[path] = reply(FILES[path])
    const reports = []
    await loadFont(url(paths[0]), { onProgress: (...report) => reports.push(report) })
    const percents = [0, ...reports.map(([, , percent]) => percent)]
    const size = paths.reduce((sum, path) => sum + FILES[path].length, 0)
    expect(percents).toEqual(percents.toSorted((a, b) => a - b))
    expect(percents.some((percent) => percent > 0 && percent < 100)).toBe(true)
    expect(reports.filter(([loaded, total]) => !(loaded <= total))).toEqual([])
    expect(reports.at(-1)).toEqual([size, size, 100])
  })
})

test.each([
  ['a path outside a browser', './a.ttf', {}, './a.ttf', /whole http URL or the file's bytes/],
  ['data with no place for its page', gridFont(), {}, 'the font data', /"grid.png".*`pages` option/],
  ['an imported image as a page', gridFont(), { pages: { src: 'a.png' } }, 'the font data', /pass its `src`/],
  ['too few pages', Buffer.from(gridDescriptor('a', 'b')), { pages: 'a' }, 'the font data', /2 pages.*gives 1/],
  ['a file that is no font', new File([FILES['/a.png']], 'a.png'), {}, 'a.png', /a PNG image/],
  ['a page that is no image', gridFont(), { pages: FILES['/a.otf'] }, 'page 0 of the font data', /no PNG/],
  ['a number', 7, {}, 'the font data', /the data is 7/],
])('%s', (_, source, options, name, cause) => expectFailure(loadFont(source, options), name, cause))

test.each([
  ['/b.woff2', HTML, /an HTML page.*check the URL of the font file/],
  ['/b.woff2', '{"error":"not found"}', /no font: it starts with .*not found.*WOFF2/],
  ['/b.ttf', '<Error><Code>NoSuchKey</Code></Error>', /no font: it starts with "<Error>.*WOFF2/],
  ['/b', 'Not Found', /no font: it starts with "Not Found".*WOFF2/],
  ['/b.css', 'import "/@vite/client"', /a stylesheet with no @font-face rule/],
  ['/css2', HTML, /an HTML page/],
  ['/fonts', '/* latin */\n@font-face { src: url(a.woff2) }', /a stylesheet with no @font-face rule/],
  ['/b.pdf', '%PDF-1.7\n', /a PDF document.*WOFF2/],
  ['/b.zip', 'PK\x03\x04', /a zip archive. Unpack it/],
  ['/b.eot', `${'\0'.repeat(8)}\x01\0\x02\0${'\0'.repeat(22)}LP`, /an Embedded OpenType font.*WOFF2/],
])('%s, which is no font, is named for what it is', async (path, content, cause) => {
  server.routes[path] = content
  await expectFailure(loadFont(url(path)), url(path), cause)
  await expect(loadFont(url(path))).rejects.not.toThrow(/BMFont|descriptor/)
})

test.each(['Arial', '"Open Sans", sans-serif', 'var(--font)', 'Noto Sans 2.0'])('%s is taken for a family', (family) =>
  expectFailure(loadFont(family), family, /name of a font family. Pass it as `fontFamily`/),
)

test.each([
  [['/a.woff2', '/b.woff2'], /a list. Load each font by itself/],
  [Promise.resolve(), /a promise. Await it/],
  [new Response(''), /a Response/],
  [{ className: 'inter', style: { fontFamily: 'Inter' } }, /next\/font.*`style.fontFamily` as `fontFamily`/],
  [{ default: '/a.woff2' }, /a module. Pass its default export/],
  [{ src: '/a.woff2' }, /an object that is no font.*WOFF2/],
])('%o, which is no font, is named for what it is', (source, cause) =>
  expectFailure(loadFont(source), 'the font data', cause),
)
