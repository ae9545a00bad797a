import { grown } from '@letterfield/core'
import { traceBoundary } from '../field/boundary.ts'
import { neededMagnification } from '../field/detail.ts'
import type { Box, Outline } from '../field/outline.ts'
import { renderField } from '../field/render-field.ts'

/** One glyph's distance field. It is bright inside: 0.5 plus the distance over `range`. */
export interface GlyphField {
  /** Whether it is the one that the glyph is filled from, or the wide one for outlines and glows. */
  readonly kind: 'field' | 'wideField'
  /** RGBA, top row first. The next glyph of any font overwrites it. */
  readonly data: Uint8Array
  readonly width: number
  readonly height: number
  /** The bitmap's outer corner in font units from the pen, y down. */
  readonly left: number
  readonly top: number
  readonly texelsPerUnit: number
  /** The texels between the values 0 and 1. The bitmap reaches half as far beyond the ink. */
  readonly range: number
  /** The texels along each side that have no ink. */
  readonly padding: number
}

/** With 8 bits, a wider range makes the edges of very large text visibly uneven. */
const RANGE = 6
/** As much of an em as the range of a fine field, which saves a tenth of a coarse one's area. */
const COARSE_RANGE = 4
const MIN_TEXELS_PER_EM = 48
const MAX_TEXELS_PER_EM = 128
const WIDE_TEXELS_PER_EM = 40
const WIDE_REACH_IN_EMS = 0.32
/** The most texels across a glyph's ink. A glyph that is many ems wide gets fewer for each em. */
const MAX_INK_TEXELS = 480

let pixels = new Uint8Array(0)

const largestScale = (box: Box): number => MAX_INK_TEXELS / Math.max(box.right - box.left, box.bottom - box.top)

function render(
  outline: Outline,
  box: Box,
  scale: number,
  range: number,
  kind: GlyphField['kind'],
): GlyphField | undefined {
  const left = Math.floor(box.left * scale - range / 2)
  const top = Math.floor(box.top * scale - range / 2)
  const width = Math.ceil(box.right * scale + range / 2) - left
  const height = Math.ceil(box.bottom * scale + range / 2) - top
  const boundary = traceBoundary(outline, scale, left, top)
  if (!boundary?.count) return undefined
  pixels = grown(pixels, 4 * width * height)
  const data = pixels.subarray(0, 4 * width * height)
  renderField(boundary, { data, width, height }, range, kind === 'field' ? 'mtsdf' : 'sdf10')
  return {
    kind,
    data,
    width,
    height,
    left: left / scale,
    top: top / scale,
    texelsPerUnit: scale,
    range,
    padding: range / 2,
  }
}

/** The field that a glyph is filled from, at the resolution that it needs unless one is given. */
export function renderGlyphField(outline: Outline, unitsPerEm: number, texelsPerEm?: number): GlyphField | undefined {
  const box = outline.bounds()
  if (!box) return undefined
  if (texelsPerEm) return render(outline, box, texelsPerEm / unitsPerEm, RANGE, 'field')
  const coarse = traceBoundary(outline, Math.min(MIN_TEXELS_PER_EM / unitsPerEm, largestScale(box)), 0, 0)
  if (!coarse) return undefined
  const needed = Math.min(Math.ceil(MIN_TEXELS_PER_EM * neededMagnification(coarse)), MAX_TEXELS_PER_EM)
  return render(outline, box, Math.min(needed / unitsPerEm, largestScale(box)), RANGE, 'field')
}

/** The same field for a glyph that is small on screen, at a resolution that ignores its details. */
export function renderCoarseGlyphField(
  outline: Outline,
  unitsPerEm: number,
  texelsPerEm: number,
): GlyphField | undefined {
  const box = outline.bounds()
  return box && render(outline, box, Math.min(texelsPerEm / unitsPerEm, largestScale(box)), COARSE_RANGE, 'field')
}

/** The wide, coarse field that outlines and glows are drawn from. */
export function renderWideGlyphField(outline: Outline, unitsPerEm: number): GlyphField | undefined {
  const box = outline.bounds()
  if (!box) return undefined
  const scale = Math.min(WIDE_TEXELS_PER_EM / unitsPerEm, largestScale(box))
  return render(outline, box, scale, 2 * WIDE_REACH_IN_EMS * unitsPerEm * scale, 'wideField')
}
