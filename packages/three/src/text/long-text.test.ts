import { gridFont } from '@letterfield/testing/grid-font'
import { readTestFont } from '@letterfield/testing/outline-fonts'
import { seeded } from '@letterfield/testing/seeded'
import { edited, paragraphs } from '@letterfield/testing/text-edits'
import { encode } from 'fast-png'
import { afterEach, beforeAll, expect, test, vi } from 'vitest'
import { loadedFace } from '../fonts/font-store.ts'
import { loadFont } from '../load-font.ts'
import { BatchedTextMesh } from './batched-text-mesh.ts'
import { INSTANCE, LINK, RUN_STYLE, TEXT } from './gpu/record-layout.ts'
import { sharedResources } from './gpu/text-resources.ts'
import { TextMesh } from './text-mesh.ts'

let grid, serif

beforeAll(async () => {
  const page = encode({ width: 100, height: 100, data: new Uint8Array(40_000).fill(255) })
  grid = await loadFont(gridFont(), { pages: page, negate: false })
  serif = await loadFont(readTestFont('serif'))
})
afterEach(() => vi.restoreAllMocks())

const texel = (address) => [...sharedResources().heap.texels.data.subarray(address * 4, address * 4 + 4)]

/** For each instance, as the shaders read it: where the text's matrix puts its pen, its scale, and a glyph's cell. */
function drawn({ textState }) {
  const { firstInstance, count, cells } = textState.content.records
  return Array.from({ length: count }, (_, i) => {
    const instance = texel(firstInstance + i)
    const links = texel(instance[INSTANCE.runStyle] + RUN_STYLE.links)
    const rows = [0, 1, 2].map((row) => texel(links[LINK.text] + TEXT.matrix + row))
    const pen = rows.map(([x, y, , w]) => x * instance[INSTANCE.x] + y * instance[INSTANCE.y] + w)
    return [...pen, links[LINK.scale], i < cells.length ? instance[INSTANCE.cell] : 0]
  }).flat()
}

const withoutReturns = (text) => text.replaceAll('\r', '')

const CHANGES = [
  { billboard: true },
  { curveRadius: 30 },
  { fillOpacity: 0.5 },
  { spans: [{ start: 5, end: 300, underline: true }] },
  { orientation: '+y-x' },
  { anchorY: 'bottom' },
]

test.each([1, 2, 3])('any series of changes leaves the records of a fresh text, from seed %i', (seed) => {
  const random = seeded(seed)
  const settings = { font: [grid, serif], systemFonts: false, maxWidth: 30 }
  const text = new TextMesh({ ...settings, text: withoutReturns(paragraphs(random, 1300)) })
  const batch = new BatchedTextMesh()
  let extra = {}
  for (let step = 0; step < 120; step++) {
    if (random(6) > 0) text.text = withoutReturns(edited(random, text.text))
    if (random(5) === 0) {
      for (const name of Object.keys(extra)) text[name] = undefined
      extra = random(2) === 0 ? {} : CHANGES[random(CHANGES.length)]
      Object.assign(text, extra)
    }
    if (random(20) === 0) batch[text.parent ? 'remove' : 'add'](text)
    text.sync()

    // With another kind of line break, a text is laid out whole and its pens count from its anchor.
    const fresh = new TextMesh({ ...settings, ...extra, text: text.text.replaceAll('\n', '\u2029') })
    fresh.sync()
    const [found, expected] = [drawn(text), drawn(fresh)]
    expect(found.length).toBe(expected.length)
    expect(
      found.findIndex((value, i) => Math.abs(value - expected[i]) > 1e-3),
      `step ${step}`,
    ).toBe(-1)
    fresh.dispose()
  }
})

test('a change shapes only its paragraph, whatever is laid out in between', () => {
  const text = new TextMesh({ font: grid, text: `${'abcd efgh\n'.repeat(200)}last` })
  text.sync()
  new TextMesh({ font: grid, text: 'other' }).sync()
  const shape = vi.spyOn(loadedFace(grid).instance(), 'shape')
  text.text += ' word'
  text.sync()
  expect(shape.mock.calls.map(([whole, start, end]) => whole.slice(start, end))).toEqual(['last word'])
})

test.each([{}, { spans: [{ start: 0, end: 3, color: 'red' }] }])(
  'a word that starts a line of a centred text uploads its own glyphs and the record of the text, with %j',
  (properties) => {
    const text = new TextMesh({ font: grid, maxWidth: 10, text: 'abcd efgh ijkl\n'.repeat(200), ...properties })
    text.sync()
    // The first change makes room for more.
    text.text += 'abcd efgh'
    text.sync()
    const { height } = text.textRenderInfo
    const marked = vi.spyOn(sharedResources().heap.texels, 'markRange')
    text.text += ' word'
    text.sync()
    expect(text.textRenderInfo.height).toBeCloseTo(height + 1.2)
    const texels = marked.mock.calls.reduce((sum, [start, end]) => sum + Math.max(end - start, 0), 0)
    expect(texels).toBeGreaterThanOrEqual('word'.length)
    expect(texels).toBeLessThanOrEqual('word'.length + TEXT.size)
  },
)

test.each([{ fillOpacity: 0.5, lineHeight: 0.5 }, { fillOpacity: 1 }])(
  'a chat that gains an underlined span uploads a small part of its records, with %j',
  (properties) => {
    const text = new TextMesh({ font: grid, maxWidth: 10, text: 'abcd efgh ijkl\n'.repeat(200), ...properties })
    const addLink = () => {
      const start = text.text.length
      text.text += 'abcd\n'
      text.spans = [...(text.spans ?? []), { start, end: start + 4, color: 'blue', underline: true }]
      text.sync()
    }
    for (let i = 0; i < 20; i++) addLink()
    const marked = vi.spyOn(sharedResources().heap.texels, 'markRange')
    const uploads = Array.from({ length: 9 }, () => {
      marked.mockClear()
      addLink()
      return marked.mock.calls.reduce((sum, [start, end]) => sum + Math.max(end - start, 0), 0)
    })
    // Now and then a range outgrows its room, and moves. The text has 2,400 glyphs before its first link.
    expect(uploads.filter((texels) => texels > 2400 / 10).length).toBeLessThanOrEqual(2)
  },
)

test('a text that is too long for letters is refused, and the old one stays', () => {
  const long = 'a'.repeat(500_001)
  const text = new TextMesh({ font: grid, text: 'abc' })
  expect(text.letters).toHaveLength(3)
  text.text = long
  expect(() => text.sync()).toThrow('whose letters are used is 500000')
  expect(text.textState.content.records.count).toBe(3)
  const unused = new TextMesh({ font: grid, text: long })
  expect(() => unused.letters).toThrow('whose letters are used is 500000')
  unused.dispose()
})

test('a bent underline of a huge text has a bounded number of pieces', () => {
  const length = 300_000
  const spans = [{ start: 0, end: length, underline: true }]
  const text = new TextMesh({ font: grid, text: 'a'.repeat(length), spans, curveRadius: 1e6 })
  text.sync()
  expect(text.textState.content.decorations).toHaveLength(length / 2)
  text.dispose()
})
