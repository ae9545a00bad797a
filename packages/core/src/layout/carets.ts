import { graphemeEnd, graphemeStart } from '../font/graphemes.ts'
import type { PlacedGlyphs, PlacedLine, PlacedRun } from './placed-glyphs.ts'
import { lastAtOrBefore } from './search.ts'

/** A place between two characters. Lengths are the text's local units, y up. */
export interface Caret {
  x: number
  /** The caret's bottom. */
  y: number
  height: number
  /** The UTF-16 offset of the character after the caret. */
  charIndex: number
}

/** Part of a selection, in the text's local units, y up. */
export interface SelectionRect {
  left: number
  top: number
  right: number
  bottom: number
}

/** The bottom and the top of a caret. */
type Extent = readonly [bottom: number, top: number]

/** Where each character of a text is, for carets and selections. It keeps none of the glyphs' arrays. */
export class CaretMap {
  /**
   * Start x, end x, bottom and top for each UTF-16 unit. A grapheme's first unit spans it, and its others are empty at
   * its end, as are characters that were not laid out.
   */
  readonly positions: Float32Array
  readonly #text: string
  readonly #lines: readonly PlacedLine[]
  readonly #rise: number
  /** The bidi level of each unit. */
  readonly #levels: Uint8Array

  constructor(glyphs: PlacedGlyphs) {
    const { text, lines, openLine } = glyphs
    this.#text = text
    this.#lines = openLine ? [...lines, openLine] : lines
    this.#rise = glyphs.caretRise
    this.positions = new Float32Array(text.length * 4)
    this.#levels = new Uint8Array(text.length)
    this.#lines.forEach((line, i) => this.#mapLine(glyphs, line, this.#lines[i + 1]?.start ?? text.length))
  }

