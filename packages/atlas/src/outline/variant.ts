/**
 * One of a colour font's palettes, as in CSS's `font-palette`: the first, the first that is meant for a light or a dark
 * background, or the one at an index. A font that has no such palette uses its first.
 */
export type FontPalette = 'normal' | 'light' | 'dark' | number

/** How a font is drawn, apart from its axes. None of it moves a glyph. */
export interface FontVariant {
  /** Thickens the outlines, as a browser does for a family with no bold face. Default false. */
  syntheticBold?: boolean
  /** Slants the glyphs, as a browser does for a family with no italic face. Default false. */
  syntheticItalic?: boolean
  /** Default `'normal'`. */
  palette?: FontPalette
}

/** A variant of one font, with its defaults filled in and its palette found. */
export interface ResolvedVariant {
  readonly syntheticBold: boolean
  readonly syntheticItalic: boolean
  readonly paletteIndex: number
}

export const PLAIN_VARIANT: ResolvedVariant = { syntheticBold: false, syntheticItalic: false, paletteIndex: 0 }

/** Equal for equal variants, and empty for the plain one. */
export function keyOfVariant({ syntheticBold, syntheticItalic, paletteIndex }: ResolvedVariant): string {
  return (syntheticBold ? ' bold' : '') + (syntheticItalic ? ' italic' : '') + (paletteIndex ? ` ${paletteIndex}` : '')
}
