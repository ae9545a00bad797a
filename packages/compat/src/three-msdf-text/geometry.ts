import type { TextGlyph, TextLayout } from '@letterfield/core'
import {
  countGlyphs,
  countText,
  GLYPH_ATTRIBUTES,
  type GlyphAttribute,
  type GlyphCounts,
  type TextTotals,
  type WordRule,
} from '@letterfield/three'
import { BaselineGeometry } from '../three-bmfont-text/baseline-geometry.ts'
import { BaselineLayout, type CreateTextOptions } from '../three-bmfont-text/baseline-layout.ts'

/** To three-msdf-text-utils, a tab and Unicode's other spaces are part of a word. */
const partsWords: WordRule = (unit) => ' \n\r'.includes(String.fromCodePoint(unit))

/** One laid-out glyph, with its place among the letters, words and lines. */
export interface MSDFTextGlyph extends Omit<TextGlyph, 'line'>, GlyphCounts, TextTotals {
  linesTotal: number
}

/** The layout of three-msdf-text-utils. */
export class MSDFTextLayout extends BaselineLayout<MSDFTextGlyph> implements TextTotals {
  linesTotal = 0
  lettersTotal = 0
  wordsTotal = 0

  protected describe(layout: TextLayout, text: string): MSDFTextGlyph[] {
    const { glyphs, linesTotal, placed } = layout
    const totals = { ...countText(text, partsWords), linesTotal }
    Object.assign(this, totals)
    const records: MSDFTextGlyph[] = []
    countGlyphs(placed, partsWords, (counts) => {
      const { position, data, index } = glyphs[records.length]
      records.push({ position, data, index, ...counts, ...totals })
    })
    return records
  }
}

/** A quad for each glyph, with attributes for per-letter effects. y points down, from 0 at the last line's baseline. */
export class MSDFTextGeometry extends BaselineGeometry<MSDFTextLayout> {
  /** @throws TypeError without a font. */
  constructor(options: CreateTextOptions | string) {
    super(
      options,
      (Object.keys(GLYPH_ATTRIBUTES) as GlyphAttribute[]).filter((name) => name !== 'normal'),
    )
    this.update()
  }

  /** @internal */
  protected override get wordRule(): WordRule {
    return partsWords
  }

  protected createLayout(): MSDFTextLayout {
    return new MSDFTextLayout()
  }
}
