import type { PlacedGlyphs, TextStyle } from '@letterfield/core'
import type { DrawableFont } from '../../fonts/drawable-font.ts'
import { type Cell, type ImageNeeds, isUnmade, showStandIn } from '../gpu/cell.ts'
import type { GlyphRequest, Occasion } from '../gpu/glyph-queue.ts'
import { cellsForCharacters } from '../gpu/preload-glyphs.ts'
import { FULL_RESOLUTION } from '../gpu/resolution.ts'
import type { TextRecords } from './text-records.ts'

const LATIN_LINE = /^[ -\u024f\u1e00-\u1eff\u2000-\u20cf]{0,100}$/

/**
 * Gives each inked glyph its cell. For the same text in another font or weight, a glyph that is not made yet shows the
 * one that it replaces.
 */
export function assignCells(records: TextRecords, glyphs: PlacedGlyphs, isSameText: boolean): void {
  const { atlas, heap } = records.resources
  const { glyph, inked, inkedCount, unchangedCount } = glyphs
  const hasStandIns = isSameText && records.cells.length === inkedCount
  // An array that was sized by `new` has no spare room.
  const cells = unchangedCount > 0 || records.cells.length === inkedCount ? records.cells : new Array<Cell>(inkedCount)
  cells.length = inkedCount

  for (const run of glyphs.runs) {
    if (run.inkedTo <= unchangedCount) continue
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

/** The least resolution among a text's cells. Those of `characters` are not shown, and do not count. */
function leastResolution({ cells }: TextRecords): number {
  let least = FULL_RESOLUTION
  for (let i = 0; i < cells.length; i++) if (cells[i].resolution < least) least = cells[i].resolution
  return least
}

function findUnmadeCells({ cells, extraCells, resolution }: TextRecords, needs: ImageNeeds): Cell[] {
  const unmade: Cell[] = []
  const hasAllImages = resolution === FULL_RESOLUTION && !needs.needsWideFields
  for (let i = 0; i < cells.length && !hasAllImages; i++) if (isUnmade(cells[i], needs)) unmade.push(cells[i])
  if (extraCells) {
    const ahead = { needsWideFields: needs.needsWideFields }
    for (const cell of extraCells.cells) if (isUnmade(cell, ahead)) unmade.push(cell)
  }
  return unmade.length > 0 ? [...new Set(unmade)] : unmade
}

/** Asks for the images that the text's cells lack. If they cannot be made at once, `onProgress` hears of each slice. */
export function submitRequest(
  records: TextRecords,
  needs: ImageNeeds & Pick<GlyphRequest, 'isLine'>,
  occasion: Occasion,
  onProgress: () => void,
): void {
  const replaced = records.request
  records.cancelRequest()
  records.losses = records.resources.atlas.losses
  records.resolution = leastResolution(records)
  const cells = findUnmadeCells(records, needs)
  // Even with no cells: the text's listeners are waiting for that request, and only a slice or an update tells them.
  if (cells.length > 0 || (replaced && occasion === 'later')) {
    const request: GlyphRequest = {
      ...needs,
      cells,
      isOnScreen: replaced?.isOnScreen,
      onProgress(complete) {
        if (complete) {
          records.request = undefined
          records.resolution = leastResolution(records)
        }
        onProgress()
      },
    }
    if (!records.resources.openQueue().submit(request, occasion)) records.request = request
    records.resolution = leastResolution(records)
  }
}

/** The same, in an update. A text that was waiting is taken to be as large as it was last seen. */
export function requestImages(
  records: TextRecords,
  text: string,
  needsWideFields: boolean,
  onProgress: () => void,
): void {
  records.resources.openQueue().scheduleTrim()
  const { resolution, enlargement } = records.request ?? {}
  submitRequest(
    records,
    { needsWideFields, resolution, enlargement, isLine: LATIN_LINE.test(text) },
    'update',
    onProgress,
  )
}
