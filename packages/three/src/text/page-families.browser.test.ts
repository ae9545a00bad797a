import '@fontsource-variable/inter/index.css'
import '@fontsource-variable/inter/wght-italic.css'
import '@fontsource-variable/noto-sans-jp/index.css'
import '@fontsource/lato/400-italic.css'
import '@fontsource/lato/400.css'
import '@fontsource/lato/900.css'
import frauncesSheet from '@fontsource-variable/fraunces/index.css?url'
import recursiveSheet from '@fontsource-variable/recursive/index.css?url'
import { expectPicture, ROUGH_TILE_BOUND } from '@letterfield/testing/expect-picture'
import { FONTS } from '@letterfield/testing/fonts'
import { paintFinely } from '@letterfield/testing/picture'
import { BACKENDS, Stage } from '@letterfield/testing/stage'
import { synced, textAt } from '@letterfield/testing/text'
import 'letterfield/webgpu'
import { afterEach, beforeEach, describe, expect, onTestFinished, test, vi } from 'vitest'
import { measureText } from '../layout/measure-text.ts'
import { loadFont } from '../load-font.ts'
import { TextMesh } from './text-mesh.ts'

/** So large that the browser's rounding to pixels is lost. */
const SIZE = 1000
const SAMPLE = 'AVATAR Type, 1907'
/** A family that this system has. */
const INSTALLED = await Promise.any(
  ['DejaVu Serif', 'Liberation Serif', 'Georgia'].map((name) =>
    new FontFace('A', `local("${name}")`).load().then(() => name),
  ),
)
let warned

const absolute = (url) => new URL(url, location.href).href
const faceRule = (family, url, rest = '') =>
  `@font-face { font-family: ${family}; src: url(${absolute(url)}); ${rest} }`
const cssURL = (css) => URL.createObjectURL(new Blob([css], { type: 'text/css' }))
const widthOf = (text) => text.textRenderInfo.width
const widthInFile = async (url) => measureText(SAMPLE, { font: await loadFont(url), fontSize: SIZE }).width

function textIn(fontFamily, text = SAMPLE, rest = {}) {
  const mesh = new TextMesh({ text, fontFamily, fontSize: SIZE, ...rest })
  onTestFinished(() => mesh.dispose())
  return synced(mesh)
}

function add(tag, properties, parent = document.head) {
  const element = parent.appendChild(Object.assign(document.createElement(tag), properties))
  onTestFinished(() => element.remove())
  return element
}
const addStyle = (textContent, parent) => add('style', { textContent }, parent)

/** The box of a line of the DOM, and how far down its baseline is. */
async function domBox(text, style) {
  const line = add('div', { textContent: text }, document.body)
  Object.assign(line.style, { position: 'fixed', whiteSpace: 'pre', fontSize: `${SIZE}px`, ...style })
  const marker = add('span', { style: 'display: inline-block' }, line)
  // A face that lacks a character sends the browser to the next.
  do {
    line.getBoundingClientRect()
    await document.fonts.ready
    line.getBoundingClientRect()
  } while (document.fonts.status === 'loading')
  const { width, height, top } = line.getBoundingClientRect()
  return { width, height, baseline: marker.getBoundingClientRect().top - top }
}

async function expectAsDOM(fontFamily, content, style = {}) {
  const { textRenderInfo: info } = await textIn(fontFamily, content, { ...style, anchorY: 'top' })
  const { width, height, baseline } = await domBox(content, { fontFamily, ...style })
  expect(Math.abs(info.width / width - 1), 'the width').toBeLessThan(0.001)
  // The browser rounds the ascent, the descent and the gap, each to a pixel.
  expect(Math.abs(info.height - height), 'the height').toBeLessThan(2)
  expect(Math.abs(-info.lines[0].baseline - baseline), 'the baseline').toBeLessThan(2)
  expect(info.missing).toEqual([])
  expect(warned).not.toHaveBeenCalled()
}

beforeEach(() => void (warned = vi.spyOn(console, 'warn').mockImplementation(() => {})))
afterEach(() => vi.restoreAllMocks())

test.each([
  ['Inter Variable', SAMPLE, {}],
  ['"inter variable", serif', 'Łódź, Ελλάδα, Жизнь, Tiếng Việt', { fontWeight: 650 }],
  ['Inter Variable', SAMPLE, { fontStyle: 'italic', fontWeight: 'bold' }],
  ['Lato', 'Office AVA Łza', {}],
  ['Lato', SAMPLE, { fontWeight: 600 }],
  ['Lato', SAMPLE, { fontWeight: 900, fontStyle: 'italic' }],
  ['Noto Sans JP Variable', '日本語の組版 Type', { fontWeight: 300 }],
  ['Lato, "Noto Sans JP Variable"', 'Tea は茶', {}],
  ['serif', SAMPLE, {}],
  ['monospace', SAMPLE, { fontWeight: 'bold' }],
  [`"${INSTALLED}", Lato`, SAMPLE, {}],
  ['Lato, sans-serif', 'Sum ∑∞', {}],
])('%s sets "%s" %j as the DOM does', (fontFamily, content, style) => expectAsDOM(fontFamily, content, style))

