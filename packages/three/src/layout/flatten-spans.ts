import { checkedFontSize, finite, lastAtOrBefore, type PlacedGlyphs } from '@letterfield/core'
import type { SpanStyle, StyleRange, TextLayoutOptions, TextSpan } from './layout-options.ts'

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
function rangesAsSpans(
  { colorRanges, styleRanges }: TextLayoutOptions,
  length: number,
): (TextSpan & { rise?: number })[] {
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

function applySpan(flat: FlatSpan, span: TextSpan & { rise?: number }, textSize: number): void {
  const { start, end, opacity, baselineShift, rise, ...rest } = span
  for (const [name, value] of Object.entries(rest)) {
    if (value !== undefined && value !== null) Object.assign(flat, { [name]: value })
  }
  flat.opacity *= finite('opacity', opacity, 1)
  flat.rise +=
    finite('valign', rise, 0) + finite('baselineShift', baselineShift, 0) * checkedFontSize(flat.fontSize, textSize)
}

/** Flattens a text's spans and ranges. Undefined if it has none. */
export function flattenSpans(options: TextLayoutOptions, length: number): FlatSpan[] | undefined {
  if (!options.spans?.length && !options.colorRanges && !options.styleRanges) return undefined
  const spans = [...rangesAsSpans(options, length), ...(options.spans ?? [])]
    .map((span, order) => ({ span, order, start: Math.max(Math.floor(span.start), 0), end: Math.floor(span.end) }))
    .filter(({ start, end }) => start < end && start < length)
    .sort((a, b) => a.start - b.start)
  const edges = [...new Set([0, ...spans.flatMap(({ start, end }) => (end < length ? [start, end] : [start]))])]
  const textSize = checkedFontSize(options.fontSize, 1)

  let open: typeof spans = []
  let next = 0
  return edges
    .sort((a, b) => a - b)
    .map((start) => {
      open = open.filter(({ end }) => end > start)
      for (; spans[next]?.start === start; next++) open.push(spans[next])
      const flat: FlatSpan = { start, rise: 0, opacity: 1 }
      for (const { span } of open.sort((a, b) => a.order - b.order)) applySpan(flat, span, textSize)
      flat.opacity = Math.min(Math.max(flat.opacity, 0), 1)
      return flat
    })
}
