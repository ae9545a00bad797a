import { SLICE_TIME, warnOnce } from '@letterfield/core'
import { AtlasFullError } from './atlas-full-error.ts'
import { type Cell, type ImageNeeds, lacksField, lacksWideField, LAYERS, neededResolution } from './cell.ts'
import type { GlyphAtlas } from './glyph-atlas.ts'
import { LEAST_RESOLUTION } from './resolution.ts'

/**
 * The cost of the glyphs that a frame makes at once: a line of Latin text in a plain face. It is an estimate and not
 * a time, so that such a line is complete on a slow device too.
 */
const ALLOWANCE = 4500
/** More new glyphs than this would take all the room for fine ones, so they start coarse if their size is not known. */
const MOST_FINE_UNSEEN = 250
/** One slice in this many goes to the request that has waited longest, since one on screen may never end. */
const SLICES_PER_TURN = 4
/** Milliseconds. A text's first slice shares its task with the layout. */
const SLICE_IN_UPDATE = 2
/** Milliseconds from a change to the trimming of the atlas, so that one trimming serves many changes. */
const TRIM_DELAY = 1000

/** Cells that a text is waiting for. */
export interface GlyphRequest extends ImageNeeds {
  readonly cells: readonly Cell[]
  resolution?: number
  isOnScreen?: boolean
  /** It is for one line of Latin text, which may take twice the allowance, as it does in an ornate face. */
  readonly isLine?: boolean
  /** Set while the atlas has no room for it. It goes on when there is some. */
  blockedBy?: AtlasFullError
  /** Called after each slice of a burst that the request was part of. */
  onProgress(complete: boolean): void
}

/**
 * When a request is made, which decides what is done at once. In an `update` that is all of it, or else a slice. In a
 * `draw` it is what the allowance pays for and the texture has room for: earlier draws rely on where the images are.
 */
export type Occasion = 'update' | 'draw' | 'later'

/** Missing images come before any other, and then those that have been shown for longest. */
const serialOf = (cell: Cell): number => cell.images.field?.slot.serial ?? 0

function allowanceAfter(allowance: number, atlas: GlyphAtlas, request: GlyphRequest): number {
  const { cells } = request
  let left = allowance
  for (let i = 0; i < cells.length && left >= 0; i++)
    left -= atlas.costOf(cells[i], neededResolution(cells[i], request))
  return left
}

/** Does all the atlas's work: a few glyphs at once, and a burst or a repacking in slices between frames. */
export class GlyphQueue {
  readonly #atlas: GlyphAtlas
  /** The cells that each request has yet to make, with the next one last. */
  readonly #requests = new Map<GlyphRequest, Cell[]>()
  /** Each has its own, since a glyph that an update has just made may prove too coarse in the draw. */
  readonly #allowance = { update: ALLOWANCE, draw: ALLOWANCE }
  /** The requests that have had a turn, or run out of room, since their texts were last told. */
  readonly #advanced = new Set<GlyphRequest>()
  #sliceCount = 0
  #isSliceSpent = false
  #isSliceScheduled = false
  #isTrimScheduled = false

  constructor(atlas: GlyphAtlas) {
    this.#atlas = atlas
  }

  /** Returns true if the request is complete at once, in which case it is not called back. */
  submit(request: GlyphRequest, occasion: Occasion = 'update'): boolean {
    this.#scheduleSlice()
    if (request.cells.length > MOST_FINE_UNSEEN) request.resolution ??= LEAST_RESOLUTION
    // Under an animated axis the request is replaced on each frame, so the order is what gives every glyph its turn.
    const rankOf = (cell: Cell): number => Number(request.enlargement?.cells.has(cell) ?? false)
    const cells = [...request.cells].reverse().sort((a, b) => rankOf(a) - rankOf(b) || serialOf(b) - serialOf(a))
    this.#requests.set(request, cells)
    if (occasion === 'update') this.#startInUpdate(request, cells)
    if (occasion === 'draw') this.#startInDraw(request, cells)
    if (cells.length > 0) return false
    if (occasion === 'later') this.#advanced.add(request)
    else this.cancel(request)
    return occasion !== 'later'
  }

  cancel(request: GlyphRequest): void {
    this.#requests.delete(request)
    this.#advanced.delete(request)
  }

  /** Renews the budget. A frame was drawn, or the event loop had its turn. */
  nextFrame(): void {
    this.#allowance.update = ALLOWANCE
    this.#isSliceSpent = false
  }

