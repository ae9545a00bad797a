import { finite } from '@letterfield/core'
import type { BlockLayout } from '../../layout/block-layout.ts'
import type { Decoration } from '../../layout/decorations.ts'
import type { FlatSpan } from '../../layout/flatten-spans.ts'
import type { Highlight } from '../../layout/highlights.ts'
import type { TextRecords } from '../records/text-records.ts'
import type { TextValues } from '../text-properties.ts'
import type { ClosePair } from './find-contact.ts'
import type { GlyphTransforms } from './glyph-transforms.ts'
import type { Letter } from './letter.ts'
import type { Box } from './list-boxes.ts'

/** What a text shows. While a new font loads, that is behind its properties. */
export interface TextContent {
  readonly records: TextRecords
  /** The properties that it was laid out and painted with. Those of layout, but for `text`, never change in this object. */
  values: TextValues
  layout: BlockLayout
  spans: readonly FlatSpan[] | undefined
  /** The largest font size in use. */
  em: number
  decorations: readonly Decoration[]
  /** Whether the decorations are cut to follow a bend. */
  hasBentDecorations: boolean
  /** Undefined if no span has a background. */
  highlights: readonly Highlight[] | undefined
  /** The quads of its background and its highlights. */
  boxes: readonly Box[]
  /** Undefined until the app has asked for them. */
  letters: Letter[] | undefined
  /** Undefined with neither letters nor a path. */
  transforms: GlyphTransforms | undefined
  /** How far from their ink the instances were searched for overlaps. Undefined if none would show. */
  overlapMargin: number | undefined
  /** Whether any two of its fills have been found to touch. It is never taken back, so it need not be looked for again. */
  fillsTouch: boolean
  /** The glyphs that may touch, while their images are awaited. */
  closePairs: Set<ClosePair> | undefined
  /** Whether any of its fonts may give pictures. */
  hasPictures: boolean
  /** Whether the wide fields of its cells have been asked for. */
  hasWideFields: boolean
}

/** Whether instances that are blended once where they overlap lie on a cylinder. */
export function hasCurvedOverlaps(content: TextContent | undefined, { curveRadius }: TextValues): boolean {
  return content?.overlapMargin !== undefined && finite('curveRadius', curveRadius, 0) !== 0
}
