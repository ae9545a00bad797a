import type { PlacedGlyphs, TextStyle } from '@letterfield/core'
import type { DrawableFont } from '../../fonts/drawable-font.ts'
import { type Cell, isUnmade, showStandIn } from '../gpu/cell.ts'
import type { GlyphRequest } from '../gpu/glyph-queue.ts'
import { cellsForCharacters } from '../gpu/preload-glyphs.ts'
import type { TextRecords } from './text-records.ts'

/**
 * Gives each inked glyph its cell. For the same text in another font or weight, a glyph that is not made yet shows the
 * one that it replaces.
 */
export function assignCells(records: TextRecords, glyphs: PlacedGlyphs, isSameText: boolean): void {
  const { atlas, heap } = records.resources
  const { glyph, inked, inkedCount } = glyphs
  const hasStandIns = isSameText && records.cells.length === inkedCount
  // An array that was sized by `new` has no spare room.
  const cells = records.cells.length === inkedCount ? records.cells : new Array<Cell>(inkedCount)

  for (const run of glyphs.runs) {
    const font = run.font as DrawableFont
    const cellsOfFont = atlas.cellsOf(font)
    for (let instance = run.inkedFrom; instance < run.inkedTo; instance++) {
      const id = glyph[inked[instance]]
      const cell = cellsOfFont[id] ?? atlas.addCell(font, id)
      if (hasStandIns) showStandIn(heap, cell, cells[instance])
      cells[instance] = cell
    }
  }
  records.cells = cells
}

/** Keeps the cells of the `characters` property, in the text's first style. */
export function assignExtraCells(records: TextRecords, characters: string | null, style: TextStyle): void {
  const [font] = style.fonts
  if (!characters) records.extraCells = undefined
  else if (characters !== records.extraCells?.characters || font !== records.extraCells.font) {
    records.extraCells = { characters, font, cells: cellsForCharacters(records.resources.atlas, style, characters) }
  }
}

function findUnmadeCells({ cells, extraCells }: TextRecords, needsWideFields: boolean): Cell[] {
  const unmade: Cell[] = []
  for (let i = 0; i < cells.length; i++) if (isUnmade(cells[i], needsWideFields)) unmade.push(cells[i])
  if (extraCells) for (const cell of extraCells.cells) if (isUnmade(cell, needsWideFields)) unmade.push(cell)
  return unmade.length > 0 ? [...new Set(unmade)] : unmade
}

/** Asks for the images that the text's cells lack. If they cannot be made at once, `onProgress` hears of each slice. */
export function requestImages(records: TextRecords, needsWideFields: boolean, onProgress: () => void): void {
  const { atlas, queue } = records.resources
  records.cancelRequest()
  const cells = findUnmadeCells(records, needsWideFields)
  if (cells.length === 0) return
  const request: GlyphRequest = {
    cells,
    needsWideFields,
    onProgress(complete) {
      if (records.request !== request) return
      if (complete) records.request = undefined
      onProgress()
    },
  }
  atlas.exhausted = false
  if (!queue.submit(request)) records.request = request
}
