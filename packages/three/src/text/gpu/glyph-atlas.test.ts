import { afterEach, expect, test, vi } from 'vitest'
import { GlyphAtlas } from './glyph-atlas.ts'
import { GlyphQueue } from './glyph-queue.ts'
import { RecordHeap } from './record-heap.ts'

afterEach(() => vi.restoreAllMocks())

/** Each glyph is a square of 56 texels, filled with its own number. 81 fit into 512 by 512. */
const font = {
  size: 1,
  renderField: (glyph) => {
    const data = new Uint8Array(56 * 56 * 4).fill(glyph % 255)
    return { kind: 'field', data, width: 56, height: 56, left: 0, top: 0, texelsPerUnit: 1, range: 4 }
  },
  renderWideField: () => undefined,
  costOf: () => 50,
}

/** An atlas on a GPU whose textures are at most `side` texels a side. */
function setUp(side) {
  const heap = new RecordHeap()
  const atlas = new GlyphAtlas(heap)
  const queue = new GlyphQueue(atlas)
  const addRenderer = (maxTextureSize) => atlas.texels.track({ capabilities: { maxTextureSize } })
  const held = new Set()
  atlas.holders.add({ addCellsTo: (cells) => held.forEach((cell) => cells.add(cell)) })
  addRenderer(side)
  const show = (glyph) => {
    const cell = atlas.addCell(font, glyph)
    held.add(cell)
    queue.nextFrame()
    queue.submit({ cells: [cell], needsWideFields: false, onProgress() {} })
    return cell
  }
  const isIntact = ({ address, glyph }) => {
    const [x, y, width, height] = heap.texels.data.subarray(address * 4, address * 4 + 4)
    return (
      width === 56 && atlas.texels.data[((y + height - 1) * atlas.texels.width + x + width - 1) * 4] === glyph % 255
    )
  }
  return { heap, atlas, held, addRenderer, show, isIntact }
}

test('on a small GPU, endless glyphs pass through and those on show stay intact', () => {
  const { atlas, held, show, isIntact } = setUp(512)
  for (let glyph = 1; glyph < 600; glyph++) {
    show(glyph)
    if (held.size > 60) held.delete([...held][10])
    expect([...held].every(isIntact)).toBe(true)
  }
  expect([atlas.texels.width, atlas.texels.height]).toEqual([512, 512])
})

test('more glyphs on show than fit get one warning, and harm none that are there', () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
  const { show, isIntact } = setUp(512)
  const cells = Array.from({ length: 100 }, (_, i) => show(i + 1))
  expect(cells.filter(isIntact)).toHaveLength(81)
  expect(warn).toHaveBeenCalledOnce()
})

test('a renderer with a lower limit that comes later shrinks the atlas', () => {
  const { atlas, held, addRenderer, show, isIntact } = setUp(4096)
  for (let glyph = 1; glyph < 200; glyph++) show(glyph)
  for (const cell of [...held].slice(40)) held.delete(cell)
  addRenderer(512)
  atlas.obeyLimit()
  expect([atlas.texels.width, [...held].every(isIntact)]).toEqual([512, true])
})

test('a request whose cells were dropped meanwhile writes into no other record', async () => {
  const { heap, atlas, addRenderer, show } = setUp(4096)
  for (let glyph = 1; glyph < 100; glyph++) show(glyph)
  const cells = Array.from({ length: 200 }, (_, i) => atlas.addCell(font, 1000 + i))
  // Each slice then makes one glyph.
  let now = 0
  const clock = vi.spyOn(performance, 'now').mockImplementation(() => (now += 100))
  const finished = new Promise((resolve) => {
    new GlyphQueue(atlas).submit({ cells, needsWideFields: false, onProgress: (complete) => complete && resolve() })
  })
  clock.mockRestore()
  addRenderer(512)
  atlas.obeyLimit()
  const other = heap.allocate(800)
  await finished
  expect(heap.texels.data.subarray(other * 4, (other + 800) * 4).some(Boolean)).toBe(false)
})
