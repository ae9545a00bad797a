import type { Block, Line, Run } from '@letterfield/core'
import type { DrawableFont } from '../../fonts/drawable-font.ts'
import type { Cell } from '../../gpu/glyph-atlas.ts'
import { GLYPH, PAINT_SIZE } from '../../gpu/record-layout.ts'
import { textResources } from '../../gpu/text-resources.ts'
import type { Bar } from '../layout/decorations.ts'
import type { Segment } from '../layout/segments.ts'
import { resolveColor } from '../properties/text-color.ts'
import type { TextRecords } from './text-records.ts'

/** Calls `visit` for each glyph that draws something, in the order of the glyph records. */
export function forEachDrawn(block: Block, visit: (line: Line, run: Run, glyph: number) => void): void {
  for (const line of block.lines) {
    for (const run of line.runs) {
      if (run.blank || run.hanging) continue
      for (let i = run.from; i < run.to; i++) if (run.font.boxes[block.glyphs.glyph[i] * 4 + 2] > 0) visit(line, run, i)
    }
  }
}

/** Gives each drawn glyph a cell, adds those without pixels to `unmade`, and counts the glyphs. */
export function findCells({ lines, glyphs: { glyph: ids } }: Block, unmade: Set<Cell>): number {
  const { atlas } = textResources()
  let count = 0
  for (const line of lines) {
    for (const run of line.runs) {
      if (run.blank || run.hanging) continue
      const font = run.font as DrawableFont
      const { boxes } = font
      const cells = atlas.cellsOf(font)
      for (let i = run.from; i < run.to; i++) {
        const glyph = ids[i]
        if (!(boxes[glyph * 4 + 2] > 0)) continue
        const cell = cells[glyph] ?? atlas.addCell(font, glyph)
        if (!cell.hasField) unmade.add(cell)
        count++
      }
    }
  }
  return count
}

function writePaints(records: TextRecords, segments: readonly Segment[] | undefined): number {
  const { heap } = textResources()
  const paints = records.paints((segments?.length ?? 0) * PAINT_SIZE)
  segments?.forEach(({ color, opacity }, i) => {
    const { r, g, b } = resolveColor(color)
    heap.set(paints + i * PAINT_SIZE, r, g, b, opacity)
  })
  return paints
}

/** Writes a block's glyph records, then its bars'. Cells without pixels are added to `unmade`. */
export function writeGlyphs(
  records: TextRecords,
  block: Block,
  segments: readonly Segment[] | undefined,
  bars: readonly Bar[],
  unmade: Set<Cell>,
): void {
  const { heap, atlas } = textResources()
  // All that allocates comes first, because it may replace the heap's array.
  records.resize(findCells(block, unmade) + bars.length)
  const paints = writePaints(records, segments)
  const { data } = heap.live
  const { glyph: ids, cluster, origin, advance, offsetX, offsetY } = block.glyphs
  const text = records.address
  let at = records.glyphs * 4
  let segment = 0

  for (const line of block.lines) {
    for (const run of line.runs) {
      if (run.blank || run.hanging || run.to === run.from) continue
      const { scale, font } = run
      const { boxes } = font
      const cells = atlas.cellsOf(font as DrawableFont)
      const rtl = (run.level & 1) === 1
      const startX = block.originX + line.x + run.x + (rtl ? run.width + origin[run.from] : -origin[run.from])
      const baseline = block.originY - line.baseline + run.style.baselineShift
      // A hyphen or an ellipsis is painted as the character before it.
      const back = run.start === run.end ? 1 : 0
      for (let i = run.from; i < run.to; i++) {
        const glyph = ids[i]
        if (!(boxes[glyph * 4 + 2] > 0)) continue
        if (segments) while (segments[segment + 1]?.start <= cluster[i] - back) segment++
        data[at] = startX + (rtl ? -origin[i] - advance[i] : origin[i]) + offsetX[i]
        data[at + 1] = baseline - offsetY[i]
        data[at + 2] = scale
        data[at + 3] = (cells[glyph] as Cell).address
        data[at + 4] = text
        data[at + 5] = paints + segment * PAINT_SIZE
        data[at + 6] = 0
        at += GLYPH.size * 4
      }
    }
  }
  for (const bar of bars) {
    data.set([bar.left, bar.top, bar.right - bar.left, -bar.height, text, paints + bar.segment * PAINT_SIZE, 0], at)
    at += GLYPH.size * 4
  }
  if (records.count > 0) heap.live.touchRange(records.glyphs, records.glyphs + records.count * GLYPH.size)
}
