/** The free ranges of a size class that are tried before a larger class, where any fits. */
const TRIES = 4

const sizeClass = (size: number): number => 31 - Math.clz32(size)

/** Hands out ranges of a line that starts at 0 and has no end. Freed ranges are merged and reused. */
export class RangeAllocator {
  /** The end of the last range in use. */
  top = 0
  readonly #sizeByStart = new Map<number, number>()
  readonly #startByEnd = new Map<number, number>()
  readonly #classes: (Set<number> | undefined)[] = []

  allocate(size: number): number {
    for (let index = sizeClass(size); index < this.#classes.length; index++) {
      const starts = this.#classes[index]
      if (!starts?.size) continue
      let tries = TRIES
      for (const start of starts) {
        const available = this.#sizeByStart.get(start) as number
        if (available >= size) {
          this.#take(start)
          if (available > size) this.#offer(start + size, available - size)
          return start
        }
        tries--
        if (tries === 0) break
      }
    }
    this.top += size
    return this.top - size
  }

  free(start: number, size: number): void {
    let end = start + size
    const before = this.#startByEnd.get(start)
    if (before !== undefined) {
      this.#take(before)
      start = before
    }
    if (this.#sizeByStart.has(end)) end += this.#take(end)
    if (end === this.top) this.top = start
    else this.#offer(start, end - start)
  }

  #offer(start: number, size: number): void {
    this.#sizeByStart.set(start, size)
    this.#startByEnd.set(start + size, start)
    const starts = this.#classes[sizeClass(size)] ?? new Set()
    starts.add(start)
    this.#classes[sizeClass(size)] = starts
  }

  #take(start: number): number {
    const size = this.#sizeByStart.get(start) as number
    this.#sizeByStart.delete(start)
    this.#startByEnd.delete(start + size)
    this.#classes[sizeClass(size)]?.delete(start)
    return size
  }
}
