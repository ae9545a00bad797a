import { warnOnce } from '@letterfield/core'
import type { DrawableFont } from '../../fonts/drawable-font.ts'
import { copyRectangle } from '../../images/copy-rectangle.ts'
import { ShelfPacker } from '../../images/shelf-packer.ts'
import { type AtlasImage, type Cell, type CellHolder, type Layer, LAYERS, showImage } from './cell.ts'
import { DynamicTexture } from './dynamic-texture.ts'
import type { RecordHeap } from './record-heap.ts'
import { CELL } from './record-layout.ts'

const FIRST_SIDE = 512
/** 16 MB. Up to here a full atlas grows; from here on it first drops what no text shows. */
const BUDGET_SIDE = 2048
const LARGEST_SIDE = 8192
/** An atlas that is fuller than this after dropping glyphs grows, or it would soon be full again. */
const CROWDED = 0.6
/** Cells that were asked for but never drawn take no room, so their number also starts a collection. */
const CELL_ALLOWANCE = 16_384
const TILE_SIDE = 32

/** The one texture that holds the glyphs of every font: baked, outline and system. */
export class GlyphAtlas {
  readonly texels = new DynamicTexture(new Uint8Array(FIRST_SIDE ** 2 * 4), FIRST_SIDE, TILE_SIDE, TILE_SIDE)
  readonly holders = new Set<CellHolder>()
  /** Once a cell is dropped from here, its address may be another record's. */
  readonly cells = new Set<Cell>()
  /** A collection found no room, and none is tried again until a holder changes. */
  exhausted = false
  readonly #cellsByFont = new WeakMap<DrawableFont, (Cell | undefined)[]>()
  readonly #heap: RecordHeap
  #packer = new ShelfPacker(FIRST_SIDE, FIRST_SIDE)
  #cellLimit = CELL_ALLOWANCE

  constructor(heap: RecordHeap) {
    this.#heap = heap
  }

  /** A font's cells by glyph id. */
  cellsOf(font: DrawableFont): (Cell | undefined)[] {
    let cells = this.#cellsByFont.get(font)
    if (!cells) {
      cells = []
      this.#cellsByFont.set(font, cells)
    }
    return cells
  }

  /** A cell with no pixels yet. It may replace the heap's array. */
  addCell(font: DrawableFont, glyph: number): Cell {
    const cell: Cell = {
      font,
      glyph,
      address: this.#heap.allocate(CELL.size),
      images: { field: undefined, wideField: undefined },
      isMade: { field: false, wideField: !font.renderWideField },
    }
    this.cells.add(cell)
    this.cellsOf(font)[glyph] = cell
    return cell
  }

  /** Makes one of a cell's images. A holder must have the cell, because making room drops all others. */
  draw(cell: Cell, layer: Layer): void {
    if (this.cells.size > this.#cellLimit) this.#collect()
    // A stand-in goes whole, so that no outline is drawn around another glyph.
    for (const each of LAYERS) if (!cell.isMade[each]) showImage(this.#heap, cell, each, undefined)
    cell.isMade[layer] = true
    const image = layer === 'field' ? cell.font.renderField(cell.glyph) : cell.font.renderWideField?.(cell.glyph)
    if (!image) return
    const { data, ...measures } = image
    const { width, height } = image
    const corner = this.#findRoom(width, height)
    if (!corner) {
      warnOnce('atlas', 'The texts on show have more glyphs than the largest texture holds. Some are left out.')
      this.#leaveOut(cell, layer)
      return
    }
    const [x, y] = corner
    const target = { data: this.texels.data, stride: this.texels.width, x, y }
    copyRectangle({ data, stride: width, x: 0, y: 0 }, target, width, height)
    this.texels.markRectangle(x, y, width, height)
    showImage(this.#heap, cell, layer, { ...measures, x, y })
  }

  /** Shrinks the atlas if it grew past what a renderer that came later allows. */
  obeyLimit(): void {
    if (this.texels.width > this.texels.maxSide) this.#collect()
  }

  get #largestSide(): number {
    return Math.min(this.texels.maxSide, LARGEST_SIDE)
  }

  /** The next text to ask for a field that was left out tries again. */
  #leaveOut(cell: Cell, layer: Layer): void {
    showImage(this.#heap, cell, layer, undefined)
    if (layer === 'field') cell.isMade.field = false
  }

  #findRoom(width: number, height: number): [number, number] | undefined {
    let collected = this.exhausted
    for (;;) {
      const corner = this.#packer.place(width, height)
      if (corner) return corner
      const mayGrow = this.texels.height < this.#largestSide
      if (!collected && (this.texels.height >= BUDGET_SIDE || !mayGrow)) {
        collected = true
        this.#collect()
      } else if (mayGrow) this.#grow()
      else {
        this.exhausted = true
        return undefined
      }
    }
  }

  /** Doubles the shorter side. Nothing moves. */
  #grow(): void {
    const { data: old, width: oldWidth, height: oldHeight } = this.texels
    const [width, height] = oldWidth > oldHeight ? [oldWidth, oldHeight * 2] : [oldWidth * 2, oldHeight]
    const data = new Uint8Array(width * height * 4)
    copyRectangle({ data: old, stride: oldWidth, x: 0, y: 0 }, { data, stride: width, x: 0, y: 0 }, oldWidth, oldHeight)
    Object.assign(this.#packer, { width, height })
    this.texels.replace(data, width)
  }

  #collect(): void {
    this.#dropUnheldCells()
    this.#repack()
  }

  #dropUnheldCells(): void {
    const held = new Set<Cell>()
    for (const holder of this.holders) holder.addCellsTo(held)
    for (const cell of this.cells) {
      if (held.has(cell)) continue
      this.cells.delete(cell)
      this.cellsOf(cell.font)[cell.glyph] = undefined
      this.#heap.free(cell.address, CELL.size)
    }
    this.#cellLimit = this.cells.size * 2 + CELL_ALLOWANCE
  }

  /** Packs all images afresh, into an atlas that is no larger than they need. */
  #repack(): void {
    const shown: { cell: Cell; layer: Layer; image: AtlasImage }[] = []
    for (const cell of this.cells) {
      for (const layer of LAYERS) {
        const image = cell.images[layer]
        if (image) shown.push({ cell, layer, image })
      }
    }
    const area = shown.reduce((sum, { image }) => sum + image.width * image.height, 0)
    let width = Math.min(this.texels.height, BUDGET_SIDE, this.#largestSide)
    let height = width
    while (area > width * height * CROWDED && height < this.#largestSide) {
      if (width > height) height *= 2
      else width *= 2
    }

    const old = { data: this.texels.data, stride: this.texels.width }
    const data = new Uint8Array(width * height * 4)
    this.#packer = new ShelfPacker(width, height)
    for (const { cell, layer, image } of shown.sort((a, b) => b.image.height - a.image.height)) {
      const corner = this.#packer.place(image.width, image.height)
      if (!corner) {
        this.#leaveOut(cell, layer)
        continue
      }
      const [x, y] = corner
      copyRectangle({ ...old, x: image.x, y: image.y }, { data, stride: width, x, y }, image.width, image.height)
      showImage(this.#heap, cell, layer, { ...image, x, y })
    }
    this.texels.replace(data, width)
  }
}
