import { gridFont } from '@letterfield/testing/grid-font'
import { expect, test, vi } from 'vitest'
import { BitmapFont } from '../font/bitmap-font.ts'
import { Block, blockStyle } from './block.ts'
import { ParagraphCache } from './paragraph-cache.ts'
import { TextLayoutError } from './text-layout-error.ts'

const font = BitmapFont.of(gridFont())
const cachingBlock = () => Object.assign(new Block(), { cache: new ParagraphCache() })
const set = (text, options = {}, block = new Block()) =>
  block.set(text, options, [blockStyle(options, [font])], undefined)

test.each([new Block(), cachingBlock()])('too many paragraphs are refused before any is shaped, %#', (block) => {
  const shape = vi.spyOn(font, 'shape')
  expect(() => set('a\n'.repeat(2e6), {}, block)).toThrow(TextLayoutError)
  expect(shape).not.toHaveBeenCalled()
  shape.mockRestore()
})

test('the limit on lines is exact, and counts wrapped lines', () => {
  expect(set('a\n'.repeat(100_000)).lines).toHaveLength(100_000)
  expect(() => set('a '.repeat(100_001), { maxWidth: 1 })).toThrow('more than 100000 lines')
})

test('lines that are cut off do not count', () => {
  expect(set('a\n'.repeat(2e6), { maxLines: 2, ellipsis: '' }).lines).toHaveLength(2)
})

test('too many runs are refused', () => {
  expect(() => set('a\t'.repeat(200_001))).toThrow('more than 400000 times')
})

test('a block that has refused a text sets the one before it again', () => {
  const text = 'abc\n'.repeat(300)
  const block = set(text, { maxWidth: 3 }, cachingBlock())
  block.place()
  expect(() => set('abc '.repeat(100_001) + text, { maxWidth: 3 }, block)).toThrow(TextLayoutError)
  const glyphs = set(text, { maxWidth: 3 }, block).place()
  expect([glyphs.lines.length, glyphs.inkedCount, glyphs.cluster[glyphs.inked[899]]]).toEqual([300, 900, 1198])
})
