import { seeded } from '@letterfield/testing/seeded'
import { expect, test } from 'vitest'
import { flattenSpans } from './flatten-spans.ts'

/** The style at one offset, by applying each span over it in turn. */
function styleAt(spans, offset, textSize) {
  const style = { opacity: 1, rise: 0 }
  for (const { start, end, color, fontSize, opacity, baselineShift } of spans) {
    if (offset < start || offset >= end) continue
    style.color = color ?? style.color
    style.fontSize = fontSize ?? style.fontSize
    style.opacity *= opacity ?? 1
    style.rise += (baselineShift ?? 0) * (style.fontSize ?? textSize)
  }
  return style
}

test('overlapping spans apply in their order', () => {
  const random = seeded(1)
  const maybe = (value) => [value, undefined, null][random(3)]
  for (let round = 0; round < 200; round++) {
    // Halves and whole numbers add and multiply exactly, in any order.
    const spans = Array.from({ length: 1 + random(20) }, () => ({
      start: random(24) - 2,
      end: random(26),
      color: maybe(random(100)),
      fontSize: maybe(1 + random(4)),
      opacity: maybe(0.5),
      baselineShift: maybe(1 + random(3)),
    }))
    const flat = flattenSpans({ spans, fontSize: 7 }, 20)
    for (let offset = 0; offset < 20; offset++) {
      const { start, ...found } = flat.findLast(({ start }) => start <= offset)
      expect(found).toEqual(styleAt(spans, offset, 7))
    }
  }
})

test('more spans than the limit are refused', () => {
  const spans = new Array(100_001).fill({ start: 0, end: 1 })
  expect(() => flattenSpans({ spans }, 1)).toThrow(/100001 spans.* 100000/)
})