  /** Gives the units `[start, end)` one place. */
  #fill(start: number, end: number, fromX: number, toX: number, [bottom, top]: Extent, level: number): void {
    for (let index = start; index < end; index++) {
      this.positions[index * 4] = fromX
      this.positions[index * 4 + 1] = toX
      this.positions[index * 4 + 2] = bottom
      this.positions[index * 4 + 3] = top
      this.#levels[index] = level
    }
  }

  /** The extent of carets in a run, or on an empty line: the font's box, but no higher than the line. */
  #extent(line: PlacedLine, run: PlacedRun | undefined): Extent {
    const { fonts, fontSize, baselineShift } = run?.style ?? line.style
    const { metrics, size } = fonts[0]
    const scale = fontSize / size
    const baseline = line.baseline + this.#rise + baselineShift
    const middle = baseline + ((metrics.ascent - metrics.descent) * scale) / 2
    const half = Math.min((metrics.ascent + metrics.descent) * scale, Math.abs(line.height)) / 2
    return [middle - half, middle + half]
  }

  /** The x where a line starts or ends, in its paragraph's direction. */
  #edge(line: PlacedLine, side: 'start' | 'end'): number {
    const runs = line.runs.filter((run) => run.kind !== 'inserted')
    const left = runs.reduce((least, run) => Math.min(least, run.left), runs[0]?.left ?? line.left)
    const right = runs.reduce((most, run) => Math.max(most, run.left + run.width), left)
    return (side === 'end') === line.rtl ? left : right
  }

  /** Maps the cluster `[start, end)`, whose room is shared evenly among its graphemes, as in a ligature. */
  #mapCluster(start: number, end: number, fromX: number, toX: number, extent: Extent, level: number): void {
    const bounds = [start]
    while (bounds[bounds.length - 1] < end) bounds.push(graphemeEnd(this.#text, bounds[bounds.length - 1], end))
    const graphemes = bounds.length - 1
    for (let i = 0; i < graphemes; i++) {
      const before = fromX + ((toX - fromX) * i) / graphemes
      const after = fromX + ((toX - fromX) * (i + 1)) / graphemes
      this.#fill(bounds[i], bounds[i] + 1, before, after, extent, level)
      this.#fill(bounds[i] + 1, bounds[i + 1], after, after, extent, level)
    }
  }

  /** Maps the units from the line's start to `until`. */
  #mapLine(glyphs: PlacedGlyphs, line: PlacedLine, until: number): void {
    const { cluster, advance } = glyphs
    let index = line.start
    let x = this.#edge(line, 'start')
    let extent = this.#extent(line, line.runs[0])

    for (const run of line.runs) {
      if (run.kind === 'inserted') continue
      extent = this.#extent(line, run)
      const isRightToLeft = (run.level & 1) === 1
      const startOf = (glyph: number): number => glyphs.leftOf(glyph) + (isRightToLeft ? advance[glyph] : 0)
      const runEnd = isRightToLeft ? run.left : run.left + run.width
      let first = run.from
      while (first < run.to) {
        let next = first
        while (next < run.to && cluster[next] === cluster[first]) next++
        const start = Math.max(cluster[first], index)
        const end = next < run.to ? cluster[next] : run.end
        this.#fill(index, start, x, x, extent, run.level)
        // Up to the next cluster, so that kerning leaves no gap.
        x = next < run.to ? startOf(next) : runEnd
        this.#mapCluster(start, end, startOf(first), x, extent, run.level)
        index = Math.max(start, end)
        first = next
      }
    }
    const lineEnd = this.#edge(line, 'end')
    this.#fill(index, until, lineEnd, lineEnd, extent, Number(line.rtl))
  }

  /**
   * Where the direction changes, a caret has two places. It takes the one beside the character that is nearer to the
   * paragraph's direction, which gives each offset a place of its own.
   */
  #caretIn(line: PlacedLine, index: number): Caret {
    const base = Number(line.rtl)
    const before = index > line.start ? this.#levels[index - 1] : base
    const after = index < line.end ? this.#levels[index] : base
    let x: number
    if (before < after || (before === after && index >= line.end)) {
      x = index > line.start ? this.positions[index * 4 - 3] : this.#edge(line, 'start')
    } else {
      x = index < line.end ? this.positions[index * 4] : this.#edge(line, 'end')
    }
    const unit = Math.min(index, line.end - 1)
    const [y, top] =
      unit >= line.start ? this.positions.subarray(unit * 4 + 2, unit * 4 + 4) : this.#extent(line, undefined)
    return { x, y, height: top - y, charIndex: index }
  }

  atIndex(index: number): Caret {
    const wanted = Math.min(Math.max(Math.floor(index) || 0, 0), this.#text.length)
    const line = this.#lines[lastAtOrBefore(this.#lines, wanted)]
    return this.#caretIn(line, graphemeStart(this.#text, Math.min(wanted, line.end), line.start))
  }

  atPoint(x: number, y: number): Caret {
    const lines = this.#lines
    const below = lines.findIndex((line) => y >= line.top - line.height)
    const number = below < 0 ? lines.length - 1 : below
    const line = lines[number]
    // After a wrap, the offset past the spaces is the next line's start.
    const last = line.end === lines[number + 1]?.start && line.runs.at(-1)?.kind === 'hanging' ? line.end - 1 : line.end

    let nearest = this.#caretIn(line, line.start)
    for (let index = line.start; index < line.end;) {
      index = graphemeEnd(this.#text, index, line.end)
      if (index > last) break
      const caret = this.#caretIn(line, index)
      if (Math.abs(caret.x - x) < Math.abs(nearest.x - x)) nearest = caret
    }
    return nearest
  }

  selection(from: number, to: number): SelectionRect[] {
    if (from === to) return []
    const start = this.atIndex(Math.min(from, to)).charIndex
    const end = Math.max(from, to)
    const merged: SelectionRect[] = []
    for (const line of this.#lines) {
      const rects: SelectionRect[] = []
      for (let i = Math.max(start, line.start); i < Math.min(end, line.end); i++) {
        const [a, b, bottom, top] = this.positions.subarray(i * 4, i * 4 + 4)
        if (a !== b) rects.push({ left: Math.min(a, b), top, right: Math.max(a, b), bottom })
      }
      let open: SelectionRect | undefined
      for (const rect of rects.sort((a, b) => a.left - b.left)) {
        if (open && rect.left - open.right <= (rect.top - rect.bottom) * 1e-3) {
          open.right = Math.max(open.right, rect.right)
          open.top = Math.max(open.top, rect.top)
          open.bottom = Math.min(open.bottom, rect.bottom)
        } else {
          open = rect
          merged.push(rect)
        }
      }
    }
    return merged
  }
}
