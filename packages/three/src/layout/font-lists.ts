import { type BlockOptions, coversText } from '@letterfield/core'
import type { Face } from '../fonts/face.ts'
import type { LoadState } from '../fonts/family/survey-list.ts'
import { isFamilyList } from '../fonts/family/family-list.ts'
import { pageFamilySource } from '../fonts/family/family-source.ts'
import { familySupport } from '../fonts/family/lazy.ts'
import { loadedFace } from '../fonts/font-store.ts'
import type { FontSource } from '../fonts/loaded-font.ts'
import { faceRequestOf } from './face-request.ts'
import { flattenSpans } from './flatten-spans.ts'
import type { FontOptions, TextLayoutOptions } from './layout-options.ts'

/** Fonts in order of preference. `null` is the default font. */
export type FontList = readonly (FontSource | null)[]

type StateFinder = (source: FontSource | null) => LoadState

/** What a text can do with the fonts that have loaded so far. */
interface FontSurvey {
  /** Each list has a loaded font, and none before that is on its first try. */
  canLayOut: boolean
  /** The fonts, and the files of families, that are loading and may draw some of the text. */
  readonly awaited: (FontSource | null)[]
  /** The first font of each list in which all have failed. */
  readonly failed: (FontSource | null)[]
}

/** Two `URL`s with one address are one font, as two strings are. */
const byValue = (source: FontSource): FontSource => (source instanceof URL ? source.href : source)

/** The fonts that a text or a span names: its families, and then its `font`. */
export function listOf({ font, fontFamily }: FontOptions): FontList {
  const fonts = Array.isArray(font) ? font.map(byValue) : font ? [byValue(font)] : []
  if (fontFamily) return [pageFamilySource(String(fontFamily)), ...fonts]
  return fonts.length > 0 ? fonts : [null]
}

/** The text's own list, and those of its spans. */
export function listsOf(options: TextLayoutOptions): FontList[] {
  const styled: (FontOptions | null)[] = [...(options.spans ?? []), ...Object.values(options.styleRanges ?? {})]
  return [listOf(options), ...styled.flatMap((style) => (style?.font || style?.fontFamily ? [listOf(style)] : []))]
}

/** Every font that a text names. The files of its families are not among them. */
export function fontSourcesOf(options: TextLayoutOptions): FontList {
  return options.spans || options.styleRanges ? [...new Set(listsOf(options).flat())] : listOf(options)
}

/** Whether a text is cut where it has no room. */
export function isLimited({ maxLines, maxHeight }: BlockOptions): boolean {
  return Number(maxLines ?? Infinity) < Infinity || Number(maxHeight ?? Infinity) < Infinity
}

/** Each stretch of a text with the options that style it. An ellipsis may follow any of them. */
function stretchesOf(text: string, options: TextLayoutOptions): [TextLayoutOptions, string][] {
  const ellipsis = isLimited(options) ? String(options.ellipsis ?? '…') : ''
  const spans = flattenSpans(options, text.length)
  if (!spans) return [[options, text + ellipsis]]
  return spans.map((span, i) => [
    Object.assign(Object.create(options), span),
    text.slice(span.start, spans[i + 1]?.start) + ellipsis,
  ])
}

function surveyFiles(survey: FontSurvey, list: FontList, stretch: string, stateOf: StateFinder): void {
  const loaded = []
  for (const source of list) {
    const { font, error, earlierFailures } = stateOf(source)
    if (font) loaded.push((font as Face).instance())
    if (font || error || survey.awaited.includes(source)) continue
    if (loaded.length === 0 || !coversText(loaded, stretch)) survey.awaited.push(source)
    if (loaded.length === 0 && !earlierFailures) survey.canLayOut = false
  }
  if (loaded.length === 0) survey.canLayOut = false
  if (list.every((source) => stateOf(source).error)) survey.failed.push(list[0])
}

const isLoaded = (source: FontSource | null): boolean => loadedFace(source) !== undefined

function surveyFamilies(survey: FontSurvey, style: TextLayoutOptions, stretch: string, stateOf: StateFinder): void {
  const { primary, awaited, failed } = familySupport().surveyList(
    listOf(style),
    faceRequestOf(style),
    stretch,
    stateOf,
    isLoaded,
  )
  for (const source of awaited) if (!survey.awaited.includes(source)) survey.awaited.push(source)
  if (primary) return
  survey.canLayOut = false
  if (awaited.size === 0) survey.failed.push(failed[0])
}

/**
 * Goes through a text's lists of fonts as CSS does: one that has failed is passed over, and one that is loading is
 * waited for only if the loaded fonts before it lack some of the text. Of a family's files, `stateOf` is asked about only
 * those that the text and its `characters` need, so it may start their loads.
 */
export function surveyFonts(
  text: string,
  options: TextLayoutOptions & { readonly characters?: string | null },
  stateOf: StateFinder,
): FontSurvey {
  const survey: FontSurvey = { canLayOut: true, awaited: [], failed: [] }
  const fonts = fontSourcesOf(options).map((source) => stateOf(source).font)
  if (fonts.every((font) => font && !isFamilyList(font))) return survey

  const hasFamily = (list: FontList): boolean => list.some((source) => isFamilyList(stateOf(source).font))
  for (const list of listsOf(options)) if (!hasFamily(list)) surveyFiles(survey, list, '', stateOf)
  for (const [style, stretch] of stretchesOf(text, options)) {
    const list = listOf(style)
    if (hasFamily(list)) surveyFamilies(survey, style, stretch, stateOf)
    else surveyFiles(survey, list, stretch, stateOf)
  }
  if (options.characters && hasFamily(listOf(options))) surveyFamilies(survey, options, options.characters, stateOf)
  return survey
}
