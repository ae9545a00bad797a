import type { DrawableFont, GlyphImage, ImageSteps } from '../../fonts/drawable-font.ts'
import type { Slot } from './atlas-texture.ts'
import type { RecordHeap } from './record-heap.ts'
import { CELL, IMAGE, IMAGE_KIND } from './record-layout.ts'
import { FULL_RESOLUTION, pictureTexelsFor } from './resolution.ts'

/** The two images that a glyph may have. */
export const LAYERS = ['field', 'wideField'] as const
export type Layer = (typeof LAYERS)[number]

/** An image in the atlas. A stand-in shares the slot of the image that it shows. */
export interface AtlasImage extends Omit<GlyphImage, 'data' | 'width' | 'height'> {
  readonly slot: Slot
}

/** A picture that is being painted, or that is done and not yet in the atlas. */
interface Painting {
  readonly resolution: number
  readonly steps: ImageSteps
  last?: IteratorResult<void, GlyphImage | undefined>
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
  painting?: Painting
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

/** Does one step of painting a colour glyph, and returns whether it is done. For any other glyph it is. */
export function paintStep(cell: Cell, resolution: number): boolean {
  const { font, glyph } = cell
  if (!font.paint || !font.finestPicture?.(glyph)) {
    cell.painting = undefined
    return true
  }
  // Texts of two sizes may take turns, and the finer picture serves both.
  if (!cell.painting || cell.painting.resolution < resolution) {
    cell.painting = { resolution, steps: font.paint(glyph, pictureTexelsFor(resolution)) }
  }
  const { painting } = cell
  if (!painting.last?.done) painting.last = painting.steps.next()
  return painting.last.done === true
}

/** Makes the pixels of one of a cell's layers, or finishes those that `paintStep` began. */
export function renderImage(cell: Cell, layer: Layer, resolution: number): GlyphImage | undefined {
  const { font, glyph } = cell
  if (layer === 'wideField') return font.renderWideField?.(glyph)
  while (!paintStep(cell, resolution)) continue
  const picture = cell.painting?.last?.value
  cell.painting = undefined
  if (picture) return picture
  return resolution === FULL_RESOLUTION ? font.renderField(glyph) : font.renderCoarseField?.(glyph, resolution)
}

/** Sets what one layer of a cell shows, and writes its record. */
export function showImage(heap: RecordHeap, cell: Cell, layer: Layer, image: AtlasImage | undefined): void {
  const address = cell.address + CELL[layer]
  cell.images[layer] = image
  if (!image) return heap.clear(address, IMAGE.size)
  const { x, y, width, height } = image.slot
  // The shaders find the second of a pair of pictures below the first.
  heap.set(address + IMAGE.rectangle, x, y, width, image.kind === 'foregroundPicture' ? height / 2 : height)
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
