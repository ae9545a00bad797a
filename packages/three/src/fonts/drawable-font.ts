import type { Font } from '@letterfield/core'

/** The `range` of a picture that the text's colour multiplies. */
export const TINTED = 0
/** The `range` of a picture that keeps its own colours, such as an emoji. */
export const UNTINTED = -1

/** One glyph's pixels, in the form that the shared atlas holds. `data` may be reused by the next call. */
export interface GlyphImage {
  /**
   * RGBA, top row first. A field is bright inside, with a multi-channel distance in RGB and the true one in alpha.
   * A picture is sRGB, premultiplied.
   */
  readonly data: Uint8Array | Uint8ClampedArray
  readonly width: number
  readonly height: number
  /** The top left corner, in font units from the pen, y down. */
  readonly left: number
  readonly top: number
  readonly texelsPerUnit: number
  /** The texels between a field's values 0 and 1, or else `TINTED` or `UNTINTED`. */
  readonly range: number
}

/** A font that can also make its glyphs' pixels. Both methods give undefined for a blank glyph. */
export interface DrawableFont extends Font {
  renderField(glyph: number): GlyphImage | undefined
  /** A wide, coarse distance field for outlines and glows, as the mean of the four channels. */
  renderHalo?(glyph: number): GlyphImage | undefined
  /** Without halos: how far from its edges a glyph's field reaches, in font units. */
  readonly reach?: number
}
