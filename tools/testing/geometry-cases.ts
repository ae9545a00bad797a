import type { BMFont } from '@letterfield/core'
import { roboto } from '@pmndrs/msdfonts'
import fc from 'fast-check'
import type { BufferGeometry } from 'three'
import { expect } from 'vitest'

/** A font with kerning, whose glyphs are spread over two pages. */
export const REAL_FONT = {
  ...roboto.medium,
  pages: ['0.png', '1.png'],
  chars: roboto.medium.chars.map((char) => ({ ...char, page: char.id % 2 })),
} as unknown as BMFont

const word = fc.stringMatching(/^[AVTWa-z.,]{1,6}$/)

/** Texts and options that meet none of the peers' bugs: no width fits exactly, and no line ends in a space. */
export const TEXT_CASES = fc.record(
  {
    text: fc
      .tuple(fc.array(fc.tuple(word, fc.constantFrom(' ', ' ', ' ', '\n', '\n\n')), { maxLength: 14 }), word)
      .map((pieces) => pieces.flat(2).join('')),
    width: fc.integer({ min: 320, max: 900 }).map((width) => width + 0.37),
    mode: fc.constant('nowrap'),
    align: fc.constantFrom('left', 'center', 'right'),
    letterSpacing: fc.integer({ min: -2, max: 4 }),
    lineHeight: fc.integer({ min: 30, max: 90 }),
    flipY: fc.boolean(),
    multipage: fc.boolean(),
  },
  { requiredKeys: ['text'] },
)

/** The whole of each buffer. Positions lose their z, which the peers do not have. */
export function buffersOf({ index, attributes }: BufferGeometry): Record<string, number[]> {
  const buffers: Record<string, number[]> = { index: [...(index?.array ?? [])] }
  for (const [name, { array, itemSize }] of Object.entries(attributes)) {
    buffers[name] = [...array].filter((_, i) => itemSize < 3 || i % 3 < 2)
  }
  return buffers
}

/** The same keys, and the same numbers but for rounding. */
export function expectClose(actual: Record<string, unknown[]>, expected: Record<string, unknown[]>): void {
  expect(Object.keys(actual).sort()).toEqual(Object.keys(expected).sort())
  for (const name of Object.keys(expected)) {
    const wanted = expected[name].flat() as number[]
    const found = (actual[name].flat() as number[]).map((value, i) =>
      Math.abs(value - wanted[i]) < 2e-4 ? wanted[i] : value,
    )
    expect(found, name).toEqual(wanted)
  }
}
