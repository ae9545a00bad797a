// How finely a glyph's field or picture is made. A resolution is in texels for each em.
import type { DrawableFont } from '../../fonts/drawable-font.ts'

/** As fine as the glyph's details need, for any size on screen. */
export const FULL_RESOLUTION = Infinity
/** Enough for reading size, also on a screen of double density. */
export const LEAST_RESOLUTION = 40
/** Past this, a field is made for any size. So a zoom makes each field again only twice. */
const FINEST_COARSE_FIELD = 56
/** A picture has no such size, and follows a zoom through all of these. */
const RESOLUTIONS = [LEAST_RESOLUTION, FINEST_COARSE_FIELD, 128, 192, 256, 384]
/** For a picture whose size on screen is not known yet, while the atlas has room to spare. */
const USUAL_PICTURE = 128
/** A small picture blurs unless a pixel spans about two texels. This gives that to 16 px on a screen of double density. */
const SMALL_PICTURE_FACTOR = 1.6
/** In square ems. Letters are smaller than this, and ideographs, Hangul and emoji larger. */
const LARGE_INK = 0.5

/** The resolution for an em of this many device pixels: at least a texel for each pixel. */
export function resolutionFor(pixelsPerEm: number): number {
  return RESOLUTIONS.find((resolution) => resolution >= pixelsPerEm) ?? FULL_RESOLUTION
}

/** The texels for each em of a picture that serves a resolution. */
export function pictureTexelsFor(resolution: number): number {
  return resolution < USUAL_PICTURE ? resolution * SMALL_PICTURE_FACTOR : resolution
}

/** Whether a glyph is worth making coarse. A letter would save little, and its hairlines need the texels at any size. */
function mayBeCoarse({ boxes, size, renderCoarseField }: DrawableFont, glyph: number): boolean {
  return renderCoarseField !== undefined && boxes[glyph * 4 + 2] * boxes[glyph * 4 + 3] > LARGE_INK * size * size
}

/** What a glyph is made at, for a text that wants a resolution. With none, it is made to suit most sizes. */
export function resolutionOfGlyph(font: DrawableFont, glyph: number, wanted: number | undefined): number {
  const finestPicture = font.finestPicture?.(glyph) ?? 0
  if (finestPicture > 0) {
    const resolution = wanted ?? USUAL_PICTURE
    return pictureTexelsFor(resolution) < finestPicture ? resolution : FULL_RESOLUTION
  }
  return wanted !== undefined && wanted <= FINEST_COARSE_FIELD && mayBeCoarse(font, glyph) ? wanted : FULL_RESOLUTION
}
