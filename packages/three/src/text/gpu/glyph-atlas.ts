import { warnOnce } from '@letterfield/core'
import type { DrawableFont } from '../../fonts/drawable-font.ts'
import { copyRectangle } from '../../images/copy-rectangle.ts'
import { LiveTexture } from './dynamic-texture.ts'
import type { RecordHeap } from './record-heap.ts'
import { CELL } from './record-layout.ts'
import { ShelfPacker } from '../../images/shelf-packer.ts'

const FIRST_SIDE = 512
/** 16 MB. Up to here a full atlas grows; from here on it first drops what no text shows. */
const BUDGET_SIDE = 2048
const LARGEST_SIDE = 8192
/** An atlas that is fuller than this after dropping glyphs grows, or it would soon be full again. */
const CROWDED = 0.6
/** Cells that were asked for but never drawn take no room, so their number also starts a collection. */
const CELL_ALLOWANCE = 16_384
const TILE_SIDE = 32

/** The near field of a cell, or its halo, as an offset into its record. */
type Layer = 0 | typeof CELL.halo

/** One glyph of one font. Its record stays at one address while its pixels arrive and move. */
export interface Cell {
  readonly font: DrawableFont
  readonly glyph: number
  readonly address: number
  /** Whether the near field, and the halo, have been made. */
  hasField: boolean
  hasHalo: boolean
}

/** Something that keeps cells in the atlas. */
export interface CellHolder {
  collectCells(addresses: Set<number>): void
}

/** The one texture that holds the glyphs of every font: baked, outline and system. */
export class GlyphAtlas {
  readonly live = new LiveTexture(new Uint8Array(FIRST_SIDE ** 2 * 4), FIRST_SIDE, TILE_SIDE, TILE_SIDE)
  readonly holders = new Set<CellHolder>()
  readonly cellsByAddress = new Map<number, Cell>()
  readonly #cellsByFont = new WeakMap<DrawableFont, (Cell | undefined)[]>()
  readonly #heap: RecordHeap
  #packer = new ShelfPacker(FIRST_SIDE, FIRST_SIDE)
  #cellLimit = CELL_ALLOWANCE
  /** A collection found no room, and none is tried again until a holder changes. */
  exhausted = false

  constructor(heap: RecordHeap) {
    this.#heap = heap
  }

  /** A font's cells by glyph id. */
  cellsOf(font: DrawableFont): (Cell | undefined)[] {
    let cells = this.#cellsByFont.get(font)
    if (!cells) this.#cellsByFont.set(font, (cells = []))
    return cells
  }

