import { createStore } from 'zustand/vanilla'
import type { FontLoadError } from './font-load-error.ts'
import { absoluteURL, type FileRequest, requestFile } from './font-source.ts'
import {
  type FontHandle,
  fontHandles,
  type FontProgressCallback,
  type FontSource,
  type LoadFontOptions,
} from './loaded-font.ts'
import { startFont } from './start-font.ts'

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
  /** How many loads of this font failed in a row before this one. A list that has another font waits only for a first try. */
  earlierFailures: number
  /** When `error` was set, by `performance.now()`. */
  failedAt?: number
  /** A failure of this font has been logged, which is done once however many texts name it. */
  isLogged?: boolean
  progress: Omit<FontProgress, 'active'>
  readonly listeners: Set<FontProgressCallback>
  /** By URL. Other fonts share them, so a file is asked for again only when no font in the cache holds it. */
  readonly files: Map<string, FileRequest>
}

/**
 * What to do about a font that has failed. A `paced` retry is for texts, which may ask on every frame: it is no part of
 * the progress, and is skipped while the font rests.
 */
export type Retry = 'never' | 'paced' | 'always'

/** A font rests after this many failures in a row, and after each further one. */
const FAILURES_BEFORE_REST = 3
/** How long it rests, in milliseconds. */
export const REST_TIME = 5000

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

/** A string that is the same for sources that are the same font. */
export function identify(source: unknown): string {
  if (!source) return 'default'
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
  if (loading.length === 0) return
  const sum = (key: keyof FontEntry['progress']): number =>
    loading.reduce((all, { progress }) => all + progress[key], 0)
  const progress = {
    active: loading.some(isPending),
    loadedBytes: sum('loadedBytes'),
    totalBytes: sum('totalBytes'),
    percent: sum('percent') / loading.length,
  }
  if (!progress.active) loading = []
  fontStore.setState({ progress })
}

function report(entry: FontEntry, loadedBytes: number, totalBytes: number, percent: number): void {
  entry.progress = { loadedBytes, totalBytes, percent }
  publishProgress()
  for (const listener of [...entry.listeners]) {
    try {
      listener(loadedBytes, totalBytes, percent)
    } catch (error) {
      // It is the app's to see, and must not fail a load that others wait for.
      console.error(error)
    }
  }
}

function shareRequest(entry: FontEntry, url: string): FileRequest {
  const holder = [entry, ...fontStore.getState().entries.values()].find(({ files }) => files.has(url))
  const request = holder?.files.get(url) ?? requestFile(url)
  entry.files.set(url, request)
  return request
}

function createEntry(source: unknown, handle?: FontHandle): FontEntry {
  const progress = { loadedBytes: 0, totalBytes: 0, percent: 0 }
  const settled = Promise.resolve()
  const [listeners, files] = [new Set<FontProgressCallback>(), new Map<string, FileRequest>()]
  return { source: identify(source), settled, handle, earlierFailures: 0, progress, listeners, files }
}

function countInProgress(entry: FontEntry): void {
  if (loading.includes(entry)) return
  loading.push(entry)
  // Loads start while React renders, when no other component may be updated.
  queueMicrotask(publishProgress)
}

function startLoading(source: FontSource | undefined, options: LoadFontOptions): FontEntry {
  const entry = createEntry(source)
  entry.settled = startFont({
    source,
    options,
    request: (url) => shareRequest(entry, url),
    onProgress: (...progress) => isPending(entry) && report(entry, ...progress),
  })
    .then(
      (handle) => {
        entry.handle = handle
        report(entry, entry.progress.loadedBytes, entry.progress.loadedBytes, 100)
      },
      (error: FontLoadError) => {
        entry.error = error
        entry.failedAt = performance.now()
        entry.files.clear()
        publishProgress()
      },
    )
    .then(() => entry.listeners.clear())
  return entry
}

/** The cache entry of a font that has been asked for with no options. It starts nothing. */
export function cachedEntry(source: FontSource | null | undefined): FontEntry | undefined {
  return fontStore.getState().entries.get(identify(source))
}

/** The handle of a font that is loaded. It starts nothing. */
export function loadedHandle(source: FontSource | null | undefined): FontHandle | undefined {
  return fontHandles.get(source as object) ?? cachedEntry(source)?.handle
}

/** Whether a font has failed so often, and so lately, that texts leave it alone. */
export function isResting(entry: FontEntry | undefined): boolean {
  if (entry?.failedAt === undefined) return false
  return entry.earlierFailures + 1 >= FAILURES_BEFORE_REST && performance.now() - entry.failedAt < REST_TIME
}

/** The cache entry of a font, whose load starts if there is none. */
export function fontEntry(source: FontSource | null | undefined, options: LoadFontOptions, retry: Retry): FontEntry {
  const handle = fontHandles.get(source as object)
  if (handle) return createEntry(source, handle)
  const key = keyOf(source, options)
  const { entries } = fontStore.getState()
  const earlier = entries.get(key)
  let entry = earlier
  if (!entry || (entry.error && (retry === 'always' || (retry === 'paced' && !isResting(entry))))) {
    entry = startLoading(source || undefined, options)
    entry.earlierFailures = earlier ? earlier.earlierFailures + 1 : 0
    entry.isLogged = earlier?.isLogged
    fontStore.setState({ entries: new Map(entries).set(key, entry) })
  }
  if (!isPending(entry)) return entry
  if (entry.earlierFailures === 0 || retry === 'always') countInProgress(entry)
  if (options.onProgress) entry.listeners.add(options.onProgress)
  return entry
}

/** Takes the entries that `drop` picks out of the cache, and returns them. */
export function dropEntries(drop: (entry: FontEntry) => boolean): FontEntry[] {
  const all = [...fontStore.getState().entries]
  fontStore.setState({ entries: new Map(all.filter(([, entry]) => !drop(entry))) })
  return all.map(([, entry]) => entry).filter(drop)
}

/** Whether an entry was loaded from a source, is that loaded font, or failed with that `url`. */
export function isEntryOf(entry: FontEntry, source: FontSource | null): boolean {
  if (entry.source === identify(source)) return true
  return entry.handle ? entry.handle === fontHandles.get(source as object) : entry.error?.url === source
}
