import { createStore } from 'zustand/vanilla'
import { faceOf } from './face.ts'
import { isFamilyList, type OpenedFont } from './family/family-list.ts'
import { type FileRequest, requestFile, trackFile } from './file-request.ts'
import { FontLoadError } from './font-load-error.ts'
import type { LoadContext } from './font-load.ts'
import { absoluteURL, identify, isURL } from './font-source.ts'
import type { FontProgressCallback, FontSource, LoadFontOptions } from './loaded-font.ts'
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

/** One load in the cache, of any kind of font. */
export interface CacheEntry<Font = unknown, Failure = Error> {
  /** Tells which source the entry is for, whatever its options. */
  readonly source: string
  /** Settles when `font` or `error` is set, and never rejects. */
  settled: Promise<void>
  font?: Font
  error?: Failure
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

/** The load of an outline font, a baked font or a family. */
export type FontEntry = CacheEntry<OpenedFont, FontLoadError>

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
  readonly entries: ReadonlyMap<string, CacheEntry>
  readonly progress: FontProgress
}

/** The font cache. */
export const fontStore = /* @__PURE__ */ createStore<FontState>(() => ({
  entries: new Map(),
  progress: { active: false, loadedBytes: 0, totalBytes: 0, percent: 0 },
}))

/** The entries that have been loading since nothing was. */
let loading: CacheEntry[] = []

function keyOf(source: unknown, { pages, distanceField, negate, axes, faceIndex }: LoadFontOptions): string {
  if ((pages ?? distanceField ?? negate ?? axes ?? faceIndex) === undefined) return identify(source)
  return JSON.stringify([identify(source), [pages ?? []].flat().map(identify), distanceField, negate, axes, faceIndex])
}

const isPending = (entry: CacheEntry): boolean => !entry.font && !entry.error

function publishProgress(): void {
  if (loading.length === 0) return
  const sum = (key: keyof CacheEntry['progress']): number =>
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

function report(entry: CacheEntry, loadedBytes: number, totalBytes: number, percent: number): void {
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

async function outcomeOf(entry: CacheEntry): Promise<void> {
  await entry.settled
  if (entry.error) throw entry.error
}

function shareRequest(entry: CacheEntry, given: string): FileRequest {
  const url = absoluteURL(given)
  const holder = [entry, ...fontStore.getState().entries.values()].find(({ files }) => files.has(url))
  const request = holder?.files.get(url) ?? requestFile(given)
  // Until the font is open, so that a loading screen does not go before the text can come.
  if (!holder) void trackFile(given, () => outcomeOf(entry))
  entry.files.set(url, request)
  return request
}

function createEntry<Font, Failure>(source: unknown, font?: Font): CacheEntry<Font, Failure> {
  return {
    source: identify(source),
    settled: Promise.resolve(),
    font,
    earlierFailures: 0,
    progress: { loadedBytes: 0, totalBytes: 0, percent: 0 },
    listeners: new Set(),
    files: new Map(),
  }
}

/** A finished load of a font that is in hand. */
export function loadedEntry<Font extends OpenedFont>(font: Font): CacheEntry<Font, FontLoadError> {
  return createEntry(font, font)
}

/** Has the cache give a font that is loaded for a URL. */
export function putFont(url: string | URL, font: OpenedFont): void {
  fontStore.setState(({ entries }) => ({ entries: new Map(entries).set(identify(url), createEntry(url, font)) }))
}

function countInProgress(entry: CacheEntry): void {
  if (loading.includes(entry)) return
  loading.push(entry)
  // Loads start while React renders, when no other component may be updated.
  queueMicrotask(publishProgress)
}

function startLoading(source: unknown, load: (context: LoadContext) => Promise<unknown>): CacheEntry {
  const entry: CacheEntry = createEntry(source)
  const context: LoadContext = {
    request: (url) => shareRequest(entry, url),
    onProgress(...progress) {
      if (isPending(entry)) report(entry, ...progress)
    },
  }
  function succeed(font: unknown): void {
    entry.font = font
    report(entry, entry.progress.loadedBytes, entry.progress.loadedBytes, 100)
  }
  function fail(error: Error): void {
    entry.error = error
    entry.failedAt = performance.now()
    entry.files.clear()
    publishProgress()
  }
  entry.settled = load(context)
    .then(succeed, fail)
    .then(() => entry.listeners.clear())
  return entry
}

/** Whether a font has failed so often, and so lately, that texts leave it alone. */
export function isResting(entry: CacheEntry | undefined): boolean {
  if (entry?.failedAt === undefined) return false
  return entry.earlierFailures + 1 >= FAILURES_BEFORE_REST && performance.now() - entry.failedAt < REST_TIME
}

function isDueAgain(entry: CacheEntry, retry: Retry): boolean {
  if (!entry.error || retry === 'never') return false
  return retry === 'always' || !isResting(entry)
}

/** The entry under a key, which `load` fills if there is none. A key always stands for the same kind of font. */
export function cacheEntry<Font, Failure = Error>(
  key: string,
  source: unknown,
  retry: Retry,
  load: (context: LoadContext) => Promise<Font>,
): CacheEntry<Font, Failure> {
  const { entries } = fontStore.getState()
  const earlier = entries.get(key)
  let entry = earlier
  if (!entry || isDueAgain(entry, retry)) {
    entry = startLoading(source, load)
    entry.earlierFailures = earlier ? earlier.earlierFailures + 1 : 0
    entry.isLogged = earlier?.isLogged
    fontStore.setState({ entries: new Map(entries).set(key, entry) })
  }
  if (isPending(entry) && (entry.earlierFailures === 0 || retry === 'always')) countInProgress(entry)
  return entry as CacheEntry<Font, Failure>
}

/** The cache entry of a font, whose load starts if there is none. */
export function fontEntry(source: FontSource | null | undefined, options: LoadFontOptions, retry: Retry): FontEntry {
  const face = faceOf(source)
  if (face) return loadedEntry(face)
  const key = keyOf(source, options)
  async function load(context: LoadContext): Promise<OpenedFont> {
    const opened = await startFont(source || undefined, options, context)
    const hasOptions = key !== identify(source)
    if (isFamilyList(opened)) return opened
    if (!hasOptions && (!source || isURL(source)) && opened.url === undefined)
      opened.url = source ? String(source) : null
    return opened
  }
  const entry: FontEntry = cacheEntry(key, source, retry, load)
  if (isPending(entry) && options.onProgress) entry.listeners.add(options.onProgress)
  return entry
}

/** The cache entry of a font that has been asked for with no options. It starts nothing. */
export function cachedEntry(source: FontSource | null | undefined): FontEntry | undefined {
  return fontStore.getState().entries.get(identify(source)) as FontEntry | undefined
}

/** The face of a font that is loaded, or the families of one that is open. It starts nothing. */
export function loadedFace(source: FontSource | null | undefined): OpenedFont | undefined {
  return faceOf(source) ?? cachedEntry(source)?.font
}

/** Takes the entries that `drop` picks out of the cache, and returns them. */
export function dropEntries(drop: (entry: CacheEntry) => boolean): CacheEntry[] {
  const all = [...fontStore.getState().entries]
  fontStore.setState({ entries: new Map(all.filter(([, entry]) => !drop(entry))) })
  return all.map(([, entry]) => entry).filter(drop)
}

/** Whether an entry was loaded from a source, is that loaded font, or failed with that `url`. */
export function isEntryOf(entry: CacheEntry, source: FontSource | null): boolean {
  if (entry.source === identify(source)) return true
  if (entry.font) return entry.font === faceOf(source)
  return entry.error instanceof FontLoadError && entry.error.url === source
}
