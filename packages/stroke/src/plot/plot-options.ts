import { checked } from '../error.ts'
import { checkedPolylines, type Polyline } from '../polyline.ts'
import { type Drawing, polylinesOf } from './drawing.ts'
import { optimizeStrokes } from './optimize-strokes.ts'

/** What `toSVG` and `toGcode` share. */
export interface PlotOptions {
  /** Joins touching strokes and orders them to cut pen-up travel. Default false. */
  optimize?: boolean
  /** Decimal places of a millimetre. Default 3. */
  precision?: number
  /** Names the drawing inside the file. Any text is safe. Default: none. */
  title?: string
}

/** The strokes to write, in order. A lone point is doubled, so that it makes a dot. */
export function strokesToPlot(drawing: Drawing, { optimize }: PlotOptions): Polyline[] {
  const polylines = polylinesOf(drawing)
  const strokes = optimize ? optimizeStrokes(polylines) : checkedPolylines(polylines)
  return strokes.map((line) => (line.length === 1 ? [line[0], line[0]] : line))
}

/** Writes numbers with no exponent, trailing zero or minus zero. */
export function numberWriter({ precision = 3 }: PlotOptions): (value: number) => string {
  const unit = 10 ** checked('precision', precision, 'a whole number from 0 to 9')
  return (value) => {
    const rounded = Math.round(value * unit) / unit
    return rounded !== 0 && Math.abs(rounded) < 1e-6 ? rounded.toFixed(precision) : String(rounded)
  }
}
