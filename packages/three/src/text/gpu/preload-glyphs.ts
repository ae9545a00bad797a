import { Block } from '@letterfield/core'
import type { DrawableFont } from '../../fonts/drawable-font.ts'
import type { Cell, CellHolder } from './glyph-atlas.ts'
import { textResources } from './text-resources.ts'
import type { FontHandle } from '../../fonts/loaded-font.ts'
import { planText, setPlan, type TextPlan } from '../../layout/styled-text.ts'
import { forEachDrawn } from '../layout/drawn-glyphs.ts'
import { findCells } from '../records/write-glyphs.ts'

const preloaded = /* @__PURE__ */ new WeakMap<FontHandle, CellHolder & { cells: Set<Cell> }>()

/** The cells of some characters in a plan's first style: each by itself, and shaped together for their joined forms. */
export function cellsFor(plan: TextPlan, characters: string): Cell[] {
  const text = `${characters} ${[...characters].join(' ')}`
  const block = setPlan(new Block(), { ...plan, text, styles: plan.styles.slice(0, 1) }, {})
  const { atlas } = textResources()
  const cells = new Set<Cell>()
  findCells(block, cells)
  forEachDrawn(block, (_, run, i) => cells.add(atlas.cellsOf(run.font as DrawableFont)[block.glyphs.glyph[i]] as Cell))
  return [...cells]
}

/** Makes the glyphs of some characters, and keeps them until the font is cleared. */
export function preloadGlyphs(handle: FontHandle, characters: string): Promise<void> {
  const { atlas, queue } = textResources()
  const kept = preloaded.get(handle)?.cells ?? new Set<Cell>()
  if (!preloaded.has(handle)) {
    const holder = { cells: kept, collectCells: (held: Set<number>) => kept.forEach((cell) => held.add(cell.address)) }
    preloaded.set(handle, holder)
    atlas.holders.add(holder)
  }
  const cells = cellsFor(planText('', { font: handle.loaded }), characters)
  for (const cell of cells) kept.add(cell)
  return new Promise((resolve) => {
    const order = {
      cells: cells.filter((cell) => !cell.hasField),
      halos: false,
      onProgress: (done: boolean) => done && resolve(),
    }
    if (queue.place(order)) resolve()
  })
}

export function releasePreloaded(handle: FontHandle): void {
  const holder = preloaded.get(handle)
  if (holder) textResources().atlas.holders.delete(holder)
  preloaded.delete(handle)
}
