import { FONTS } from '@letterfield/testing/fonts'
import { errorOverInk, inkOf } from '@letterfield/testing/picture'
import { BACKENDS, Stage } from '@letterfield/testing/stage'
import { synced, textAt } from '@letterfield/testing/text'
import { afterEach, beforeAll, describe, expect, test, vi } from 'vitest'
import { BatchedTextMesh } from '../batched-text-mesh.ts'
import { loadFont } from '../../load-font.ts'
import { TextMesh } from '../text-mesh.ts'
import { enableNodes } from '../shaders/extend-material.tsl.ts'
import { sharedResources } from './text-resources.ts'

/** Common ideographs, each given out once, so that every use needs new glyphs. */
let nextIdeograph = 0x4e00
let japanese
function freshGlyphs(count) {
  let text = ''
  while (text.length < count) {
    if (japanese.font.outlines().covers(++nextIdeograph)) text += String.fromCodePoint(nextIdeograph)
  }
  return text
}

/** The bytes that `work` sends to textures and buffers, and the buffers and textures that it creates. */
function traffic(work) {
  const sum = { bytes: 0, created: 0 }
  const gl = WebGL2RenderingContext.prototype
  const spy = (object, name, count) => {
    const original = object[name]
    vi.spyOn(object, name).mockImplementation(function (...values) {
      count(...values)
      return original.apply(this, values)
    })
  }
  spy(gl, 'texSubImage2D', (...values) => (sum.bytes += values[4] * values[5] * 4 * values[8].BYTES_PER_ELEMENT))
  spy(GPUQueue.prototype, 'writeTexture', (_, data, __, size) => {
    sum.bytes += (size[0] ?? size.width) * (size[1] ?? size.height) * 4 * data.BYTES_PER_ELEMENT
  })
  for (const object of [gl, GPUDevice.prototype]) {
    for (const name of ['createBuffer', 'createTexture']) spy(object, name, () => sum.created++)
  }
  work()
  vi.restoreAllMocks()
  return sum
}

const stages = {}
const live = []
const label = async (properties, y = 60) => live[live.push(await textAt(10, y, { fontSize: 40, ...properties })) - 1]

beforeAll(async () => {
  enableNodes()
  japanese = await loadFont(FONTS.japanese)
  for (const backend of BACKENDS) stages[backend] = await Stage.open(backend, 320, 100)
})
afterEach(() => live.splice(0).forEach((text) => text.dispose()))

describe.each(BACKENDS)('on %s', (backend) => {
  test('only what changed is uploaded, and it shows on the next frame', async () => {
    const stage = stages[backend]
    const batch = new BatchedTextMesh()
    const members = await Promise.all(
      Array.from({ length: 300 }, (_, i) => label({ text: `1234567890 ${i}` }, 60 + i * 100)),
    )
    const before = stage.show(batch.add(...members))
    stage.draw()
    expect(traffic(() => stage.draw())).toEqual({ bytes: 0, created: 0 })

    members[0].text = '0987654321'
    let after
    const changed = traffic(() => (after = stage.draw()))
    expect(changed.created).toBe(0)
    // Its glyphs and its own record, in tiles of 256 bytes.
    expect(changed.bytes).toBeGreaterThan(0)
    expect(changed.bytes).toBeLessThanOrEqual(1280)
    expect(errorOverInk(after, before)).toBeGreaterThan(0.3)
    expect(errorOverInk(after, stage.show(await label({ text: '0987654321' })))).toBe(0)
  })

  test('a new glyph uploads its own part of the atlas', async () => {
    const stage = stages[backend]
    const text = await label({ text: freshGlyphs(1), font: japanese })
    const before = stage.show(text)
    text.text += freshGlyphs(1)
    let after
    expect(traffic(() => (after = stage.draw())).bytes).toBeLessThan(192 * 192 * 4)
    expect(inkOf(after)).toBeGreaterThan(inkOf(before) + 50)
  })

  test('mounting and unmounting leaves the renderer as it was', async () => {
    const stage = stages[backend]
    const cycle = () => {
      const text = new TextMesh({ text: 'Gone', font: japanese, outlineWidth: 0.1 })
      stage.show(text)
      text.dispose()
      const { geometries, textures, attributes } = stage.renderer.info.memory
      return { geometries, textures, attributes, holders: sharedResources().atlas.holders.size }
    }
    const first = cycle()
    await label({ text: 'Keeps the shader', font: japanese }).then((text) => stage.show(text))
    for (let i = 0; i < 20; i++) cycle()
    live.pop().dispose()
    expect(cycle()).toEqual(first)
    expect(first.holders).toBe(0)
  })
})

