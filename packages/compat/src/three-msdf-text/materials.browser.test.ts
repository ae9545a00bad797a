import { browserFont, FONTS } from '@letterfield/testing/fonts'
import { browserText, placedMesh } from '@letterfield/testing/glyph-pictures'
import { errorOverInk, inkOf, paintFinely } from '@letterfield/testing/picture'
import { Stage } from '@letterfield/testing/stage'
import { generateMSDF, MSDFTextGeometry, MSDFTextMaterial, uniforms } from 'letterfield/compat/three-msdf-text'
import { MSDFTextNodeMaterial } from 'letterfield/compat/three-msdf-text/webgpu'
import { ShaderChunk, ShaderMaterial } from 'three'
import { afterAll, expect, onTestFinished, test, vi } from 'vitest'
import realShader from '../../node_modules/three-msdf-text-utils/src/MSDFTextMaterial/shaders/fragment.glsl?raw'

const SIZE = [420, 140]
const TEXT = 'Hi OK'
const AT = { x: 10, y: 110, scale: 2.5 }
const RANGE = 8
const CSS_FONT = `120px ${await browserFont(FONTS.ralewayBlack)}`
const { font, atlas } = await generateMSDF(FONTS.ralewayBlack, { charset: TEXT, fieldRange: RANGE })
const filled = browserText(SIZE, TEXT, CSS_FONT, AT.x, AT.y)
const stage = await Stage.open('WebGLRenderer', ...SIZE)
afterAll(() => stage.renderer.dispose())

function draw(material, on = stage) {
  if (material.uniforms) material.uniforms.uMap.value = atlas
  return on.show(placedMesh(new MSDFTextGeometry({ font: font.data, text: TEXT }), material, AT))
}

/** Chromium's red stroke, as wide on each side of the edge as the adapter's `width`. */
const stroked = (width, fill) =>
  paintFinely(...SIZE, (context) => {
    const style = { font: CSS_FONT, fillStyle: 'white', strokeStyle: 'red', textRendering: 'geometricPrecision' }
    Object.assign(context, style, { lineWidth: width * RANGE * AT.scale })
    if (fill) context.fillText(TEXT, AT.x, AT.y)
    context.strokeText(TEXT, AT.x, AT.y)
  })

const program = (declared, main, end = '') =>
  [...declared, '', ...main].map((name) => (name ? `#include <three_msdf_${name}>` : 'void main() {')).join('\n') +
  `\n${end}}`

const fromChunks = (output, end?) =>
  new ShaderMaterial({
    transparent: true,
    uniforms: { ...uniforms.common, ...uniforms.rendering, ...uniforms.strokes },
    vertexShader: program(['attributes', 'varyings'], ['vertex']),
    fragmentShader: program(
      ['varyings', 'common_uniforms', 'strokes_uniforms', 'median'],
      ['common', 'strokes', 'alpha_test', output],
      end,
    ),
  })

test('generateMSDF gives a three Font and a page, with the defaults of the original', async () => {
  const onProgress = vi.fn()
  const { font, atlas } = await generateMSDF(FONTS.raleway, { onProgress, workerUrl: 'unused' })
  expect(font.isFont).toBe(true)
  expect(font.data).toMatchObject({ info: { size: 48 }, distanceField: { fieldType: 'msdf', distanceRange: 4 } })
  expect([font.data.chars.length, font.data.pages, atlas.image.width]).toEqual([63, [atlas.image.src], 512])
  expect(onProgress).toHaveBeenLastCalledWith(100, 62, 62)
})

test('generateMSDF fits one page to glyphs that need more, and refuses what no page holds', async () => {
  for (const side of [128, 16]) {
    const onProgress = vi.fn()
    const { font } = await generateMSDF(FONTS.raleway, { textureSize: [side, side], onProgress })
    expect([font.data.pages.length, onProgress.mock.calls.length]).toEqual([1, 62])
  }
  await expect(generateMSDF(FONTS.raleway, { textureSize: [0, 0] })).rejects.toThrow('textureSize')
  await expect(generateMSDF(FONTS.raleway, { fontSize: 1000 })).rejects.toThrow('one page')
})

test('the material discards by its fill, since it draws no stroke', () => {
  const [plain, outset] = [0, 0.8].map((width) => {
    const material = new MSDFTextMaterial({ transparent: false })
    material.uniforms.uAlphaTest.value = 0.9
    material.uniforms.uStrokeOutsetWidth.value = width
    return draw(material)
  })
  expect(errorOverInk(outset, plain)).toBe(0)
})

test("the material draws Chromium's text, and what the real shader draws", () => {
  expect(errorOverInk(draw(new MSDFTextMaterial()), filled)).toBeLessThan(0.03)
  // Without IS_SMALL the real shader divides by zero wherever the field is flat, which is undefined.
  const small = { defines: { IS_SMALL: true } }
  const theirs = draw(new MSDFTextMaterial({ ...small, fragmentShader: realShader }))
  expect(errorOverInk(draw(new MSDFTextMaterial(small)), theirs)).toBeLessThan(0.001)
})

test('a shader of the eleven chunks draws the fill, an outset stroke and the indices', () => {
  expect(Object.keys(ShaderChunk).filter((name) => name.startsWith('three_msdf_'))).toHaveLength(11)
  expect(errorOverInk(draw(fromChunks('common_output')), filled)).toBeLessThan(0.03)

  const stroke = fromChunks('strokes_output')
  stroke.uniforms.uStrokeOutsetWidth.value = 0.3
  expect(errorOverInk(draw(stroke), stroked(0.3))).toBeLessThan(0.04)

  const firstWord = draw(fromChunks('common_output', 'gl_FragColor.a *= 1.0 - vWordIndex;'))
  expect(errorOverInk(firstWord, browserText(SIZE, 'Hi', CSS_FONT, AT.x, AT.y))).toBeLessThan(0.03)
})

test.each(['WebGPU', 'WebGPU on WebGL2'])('the node material fills, strokes and is live on %s', async (backend) => {
  const nodeStage = await Stage.open(backend, ...SIZE)
  onTestFinished(() => nodeStage.renderer.dispose())
  const material = new MSDFTextNodeMaterial({ map: atlas })
  expect(errorOverInk(draw(material, nodeStage), filled)).toBeLessThan(0.03)

  material.strokeColor.value.set('red')
  material.strokeOutsetWidth.value = 0.3
  const whole = nodeStage.draw()
  expect(errorOverInk(whole, stroked(0.3, true))).toBeLessThan(0.04)
  material.opacity.value = 0.5
  expect(inkOf(nodeStage.draw()) / inkOf(whole)).toBeCloseTo(0.5, 1)

  // With no width, no trace of the stroke's colour is left at the edges.
  material.strokeOutsetWidth.value = material.strokeInsetWidth.value = 0
  expect(nodeStage.draw().data.every((value, i, data) => i % 4 !== 1 || value === data[i - 1])).toBe(true)

  const smooth = draw(new MSDFTextNodeMaterial({ map: atlas, isSmooth: 1 }), nodeStage)
  expect(errorOverInk(smooth, draw(new MSDFTextMaterial({ defines: { IS_SMALL: true } })), 'alpha')).toBeLessThan(0.04)
})