test('the browser has fetched every file that a text has', async () => {
  performance.setResourceTimingBufferSize(10_000)
  const fetched = vi.spyOn(window, 'fetch')
  const content = '鬱蒼たる森、ἀρχή'
  const fontFamily = '"Inter Variable", "Noto Sans JP Variable"'
  await domBox(content, { fontFamily })
  const byBrowser = performance.getEntriesByType('resource').filter(({ initiatorType }) => initiatorType !== 'fetch')
  await textIn(fontFamily, content)
  const files = fetched.mock.calls.map(([url]) => String(url)).filter((url) => url.includes('.woff2'))
  expect(files.length).toBeGreaterThan(2)
  expect(byBrowser.map(({ name }) => name)).toEqual(expect.arrayContaining(files))
})

test.each([
  ['a font whose typographic metrics are not its browser ones', faceRule('Described', FONTS.japanese)],
  [
    'overrides',
    faceRule('Described', FONTS.raleway, 'size-adjust: 80%; ascent-override: 120%; line-gap-override: 30%'),
  ],
  ['features', faceRule('Described', FONTS.garamond, 'font-feature-settings: "smcp"')],
  ['axes', faceRule('Described', FONTS.interVariable, 'font-variation-settings: "wght" 850')],
  ['a range of weights', faceRule('Described', FONTS.interVariable, 'font-weight: 550 700')],
  [
    'a later face for digits',
    faceRule('Described', FONTS.raleway) + faceRule('Described', FONTS.garamond, 'unicode-range: U+3?'),
  ],
  ['a local font', `@font-face { font-family: Described; src: local("${INSTALLED}"); size-adjust: 90% }`],
])('%s', async (_, css) => {
  addStyle(css)
  await expectAsDOM('Described', SAMPLE)
})

describe.each(BACKENDS)('on %s', (backend) => {
  test.each([
    ['Inter Variable', 'Wave Жизнь Łza', 'italic', 650],
    ['Lato', 'Wave office', 'normal', 700],
    ['Noto Sans JP Variable', '日本語 Type', 'italic', 400],
    ['serif', 'AVA Type', 'normal', 700],
  ])("%s has the browser's ink", async (fontFamily, text, fontStyle, fontWeight) => {
    const stage = await Stage.open(backend, 520, 100)
    onTestFinished(() => stage.renderer.dispose())
    const picture = stage.show(await textAt(10, 70, { text, fontFamily, fontStyle, fontWeight, fontSize: 64 }))
    const font = `${fontStyle} ${fontWeight} 64px ${fontFamily}`
    await document.fonts.load(font, text)
    const expected = paintFinely(520, 100, (context) => {
      Object.assign(context, { font, fillStyle: 'white', textRendering: 'geometricPrecision' }).fillText(text, 10, 70)
    })
    // The system's glyphs are resampled from a canvas, and not made from outlines.
    const summed = fontFamily === 'serif' ? 0.08 : 0.03
    expectPicture(picture, expected, { summed, tile: ROUGH_TILE_BOUND, channels: 'alpha' })
  })
})

test.each([
  ['an import that is still loading', (rule) => addStyle(`@import url(${cssURL(`@import url(${cssURL(rule)});`)});`)],
  ['a link that is still loading', (rule) => add('link', { rel: 'stylesheet', href: cssURL(rule) })],
  ['a layer and conditions', (rule) => addStyle(`@layer a { @media screen { @supports (color: red) { ${rule} } } }`)],
  ['a rule that a script has inserted', (rule) => addStyle('').sheet.insertRule(rule)],
])('a face is found in %s', async (name, addRule) => {
  addRule(faceRule(`"${name}"`, FONTS.garamond))
  addStyle(`@media print { ${faceRule(`"${name}"`, FONTS.raleway)} }`)
  expect(widthOf(await textIn(`"${name}"`))).toBe(await widthInFile(FONTS.garamond))
  expect(warned).not.toHaveBeenCalled()
})

test('an unknown family gives one message and falls to the next, until a sheet brings it', async () => {
  const texts = await Promise.all([1, 2].map(() => textIn('Latecomer, Lato')))
  const fallback = widthOf(await textIn('Lato'))
  expect(texts.map(widthOf)).toEqual([fallback, fallback])
  expect(warned.mock.calls).toEqual([[expect.stringMatching(/"Latecomer".*The page has "Inter Variable", .*"Lato"/)]])

  const [changed, restarted] = [vi.fn(), vi.fn()]
  texts[0].addEventListener('change', changed)
  texts[1].addEventListener('syncstart', restarted)
  texts[1].dispose()
  const style = addStyle(faceRule('Latecomer', FONTS.garamond), document.body)
  const width = await widthInFile(FONTS.garamond)
  await vi.waitFor(() => expect(widthOf(texts[0])).toBe(width), 20_000)
  expect(changed).toHaveBeenCalled()
  expect(restarted).not.toHaveBeenCalled()
  style.textContent = faceRule('Latecomer', FONTS.raleway)
  const edited = await widthInFile(FONTS.raleway)
  await vi.waitFor(() => expect(widthOf(texts[0])).toBe(edited), 20_000)
})

