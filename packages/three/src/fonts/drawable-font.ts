import type { Font, FontMetrics } from '@letterfield/core'

/**
 * What a glyph's pixels are.
 *
 * - `field`: bright inside, with a multi-channel distance in RGB and the true one in alpha.
 * - `wideField`: a coarse true distance that reaches far, as the mean of the four channels.
 * - `tintedPicture`: sRGB and premultiplied, to be multiplied by the text's colour.
 * - `colorPicture`: the same, but it keeps its own colours, as an emoji does.
 * - `foregroundPicture`: two of those, one above the other, for black text and for white. The text's colour mixes them.
 */
export type ImageKind = 'field' | 'wideField' | 'tintedPicture' | 'colorPicture' | 'foregroundPicture'

/** One glyph's pixels, in the form that the shared atlas holds. `data` may be reused by the next call. */
export interface GlyphImage {
  readonly kind: ImageKind
  /** RGBA, top row first. */
  readonly data: Uint8Array | Uint8ClampedArray
  readonly width: number
  readonly height: number
  /** The top left corner, in font units from the pen, y down. */
  readonly left: number
  readonly top: number
  readonly texelsPerUnit: number
  /** The texels between a field's values 0 and 1. A picture's alpha serves as a field whose range is 1. */
  readonly range: number
  /** The texels along each side that are known to have no ink. Default 0. */
  readonly padding?: number
}

/** The making of an image, which pauses after each fraction of a millisecond. */
export type ImageSteps = Iterator<void, GlyphImage | undefined, void>

/** A font that can also make its glyphs' pixels. Its methods give undefined for a blank glyph. */
export interface DrawableFont extends Font {
  /** What the glyph is filled from: a field or a picture. */
  renderField(glyph: number): GlyphImage | undefined
  /** The same with fewer texels, for a glyph that is small on screen. */
  renderCoarseField?(glyph: number, texelsPerEm: number): GlyphImage | undefined
  /** The most texels for each em that `paint` uses for a glyph, or 0 for a glyph that comes from `renderField`. */
  finestPicture?(glyph: number): number
  /** Paints a colour glyph. */
  paint?(glyph: number, texelsPerEm: number): ImageSteps
  /** What wide outlines and glows are drawn from. */
  renderWideField?(glyph: number): GlyphImage | undefined
  /** An estimate of the work of making a glyph, in which a plain Latin letter is about 50. Absent if it is only copied. */
  costOf?(glyph: number, texelsPerEm?: number): number
  /** Its metrics as a browser takes them, for a font whose own may differ. */
  readonly browserMetrics?: FontMetrics
  /** The same object for all fonts that come from one file, if there can be several. */
  readonly file?: object
  /** With no wide fields: how far from its edges a glyph's field reaches, in font units. */
  readonly reach?: number
  /** Whether some of its glyphs may be pictures. */
  readonly hasPictures?: boolean
}
