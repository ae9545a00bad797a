import { type Block, blockStyle, type FontAxes, mistaken, type TextStyle } from '@letterfield/core'
import { loadedHandle } from '../fonts/font-store.ts'
import type { FontHandle, FontSource } from '../fonts/loaded-font.ts'
import { isSameData, isUnchanged } from '../same-data.ts'
import { listOf } from './font-lists.ts'
import { type Segment, segmentsOf } from './flatten-spans.ts'
import type { FontOptions, TextLayoutOptions } from '../text/text-properties.ts'

/** A text with its fonts found and its spans flattened, ready to be set any number of times. */
export interface TextPlan {
  readonly text: string
  readonly styles: readonly TextStyle[]
  readonly segments: readonly Segment[] | undefined
  /** The first font that is loaded, for the code that comes with it. */
  readonly handle: FontHandle
}

/** Finds a font if it is loaded. `null` is the default font. */
type FontFinder = (source: FontSource | null) => FontHandle | undefined

const WEIGHTS: Record<string, number> = { normal: 400, bold: 700 }

function weightOf({ fontWeight = 'normal' }: FontOptions): number {
  const weight = WEIGHTS[fontWeight] ?? Number(fontWeight)
  return Number.isFinite(weight) ? weight : mistaken('fontWeight', fontWeight, 'a number, normal or bold', 400)
}

function axesOf(options: FontOptions): FontAxes | undefined {
  const weighted = (options.fontWeight ?? 'normal') !== 'normal'
  const italic = options.fontStyle === 'italic'
  if (!weighted && !italic) return options.fontAxes ?? undefined
  // CSS slants by 14° where a font has no italic.
  return { ...(weighted && { wght: weightOf(options) }), ...(italic && { ital: 1, slnt: -14 }), ...options.fontAxes }
}

/** A font that is still loading, or has failed, is passed over. */
function loadedFontsOf({ font }: FontOptions, find: FontFinder): FontHandle[] {
  return listOf(font)
    .map(find)
    .filter((handle) => handle !== undefined)
}

function styleOf(options: TextLayoutOptions, find: FontFinder, start: number, rise: number): TextStyle {
  const handles = loadedFontsOf(options, find)
  const axes = axesOf(options)
  const lastResort =
    (options.systemFonts ?? true)
      ? handles[0].systemFont(weightOf(options), options.fontStyle === 'italic', options.lang ?? undefined)
      : undefined
  const fonts = handles.map((handle) => handle.instance(axes))
  return blockStyle(options, fonts, lastResort, start, rise)
}

/** Plans a text that has a loaded font in each of its lists. */
export function planText(text: string, options: TextLayoutOptions, find: FontFinder = loadedHandle): TextPlan {
  const [handle] = loadedFontsOf(options, find)
  const segments = segmentsOf(options, text.length)
  if (!segments) return { text, styles: [styleOf(options, find, 0, 0)], segments, handle }

  const styles: TextStyle[] = []
  for (const segment of segments) {
    const style = styleOf(Object.assign(Object.create(options), segment), find, segment.start, segment.rise)
    // A change of paint alone starts no new run, so it breaks no ligature and no join.
    if (styles.length === 0 || !isSameData({ ...styles.at(-1), start: style.start }, style)) styles.push(style)
  }
  return { text, styles, segments, handle }
}

/** Whether two plans of one text have the same glyphs and bars, whatever the colours and opacities of their spans. */
export function differInPaint(before: TextPlan, after: TextPlan): boolean {
  const shapesOf = ({ segments }: TextPlan): unknown =>
    segments?.map(({ start, underline, strikeThrough }) => [start, underline, strikeThrough])
  return isSameData(shapesOf(before), shapesOf(after)) && isUnchanged(before.styles, after.styles)
}

export function setPlan(block: Block, { text, styles, handle }: TextPlan, options: TextLayoutOptions): Block {
  return block.set(text, options, styles, handle.unicode)
}
