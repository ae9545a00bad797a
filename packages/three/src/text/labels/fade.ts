import type { Label } from '../batch/member-shapes.ts'
import type { RecordHeap } from '../gpu/record-heap.ts'
import { NONE } from '../gpu/record-layout.ts'
import { writePlacement } from '../records/write-style.ts'

/** The labels that one round has shown or hidden. They all read their progress from one record, so a frame writes only that. */
export class Fade {
  readonly #heap: RecordHeap
  readonly #address: number
  readonly #start = performance.now()
  readonly #duration: number
  readonly #labels: Label[] = []
  /** Frees the record even if no more frames come. */
  readonly #timer: ReturnType<typeof setTimeout>
  #isOver = false

  constructor(heap: RecordHeap, duration: number) {
    this.#heap = heap
    this.#address = heap.allocate(1)
    this.#duration = duration
    this.#timer = setTimeout(() => this.end(), Math.ceil(duration) + 1)
  }

  /** Returns the address for the label's `Placement`. */
  add(label: Label): number {
    this.#labels.push(label)
    return this.#address
  }

  /** Brings it up to the present, and returns whether it goes on. */
  advance(): boolean {
    const progress = (performance.now() - this.#start) / this.#duration
    if (progress >= 1) this.end()
    if (!this.#isOver) this.#heap.set(this.#address, progress, 0, 0, 0)
    return !this.#isOver
  }

  end(): void {
    if (this.#isOver) return
    this.#isOver = true
    clearTimeout(this.#timer)
    for (const { textState } of this.#labels) {
      const { placement, content } = textState
      if (placement?.fade === this.#address) placement.fade = NONE
      if (content) writePlacement(content.records, placement)
    }
    this.#heap.free(this.#address, 1)
  }
}
