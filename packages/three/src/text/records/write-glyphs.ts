import type { Block, Line, Run } from '@letterfield/core'
import type { DrawableFont } from '../../fonts/drawable-font.ts'
import type { Cell } from '../gpu/glyph-atlas.ts'
import { LOOK, PAINT_SIZE, TEXT } from '../gpu/record-layout.ts'
import { textResources } from '../gpu/text-resources.ts'
import type { Bar } from '../../layout/decorations.ts'
import { forEachDrawn } from '../layout/drawn-glyphs.ts'
import { paintedAs, type Segment } from '../../layout/flatten-spans.ts'
import { resolveColor } from '../../layout/text-color.ts'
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

/** Writes the colour and opacity of each segment, and returns the address of the first. */
export function writePaints(records: TextRecords, segments: readonly Segment[] | undefined): number {
  const { heap } = textResources()
  const paints = records.range('paints', (segments?.length ?? 0) * PAINT_SIZE)
  segments?.forEach(({ color, opacity }, i) => {
    const { r, g, b } = resolveColor(color)
    heap.set(paints + i * PAINT_SIZE, r, g, b, opacity)
  })
  return paints
}

/** The stretches of runs with one scale. */
function countScales({ lines }: Block): number {
  let count = 0
  let scale = NaN
  for (const line of lines) {
    for (const run of line.runs) if (run.scale !== scale) [scale, count] = [run.scale, count + 1]
  }
  return count
}

/** Writes the records of the glyphs `[from, to)` of a run, from `address` on, and returns the address after them. */
function writeStretch(
  block: Block,
  line: Line,
  run: Run,
  from: number,
  to: number,
  look: number,
  address: number,
): number {
  const { heap, atlas } = textResources()
  const { data } = heap.live
  const { glyph: ids, origin, advance, offsetX, offsetY } = block.glyphs
  const { boxes } = run.font
  const cells = atlas.cellsOf(run.font as DrawableFont)
  const rtl = (run.level & 1) === 1
  const startX = block.originX + line.x + run.x + (rtl ? run.width + origin[run.from] : -origin[run.from])
  const baseline = block.originY - line.baseline + run.style.baselineShift
  let at = address * 4
  for (let i = from; i < to; i++) {
    const glyph = ids[i]
    if (!(boxes[glyph * 4 + 2] > 0)) continue
    data[at++] = startX + (rtl ? -origin[i] - advance[i] : origin[i]) + offsetX[i]
    data[at++] = baseline - offsetY[i]
    data[at++] = (cells[glyph] as Cell).address
    data[at++] = look
  }
  return at / 4
}

/** Writes a block's glyph records, then its bars'. `records` has room for just those, and each glyph has a cell. */
export function writeGlyphs(
  records: TextRecords,
  block: Block,
  segments: readonly Segment[] | undefined,
  bars: readonly Bar[],
): void {
  const { heap } = textResources()
  // All that allocates comes first, because it may replace the heap's array.
  const paints = writePaints(records, segments)
  const mostLooks = countScales(block) + (segments?.length ?? 0) + bars.length
  const looks = records.range('looks', mostLooks > 1 ? mostLooks * LOOK.size : 0) || records.address + TEXT.look
  const { cluster } = block.glyphs
  let address = records.glyphs
  let look = looks - LOOK.size
  let lookScale = NaN
  let segment = 0

  for (const line of block.lines) {
    for (const run of line.runs) {
      if (run.blank || run.hanging) continue
      for (let from = run.from, to = run.to; from < run.to; from = to) {
        if (segments) {
          for (; segments[segment + 1]?.start <= paintedAs(run, cluster[from]); segment++) lookScale = NaN
          const end = segments[segment + 1]?.start ?? Infinity
          for (to = from + 1; to < run.to && paintedAs(run, cluster[to]) < end;) to++
        }
        if (run.scale !== lookScale) {
          heap.set((look += LOOK.size), records.address, (lookScale = run.scale), paints + segment * PAINT_SIZE, 0)
        }
        address = writeStretch(block, line, run, from, to, look, address)
      }
    }
  }
  bars.forEach(({ left, right, top, height, segment }, i) => {
    heap.set((look += LOOK.size), records.address, right - left, paints + segment * PAINT_SIZE, 0)
    heap.set(address + i, left, top, -height, look)
  })
  heap.live.touchRange(records.glyphs, records.glyphs + records.count)
}
