import {
  clearFont,
  dropEntries,
  type FontEntry,
  fontEntry,
  type FontProgress,
  type FontProgressCallback,
  type FontSource,
  fontStore,
  type LoadedFont,
  loadFont,
  type LoadFontOptions,
  type PageSource,
} from '@letterfield/three'
import { useEffect, useSyncExternalStore } from 'react'

/**
 * Milliseconds that a failure stays cached after it was last thrown. React renders again before it shows a boundary,
 * and must meet the same error; a later render, such as that of a retry, loads again.
 */
export const FAILURE_MEMORY = 1000

const forgetting = new WeakMap<FontEntry, ReturnType<typeof setTimeout>>()

type PagesOrOptions = PageSource | readonly PageSource[] | LoadFontOptions | null

function toOptions(given: PagesOrOptions | undefined, onProgress?: FontProgressCallback | null): LoadFontOptions {
  const isOptions = !given || Object.getPrototypeOf(given) === Object.prototype
  const options = isOptions ? (given as LoadFontOptions | null) : { pages: given as PageSource }
  return { ...options, onProgress: onProgress ?? options?.onProgress }
}

/** Suspends until all the entries have loaded, and throws the first failure. */
export function suspendOn(entries: readonly FontEntry[]): void {
  const failed = entries.find((entry) => entry.error)
  if (failed) {
    clearTimeout(forgetting.get(failed))
    forgetting.set(
      failed,
      setTimeout(() => dropEntries((entry) => entry === failed), FAILURE_MEMORY),
    )
    throw failed.error
  }
  const pending = entries.find((entry) => !entry.handle)
  if (pending) throw pending.settled
}

/**
 * Loads any font, as `loadFont` does, and suspends until it is there. A failure is thrown to the nearest error
 * boundary; call `useFont.clear(source)` and reset the boundary to try again.
 * @param pageUrlsOrOptions A baked font's page images, or options.
 */
export function useFont(
  source?: FontSource | null,
  pageUrlsOrOptions?: PagesOrOptions,
  onProgress?: FontProgressCallback | null,
): LoadedFont {
  const { characters, ...options } = toOptions(pageUrlsOrOptions, onProgress)
  const entry = fontEntry(source, options, false)
  const loaded = entry.handle?.loaded
  useEffect(() => {
    if (loaded && characters) void loadFont(loaded, { characters })
  }, [loaded, characters])
  suspendOn([entry])
  return loaded as LoadedFont
}

/** Starts to load a font, and to make the glyphs of the option `characters`. A failure is reported where the font is used. */
useFont.preload = (source?: FontSource | null, pageUrlsOrOptions?: PagesOrOptions): void => {
  loadFont(source, toOptions(pageUrlsOrOptions)).catch(() => {})
}

/** Forgets a font, or every font, so that its next use loads it again. `null` is the default font. */
useFont.clear = clearFont

const readProgress = (): FontProgress => fontStore.getState().progress

/** The progress of all fonts that are loading, for a Suspense fallback. It works outside a `<Canvas>` too. */
export function useFontProgress(): FontProgress {
  return useSyncExternalStore(fontStore.subscribe, readProgress, readProgress)
}
