import { type Font, GlyphRun, type ShapeSettings } from '@letterfield/core'
import { vi } from 'vitest'
import { Segmenter } from './segmenter.ts'
import { Shaper } from './shaper.ts'

/** Returns a whole number from 0 up to, but not including, `limit`. */
type Random = (limit: number) => number

/** Words, and the pieces of words, that fonts have rules for: kerning with a space, ligatures, contextual forms, marks. */
const PIECES = {
  latin:
    'A V T Y f ff ffi of the Th st Qu y, r. P. “A” l’a ’s - -> <= : 1 x 2 1x2 3:4 (A) [ 1/2 1⁄2 ... — é e\u0301 \u0301 ị\u0304 ŉ \u200d \u00ad \u00a0 ` ^ office fjord Wave quick AVATAR lazy brown jumps',
  cyrillic: 'А У Т Г г т б в и й и\u0306 на что «Т» у, г. - — 12 ( ) \u0301',
  hebrew: 'א ל ר ו של את בְּרֵאשִׁית שָׁלוֹם \u05b8 ( ) . , - ״ \u200f',
  arabic: 'ا ر و ك في لا الله على كل بِسْمِ الرَّحْمَٰنِ محمد \u064e \u0640 ، . ( ) \u200d \u200c \u06dd',
  devanagari: 'क र कि र्क क्षि श्री हिन्दी में है ि ् ं र् । , १२ \u200d',
  japanese: 'の は 人 権 すべて 、 。 「 」 ト ア か\u3099 \u3099 ー 12',
}

const ASCII = Array.from({ length: 94 }, (_, i) => String.fromCharCode(0x21 + i))

/** A text of some thirty pieces, or a label of a few. Most have a space after them, but one text in ten has no spaces. */
function randomText(random: Random, script: keyof typeof PIECES, isUsable: (piece: string) => boolean): string {
  const pieces = PIECES[script].split(' ').filter((piece) => isUsable(piece))
  const characters = (script === 'latin' ? ASCII : [...pieces.join('')]).filter((each) => isUsable(each))
  const scramble = (): string => Array.from({ length: 3 }, () => characters[random(characters.length)]).join('')
  // A text draws on a few of them, so that words come again beside other neighbours.
  const few = Array.from({ length: 8 }, () => (random(4) > 0 ? pieces[random(pieces.length)] : scramble()))
  const gaps = random(10) > 0 ? [' ', ' ', ' ', ' ', ' ', '', '', '  '] : ['']
  return Array.from(
    { length: random(3) > 0 ? 34 : 2 + random(4) },
    () => few[random(few.length)] + gaps[random(gaps.length)],
  ).join('')
}

/** All that a font makes of a text, less its first and last character, which are context. */
export function shapeToString(font: Font, text: string, settings: ShapeSettings): string {
  const run = new GlyphRun()
  run.reserve(1)
  run.push(0, 0, 5)
  font.shape(text, 1, text.length - 1, settings, run)
  const fields = [run.glyph, run.cluster, run.origin, run.advance, run.offsetX, run.offsetY, run.unsafeToBreak]
  return [run.pen, [...run.missing].sort(), ...fields.map((field) => field.subarray(0, run.count))].join('\n')
}

/** The same with no cache: HarfBuzz gets the whole text. */
export function shapePlainly(font: Font, text: string, settings: ShapeSettings): string {
  const rangeOf = vi.spyOn(Segmenter.prototype, 'rangeOf').mockReturnValue(undefined)
  const shaped = shapeToString(font, text, settings)
  rangeOf.mockRestore()
  return shaped
}

const VARIANTS: Partial<ShapeSettings>[] = [
  {},
  {},
  {},
  { letterSpacing: 3 },
  { lang: 'sr' },
  { features: { kern: false } },
  { features: { smcp: true, dlig: true, ss01: true } },
  { features: { frac: true, tnum: true, ordn: true } },
]

/**
 * Shapes random texts in the scripts that a font has, with and without the cache. Returns those that differ, and the
 * number for which HarfBuzz was spared some of the text.
 */
export function compareWithPlainShaping(
  font: Font,
  random: Random,
  count: number,
): { differing: unknown[]; shortened: number } {
  const all = Object.keys(PIECES) as (keyof typeof PIECES)[]
  const scripts = all.filter((script) => font.covers(PIECES[script].charCodeAt(0)))
  const isCovered = (piece: string): boolean => [...piece].every((each) => font.covers(each.charCodeAt(0)))
  const differing: unknown[] = []
  let shortened = 0
  for (let i = 0; i < count && scripts.length > 0; i++) {
    const script = scripts[random(scripts.length)]
    const allowsMissing = random(10) === 0
    const text = randomText(random, script, (piece) => allowsMissing || isCovered(piece))
    const isOverridden = random(10) === 0
    const rtl = (script === 'arabic' || script === 'hebrew') !== isOverridden
    const variant = VARIANTS[random(VARIANTS.length)]
    const settings = { scale: 0.37, letterSpacing: 0, rtl, lang: undefined, features: undefined, ...variant }

    const harfBuzz = vi.spyOn(Shaper.prototype, 'shape')
    const shaped = shapeToString(font, text, settings)
    if (harfBuzz.mock.calls.every(([, source]) => source.length < text.length)) shortened++
    harfBuzz.mockRestore()
    if (shaped !== shapePlainly(font, text, settings)) differing.push({ text, settings })
  }
  return { differing, shortened }
}
