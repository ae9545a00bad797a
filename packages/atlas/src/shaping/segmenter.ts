import { unicodeRules } from '@letterfield/core/unicode'
import { tagToNumber, tagToString } from '../font-file/byte-reader.ts'
import type { Face } from '../harfbuzz/face.ts'
import type { ShapeRequest } from '../harfbuzz/shape-text.ts'
import { CutPoints } from './cut-points.ts'
import { readInnerGlyphs } from './inner-glyphs.ts'

/** A range of text that may be shaped in segments. */
export interface SegmentedRange {
  readonly start: number
  readonly end: number
  /** The offset of the letter from which HarfBuzz takes the range's script. */
  readonly letter: number
  /** Equal for ranges that are shaped alike: it names the script, the language and the features. */
  readonly settings: string
  readonly cuts: CutPoints
  /** Whether its ends may join the text around it. */
  readonly seesContext: boolean
}

/** Where one set of features allows cuts. */
interface FeatureCuts {
  readonly inAlphabets: CutPoints
  readonly inOtherScripts: CutPoints
}

/** The UTF-16 units that a face shapes whole before its rules are read, which an app with a few labels never needs. */
const UNITS_BEFORE_READING = 1000
const OWN_SCRIPT = /[^\p{sc=Common}\p{sc=Inherited}\p{Co}]/u
const LETTER = /\p{L}/u
/** The letters of the Basic Multilingual Plane whose scripts read right to left. */
const RIGHT_TO_LEFT = /[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefe]/
/** HarfBuzz neither joins nor reorders these scripts, so any of their visible characters may be a cut. */
const ALPHABET = /[\p{sc=Latin}\p{sc=Cyrillic}\p{sc=Greek}]/u
const VISIBLE = /(?!\p{Default_Ignorable_Code_Point})[ \p{L}\p{N}\p{P}\p{S}]/u
const SPACE = / /
/** HarfBuzz turns more features on around it. */
const FRACTION_SLASH = '\u2044'

/** Decides which ranges of text one face can shape in segments, and where those may be cut. */
export class Segmenter {
  readonly #face: Face
  readonly #hasKernTable: boolean
  /** By the tags of the features that are turned on. */
  readonly #cuts = new Map<string, FeatureCuts | undefined>()
  #unitsSeen = 0

  constructor(face: Face, hasKernTable: boolean) {
    this.#face = face
    this.#hasKernTable = hasKernTable
  }

  /** Undefined if `text[start, end)` is to be shaped whole. */
  rangeOf(text: string, start: number, end: number, { rtl, lang, features }: ShapeRequest): SegmentedRange | undefined {
    this.#unitsSeen += end - start
    if (this.#unitsSeen < UNITS_BEFORE_READING) return undefined
    const range = text.slice(start, end)
    const index = range.search(OWN_SCRIPT)
    const letter = range.charAt(index)
    if (!LETTER.test(letter) || range.includes(FRACTION_SLASH)) return undefined
    // A pair's kerning must go to its first glyph. The `kern` table gives it to the left one, and HarfBuzz reverses
    // text that runs against its script.
    if ((rtl && this.#hasKernTable) || RIGHT_TO_LEFT.test(letter) !== rtl) return undefined

    const isAlphabet = ALPHABET.test(letter)
    const cuts = this.#cutsFor(features)?.[isAlphabet ? 'inAlphabets' : 'inOtherScripts']
    const script = unicodeRules.script(letter.charCodeAt(0))
    const settings = lang || features ? JSON.stringify([script, lang, features]) : String(script)
    return cuts && { start, end, letter: start + index, settings, cuts, seesContext: !isAlphabet }
  }

  #cutsFor(features: ShapeRequest['features'] = {}): FeatureCuts | undefined {
    const names = Object.keys(features).filter((name) => Number(features[name]) !== 0)
    const tags = names.map((name) => tagToString(tagToNumber(name)))
    const key = tags.join()
    if (!this.#cuts.has(key)) {
      const face = this.#face
      const inner = readInnerGlyphs(face.tables(), tags)
      this.#cuts.set(
        key,
        inner && {
          inAlphabets: new CutPoints(face, inner, VISIBLE),
          inOtherScripts: new CutPoints(face, inner, SPACE),
        },
      )
    }
    return this.#cuts.get(key)
  }
}
