import { RangeAllocator } from './range-allocator.ts'
import type { RecordHeap } from './record-heap.ts'
import { CHUNK_SQUARES, NEIGHBOURS, NONE } from './record-layout.ts'

/**
 * The texels for a buffer. Empty records at both ends keep an instance from taking other data for its neighbours, and the
 * last chunk from drawing any.
 */
function sizeFor(capacity: number): number {
  return NEIGHBOURS + capacity + Math.max(Math.min(capacity, CHUNK_SQUARES), NEIGHBOURS)
}

/** The consecutive instance records that one mesh draws, shared out among its texts in ranges. */
export class InstanceBuffer {
  /** The heap address of the first record. It changes when the buffer is resized. */
  address: number = NONE
  #capacity = 0
  readonly #heap: RecordHeap
  /** Absent for a single text, which has the buffer to itself. */
  readonly #ranges: RangeAllocator | undefined

  constructor(heap: RecordHeap, users: 'one text' | 'many texts') {
    this.#heap = heap
    this.#ranges = users === 'many texts' ? new RangeAllocator() : undefined
  }

  /** The records to draw. Those in gaps are zero, and draw nothing. */
  get count(): number {
    return this.#ranges?.top ?? this.#capacity
  }

  /** The offset of a new range. If it throws for lack of room, the buffer is as it was. */
  allocate(size: number): number {
    const ranges = this.#ranges
    if (!ranges) {
      this.#moveTo(this.#heap.allocate(sizeFor(size)), size)
      return 0
    }
    const offset = ranges.allocate(size)
    try {
      const needed = ranges.top
      if (needed > this.#capacity && !this.#tryResize(Math.ceil(needed * 1.5))) {
        this.#moveTo(this.#heap.allocate(sizeFor(needed)), needed)
      }
    } catch (error) {
      ranges.free(offset, size)
      throw error
    }
    return offset
  }

  free(offset: number, size: number): void {
    this.#heap.clear(this.address + offset, size)
    this.#ranges?.free(offset, size)
    const used = this.#ranges?.top ?? 0
    if (used === 0) this.#release()
    else if (used * 4 <= this.#capacity) this.#tryResize(used * 2)
  }

  #tryResize(capacity: number): boolean {
    const start = this.#heap.tryAllocate(sizeFor(capacity))
    if (start !== undefined) this.#moveTo(start, capacity)
    return start !== undefined
  }

  /** Moves into an allocation that has room for `capacity` records and the padding. */
  #moveTo(start: number, capacity: number): void {
    const address = start + NEIGHBOURS
    this.#heap.copy(this.address, address, Math.min(capacity, this.#capacity))
    this.#release()
    this.address = address
    this.#capacity = capacity
  }

  #release(): void {
    if (this.#capacity > 0) this.#heap.free(this.address - NEIGHBOURS, sizeFor(this.#capacity))
    this.address = NONE
    this.#capacity = 0
  }
}
