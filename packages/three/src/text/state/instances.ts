import type { PlacedGlyphs } from '@letterfield/core'
import type { Decoration } from '../../layout/decorations.ts'
import type { FlatSpan } from '../../layout/flatten-spans.ts'
import type { GlyphTransforms } from './glyph-transforms.ts'
import type { Letter } from './letter.ts'

/** What a text draws: a quad for each inked glyph, and then one for each decoration. */
export interface Instances {
  readonly glyphs: PlacedGlyphs
  readonly decorations: readonly Decoration[]
  readonly spans: readonly FlatSpan[] | undefined
  readonly letters: readonly Letter[] | undefined
  readonly transforms: GlyphTransforms | undefined
}

export function countInstances({ glyphs, decorations }: Instances): number {
  return glyphs.inkedCount + decorations.length
}
