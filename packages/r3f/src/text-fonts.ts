import {
  type FontEntry,
  fontEntry,
  type FontSource,
  fontSourcesOf,
  identify,
  isFamilyList,
  listsOf,
  loadedFace,
  surveyFonts,
  type TextProperties,
} from '@letterfield/three'
import { entryToRender, throwFailure } from './suspend-on-entry.ts'

/** The fonts that a render of `<Text>` needs and that are not loaded. */
export interface FontRequest {
  readonly entries: ReadonlyMap<FontSource | null, FontEntry>
  /** What identifies each font that it names. The files of its families are not among them. */
  readonly names: readonly string[]
  /** The last commit named other fonts, or there was none. */
  readonly isNew: boolean
  /** Of those that it names, one is not among the last commit's. */
  readonly addsFont: boolean
  /** The loads that the last commit went ahead without. */
  readonly forgone: readonly FontEntry[]
}

const textOf = ({ text }: TextProperties): string => String(text ?? '')

/**
 * Starts to load a text's fonts, all at once. Undefined if they are loaded and none is a family, whose next text may need
 * another file. Only a new request retries a failed one.
 */
export function requestFonts(properties: TextProperties, committed: FontRequest | undefined): FontRequest | undefined {
  const sources = fontSourcesOf(properties)
  if (sources.map(loadedFace).every((font) => font && !isFamilyList(font))) return undefined
  const names = sources.map(identify)
  const isNew = names.join('\n') !== committed?.names.join('\n')
  const addsFont = names.some((name) => !committed?.names.includes(name))
  const forgone = [...(committed?.entries.values() ?? [])]
  const canDraw = listsOf(properties).every((list) => list.some((source) => loadedFace(source)))

  function entryOf(source: FontSource | null): FontEntry {
    if (isNew) return entryToRender((retry) => fontEntry(source, {}, retry), canDraw ? 'paced' : 'always')
    return forgone.find((entry) => entry.source === identify(source)) ?? fontEntry(source, {}, 'never')
  }
  const entries = new Map<FontSource | null, FontEntry>()
  surveyFonts(textOf(properties), properties, (source) => {
    const font = loadedFace(source)
    if (!font && !entries.has(source)) entries.set(source, entryOf(source))
    return entries.get(source) ?? { font }
  })
  return { entries, names, isNew, addsFont, forgone }
}

/** Suspends while the text needs a font that is loading, and throws if all the fonts of one of its lists have failed. */
export function suspendOnFonts(properties: TextProperties, request: FontRequest): void {
  const { entries, names, isNew, addsFont, forgone } = request
  const { canLayOut, awaited, failed } = surveyFonts(
    textOf(properties),
    properties,
    (source) => entries.get(source) ?? { font: loadedFace(source) },
  )
  const error = failed.length > 0 ? entries.get(failed[0])?.error : undefined
  if (error) throwFailure(error, [...entries.values()])
  // Another subset or weight of a family that the text has is no new font: the old text stays until the file is there.
  const loads = awaited
    .map((source) => entries.get(source) as FontEntry)
    .filter((entry) => addsFont || names.includes(entry.source))
  // A change of text never suspends, and neither does a font that the text has been doing without.
  const needsNewFont = isNew && loads.some((entry) => entry.earlierFailures === 0 && !forgone.includes(entry))
  if (loads.length > 0 && (!canLayOut || needsNewFont)) throw Promise.race(loads.map((entry) => entry.settled))
}
