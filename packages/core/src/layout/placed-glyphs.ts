import type { Font } from '../font/font.ts'
import type { GlyphRun } from '../font/glyph-run.ts'
import { grown } from '../typed-arrays.ts'
import type { TextStyle } from './typeset-options.ts'

/** `[minX, minY, maxX, maxY]`, y up. */
export type Bounds = [minX: number, minY: number, maxX: number, maxY: number]

/**
 * What a run's glyphs stand for. `inserted` is a hyphen or an ellipsis, which is not in the text. `hanging` is the
 * white space past the end of a line, and neither that nor a `tab` is drawn.
 */
export type RunKind = 'text' | 'inserted' | 'tab' | 'hanging'

/** Neighbouring glyphs of one line, font, style and direction. */
export interface PlacedRun {
  readonly kind: RunKind
  /** Its range of the text, in UTF-16 units. */
  readonly start: number
  readonly end: number
  /** Its range of the glyphs. */
  readonly from: number
  readonly to: number
  /** Its range of `inked`. */
  inkedFrom: number
  inkedTo: number
  /** The number of its line, from 0. */
  readonly line: number
  readonly font: Font
  readonly style: TextStyle
  /** Layout units for each font unit. */
  readonly scale: number
  /** The bidi level. Odd levels read right to left. */
  readonly level: number
  readonly left: number
  readonly width: number
  /** The y of its own baseline, which its style may have shifted. */
  readonly baseline: number
}

/** One line, where it stands. */
export interface PlacedLine {
  /** Its range of the text, hanging spaces included and the line break excluded. */
  readonly start: number
  readonly end: number
  /** The paragraph reads right to left. */
  readonly rtl: boolean
  /** In logical order. */
  readonly runs: readonly PlacedRun[]
  /** The style at its start. */
  readonly style: TextStyle
  readonly left: number
  /** Without the indent and hanging spaces. */
  readonly width: number
  readonly top: number
  readonly height: number
  readonly baseline: number
}

/**
 * The result of a layout, which everything that draws or measures text reads. Lengths are layout units, y up.
 *
 * A glyph is an index into parallel arrays, which the next layout reuses. Some are the shaper's own, and so have glyphs
 * that a line break has replaced: take indices from `inked`, from a run, or from `forEach`.
 */
export class PlacedGlyphs {
  text = ''
  lines: PlacedLine[] = []
  /** The empty line after a final line break, or of an empty text. It adds no height, but a caret can stand in it. */
  openLine: PlacedLine | undefined = undefined
  /** The runs of all lines. */
  runs: PlacedRun[] = []
  /** The box around the lines. */
  bounds: Bounds = [0, 0, 0, 0]
  /** How far carets stand above the lines. An empty text has no height, but its caret is anchored as a line would be. */
  caretRise = 0
  /** Some of the text was cut for lack of room. */
  truncated = false
  /** The characters that no listed font has, once each. */
  missing: readonly string[] = []

  /** An index into `runs`, which has the glyph's font and style. */
  run = new Int32Array(0)
  /** The pen, from which the glyph is drawn. */
  x = new Float64Array(0)
  y = new Float64Array(0)

  /** The number of glyphs that draw something. */
  inkedCount = 0
  /** Those glyphs, in logical order. */
  inked = new Int32Array(0)
  /** How many of them, from the first on, were in the last layout too, at the same place from the top left corner. */
  unchangedCount = 0

  readonly #shaped: GlyphRun

  constructor(shaped: GlyphRun) {
    this.#shaped = shaped
  }

  /** An index into the `boxes` of the run's font. */
  get glyph(): Int32Array {
    return this.#shaped.glyph
  }

  /** The UTF-16 offset of the first character of the glyph's cluster. */
  get cluster(): Int32Array {
    return this.#shaped.cluster
  }

  /** The width of the room that the glyph takes along its line, letter spacing included. */
  get advance(): Float64Array {
    return this.#shaped.advance
  }

  /** The left end of that room. */
  leftOf(index: number): number {
    return this.x[index] - this.#shaped.offsetX[index]
  }

  /** Makes room for all that has been shaped. It may replace the arrays. */
  reserve(): void {
    const { count } = this.#shaped
    if (count <= this.x.length) return
    this.run = grown(this.run, count)
    this.x = grown(this.x, count)
    this.y = grown(this.y, count)
    this.inked = grown(this.inked, count)
  }

  /** Visits every glyph of the text or of one line, spaces too, in logical order. */
  forEach(visit: (index: number, run: PlacedRun) => void, line?: PlacedLine): void {
    for (const run of line?.runs ?? this.runs) {
      for (let index = run.from; index < run.to; index++) visit(index, run)
    }
  }

  runOf(index: number): PlacedRun {
    return this.runs[this.run[index]]
  }

  /** The offset of the character whose style a glyph takes. For a hyphen or an ellipsis, that is the one before it. */
  styleOffsetOf(index: number): number {
    return this.runOf(index).kind === 'inserted' ? this.cluster[index] - 1 : this.cluster[index]
  }

  /** Sets `target` to the box around the ink of a glyph whose pen is on the baseline. */
  inkOf(index: number, target: Bounds = [0, 0, 0, 0]): Bounds {
    const { font, scale } = this.runOf(index)
    const box = this.glyph[index] * 4
    const left = this.x[index] + font.boxes[box] * scale
    const top = this.y[index] - font.boxes[box + 1] * scale
    target[0] = left
    target[1] = top - font.boxes[box + 3] * scale
    target[2] = left + font.boxes[box + 2] * scale
    target[3] = top
    return target
  }

  /** The box around the ink of all glyphs. With none, it is empty and at the top left corner of the lines. */
  inkBounds(): Bounds {
    const all: Bounds = [Infinity, Infinity, -Infinity, -Infinity]
    const ink: Bounds = [0, 0, 0, 0]
    this.forEach((i, { kind, font }) => {
      const box = this.glyph[i] * 4
      // A stroke font's glyph may be a line, with no width or no height.
      const hasExtent = font.boxes[box + 2] > 0 || font.boxes[box + 3] > 0
      if (kind === 'tab' || !hasExtent) return
      this.inkOf(i, ink)
      all[0] = Math.min(all[0], ink[0])
      all[1] = Math.min(all[1], ink[1])
      all[2] = Math.max(all[2], ink[2])
      all[3] = Math.max(all[3], ink[3])
    })
    const [left, , , top] = this.bounds
    return all[0] > all[2] ? [left, top, left, top] : all
  }
}
