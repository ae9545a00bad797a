import { checkedFontSize, checkLengthWithLetters, createFinalizer } from '@letterfield/core'
import { BlockLayout } from '../../layout/block-layout.ts'
import type { Decoration } from '../../layout/decorations.ts'
import { differOnlyInPaint, type StyledText, styleText } from '../../layout/styled-text.ts'
import type { InstanceBuffer } from '../gpu/instance-buffer.ts'
import type { TextResources } from '../gpu/text-resources.ts'
import { TextRecords } from '../records/text-records.ts'
import { NO_BOXES } from './list-boxes.ts'
import { onFontSettled, queueEvent } from './notify-listeners.ts'
import { createValues } from './property-table.ts'
import type { TextContent } from './text-content.ts'
import type { TextState } from './text-state.ts'

/** What has become of the content. After a `restyled` layout the text is the same, and after a `new` one it is not. */
export type LayoutChange = 'none' | 'repainted' | 'restyled' | 'new'

/** Where a text's records go. */
export interface RecordTarget {
  readonly resources: TextResources
  /** That of its batch, if it has one. */
  readonly instanceBuffer: InstanceBuffer | undefined
}

export const NO_DECORATIONS: readonly Decoration[] = []

/** Frees the records of a text that was dropped without `dispose`. */
const forgotten = /* @__PURE__ */ createFinalizer<TextRecords>((records) => records.release())

function createContent({ values }: TextState, layout: BlockLayout, target: RecordTarget): TextContent {
  const content: TextContent = {
    records: new TextRecords(target.resources, target.instanceBuffer),
    values,
    layout,
    spans: undefined,
    em: 0,
    decorations: NO_DECORATIONS,
    hasBentDecorations: false,
    highlights: undefined,
    boxes: NO_BOXES,
    letters: undefined,
    transforms: undefined,
    overlapMargin: undefined,
    fillsTouch: false,
    closePairs: undefined,
    hasPictures: false,
    hasWideFields: false,
  }
  forgotten?.register(content, content.records, content)
  return content
}

/** Frees the text's records. It draws nothing until it is laid out again. */
export function releaseContent(state: TextState): void {
  const { content } = state
  if (!content) return
  forgotten?.unregister(content)
  content.records.release()
  state.content = undefined
  // The app may still hold a measurement that was made with these.
  if (state.values === content.values) state.values = createValues(state.values)
}

function layOut(state: TextState, styled: StyledText, target: RecordTarget): LayoutChange {
  const { values } = state
  if (state.content?.letters) checkLengthWithLetters(styled.text)
  const previous = state.content?.layout
  const layout = previous?.next(styled, values) ?? new BlockLayout(styled, values)
  state.content ??= createContent(state, layout, target)
  state.content.layout = layout
  state.content.em = styled.styles.reduce(
    (most, style) => Math.max(most, style.fontSize),
    checkedFontSize(values.fontSize, 1),
  )
  state.isLayoutStale = false
  return previous?.text === styled.text ? 'restyled' : 'new'
}

/** The first stage of an update. Until the first font of each list arrives, the old layout stays on screen. */
export function updateLayout(state: TextState, target: RecordTarget): LayoutChange {
  const { values, fonts, content: previous } = state
  if (!state.isSyncing) queueEvent(state, { type: 'syncstart' })
  state.isSyncing = true
  const text = String(values.text ?? '')
  if (!fonts.require(text, values, (entry) => onFontSettled(state, entry))) return 'none'

  const styled = styleText(text, values, (source) => fonts.find(source))
  const keepsGlyphs =
    previous !== undefined &&
    !state.isLayoutStale &&
    differOnlyInPaint({ styles: previous.layout.styles, spans: previous.spans }, styled)
  const change = keepsGlyphs ? 'repainted' : layOut(state, styled, target)
  const content = state.content as TextContent
  content.values = values
  content.spans = styled.spans

  // A font that is on its way may yet have them.
  const { missing } = content.layout
  if (missing.length > 0 && !fonts.loading) queueEvent(state, { type: 'missing', characters: [...missing] })
  return change
}
