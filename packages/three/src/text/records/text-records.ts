import type { TextStyle } from '@letterfield/core'
import type { Cell, CellHolder } from '../gpu/cell.ts'
import type { GlyphRequest } from '../gpu/glyph-queue.ts'
import { InstanceBuffer } from '../gpu/instance-buffer.ts'
import { NONE, TEXT } from '../gpu/record-layout.ts'
import { FULL_RESOLUTION } from '../gpu/resolution.ts'
import type { TextResources } from '../gpu/text-resources.ts'

/** The records that only some texts have. */
type RangeName = 'spanPaints' | 'letterPaints' | 'runStyles' | 'solids' | 'boxes' | 'transforms' | 'overlaps'

interface HeapRange {
  readonly address: number
  readonly size: number
}

/** The cells of the `characters` property, and what they were found for. */
interface ExtraCells {
  readonly characters: string
  readonly font: TextStyle['fonts'][number]
  readonly cells: readonly Cell[]
}

/** A point of a text's plane. */
export interface PenOrigin {
  readonly x: number
  readonly y: number
}

export const AT_ANCHOR: PenOrigin = { x: 0, y: 0 }

/** What the instances of a long text were written with. While it stays the same, so do those of unchanged glyphs. */
export interface WrittenInstances {
  /** The block's top left corner, from the origin. */
  readonly left: number
  readonly top: number
  readonly runStyles: number
}

/** The most that a range takes beyond `nextCapacity`. */
const SPARE_TEXELS = 256

/** Whether room for `capacity` is worth keeping for `count`. */
function suits(capacity: number, count: number): boolean {
  return count <= capacity && capacity <= count * 4 + 32
}

/** The room to take for `count` in place of `capacity`. What has changed size once, as a chat does, is likely to again. */
function nextCapacity(capacity: number, count: number): number {
  return capacity === 0 ? count : Math.ceil(count * 1.25) + 2
}

/** What one text owns in the heap and the atlas. It does not point to its text, so that it can clean up after it. */
export class TextRecords implements CellHolder {
  readonly resources: TextResources
  /** The address of the text's own record. */
  readonly address: number
  /** The instance records in use. */
  count = 0
  /** The cell of each inked glyph. */
  cells: Cell[] = []
  extraCells: ExtraCells | undefined = undefined
  /** The glyphs that the text is waiting for. */
  request: GlyphRequest | undefined = undefined
  /** The point that the pens, the clip and the block count from. The matrix makes up for it. */
  origin = AT_ANCHOR
  /** Undefined if every instance is to be written anew. */
  written: WrittenInstances | undefined = undefined

  /** That of its coarsest cell, when it last asked for images or got them. */
  resolution = FULL_RESOLUTION
  /** The atlas's count of losses, when it last asked. */
  losses = 0
  #buffer: InstanceBuffer
  /** The text's range of the buffer. */
  #offset = 0
  #capacity = 0
  #ranges: Partial<Record<RangeName, HeapRange>> | undefined

  /** `shared` is a batch's buffer. A text that is drawn by itself gets its own. */
  constructor(resources: TextResources, shared: InstanceBuffer | undefined) {
    this.resources = resources
    this.address = resources.heap.allocate(TEXT.size)
    this.#buffer = shared ?? new InstanceBuffer(resources.heap, 'one text')
    resources.atlas.holders.add(this)
    resources.retain()
  }

  /** The address of the first instance record. */
  get firstInstance(): number {
    return this.#buffer.address + this.#offset
  }

  /** Makes `count` the number of instance records. If they have to move for that, their content is lost. */
  resize(count: number): void {
    if (suits(this.#capacity, count)) this.resources.heap.clear(this.firstInstance + count, this.count - count)
    else {
      const capacity = nextCapacity(this.#capacity, count)
      this.#freeInstances()
      this.written = undefined
      if (capacity > 0) this.#offset = this.#buffer.allocate(capacity)
      this.#capacity = capacity
    }
    this.count = count
  }

  /** The address of the range for one purpose, or `NONE`. */
  addressOf(name: RangeName): number {
    return this.#ranges?.[name]?.address ?? NONE
  }

  /** Gives a range at least `size` texels, and returns its address. If it has to move for that, its content is lost. */
  reserve(name: RangeName, size: number): number {
    const range = this.#ranges?.[name]
    const capacity = range?.size ?? 0
    if (size === 0 ? capacity === 0 : suits(capacity, size)) return this.addressOf(name)
    const { heap } = this.resources
    this.#ranges ??= {}
    this.#ranges[name] = undefined
    if (range) heap.free(range.address, range.size)
    if (size === 0) return NONE
    // A small range outgrows a share of itself too often, and each move rewrites the records that point to it.
    const roomySize = nextCapacity(capacity, size) + (capacity > 0 ? Math.min(size, SPARE_TEXELS) : 0)
    this.#ranges[name] = { address: heap.allocate(roomySize), size: roomySize }
    return this.addressOf(name)
  }

  /** Moves the instances into a batch's buffer, or out to one of their own. */
  moveTo(shared: InstanceBuffer | undefined): void {
    const { heap } = this.resources
    const buffer = shared ?? new InstanceBuffer(heap, 'one text')
    const { count } = this
    const offset = count > 0 ? buffer.allocate(count) : 0
    heap.copy(this.firstInstance, buffer.address + offset, count)
    this.#freeInstances()
    this.#buffer = buffer
    this.#offset = offset
    this.#capacity = count
    this.count = count
  }

  addCellsTo(held: Set<Cell>): void {
    for (const cell of this.cells) held.add(cell)
    for (const cell of this.extraCells?.cells ?? []) held.add(cell)
  }

  cancelRequest(): void {
    if (this.request) this.resources.queue?.cancel(this.request)
    this.request = undefined
  }

  release(): void {
    const { heap, atlas } = this.resources
    this.cancelRequest()
    this.#freeInstances()
    for (const name of Object.keys(this.#ranges ?? {})) this.reserve(name as RangeName, 0)
    heap.free(this.address, TEXT.size)
    atlas.holders.delete(this)
    this.resources.release()
  }

  #freeInstances(): void {
    if (this.#capacity > 0) this.#buffer.free(this.#offset, this.#capacity)
    this.#capacity = 0
    this.count = 0
  }
}
