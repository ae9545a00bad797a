import { freshIdeographs } from '@letterfield/testing/ideographs'
import { readTestFont } from '@letterfield/testing/outline-fonts'
import { synced } from '@letterfield/testing/text'
import { setFlagsFromString } from 'node:v8'
import { runInNewContext } from 'node:vm'
import { afterEach, expect, onTestFinished, test, vi } from 'vitest'
import { clearFont, loadFont } from '../../load-font.ts'
import { TextMesh } from '../text-mesh.ts'
import { sharedResources } from './text-resources.ts'

afterEach(() => vi.restoreAllMocks())

const nextTask = () => new Promise((resolve) => setTimeout(resolve, 5))
const cellsOf = (text) => text.textState.content.records.cells
const countShown = (text) => cellsOf(text).filter(({ images }) => images.field).length

/** Resolves when the atlas is at rest, and the next frame's allowance and slice are whole. */
async function idle() {
  while (sharedResources().atlas.needsRepacking) await nextTask()
  sharedResources().queue?.nextFrame()
}

function create(properties) {
  const text = new TextMesh(properties)
  onTestFinished(() => text.dispose())
  return text
}

/** A device on which each look at the clock takes this long. */
function slowClock(step) {
  let now = 0
  vi.spyOn(performance, 'now').mockImplementation(() => (now += step))
}

// It is the first test, so that no gap in the heap takes the new cell.
test('the record heap shrinks after a long text, though a later label stays', async () => {
  const { texels } = sharedResources().heap
  const font = await loadFont(readTestFont('sans'))
  const texts = [await synced(create({ font, text: 'a'.repeat(200_000) })), await synced(create({ font, text: 'b' }))]
  expect(texels.data.byteLength).toBeGreaterThan(200_000 * 16)
  texts[0].dispose()
  await vi.waitFor(() => expect(texels.data.byteLength).toBeLessThan(200_000), { timeout: 30_000 })
})

test.each(['sans', 'serif', 'script'])(
  'a line of %s with an outline is complete at once on any device',
  async (name) => {
    const font = await loadFont(readTestFont(name))
    await nextTask()
    slowClock(1000)
    const complete = vi.fn()
    const line = 'The quick brown fox jumps over the lazy dog, 1234567890 times. Why? Ask Mr Z!'
    create({ font, text: line, outlineWidth: '10%' }).sync(complete)
    expect(complete).toHaveBeenCalledExactlyOnceWith(undefined)
  },
)

test.each(['serif', 'script'])('so is the whole alphabet of %s, in both cases', async (name) => {
  const font = await loadFont(readTestFont(name).slice())
  await idle()
  slowClock(1000)
  const complete = vi.fn()
  create({ font, text: 'ABCDEFGHIJKLMNOPQRSTUVWXYZ abcdefghijklmnopqrstuvwxyz' }).sync(complete)
  expect(complete).toHaveBeenCalledOnce()
})

test('fewer ideographs than that line has letters are a burst, and so are their outlines', async () => {
  const font = await loadFont(readTestFont('cjk'))
  await idle()
  slowClock(1000)
  const text = create({ font, text: freshIdeographs(font.font.outlines())(40) })
  text.sync()
  expect(countShown(text)).toBe(1)
  await synced(text)
  await idle()
  text.outlineWidth = '10%'
  text.sync()
  expect(cellsOf(text).filter(({ images }) => images.wideField)).toHaveLength(1)
})

test('while a weight animates, every glyph of every text gets its turn', async () => {
  const font = await loadFont(readTestFont('variable'))
  const letters = (first) => Array.from({ length: 150 }, (_, i) => String.fromCodePoint(first + i)).join('')
  const texts = [
    await synced(create({ font, text: letters(0xc0) })),
    await synced(create({ font, text: letters(0x400) })),
  ]
  const slots = () => texts.flatMap(cellsOf).map(({ images }) => images.field.slot)
  const first = new Set(slots())
  // A slice makes three glyphs or so, and there are 300.
  slowClock(2)
  for (let frame = 1; frame <= 200; frame++) {
    for (const text of texts) text.fontWeight = 400 + frame
    for (const text of texts) text.updateMatrixWorld()
    sharedResources().queue.nextFrame()
  }
  expect(slots().filter((slot) => first.has(slot))).toHaveLength(0)
})

