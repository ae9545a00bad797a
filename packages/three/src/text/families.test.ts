import { held, serveFiles } from '@letterfield/testing/file-server'
import { fontsourceRoutes, readFontsource } from '@letterfield/testing/fontsource'
import { synced } from '@letterfield/testing/text'
import { afterEach, beforeEach, expect, test, vi } from 'vitest'
import { faceOf } from '../fonts/face.ts'
import { createFontFamily } from '../fonts/family/family-source.ts'
import { measureText } from '../layout/measure-text.ts'
import { clearFont, loadFont } from '../load-font.ts'
import { TextGeometry } from '../text-geometry/text-geometry.ts'
import { BatchedTextMesh } from './batched-text-mesh.ts'
import { TextObjectLoader } from './json/text-object-loader.ts'
import { TextMesh } from './text-mesh.ts'

const server = serveFiles()
const { url } = server
const ROUTES = ['@fontsource/lato', '@fontsource-variable/inter', '@fontsource-variable/noto-sans-jp'].map(
  fontsourceRoutes,
)
const lato = (face) => `/lato/files/lato-${face}.woff2`
const inter = (subset) => `/inter/files/inter-${subset}-wght-normal.woff2`
const [REGULAR, BOLD, ITALIC] = ['latin-400-normal', 'latin-700-normal', 'latin-400-italic'].map(lato)
const packaged = (path) => readFontsource(`@fontsource${path.startsWith('/lato') ? '' : '-variable'}${path}`)
const latoFamily = () =>
  createFontFamily([
    { src: url(REGULAR) },
    { src: new URL(url(BOLD)), weight: 'bold' },
    { src: url(ITALIC), style: 'italic' },
  ])
let logged

const fetched = () => server.requests.filter((path) => /\.woff2?$/.test(path)).sort()
const textIn = (text, font, properties) => synced(new TextMesh({ text, font, ...properties }))
const widthOf = (text) => text.textRenderInfo?.width
/** The width in some files by themselves, apart from the cache of URLs. */
const widthIn = async (text, ...paths) =>
  measureText(text, { font: await Promise.all(paths.map((path) => loadFont(packaged(path)))) }).width
/** The width of the ink of a text's first glyph, in ems. */
function inkWidth(text) {
  const { runs, glyph } = text.textState.content.layout.keepGlyphs()
  return runs[0].font.boxes[glyph[0] * 4 + 2] / runs[0].font.size
}

beforeEach(() => {
  Object.assign(server.routes, ...ROUTES)
  logged = vi.spyOn(console, 'error').mockImplementation(() => {})
})
afterEach(() => {
  clearFont()
  vi.restoreAllMocks()
})

test('of 124 subsets, a text fetches only those of its characters', async () => {
  const ranges = JSON.parse(new TextDecoder().decode(packaged('/noto-sans-jp/unicode.json')))
  const isIn = (character, part) => {
    const [first, last = first] = part.match(/[\da-f]+/gi).map((hex) => parseInt(hex, 16))
    return first <= character.codePointAt(0) && character.codePointAt(0) <= last
  }
  const subsetOf = (character) =>
    Object.keys(ranges).findLast((id) => ranges[id].split(',').some((part) => isIn(character, part)))
  const fileOf = (id) => `/noto-sans-jp/files/noto-sans-jp-${id.replace(/\W/g, '')}-wght-normal.woff2`
  const files = [...new Set([...'日本'].map(subsetOf))].map(fileOf).sort()
  const text = await textIn('日本', url('/noto-sans-jp/index.css'))
  expect(fetched()).toEqual(files)
  expect(text.textRenderInfo).toMatchObject({ width: 2, missing: [] })
})

test.each([
  ['in the same span', null],
  ['in a span of its own', [{ start: 6, end: 9, color: 'red' }]],
])('later text %s is laid out at once, and is complete when its subset arrives', async (_, spans) => {
  const slow = held(packaged(inter('cyrillic')))
  server.routes[inter('cyrillic')] = slow.route
  const text = await textIn('Hello', url('/inter/index.css'))
  const [missing, done] = [vi.fn(), vi.fn()]
  text.addEventListener('missing', missing)
  Object.assign(text, { text: 'Hello мир', spans })
  text.sync(done)
  expect(text.textRenderInfo.lines[0].text).toBe('Hello мир')
  await vi.waitFor(() => expect(fetched()).toEqual([inter('cyrillic'), inter('latin')]), 20_000)
  expect(done).not.toHaveBeenCalled()
  slow.release()
  await synced(text)
  expect(widthOf(text)).toBeCloseTo(await widthIn('Hello мир', inter('latin'), inter('cyrillic')), 9)
  expect(done.mock.calls).toEqual([[undefined]])
  expect(missing).not.toHaveBeenCalled()
})

