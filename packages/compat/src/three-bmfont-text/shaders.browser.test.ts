import { FONTS } from '@letterfield/testing/fonts'
import {
  BRIGHT_INSIDE,
  canvasOf,
  copyGlyphs,
  fetchBytes,
  loadSample,
  pageURL,
  placedMesh,
} from '@letterfield/testing/glyph-pictures'
import { errorOverInk, inkOf, pixelAt } from '@letterfield/testing/picture'
import { bitmapAtlas, fieldAtlas, repaint } from '@letterfield/testing/sample-atlases'
import { Stage } from '@letterfield/testing/stage'
import createText from 'letterfield/compat/three-bmfont-text'
import basic from 'letterfield/compat/three-bmfont-text/shaders/basic'
import msdf from 'letterfield/compat/three-bmfont-text/shaders/msdf'
import multipage from 'letterfield/compat/three-bmfont-text/shaders/multipage'
import sdf from 'letterfield/compat/three-bmfont-text/shaders/sdf'
import { RawShaderMaterial, TextureLoader } from 'three'
import { afterAll, expect, test } from 'vitest'

const SIZE = [500, 130]
const TEXT = 'Hamburg'
const AT = { x: 0, y: 0, scale: 1 }
const bytes = await fetchBytes(FONTS.ralewayBlack)
const options = { charset: TEXT, fontSize: 100, roundDecimal: 0, distanceRange: 8 }
const bitmap = repaint(await bitmapAtlas(bytes, options), (r, g, b, a) => [255, 128, 64, a])
const field = await fieldAtlas(bytes, options)
const copied = ({ font, pages }, inside?) => copyGlyphs(SIZE, TEXT, font, pages.map(canvasOf), AT, inside)
const stage = await Stage.open('WebGLRenderer', ...SIZE)
afterAll(() => stage.renderer.dispose())

async function draw(factory, { font, pages }, extra = {}) {
  const textures = await Promise.all(pages.map((page) => new TextureLoader().loadAsync(pageURL(page))))
  const maps = factory === multipage ? { textures } : { map: textures[0] }
  const geometry = createText({ font, text: TEXT, multipage: true })
  const material = new RawShaderMaterial(factory({ ...maps, transparent: true, ...extra }))
  return stage.show(placedMesh(geometry, material, { ...AT, y: font.common.base }))
}

test('each factory draws its kind of font', async () => {
  const paged = await bitmapAtlas(bytes, { ...options, textureSize: [128, 128] })
  const inAlpha = repaint(field, (...texel) => [255, 255, 255, texel.slice(0, 3).sort((a, b) => a - b)[1]])
  const shapes = copied(field, BRIGHT_INSIDE)
  expect(paged.pages.length).toBeGreaterThan(2)
  for (const [factory, atlas, expected, extra] of [
    [basic, bitmap, copied(bitmap)],
    [basic, bitmap, copied(bitmap), { map: (await loadSample(bitmap)).texture, precision: 'mediump', alphaTest: 0 }],
    [multipage, paged, copied(paged)],
    [sdf, inAlpha, shapes],
    [msdf, repaint(field, (r, g, b) => [255 - r, 255 - g, 255 - b, 255]), shapes],
    [msdf, field, shapes, { negate: false }],
  ]) {
    expect(errorOverInk(await draw(factory, atlas, extra), expected), factory.name).toBeLessThan(0.03)
  }
})

test('colour, opacity and alphaTest are as written', async () => {
  const tinted = { negate: false, color: '#4080c0' }
  expect(pixelAt(await draw(msdf, field, tinted), 16, 60)).toEqual([0x40, 0x80, 0xc0, 255])
  const ink = inkOf(stage.draw())
  expect(inkOf(await draw(msdf, field, { ...tinted, opacity: 0.5 })) / ink).toBeCloseTo(0.5, 2)
  expect(inkOf(await draw(msdf, field, { ...tinted, opacity: 0.5, alphaTest: 1 }))).toBe(0)
})

test("a user's GLSL 1 fragment shader may ask for derivatives", async () => {
  const fragmentShader = `#extension GL_OES_standard_derivatives : enable
    precision highp float;
    uniform sampler2D map; varying vec2 vUv;
    void main() {
      vec3 s = texture2D(map, vUv).rgb;
      float depth = max(min(s.r, s.g), min(max(s.r, s.g), s.b)) - 0.5;
      gl_FragColor = vec4(1.0, 1.0, 1.0, clamp(depth / max(fwidth(depth), 1e-4) + 0.5, 0.0, 1.0));
    }`
  expect(errorOverInk(await draw(msdf, field, { fragmentShader }), copied(field, BRIGHT_INSIDE))).toBeLessThan(0.03)
})

test("a user's GLSL 1 vertex shader works with the factory's fragment shader", async () => {
  const vertexShader = `attribute vec4 position; attribute vec2 uv; varying vec2 vUv;
    uniform mat4 projectionMatrix, modelViewMatrix;
    void main() { vUv = uv; gl_Position = projectionMatrix * modelViewMatrix * position; }`
  const picture = await draw(msdf, field, { negate: false, vertexShader })
  expect(errorOverInk(picture, copied(field, BRIGHT_INSIDE))).toBeLessThan(0.03)
})
