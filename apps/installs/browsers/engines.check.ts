import { afterAll, describe, expect, test } from 'vitest'
import type { Label, Report, Scene } from '../fixtures/browsers/scene.ts'
import type { Comparison } from '../fixtures/families/comparison.ts'
import { buildApp } from '../harness/engines/app.ts'
import { ensurePackages } from '../harness/engines/debian.ts'
import { chosenEngines, chromium, firefox, firefoxWith } from '../harness/engines/engines.ts'
import { readPicture, savePictures, worstPatch } from '../harness/engines/pictures.ts'
import { Tab } from '../harness/engines/tab.ts'
import { expectAsDOM } from '../harness/families.ts'

/** The right text differs from the engine's by its anti-aliasing. The last tests of each engine show what fails. */
const TOLERANCE = 0.2

const engines = chosenEngines()
ensurePackages([chromium, ...engines].flatMap(({ packages }) => packages))
const app = await buildApp()

const inChromium = new Tab(chromium, app)
afterAll(() => inChromium.close())

/** Among the scenes that pass, by user agent. */
const worstErrors: Record<string, number> = {}
afterAll(() => console.log('The worst patch in each engine:', worstErrors))

const label = (font: Label['font'], text: string, rest: Partial<Label> = {}): Label => ({ font, text, ...rest })
const DEFAULT = label('default', 'Hedge 42, Wolf jaw')
const WOFF = label('woff', 'Quartz')
const WOFF2 = label('woff2', 'Official Type AVA')
// This font kerns its space, which the canvases of Firefox and WebKit ignore.
const BAKED = label('baked', 'BakedToy,1907')
const OUTLINED = label('woff2', 'Outline go', { outlineWidth: 5 })
const FALLBACK = label('woff2', 'A 日本語 한글 😀🚀')
const STROKED = label('default', 'Plotter 2048 & Sg')
const ACCENTS = [label('baked', 'Cafe\u0301,n\u0303,U\u0308ber'), label('baked', 'Yes🎉👍🏽👩‍🚀🇯🇵')]
const COLOR_FONTS = [label('colr0', '🦊🎉👩🏽‍🚀🇧🇷'), label('colr1', '😍🤯🥶👻'), label('cbdt', '🐙🍕❤️🌈')].map(
  (each): Label => ({ ...each, systemFonts: false }),
)

const NEWER_APIS = ['Intl.Segmenter', 'DecompressionStream', 'WeakRef', 'FinalizationRegistry']
const BARE = { oldestThree: true, without: ['WebAssembly', ...NEWER_APIS] }

/** Warnings of three.js and the browsers are not ours to prevent. */
const ourWarnings = ({ warnings }: Report) => warnings.filter((warning) => warning.startsWith('letterfield'))

/** Shows a scene that must log nothing, and measures how far it is from the engine's own text, or another's. */
async function measure(tab: Tab, scene: Scene, otherReference?: string) {
  const report = await tab.show(scene)
  expect(report.userAgent).toMatch(tab.engine.userAgent)
  expect(report.errors).toEqual([])
  expect(ourWarnings(report)).toEqual([])
  const [picture, reference] = [readPicture(report.picture), readPicture(otherReference ?? report.reference)]
  const name = expect.getState().currentTestName?.split(' > ').at(-1)
  const file = savePictures(`${tab.engine.name}/${name}`, picture, reference)
  return { ...report, picture, reference, file, error: worstPatch(picture, reference) }
}

async function expectText(tab: Tab, scene: Scene, otherReference?: string) {
  const result = await measure(tab, scene, otherReference)
  const blank = new Uint8Array(result.reference.length)
  expect(worstPatch(blank, result.reference), 'the ink of the reference').toBeGreaterThan(0.5)
  expect(result.error, result.file).toBeLessThan(TOLERANCE)
  worstErrors[result.userAgent] = Math.max(worstErrors[result.userAgent] ?? 0, result.error)
  return result
}

async function expectChromiumText(tab: Tab, scene: Scene) {
  await expectText(tab, scene, (await inChromium.show(scene)).reference ?? '')
}

