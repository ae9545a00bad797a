import { seeded } from '@letterfield/testing/seeded'
import bidiFactory from 'bidi-js'
import { expect, test } from 'vitest'
import { bidiLevels } from './bidi.ts'

/** It passes Unicode's own conformance suites. */
const reference = bidiFactory()

const PLAIN = 'aאب1٣+$,\u0301 !\t'
const BRACKETS = '()()[]\u2329\u3009'
const ISOLATES = '\u2066\u2067\u2068\u2069\u2069'
const EMBEDDINGS = '\u202a\u202b\u202c\u202c\u200d'
/** The algorithm gives these no level. */
const REMOVED = /[\u202a-\u202e\u200d]/

const visible = (text, levels) => [...levels].filter((_, i) => !REMOVED.test(text[i])).join()

test.each([
  ['every weak and neutral type', PLAIN, 12],
  ['brackets', PLAIN.replace('\u0301', '') + BRACKETS, 16],
  ['isolates', PLAIN + ISOLATES, 16],
  ['embeddings and overrides', PLAIN + EMBEDDINGS + '\u202d\u202e', 16],
  ['all but overrides', PLAIN.replace('\u0301', '') + BRACKETS + ISOLATES + EMBEDDINGS, 24],
  ['nesting past the greatest depth', 'aא1' + '\u2066\u2067\u202a\u202b'.repeat(3) + '\u2069\u202c', 400],
])('levels are those of bidi-js: %s', (_, characters, longest) => {
  const random = seeded(1)
  const wrong = []
  for (let i = 0; i < 400_000 / longest; i++) {
    const text = Array.from({ length: 1 + random(longest) }, () => characters[random(characters.length)]).join('')
    const direction = ['auto', 'ltr', 'rtl'][random(3)]
    const found = bidiLevels(text, direction)
    if (!found) continue
    const { levels, paragraphs } = reference.getEmbeddingLevels(text, direction)
    const isSame = found.paragraph === paragraphs[0].level && visible(text, found.levels) === visible(text, levels)
    if (!isSame) wrong.push(`${escape(text)} ${direction}: ${found.levels}, not ${levels}`)
  }
  expect(wrong.sort((a, b) => a.length - b.length).slice(0, 4)).toEqual([])
})

test('a paragraph separator starts anew, by rule P1', () => {
  expect([...bidiLevels('ب\x1c1', 'auto').levels]).toEqual([1, 1, 0])
})

test('marks follow their bracket, by rule N0', () => {
  expect([...bidiLevels('א(ב)\u0301\u0301a', 'ltr').levels]).toEqual([1, 1, 1, 1, 1, 1, 0])
})

test('an override applies to an isolate, but not inside it', () => {
  expect([...bidiLevels('\u202ea\u2066b\u2069c', 'ltr').levels].slice(1)).toEqual([1, 1, 2, 1, 1])
})