test('a letter that two files have is kerned with its neighbours', async () => {
  // The file of the later face has an A too, outside its range.
  const font = createFontFamily([
    { src: url(inter('latin')), unicodeRange: 'U+0-FF' },
    { src: url(inter('latin-ext')), unicodeRange: 'U+100-2BA' },
  ])
  const kerned = await widthIn('AVATAR ł', inter('latin'), inter('latin-ext'))
  expect(await widthIn('AVATAR ł', inter('latin-ext'), inter('latin'))).toBeGreaterThan(kerned + 0.1)
  expect(widthOf(await textIn('AVATAR ł', font))).toBeCloseTo(kerned, 9)
})

test.each([
  ['a character in two ranges comes from the later face', 'ă', ['latin-ext']],
  ['an accent that is typed apart needs the file of the composed letter', 'o\u0323\u0302', ['vietnamese']],
  ['a tab needs the file of the space', 'я\tя', ['cyrillic', 'latin']],
  ['characters that are not seen need only the metrics', '\n\u200d\u2060', ['latin']],
  ['so does a character in no range', 'ب', ['latin']],
])('%s', async (_, content, subsets) => {
  await textIn(content, url('/inter/index.css'))
  expect(fetched()).toEqual(subsets.map(inter))
})

test('a face that lacks a character of its range passes it on, and only then is the next one fetched', async () => {
  const font = createFontFamily([{ src: url(inter('greek')) }, { src: url(inter('cyrillic')) }, { src: url(REGULAR) }])
  const text = await textIn('Hi', font)
  expect(fetched()).toEqual([REGULAR])
  await synced(Object.assign(text, { text: 'Hi мир' }))
  expect(fetched()).toEqual([inter('cyrillic'), REGULAR])
  expect(text.textRenderInfo.missing).toEqual([])
})

test('spans pick their faces, and no other is fetched', async () => {
  const text = await textIn('Hello', latoFamily(), { fontWeight: 800 })
  expect(fetched()).toEqual([BOLD])
  expect(widthOf(text)).toBe(await widthIn('Hello', BOLD))
  text.spans = [{ start: 2, end: 5, fontWeight: 'normal', fontStyle: 'italic' }]
  expect(widthOf(text), 'the old layout stays meanwhile').toBe(await widthIn('Hello', BOLD))
  expect(widthOf(await synced(text))).toBeCloseTo((await widthIn('He', BOLD)) + (await widthIn('llo', ITALIC)), 9)
  expect(fetched()).toEqual([ITALIC, BOLD])
})

test('a family and the default font are thickened or slanted where they must be, and a single file never', async () => {
  const regular = createFontFamily([{ src: url(REGULAR) }])
  const ink = async (font, style) => inkWidth(await textIn('I', font, style))
  const plain = await ink(url(REGULAR))
  expect(await ink(url(REGULAR), { fontWeight: 'bold', fontStyle: 'italic' })).toBe(plain)
  expect(await ink(regular, { fontWeight: 500 })).toBe(plain)
  expect(await ink(regular, { fontWeight: 600 })).toBeGreaterThan(plain + 0.02)
  // A slant of 14° moves the top of a capital by a quarter of its height, which is about 0.72 em in both fonts.
  expect(await ink(regular, { fontStyle: 'italic' })).toBeCloseTo(plain + 0.18, 2)
  expect(await ink(null, { fontStyle: 'italic' })).toBeCloseTo((await ink(null)) + 0.18, 2)
  expect(await ink(latoFamily(), { fontStyle: 'italic' })).toBe(await ink(url(ITALIC)))
})

test('a family mixes with files in a list, and a span may have its own', async () => {
  const sheet = url('/inter/index.css')
  const text = await textIn('Hi мир', [url(REGULAR), sheet])
  expect(fetched()).toEqual([inter('cyrillic'), REGULAR])
  expect(widthOf(text)).toBeCloseTo(await widthIn('Hi мир', REGULAR, inter('cyrillic')), 9)
  const spanned = await textIn('HiHi', url(REGULAR), { spans: [{ start: 2, end: 4, font: sheet }] })
  expect(widthOf(spanned)).toBeCloseTo((await widthIn('Hi', REGULAR)) + (await widthIn('Hi', inter('latin'))), 9)
})

