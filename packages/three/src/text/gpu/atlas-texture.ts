import type { GlyphImage } from '../../fonts/drawable-font.ts'
import { copyRectangle } from '../../images/copy-rectangle.ts'
import { ShelfPacker } from '../../images/shelf-packer.ts'
import { DynamicTexture } from './dynamic-texture.ts'

const TILE_SIDE = 32

/** The rectangle of one image in the atlas. */
export interface Slot {
  x: number
  y: number
  readonly width: number
  readonly height: number
  /** Counts up, so an older image has a lower one. */
  readonly serial: number
}

/** The copying of all slots to a new texture. */
interface Repacking {
  readonly texels: DynamicTexture<Uint8Array>
  readonly packer: ShelfPacker
  /** With the next one last. The tallest go first, which packs them closely, and then those that are added meanwhile. */
  readonly remaining: Slot[]
  readonly corners: Map<Slot, [x: number, y: number]>
}

function createTexels(side: number): DynamicTexture<Uint8Array> {
  return new DynamicTexture(new Uint8Array(side * side * 4), side, TILE_SIDE, TILE_SIDE, 'blank')
}

/**
 * A square texture of packed images. It grows, shrinks and closes its gaps in one way: by repacking into a new texture,
 * an image at a time, while the old one is still drawn from.
 */
export class AtlasTexture {
  readonly texels: DynamicTexture<Uint8Array>
  /** In texels: what the slots take, and what discarded ones still do. */
  usedArea = 0
  wastedArea = 0
  /** What has come since the last repacking. It is packed in no order, and so loosely. */
  addedArea = 0
  #slots = new Set<Slot>()
  #packer: ShelfPacker
  #repacking: Repacking | undefined
  #serial = 0

  constructor(side: number) {
    this.texels = createTexels(side)
    this.#packer = new ShelfPacker(side, side)
  }

  get side(): number {
    return this.texels.width
  }

  /** The share of the rows that are taken. */
  get fullness(): number {
    return this.#packer.bottom / this.side
  }

  get isRepacking(): boolean {
    return this.#repacking !== undefined
  }

  has(slot: Slot): boolean {
    return this.#slots.has(slot)
  }

  /** Copies an image in. Undefined if there is no room. */
  add({ data, width, height }: GlyphImage): Slot | undefined {
    const corner = this.#packer.place(width, height)
    if (!corner) return undefined
    const [x, y] = corner
    copyRectangle(
      { data, stride: width, x: 0, y: 0 },
      { data: this.texels.data, stride: this.side, x, y },
      width,
      height,
    )
    this.texels.markRectangle(x, y, width, height)
    this.#serial++
    const slot: Slot = { x, y, width, height, serial: this.#serial }
    this.#slots.add(slot)
    this.#repacking?.remaining.unshift(slot)
    this.usedArea += width * height
    this.addedArea += width * height
    return slot
  }

  /** Discards the slots that are not among these. Their room comes back with the next repacking. */
  keepOnly(kept: ReadonlySet<Slot> | ReadonlyMap<Slot, unknown>): void {
    for (const slot of this.#slots) {
      if (kept.has(slot)) continue
      this.#slots.delete(slot)
      this.usedArea -= slot.width * slot.height
      this.wastedArea += slot.width * slot.height
    }
  }

  startRepacking(side: number): void {
    this.cancelRepacking()
    const texels = createTexels(side)
    this.texels.successor = texels
    this.#repacking = {
      texels,
      packer: new ShelfPacker(side, side),
      remaining: [...this.#slots].sort((a, b) => a.height - b.height),
      corners: new Map(),
    }
  }

  /** Copies one slot to the new texture, if it fits there. */
  repackNext(): 'copied' | 'no room' | 'none left' {
    const { texels, packer, remaining, corners } = this.#repacking as Repacking
    const slot = remaining.pop()
    if (!slot) return 'none left'
    if (!this.#slots.has(slot)) return 'copied'
    const { width, height } = slot
    const corner = packer.place(width, height)
    if (!corner) return 'no room'
    const [x, y] = corner
    const from = { data: this.texels.data, stride: this.side, x: slot.x, y: slot.y }
    copyRectangle(from, { data: texels.data, stride: texels.width, x, y }, width, height)
    texels.markRectangle(x, y, width, height)
    corners.set(slot, corner)
    return 'copied'
  }

  /** Changes over to the new texture. Slots move, and those that were not copied are discarded. */
  finishRepacking(): void {
    const { packer, corners } = this.#repacking as Repacking
    for (const [slot, [x, y]] of corners) {
      slot.x = x
      slot.y = y
    }
    this.keepOnly(corners)
    this.wastedArea = 0
    this.addedArea = 0
    this.#packer = packer
    this.#repacking = undefined
    this.texels.adoptSuccessor()
  }

  cancelRepacking(): void {
    this.texels.successor?.releaseFromGPU()
    this.texels.successor = undefined
    this.#repacking = undefined
  }
}
