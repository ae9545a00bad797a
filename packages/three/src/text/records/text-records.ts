import type { Cell, CellHolder } from '../gpu/glyph-atlas.ts'
import { GlyphArena } from '../gpu/instance-buffer.ts'
import type { GlyphOrder } from '../gpu/glyph-queue.ts'
import { GLYPH, LOOK, TEXT } from '../gpu/record-layout.ts'
import { textResources } from '../gpu/text-resources.ts'

/** The records that only some texts have. */
type RangeName = 'paints' | 'looks' | 'ownLooks' | 'poses' | 'overlaps'

/** A range of the heap that is resized as needed. */
class HeapRange {
  address = 0
  #size = 0

  resize(size: number): number {
    if (size === this.#size) return this.address
    const { heap } = textResources()
    if (this.#size > 0) heap.free(this.address, this.#size)
    this.#size = 0
    this.address = size > 0 ? heap.allocate(size) : 0
    this.#size = size
    return this.address
  }
}

/** What one text owns in the heap and the atlas. It does not point to its mesh, so that it can outlive and clean up after it. */
export class TextRecords implements CellHolder {
  /** The address of the text's own record. */
  readonly address: number
  arena: GlyphArena
  /** The glyph records in use, bars included. */
  count = 0
  /** Cells that are kept though no glyph shows them. */
  spareCells: readonly Cell[] | undefined = undefined
  /** What the text is waiting for. */
  order: GlyphOrder | undefined = undefined
  /** Whether each glyph has a look to itself. */
  hasOwnLooks = false
  #ranges: Partial<Record<RangeName, HeapRange>> | undefined
  #offset = 0
  #capacity = 0

  /** `arena` is a batch's. A text that is drawn by itself gets its own. */
  constructor(arena: GlyphArena | undefined) {
    const resources = textResources()
    this.address = resources.heap.allocate(TEXT.size)
    this.arena = arena ?? new GlyphArena(resources.heap, false)
    resources.atlas.holders.add(this)
    resources.retain()
  }

  /** The address of the first glyph record. */
  get glyphs(): number {
    return this.arena.address + this.#offset
  }

  /** Makes `count` the number of glyph records. Their content is to be written anew. */
  resize(count: number): void {
    if (count > this.#capacity || count * 4 + 32 < this.#capacity) {
      // A text that has grown once, such as a counter, is likely to again.
      const capacity = this.#capacity === 0 ? count : Math.ceil(count * 1.25) + 2
      this.#freeGlyphs()
      if (capacity > 0) this.#offset = this.arena.allocate(capacity)
      this.#capacity = capacity
    } else textResources().heap.clear(this.glyphs + count, this.count - count)
    this.count = count
    this.hasOwnLooks = false
  }

  /** The address of `size` texels for one purpose, or 0 for none. A change of size loses their content. */
  range(name: RangeName, size: number): number {
    if (size === 0 && !this.#ranges?.[name]) return 0
    return ((this.#ranges ??= {})[name] ??= new HeapRange()).resize(size)
  }

  /** Gives each glyph a copy of its look, until they are written anew. */
  separateLooks(): void {
    if (this.hasOwnLooks) return
    this.hasOwnLooks = true
    const { heap } = textResources()
    const first = this.range('ownLooks', this.count * LOOK.size)
    for (let i = 0; i < this.count; i++) {
      heap.copy(this.lookAddress(i), first + i * LOOK.size, LOOK.size)
      heap.live.data[(this.glyphs + i) * 4 + GLYPH.look] = first + i * LOOK.size
    }
    heap.live.touchRange(this.glyphs, this.glyphs + this.count)
  }

  /** Moves the glyphs into a batch's arena, or out to one of their own. */
  moveTo(shared: GlyphArena | undefined): void {
    const { heap } = textResources()
    const arena = shared ?? new GlyphArena(heap, false)
    const { count } = this
    const offset = count > 0 ? arena.allocate(count) : 0
    heap.copy(this.glyphs, arena.address + offset, count)
    this.#freeGlyphs()
    this.arena = arena
    this.#offset = offset
    this.count = this.#capacity = count
  }

  /** The address of a glyph record's cell. It is negative for a bar. */
  cellAddress(index: number): number {
    return textResources().heap.get(this.glyphs + index, GLYPH.cell)
  }

  lookAddress(index: number): number {
    return textResources().heap.get(this.glyphs + index, GLYPH.look)
  }

  collectCells(addresses: Set<number>): void {
    for (let i = 0; i < this.count; i++) addresses.add(this.cellAddress(i))
    for (const cell of this.spareCells ?? []) addresses.add(cell.address)
  }

  cancelOrder(): void {
    if (this.order) textResources().queue.cancel(this.order)
    this.order = undefined
  }

  release(): void {
    const resources = textResources()
    this.cancelOrder()
    this.#freeGlyphs()
    for (const range of Object.values(this.#ranges ?? {})) range.resize(0)
    resources.heap.free(this.address, TEXT.size)
    resources.atlas.holders.delete(this)
    resources.atlas.exhausted = false
    resources.release()
  }

  #freeGlyphs(): void {
    if (this.#capacity > 0) this.arena.free(this.#offset, this.#capacity)
    this.count = this.#capacity = 0
  }
}