  /** Spends this frame's slice, if a text is waiting and it is not spent. */
  advance(): void {
    if (this.#requests.size > 0 && !this.#isSliceSpent) this.#runSlice()
  }

  /** Shrinks the atlas to what a new renderer allows. The glyphs that it loses by that wait for room. */
  obeyLimit(): void {
    const lost = this.#atlas.obeyLimit()
    for (const layer of LAYERS) {
      this.submit({ cells: lost[layer], needsWideFields: layer === 'wideField', onProgress() {} }, 'later')
    }
  }

  /** Has the atlas give back soon what is no longer in use. */
  scheduleTrim(): void {
    this.#atlas.onCellsReleased()
    if (this.#isTrimScheduled) return
    this.#isTrimScheduled = true
    const timer: unknown = setTimeout(() => this.#trim(), TRIM_DELAY)
    // In Node, a process that is done need not wait for it.
    if (typeof timer === 'object') (timer as { unref?(): void }).unref?.()
  }

  /** Lets the requests that found no room try again. */
  unblock(): void {
    for (const request of this.#requests.keys()) request.blockedBy = undefined
    if (this.#requests.size > 0) this.#scheduleSlice()
  }

  #trim(): void {
    this.#isTrimScheduled = false
    this.#atlas.trim()
    this.unblock()
    this.#scheduleSlice()
  }

  #startInUpdate(request: GlyphRequest, cells: Cell[]): void {
    this.#allowance.draw = ALLOWANCE
    const overdraft = request.isLine ? ALLOWANCE : 0
    const left = allowanceAfter(Math.max(this.#allowance.update + overdraft, 0), this.#atlas, request)
    if (left >= 0) {
      this.#allowance.update = Math.min(left - overdraft, this.#allowance.update)
      while (cells.length > 0 && !request.blockedBy) this.#makeNext(request, cells)
    } else if (this.#requests.size === 1 && !this.#isSliceSpent) {
      // With others waiting, the text that is updated first would take every slice.
      this.#isSliceSpent = true
      this.#work(request, performance.now() + SLICE_IN_UPDATE)
    }
  }

  #startInDraw(request: GlyphRequest, cells: Cell[]): void {
    const left = allowanceAfter(this.#allowance.draw, this.#atlas, request)
    if (left < 0) return
    this.#allowance.draw = left
    while (cells.length > 0 && this.#make(cells[cells.length - 1], request, false)) cells.pop()
  }

  #runSlice(): void {
    this.#isSliceSpent = true
    const deadline = performance.now() + SLICE_TIME
    while (this.#atlas.needsRepacking) {
      this.#atlas.repackNext()
      if (performance.now() >= deadline) break
    }
    // Glyphs that were made meanwhile would fill the old texture first.
    for (const request of this.#atlas.needsRepacking ? [] : this.#inTurn()) {
      this.#work(request, deadline)
      if (performance.now() >= deadline || this.#atlas.needsRepacking) break
    }
    for (const request of [...this.#advanced]) {
      // An earlier listener may have cancelled it.
      if (!this.#advanced.delete(request)) continue
      const isComplete = this.#requests.get(request)?.length === 0
      if (isComplete) this.#requests.delete(request)
      request.onProgress(isComplete)
    }
  }

  /** The requests that can go on: those on screen first, and then those whose next glyph has waited longest. */
  #inTurn(): GlyphRequest[] {
    const turns: { request: GlyphRequest; rank: number; serial: number }[] = []
    for (const [request, cells] of this.#requests) {
      if (request.blockedBy || cells.length === 0) continue
      turns.push({ request, rank: request.isOnScreen ? 0 : 1, serial: serialOf(cells[cells.length - 1]) })
    }
    this.#sliceCount++
    if (this.#sliceCount % SLICES_PER_TURN > 0) turns.sort((a, b) => a.rank - b.rank || a.serial - b.serial)
    return turns.map(({ request }) => request)
  }

  /** Makes at least one glyph or one step of a picture, so that even the slowest device gets on. */
  #work(request: GlyphRequest, deadline: number): void {
    const cells = this.#requests.get(request) as Cell[]
    this.#advanced.add(request)
    do this.#makeNext(request, cells)
    while (cells.length > 0 && !request.blockedBy && !this.#atlas.needsRepacking && performance.now() < deadline)
  }

  #makeNext(request: GlyphRequest, cells: Cell[]): void {
    const cell = cells[cells.length - 1]
    if (!this.#atlas.prepare(cell, neededResolution(cell, request))) return
    if (this.#make(cell, request, true)) cells.pop()
    else {
      request.blockedBy = new AtlasFullError()
      warnOnce('atlas', request.blockedBy.message)
      this.#advanced.add(request)
    }
  }

  /** Returns false if there is no room. */
  #make(cell: Cell, needs: ImageNeeds, mayRepack: boolean): boolean {
    const atlas = this.#atlas
    if (!atlas.cells.has(cell)) return true
    if (lacksField(cell, needs) && !atlas.draw(cell, 'field', neededResolution(cell, needs), mayRepack)) return false
    return !lacksWideField(cell, needs) || atlas.draw(cell, 'wideField', undefined, mayRepack)
  }

  #hasWork(): boolean {
    if (this.#atlas.needsRepacking || this.#advanced.size > 0) return true
    for (const request of this.#requests.keys()) if (!request.blockedBy) return true
    return false
  }

  /** A timer rather than an animation frame, so that bursts also finish in hidden tabs and on idle canvases. */
  #scheduleSlice(): void {
    if (this.#isSliceScheduled) return
    this.#isSliceScheduled = true
    setTimeout(() => {
      this.#isSliceScheduled = false
      this.#allowance.draw = ALLOWANCE
      this.nextFrame()
      if (!this.#hasWork()) return
      this.#scheduleSlice()
      this.#runSlice()
    })
  }
}
