import type { PlacedGlyphs, PlacedLine, PlacedRun } from '@letterfield/core'
import { type FlatSpan, spanIndexOf } from './flatten-spans.ts'

/** The edges of a rectangle, as bits. */
export const EDGE = { left: 1, bottom: 2, right: 4, top: 8 } as const

/** The background of one span on one line, in the text's plane. A line of mixed directions may give a span several. */
export interface Highlight {
  readonly left: number
  right: number
  bottom: number
  top: number
  /** The index of the flat span that paints it. */
  readonly span: number
  /** The `EDGE`s at which it meets another highlight. Two soft edges would show a seam there. */
  joins: number
}

/** In their own heights: highlights of two lines that are nearer than this are joined. */
const WIDEST_GAP = 0.01

export function isHighlighted({ backgroundColor }: FlatSpan): boolean {
  return backgroundColor !== undefined && backgroundColor !== null
}

/** The font's box, as in CSS, but no higher than the line. */
function extentOf({ style, baseline }: PlacedRun, line: PlacedLine): Pick<Highlight, 'bottom' | 'top'> {
  const { metrics, size } = style.fonts[0]
  const scale = style.fontSize / size
  const middle = baseline + ((metrics.ascent - metrics.descent) * scale) / 2
  const half = Math.min((metrics.ascent + metrics.descent) * scale, Math.abs(line.height)) / 2
  return { bottom: middle - half, top: middle + half }
}

/** From left to right. */
function highlightsOfLine(glyphs: PlacedGlyphs, line: PlacedLine, spans: readonly FlatSpan[]): Highlight[] {
  const indices: number[] = []
  glyphs.forEach((i, run) => {
    if (run.kind !== 'hanging' && glyphs.advance[i] > 0) indices.push(i)
  }, line)
  indices.sort((a, b) => glyphs.leftOf(a) - glyphs.leftOf(b))

  const highlights: Highlight[] = []
  /** The highlight of the glyph to the left, if that has one. */
  let open: Highlight | undefined
  for (const i of indices) {
    const span = spanIndexOf(spans, glyphs, i)
    const left = glyphs.leftOf(i)
    const right = left + glyphs.advance[i]
    if (!isHighlighted(spans[span])) open = undefined
    else if (open?.span === span) open.right = right
    else {
      if (open) {
        open.right = left
        open.joins |= EDGE.right
      }
      open = { left, right, ...extentOf(glyphs.runOf(i), line), span, joins: open ? EDGE.left : 0 }
      highlights.push(open)
    }
  }
  return highlights
}

function joinLines(above: readonly Highlight[], below: readonly Highlight[]): void {
  let i = 0
  let j = 0
  while (i < above.length && j < below.length) {
    const upper = above[i]
    const lower = below[j]
    const isOver = upper.left < lower.right && lower.left < upper.right
    if (isOver && Math.abs(upper.bottom - lower.top) < (upper.top - upper.bottom) * WIDEST_GAP) {
      lower.top = upper.bottom
      upper.joins |= EDGE.bottom
      lower.joins |= EDGE.top
    }
    if (upper.right < lower.right) i++
    else j++
  }
}

/** The highlights of a text's spans, line by line. */
export function highlightsOf(glyphs: PlacedGlyphs, spans: readonly FlatSpan[]): Highlight[] {
  const lines = glyphs.lines.map((line) => highlightsOfLine(glyphs, line, spans))
  for (let i = 1; i < lines.length; i++) joinLines(lines[i - 1], lines[i])
  return lines.flat()
}