  /** A cell with no pixels yet. It may replace the heap's array. */
  addCell(font: DrawableFont, glyph: number): Cell {
    const cell = { font, glyph, address: this.#heap.allocate(CELL.size), hasField: false, hasHalo: !font.renderHalo }
    this.cellsByAddress.set(cell.address, cell)
    return (this.cellsOf(font)[glyph] = cell)
  }

  /** Whether a cell is still in the atlas. Once it is dropped, its address may be another record's. */
  has(cell: Cell): boolean {
    return this.cellsByAddress.get(cell.address) === cell
  }

  /** Lets a cell show another's pixels until its own are made. */
  lend(from: Cell, to: Cell): void {
    if (from === to || to.hasField || to.hasHalo) return
    const heap = this.#heap
    const ratio = to.font.size / from.font.size
    heap.copy(from.address, to.address, CELL.size)
    for (const layer of [0, CELL.halo]) {
      const metrics = to.address + layer + CELL.metrics
      const [left, top, texelsPerUnit, range] = heap.live.data.subarray(metrics * 4, metrics * 4 + 4)
      heap.set(metrics, left * ratio, top * ratio, texelsPerUnit / ratio, range)
    }
  }

  /** Makes a cell's pixels. A holder must have the cell, because making room drops all others. */
  draw(cell: Cell, layer: Layer): void {
    if (this.cellsByAddress.size > this.#cellLimit) this.#collect()
    // What was lent goes, the halo too.
    if (layer === 0 && !cell.hasHalo) this.#heap.clear(cell.address, CELL.size)
    if (layer === 0) cell.hasField = true
    else cell.hasHalo = true
    const image = layer === 0 ? cell.font.renderField(cell.glyph) : cell.font.renderHalo?.(cell.glyph)
    if (!image) return
    const { data, width, height } = image
    const corner = this.#findRoom(width, height)
    if (!corner) {
      warnOnce('atlas', 'The texts on show have more glyphs than the largest texture holds. Some are left out.')
      // The next text to ask for it tries again.
      if (layer === 0) cell.hasField = false
      return
    }
    const [x, y] = corner
    copyRectangle(
      { data, stride: width, x: 0, y: 0 },
      { data: this.live.data, stride: this.live.width, x, y },
      width,
      height,
    )
    this.live.touchRectangle(x, y, width, height)
    this.#heap.set(cell.address + layer + CELL.rectangle, x, y, width, height)
    this.#heap.set(cell.address + layer + CELL.metrics, image.left, image.top, image.texelsPerUnit, image.range)
  }

  /** Shrinks the atlas if it grew past what a renderer that came later allows. */
  obeyLimit(): void {
    if (this.live.width > this.live.maxSide) this.#collect()
  }

  get #largestSide(): number {
    return Math.min(this.live.maxSide, LARGEST_SIDE)
  }

  #findRoom(width: number, height: number): [number, number] | undefined {
    let collected = this.exhausted
    for (;;) {
      const corner = this.#packer.place(width, height)
      if (corner) return corner
      const mayGrow = this.live.height < this.#largestSide
      if (!collected && (this.live.height >= BUDGET_SIDE || !mayGrow)) {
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
    const { data: old, width: oldWidth, height: oldHeight } = this.live
    const [width, height] = oldWidth > oldHeight ? [oldWidth, oldHeight * 2] : [oldWidth * 2, oldHeight]
    const data = new Uint8Array(width * height * 4)
    copyRectangle({ data: old, stride: oldWidth, x: 0, y: 0 }, { data, stride: width, x: 0, y: 0 }, oldWidth, oldHeight)
    Object.assign(this.#packer, { width, height })
    this.live.replace(data, width)
  }

  /** Drops the cells that nothing holds, and packs the rest afresh into an atlas that is no larger than they need. */
  #collect(): void {
    const held = new Set<number>()
    for (const holder of this.holders) holder.collectCells(held)
    const kept: { cell: Cell; layer: Layer; rectangle: number[] }[] = []
    for (const [address, cell] of this.cellsByAddress) {
      if (!held.has(address)) {
        this.cellsByAddress.delete(address)
        this.cellsOf(cell.font)[cell.glyph] = undefined
        this.#heap.free(address, CELL.size)
        continue
      }
      for (const layer of [0, CELL.halo] as const) {
        const rectangle = [...this.#heap.live.data.subarray((address + layer) * 4, (address + layer + 1) * 4)]
        if (rectangle[2] > 0) kept.push({ cell, layer, rectangle })
      }
    }
    this.#cellLimit = this.cellsByAddress.size * 2 + CELL_ALLOWANCE

    const area = kept.reduce((sum, { rectangle }) => sum + rectangle[2] * rectangle[3], 0)
    let width = Math.min(this.live.height, BUDGET_SIDE, this.#largestSide)
    let height = width
    while (area > width * height * CROWDED && height < this.#largestSide) {
      if (width > height) height *= 2
      else width *= 2
    }

    const old = { data: this.live.data, stride: this.live.width }
    const data = new Uint8Array(width * height * 4)
    this.#packer = new ShelfPacker(width, height)
    for (const { cell, layer, rectangle } of kept.sort((a, b) => b.rectangle[3] - a.rectangle[3])) {
      const [oldX, oldY, across, down] = rectangle
      const corner = this.#packer.place(across, down)
      const [x, y] = corner ?? [0, 0]
      if (corner) copyRectangle({ ...old, x: oldX, y: oldY }, { data, stride: width, x, y }, across, down)
      else if (layer === 0) cell.hasField = false
      this.#heap.set(cell.address + layer + CELL.rectangle, x, y, corner ? across : 0, down)
    }
    this.live.replace(data, width)
  }
}
