import type { DrawableFont, GlyphImage } from '../../fonts/drawable-font.ts'
import { AtlasTexture, type Slot } from './atlas-texture.ts'
import { type Cell, type CellHolder, type Layer, LAYERS, paintStep, renderImage, showImage } from './cell.ts'
import type { RecordHeap } from './record-heap.ts'
import { CELL } from './record-layout.ts'
import { LEAST_RESOLUTION, pictureTexelsFor, resolutionOfGlyph } from './resolution.ts'

/** The sides that the atlas may have. Each has about twice the area of the last. */
const SIDES = [512, 768, 1024, 1536, 2048, 2688, 4096, 5376, 8192]
/** 16 MB. Up to here the atlas keeps glyphs that no text shows, in case they come back. */
const BUDGET_SIDE = 2048
/** The most of a new texture that its images may fill, or it would soon be full again. */
const CROWDED = 0.7
/** Repacking starts at this fullness, so that new glyphs have room while it goes on. */
const NEARLY_FULL = 0.9
/** Up to this side, repacking is so quick that it waits until there is no room. */
const QUICK_SIDE = 1024
/** Repacking without growing is worth it once this share of the texture has changed. */
const LEAST_GAIN = 1 / 8
/** 8 MB, in texels. Until the images take this much, those of a text whose size is not known are made for any size. */
const SPARE_AREA = 2 ** 21
/** Cells that were asked for but never drawn take no room, so their number also starts a collection. */
const CELL_ALLOWANCE = 16_384

/** The cells whose images did not fit a smaller texture. */
type LostCells = Record<Layer, Cell[]>

function areaOf(cells: Iterable<Cell>): number {
  let area = 0
  for (const { images } of cells) {
    for (const layer of LAYERS) area += (images[layer]?.slot.width ?? 0) * (images[layer]?.slot.height ?? 0)
  }
  return area
}

