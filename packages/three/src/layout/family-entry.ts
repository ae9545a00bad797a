import type { Face } from '../fonts/face.ts'
import type { FaceRule } from '../fonts/family/face-rule.ts'
import { type FamilyList, isFamilyList } from '../fonts/family/family-list.ts'
import { familySupport } from '../fonts/family/lazy.ts'
import type { FontLoadError } from '../fonts/font-load-error.ts'
import { type CacheEntry, type FontEntry, fontEntry, loadedEntry, type Retry } from '../fonts/font-store.ts'
import type { FontSource, LoadFontOptions } from '../fonts/loaded-font.ts'
import { faceRequestOf } from './face-request.ts'

/** A load whose outcome is a font that `loadFont` can give. */
export type FaceEntry = CacheEntry<Face, FontLoadError>

function nextStep(list: FamilyList, options: LoadFontOptions, retry: Retry): FaceEntry {
  const { fontWeight, fontStyle, characters, onProgress } = options
  const { surveyList, loadedFamily } = familySupport()
  // The result has a texture, which none of the system's families can fill.
  const request = faceRequestOf({ fontWeight, fontStyle, systemFonts: false })
  const entries = new Map<FontSource | null, FontEntry>([[list, loadedEntry(list)]])
  function entryOf(source: FontSource | null): FontEntry {
    const entry = entries.get(source) ?? fontEntry(source, { onProgress }, retry)
    entries.set(source, entry)
    return entry
  }
  const { primary, awaited, failed } = surveyList([list], request, characters ?? '', entryOf)
  const [unloaded] = [...awaited, ...failed]
  if (unloaded !== undefined) return entryOf(unloaded) as FaceEntry
  const rule = primary as FaceRule
  const face = rule.files.map((file) => entries.get(file)?.font).find(Boolean)
  return loadedEntry(loadedFamily(list, rule, face as Face, request))
}

/**
 * Starts to load the files that a family needs for some options. Gives the load of one that is under way or has failed, and
 * once there is none, a finished load of the family itself. So ask again when a load has settled.
 */
export function familyEntry(list: FamilyList, options: LoadFontOptions, retry: Retry): FaceEntry {
  // A face's first file may have failed for good, and must not be tried again while its second serves.
  const entry = nextStep(list, options, 'never')
  return entry.error && retry !== 'never' ? nextStep(list, options, retry) : entry
}

/** As `fontEntry`, but a family counts as loaded only with its files. */
export function faceEntry(source: FontSource | null | undefined, options: LoadFontOptions, retry: Retry): FaceEntry {
  const entry = fontEntry(source, options, retry)
  return isFamilyList(entry.font) ? familyEntry(entry.font, options, retry) : (entry as FaceEntry)
}
