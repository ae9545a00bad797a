import type { TextStyle } from '@letterfield/core'
import type { DrawableFont } from '../../fonts/drawable-font.ts'
import type { Face } from '../../fonts/face.ts'
import { BlockLayout } from '../../layout/block-layout.ts'
import { styleText } from '../../layout/styled-text.ts'
import { type Cell, type CellHolder, isUnmade } from './cell.ts'
import type { GlyphAtlas } from './glyph-atlas.ts'
import type { GlyphRequest } from './glyph-queue.ts'
import type { TextResources } from './text-resources.ts'

/** The cells that stay in an atlas for as long as a font is in the cache. */
class PreloadedCells implements CellHolder {
  readonly cells = new Set<Cell>()

  constructor(atlas: GlyphAtlas) {
    atlas.holders.add(this)
  }

  addCellsTo(held: Set<Cell>): void {
    for (const cell of this.cells) held.add(cell)
  }
}

const preloaded = /* @__PURE__ */ new WeakMap<Face, PreloadedCells>()

/** The cells of some characters in one style: each by itself, and shaped together for their joined forms. */
export function cellsForCharacters(atlas: GlyphAtlas, style: TextStyle, characters: string): Cell[] {
  const text = `${characters} ${[...characters].join(' ')}`
  const glyphs = new BlockLayout({ text, styles: [style] }, {}).temporaryGlyphs()
  const cells = new Set<Cell>()
  for (const index of glyphs.inked.subarray(0, glyphs.inkedCount)) {
    const font = glyphs.runOf(index).font as DrawableFont
    const glyph = glyphs.glyph[index]
    cells.add(atlas.cellsOf(font)[glyph] ?? atlas.addCell(font, glyph))
  }
  return [...cells]
}

/** Makes the glyphs of some characters, and keeps them until the font is cleared. */
export function preloadGlyphs(
  resources: TextResources,
  face: Face,
  characters: string,
  style: TextStyle = styleText('', {}, () => face).styles[0],
): Promise<void> {
  const { atlas } = resources
  const holder = preloaded.get(face) ?? new PreloadedCells(atlas)
  preloaded.set(face, holder)
  const cells = cellsForCharacters(atlas, style, characters)
  for (const cell of cells) holder.cells.add(cell)
  return new Promise((resolve) => {
    const needs = { needsWideFields: false }
    const request: GlyphRequest = {
      ...needs,
      cells: cells.filter((cell) => isUnmade(cell, needs)),
      onProgress(complete) {
        if (complete || request.blockedBy) resolve()
      },
    }
    request.onProgress(resources.openQueue().submit(request))
  })
}

/** Lets go of a font that has left the cache. Its glyphs go once no text shows them, and the font with them. */
export function releaseGlyphs({ atlas, queue }: TextResources, face: Face): void {
  const holder = preloaded.get(face)
  if (holder) atlas.holders.delete(holder)
  preloaded.delete(face)
  atlas.forget(face.instance())
  queue?.scheduleTrim()
}
