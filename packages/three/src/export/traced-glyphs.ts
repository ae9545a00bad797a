import { type Polygon, trace } from '@letterfield/atlas/polygons'
import type { Font } from '@letterfield/core'
import { median } from '../fonts/atlas-format.ts'
import type { DrawableFont, GlyphImage } from '../fonts/drawable-font.ts'
import { weakCache } from '../fonts/weak-cache.ts'

/** The corners of a multi-channel field lie between its texels. */
const SAMPLES_PER_TEXEL = 4
const EDGE = 127.5
const ALPHA = 3

const traced = /* @__PURE__ */ weakCache<Polygon[]>()

/** One channel at a point, in texels from the top left corner, filtered as a GPU does. It is 0 outside the image. */
function filtered({ data, width, height }: GlyphImage, x: number, y: number, channel: number): number {
  const texel = (column: number, row: number): number =>
    column >= 0 && column < width && row >= 0 && row < height ? data[4 * (row * width + column) + channel] : 0
  const column = Math.floor(x - 0.5)
  const row = Math.floor(y - 0.5)
  const across = x - 0.5 - column
  const down = y - 0.5 - row
  const upper = texel(column, row) * (1 - across) + texel(column + 1, row) * across
  const lower = texel(column, row + 1) * (1 - across) + texel(column + 1, row + 1) * across
  return upper * (1 - down) + lower * down
}

function levelAt(image: GlyphImage, x: number, y: number): number {
  if (image.kind !== 'field') return filtered(image, x, y, ALPHA)
  return median(filtered(image, x, y, 0), filtered(image, x, y, 1), filtered(image, x, y, 2))
}

function traceImage(image: GlyphImage, unitsPerEm: number): Polygon[] {
  // The samples reach half a texel beyond the image, where there is no ink.
  const columns = (image.width + 1) * SAMPLES_PER_TEXEL + 1
  const rows = (image.height + 1) * SAMPLES_PER_TEXEL + 1
  const values = new Float32Array(columns * rows).map((_, i) => {
    return (
      levelAt(image, (i % columns) / SAMPLES_PER_TEXEL - 0.5, Math.floor(i / columns) / SAMPLES_PER_TEXEL - 0.5) - EDGE
    )
  })
  const texel = 1 / (image.texelsPerUnit * unitsPerEm)
  const origin = { x: image.left / unitsPerEm - texel / 2, y: texel / 2 - image.top / unitsPerEm }
  return trace({ values, columns, origin, step: texel / SAMPLES_PER_TEXEL })
}

/** The edge that is drawn for a glyph of a baked font or of the system's. One that has colours of its own has none. */
export function tracedGlyph(font: Font, glyph: number): Polygon[] {
  return traced(font, glyph, () => {
    const image = (font as DrawableFont).renderField(glyph)
    return image?.kind === 'field' || image?.kind === 'tintedPicture' ? traceImage(image, font.size) : []
  })
}
