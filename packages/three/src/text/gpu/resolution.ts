// How finely a glyph's field is made. A resolution is in texels for each em.
import type { DrawableFont } from '../../fonts/drawable-font.ts'

/** As fine as the glyph's details need, for any size on screen. */
export const FULL_RESOLUTION = Infinity
/** Enough for reading size, also on a screen of double density. */
export const LEAST_RESOLUTION = 40
/** There are few steps, so that a zoom makes each glyph again only twice. */
const COARSE_RESOLUTIONS = [LEAST_RESOLUTION, 56]
/** In square ems. Letters are smaller than this, and ideographs, Hangul and emoji larger. */
const LARGE_INK = 0.5

/** The resolution for an em of this many device pixels: at least a texel for each pixel. */
export function resolutionFor(pixelsPerEm: number): number {
  return COARSE_RESOLUTIONS.find((resolution) => resolution >= pixelsPerEm) ?? FULL_RESOLUTION
}

/** Whether a glyph is worth making coarse. A letter would save little, and its hairlines need the texels at any size. */
export function mayBeCoarse({ boxes, size, renderCoarseField }: DrawableFont, glyph: number): boolean {
  return renderCoarseField !== undefined && boxes[glyph * 4 + 2] * boxes[glyph * 4 + 3] > LARGE_INK * size * size
}
