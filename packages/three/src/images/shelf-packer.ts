interface Shelf {
  readonly y: number
  readonly height: number
  used: number
}

/** Heights are rounded up to this, so that similar glyphs share a shelf. */
const STEP = 4
/** A rectangle joins a shelf up to this many times its height. With less, half-empty shelves waste more than is saved. */
const SLACK = 1.3

/** Packs rectangles one at a time in rows. Nothing that is placed moves. */
export class ShelfPacker {
  readonly width: number
  readonly height: number
  /** The first row that no shelf has. */
  bottom = 0
  readonly #shelves: Shelf[] = []

  constructor(width: number, height: number) {
    this.width = width
    this.height = height
  }

  /** The top left corner of a new rectangle, or undefined if there is no room. */
  place(width: number, height: number): [x: number, y: number] | undefined {
    let shelf = this.#lowestShelfFor(width, height)
    const wanted = Math.ceil(height / STEP) * STEP
    const isLoose = !shelf || shelf.height > wanted * SLACK
    if (isLoose && this.bottom + wanted <= this.height && width <= this.width) {
      shelf = { y: this.bottom, height: wanted, used: 0 }
      this.#shelves.push(shelf)
      this.bottom += wanted
    }
    if (!shelf) return undefined
    shelf.used += width
    return [shelf.used - width, shelf.y]
  }

  #lowestShelfFor(width: number, height: number): Shelf | undefined {
    let lowest: Shelf | undefined
    for (const shelf of this.#shelves) {
      const fits = shelf.height >= height && shelf.used + width <= this.width
      if (fits && (!lowest || shelf.height < lowest.height)) lowest = shelf
    }
    return lowest
  }
}
