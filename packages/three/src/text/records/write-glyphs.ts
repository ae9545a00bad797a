import type { Block } from '@letterfield/core'
import type { DrawableFont } from '../../fonts/drawable-font.ts'
import type { Cell } from '../../gpu/glyph-atlas.ts'
import { GLYPH, PAINT_SIZE } from '../../gpu/record-layout.ts'
import { textResources } from '../../gpu/text-resources.ts'
import type { Bar } from '../layout/decorations.ts'
import { forEachDrawn } from '../layout/drawn-glyphs.ts'
import { paintedAs, type Segment } from '../layout/segments.ts'
import { resolveColor } from '../properties/text-color.ts'
import type { TextRecords } from './text-records.ts'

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

/**
 * For the same text in another font or weight: each glyph that is not made yet shows the one that it replaces.
 * `records` must still hold the old glyphs.
 */
export function lendOldGlyphs(records: TextRecords, block: Block): void {
  const { atlas } = textResources()
  let index = 0
  forEachDrawn(block, (_, run, i) => {
    const old = atlas.cellsByAddress.get(records.cellAddress(index++))
    if (old) atlas.lend(old, atlas.cellsOf(run.font as DrawableFont)[block.glyphs.glyph[i]] as Cell)
  })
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

/** Writes a block's glyph records, then its bars'. `records` has room for just those, and each glyph has a cell. */
export function writeGlyphs(
  records: TextRecords,
  block: Block,
  segments: readonly Segment[] | undefined,
  bars: readonly Bar[],
): void {
  const { heap, atlas } = textResources()
  // All that allocates comes first, because it may replace the heap's array.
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
      for (let i = run.from; i < run.to; i++) {
        const glyph = ids[i]
        if (!(boxes[glyph * 4 + 2] > 0)) continue
        if (segments) while (segments[segment + 1]?.start <= paintedAs(run, cluster[i])) segment++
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
