import type { DrawableFont } from '../../fonts/drawable-font.ts'
import { decorationsOf } from '../../layout/decorations.ts'
import { highlightsOf, isHighlighted } from '../../layout/highlights.ts'
import { NONE } from '../gpu/record-layout.ts'
import { assignCells } from '../records/text-cells.ts'
import { writeInstances } from '../records/write-instances.ts'
import type { TextValues } from '../text-properties.ts'
import { outlineFit } from './effect-reach.ts'
import { isBent, isTranslucent, outlineExtent } from './effects.ts'
import { findClosePairs } from './find-contact.ts'
import { GlyphTransforms } from './glyph-transforms.ts'
import type { Instances } from './instances.ts'
import { lettersOf } from './letter.ts'
import { listBoxes } from './list-boxes.ts'
import { listOverlaps } from './overlap-lists.ts'
import type { TextContent } from './text-content.ts'
import { type LayoutChange, NO_DECORATIONS } from './update-layout.ts'

/** In ems: how far the soft edges of two glyphs can meet beyond their ink. */
const FRINGE = 0.02

/** What has happened to a text since its instances were last written. */
interface InstanceChanges {
  readonly layout: LayoutChange
  /** Its letters or its path may have changed. */
  readonly transforms: boolean
  /** The point that its pens count from has moved. */
  readonly origin: boolean
  readonly hasTranslucentMaterial: boolean
}

/** Follows a new layout with what is made for each glyph. */
function adoptGlyphs(content: TextContent, isSameText: boolean): void {
  const glyphs = content.layout.temporaryGlyphs()
  assignCells(content.records, glyphs, isSameText)
  if (content.letters) content.letters = lettersOf(glyphs, isSameText ? content.letters : [])
  content.highlights = content.spans?.some(isHighlighted) ? highlightsOf(glyphs, content.spans) : undefined
  content.hasWideFields = false
  content.hasPictures = glyphs.runs.some(({ font }) => (font as DrawableFont).hasPictures)
  if (!content.fillsTouch) content.closePairs = findClosePairs(glyphs, content.records.cells, content.closePairs)
}

function updateDecorations(content: TextContent, values: TextValues): void {
  const { layout, spans } = content
  content.hasBentDecorations = isBent(values)
  content.decorations = spans
    ? decorationsOf(layout.temporaryGlyphs(), spans, content.hasBentDecorations)
    : NO_DECORATIONS
}

/** Returns whether their number has changed, which the instances must make room for. */
function updateBoxes(content: TextContent, values: TextValues): boolean {
  const { length } = content.boxes
  content.boxes = listBoxes(content.layout.bounds, content.highlights, values, content.em)
  return content.boxes.length !== length
}

/** Returns whether there are transforms, or were. */
function updateTransforms(content: TextContent, values: TextValues): boolean {
  if (!content.letters && !values.path) {
    const hadTransforms = content.transforms !== undefined
    content.transforms = undefined
    return hadTransforms
  }
  content.transforms ??= new GlyphTransforms()
  const rectangles = [...content.decorations, ...content.boxes]
  content.transforms.update(content.layout.temporaryGlyphs(), rectangles, content.letters, values)
  return true
}

/** Overlaps show in anything translucent, and where a decoration crosses letters. */
function overlapMarginOf(
  content: TextContent,
  values: TextValues,
  hasTranslucentMaterial: boolean,
): number | undefined {
  const { layout, spans, letters, decorations, em } = content
  const wouldShow =
    hasTranslucentMaterial ||
    isTranslucent(values) ||
    decorations.length > 0 ||
    spans?.some(({ opacity }) => opacity < 1) ||
    letters?.some(({ opacity }) => opacity < 1)
  if (!wouldShow || !(em > 0)) return undefined
  return outlineExtent(values, outlineFit(values, layout.styles)) + em * FRINGE
}

/** The stage of an update that reads the placed glyphs: decorations, boxes, transforms and overlaps, and then the records. */
export function updateInstances(content: TextContent, values: TextValues, changes: InstanceChanges): void {
  const hasNewGlyphs = changes.layout === 'new' || changes.layout === 'restyled'
  if (hasNewGlyphs) adoptGlyphs(content, changes.layout === 'restyled')
  // A text that slides along its path is likely to on the next frame too.
  if (!hasNewGlyphs && changes.transforms && content.transforms) content.layout.keepGlyphs()
  const needsOtherDecorations = content.decorations.length > 0 && content.hasBentDecorations !== isBent(values)
  let isChanged = hasNewGlyphs || needsOtherDecorations || changes.origin
  if (isChanged) updateDecorations(content, values)
  isChanged = updateBoxes(content, values) || isChanged
  // A letter's paint is made from its span's.
  const repaintsLetters = changes.layout === 'repainted' && content.letters !== undefined
  if (isChanged || changes.transforms || repaintsLetters) isChanged = updateTransforms(content, values) || isChanged

  const margin = overlapMarginOf(content, values, changes.hasTranslucentMaterial)
  if (!isChanged && margin === content.overlapMargin) return
  // So is one whose outline grows or shrinks while it is translucent.
  if (!isChanged && margin !== undefined && content.overlapMargin !== undefined) content.layout.keepGlyphs()
  content.overlapMargin = margin
  const hadOverlaps = content.records.addressOf('overlaps') !== NONE
  if (!isChanged && margin === undefined && !hadOverlaps) return

  const { layout, decorations, spans, letters, transforms } = content
  const instances: Instances = {
    glyphs: layout.temporaryGlyphs(),
    decorations,
    boxCount: content.boxes.length,
    spans,
    letters,
    transforms,
  }
  const overlaps = margin === undefined ? undefined : listOverlaps(instances, margin, content.em)
  content.fillsTouch ||= overlaps !== undefined || decorations.length > 0
  if (isChanged || overlaps || hadOverlaps) writeInstances(content.records, instances, overlaps)
}
