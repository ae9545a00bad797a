interface Shelf {
  readonly y: number
  readonly height: number
  used: number
}

/** Heights are rounded up to this, so that similar glyphs share a shelf. */
const STEP = 8

/** Packs rectangles one at a time in rows. The area may grow, and nothing that is placed moves. */
export class ShelfPacker {
  width: number
  height: number
  readonly #shelves: Shelf[] = []
  #bottom = 0

  constructor(width: number, height: number) {
    this.width = width
    this.height = height
  }

  /** The top left corner of a new rectangle, or undefined if there is no room. */
  place(width: number, height: number): [x: number, y: number] | undefined {
    const wanted = Math.ceil(height / STEP) * STEP
    const fits = (shelf: Shelf): boolean => shelf.height >= height && shelf.used + width <= this.width
    let shelf = this.#shelves.find((each) => each.height === wanted && fits(each))
    if (!shelf && this.#bottom + wanted <= this.height && width <= this.width) {
      shelf = { y: this.#bottom, height: wanted, used: 0 }
      this.#shelves.push(shelf)
      this.#bottom += wanted
    }
    shelf ??= this.#shelves.find((each) => each.height <= wanted * 1.5 && fits(each))
    if (!shelf) return undefined
    shelf.used += width
    return [shelf.used - width, shelf.y]
  }
}
