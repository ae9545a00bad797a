import { type BlockOptions, coversText } from '@letterfield/core'
import type { FontEntry } from '../fonts/font-store.ts'
import type { FontSource } from '../fonts/loaded-font.ts'
import type { FontOptions, TextLayoutOptions } from './layout-options.ts'
import { flattenSpans } from './flatten-spans.ts'

/** Fonts in order of preference. `null` is the default font. */
export type FontList = readonly (FontSource | null)[]

/** How far a font's load has come. With neither a font nor an error, it is under way. */
type LoadState = Partial<Pick<FontEntry, 'font' | 'error' | 'earlierFailures'>>

/** What a text can do with the fonts that have loaded so far. */
interface FontSurvey {
  /** Each list has a loaded font, and none before that is on its first try. */
  canLayOut: boolean
  /** The fonts that are loading and may draw some of the text. */
  readonly awaited: (FontSource | null)[]
  /** The first font of each list in which all have failed. */
  readonly failed: (FontSource | null)[]
}

/** Two `URL`s with one address are one font, as two strings are. */
const byValue = (source: FontSource): FontSource => (source instanceof URL ? source.href : source)

export function listOf(font: FontOptions['font']): FontList {
  if (!Array.isArray(font)) return [font ? byValue(font) : null]
  return font.length > 0 ? font.map(byValue) : [null]
}

/** The text's own list, and those of its spans. */
export function listsOf({ font, spans, styleRanges }: TextLayoutOptions): FontList[] {
  const styled = [...(spans ?? []), ...Object.values(styleRanges ?? {})]
  return [listOf(font), ...styled.flatMap((style) => (style?.font ? [listOf(style.font)] : []))]
}

/** Every font that a text names. */
export function fontSourcesOf(options: TextLayoutOptions): FontList {
  return options.spans || options.styleRanges ? [...new Set(listsOf(options).flat())] : listOf(options.font)
}

/** Whether a text is cut where it has no room. */
export function isLimited({ maxLines, maxHeight }: BlockOptions): boolean {
  return Number(maxLines ?? Infinity) < Infinity || Number(maxHeight ?? Infinity) < Infinity
}

/** Each stretch of a text with the list that draws it. An ellipsis may follow any of them. */
function stretchesOf(text: string, options: TextLayoutOptions): [FontList, string][] {
  const ellipsis = isLimited(options) ? String(options.ellipsis ?? '…') : ''
  const spans: { start: number; font?: FontOptions['font'] }[] = flattenSpans(options, text.length) ?? [{ start: 0 }]
  return spans.map(({ start, font }, i) => [
    listOf(font ?? options.font),
    text.slice(start, spans[i + 1]?.start) + ellipsis,
  ])
}

/**
 * Goes through a text's lists of fonts as CSS does: one that has failed is passed over, and one that is loading is
 * waited for only if the loaded fonts before it lack some of the text.
 */
export function surveyFonts(
  text: string,
  options: TextLayoutOptions,
  stateOf: (source: FontSource | null) => LoadState,
): FontSurvey {
  const survey: FontSurvey = { canLayOut: true, awaited: [], failed: [] }
  if (fontSourcesOf(options).every((source) => stateOf(source).font)) return survey

  const withoutText = listsOf(options).map((list): [FontList, string] => [list, ''])
  for (const [list, stretch] of [...withoutText, ...stretchesOf(text, options)]) {
    const loaded = []
    for (const source of list) {
      const { font, error, earlierFailures } = stateOf(source)
      if (font) loaded.push(font.instance())
      if (font || error || survey.awaited.includes(source)) continue
      if (loaded.length === 0 || !coversText(loaded, stretch)) survey.awaited.push(source)
      if (loaded.length === 0 && !earlierFailures) survey.canLayOut = false
    }
    if (loaded.length === 0) survey.canLayOut = false
    if (list.every((source) => stateOf(source).error)) survey.failed.push(list[0])
  }
  return survey
}
