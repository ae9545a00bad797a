import fc from 'fast-check'
import { LineBreaker } from 'linebreak'
import { expect, test } from 'vitest'
import { unicodeRules } from '../unicode/index.ts'
import { lastBreak } from './break-points.ts'

test('the short cut for plain words finds the break that the rules find', () => {
  const texts = fc.string({ unit: fc.constantFrom(...'abZab,.  -(/1'), minLength: 2, maxLength: 14 })
  fc.assert(
    fc.property(texts, (text) => {
      const breaker = new LineBreaker(text)
      const breaks = [0]
      for (let next = breaker.nextBreak(); next; next = breaker.nextBreak()) breaks.push(next.position)
      const paragraph = { text, end: text.length, options: { unicode: unicodeRules, unicodeBreaks: true } }
      for (let index = 1; index < text.length; index++) {
        if (text[index] !== ' ') expect(lastBreak(paragraph, 0, index)).toBe(breaks.findLast((at) => at <= index))
      }
    }),
    { seed: 1, numRuns: 2000 },
  )
})
