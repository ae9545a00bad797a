import { afterEach, beforeEach, expect, test, vi } from 'vitest'

beforeEach(() => vi.resetModules())
afterEach(() => {
  vi.unstubAllGlobals()
  vi.restoreAllMocks()
})

/** A context that reads back its last fill, changed by `disturb`. */
const contextThat = (disturb = (value, _index) => value) => ({
  fillRect() {},
  getImageData(_x, _y, width, height) {
    const color = [...this.fillStyle.match(/\d+/g).map(Number), 255]
    return { data: Uint8ClampedArray.from({ length: width * height * 4 }, (_, i) => disturb(color[i % 4], i)) }
  },
})

const stubOffscreen = (context) =>
  vi.stubGlobal(
    'OffscreenCanvas',
    class {
      getContext = () => context
    },
  )

const readableCanvas = async () => (await import('./readable-canvas.ts')).readableCanvas(8, 8)

test.each([
  ['white', () => 255],
  ['clear', () => 0],
  ['noise', (_, i) => (i * 97) % 256],
  [
    'an error',
    () => {
      throw new DOMException('Blocked', 'SecurityError')
    },
  ],
])('a canvas that answers with %s is not used', async (_, disturb) => {
  stubOffscreen(contextThat(disturb))
  expect(await readableCanvas()).toBe('scrambled')
})

test('a canvas whose lowest bits are changed is used', async () => {
  const context = contextThat((value, i) => value ^ (i % 4))
  stubOffscreen(context)
  expect(await readableCanvas()).toBe(context)
})

test('an element stands in for an OffscreenCanvas with no 2D context', async () => {
  const context = contextThat()
  stubOffscreen(null)
  vi.stubGlobal('CanvasRenderingContext2D', class {})
  vi.stubGlobal('document', { createElement: () => ({ getContext: () => context }) })
  expect(await readableCanvas()).toBe(context)
})

test('a simulated DOM is not asked for a context', async () => {
  const getContext = vi.fn()
  vi.stubGlobal('document', { createElement: () => ({ getContext }) })
  expect(await readableCanvas()).toBe('absent')
  expect(getContext).not.toHaveBeenCalled()
})

test('with no canvas, system fonts are off in silence, and the readers of images name what is lacking', async () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
  const { systemFont } = await import('../fonts/system/system-font.ts')
  expect(systemFont(400, false, undefined)).toBeUndefined()
  expect(warn).not.toHaveBeenCalled()

  const image = new (class {
    width = 2
    height = 2
    close() {}
  })()
  const { readPixels } = await import('../text-geometry/materials/read-pixels.ts')
  expect([readPixels({ image }), readPixels({ image })]).toEqual([undefined, undefined])
  expect(warn.mock.calls).toEqual([[expect.stringContaining('OffscreenCanvas')]])

  const { openImage } = await import('../fonts/baked/decode-image.ts')
  const jpeg = Uint8Array.of(0xff, 0xd8, 0xff, 0xe0)
  await expect(openImage(jpeg)).rejects.toThrow('createImageBitmap')
  vi.stubGlobal('createImageBitmap', async () => image)
  await expect((await openImage(jpeg)).pixels()).rejects.toThrow(/OffscreenCanvas.*Export the page as a PNG/)
})
