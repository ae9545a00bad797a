/** A rectangle on a page, in pixels. */
interface PageRect {
  readonly x: number
  readonly y: number
  readonly width: number
  readonly height: number
}

/** The free space of one page, as msdf-bmfont-xml's `.cfg` files hold it. Lengths are pixels. */
export interface PackerBin {
  /** The page's size so far. */
  readonly width: number
  readonly height: number
  /** The size that it may grow to. */
  readonly maxWidth: number
  readonly maxHeight: number
  /** The largest empty rectangles, which may overlap. A glyph takes its padding from them, to its right and below. */
  readonly freeRects: readonly PageRect[]
  /** Always empty. */
  readonly rects: readonly unknown[]
  /** How the page was packed. */
  readonly options: Readonly<Record<string, unknown>>
}

/** The room around glyphs, in pixels. */
interface Spacing {
  readonly texturePadding: number
  readonly border: number
}

/** Free space narrower than this is forgotten. No useful glyph fits in it, and it would slow every search. */
const MIN_FREE_SIDE = 4

const right = (rect: PageRect): number => rect.x + rect.width
const bottom = (rect: PageRect): number => rect.y + rect.height

function contains(outer: PageRect, inner: PageRect): boolean {
  return outer.x <= inner.x && outer.y <= inner.y && right(outer) >= right(inner) && bottom(outer) >= bottom(inner)
}

const between = (x: number, y: number, endX: number, endY: number): PageRect => ({
  x,
  y,
  width: endX - x,
  height: endY - y,
})

/** One page being filled by the maximal rectangles method, from the top left. */
export class Bin {
  /** How far the content reaches, border included. */
  usedWidth = 0
  usedHeight = 0
  free: PageRect[]

  constructor(
    readonly maxWidth: number,
    readonly maxHeight: number,
    private readonly spacing: Spacing,
  ) {
    const { texturePadding, border } = spacing
    this.free = [between(border, border, maxWidth - border + texturePadding, maxHeight - border + texturePadding)]
  }

  /** Takes up a saved bin, whose page has the given size. */
  restore(saved: PackerBin, page: { width: number; height: number }): this {
    const [whole] = this.free
    // Saved rectangles may stop at the page's size so far. Those at its edge go on, and all beyond it is free.
    const { texturePadding, border } = this.spacing
    const savedBorder = Number(saved.options?.border) || 0
    const [edgeX, edgeY] = [saved.width - savedBorder, saved.height - savedBorder]
    const rects = saved.freeRects.map((rect) =>
      between(
        rect.x,
        rect.y,
        right(rect) >= edgeX ? Infinity : right(rect),
        bottom(rect) >= edgeY ? Infinity : bottom(rect),
      ),
    )
    rects.push(
      between(edgeX + texturePadding, 0, Infinity, Infinity),
      between(0, edgeY + texturePadding, Infinity, Infinity),
    )
    this.free = []
    for (const rect of rects) {
      const clipped = between(
        Math.max(rect.x, border),
        Math.max(rect.y, border),
        Math.min(right(rect), right(whole)),
        Math.min(bottom(rect), bottom(whole)),
      )
      if (clipped.width <= 0 || clipped.height <= 0 || this.free.some((other) => contains(other, clipped))) continue
      this.free = [...this.free.filter((other) => !contains(clipped, other)), clipped]
    }
    this.usedWidth = page.width
    this.usedHeight = page.height
    return this
  }

  /** Places a glyph where it ends highest, and then furthest left. The result's sides are swapped if it was turned. */
  place(width: number, height: number, mayTurn: boolean): PageRect | undefined {
    const { texturePadding, border } = this.spacing
    let best: PageRect | undefined
    for (let turn = 0; turn < (mayTurn ? 2 : 1); turn++) {
      const across = turn ? height : width
      const down = turn ? width : height
      for (const free of this.free) {
        if (free.width < across + texturePadding || free.height < down + texturePadding) continue
        if (best && (free.y + down - bottom(best) || free.x - best.x) >= 0) continue
        best = { x: free.x, y: free.y, width: across, height: down }
      }
    }
    if (!best) return undefined
    this.occupy(between(best.x, best.y, right(best) + texturePadding, bottom(best) + texturePadding))
    this.usedWidth = Math.max(this.usedWidth, right(best) + border)
    this.usedHeight = Math.max(this.usedHeight, bottom(best) + border)
    return best
  }

  /** Splits each free rectangle that `taken` overlaps. Only those that touch it can contain one of the parts. */
  private occupy(taken: PageRect): void {
    const { free } = this
    const [left, top, endX, endY] = [taken.x, taken.y, right(taken), bottom(taken)]
    const parts: PageRect[] = []
    const touching: PageRect[] = []
    let kept = 0
    for (const rect of free) {
      const gap = Math.max(rect.y - endY, top - bottom(rect), rect.x - endX, left - right(rect))
      if (gap >= 0) free[kept++] = rect
      if (gap === 0) touching.push(rect)
      if (gap >= 0) continue
      parts.push(
        between(rect.x, rect.y, left, bottom(rect)),
        between(endX, rect.y, right(rect), bottom(rect)),
        between(rect.x, rect.y, right(rect), top),
        between(rect.x, endY, right(rect), bottom(rect)),
      )
    }
    free.length = kept
    const useful = parts.filter((part) => Math.min(part.width, part.height) >= MIN_FREE_SIDE)
    for (const part of useful.sort((a, b) => b.width * b.height - a.width * a.height)) {
      if (touching.some((other) => contains(other, part))) continue
      touching.push(part)
      free.push(part)
    }
  }
}
