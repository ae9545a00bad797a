import type { Cell, GlyphAtlas } from './glyph-atlas.ts'
import { CELL } from './record-layout.ts'

/** A frame makes this many glyphs whatever they cost, so that an ordinary text is never shown in part. */
const GLYPHS_AT_ONCE = 128
/** Milliseconds for each slice of a larger burst. */
const SLICE = 6

/** Cells that a text is waiting for. */
export interface GlyphOrder {
  readonly cells: readonly Cell[]
  readonly halos: boolean
  /** Called after each slice of a burst that the order was part of. */
  onProgress(complete: boolean): void
}

/** Makes the glyphs that texts ask for: a few at once, and a burst in slices between frames. */
export class GlyphQueue {
  readonly #atlas: GlyphAtlas
  /** The number of cells done, by order. */
  readonly #orders = new Map<GlyphOrder, number>()
  #allowance = GLYPHS_AT_ONCE
  #sliceSpent = false
  #scheduled = false

  constructor(atlas: GlyphAtlas) {
    this.#atlas = atlas
  }

  /** Returns true if the order is complete at once, in which case it is not called back. */
  place(order: GlyphOrder): boolean {
    this.#schedule()
    // A baked font's glyphs are only copied.
    const cost = order.cells.reduce((sum, { font }) => sum + (font.renderHalo ? 1 : 0), 0)
    if (cost <= this.#allowance) {
      this.#allowance -= cost
      for (const cell of order.cells) this.#make(cell, order.halos)
      return true
    }
    this.#orders.set(order, 0)
    if (!this.#sliceSpent) this.#work(order, performance.now() + SLICE)
    return !this.#orders.has(order)
  }

  cancel(order: GlyphOrder): void {
    this.#orders.delete(order)
  }

  /** Renews the budget. A frame was drawn, or the event loop had its turn. */
  nextFrame(): void {
    this.#allowance = GLYPHS_AT_ONCE
    this.#sliceSpent = false
  }

  /** Spends this frame's slice, if there is work and it is not spent. */
  advance(): void {
    if (this.#orders.size === 0 || this.#sliceSpent) return
    const deadline = performance.now() + SLICE
    const advanced: GlyphOrder[] = []
    for (const order of this.#orders.keys()) {
      this.#work(order, deadline)
      advanced.push(order)
      if (performance.now() >= deadline) break
    }
    for (const order of advanced) order.onProgress(!this.#orders.has(order))
  }

  #work(order: GlyphOrder, deadline: number): void {
    this.#sliceSpent = true
    let done = this.#orders.get(order) as number
    do this.#make(order.cells[done++], order.halos)
    while (done < order.cells.length && performance.now() < deadline)
    if (done < order.cells.length) this.#orders.set(order, done)
    else this.#orders.delete(order)
  }

  #make(cell: Cell, halo: boolean): void {
    if (!this.#atlas.has(cell)) return
    try {
      if (!cell.hasField) this.#atlas.draw(cell, 0)
      if (halo && !cell.hasHalo) this.#atlas.draw(cell, CELL.halo)
    } catch (error) {
      // One damaged glyph must not stop every text from drawing.
      console.error(error)
    }
  }

  /** A timer rather than an animation frame, so that bursts also finish in hidden tabs and on idle canvases. */
  #schedule(): void {
    if (this.#scheduled) return
    this.#scheduled = true
    setTimeout(() => {
      this.#scheduled = false
      if (this.#orders.size > 0) this.#schedule()
      this.nextFrame()
      this.advance()
    })
  }
}
