import { browserFont, FONTS } from '@letterfield/testing/fonts'
import {
  BRIGHT_INSIDE,
  browserText,
  canvasOf,
  copyGlyphs,
  fetchBytes,
  loadSample,
  pageURL,
  placedMesh,
} from '@letterfield/testing/glyph-pictures'
import { errorOverInk, inkOf, pixelAt } from '@letterfield/testing/picture'
import { bitmapAtlas, fieldAtlas, repaint } from '@letterfield/testing/sample-atlases'
import { BACKENDS, Stage } from '@letterfield/testing/stage'
import * as glsl from 'letterfield/three'
import * as tsl from 'letterfield/webgpu'
import {
  Color,
  Fog,
  LinearToneMapping,
  MeshBasicMaterial,
  NoToneMapping,
  Plane,
  SRGBColorSpace,
  TextureLoader,
  Vector3,
} from 'three'
import { WebGLNodesHandler } from 'three/addons/tsl/WebGLNodesHandler.js'
import { color, float } from 'three/tsl'
import { ClippingGroup, MeshBasicNodeMaterial } from 'three/webgpu'
import { afterAll, afterEach, beforeAll, describe, expect, test, vi } from 'vitest'

const { loadFont, TextGeometry } = glsl
const SIZE = [420, 130]
const TEXT = 'Hamburg, Vox'
const ALPHABET = 'ABCDEFGHJKMNOPQRSUVX'
const AT = { x: 6, y: 4, scale: 1 }
const LARGE = { ...AT, scale: 1.5 }

const bytes = await fetchBytes(FONTS.ralewayBlack)
const family = await browserFont(FONTS.ralewayBlack)
const options = { charset: TEXT, fontSize: 40 }
const msdf = await fieldAtlas(bytes, options)
const bitmap = await bitmapAtlas(bytes, { ...options, roundDecimal: 0 })
const rainbow = repaint(bitmap, (r, g, b, a, y) => [220, (y * 5) % 256, 60, a])
const [msdfFont, bitmapFont] = await Promise.all([msdf, bitmap].map(loadSample))

const copied = ({ font, pages }, at = AT, inside?, text = TEXT) =>
  copyGlyphs(SIZE, text, font, pages.map(canvasOf), at, inside)
const chromium = ({ common }, em, { x, y, scale }, text = TEXT) =>
  browserText(SIZE, text, `${em * scale}px ${family}`, x, y + common.base * scale)

/** Each glyph moved into one channel of the same place. */
function channelPacked({ font, pages: [page] }) {
  const data = new Uint8Array(page.data.length)
  const chars = font.chars.map((char, i) => {
    for (let y = char.y; y < char.y + char.height; y++) {
      for (let at = (y * page.width + char.x) * 4, end = at + char.width * 4; at < end; at += 4) {
        // The other channels hold ink that must not show.
        data.fill(200, at, at + 4)[at + [2, 1, 0, 3][i % 4]] = page.data[at + 3]
      }
    }
    return { ...char, chnl: 1 << (i % 4) }
  })
  return { font: { ...font, chars, common: { ...font.common, packed: 1 } }, pages: [{ ...page, data }] }
}

/** What the first back end drew in each test, for the others to agree with. */
const firstPictures = new Map()