test('a sheet that has nothing to do with a text does not lay it out again', async () => {
  const text = await textIn('Lato')
  const restarted = vi.fn()
  text.addEventListener('syncstart', restarted)
  addStyle(faceRule('Other', FONTS.garamond))
  await textIn('Other')
  expect(restarted).not.toHaveBeenCalled()
})

test('a sheet that never comes holds a text up only for a while', async () => {
  add('link', { rel: 'stylesheet', href: 'about:invalid' })
  expect(widthOf(await textIn('Never, Lato'))).toBe(widthOf(await textIn('Lato')))
  expect(warned.mock.calls).toEqual([[expect.stringContaining('"Never"')]])
})

test('an emoji goes past a generic family that has it in black and white', async () => {
  const { textRenderInfo } = await textIn('sans-serif', 'a😀')
  expect(textRenderInfo.missing).toEqual(['😀'])
})

test('with no family left, `font` draws the text, and then the default font', async () => {
  expect(widthOf(await textIn('Nowhere', SAMPLE, { font: FONTS.garamond }))).toBe(await widthInFile(FONTS.garamond))
  expect(widthOf(await textIn('Nowhere'))).toBe(await widthInFile(null))
  expect(widthOf(await textIn('serif', SAMPLE, { systemFonts: false }))).toBe(await widthInFile(null))
})

test("a span's family or font replaces the text's", async () => {
  const whole = { start: 0, end: SAMPLE.length }
  const inLato = widthOf(await textIn('Lato'))
  expect(widthOf(await textIn(null, SAMPLE, { spans: [{ ...whole, fontFamily: 'Lato' }] }))).toBe(inLato)
  const spans = [{ ...whole, font: FONTS.garamond }]
  expect(widthOf(await textIn('Lato', SAMPLE, { spans }))).toBe(await widthInFile(FONTS.garamond))
})

test('a variable is read from the body or around a canvas, and followed', async () => {
  addStyle('.sans { --font: Lato, serif } .inter { --font: "Inter Variable" }')
  const [lato, inter] = (await Promise.all([textIn('Lato'), textIn('Inter Variable')])).map(widthOf)
  add('canvas', {}, add('main', { className: 'sans' }, document.body))
  const text = await textIn('var(--font)')
  expect(widthOf(text)).toBe(lato)
  document.documentElement.classList.add('inter')
  await vi.waitFor(() => expect(widthOf(text)).toBe(inter))
  expect(widthOf(await textIn('var(--unset, Lato)'))).toBe(lato)
  expect(warned).not.toHaveBeenCalled()
  await textIn('var(--unset), Lato')
  expect(warned.mock.calls).toEqual([[expect.stringMatching(/var\(--unset\).*on <body> or around the canvas/)]])
})

describe('a sheet from another origin', () => {
  /** Links a sheet of this server by its other name. */
  async function link(path) {
    const href = absolute(path).replace('127.0.0.1', 'localhost')
    const element = add('link', { rel: 'stylesheet', href })
    await new Promise((resolve) => (element.onload = resolve))
    expect(() => element.sheet.cssRules).toThrow()
    return href
  }

  test('is asked for again, with CORS, only for a family that is in it', async () => {
    const fetched = vi.spyOn(window, 'fetch')
    const href = await link(frauncesSheet)
    await textIn('Lato, cursive')
    expect(fetched.mock.calls.map(([url]) => url)).not.toContain(href)
    await expectAsDOM('Fraunces Variable', SAMPLE)
  })

  test('is named, with the cure, if its server refuses that', async () => {
    const href = await link(recursiveSheet)
    const realFetch = fetch
    vi.spyOn(window, 'fetch').mockImplementation((url) =>
      url === href ? Promise.reject(new TypeError()) : realFetch(url),
    )
    expect(widthOf(await textIn('Recursive Variable, Lato'))).toBe(widthOf(await textIn('Lato')))
    expect(warned).toHaveBeenCalledOnce()
    expect(warned.mock.calls[0][0]).toContain(`The rules of ${href} cannot be read`)
    expect(warned.mock.calls[0][0]).toMatch(/CORS.*crossorigin.*`font`/)
  })
})

test('a FontFace is named as such', async () => {
  document.fonts.add(await new FontFace('Scripted', `url(${FONTS.garamond})`).load())
  await textIn('Scripted, Lato')
  expect(warned.mock.calls).toEqual([[expect.stringMatching(/"Scripted" was added as a FontFace.*createFontFamily/)]])
})

test("loadFont takes the page's families, for measureText", async () => {
  const options = { fontFamily: 'Lato, "Inter Variable"', fontWeight: 900 }
  expect(() => measureText('Hi ψ', options)).toThrow('needs the font family Lato, "Inter Variable" to be loaded')
  await loadFont({ fontFamily: options.fontFamily }, { fontWeight: 900, characters: 'Hi ψ' })
  const { width } = await domBox('Hi ψ', options)
  expect((measureText('Hi ψ', options).width * SIZE) / width).toBeCloseTo(1, 3)
})
