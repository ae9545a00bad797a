import type { AnchorX, AnchorY, BlockOptions } from '@letterfield/core'
import { checked } from './error.ts'
import type { Point, Polyline } from './polyline.ts'
import {
  chosenFont,
  countStrokePoints,
  forEachStroke,
  placeStrokeText,
  type StrokeFontOptions,
  warnOfMissing,
} from './stroke-layout.ts'

/** How `strokeText` sets a text. Lengths are in the units of `size`, which are millimetres for a plotter. */
export interface StrokeTextOptions extends StrokeFontOptions, Omit<BlockOptions, 'fontSize'> {
  /** The size of an em, like `<Text>`'s `fontSize`. The built-in capitals are two thirds of it. Default 1. */
  size?: number
  /** The height of a capital letter. It sets the size in place of `size`. Default: none. */
  capHeight?: number
  /** Where the anchor goes. Default `[0, 0]`. */
  origin?: Point
  /** Default `'left'`. */
  anchorX?: AnchorX
  /** Default `'top-baseline'`. */
  anchorY?: AnchorY
  /** How far a polyline may stray from a curve. Default: a 2000th of the size. */
  tolerance?: number
  /** Gets the characters that were drawn as placeholders, if there are any. Default: a warning in the console. */
  onMissing?: (characters: string[]) => void
}

function placed(stroke: Polyline, x: number, y: number, scale: number): Polyline {
  const points = new Array<Point>(stroke.length)
  for (let i = 0; i < stroke.length; i++) points[i] = [x + stroke[i][0] * scale, y + stroke[i][1] * scale]
  return points
}

/**
 * Sets a text in a stroke font and returns its lines in writing order, y up.
 *
 * ```ts
 * toSVG(strokeText('Hello, plotter', { size: 12, maxWidth: 60, textAlign: 'center' }))
 * ```
 */
export function strokeText(text: string, options: StrokeTextOptions = {}): Polyline[] {
  const {
    size = 1,
    capHeight,
    origin = [0, 0],
    anchorX = 'left',
    anchorY = 'top-baseline',
    onMissing = warnOfMissing,
  } = options
  const font = chosenFont(options)
  const fontSize =
    capHeight === undefined
      ? checked('size', size, 'a number above 0')
      : (checked('capHeight', capHeight, 'a number above 0') * font.size) / font.metrics.capHeight
  const tolerance =
    options.tolerance === undefined ? undefined : checked('tolerance', options.tolerance, 'a number above 0') / fontSize

  const anchor: Point = [
    checked('origin[0]', origin[0], 'a finite number'),
    checked('origin[1]', origin[1], 'a finite number'),
  ]
  const glyphs = placeStrokeText(font, String(text), { ...options, fontSize, anchorX, anchorY }, anchor)
  countStrokePoints(glyphs, tolerance)
  const polylines: Polyline[] = []
  forEachStroke(glyphs, (stroke, x, y, scale) => polylines.push(placed(stroke, x, y, scale)), tolerance)

  if (glyphs.missing.length > 0) onMissing([...glyphs.missing])
  return polylines
}
