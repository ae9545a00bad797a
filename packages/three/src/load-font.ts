import { type Face, faceOf } from './fonts/face.ts'
import { type FamilyList, isFamilyList } from './fonts/family/family-list.ts'
import { familySupport } from './fonts/family/lazy.ts'
import { dropEntries, fontEntry, isEntryOf, loadedFace } from './fonts/font-store.ts'
import type { FontSource, LoadedFont, LoadFontOptions } from './fonts/loaded-font.ts'
import { dropWorkspace } from './layout/block-layout.ts'
import { familyEntry } from './layout/family-entry.ts'
import { styleText } from './layout/styled-text.ts'
import { preloadGlyphs, releaseGlyphs } from './text/gpu/preload-glyphs.ts'
import { sharedResources } from './text/gpu/text-resources.ts'

async function loadFamily(list: FamilyList, options: LoadFontOptions): Promise<Face> {
  let entry = familyEntry(list, options, 'always')
  while (!entry.font && !entry.error) {
    await entry.settled
    entry = familyEntry(list, options, 'never')
  }
  const face = entry.font
  if (!face) throw entry.error
  const { characters, fontWeight, fontStyle } = options
  if (characters) {
    const [style] = styleText('', { font: face.loaded, fontWeight, fontStyle }, loadedFace).styles
    await preloadGlyphs(sharedResources(), familySupport().primaryOf(face), characters, style)
  }
  return face
}

/**
 * Loads any font: TTF, OTF, TTC, WOFF, WOFF2, or a BMFont or msdf-atlas-gen descriptor with its pages. With no source it
 * loads the default font. Of a family or a stylesheet, it loads the files that the options need. Each font is loaded once
 * and shared; a load that failed is tried again. Bytes and data are cached by reference, and stay in the cache until
 * `clearFont`.
 * @throws Rejects with a `FontLoadError` that names the file and the cause.
 */
export async function loadFont(source?: FontSource | null, options?: LoadFontOptions | null): Promise<LoadedFont> {
  options ??= {}
  const entry = fontEntry(source, options, 'always')
  // A font that is there already has no progress to come.
  if (entry.font) options.onProgress?.(entry.progress.loadedBytes, entry.progress.totalBytes, 100)
  await entry.settled
  if (!entry.font) throw entry.error
  if (isFamilyList(entry.font)) return (await loadFamily(entry.font, options)).loaded
  if (options.characters) await preloadGlyphs(sharedResources(), entry.font, options.characters)
  return entry.font.loaded
}

/** A source, and with a family also its files. */
function sourcesBehind(source: FontSource | null): (FontSource | null)[] {
  const font = loadedFace(source)
  if (!isFamilyList(font)) return [source]
  return [font.source, ...font.families().flatMap(({ rules }) => rules.flatMap(({ files }) => files))]
}

/**
 * Forgets a font, or every font, and frees its textures. The next load fetches it again. Texts that show it keep it.
 * `null` is the default font, and the `url` of a `FontLoadError` is the font that failed with it. A family takes its files
 * with it.
 */
export function clearFont(source?: FontSource | null): void {
  const sources = source === undefined ? undefined : sourcesBehind(source)
  for (const { font } of dropEntries((entry) => sources?.some((each) => isEntryOf(entry, each)) ?? true)) {
    // A stroke font or a family has no face, and nothing to free.
    const face = faceOf(font)
    if (!face) continue
    dropWorkspace()
    releaseGlyphs(sharedResources(), face)
    for (const texture of face.loaded.textures) texture.dispose()
  }
}
