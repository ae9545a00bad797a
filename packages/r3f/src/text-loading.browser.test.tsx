import { mountCanvas } from '@letterfield/testing/canvas'
import { expectPicture } from '@letterfield/testing/expect-picture'
import { FONTS } from '@letterfield/testing/fonts'
import { inkOf } from '@letterfield/testing/picture'
import { clearFont, loadFont, TextMesh } from '@letterfield/three'
import { act, StrictMode, Suspense } from 'react'
import { afterEach, beforeAll, expect, test, vi } from 'vitest'
import { Text } from './text.tsx'

const style = { text: 'Hi', fontSize: 60, anchorX: 'center', anchorY: 'middle' }
let canvas, expected

/** A font file that takes until `arrive` to read. */
async function slowFont() {
  const { promise, resolve } = Promise.withResolvers()
  const bytes = await (await fetch(FONTS.garamond)).arrayBuffer()
  const font = Object.assign(new Blob([bytes]), { arrayBuffer: () => promise })
  return { font, arrive: () => act(() => (resolve(bytes), loadFont(font))) }
}

const show = (font, onSync) =>
  canvas.render(
    <StrictMode>
      <Suspense>
        <Text {...style} font={font} onSync={onSync} />
      </Suspense>
    </StrictMode>,
  )

beforeAll(async () => {
  canvas = await mountCanvas('WebGLRenderer', 160, 100)
  await show(await loadFont(FONTS.ralewayBlack))
  expected = canvas.frame()
  expect(inkOf(expected)).toBeGreaterThan(0)
})
afterEach(async () => {
  await canvas.render(null)
  clearFont()
})

test('a <Text> whose font changes during a load draws the last one', async () => {
  const slow = await slowFont()
  await show(slow.font)
  await show(FONTS.ralewayBlack)
  await act(() => loadFont(FONTS.ralewayBlack))
  expectPicture(canvas.frame(), expected, { summed: 0.01 })
  await slow.arrive()
  expectPicture(canvas.frame(), expected, { summed: 0.01 })
})

test('so does a TextMesh', async () => {
  const slow = await slowFont()
  const mesh = Object.assign(new TextMesh(), style, { font: slow.font })
  await canvas.render(<primitive object={mesh} />)
  const first = new Promise((resolve) => mesh.sync(resolve))
  mesh.font = FONTS.ralewayBlack
  await Promise.all([first, new Promise((resolve) => mesh.sync(resolve))])
  await slow.arrive()
  expectPicture(canvas.frame(), expected, { summed: 0.01 })
})

test('a <Text> that unmounts during a load draws nothing, and the next one has the font at once', async () => {
  const [slow, onSync] = [await slowFont(), vi.fn()]
  await show(slow.font, onSync)
  await canvas.render(null)
  await slow.arrive()
  expect(inkOf(canvas.frame())).toBe(0)
  expect(onSync).not.toHaveBeenCalled()
  await show(slow.font)
  expect(inkOf(canvas.frame())).toBeGreaterThan(0)
})