test('a stylesheet is followed through its imports, once each, and `fontFamily` picks among its families', async () => {
  const warned = vi.spyOn(console, 'warn')
  server.routes['/sheets/all'] = '@import "../inter/index.css"; @import url(/lato/400.css); @import "all";'
  expect(widthOf(await textIn('Hello', url('/sheets/all'), { fontFamily: 'lato' }))).toBe(
    await widthIn('Hello', REGULAR),
  )
  expect(server.requests.sort()).toEqual(['/inter/index.css', '/lato/400.css', REGULAR, '/sheets/all'])
  expect(widthOf(await textIn('Hello', url('/sheets/all')))).toBe(await widthIn('Hello', inter('latin')))
  expect(warned).not.toHaveBeenCalled()
})

test('imports without end stop at the limit', async () => {
  let count = 0
  server.routes['/a.css'] = (response) => response.end(`@import "a.css?${count++}";`)
  await expect(loadFont(url('/a.css'))).rejects.toThrow(/a\.css: it imports past the limit of 256 stylesheets/)
})

test('with no page, `fontFamily` says so once and falls to the default font', async () => {
  const warned = vi.spyOn(console, 'warn').mockImplementation(() => {})
  const texts = await Promise.all(['a', 'b'].map(() => textIn('Hello', null, { fontFamily: 'Lato, serif' })))
  expect(widthOf(texts[0])).toBe(widthOf(await textIn('Hello')))
  expect(warned.mock.calls).toEqual([[expect.stringMatching(/"Lato".*no page here: pass createFontFamily/)]])
})

test("a face's second file stands in for its first, which is asked for once", async () => {
  delete server.routes[REGULAR]
  const text = await textIn('Hello', url('/lato/400.css'))
  for (const content of ['1', 'Hello']) await synced(Object.assign(text, { text: content }))
  await loadFont(url('/lato/400.css'))
  expect(widthOf(text)).toBe(await widthIn('Hello', REGULAR))
  expect(fetched()).toEqual([REGULAR.replace('woff2', 'woff'), REGULAR])
  expect(logged).toHaveBeenCalledOnce()
})

test('a subset that fails is passed over, and naming the family again tries it again', async () => {
  delete server.routes[inter('cyrillic')]
  const text = await textIn('Hi я', url('/inter/index.css'))
  expect(text.textRenderInfo.missing).toEqual(['я'])
  expect(logged.mock.calls).toEqual([[expect.objectContaining({ url: url(inter('cyrillic')) })]])
  Object.assign(server.routes, ...ROUTES)
  text.font = url('/inter/index.css')
  expect((await synced(text)).textRenderInfo.missing).toEqual([])
})

test('a family whose only face fails is a font that has failed', async () => {
  const font = createFontFamily([{ src: url('/gone.woff2') }])
  await expect(textIn('Hello', font)).rejects.toThrow(/gone\.woff2.*404/)
  await expect(loadFont(font)).rejects.toThrow(/gone\.woff2.*404/)
  server.routes['/gone.woff2'] = packaged(BOLD)
  expect(measureText('Hello', { font: await loadFont(font) }).width).toBe(await widthIn('Hello', BOLD))
})

test.each([
  [[], /it has no faces/],
  [[{ url: 'a.woff2' }], /faces\[0\] names no font file/],
  [['a.woff2'], /faces\[0\] names no font file/],
  [[{ src: 'a' }, { src: 'a', weight: 'heavy' }], /faces\[1\]\.weight is "heavy", but must be a number/],
  [[{ src: 'a', style: 'slanted' }], /faces\[0\]\.style is "slanted"/],
  [[{ src: 'a', unicodeRange: 'latin' }], /faces\[0\]\.unicodeRange is "latin"/],
  [[{ src: 'a', weight: [100, 900] }], /weight is "100,900".*"100 900"/],
])('the faces %j are refused by name', async (faces, cause) => {
  await expect(loadFont(createFontFamily(faces))).rejects.toThrow(cause)
})

