import type { Cell } from './cell.ts'
import type { GlyphAtlas } from './glyph-atlas.ts'

/** A frame makes this many glyphs whatever they cost, so that an ordinary text is never shown in part. */
const GLYPHS_AT_ONCE = 128
/** Milliseconds for each slice of a larger burst. */
const SLICE = 6

/** Cells that a text is waiting for. */
export interface GlyphRequest {
  readonly cells: readonly Cell[]
  readonly needsWideFields: boolean
  /** Called after each slice of a burst that the request was part of. */
  onProgress(complete: boolean): void
}

/** Makes the glyphs that texts ask for: a few at once, and a burst in slices between frames. */
export class GlyphQueue {
  readonly #atlas: GlyphAtlas
  /** The number of cells done, by request. */
  readonly #requests = new Map<GlyphRequest, number>()
  #allowance = GLYPHS_AT_ONCE
  #sliceSpent = false
  #scheduled = false

  constructor(atlas: GlyphAtlas) {
    this.#atlas = atlas
  }

  /** Returns true if the request is complete at once, in which case it is not called back. */
  submit(request: GlyphRequest): boolean {
    this.#schedule()
    // A baked font's glyphs are only copied.
    const cost = request.cells.reduce((sum, { font }) => sum + (font.renderWideField ? 1 : 0), 0)
    if (cost <= this.#allowance) {
      this.#allowance -= cost
      for (const cell of request.cells) this.#make(cell, request.needsWideFields)
      return true
    }
    this.#requests.set(request, 0)
    if (!this.#sliceSpent) this.#work(request, performance.now() + SLICE)
    return !this.#requests.has(request)
  }

  cancel(request: GlyphRequest): void {
    this.#requests.delete(request)
  }

  /** Renews the budget. A frame was drawn, or the event loop had its turn. */
  nextFrame(): void {
    this.#allowance = GLYPHS_AT_ONCE
    this.#sliceSpent = false
  }

  /** Spends this frame's slice, if there is work and it is not spent. */
  advance(): void {
    if (this.#requests.size === 0 || this.#sliceSpent) return
    const deadline = performance.now() + SLICE
    const advanced: GlyphRequest[] = []
    for (const request of this.#requests.keys()) {
      this.#work(request, deadline)
      advanced.push(request)
      if (performance.now() >= deadline) break
    }
    for (const request of advanced) request.onProgress(!this.#requests.has(request))
  }

  #work(request: GlyphRequest, deadline: number): void {
    this.#sliceSpent = true
    let done = this.#requests.get(request) as number
    do {
      this.#make(request.cells[done], request.needsWideFields)
      done++
    } while (done < request.cells.length && performance.now() < deadline)
    if (done < request.cells.length) this.#requests.set(request, done)
    else this.#requests.delete(request)
  }

  #make(cell: Cell, needsWideField: boolean): void {
    if (!this.#atlas.cells.has(cell)) return
    try {
      if (!cell.isMade.field) this.#atlas.draw(cell, 'field')
      if (needsWideField && !cell.isMade.wideField) this.#atlas.draw(cell, 'wideField')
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
      if (this.#requests.size > 0) this.#schedule()
      this.nextFrame()
      this.advance()
    })
  }
}
