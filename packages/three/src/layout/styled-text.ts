import { blockStyle, type FontAxes, type TextStyle } from '@letterfield/core'
import type { DrawableFont } from '../fonts/drawable-font.ts'
import type { Face } from '../fonts/face.ts'
import { isFamilyList, type OpenedFont } from '../fonts/family/family-list.ts'
import { familySupport } from '../fonts/family/lazy.ts'
import { fontSupport } from '../fonts/lazy.ts'
import type { FontSource } from '../fonts/loaded-font.ts'
import { isSameData, isUnchanged } from '../same-data.ts'
import { faceRequestOf, weightOf } from './face-request.ts'
import { type FlatSpan, flattenSpans } from './flatten-spans.ts'
import { listOf } from './font-lists.ts'
import { isHighlighted } from './highlights.ts'
import type { FontOptions, TextLayoutOptions } from './layout-options.ts'

/** A text with its fonts found and its spans flattened: what the layout engine takes. */
export interface StyledText {
  readonly text: string
  /** What shapes it. */
  readonly styles: readonly TextStyle[]
  /** What paints it, if it has spans or ranges. */
  readonly spans: readonly FlatSpan[] | undefined
}

/** Finds a font if it is loaded. `null` is the default font. */
type FaceFinder = (source: FontSource | null) => OpenedFont | undefined

function axesOf(options: FontOptions): FontAxes | undefined {
  const weighted = (options.fontWeight ?? 'normal') !== 'normal'
  const italic = options.fontStyle === 'italic'
  if (!weighted && !italic) return options.fontAxes ?? undefined
  // CSS slants by 14° where a font has no italic.
  return { ...(weighted && { wght: weightOf(options) }), ...(italic && { ital: 1, slnt: -14 }), ...options.fontAxes }
}

/** The font of a file that is no face of a family. Of those, only the default font is ever slanted. */
function singleFont(face: Face, options: FontOptions): DrawableFont {
  const syntheticItalic = face.url === null && options.fontStyle === 'italic'
  const palette = options.fontPalette ?? 'normal'
  const isPlain = !syntheticItalic && palette === 'normal'
  return face.instance(axesOf(options), isPlain ? undefined : { syntheticItalic, palette })
}

/** The fonts of a list. One that is still loading, or has failed, is passed over. */
function fontsOf(options: TextLayoutOptions, find: FaceFinder): DrawableFont[] {
  const list = listOf(options)
  const loaded = list.map(find).filter((font) => font !== undefined)
  if (!loaded.some(isFamilyList)) return (loaded as Face[]).map((face) => singleFont(face, options))
  return familySupport().fontsOfList(list, faceRequestOf(options), find, (face) => singleFont(face, options))
}

function styleOf(options: TextLayoutOptions, find: FaceFinder, start: number, rise: number): TextStyle {
  const fonts = fontsOf(options, find)
  const lastResort =
    (options.systemFonts ?? true)
      ? fontSupport().systemFont(weightOf(options), options.fontStyle === 'italic', options.lang ?? undefined)
      : undefined
  return blockStyle(options, fonts, lastResort, start, rise)
}

/** Styles a text that has a loaded font in each of its lists. */
export function styleText(text: string, options: TextLayoutOptions, find: FaceFinder): StyledText {
  const spans = flattenSpans(options, text.length)
  if (!spans) return { text, styles: [styleOf(options, find, 0, 0)], spans }

  const styles: TextStyle[] = []
  for (const span of spans) {
    const style = styleOf(Object.assign(Object.create(options), span), find, span.start, span.rise)
    // A change of paint alone starts no new run, so it breaks no ligature and no join.
    if (styles.length === 0 || !isSameData({ ...styles.at(-1), start: style.start }, style)) styles.push(style)
  }
  return { text, styles, spans }
}

/** Whether two stylings of one text have the same glyphs and decorations, whatever their colours and opacities. */
export function differOnlyInPaint(before: Omit<StyledText, 'text'>, after: StyledText): boolean {
  const shapesOf = (spans: StyledText['spans']): unknown =>
    spans?.map((span) => [span.start, span.underline, span.strikeThrough, isHighlighted(span)])
  return isSameData(shapesOf(before.spans), shapesOf(after.spans)) && isUnchanged(before.styles, after.styles)
}
