import { checkedFontSize, checkSpanCount, lastAtOrBefore, type PlacedGlyphs } from '@letterfield/core'
import type { SpanStyle, StyleRange, TextLayoutOptions, TextSpan } from './layout-options.ts'
import { type AnySpan, OpenSpans } from './span-effects.ts'

/** A stretch of text with all the spans over it applied. It lasts until the next one starts. */
export interface FlatSpan extends SpanStyle {
  readonly start: number
  /** Upwards, in local units. */
  rise: number
  opacity: number
}

/** The index of the flat span that styles a placed glyph. */
export function spanIndexOf(spans: readonly FlatSpan[], glyphs: PlacedGlyphs, index: number): number {
  return lastAtOrBefore(spans, glyphs.styleOffsetOf(index))
}

/** troika's two kinds of range, as spans. */
function rangesAsSpans({ colorRanges, styleRanges }: TextLayoutOptions, length: number): AnySpan[] {
  const spansOf = <T>(
    ranges: Readonly<Record<number, T>> | null | undefined,
    style: (value: T) => object,
  ): TextSpan[] => {
    const starts = Object.keys(ranges ?? {}).map(Number)
    return starts.map((start, i) => ({
      start,
      end: starts[i + 1] ?? length,
      ...style((ranges as Record<number, T>)[start]),
    }))
  }
  let current: StyleRange = {}
  return [
    ...spansOf(colorRanges, (color) => ({ color })),
    ...spansOf(styleRanges, (range) => {
      current = range ? { ...current, ...range } : {}
      return { color: current.color, font: current.font, fontSize: current.size, rise: current.valign }
    }),
  ]
}

/** Flattens a text's spans and ranges. Undefined if it has none. */
export function flattenSpans(options: TextLayoutOptions, length: number): FlatSpan[] | undefined {
  if (!options.spans?.length && !options.colorRanges && !options.styleRanges) return undefined
  const all = [...rangesAsSpans(options, length), ...(options.spans ?? [])]
  checkSpanCount(all.length)
  const spans = all
    .map((span, order) => ({ span, order, start: Math.max(Math.floor(span.start), 0), end: Math.floor(span.end) }))
    .filter(({ start, end }) => start < end && start < length)
    .sort((a, b) => a.start - b.start)
  const byEnd = spans.filter(({ end }) => end < length).sort((a, b) => a.end - b.end)
  const edges = [...new Set([0, ...spans.map(({ start }) => start), ...byEnd.map(({ end }) => end)])]
  const textSize = checkedFontSize(options.fontSize, 1)

  const open = new OpenSpans(all.length)
  let opened = 0
  let closed = 0
  return edges
    .sort((a, b) => a - b)
    .map((start) => {
      for (; byEnd[closed]?.end === start; closed++) open.close(byEnd[closed].order)
      for (; spans[opened]?.start === start; opened++) open.open(spans[opened].order, spans[opened].span)
      const { style, opacity, rise, shift } = open.effect
      return { ...style, start, rise: rise + shift * textSize, opacity: Math.min(Math.max(opacity, 0), 1) }
    })
}