describe.each(engines.map((engine) => [engine.name, engine] as const))('%s', (_, engine) => {
  const tab = engine === chromium ? inChromium : new Tab(engine, app)
  afterAll(() => tab.close())

  test.each<[string, Scene]>([
    ['the default font', { labels: [DEFAULT, label('default', 'Ελλάδα Жизнь')] }],
    ['a WOFF2', { labels: [WOFF2] }],
    ['a stylesheet in a worker', { by: 'worker', labels: [{ ...WOFF2, font: 'stylesheet' }] }],
    ['a baked font', { labels: [BAKED] }],
    ['a baked font whose page is no PNG', { labels: [{ ...BAKED, font: 'bakedAsBMP' }] }],
    ['an outline', { labels: [OUTLINED, { ...DEFAULT, outlineWidth: 3, color: '#00ffff' }] }],
    ['a mediump shader', { labels: [label('woff2', 'Half floats', { mediump: true, outlineWidth: 3 })] }],
    ['textGeometry', { by: 'textGeometry', labels: [BAKED, label('woff2', 'Quads of Type')] }],
    ['textGeometry with a texture from elsewhere', { by: 'ownTexture', labels: [BAKED] }],
    ['generateAtlas', { by: 'generateAtlas', labels: [label('woff2', 'Baked here, 365'), WOFF] }],
    ['WebGPURenderer on WebGL2', { nodes: true, labels: [DEFAULT, BAKED, FALLBACK] }],
    ['a batch on WebGPURenderer', { nodes: true, by: 'batch', labels: [OUTLINED, BAKED] }],
    ['StrokeText on WebGPURenderer', { nodes: true, by: 'strokeText', labels: [STROKED] }],
  ])('%s', async (_, scene) => {
    const { driver } = await expectText(tab, scene)
    // The other two hide the driver's name.
    if (engine === chromium) expect(driver).toContain('llvmpipe')
  })

  test("Fontsource's families, beside the DOM", async () => {
    const report = await tab.show({ labels: [], families: true })
    expect(report.userAgent).toMatch(engine.userAgent)
    expect([...report.errors, ...ourWarnings(report)]).toEqual([])
    expectAsDOM(report.comparison as Comparison, engine.name)
  })

  test('shaping', async () => {
    const scene = { labels: [label('arabic', 'السَّلام عليكم'), label('devanagari', 'हिन्दी क्षत्रिय धर्म')] }
    // WebKitGTK's canvas draws these Arabic marks too high.
    await expectChromiumText(tab, scene)
  })

  test.each<[string, Scene]>([
    ['colour fonts', { labels: COLOR_FONTS }],
    ['colour fonts on WebGPURenderer', { nodes: true, labels: COLOR_FONTS }],
    ['colour fonts in a worker', { by: 'worker', labels: COLOR_FONTS }],
  ])('%s', async (_, scene) => {
    // Only Chromium takes all three formats, so no other engine is asked to draw them itself.
    await expectText(tab, { ...scene, expected: [DEFAULT] }, (await inChromium.show(scene)).reference ?? '')
  })

  test('system fallback', async () => {
    const { layouts, picture } = await expectText(tab, { labels: [FALLBACK] })
    expect(layouts?.[0].missing).toEqual([...'日本語한글😀🚀'])
    // With no emoji font, the engine and letterfield would agree on a white box.
    const yellow = picture.filter((red, i) => i % 4 === 0 && red - picture[i + 2] > 128)
    expect(yellow.length).toBeGreaterThan(1000)
  })

  test('an emoji that a text font also has keeps its colours', async () => {
    // DejaVu Sans has the start of each. The last line asks for text, and is drawn in the text's colour.
    await expectChromiumText(tab, {
      labels: [label('arabic', '😀⚡☕❤️'), label('arabic', '😮‍💨🐈‍⬛✌🏽'), label('arabic', '☕\ufe0e♞')],
    })
  })

  test('a letter before an emoji stays in its font', async () => {
    const labels = [label('woff2', 'Thanks🎉'), label('baked', 'Thanks🎉a👍🏽b')]
    const { layouts } = await expectText(tab, { labels })
    expect(layouts?.map(({ missing }) => missing.join(''))).toEqual(['🎉', '🎉👍🏽'])
  })

  test.each([
    ['emoji wrap', label('woff2', '😀🎉👍🏽👩‍🚀🇯🇵🚀🍕🐙', { maxWidth: 280 })],
    ['words and emoji wrap', label('woff2', 'Well done🎉🎉 to all of you😀🚀🍕🐙', { maxWidth: 430 })],
  ])('%s', async (_, wrapped) => {
    const { layouts, referenceLines } = await expectText(tab, { labels: [wrapped] })
    expect(layouts?.[0].lines).toHaveLength(3)
    expect([layouts?.[0].lines]).toEqual(referenceLines)
    expect([layouts?.[0].lines]).toEqual((await inChromium.show({ labels: [wrapped] })).referenceLines)
  })

  test('a batch', async () => {
    const { drawCalls } = await expectText(tab, { by: 'batch', labels: [OUTLINED, BAKED, FALLBACK] })
    expect(drawCalls).toBe(2)
  })

  test('StrokeText', async () => {
    // An engine's picture is of lines that letterfield gave it, so both could be wrong in that engine alone.
    await expectChromiumText(tab, { by: 'strokeText', labels: [STROKED] })
  })

  describe('absent APIs', () => {
    test.each<[string, Scene]>([
      ['a baked font with no WebAssembly or newer API', { labels: ACCENTS, ...BARE }],
      ['outline fonts with no newer API', { labels: [DEFAULT, WOFF, WOFF2], oldestThree: true, without: NEWER_APIS }],
      [
        'system fallback and a BMP with no OffscreenCanvas',
        { labels: [FALLBACK, { ...BAKED, font: 'bakedAsBMP' }], without: ['OffscreenCanvas'] },
      ],
      [
        'a texture from elsewhere with no OffscreenCanvas',
        { by: 'ownTexture', labels: [BAKED], without: ['OffscreenCanvas'] },
      ],
    ])('%s', async (_, scene) => {
      const { picture, layouts } = await expectText(tab, scene)
      const usual = await tab.show({ ...scene, without: [] })
      expect(worstPatch(picture, readPicture(usual.picture))).toBe(0)
      expect(layouts).toEqual(usual.layouts)
    })

    test.each([
      ['a baked font in a worker', {}],
      ['a baked font in a worker with no WebAssembly or newer API', BARE],
    ])('%s', async (_, platform) => {
      await expectText(tab, { by: 'worker', labels: ACCENTS, ...platform })
    })

    test('an emoji with a needless selector, in a worker', async () => {
      // WebKitGTK measures it as a missing glyph until its emoji font is in use, and a worker starts with none.
      await expectChromiumText(tab, { by: 'worker', labels: [label('baked', '🎉\ufe0f😀')] })
    })

    test.each(['default', 'woff2'] as const)('the %s font says that it needs WebAssembly', async (font) => {
      const { errors } = await tab.show({ labels: [label(font, 'Hedge')], without: ['WebAssembly'] })
      expect(errors[0]).toMatch(/^FontLoadError: .*need WebAssembly, which is absent/)
    })
  })

  test.each<[string, Label, Label]>([
    ['must differ: a lost full stop', label('woff2', 'The end'), label('woff2', 'The end.')],
    ['must differ: a lost accent', label('baked', 'Cafe'), label('baked', 'Café')],
    ['must differ: another font', label('default', 's'), label('woff2', 's')],
    ['must differ: another emoji', label('default', '😀'), label('default', '😡')],
  ])('%s', async (_, drawn, expected) => {
    const { error } = await measure(tab, { labels: [drawn], expected: [expected] })
    expect(error).toBeGreaterThan(TOLERANCE)
  })
})

