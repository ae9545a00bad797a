import type { DrawableFont, GlyphImage } from '../../fonts/drawable-font.ts'
import type { Slot } from './atlas-texture.ts'
import type { RecordHeap } from './record-heap.ts'
import { CELL, IMAGE, IMAGE_KIND } from './record-layout.ts'

/** The two images that a glyph may have. */
export const LAYERS = ['field', 'wideField'] as const
export type Layer = (typeof LAYERS)[number]

/** An image in the atlas. A stand-in shares the slot of the image that it shows. */
export interface AtlasImage extends Omit<GlyphImage, 'data' | 'width' | 'height'> {
  readonly slot: Slot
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
  /** That of its own field, and 0 until that is made. */
  resolution: number
}

/** Something that keeps cells in the atlas. */
export interface CellHolder {
  addCellsTo(held: Set<Cell>): void
}

/** The cells that a camera sees larger than the rest of their text needs to be made. */
export interface Enlargement {
  readonly cells: ReadonlySet<Cell>
  readonly resolution: number
  readonly camera: object
}

/** What a text needs of its cells. */
export interface ImageNeeds {
  readonly needsWideFields: boolean
  /** What its size on screen calls for. Undefined until it has been seen. */
  readonly resolution?: number
  readonly enlargement?: Enlargement | undefined
}

/** The resolution that a text needs of one cell, if that is known. */
export function neededResolution(cell: Cell, { resolution, enlargement }: ImageNeeds): number | undefined {
  return enlargement?.cells.has(cell) ? enlargement.resolution : resolution
}

/** Whether a cell's field is yet to be made, or to be made finer. */
export function lacksField(cell: Cell, needs: ImageNeeds): boolean {
  return !cell.isMade.field || cell.resolution < (neededResolution(cell, needs) ?? 0)
}

export function lacksWideField(cell: Cell, { needsWideFields }: ImageNeeds): boolean {
  return needsWideFields && !cell.isMade.wideField
}

/** Whether a cell lacks an image that a text needs. */
export function isUnmade(cell: Cell, needs: ImageNeeds): boolean {
  return lacksField(cell, needs) || lacksWideField(cell, needs)
}

/** Sets what one layer of a cell shows, and writes its record. */
export function showImage(heap: RecordHeap, cell: Cell, layer: Layer, image: AtlasImage | undefined): void {
  const address = cell.address + CELL[layer]
  cell.images[layer] = image
  if (!image) return heap.clear(address, IMAGE.size)
  const { x, y, width, height } = image.slot
  heap.set(address + IMAGE.rectangle, x, y, width, height)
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