describe.each([...BACKENDS, 'the nodes handler'])('on %s', (backend) => {
  const classic = backend === 'WebGLRenderer' || backend === 'the nodes handler'
  const make = (kind, parameters) =>
    new (backend === 'WebGLRenderer' ? glsl[`${kind}TextMaterial`] : tsl[`${kind}TextNodeMaterial`])(parameters)
  let stage, errors
  const show = (font, material, at = AT, text = TEXT) =>
    stage.show(placedMesh(new TextGeometry(text, { font }), material, at))
  const programs = () => (classic ? stage.renderer.info.programs.length : stage.renderer._pipelines.caches.size)

  function expectPicture(name, picture, expected, tolerance = 0.03) {
    expect(errorOverInk(picture, expected), name).toBeLessThan(tolerance)
    if (!firstPictures.has(name)) firstPictures.set(name, picture)
    expect(errorOverInk(picture, firstPictures.get(name)), `${name} against the first back end`).toBeLessThan(0.04)
  }

  /** The colour in the middle of the stem of a large H. */
  const stem = (material) => pixelAt(show(msdfFont, material, { x: 0, y: 0, scale: 3 }, 'H'), 20, 70)
  const expectColor = (pixel, expected) =>
    expected.forEach((value, i) => expect(Math.abs(pixel[i] - value), `${pixel}`).toBeLessThan(3))

  beforeAll(async () => {
    stage = await Stage.open(classic ? 'WebGLRenderer' : backend, ...SIZE)
    if (backend === 'the nodes handler') stage.renderer.setNodesHandler(new WebGLNodesHandler())
    errors = vi.spyOn(console, 'error')
  })
  afterEach(() => expect(errors.mock.calls.splice(0)).toEqual([]))
  afterAll(() => stage.renderer.dispose())

  test('bitmap fonts are their rectangles: white, coloured, and grey with no alpha', async () => {
    const grey = repaint(bitmap, (r, g, b, a) => [a, a, a, 255])
    for (const [name, atlas, expected] of [
      ['white', bitmap, bitmap],
      ['coloured', rainbow, rainbow],
      ['grey', grey, bitmap],
    ]) {
      const font = await loadSample(atlas)
      expectPicture(name, show(font, make('Basic', { map: font.texture })), copied(expected))
      if (backend === 'the nodes handler') continue
      expectPicture(
        `plain ${name}`,
        show(font, new MeshBasicMaterial({ map: font.texture, transparent: true })),
        copied(expected),
      )
    }
  })

  test.each([
    ['SDF', { fieldType: 'sdf', distanceRange: 8 }],
    ['MSDF', { distanceRange: 2 }],
    ['MSDF', { fieldType: 'mtsdf' }],
  ])("%s text of %j is Chromium's", async (kind, settings) => {
    const font = await loadSample(await fieldAtlas(bytes, { ...options, ...settings }))
    const picture = show(font, make(kind, { map: font.texture }), LARGE)
    expectPicture(JSON.stringify(settings), picture, chromium(font.font, 40, LARGE), 0.04)
  })

  test('an MSDF is its rectangles cut at the edge, and rotated glyphs stand upright', async () => {
    const expected = copied(msdf, LARGE, BRIGHT_INSIDE)
    expectPicture('msdf', show(msdfFont, make('MSDF', { map: msdfFont.texture }), LARGE), expected)
    const turned = await loadSample(await fieldAtlas(bytes, { ...options, rot: true, textureSize: [48, 128] }))
    expect(turned.font.chars.some((char) => char.rotated)).toBe(true)
    expectPicture('rotated', show(turned, make('MultiPage', { textures: turned.textures }), LARGE), expected)
  })

  test.each([7, 10, 14])('text of %i px keeps its weight', (size) => {
    const at = { ...AT, scale: size / 40 }
    const ink = inkOf(show(msdfFont, make('MSDF', { map: msdfFont.texture }), at))
    expect(Math.abs(ink / inkOf(chromium(msdf.font, 40, at)) - 1)).toBeLessThan(0.04)
  })

  test('twenty pages draw in one call, as fields and as bitmaps', async () => {
    const settings = { charset: ALPHABET, fontSize: 26, textureSize: [32, 32], roundDecimal: 0 }
    const [field, picture] = [await fieldAtlas(bytes, settings), await bitmapAtlas(bytes, settings)]
    for (const [atlas, inside] of [[field, BRIGHT_INSIDE], [repaint(picture, (r, g, b, a) => [200, 90, 30, a])]]) {
      const font = await loadSample(atlas)
      expect(font.textures).toHaveLength(20)
      const material = make('MultiPage', { textures: font.textures })
      const calls = () => stage.renderer.info.render[classic ? 'calls' : 'drawCalls']
      const callsOf = (draw) => (stage.renderer.info.reset(), draw(), calls())
      const text = `${ALPHABET.slice(0, 10)}\n${ALPHABET.slice(10)}`
      const at = inside ? { ...AT, scale: 1.9 } : AT
      expectPicture(`pages ${inside}`, show(font, material, at, text), copied(atlas, at, inside, text))
      expect(callsOf(() => stage.draw()) - callsOf(() => stage.show())).toBe(1)
    }
  })

  test('a channel-packed font shows only the channel of each glyph', async () => {
    const font = await loadSample(channelPacked(bitmap))
    expectPicture('packed', show(font, make('Basic', { map: font.texture })), copied(bitmap))
  })

  test('one mesh changes between fonts of one page, of several and of packed channels', async () => {
    const paged = await bitmapAtlas(bytes, { ...options, roundDecimal: 0, textureSize: [64, 64] })
    const [pagedFont, packedFont] = await Promise.all([paged, channelPacked(bitmap)].map(loadSample))
    const geometry = new TextGeometry(TEXT, { font: bitmapFont })
    const [several, one] = [
      make('MultiPage', { textures: bitmapFont.textures }),
      make('Basic', { map: bitmapFont.texture }),
    ]
    for (const [material, other] of [
      [several, pagedFont],
      [one, packedFont],
    ]) {
      stage.show(placedMesh(geometry, material, AT))
      for (const font of [other, bitmapFont]) {
        geometry.update(TEXT, { font })
        Object.assign(material, material === one ? { map: font.texture } : { textures: font.textures })
        expectPicture('changed', stage.draw(), copied(bitmap))
      }
    }
  })

  test('geometries that share a plain material replace their buffers twice between two frames', () => {
    const material = new MeshBasicMaterial({ map: bitmapFont.texture, transparent: true })
    const meshes = ['H', TEXT].map((text) => placedMesh(new TextGeometry(text, { font: bitmapFont }), material, AT))
    const changing = meshes[1].geometry
    meshes[0].position.y = 1000
    meshes.forEach((mesh, i) => Object.assign(mesh, { renderOrder: i, frustumCulled: false }))
    stage.show(...meshes)
    for (const text of ['Vox Hamburg,', 'Hamburg Vox,', TEXT]) {
      changing.text = TEXT.repeat(100)
      changing.text = text
      expectPicture(`twice ${text}`, stage.draw(), copied(bitmap, AT, undefined, text))
    }
  })

  test("a user's own texture is read from its pixels once it loads, even if it was marked sRGB", async () => {
    const inverse = repaint(msdf, (r, g, b) => [255 - r, 255 - g, 255 - b, 255])
    let map
    const loading = new Promise((resolve) => (map = new TextureLoader().load(pageURL(inverse.pages[0]), resolve)))
    map.colorSpace = SRGBColorSpace
    const material = make('MSDF', { map })
    expect(inkOf(show(msdf.font, material, LARGE))).toBe(0)
    await loading
    const expected = copied(msdf, LARGE, BRIGHT_INSIDE)
    expectPicture('own', stage.draw(), expected)
    expectPicture('own pages', show(msdf.font, make('MultiPage', { textures: [map] }), LARGE), expected)
    expect(inkOf(show(msdf.font, material.copy(make('MSDF', { map, negate: false })), LARGE))).not.toBeCloseTo(
      inkOf(expected),
      -2,
    )
  })

  test('parameters are live, and compile nothing', () => {
    const material = make('MSDF', { map: msdfFont.texture })
    expectColor(stem(material), [255, 255, 255, 255])
    const [before, ink] = [programs(), inkOf(stage.draw())]
    material.color.set('#3080c0')
    expectColor(pixelAt(stage.draw(), 20, 70), [0x30, 0x80, 0xc0, 255])
    material.opacity = 0.5
    expect(inkOf(stage.draw()) / ink).toBeCloseTo(0.5, 2)
    Object.assign(material, { opacity: 1, threshold: 0.3 })
    expect(inkOf(stage.draw()) / ink).toBeGreaterThan(1.1)
    Object.assign(material, { threshold: null, negate: true })
    expect(pixelAt(stage.draw(), 20, 70)[3]).toBe(0)
    Object.assign(material, { negate: null, map: bitmapFont.texture }).color.set('white')
    expectPicture('swapped', show(bitmapFont, material), copied(bitmap))
    expect(programs()).toBe(before)
  })

  test('materials of one class keep their own pages and colours in one frame, and so do clones', () => {
    const first = make('MSDF', { map: msdfFont.texture, color: 'red', threshold: 0.4 })
    const second = Object.assign(first.clone(), { map: bitmapFont.texture, color: new Color('lime') })
    const meshes = [
      [msdfFont, first, AT],
      [bitmapFont, second, { ...AT, y: 60 }],
    ].map(([font, material, at]) => placedMesh(new TextGeometry(TEXT, { font }), material, at))
    const [top, bottom] = meshes.map((mesh) => stage.show(mesh).data)
    const both = new ImageData(
      top.map((value, i) => value | bottom[i]),
      SIZE[0],
    )
    expect(errorOverInk(stage.show(...meshes), both)).toBeLessThan(0.001)
    expect([second.threshold, first.map]).toEqual([0.4, msdfFont.texture])
  })

  test('fog, tone mapping and clipping apply', () => {
    const white = () => make('MSDF', { map: msdfFont.texture })
    stage.scene.fog = new Fog('#204060', -2, -1)
    expectColor(stem(white()), [0x20, 0x40, 0x60, 255])
    stage.scene.fog = null

    // A quarter of white's light is 137 in sRGB.
    Object.assign(stage.renderer, { toneMapping: LinearToneMapping, toneMappingExposure: 0.25 })
    expectColor(stem(white()), [137, 137, 137, 255])
    Object.assign(stage.renderer, { toneMapping: NoToneMapping, toneMappingExposure: 1 })

    // The handler has no clipping planes.
    if (backend === 'the nodes handler') return
    const clippingPlanes = [new Plane(new Vector3(-1, 0, 0), 150)]
    const mesh = placedMesh(
      new TextGeometry(TEXT, { font: msdfFont }),
      Object.assign(white(), { clippingPlanes }),
      LARGE,
    )
    stage.renderer.localClippingEnabled = true
    const expected = copied(msdf, LARGE, BRIGHT_INSIDE)
    expected.data.forEach((_, i, data) => (i >> 2) % SIZE[0] >= 150 && (data[i] = 0))
    expectPicture(
      'clipped',
      stage.show(classic ? mesh : Object.assign(new ClippingGroup(), { clippingPlanes }).add(mesh)),
      expected,
    )
  })

  test('a geometry that was drawn grows past 65,536 vertices, shrinks and empties', () => {
    const geometry = new TextGeometry('H', { font: bitmapFont })
    const mesh = placedMesh(geometry, make('Basic', { map: bitmapFont.texture }), AT)
    stage.show(mesh)
    // Only the last line is in view.
    geometry.text = `${'H'.repeat(17_000)}\n\n${TEXT}`
    mesh.position.y += 2 * bitmap.font.common.lineHeight
    expectPicture('grown', stage.draw(), copied(bitmap))
    mesh.position.y = -AT.y
    for (const text of ['Vox Hamburg', 'Vox']) {
      geometry.text = text
      expectPicture(text, stage.draw(), copied(bitmap, AT, undefined, text))
    }
    geometry.text = ''
    expect(inkOf(stage.draw())).toBe(0)
  })

  test("an outline font's page fills and grows under text that is on screen", async () => {
    const font = await loadFont(bytes.slice())
    const geometry = new TextGeometry('H', { font })
    const meshes = [make('MSDF', { map: font.texture }), make('MultiPage', { textures: font.textures })].map(
      (material) => placedMesh(geometry, material, AT),
    )
    const check = (name) =>
      meshes.forEach((mesh) => expectPicture(name, stage.show(mesh), chromium(font.font, 48, AT), 0.04))
    for (const mesh of meshes) stage.show(mesh)
    geometry.text = TEXT
    check('filled')
    const side = font.texture.image.width
    new TextGeometry(String.fromCodePoint(...Array.from({ length: 190 }, (_, i) => 0xc0 + i)), { font })
    expect(font.texture.image.width).toBeGreaterThan(side)
    check('regrown')
  })

  test.skipIf(backend === 'WebGLRenderer')(
    "the nodes serve a user's own material, and the materials take a user's nodes",
    () => {
      const geometry = new TextGeometry(TEXT, { font: msdfFont, attributes: ['wordIndex'] })
      const firstWord = float(1).sub(tsl.glyphAttribute('wordIndex'))
      const expected = copied(msdf, LARGE, BRIGHT_INSIDE, 'Hamburg,')
      const opacityNode = tsl.glyphCoverage({ map: msdfFont.texture }).mul(firstWord)
      const own = new MeshBasicNodeMaterial({ transparent: true, opacityNode })
      expectPicture('own nodes', stage.show(placedMesh(geometry, own, LARGE)), expected)
      const ours = make('MSDF', {
        map: msdfFont.texture,
        color: 'red',
        colorNode: color('white'),
        opacityNode: firstWord,
      })
      expectPicture('our nodes', stage.show(placedMesh(geometry, ours, LARGE)), expected)
    },
  )
})