test('a face whose file is a stylesheet is refused by name', async () => {
  const font = createFontFamily([{ src: url('/lato/400.css') }])
  await expect(loadFont(font)).rejects.toThrow(/400\.css: it is a stylesheet/)
  await expect(textIn('Hello', font)).rejects.toThrow(/400\.css: it is a stylesheet/)
  server.routes['/lato/regular'] = server.routes['/lato/400.css']
  await expect(loadFont(createFontFamily([{ src: url('/lato/regular') }]))).rejects.toThrow(
    /regular: it is a stylesheet/,
  )
})

test('loadFont loads what measureText needs of a family, and gives the whole family', async () => {
  const sheet = url('/inter/index.css')
  const font = await loadFont(sheet)
  expect(fetched()).toEqual([inter('latin')])
  expect(() => measureText('мир', { font })).toThrow(/needs .*cyrillic.* give it the text as `characters`/)
  expect(await loadFont(sheet, { characters: 'Hi мир' })).toBe(font)
  expect(measureText('мир', { font: sheet }).width).toBe(await widthIn('мир', inter('cyrillic')))
  expect((await textIn('αβ', font)).textRenderInfo.missing).toEqual([])
})

test('TextGeometry takes the face that was loaded', async () => {
  const { font } = await loadFont(latoFamily(), { fontWeight: 'bold' })
  expect(fetched()).toEqual([BOLD])
  const positionsIn = (each) => new TextGeometry('Hello', { font: each }).getAttribute('position').array
  expect(positionsIn(font)).toEqual(positionsIn((await loadFont(packaged(BOLD))).font))
})

test('`characters` fetches its subsets ahead', async () => {
  await textIn('Hi', url('/inter/index.css'), { characters: 'αβ' })
  expect(fetched()).toEqual([inter('greek'), inter('latin')])
})

test('clearing a family forgets its files, and its texts keep them', async () => {
  const text = await textIn('Hello', latoFamily())
  clearFont(latoFamily())
  expect(widthOf(Object.assign(text, { text: 'Hi' }))).toBe(await widthIn('Hi', REGULAR))
  expect(fetched()).toEqual([REGULAR])
  await textIn('Hello', latoFamily())
  expect(fetched()).toEqual([REGULAR, REGULAR])
})

test('a batch waits for the subsets of its members', async () => {
  const members = ['Hi', 'мир'].map((text) => new TextMesh({ text, font: url('/inter/index.css') }))
  await synced(new BatchedTextMesh().add(...members))
  expect(members.map(widthOf)).toEqual([await widthIn('Hi', inter('latin')), await widthIn('мир', inter('cyrillic'))])
})

test.each([
  ['posted to a worker', async () => new TextMesh({ font: structuredClone(latoFamily()) })],
  ['saved', async () => new TextMesh({ font: latoFamily() })],
  ['loaded and saved', async () => new TextMesh({ font: await loadFont(latoFamily()) })],
  ['a loaded stylesheet, saved', async () => new TextMesh({ font: await loadFont(url('/lato/700.css')) })],
])('a family that is %s still has its faces', async (_, create) => {
  const saved = JSON.stringify(Object.assign(await create(), { text: 'Hello', fontWeight: 'bold' }))
  clearFont()
  expect(widthOf(await synced(new TextObjectLoader().parse(JSON.parse(saved))))).toBe(await widthIn('Hello', BOLD))
})

test("a change of a span's colour keeps the layout, and a change of weight does not", async () => {
  const text = await textIn('Hello', url('/inter/index.css'), { spans: [{ start: 0, end: 2, color: 'red' }] })
  const { layout } = text.textState.content
  await synced(Object.assign(text, { spans: [{ start: 0, end: 2, color: 'blue' }] }))
  expect(text.textState.content.layout).toBe(layout)
  await synced(Object.assign(text, { spans: [{ start: 0, end: 2, fontWeight: 900 }] }))
  expect(widthOf(text)).toBeGreaterThan(layout.bounds[2] - layout.bounds[0])
})

test('`fontPalette` reaches a single file and the face of a family, from a text and from a span', async () => {
  const font = await loadFont(url(REGULAR))
  const instance = vi.spyOn(faceOf(font), 'instance')
  for (const source of [font, latoFamily()]) {
    instance.mockClear()
    await textIn('Hello', source, { fontPalette: 'dark', spans: [{ start: 2, end: 4, fontPalette: 3 }] })
    expect(instance.mock.calls.flatMap(([, variant]) => variant?.palette ?? [])).toEqual(['dark', 3, 'dark'])
  }
})
