import type { DrawableFont, GlyphImage } from '../../fonts/drawable-font.ts'
import type { RecordHeap } from './record-heap.ts'
import { CELL, IMAGE, IMAGE_KIND } from './record-layout.ts'

/** The two images that a glyph may have. */
export const LAYERS = ['field', 'wideField'] as const
export type Layer = (typeof LAYERS)[number]

/** An image in the atlas, whose top left texel is at `x` and `y`. */
export interface AtlasImage extends Omit<GlyphImage, 'data'> {
  readonly x: number
  readonly y: number
}

/** One glyph of one font. Its record stays at one address while its pixels arrive and move. */
export interface Cell {
  readonly font: DrawableFont
  readonly glyph: number
  readonly address: number
  /** What it shows. Until its own images are made, these may be a stand-in's. A blank glyph has none. */
  readonly images: Record<Layer, AtlasImage | undefined>
  /** Which of its own have been made, or will never be. */
  readonly isMade: Record<Layer, boolean>
}

/** Something that keeps cells in the atlas. */
export interface CellHolder {
  addCellsTo(held: Set<Cell>): void
}

/** Whether a cell lacks an image that a text needs. */
export function isUnmade({ isMade }: Cell, needsWideField: boolean): boolean {
  return !isMade.field || (needsWideField && !isMade.wideField)
}

/** Sets what one layer of a cell shows, and writes its record. */
export function showImage(heap: RecordHeap, cell: Cell, layer: Layer, image: AtlasImage | undefined): void {
  const address = cell.address + CELL[layer]
  cell.images[layer] = image
  if (!image) return heap.clear(address, IMAGE.size)
  heap.set(address + IMAGE.rectangle, image.x, image.y, image.width, image.height)
  heap.set(address + IMAGE.metrics, image.left, image.top, image.texelsPerUnit, Math.max(image.range, 1))
  heap.set(address + IMAGE.kind, IMAGE_KIND[image.kind], image.padding ?? 0, 0, 0)
}

/** Lets a cell show another's images until its own are made. */
export function showStandIn(heap: RecordHeap, cell: Cell, standIn: Cell): void {
  // A font with no wide fields is a baked one, whose glyphs never have to wait.
  if (cell === standIn || cell.isMade.field || cell.isMade.wideField) return
  const ratio = cell.font.size / standIn.font.size
  for (const layer of LAYERS) {
    const image = standIn.images[layer]
    const scaled = image && {
      ...image,
      left: image.left * ratio,
      top: image.top * ratio,
      texelsPerUnit: image.texelsPerUnit / ratio,
    }
    showImage(heap, cell, layer, scaled)
  }
}
