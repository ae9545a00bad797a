import { checked, StrokeError } from '../error.ts'
import type { Point } from '../polyline.ts'
import type { Drawing } from './drawing.ts'
import { numberWriter, type PlotOptions, strokesToPlot } from './plot-options.ts'

/** How `toGcode` writes. The pen commands are G-code, may have several lines, and are written as given. */
export interface GcodeOptions extends PlotOptions {
  /** Raises the pen. Default `'G0 Z5'`. */
  penUp?: string
  /** Lowers the pen. Default `'G1 Z0 F500'`. */
  penDown?: string
  /** The speed of drawing, in millimetres a minute. Default 1500. */
  feedRate?: number
  /** The speed with the pen up, in millimetres a minute. Default: the machine's rapid moves, G0. */
  travelRate?: number
}

/**
 * A comment that no controller acts on. Beyond line breaks and brackets, GRBL obeys `!`, `?`, `~` and bytes above 127
 * wherever they stand, and senders expand `[`, `{` and `%`.
 */
function comment(title: string): string {
  const plain = title.slice(0, 1000).normalize('NFD').replace(/\p{M}/gu, '')
  return `; Title: ${plain
    .replace(/[^\w.,'-]+/g, ' ')
    .trim()
    .slice(0, 60)}`
}

function command(name: string, value: unknown): string {
  if (typeof value === 'string' && value.trim()) return value.trim()
  throw new StrokeError(`${name} must be G-code, such as "M3 S90" or "G0 Z5".`)
}

/**
 * A G-code program in absolute millimetres that draws polylines, or the edges of shapes, where they lie. It raises the
 * pen before its first move, and ends at the origin with the pen up.
 */
export function toGcode(drawing: Drawing, options: GcodeOptions = {}): string {
  const penUp = command('penUp', options.penUp ?? 'G0 Z5')
  const penDown = command('penDown', options.penDown ?? 'G1 Z0 F500')
  const write = numberWriter(options)
  const rate = (name: string, value: number): string =>
    ` F${numberWriter({ precision: 9 })(checked(name, value, 'a number above 0'))}`
  const feed = rate('feedRate', options.feedRate ?? 1500)
  const travelFeed = options.travelRate === undefined ? '' : rate('travelRate', options.travelRate)
  const at = ([x, y]: Point): string => `X${write(x)} Y${write(y)}`
  const travelTo = (point: Point): string => `${travelFeed ? 'G1' : 'G0'} ${at(point)}${travelFeed}`

  const strokes = strokesToPlot(drawing, options).map(([start, ...rest]) => {
    // The pen command may have set another feed rate.
    const moves = rest.map((point, i) => `G1 ${at(point)}${i === 0 ? feed : ''}`)
    return [travelTo(start), penDown, moves.join('\n'), penUp].join('\n')
  })
  const heading = options.title ? [comment(String(options.title))] : []
  return [...heading, 'G21', 'G90', penUp, ...strokes, travelTo([0, 0]), 'M2', ''].join('\n')
}