if (engines.includes(firefox)) {
  describe('firefox with privacy.resistFingerprinting', () => {
    // No picture can be read here, not even WebGL's.
    const tab = new Tab(firefoxWith('firefox-resisting', { 'privacy.resistFingerprinting': true }), app)
    afterAll(() => tab.close())

    test('placeholders take the place of system fonts, with one warning', async () => {
      const labels = [FALLBACK, label('baked', 'Yes🎉')]
      const report = await tab.show({ labels })
      expect(report.userAgent).toMatch(firefox.userAgent)
      expect(report.errors).toEqual([])
      expect(ourWarnings(report)).toEqual([expect.stringMatching(/System fonts are off.*fingerprinting.*placeholder/)])
      expect(report.layouts?.map(({ missing }) => missing.join(''))).toEqual(['日本語한글😀🚀', '🎉'])
      const placeholders = await inChromium.show({ labels: labels.map((each) => ({ ...each, systemFonts: false })) })
      expect(report.layouts).toEqual(placeholders.layouts)
      expect(report.layouts).not.toEqual((await inChromium.show({ labels })).layouts)
    })

    test('colour fonts need no canvas', async () => {
      const report = await tab.show({ labels: COLOR_FONTS, expected: [DEFAULT] })
      expect([...report.errors, ...ourWarnings(report)]).toEqual([])
      expect(report.layouts).toEqual((await inChromium.show({ labels: COLOR_FONTS })).layouts)
    })

    test('a page that is no PNG is refused, with the cause and the cure', async () => {
      const { errors } = await tab.show({ labels: [{ ...BAKED, font: 'bakedAsBMP' }] })
      expect(errors[0]).toMatch(/^FontLoadError: .*baked\.bmp.*fingerprinting.*Export the page as a PNG/)
    })

    test('a texture from elsewhere is not read, with the cause and the cure', async () => {
      const report = await tab.show({ by: 'ownTexture', labels: [BAKED] })
      expect(report.errors).toEqual([])
      expect(ourWarnings(report)).toEqual([expect.stringMatching(/texture cannot be read.*fingerprinting.*useFont/)])
    })
  })

  describe('firefox with the protection of its private windows', () => {
    const tab = new Tab(firefoxWith('firefox-private', { 'privacy.fingerprintingProtection': true }), app)
    afterAll(() => tab.close())

    test('slight noise leaves system fallback on', async () => {
      await expectText(tab, { labels: [FALLBACK, { ...BAKED, font: 'bakedAsBMP' }] })
    })
  })
}
