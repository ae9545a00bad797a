import type { PlacedGlyphs } from '@letterfield/core'
import type { Decoration } from '../../layout/decorations.ts'
import type { FlatSpan } from '../../layout/flatten-spans.ts'
import type { GlyphTransforms } from './glyph-transforms.ts'
import type { Letter } from './letter.ts'

/** What a text draws: a quad for each inked glyph, then one for each decoration, and then its boxes. */
export interface Instances {
  readonly glyphs: PlacedGlyphs
  readonly decorations: readonly Decoration[]
  readonly boxCount: number
  readonly spans: readonly FlatSpan[] | undefined
  readonly letters: readonly Letter[] | undefined
  readonly transforms: GlyphTransforms | undefined
}

/** The glyphs and the decorations, which are all that can overlap as one shape. */
export function countInstances({ glyphs, decorations }: Instances): number {
  return glyphs.inkedCount + decorations.length
}
