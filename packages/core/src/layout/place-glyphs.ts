import type { GlyphRun } from '../font/glyph-run.ts'
import type { PlacedGlyphs, PlacedLine, RunKind } from './placed-glyphs.ts'
import type { Line, Run, Typesetting } from './typesetting.ts'

/** Where a typesetting goes. */
export interface Placement {
  /** Where its top left corner goes, y up. */
  readonly originX: number
  readonly originY: number
  /** What a glyph's pen lies on. The BMFont tools hang their glyphs from the top of the line. */
  readonly pen: 'baseline' | 'line-top'
}

const NONE_MISSING: readonly string[] = []

function kindOf(run: Run): RunKind {
  if (run.hanging) return 'hanging'
  if (run.blank) return 'tab'
  return run.start === run.end ? 'inserted' : 'text'
}

/** Gives each glyph of `out.runs`, from `firstRun` on, its pen. */
function placePens(shaped: GlyphRun, pen: Placement['pen'], out: PlacedGlyphs, firstRun: number): void {
  const { origin, advance, offsetX, offsetY } = shaped
  const { x, y, runs, lines } = out
  for (let r = firstRun; r < runs.length; r++) {
    const { from, to, left, width, level, baseline, line } = runs[r]
    if (from === to) continue
    const runOrigin = origin[from]
    const penY = pen === 'baseline' ? baseline : lines[line].top
    const isRightToLeft = (level & 1) === 1
    for (let i = from; i < to; i++) {
      const along = origin[i] - runOrigin
      x[i] = left + (isRightToLeft ? width - along - advance[i] : along) + offsetX[i]
      y[i] = penY - offsetY[i]
    }
    out.run.fill(r, from, to)
  }
}

/** Lists the glyphs of `out.runs` that draw something, from `firstRun` on. */
function listInked(out: PlacedGlyphs, firstRun: number): void {
  const { glyph, inked, runs } = out
  let count = firstRun > 0 ? runs[firstRun - 1].inkedTo : 0
  for (let r = firstRun; r < runs.length; r++) {
    const run = runs[r]
    const {
      from,
      to,
      kind,
      font: { boxes },
    } = run
    run.inkedFrom = count
    if (kind === 'text' || kind === 'inserted') {
      for (let i = from; i < to; i++) {
        const box = glyph[i] * 4
        // The next glyph overwrites one that is not counted. A branch here would be mispredicted at every space.
        inked[count] = i
        count += Number(boxes[box + 2] > 0) & Number(boxes[box + 3] > 0)
      }
    }
    run.inkedTo = count
  }
  out.inkedCount = count
}

/** Places a line, and adds its runs to `out.runs`. */
function placeLine(line: Line, placement: Placement, out: PlacedGlyphs): PlacedLine {
  const left = placement.originX + line.x
  const top = placement.originY - line.top
  const baseline = placement.originY - line.baseline
  const firstRun = out.runs.length
  for (const run of line.runs) {
    out.runs.push({
      kind: kindOf(run),
      start: run.start,
      end: run.end,
      from: run.from,
      to: run.to,
      inkedFrom: 0,
      inkedTo: 0,
      line: out.lines.length,
      font: run.font,
      style: run.style,
      scale: run.scale,
      level: run.level,
      left: left + run.x,
      width: run.width,
      baseline: baseline + run.style.baselineShift,
    })
  }
  const { start, end, rtl, style, width, height } = line
  const runs = out.runs.slice(firstRun)
  return { start, end, rtl, runs, style, left, width, top, height, baseline }
}

/**
 * The one placement stage: gives each glyph of a typesetting its position, in `out`, which was made for its glyphs.
 * The first `unchangedLines` are as they were when `out` was last filled.
 */
export function placeGlyphs(
  typesetting: Typesetting,
  placement: Placement,
  out: PlacedGlyphs,
  unchangedLines = 0,
): PlacedGlyphs {
  const { glyphs: shaped, lines, openLine, width, height } = typesetting
  const { originX, originY } = placement
  let unchangedRuns = 0
  for (let i = 0; i < unchangedLines; i++) unchangedRuns += lines[i].runs.length
  out.unchangedCount = unchangedRuns > 0 ? out.runs[unchangedRuns - 1].inkedTo : 0
  const hasMoved = out.bounds[0] !== originX || out.bounds[3] !== originY
  const firstLine = hasMoved ? 0 : unchangedLines
  const firstRun = hasMoved ? 0 : unchangedRuns

  // These are new arrays, since a measurement of the last layout may hold the old ones.
  out.runs = out.runs.slice(0, firstRun)
  out.lines = out.lines.slice(0, firstLine)
  for (let i = firstLine; i < lines.length; i++) out.lines.push(placeLine(lines[i], placement, out))
  out.openLine = openLine && placeLine(openLine, placement, out)
  out.reserve()
  placePens(shaped, placement.pen, out, firstRun)
  listInked(out, firstRun)
  out.text = typesetting.text
  out.bounds = [originX, originY - height, originX + width, originY]
  out.truncated = typesetting.truncated
  out.missing =
    shaped.missing.size > 0 ? Array.from(shaped.missing, (each) => String.fromCodePoint(each)) : NONE_MISSING
  return out
}
