import {
  clearFont,
  faceEntry,
  type FontProgress,
  type FontProgressCallback,
  type FontSource,
  fontStore,
  isFileSource,
  type LoadedFont,
  loadFont,
  type LoadFontOptions,
  type PageSource,
} from '@letterfield/three'
import { useEffect, useSyncExternalStore } from 'react'
import { entryToRender, suspendOnEntry } from './suspend-on-entry.ts'

type PagesOrOptions = PageSource | readonly PageSource[] | LoadFontOptions | null

function toOptions(given: PagesOrOptions | undefined, onProgress?: FontProgressCallback | null): LoadFontOptions {
  const isPages = isFileSource(given) || Array.isArray(given)
  const options = isPages ? { pages: given as PageSource } : (given as LoadFontOptions | null)
  return { ...options, onProgress: onProgress ?? options?.onProgress }
}

/**
 * Loads any font, as `loadFont` does, and suspends until it is there. A failure is thrown to the nearest error
 * boundary; call `useFont.clear(error.url)` and reset the boundary to try again. Bytes and data are cached by
 * reference, so make them outside the component.
 * @param pageUrlsOrOptions A baked font's page images, or options.
 * @param onProgress Each function is called once for each step. One that is made in the suspending component is new
 * on each of its renders, and React does not tell them apart from other components', so make it further up.
 */
export function useFont(
  source?: FontSource | null,
  pageUrlsOrOptions?: PagesOrOptions,
  onProgress?: FontProgressCallback | null,
): LoadedFont {
  const options = toOptions(pageUrlsOrOptions, onProgress)
  const { characters, fontWeight, fontStyle } = options
  const entry = entryToRender((retry) => faceEntry(source, options, retry), 'always')
  const loaded = entry.font?.loaded
  useEffect(() => {
    if (loaded && characters) void loadFont(loaded, { characters, fontWeight, fontStyle })
  }, [loaded, characters, fontWeight, fontStyle])
  return suspendOnEntry(entry).loaded
}

/** Starts to load a font, and to make the glyphs of the option `characters`. After a failure, its first use tries again. */
useFont.preload = (source?: FontSource | null, pageUrlsOrOptions?: PagesOrOptions): void => {
  loadFont(source, toOptions(pageUrlsOrOptions)).catch(() => {})
}

/** Forgets a font, or every font, so that its next use loads it again. `null` is the default font. */
useFont.clear = clearFont

const readProgress = (): FontProgress => fontStore.getState().progress
/** Hydration must match the server, although a preload may have started. */
const readIdleProgress = (): FontProgress => fontStore.getInitialState().progress

/** The progress of all fonts that are loading, for a Suspense fallback. It works outside a `<Canvas>` too. */
export function useFontProgress(): FontProgress {
  return useSyncExternalStore(fontStore.subscribe, readProgress, readIdleProgress)
}
