import type { Paragraph } from './paragraph.ts'
import { firstAtLeast, lastAtOrBefore } from './search.ts'
import { Run } from './typesetting.ts'

function part(whole: Run, start: number, end: number, level: number): Run {
  const run = new Run(start, end, whole.font, whole.style, level)
  run.blank = whole.blank
  run.tabStops = whole.tabStops
  return run
}

/** Appends part of one run. Where a cut disturbs the shaping, the text up to the nearest safe place is shaped again. */
function cutRun(paragraph: Paragraph, whole: Run, start: number, end: number, level: number, out: Run[]): void {
  const { cluster, unsafeToBreak } = paragraph.glyphs
  const isSafe = (glyph: number): boolean =>
    glyph === whole.from || (unsafeToBreak[glyph] === 0 && cluster[glyph - 1] !== cluster[glyph])

  let from = whole.from
  let safeStart = start
  if (start > whole.start) {
    from = firstAtLeast(cluster, from, whole.to, start)
    while (from < whole.to && cluster[from] < end && !isSafe(from)) from++
    safeStart = from < whole.to ? cluster[from] : whole.end
  }
  let to = whole.to
  let safeEnd = end
  if (end < whole.end) {
    to = firstAtLeast(cluster, from, to, end)
    if (to === whole.to || cluster[to] > end || !isSafe(to)) {
      // Kerning is lost between two runs, so a cut inside a cluster, or beside a skipped character, takes all again.
      if (to === whole.to || cluster[to] > end) to = from
      while (to > from && !isSafe(to)) to--
      safeEnd = to > from ? cluster[to] : start
    }
  }

  if (from >= to || safeStart >= safeEnd) {
    out.push(paragraph.shape(part(whole, start, end, level)))
    return
  }
  const middle = part(whole, safeStart, safeEnd, level)
  middle.from = from
  middle.to = to
  if (safeStart > start) out.push(paragraph.shape(part(whole, start, safeStart, level)))
  out.push(middle)
  if (safeEnd < end) out.push(paragraph.shape(part(whole, safeEnd, end, level)))
}

/** Appends the runs of `text[start, end)` to a line's. `level` replaces their own bidi levels. */
export function cutRuns(paragraph: Paragraph, start: number, end: number, out: Run[], level?: number): void {
  if (start >= end) return
  const { runs } = paragraph
  for (let i = lastAtOrBefore(runs, start); i < runs.length && runs[i].start < end; i++) {
    const whole = runs[i]
    if (whole.end <= start) continue
    cutRun(paragraph, whole, Math.max(start, whole.start), Math.min(end, whole.end), level ?? whole.level, out)
  }
}