test('a text that is off screen gets its glyphs while one on screen never ends', async () => {
  const [variable, cjk] = [await loadFont(readTestFont('variable')), await loadFont(readTestFont('cjk'))]
  const text = Array.from({ length: 150 }, (_, i) => String.fromCodePoint(0xc0 + i)).join('')
  const animated = await synced(create({ font: variable, text }))
  const waiting = create({ font: cjk, text: freshIdeographs(cjk.font.outlines())(90).slice(50) })
  const complete = vi.fn()
  slowClock(2)
  waiting.sync(complete)
  for (let frame = 1; frame <= 200; frame++) {
    animated.fontWeight = 600 + frame
    animated.sync()
    animated.textState.content.records.request.isOnScreen = true
    sharedResources().queue.nextFrame()
    sharedResources().queue.advance()
  }
  expect(complete).toHaveBeenCalledOnce()
})

test('a text keeps its glyphs on an append, whatever weights other texts have used since', async () => {
  const font = await loadFont(readTestFont('variable'))
  const chat = await synced(create({ font, text: 'abc', fontWeight: 900 }))
  const before = [...cellsOf(chat)]
  for (let wght = 200; wght < 300; wght++) font.font.outlines({ wght })
  chat.text += 'd'
  chat.sync()
  expect(before.filter((cell, i) => cell !== cellsOf(chat)[i])).toHaveLength(0)
})

test.each([
  ['before', (text, bytes) => [clearFont(bytes), text.dispose()]],
  ['after', (text, bytes) => [text.dispose(), clearFont(bytes)]],
])('a font that is cleared %s its text goes leaves its WebAssembly memory to be collected', async (_, letGo) => {
  setFlagsFromString('--expose-gc')
  const collectGarbage = runInNewContext('gc')
  async function useFont() {
    const bytes = readTestFont('cjk')
    const font = await loadFont(bytes, { characters: '一' })
    letGo(await synced(new TextMesh({ font, text: '二三' })), bytes)
    return new WeakRef(font.font.outlines().file.face.engine.hb.memory)
  }
  const memory = await useFont()
  const isCollected = async () => {
    await nextTask()
    collectGarbage()
    // The error of a failed try would keep the memory, if it were what is expected.
    expect(memory.deref() === undefined).toBe(true)
  }
  await vi.waitFor(isCollected, { timeout: 30_000, interval: 200 })
})

// A renderer's limit binds every later text, so this test is the last.
test('past the largest texture, texts keep their glyphs, and the newest are reported and wait for room', async () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
  const { atlas, queue } = sharedResources()
  atlas.texels.track({ capabilities: { maxTextureSize: 1024 } })
  queue.obeyLimit()
  const font = await loadFont(readTestFont('cjk'))
  const fresh = freshIdeographs(font.font.outlines())
  // A coarse ideograph is about 42 texels a side, so no more than 600 fit.
  const older = await synced(create({ font, text: fresh(250) }))
  const newer = create({ font, text: fresh(400) })
  const complete = new Promise((resolve) => newer.addEventListener('synccomplete', resolve))
  await expect(synced(newer)).rejects.toMatchObject({ name: 'AtlasFullError' })
  expect(warn).toHaveBeenCalledOnce()
  expect(countShown(older)).toBe(250)
  expect(countShown(newer)).toBeLessThan(400)

  older.dispose()
  await synced(newer)
  await complete
  expect(countShown(newer)).toBe(400)
  expect(atlas.texels.width).toBe(1024)
})