test('two canvases that share a text each get every change', async () => {
  const [first, second] = [stages.WebGLRenderer, await Stage.open('WebGLRenderer', 320, 100)]
  const text = await label({ text: freshGlyphs(2), font: japanese })
  const before = first.show(text)
  second.show(text)
  text.text = freshGlyphs(3)
  const after = first.show(text)
  expect(errorOverInk(after, before)).toBeGreaterThan(0.3)
  expect(errorOverInk(second.show(text), after)).toBe(0)
})

test('changes are sent with the first texture unit active, which older releases of three take for granted', async () => {
  const stage = stages.WebGLRenderer
  const gl = stage.renderer.getContext()
  const text = await label({ text: 'Before' })
  stage.show(text)
  const units = new Set()
  const copy = stage.renderer.copyTextureToTexture
  const spy = vi.spyOn(stage.renderer, 'copyTextureToTexture').mockImplementation((...values) => {
    units.add(gl.getParameter(gl.ACTIVE_TEXTURE))
    copy.apply(stage.renderer, values)
  })
  stage.renderer.state.activeTexture(gl.TEXTURE1)
  text.color = 'red'
  stage.draw()
  spy.mockRestore()
  expect([...units]).toEqual([gl.TEXTURE0])
})

test('a lost context gets the text back, with what changed meanwhile', async () => {
  const stage = await Stage.open('WebGLRenderer', 320, 100)
  const text = await label({ text: freshGlyphs(2), font: japanese })
  stage.show(text)
  const event = (type) =>
    new Promise((resolve) => stage.renderer.domElement.addEventListener(type, () => setTimeout(resolve)))
  await Promise.all([event('webglcontextlost'), stage.renderer.forceContextLoss()])
  text.text = freshGlyphs(3)
  stage.draw()
  await Promise.all([event('webglcontextrestored'), stage.renderer.forceContextRestore()])
  expect(errorOverInk(stage.draw(), stages.WebGLRenderer.show(text))).toBe(0)
})

test('a burst has its bounds at once, draws from the first frame, and completes later', async () => {
  const text = await label({ font: japanese, fontSize: 10, maxWidth: 300 }, 10)
  const complete = vi.fn()
  text.text = freshGlyphs(300)
  text.sync(complete)
  expect(text.textRenderInfo.lines).toHaveLength(10)
  expect(complete).not.toHaveBeenCalled()
  const early = inkOf(stages.WebGLRenderer.show(text))
  await synced(text)
  expect(complete).toHaveBeenCalledOnce()
  expect(early).toBeGreaterThan(0)
  expect(inkOf(stages.WebGLRenderer.draw())).toBeGreaterThan(early)
})

test('characters are made ahead, so that using them is no burst', async () => {
  const [first, second] = [freshGlyphs(150), freshGlyphs(150)]
  await loadFont(japanese, { characters: first })
  const text = await label({ font: japanese, characters: second })
  const complete = vi.fn()
  text.text = first + second
  text.sync(complete)
  expect(complete).toHaveBeenCalledOnce()
})

test('endless new glyphs stay within the budget, and disturb no text on screen', async () => {
  // The 16 MB of docs/fonts.md.
  const budget = 16 * 2 ** 20
  const { atlas } = sharedResources()
  const steady = await label({ text: 'Steady', font: FONTS.garamond, outlineWidth: '10%' })
  const before = BACKENDS.map((backend) => stages[backend].show(steady))
  const animated = await label({ text: 'ABCDEGHKMNOQRSUWXZ@&%', outlineWidth: '10%' })
  let drawn = 0
  // Each weight is 21 new glyphs with wide fields, and together they would fill the budget several times.
  for (let weight = 500; weight < 600; weight++) {
    animated.fontWeight = weight
    await synced(animated)
    drawn += 21
    expect(atlas.texels.data.length).toBeLessThanOrEqual(budget)
  }
  expect(atlas.cells.size).toBeLessThan(drawn * 0.8)
  BACKENDS.forEach((backend, i) => expect(errorOverInk(stages[backend].show(steady), before[i])).toBeLessThan(0.001))
})
