import {
  type FontEntry,
  fontEntry,
  type FontSource,
  fontSourcesOf,
  identify,
  listsOf,
  loadedFace,
  surveyFonts,
  type TextProperties,
} from '@letterfield/three'
import { entryToRender, throwFailure } from './suspend-on-entry.ts'

/** The fonts that a render of `<Text>` names and that are not loaded. */
export interface FontRequest {
  readonly entries: ReadonlyMap<FontSource | null, FontEntry>
  /** The same for renders that name the same fonts. */
  readonly key: string
  /** The last commit named other fonts, or there was none. */
  readonly isNew: boolean
  /** The loads that the last commit went ahead without. */
  readonly forgone: readonly FontEntry[]
}

/** Starts to load a text's fonts, all at once. Undefined if they are loaded. Only a new request retries a failed one. */
export function requestFonts(properties: TextProperties, committed: FontRequest | undefined): FontRequest | undefined {
  const sources = fontSourcesOf(properties)
  const unloaded = sources.filter((source) => !loadedFace(source))
  if (unloaded.length === 0) return undefined
  const key = sources.map(identify).join('\n')
  const isNew = key !== committed?.key
  const forgone = [...(committed?.entries.values() ?? [])]
  const canDraw = listsOf(properties).every((list) => list.some((source) => loadedFace(source)))

  function entryOf(source: FontSource | null): FontEntry {
    if (isNew) return entryToRender((retry) => fontEntry(source, {}, retry), canDraw ? 'paced' : 'always')
    return forgone.find((entry) => entry.source === identify(source)) ?? fontEntry(source, {}, 'never')
  }
  return { entries: new Map(unloaded.map((source) => [source, entryOf(source)])), key, isNew, forgone }
}

/** Suspends while the text needs a font that is loading, and throws if all the fonts of one of its lists have failed. */
export function suspendOnFonts(properties: TextProperties, { entries, isNew, forgone }: FontRequest): void {
  const { canLayOut, awaited, failed } = surveyFonts(
    String(properties.text ?? ''),
    properties,
    (source) => entries.get(source) ?? { font: loadedFace(source) },
  )
  const error = failed.length > 0 ? entries.get(failed[0])?.error : undefined
  if (error) throwFailure(error, [...entries.values()])
  const loads = awaited.map((source) => entries.get(source) as FontEntry)
  // A change of text never suspends, and neither does a font that the text has been doing without.
  const needsNewFont = isNew && loads.some((entry) => entry.earlierFailures === 0 && !forgone.includes(entry))
  if (!canLayOut || needsNewFont) throw Promise.race(loads.map((entry) => entry.settled))
}
