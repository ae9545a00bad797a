import { OTHER_SPACES } from '@letterfield/core'
import { arabicFormsOf, joinArabic } from '@letterfield/core/unicode'
import { FontFileError } from '../errors.ts'
import type { Tables } from '../font-file/sfnt.ts'
import type { Face, Variation } from '../harfbuzz/face.ts'
import { shapeText, type ShapedText, type ShapeRequest } from '../harfbuzz/shape-text.ts'
import { LayoutTable } from '../kerning/layout-table.ts'
import { Segmenter } from './segmenter.ts'
import { TableKerning } from './table-kerning.ts'

const SPACE = 0x20
/** It has a line through it, so a blank cannot stand in for it. */
const OGHAM_SPACE = 0x1680
const DOTTED_CIRCLE = 0x25cc
const ARABIC = /[\u0621-\u06d3]/
const JOINING_FEATURES = ['isol', 'fina', 'init', 'medi']

/**
 * HarfBuzz, with two things that older fonts need and that our build of it leaves out: the `kern` table, and Arabic
 * joining from presentation forms.
 */
export class Shaper {
  readonly segmenter: Segmenter
  /** The glyph that HarfBuzz puts under a mark with no base, or 0. */
  readonly dottedCircle: number
  private readonly kerning: TableKerning | undefined
  private readonly joinsByForms: boolean
  /** Reused by each call to HarfBuzz. */
  private shaped: ShapedText | undefined

  constructor(
    private readonly face: Face,
    tables: Tables,
  ) {
    this.segmenter = new Segmenter(face, tables.has('kern'))
    this.dottedCircle = face.glyphOf(DOTTED_CIRCLE)
    this.kerning = tables.has('kern') ? new TableKerning(face, tables) : undefined
    const gsub = new LayoutTable(tables.get('GSUB'))
    this.joinsByForms = !gsub.hasFeature(gsub.scriptFor('arab'), ...JOINING_FEATURES)
  }

  /** Whether shaping gives a code point a glyph: its own, a joined form, or a space that HarfBuzz sizes to suit. */
  covers(codePoint: number, variation: Variation): boolean {
    const has = (wanted: number): boolean => this.face.glyphOf(wanted, variation) !== 0
    if (has(codePoint)) return true
    if (OTHER_SPACES.includes(codePoint)) return codePoint !== OGHAM_SPACE && has(SPACE)
    const character = String.fromCodePoint(codePoint)
    return this.joinsByForms && ARABIC.test(character) && arabicFormsOf(character).some(has)
  }

  /** Shapes `text[start, end)`. The result is valid until the next call into HarfBuzz. */
  shape(variation: Variation, text: string, start: number, end: number, request: ShapeRequest): ShapedText {
    const { face } = this
    if (this.joinsByForms && request.rtl && ARABIC.test(text.slice(start, end))) {
      const joined = joinArabic(text, start, end, (codePoint) => face.glyphOf(codePoint, variation) !== 0)
      this.shaped = shapeText(face, variation, joined, 0, joined.length, request, this.shaped)
      this.shaped.clusterBase += start
    } else this.shaped = shapeText(face, variation, text, start, end, request, this.shaped)
    this.kerning?.apply(this.shaped, text, start, end, request)
    return this.shaped
  }

  /** Has HarfBuzz read the font's rules now, which it does in its first call. A fault in them is left to `shape`. */
  warmUp(): void {
    try {
      shapeText(this.face, this.face.defaultVariation, 'a', 0, 1, { rtl: false, lang: undefined, features: undefined })
    } catch (error) {
      if (!(error instanceof FontFileError)) throw error
    }
  }

  /** Lets go of the engine's memory. */
  release(): void {
    this.shaped = undefined
  }
}
