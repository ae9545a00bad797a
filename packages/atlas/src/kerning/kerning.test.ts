import { referenceFont } from '@letterfield/testing/field-quality'
import { readTestFont } from '@letterfield/testing/outline-fonts'
import * as hb from 'harfbuzzjs'
import { expect, test } from 'vitest'
import { generateAtlas } from '../index.ts'
import { readKerning } from './kerning.ts'

const CHARSET = 'AFLPTVWYafgjorvwy147.,-/("é '

test.each([['sans'], ['serif'], ['thin'], ['cff'], ['variable', { wght: 777 }], ['cff2', { wght: 333 }]])(
  'kerning in %s is what HarfBuzz applies',
  async (name, axes) => {
    const bytes = readTestFont(name)
    const reference = referenceFont(bytes, axes)
    reference.setScale(100_000, 100_000)
    const { font } = await generateAtlas(bytes, { charset: CHARSET, axes, fontSize: 100 })
    const buffer = new hb.Buffer()
    const width = (text, kern) => {
      buffer.reset()
      buffer.addText(text)
      buffer.setScript('Latn')
      buffer.guessSegmentProperties()
      const off = ['liga', 'calt', 'ccmp', 'clig', 'rlig'].map((tag) => new hb.Feature(tag, 0))
      hb.shape(reference, buffer, [...off, new hb.Feature('kern', kern)])
      return buffer.getGlyphPositions().reduce((sum, { xAdvance }) => sum + xAdvance, 0) / 1000
    }
    const amounts = new Map(
      font.kernings.map(({ first, second, amount }) => [String.fromCodePoint(first, second), amount]),
    )
    expect(amounts.get('AV')).toBeLessThan(0)
    for (const pair of [...CHARSET].flatMap((first) => [...CHARSET].map((second) => first + second))) {
      expect(amounts.get(pair) ?? 0, pair).toBeCloseTo(width(pair, 1) - width(pair, 0), 1)
    }
  },
)

test.each([
  ['Microsoft', [0, 1, 0, 26, 1]],
  ['Apple', [1, 0, 0, 1, 0, 28, 0, 0]],
])("a kern table with %s's header is read when GPOS has none", (_, header) => {
  const words = [...header, 2, 12, 1, 0, ...[3, 4, -50], ...[3, 9, 20]]
  const kern = Uint8Array.from(words.flatMap((word) => [word >> 8, word]))
  expect(readKerning(new Map([['kern', kern]]), new Set([3, 4]))).toEqual(new Map([[3, new Map([[4, -50]])]]))
})
