import { pngPixels, readPNG } from '@letterfield/core'
import type { Box } from '../field/outline.ts'
import type { Matrix } from '../outline/matrix.ts'
import type { StrikeGlyph } from './bitmap-tables.ts'
import { type Fill, type Paint, PAINT_LIMITS, PaintFault, type Pixels } from './paint-graph.ts'

/** Gives the first `size` bytes of a zlib stream, at once. */
export type Inflater = (bytes: Uint8Array, size: number, isIntact?: () => boolean) => Uint8Array

function orFault<T>(read: () => T): T {
  try {
    return read()
  } catch (cause) {
    throw new PaintFault(`its PNG cannot be read (${(cause as Error).message})`, { cause })
  }
}

function premultiplied(pixels: Pixels): Pixels {
  const { data } = pixels
  for (let at = 0; at < data.length; at += 4) {
    const alpha = data[at + 3] / 255
    if (alpha < 1) for (let c = 0; c < 3; c++) data[at + c] = data[at + c] * alpha + 0.5
  }
  return pixels
}

/** The strike to paint from: the smallest that is fine enough, or else the largest. */
export function chooseStrike(strikes: readonly StrikeGlyph[], texelsPerEm: number): StrikeGlyph | undefined {
  const rising = strikes.filter((strike) => strike.pixelsPerEm > 0).sort((a, b) => a.pixelsPerEm - b.pixelsPerEm)
  return rising.find((strike) => strike.pixelsPerEm >= texelsPerEm) ?? rising.at(-1)
}

/** A bitmap glyph as a graph. Its checksums are tested now, so that a damaged one can still fall to the next font. */
export function bitmapGraph(
  { pixelsPerEm, png: bytes, x, y, corner }: StrikeGlyph,
  outlineBox: Box | undefined,
  unitsPerEm: number,
  inflate: Inflater,
): Paint[] {
  // A copy, since the table moves when HarfBuzz's memory grows.
  const png = orFault(() => readPNG(bytes.slice()))
  const { width, height } = png
  if (Math.max(width, height) > PAINT_LIMITS.bitmapSide) {
    throw new PaintFault(`its bitmap is ${width} × ${height}, past the limit of ${PAINT_LIMITS.bitmapSide} px a side`)
  }
  if (!orFault(png.isIntact)) throw new PaintFault('its PNG is damaged')

  const unit = unitsPerEm / pixelsPerEm
  const matrix: Matrix =
    corner === 'topLeft'
      ? [unit, 0, 0, unit, x * unit, -y * unit]
      : [unit, 0, 0, unit, (outlineBox?.left ?? 0) + x * unit, (outlineBox?.bottom ?? 0) - (y + height) * unit]
  const decode = (): Pixels =>
    premultiplied(orFault(() => pngPixels(png, inflate(png.compressed, png.inflatedSize, png.isIntact))))
  const fill: Fill = { kind: 'fill', brush: { kind: 'image', decode }, matrix }
  return [{ kind: 'clip', shape: { left: 0, top: 0, right: width, bottom: height }, matrix, children: [fill] }]
}
