import { readTestFont } from '@letterfield/testing/outline-fonts'
import { afterEach, beforeEach, expect, test, vi } from 'vitest'

const ATLAS_LAZY = '../../../atlas/src/lazy.ts'
const OUTLINE = ['harfbuzz.wasm', 'importFontSupport', 'importOutlineFonts']
const WOFF2 = [...OUTLINE, 'importWoff2']
const BAKED = ['importFontSupport', 'importBakedFonts']
const at = (name) => `http://127.0.0.1/${name}`

/** The files and lazy chunks that have been asked for. */
let asked

/** Notes a request, and never answers it, so whatever waits for another file is never asked for. */
function hold(name) {
  asked.push(name)
  return new Promise(() => {})
}

const holdAll = (module) => Object.fromEntries(Object.keys(module).map((name) => [name, () => hold(name)]))

function stubBrotli(isNative) {
  vi.stubGlobal('DecompressionStream', function () {
    if (!isNative) throw new TypeError('Unsupported compression format')
  })
}

beforeEach(() => {
  asked = []
  vi.resetModules()
  for (const path of ['./lazy.ts', './reading/lazy.ts', ATLAS_LAZY]) {
    vi.doMock(path, async (importOriginal) => holdAll(await importOriginal()))
  }
  vi.doMock('../../../atlas/generated/harfbuzz-url.ts', () => ({ harfbuzzUrl: () => new URL(at('harfbuzz.wasm')) }))
  vi.stubGlobal('fetch', (url) => hold(new URL(url).pathname.slice(1)))
  stubBrotli(false)
})
afterEach(() => vi.unstubAllGlobals())

async function requestsOf(source, options = {}) {
  const { fontEntry } = await import('./font-store.ts')
  fontEntry(source, options, 'never')
  return asked.toSorted()
}

test.each([
  ['a TTF', at('a.ttf?v=1.woff2'), ['a.ttf', ...OUTLINE]],
  ['a WOFF', at('a.woff'), ['a.woff', ...OUTLINE]],
  ['a WOFF2', at('a.WOFF2'), ['a.WOFF2', ...WOFF2, 'importBrotli']],
  ['the default font', null, [...OUTLINE, 'importDefaultFont']],
  ["an OTF's bytes", readTestFont('cff'), OUTLINE],
  ["a WOFF2's bytes", readTestFont('cffWoff2').buffer, [...WOFF2, 'importBrotli']],
  ['a WOFF2 that a bundler has inlined', 'data:font/woff2;base64,d09GMg==', [...WOFF2, 'importBrotli']],
  ['a File', new File([], 'a.otf'), OUTLINE],
  ['a baked font', at('a.fnt'), ['a.fnt', ...BAKED]],
  ["a baked font's bytes", new TextEncoder().encode('info face="A"'), BAKED],
  ['a URL that tells nothing', at('download'), ['download', 'importFontSupport']],
])('%s asks for all that it needs before anything has arrived, and for no more', async (_, source, needed) => {
  expect(await requestsOf(source)).toEqual(needed.toSorted())
})

test("the platform's own Brotli spares the library", async () => {
  stubBrotli(true)
  expect(await requestsOf(at('a.woff2'))).toEqual(['a.woff2', ...WOFF2].toSorted())
})

test('pages that are given do not wait for their descriptor', async () => {
  const pages = [at('0.png'), new Uint8Array(1), at('2.png')]
  expect(await requestsOf(at('a.fnt'), { pages })).toEqual(['0.png', '2.png', 'a.fnt', ...BAKED].toSorted())
})