/** The one texture that holds the glyphs of every font: baked, outline and system. It decides what stays, and how finely. */
export class GlyphAtlas {
  readonly #texture = new AtlasTexture(SIDES[0])
  readonly texels = this.#texture.texels
  readonly holders = new Set<CellHolder>()
  /** Once a cell is dropped from here, its address may be another record's. */
  readonly cells = new Set<Cell>()
  /** How often images have been lost to a renderer's limit. Texts compare it with the count that they last saw. */
  losses = 0
  readonly #cellsByFont = new WeakMap<DrawableFont, (Cell | undefined)[]>()
  /** The files of the fonts that have left the cache. */
  readonly #clearedFiles = new WeakSet<object>()
  readonly #heap: RecordHeap
  #cellLimit = CELL_ALLOWANCE
  /** Repacking could win too little to be started ahead of need. */
  #isTight = false
  /** Repacking could win nothing, and is not tried again until a text changes or goes. */
  #isFull = false
  /** That of the images which no text shows. Undefined if it has to be measured again. */
  #unheldArea: number | undefined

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
      resolution: 0,
    }
    this.cells.add(cell)
    this.cellsOf(font)[glyph] = cell
    return cell
  }

  /** Half of the largest texture is kept for new glyphs, so that past it glyphs stay coarse and none has to wait. */
  get hasRoomToRefine(): boolean {
    return this.#texture.usedArea < this.#largestSide ** 2 / 2 && !this.#isFull
  }

  /** The estimated work of making a cell's field. */
  costOf(cell: Cell, wanted: number | undefined): number {
    return cell.font.costOf?.(cell.glyph, pictureTexelsFor(this.#resolutionOf(cell, wanted))) ?? 0
  }

  /** Does a short step of a picture that a cell lacks, and returns whether `draw` has no painting left to do. */
  prepare(cell: Cell, wanted: number | undefined): boolean {
    try {
      const resolution = this.#resolutionOf(cell, wanted)
      return (cell.isMade.field && resolution <= cell.resolution) || paintStep(cell, resolution)
    } catch {
      // `draw` meets the error again, and reports it.
      cell.painting = undefined
      return true
    }
  }

  /**
   * Makes one of a cell's images, and returns false if there is no room for it. A holder must have the cell, because
   * making room drops all others.
   * @param wanted The resolution that a field needs, if that is known.
   * @param mayRepack Whether other images may move to make room.
   */
  draw(cell: Cell, layer: Layer, wanted?: number, mayRepack = true): boolean {
    const resolution = layer === 'field' ? this.#resolutionOf(cell, wanted) : cell.resolution
    if (layer === 'field' && cell.isMade.field && resolution <= cell.resolution) return true
    if (this.cells.size > this.#cellLimit) this.#collect()

    let image: GlyphImage | undefined
    try {
      image = renderImage(cell, layer, resolution)
    } catch (error) {
      // One damaged glyph is blank, and must not stop every text from drawing.
      console.error(error)
    }
    const slot = image && (this.#texture.add(image) ?? (mayRepack ? this.#addAfterRepacking(image) : undefined))
    if (image && !slot) return false

    // A stand-in goes whole, so that no outline is drawn around another glyph.
    for (const each of LAYERS) if (!cell.isMade[each]) showImage(this.#heap, cell, each, undefined)
    cell.isMade[layer] = true
    cell.resolution = resolution
    if (image && slot) {
      const { kind, left, top, texelsPerUnit, range, padding } = image
      showImage(this.#heap, cell, layer, { kind, left, top, texelsPerUnit, range, padding, slot })
    }
    return true
  }

  /** Whether `repackNext` has work. */
  get needsRepacking(): boolean {
    const { isRepacking, fullness, side } = this.#texture
    return isRepacking || (fullness > NEARLY_FULL && side > QUICK_SIDE && !this.#isTight)
  }

  /** Does one short step towards a texture of the right size. */
  repackNext(): void {
    const texture = this.#texture
    if (!texture.isRepacking) {
      this.#isTight = !this.#startMakingRoom('soon')
      return
    }
    const outcome = texture.repackNext()
    if (outcome === 'none left') this.#finishRepacking()
    if (outcome !== 'no room') return
    // The old texture holds every glyph, so it stays.
    texture.cancelRepacking()
    this.#isTight = true
  }

  /** Notes that some cells may have lost their last holder. */
  onCellsReleased(): void {
    this.#unheldArea = undefined
    this.#isFull = false
  }

  /** Notes that a font has left the cache, so that its glyphs are kept only while a text shows them. */
  forget(font: DrawableFont): void {
    this.#clearedFiles.add(font.file ?? font)
  }

  /** Drops the glyphs that no text shows, if they keep a cleared font or much memory alive, and starts to shrink. */
  trim(): void {
    const texture = this.#texture
    const isCleared = ({ font }: Cell): boolean => this.#clearedFiles.has(font.file ?? font)
    const isLarge = texture.side > BUDGET_SIDE || texture.side >= this.#largestSide || this.#heap.isSparse
    if (!isLarge && ![...this.cells].some(isCleared)) return
    this.#collect()
    // With room to spare, or an atlas whose content comes and goes would never stop changing size.
    const side = this.#sideFor(texture.usedArea * 1.5, 0)
    if (side < texture.side && !texture.isRepacking) texture.startRepacking(side)
  }

  /** Shrinks an atlas that grew past what a renderer that came later allows. */
  obeyLimit(): LostCells {
    const texture = this.#texture
    this.losses++
    this.#collect()
    if (texture.usedArea > this.#largestSide ** 2 * CROWDED) this.#discardFineFields()
    texture.startRepacking(this.#sideFor(texture.usedArea, BUDGET_SIDE))
    while (texture.repackNext() !== 'none left') continue
    return this.#finishRepacking()
  }

  /** Gives up the room of the fields that can be made again more coarsely. The next repacking counts them as lost. */
  #discardFineFields(): void {
    const kept = new Set<Slot>()
    for (const { font, glyph, images, resolution } of this.cells) {
      const isFine = resolution > resolutionOfGlyph(font, glyph, LEAST_RESOLUTION)
      if (images.field && !isFine) kept.add(images.field.slot)
      if (images.wideField) kept.add(images.wideField.slot)
    }
    this.#texture.keepOnly(kept)
  }

  get #largestSide(): number {
    return Math.min(this.texels.maxSide, SIDES[SIDES.length - 1])
  }

  #resolutionOf({ font, glyph }: Cell, wanted: number | undefined): number {
    if (!this.hasRoomToRefine) return resolutionOfGlyph(font, glyph, LEAST_RESOLUTION)
    return resolutionOfGlyph(font, glyph, wanted ?? (this.#hasRoomToSpare() ? undefined : LEAST_RESOLUTION))
  }

  #hasRoomToSpare(): boolean {
    const spareArea = Math.min(SPARE_AREA, this.#largestSide ** 2 / 8)
    const { usedArea } = this.#texture
    if (usedArea < spareArea) return true
    this.#unheldArea ??= usedArea - areaOf(this.#heldCells())
    return usedArea - this.#unheldArea < spareArea
  }

  #heldCells(): Set<Cell> {
    const held = new Set<Cell>()
    for (const holder of this.holders) holder.addCellsTo(held)
    return held
  }

  /** The smallest side from `least` on that holds images of some area, or else the largest that there may be. */
  #sideFor(area: number, least: number): number {
    const side = SIDES.find((each) => each >= least && area <= each * each * CROWDED)
    return Math.min(side ?? Infinity, this.#largestSide)
  }

  /** Starts a repacking that makes room, by growing or by closing gaps. False if none is worth it. */
  #startMakingRoom(need: 'soon' | 'now'): boolean {
    const texture = this.#texture
    const { side } = texture
    const mayGrow = side < this.#largestSide
    if (side >= BUDGET_SIDE || !mayGrow) this.#collect()
    else this.#discardUnshownImages()
    const hasChangedMuch = texture.wastedArea + texture.addedArea > LEAST_GAIN * side ** 2
    if (!mayGrow && !hasChangedMuch && (need === 'soon' || texture.wastedArea === 0)) return false
    const mayKeepSide = side > QUICK_SIDE && hasChangedMuch
    texture.startRepacking(this.#sideFor(texture.usedArea, mayKeepSide ? side : side + 1))
    return true
  }

  /** For when the texture fills before a repacking has had the time to finish. */
  #addAfterRepacking(image: GlyphImage): Slot | undefined {
    const texture = this.#texture
    while (texture.isRepacking) this.repackNext()
    let slot = texture.add(image)
    while (!slot && !this.#isFull && this.#startMakingRoom('now')) {
      const { data } = this.texels
      while (texture.isRepacking) this.repackNext()
      // It was given up, and would be again.
      if (this.texels.data === data) break
      slot = texture.add(image)
    }
    this.#isFull = !slot
    return slot
  }

  #finishRepacking(): LostCells {
    this.#texture.finishRepacking()
    this.#isTight = false
    this.#isFull = false
    const lost: LostCells = { field: [], wideField: [] }
    for (const cell of this.cells) {
      for (const layer of LAYERS) {
        const image = cell.images[layer]
        if (!image) continue
        const isKept = this.#texture.has(image.slot)
        showImage(this.#heap, cell, layer, isKept ? image : undefined)
        if (isKept) continue
        cell.isMade[layer] = false
        if (layer === 'field') cell.resolution = 0
        lost[layer].push(cell)
      }
    }
    return lost
  }

  /** Drops the cells that no holder has, and their images. */
  #collect(): void {
    const held = this.#heldCells()
    for (const cell of this.cells) {
      if (held.has(cell)) continue
      this.cells.delete(cell)
      this.cellsOf(cell.font)[cell.glyph] = undefined
      this.#heap.free(cell.address, CELL.size)
    }
    this.#cellLimit = this.cells.size * 2 + CELL_ALLOWANCE
    this.#discardUnshownImages()
  }

  #discardUnshownImages(): void {
    const shown = new Set<Slot>()
    for (const { images } of this.cells) {
      if (images.field) shown.add(images.field.slot)
      if (images.wideField) shown.add(images.wideField.slot)
    }
    const { usedArea } = this.#texture
    this.#texture.keepOnly(shown)
    this.#unheldArea = undefined
    if (this.#texture.usedArea < usedArea) this.#isTight = false
  }
}
