import { dropEntries, fontEntry, isEntryOf } from './fonts/font-store.ts'
import { faceOf } from './fonts/face.ts'
import type { FontSource, LoadedFont, LoadFontOptions } from './fonts/loaded-font.ts'
import { dropWorkspace } from './layout/block-layout.ts'
import { preloadGlyphs, releaseGlyphs } from './text/gpu/preload-glyphs.ts'
import { sharedResources } from './text/gpu/text-resources.ts'

/**
 * Loads any font: TTF, OTF, TTC, WOFF, WOFF2, or a BMFont or msdf-atlas-gen descriptor with its pages. With no source it
 * loads the default font. Each font is loaded once and shared; a load that failed is tried again. Bytes and
 * data are cached by reference, and stay in the cache until `clearFont`.
 * @throws Rejects with a `FontLoadError` that names the file and the cause.
 */
export async function loadFont(source?: FontSource | null, options?: LoadFontOptions | null): Promise<LoadedFont> {
  options ??= {}
  const entry = fontEntry(source, options, 'always')
  // A font that is there already has no progress to come.
  if (entry.font) options.onProgress?.(entry.progress.loadedBytes, entry.progress.totalBytes, 100)
  await entry.settled
  if (!entry.font) throw entry.error
  if (options.characters) await preloadGlyphs(sharedResources(), entry.font, options.characters)
  return entry.font.loaded
}

/**
 * Forgets a font, or every font, and frees its textures. The next load fetches it again. Texts that show it keep it.
 * `null` is the default font, and the `url` of a `FontLoadError` is the font that failed with it.
 */
export function clearFont(source?: FontSource | null): void {
  for (const { font } of dropEntries((entry) => source === undefined || isEntryOf(entry, source))) {
    // A stroke font has no face, and nothing to free.
    const face = faceOf(font)
    if (!face) continue
    dropWorkspace()
    releaseGlyphs(sharedResources(), face)
    for (const texture of face.loaded.textures) texture.dispose()
  }
}
