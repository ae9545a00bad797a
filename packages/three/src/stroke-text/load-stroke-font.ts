import { parseStrokeFont, type StrokeFont } from '@letterfield/stroke'
import type { LoadContext } from '../fonts/font-load.ts'
import { identify } from '../fonts/font-source.ts'
import { type CacheEntry, cacheEntry, type Retry } from '../fonts/font-store.ts'
import { readFile } from '../fonts/read-file.ts'

async function loadStrokeFont(url: string | URL, { request, onProgress }: LoadContext): Promise<StrokeFont> {
  // The last percent is for the font to be ready.
  const onBytes = (loaded: number, total: number): void =>
    onProgress(loaded, Math.max(total, loaded), total >= loaded && total > 0 ? (99 * loaded) / total : 0)
  const { bytes, name } = await readFile(url, undefined, onBytes, request)
  return parseStrokeFont(bytes, { file: name })
}

/** The cache entry of the stroke font at a URL, whose load starts if there is none. */
export function strokeFontEntry(url: string | URL, retry: Retry): CacheEntry<StrokeFont> {
  return cacheEntry(`stroke ${identify(url)}`, url, retry, (context) => loadStrokeFont(url, context))
}
