import type { FontAxes, FontFeatures } from '@letterfield/core'
import type { FontSource } from '../loaded-font.ts'
import { splitValue, unquote } from './css-syntax.ts'
import { ALL_CHARACTERS, parseUnicodeRange, type UnicodeRange } from './unicode-range.ts'

/** The least and the greatest value that a face serves. */
export type Extent = readonly [min: number, max: number]

/** What a face says of itself. What it leaves out is matched as normal, and limits no axis. */
export interface Descriptors {
  readonly range: UnicodeRange
  readonly weight?: Extent
  /** In percent. */
  readonly width?: Extent
  /** An oblique face's degrees clockwise, which are 0 for an upright one. */
  readonly style?: Extent | 'italic'
  /** What its glyphs and metrics are scaled by. */
  readonly sizeAdjust?: number
  /** Line metrics in ems, in place of the font's. */
  readonly ascent?: number
  readonly descent?: number
  readonly lineGap?: number
  readonly axes?: FontAxes
  readonly features?: FontFeatures
}

/** One face of a family, as an `@font-face` rule describes it. Its file is not loaded until a text needs it. */
export interface FaceRule extends Descriptors {
  /** The first that loads is used. `null` is the default font. */
  readonly files: readonly (FontSource | null)[]
  /** For a face with no files: the system's family that draws it, as CSS. */
  readonly installed?: string
}

/** The slant that CSS gives `oblique`, and an italic that it has to make, in degrees. */
export const OBLIQUE_ANGLE = 14

const WEIGHTS = new Map([
  ['normal', 400],
  ['bold', 700],
])
const WIDTHS = new Map([
  ['ultra-condensed', 50],
  ['extra-condensed', 62.5],
  ['condensed', 75],
  ['semi-condensed', 87.5],
  ['normal', 100],
  ['semi-expanded', 112.5],
  ['expanded', 125],
  ['extra-expanded', 150],
  ['ultra-expanded', 200],
])

/** The number before a unit, or NaN. */
const numberIn = (unit: string, value: string): number =>
  value.endsWith(unit) && value !== unit ? Number(value.slice(0, value.length - unit.length)) : NaN

function parseExtent(value: string, read: (word: string) => number, [least, most]: Extent): Extent | undefined {
  const numbers = value.split(/\s+/).map(read)
  if (numbers.length > 2 || !numbers.every((number) => number >= least && number <= most)) return undefined
  return [Math.min(...numbers), Math.max(...numbers)]
}

const parseWeight = (value: string): Extent | undefined =>
  parseExtent(value, (word) => WEIGHTS.get(word) ?? Number(word), [1, 1000])

const parseWidth = (value: string): Extent | undefined =>
  parseExtent(value, (word) => WIDTHS.get(word) ?? numberIn('%', word), [0, Infinity])

function parseStyle(value: string): Descriptors['style'] {
  if (value === 'italic') return value
  if (value === 'normal') return [0, 0]
  if (value === 'oblique') return [OBLIQUE_ANGLE, OBLIQUE_ANGLE]
  const angles = /^oblique\s+(.*)/s.exec(value)?.[1]
  return angles ? parseExtent(angles, (word) => numberIn('deg', word), [-90, 90]) : undefined
}

function parseShare(value: string): number | undefined {
  const percent = numberIn('%', value)
  return percent >= 0 && percent < Infinity ? percent / 100 : undefined
}

/** Reads a list such as `"wdth" 80, "tnum", "liga" off`. */
function parseTags(value: string): Record<string, number> | undefined {
  const tags: Record<string, number> = {}
  for (const part of splitValue(value)) {
    const [, tag, setting] = /^(["'].{4}["'])\s*(.*)$/s.exec(part) ?? []
    const number = /^(on)?$/i.test(setting) ? 1 : Number(setting?.replace(/^off$/i, '0'))
    if (!Number.isFinite(number)) return undefined
    tags[unquote(tag)] = number
  }
  return tags
}

/** Reads the descriptors of a face, which `valueOf` gives by their CSS names. One that is mistaken is left out. */
export function parseDescriptors(valueOf: (name: string) => string | undefined): Descriptors {
  function read<Value>(name: string, parse: (value: string) => Value | undefined): Value | undefined {
    const value = valueOf(name)?.trim()
    // Only the tags of axes and features have a case.
    return value ? parse(name.endsWith('settings') ? value : value.toLowerCase()) : undefined
  }
  return {
    range: read('unicode-range', parseUnicodeRange) ?? ALL_CHARACTERS,
    weight: read('font-weight', parseWeight),
    width: read('font-width', parseWidth) ?? read('font-stretch', parseWidth),
    style: read('font-style', parseStyle),
    sizeAdjust: read('size-adjust', parseShare),
    ascent: read('ascent-override', parseShare),
    descent: read('descent-override', parseShare),
    lineGap: read('line-gap-override', parseShare),
    axes: read('font-variation-settings', parseTags),
    features: read('font-feature-settings', parseTags),
  }
}
