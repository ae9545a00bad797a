import { escapeXML } from '@letterfield/core'
import { checked } from '../error.ts'
import { measureStrokes, type Polyline } from '../polyline.ts'
import { type Drawing, isClosed, isShape } from './drawing.ts'
import { numberWriter, type PlotOptions, strokesToPlot } from './plot-options.ts'

/** How `toSVG` writes. Lengths are millimetres. */
export interface SVGOptions extends PlotOptions {
  /** The page's width and height, with the origin at its bottom left. Default: a page that fits the drawing. */
  page?: readonly [width: number, height: number]
  /** The space between the ink and the edges of a fitted page. Default 0. */
  margin?: number
  /** The pen's width. Default 0.3. */
  strokeWidth?: number
  /** A CSS colour. Default `'black'`. */
  color?: string
  /** Ends each line that returns to its start with `Z`, as a cutter's software wants. Default: true if there are shapes. */
  closePaths?: boolean
  /** Fills the closed lines with `color`, holes apart, and draws no line along them. Default false. */
  fill?: boolean
}

/** An SVG document with a path for each polyline, or for each edge of a shape, whose units are millimetres, y up. */
export function toSVG(drawing: Drawing, options: SVGOptions = {}): string {
  const { page, title, color = 'black' } = options
  const strokeWidth = checked('strokeWidth', options.strokeWidth ?? 0.3, 'a number above 0')
  const padding = checked('margin', options.margin ?? 0, 'a number from 0 up') + strokeWidth / 2
  const write = numberWriter(options)
  const strokes = strokesToPlot(drawing, { optimize: options.optimize && !options.fill })
  const closesPaths = options.closePaths ?? drawing.some(isShape)

  const [minX, minY, maxX, maxY] = measureStrokes(strokes).bounds
  const [width, height] = page
    ? [0, 1].map((i) => checked(`page[${i}]`, page[i], 'a number above 0'))
    : [maxX - minX + 2 * padding, maxY - minY + 2 * padding]
  // The points themselves are flipped, because some plotter software ignores transforms.
  const [left, top] = page ? [0, height] : [minX - padding, maxY + padding]
  const open = (line: Polyline): string => `M${line.map(([x, y]) => `${write(x - left)} ${write(top - y)}`).join(' L')}`
  const closed = (line: Polyline): string => `${open(line.slice(0, -1))} Z`
  const filled = options.fill ? strokes.filter(isClosed) : []
  const drawn = options.fill ? strokes.filter((line) => !isClosed(line)) : strokes
  const ink = escapeXML(String(color))
  const paths = drawn.map((line) => `<path d="${closesPaths && isClosed(line) ? closed(line) : open(line)}"/>\n`)
  // In one path, a hole is cut out of what is around it. It runs the other way round, which optimizing would not keep.
  if (filled.length > 0) paths.push(`<path fill="${ink}" stroke="none" d="${filled.map(closed).join(' ')}"/>\n`)
  const size = `width="${write(width)}mm" height="${write(height)}mm" viewBox="0 0 ${write(width)} ${write(height)}"`
  const pen = `stroke="${ink}" stroke-width="${strokeWidth}"`
  return (
    `<svg xmlns="http://www.w3.org/2000/svg" ${size}>\n` +
    (title ? `<title>${escapeXML(String(title))}</title>\n` : '') +
    `<g fill="none" ${pen} stroke-linecap="round" stroke-linejoin="round">\n${paths.join('')}</g>\n</svg>\n`
  )
}
