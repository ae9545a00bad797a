import { gridPage } from '@letterfield/testing/grid-files'
import { gridFont } from '@letterfield/testing/grid-font'
import { readTestFont } from '@letterfield/testing/outline-fonts'
import { synced } from '@letterfield/testing/text'
import { BatchedTextMesh, getCaretAtIndex, getSelectionRects, loadFont, TextMesh } from 'letterfield/three'
import { afterEach, beforeAll, describe, expect, test, vi } from 'vitest'

const near = (values) => values.map((value) => expect.closeTo(value, 5))
let grid
let requests = 0

beforeAll(async () => (grid = await loadFont(gridFont(), { pages: gridPage() })))
afterEach(() => vi.unstubAllGlobals())

/** The URL of a font that arrives when the test says so. */
function slowFont() {
  let arrive
  const reply = new Promise((resolve) => (arrive = () => resolve(new Response(readTestFont('serif')))))
  vi.stubGlobal('fetch', () => reply)
  return { url: `https://fonts.test/${requests++}.ttf`, arrive }
}

/** One line of five characters, each a unit wide, from x = 0. */
async function oneLine(batched) {
  const text = new TextMesh({ font: grid, text: 'ab cd', anchorX: 'left', anchorY: 'top' })
  await synced(batched ? new BatchedTextMesh().add(text) : text)
  return text
}

function expectOneLine(info) {
  expect(info.lines).toMatchObject([{ text: 'ab cd', left: 0, width: expect.closeTo(5, 5) }])
  expect(info.blockBounds).toEqual(near([0, -1.2, 5, 0]))
  expect([0, 1, 2, 3, 4, 5].map((index) => getCaretAtIndex(info, index).x)).toEqual(near([0, 1, 2, 3, 4, 5]))
  expect(getSelectionRects(info, 1, 4)).toMatchObject([{ left: expect.closeTo(1, 5), right: expect.closeTo(4, 5) }])
  expect([...info.glyphBounds].filter((_, i) => i % 4 === 0)).toEqual(near([0, 1, 3, 4]))
  expect(info.truncated).toBe(false)
  expect(info.parameters).toMatchObject({ text: 'ab cd', fontSize: 1, maxWidth: Infinity, anchorX: 'left' })
  expect(info.parameters.font).toBe(grid)
}

const CHANGES = [
  { maxWidth: 1.2 },
  { maxWidth: 1.2, maxLines: 1 },
  { anchorX: 'right', textIndent: 2 },
  { text: 'other words', fontSize: 2 },
]

describe.each([false, true])('batched: %s', (batched) => {
  describe.each(CHANGES)('while a font that was set with %o loads, the old layout stays', (change) => {
    test('and textRenderInfo describes it', async () => {
      const text = Object.assign(await oneLine(batched), { font: slowFont().url, ...change })
      expectOneLine(text.textRenderInfo)
    })

    test('and the letters are its own', async () => {
      const { letters } = Object.assign(await oneLine(batched), { font: slowFont().url, ...change })
      expect(letters.map(({ line }) => line)).toEqual([0, 0, 0, 0])
      // The ink of a letter is the first 0.8 of its advance.
      expect(letters.map(({ center }) => center.x)).toEqual(near([0.4, 1.4, 3.4, 4.4]))
    })
  })

  test('once the font is there, both describe the new layout', async () => {
    const { url, arrive } = slowFont()
    const text = Object.assign(await oneLine(batched), { font: url, maxWidth: 1.2 })
    expect(text.letters).toHaveLength(4)
    arrive()
    await synced(text)
    expect(text.textRenderInfo.lines.map((line) => line.text)).toEqual(['ab', 'cd'])
    expect(text.textRenderInfo.parameters).toMatchObject({ font: url, maxWidth: 1.2 })
    expect(text.letters.map(({ line }) => line)).toEqual([0, 0, 1, 1])
  })

  test.each(CHANGES)('a textRenderInfo that was kept unread describes its own text after %o', async (change) => {
    const text = await oneLine(batched)
    const kept = text.textRenderInfo
    await synced(Object.assign(text, change))
    expect(text.textRenderInfo.blockBounds).not.toEqual(kept.blockBounds)
    expectOneLine(kept)
  })

  test('one that was kept outlives its text, and the layout of others', async () => {
    const text = await oneLine(batched)
    const kept = text.textRenderInfo
    text.dispose()
    expect(new TextMesh({ font: grid, text: 'zyx wv\nut', fontSize: 3 }).textRenderInfo.lines).toHaveLength(2)
    expectOneLine(kept)
  })
})
