import { checkLengthWithLetters } from '@letterfield/core'
import type { EventDispatcher } from 'three'
import { type FontEntries, TextFonts } from '../../layout/text-fonts.ts'
import { isUnchanged } from '../../same-data.ts'
import type { SyncCallback, TextMeshEventMap } from '../text-events.ts'
import type { TextValues } from '../text-properties.ts'
import { type Letter, lettersOf } from './letter.ts'
import type { Placement } from './placement.ts'
import { createValues, PROPERTIES, WORK } from './property-table.ts'
import type { TextContent } from './text-content.ts'

/** What holds a text's state, and has its listeners. */
export interface TextHolder extends EventDispatcher<TextMeshEventMap> {
  /** The state was up to date, and now has work pending. */
  onTextPending(): void
  /** Updates the state, and then tells the listeners. */
  updateAndNotify(): void
}

/** An event that an update has left for the listeners. */
export type QueuedEvent = { type: 'syncstart' } | { type: 'missing'; characters: string[] }

/**
 * All that there is to know of one text. `invalidate` is the one way in for changes, `updateText` does the work that
 * they call for, and `notifyListeners` tells of it afterwards.
 */
export interface TextState {
  readonly holder: TextHolder
  readonly fonts: TextFonts
  values: TextValues
  /** The `WORK` that the next update is to do. */
  pending: number
  /** More than the spans has changed since the last layout. It outlasts updates that wait for a font. */
  isLayoutStale: boolean
  /** Undefined until the first layout, and after `dispose`. */
  content: TextContent | undefined
  /** Undefined unless it is decluttered, or occluded by its anchor. */
  placement: Placement | undefined
  /** A layout has begun, and is not yet drawn in full. */
  isSyncing: boolean
  events: QueuedEvent[] | undefined
  callbacks: SyncCallback[] | undefined
}

export function createTextState(holder: TextHolder): TextState {
  return {
    holder,
    fonts: new TextFonts(),
    values: createValues(),
    pending: WORK.all,
    isLayoutStale: true,
    content: undefined,
    placement: undefined,
    isSyncing: false,
    events: undefined,
    callbacks: undefined,
  }
}

/** Notes work for the next update. */
export function invalidate(state: TextState, work: number): void {
  const wasIdle = state.pending === WORK.none
  state.pending |= work
  if (wasIdle && work !== WORK.none) state.holder.onTextPending()
}

const isObject = (value: unknown): boolean => typeof value === 'object' && value !== null

/** A property's value. The caller may be about to edit a colour, a rectangle or a curve in place, so that counts as a change. */
export function getProperty(state: TextState, name: keyof TextValues): unknown {
  const value = state.values[name]
  const [, work] = PROPERTIES[name]
  if (isObject(value) && (work === WORK.style || work === WORK.glyphTransforms)) invalidate(state, work)
  return value
}

/** Sets a property. `undefined` is its default. */
export function setProperty(state: TextState, name: keyof TextValues, given: unknown): void {
  const [initial, work] = PROPERTIES[name]
  const value = given === undefined ? initial : given
  const affectsLayout = work === WORK.layout || work === WORK.spans
  // A colour or a curve may have been edited in place, and they are cheap to write again.
  const isChanged = !isUnchanged(state.values[name], value) || (!affectsLayout && isObject(value))
  // What is on screen goes on describing itself by the values that it has. Its layout has its own text.
  const isShared = state.values === state.content?.values
  if (isShared && isChanged && affectsLayout && name !== 'text') state.values = createValues(state.values)
  const values: Record<string, unknown> = state.values
  values[name] = value
  if (isChanged) invalidate(state, work)

  // Naming a font that has failed tries it again, even if the value is the same.
  const namesOwnFont = name === 'font' || name === 'fontFamily'
  const namesFonts = namesOwnFont || name === 'spans' || name === 'styleRanges'
  if (namesFonts && state.fonts.askAgain(namesOwnFont ? state.values : { [name]: value })) {
    invalidate(state, WORK.layout)
  }
}

/** The text's letters. The caller may be about to edit them, so that counts as a change. */
export function getLetters(state: TextState): readonly Letter[] {
  const { content } = state
  if (!content) return []
  checkLengthWithLetters(content.layout.text)
  content.letters ??= lettersOf(content.layout.keepGlyphs(), [])
  invalidate(state, WORK.glyphTransforms)
  return content.letters
}

/** Takes the loads that a React render has started, or seen fail, in place of asking for them again. */
export function adoptFonts(state: TextState, entries: FontEntries | undefined): void {
  if (state.fonts.adopt(entries)) invalidate(state, WORK.layout)
}

/** Lays out again if a font that failed has since been loaded, or if the last layout threw and left nothing. */
export function retryFailures(state: TextState): void {
  const { fonts, content } = state
  const hasThrown = !content && !fonts.loading && !fonts.error
  if (fonts.hasRecovered || hasThrown) invalidate(state, WORK.layout)
}

/** Objects cannot report that they were edited in place, so this looks before each frame. */
export function invalidateEditedObjects(state: TextState): void {
  const { values, content } = state
  const { color, outlineColor, strokeColor, clipRect, backgroundColor, borderColor } = values
  const hasLetterObjects = isObject(color) || isObject(outlineColor) || isObject(strokeColor) || isObject(clipRect)
  // Writing the same values again uploads nothing.
  if (hasLetterObjects || isObject(backgroundColor) || isObject(borderColor)) invalidate(state, WORK.style)
  if (content?.transforms?.inputs.areEdited(values, content.letters)) invalidate(state, WORK.glyphTransforms)
}

/** Whether the text is waiting for a font or for glyphs. */
export function isWaiting({ fonts, content }: TextState): boolean {
  return fonts.loading || content?.records.request !== undefined
}

/** Whether the last layout is drawn in full. */
export function isComplete({ isSyncing, content }: TextState): boolean {
  return !isSyncing && content !== undefined && content.records.request === undefined
}
