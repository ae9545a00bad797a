import { checkedFontSize, finite, type Run } from '@letterfield/core'
import type { SpanStyle, StyleRange, TextLayoutOptions, TextSpan } from '../text/text-properties.ts'

/** A stretch of text with one style, which lasts until the next segment. */
export interface Segment extends SpanStyle {
  readonly start: number
  /** Upwards, in local units. */
  rise: number
  opacity: number
}

/** The offset of the character whose paint a glyph takes. For a hyphen or an ellipsis, that is the one before it. */
export function paintedAs(run: Run, cluster: number): number {
  return run.start === run.end ? cluster - 1 : cluster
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

function applySpan(segment: Segment, span: TextSpan & { rise?: number }, textSize: number): void {
  const { start, end, opacity, baselineShift, rise, ...rest } = span
  for (const [name, value] of Object.entries(rest)) {
    if (value !== undefined && value !== null) Object.assign(segment, { [name]: value })
  }
  segment.opacity *= finite('opacity', opacity, 1)
  segment.rise +=
    finite('valign', rise, 0) + finite('baselineShift', baselineShift, 0) * checkedFontSize(segment.fontSize, textSize)
}

/** Flattens a text's spans and ranges. Undefined if it has none. */
export function segmentsOf(options: TextLayoutOptions, length: number): Segment[] | undefined {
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
      while (spans[next]?.start === start) open.push(spans[next++])
      const segment: Segment = { start, rise: 0, opacity: 1 }
      for (const { span } of open.sort((a, b) => a.order - b.order)) applySpan(segment, span, textSize)
      segment.opacity = Math.min(Math.max(segment.opacity, 0), 1)
      return segment
    })
}
