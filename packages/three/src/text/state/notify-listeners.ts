import type { FontLoadError } from '../../fonts/font-load-error.ts'
import type { FontEntry } from '../../fonts/font-store.ts'
import { hasListener } from '../../three-internals.ts'
import type { SyncCallback } from '../text-events.ts'
import { WORK } from './property-table.ts'
import { invalidate, isWaiting, type QueuedEvent, type TextState } from './text-state.ts'

/** Leaves an event for after the update. */
export function queueEvent(state: TextState, event: QueuedEvent): void {
  state.events ??= []
  state.events.push(event)
}

/** Leaves a callback for when the text is complete, or cannot be. */
export function queueCallback(state: TextState, callback: SyncCallback): void {
  state.callbacks ??= []
  state.callbacks.push(callback)
}

export function runCallbacks(state: TextState, error: FontLoadError | undefined = state.fonts.error): void {
  const { callbacks = [] } = state
  state.callbacks = undefined
  for (const callback of callbacks) callback(error)
}

/** Tells of what updates have done. No update is under way, so a listener may change the text, sync it or dispose of it. */
export function notifyListeners(state: TextState): void {
  const { holder } = state
  while (state.events) {
    const event = state.events.shift() as QueuedEvent
    if (state.events.length === 0) state.events = undefined
    holder.dispatchEvent(event)
  }
  // The text stays unfinished, so that `synccomplete` tells when its glyphs have found room.
  const blockedBy = state.content?.records.request?.blockedBy
  if (blockedBy) runCallbacks(state, blockedBy)
  if (isWaiting(state)) return
  if (state.isSyncing) {
    state.isSyncing = false
    if (!state.fonts.error) holder.dispatchEvent({ type: 'synccomplete' })
  }
  if (state.callbacks) runCallbacks(state)
}

/** Some of the text's glyphs have been made between frames. */
export function onGlyphsArrived(state: TextState): void {
  if (state.content?.closePairs && !state.content.records.request) invalidate(state, WORK.contact)
  state.holder.dispatchEvent({ type: 'change' })
  notifyListeners(state)
}

function reportFailure({ holder }: TextState, entry: FontEntry): void {
  if (!entry.error) return
  if (hasListener(holder, 'error')) return holder.dispatchEvent({ type: 'error', error: entry.error })
  if (!entry.isLogged) console.error(entry.error)
  entry.isLogged = true
}

/** One of the text's fonts has loaded or failed. */
export function onFontSettled(state: TextState, entry: FontEntry): void {
  reportFailure(state, entry)
  // Asked after the report, whose listener may have disposed of the text.
  if (!state.fonts.awaits(entry)) return
  invalidate(state, WORK.layout)
  state.holder.updateAndNotify()
  state.holder.dispatchEvent({ type: 'change' })
}
