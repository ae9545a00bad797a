import { graphemeEnd, graphemeStart } from '../font/graphemes.ts'
import { firstBreak, lastBreak, skipSpaces, skipSpacesBack } from './break-points.ts'
import { buildLine } from './build-line.ts'
import type { Paragraph } from './paragraph.ts'
import { firstAtLeast, lastAtOrBefore } from './search.ts'
import { tabAdvance } from './tab-stops.ts'
import type { Line } from './typesetting.ts'

/** Lets a line that was measured to fit exactly fit again, despite rounding. */
const ROUNDING = 1 + 1e-9

/** The width that the line at `start` may take. */
export function roomAt(paragraph: Paragraph, start: number): number {
  return (paragraph.options.maxWidth - paragraph.indentAt(start)) * ROUNDING
}

/** The offset of the first character from `start` on that does not fit into `room`, or the paragraph's end. */
function firstOverflow(paragraph: Paragraph, start: number, room: number): number {
  const { glyphs, options, runs, text, end } = paragraph
  if (options.measure) {
    const fitting = options.measure(text, start, end, Math.min(options.maxWidth, Number.MAX_VALUE))
    return Math.min(start + Math.max(Math.floor(fitting.end - fitting.start) || 0, 0), end)
  }
  if (room === Infinity) return end
  const { glyph, cluster, origin, advance } = glyphs
  let i = firstAtLeast(cluster, paragraph.from, paragraph.to, start)
  if (i === paragraph.to) return end
  // Both are values of the shaped pen. That leaves out the tabs that go to stops, so each of those moves them back.
  let blockStart = origin[i] - paragraph.indentAt(start)
  let edge = origin[i] + room

  for (let r = lastAtOrBefore(runs, start); r < runs.length; r++) {
    const { to, font, scale, style, blank, tabStops } = runs[r]
    if (tabStops && i < to) {
      const width = tabAdvance(tabStops, origin[i] - blockStart)
      blockStart -= width
      edge -= width
      if (origin[i] <= edge + style.letterSpacing) i++
    } else if (options.model === 'bmfont' && !blank) {
      const { boxes, widest = Infinity } = font
      // Far from the edge, no box needs looking up.
      const clear = edge - Math.abs(widest * scale)
      while (i < to && origin[i] <= clear && origin[i] + advance[i] <= edge) i++
      while (i < to && origin[i] + advance[i] <= edge && origin[i] + boxes[glyph[i] * 4 + 2] * scale <= edge) i++
    } else {
      const spacedEdge = options.model === 'css' ? edge + style.letterSpacing : edge
      while (i < to && origin[i] + advance[i] <= spacedEdge) i++
    }
    if (i < to) return cluster[i]
  }
  return end
}

/** Where to split a word so that what comes before `index` fits. One grapheme stays, however wide. */
function splitWord({ text, end }: Paragraph, start: number, index: number): number {
  return Math.max(graphemeStart(text, index, start), graphemeEnd(text, start, end))
}

/** The longest line from `start` that fits, and the offset where the next one starts. */
export function breakLine(paragraph: Paragraph, start: number): { line: Line; next: number } {
  const { text, end, options } = paragraph
  const room = roomAt(paragraph, start)
  const overflow = options.overflow === 'visible' ? end : firstOverflow(paragraph, start, room)
  if (overflow === end) return { line: buildLine(paragraph, start, end, 'paragraph'), next: end }
  if (options.overflow === 'clip') return { line: buildLine(paragraph, start, overflow, 'clip'), next: end }

  for (let limit = skipSpaces(text, overflow, end); ;) {
    let next = limit === end ? end : lastBreak(paragraph, start, limit)
    const forced = next === start
    if (forced && options.overflow === 'wrap') next = firstBreak(paragraph, start)
    else if (forced) next = skipSpaces(text, splitWord(paragraph, start, limit), end)

    const line = buildLine(paragraph, start, next, 'wrap')
    // A hyphen, or the shapes beside the break, can make the line wider than its glyphs promised.
    if (options.model === 'bmfont' || line.width <= room) return { line, next }
    const shorter = skipSpacesBack(text, next, start) - 1
    if (shorter <= start || shorter >= limit || (forced && options.overflow === 'wrap')) return { line, next }
    limit = shorter
  }
}

/** The longest line from `start` that fits with an ellipsis after it. */
export function ellipsizeLine(paragraph: Paragraph, start: number): Line {
  const { text } = paragraph
  const room = roomAt(paragraph, start)
  const ellipsisAlone = buildLine(paragraph, start, start, 'ellipsis')
  if (ellipsisAlone.width > room) return buildLine(paragraph, start, start, 'clip')

  const overflow = firstOverflow(paragraph, start, room - ellipsisAlone.width)
  // A ligature overflows as a whole, though its first letters may fit.
  let end =
    overflow === paragraph.end ? overflow : graphemeEnd(text, graphemeStart(text, overflow, start), paragraph.end)
  for (; end > start; end = graphemeStart(text, end - 1, start)) {
    const line = buildLine(paragraph, start, end, 'ellipsis')
    if (line.width <= room) return line
  }
  return ellipsisAlone
}
