import { RangeAllocator } from './range-allocator.ts'
import type { RecordHeap } from './record-heap.ts'
import { NEIGHBOURS } from './record-layout.ts'

/** The consecutive glyph records that one mesh draws, shared out among its texts. */
export class GlyphArena {
  /** The heap address of the first record. It changes when the arena is resized. */
  address = 0
  #capacity = 0
  readonly #heap: RecordHeap
  /** Absent for a single text, which has the arena to itself. */
  readonly #ranges: RangeAllocator | undefined
  #singleSize = 0

  constructor(heap: RecordHeap, shared: boolean) {
    this.#heap = heap
    this.#ranges = shared ? new RangeAllocator() : undefined
  }

  /** The records to draw. Those in gaps are zero, and draw nothing. */
  get count(): number {
    return this.#ranges?.top ?? this.#singleSize
  }

  allocate(size: number): number {
    const offset = this.#ranges?.allocate(size) ?? 0
    this.#singleSize = size
    if (this.count > this.#capacity) this.#resize(this.#ranges ? Math.ceil(this.count * 1.5) : size)
    return offset
  }

  free(offset: number, size: number): void {
    this.#heap.clear(this.address + offset, size)
    this.#ranges?.free(offset, size)
    this.#singleSize = 0
    if (this.count * 4 <= this.#capacity) this.#resize(this.count * 2)
  }

  #resize(capacity: number): void {
    // Empty records at both ends keep a glyph from taking other data for its neighbours.
    const address = capacity > 0 ? this.#heap.allocate(capacity + NEIGHBOURS * 2) + NEIGHBOURS : 0
    if (this.#capacity > 0) {
      this.#heap.copy(this.address, address, Math.min(capacity, this.#capacity))
      this.#heap.free(this.address - NEIGHBOURS, this.#capacity + NEIGHBOURS * 2)
    }
    this.address = address
    this.#capacity = capacity
  }
}
