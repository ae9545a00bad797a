import bidiFactory, { type Bidi } from 'bidi-js'
import type { BidiLevels, TextDirection } from '../font/unicode-rules.ts'

const MAY_BE_RTL = /[\u0590-\u08ff\u200f\u202b\u202e\u2067\ufb1d-\ufdff\ufe70-\ufefe\ud802\ud803\ud83a\ud83b]/
const ASTRAL = /[\ud800-\udbff][\udc00-\udfff]/g

/** A BMP character of each bidi class that occurs beyond the BMP. */
const STAND_INS: Record<string, string> = {
  L: 'a',
  R: '\u05d0',
  AL: '\u0627',
  EN: '0',
  AN: '\u0660',
  ET: '%',
  NSM: '\u0300',
  BN: '\u200b',
}

let instance: Bidi | undefined
const bidi = (): Bidi => (instance ??= bidiFactory())

export function bidiLevels(paragraph: string, direction: TextDirection): BidiLevels | undefined {
  if (direction !== 'rtl' && !MAY_BE_RTL.test(paragraph)) return undefined
  // bidi-js classifies UTF-16 units, which would make every emoji a left-to-right letter.
  const units = paragraph.replace(ASTRAL, (char) => (STAND_INS[bidi().getBidiCharTypeName(char)] ?? '!').repeat(2))
  const { levels, paragraphs } = bidi().getEmbeddingLevels(units, direction)
  return { levels, paragraph: paragraphs[0]?.level ?? (direction === 'rtl' ? 1 : 0) }
}

export function mirror(codePoint: number): number {
  return bidi().getMirroredCharacter(String.fromCodePoint(codePoint))?.codePointAt(0) ?? codePoint
}
