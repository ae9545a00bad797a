import { escapeXML } from '@letterfield/core'
import { checked } from '../error.ts'
import { measureStrokes, type Polyline } from '../polyline.ts'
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
}

/** An SVG document with one open path for each polyline, whose units are millimetres, y up. */
export function toSVG(polylines: readonly Polyline[], options: SVGOptions = {}): string {
  const { page, title, color = 'black' } = options
  const strokeWidth = checked('strokeWidth', options.strokeWidth ?? 0.3, 'a number above 0')
  const padding = checked('margin', options.margin ?? 0, 'a number from 0 up') + strokeWidth / 2
  const write = numberWriter(options)
  const strokes = strokesToPlot(polylines, options)

  const [minX, minY, maxX, maxY] = measureStrokes(strokes).bounds
  const [width, height] = page
    ? [0, 1].map((i) => checked(`page[${i}]`, page[i], 'a number above 0'))
    : [maxX - minX + 2 * padding, maxY - minY + 2 * padding]
  // The points themselves are flipped, because some plotter software ignores transforms.
  const [left, top] = page ? [0, height] : [minX - padding, maxY + padding]
  const paths = strokes.map(
    (line) => `<path d="M${line.map(([x, y]) => `${write(x - left)} ${write(top - y)}`).join(' L')}"/>\n`,
  )
  const size = `width="${write(width)}mm" height="${write(height)}mm" viewBox="0 0 ${write(width)} ${write(height)}"`
  const pen = `stroke="${escapeXML(String(color))}" stroke-width="${strokeWidth}"`
  return (
    `<svg xmlns="http://www.w3.org/2000/svg" ${size}>\n` +
    (title ? `<title>${escapeXML(String(title))}</title>\n` : '') +
    `<g fill="none" ${pen} stroke-linecap="round" stroke-linejoin="round">\n${paths.join('')}</g>\n</svg>\n`
  )
}
