import { createStore } from 'zustand/vanilla'
import type { FontLoadError } from './font-load-error.ts'
import {
  type FontHandle,
  fontHandles,
  type FontProgressCallback,
  type FontSource,
  type LoadFontOptions,
} from './loaded-font.ts'
import { openFont } from './open-font.ts'
import { absoluteURL } from './read-file.ts'

/** The progress of the fonts that are loading, or that loaded together last. */
export interface FontProgress {
  /** Whether any font is loading. */
  readonly active: boolean
  readonly loadedBytes: number
  /** Grows as files are found, and follows `loadedBytes` for a reply with no length. */
  readonly totalBytes: number
  /** From 0 to 100. */
  readonly percent: number
}

/** One font in the cache. */
export interface FontEntry {
  /** Tells which source the entry is for, whatever its options. */
  readonly source: string
  /** Settles when `handle` or `error` is set, and never rejects. */
  settled: Promise<void>
  handle?: FontHandle
  error?: FontLoadError
  progress: Omit<FontProgress, 'active'>
  readonly listeners: Set<FontProgressCallback>
}

interface FontState {
  readonly entries: ReadonlyMap<string, FontEntry>
  readonly progress: FontProgress
}

/** The font cache. */
export const fontStore = /* @__PURE__ */ createStore<FontState>(() => ({
  entries: new Map(),
  progress: { active: false, loadedBytes: 0, totalBytes: 0, percent: 0 },
}))

const objectIds = /* @__PURE__ */ new WeakMap<object, number>()
let lastObjectId = 0
let lastURL = { given: '', base: '', absolute: '' }
/** The entries that have been loading since nothing was. */
let loading: FontEntry[] = []

function identify(source: unknown): string {
  if (source === undefined || source === null) return 'default'
  if (typeof source !== 'object' || source instanceof URL) {
    const given = String(source)
    const base = globalThis.document?.baseURI ?? ''
    // A thousand labels name one font, and parsing a URL takes as long as laying one out.
    if (given !== lastURL.given || base !== lastURL.base) lastURL = { given, base, absolute: absoluteURL(given) }
    return lastURL.absolute
  }
  if (!objectIds.has(source)) objectIds.set(source, ++lastObjectId)
  return `object ${objectIds.get(source)}`
}

function keyOf(source: unknown, { pages, distanceField, negate, axes, faceIndex }: LoadFontOptions): string {
  if ((pages ?? distanceField ?? negate ?? axes ?? faceIndex) === undefined) return identify(source)
  return JSON.stringify([identify(source), [pages ?? []].flat().map(identify), distanceField, negate, axes, faceIndex])
}

const isPending = (entry: FontEntry): boolean => !entry.handle && !entry.error

function publishProgress(): void {
  const sum = (key: keyof FontEntry['progress']): number =>
    loading.reduce((all, { progress }) => all + progress[key], 0)
  const progress = {
    active: loading.some(isPending),
    loadedBytes: sum('loadedBytes'),
    totalBytes: sum('totalBytes'),
    percent: sum('percent') / (loading.length || 1),
  }
  fontStore.setState({ progress })
}

function startLoading(source: FontSource | undefined, options: LoadFontOptions): FontEntry {
  const entry: FontEntry = {
    source: identify(source),
    settled: Promise.resolve(),
    progress: { loadedBytes: 0, totalBytes: 0, percent: 0 },
    listeners: new Set(),
  }
  const report: FontProgressCallback = (loadedBytes, totalBytes, percent) => {
    entry.progress = { loadedBytes, totalBytes, percent }
    publishProgress()
    for (const listener of entry.listeners) listener(loadedBytes, totalBytes, percent)
  }
  loading = loading.some(isPending) ? [...loading, entry] : [entry]
  // Loads start while React renders, when no other component may be updated.
  queueMicrotask(publishProgress)
  entry.settled = openFont(source, options, (...progress) =>
    queueMicrotask(() => isPending(entry) && report(...progress)),
  )
    .then(
      (handle) => void (entry.handle = handle),
      (error: FontLoadError) => void (entry.error = error),
    )
    .then(() => {
      const { loadedBytes } = entry.progress
      if (entry.handle) report(loadedBytes, loadedBytes, 100)
      else publishProgress()
      entry.listeners.clear()
    })
    // A listener's own error is the app's to see, and must not fail the load.
    .catch((error: unknown) => console.error(error))
  return entry
}

/** The handle of a font that is loaded. It starts nothing. */
export function loadedHandle(source: FontSource | null | undefined): FontHandle | undefined {
  const direct = typeof source === 'object' && source !== null ? fontHandles.get(source) : undefined
  if (direct) return direct
  const { entries } = fontStore.getState()
  const id = identify(source)
  return entries.get(id)?.handle
}

/** The cache entry of a font, whose load starts if there is none, or with `retry` if it failed. */
export function fontEntry(source: FontSource | null | undefined, options: LoadFontOptions, retry: boolean): FontEntry {
  const handle = typeof source === 'object' && source !== null ? fontHandles.get(source) : undefined
  if (handle) {
    const progress = { loadedBytes: 0, totalBytes: 0, percent: 100 }
    return { source: identify(source), settled: Promise.resolve(), handle, progress, listeners: new Set() }
  }
  const key = keyOf(source, options)
  const { entries } = fontStore.getState()
  let entry = entries.get(key)
  if (!entry || (retry && entry.error)) {
    entry = startLoading(source ?? undefined, options)
    fontStore.setState({ entries: new Map(entries).set(key, entry) })
  }
  if (options.onProgress && isPending(entry)) entry.listeners.add(options.onProgress)
  return entry
}

/** Takes the entries that `drop` picks out of the cache, and returns them. */
export function dropEntries(drop: (entry: FontEntry) => boolean): FontEntry[] {
  const all = [...fontStore.getState().entries]
  fontStore.setState({ entries: new Map(all.filter(([, entry]) => !drop(entry))) })
  return all.map(([, entry]) => entry).filter(drop)
}

/** Whether an entry was loaded from a source, or is that loaded font. */
export function isEntryOf(entry: FontEntry, source: FontSource | null): boolean {
  return (
    entry.source === identify(source) ||
    (entry.handle !== undefined && entry.handle === fontHandles.get(source as object))
  )
}
