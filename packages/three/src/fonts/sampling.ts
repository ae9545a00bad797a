// How both shader languages sample a glyph.

/** A minified pixel takes one sample for each this many texels along a side. */
export const TEXELS_PER_SAMPLE = 1.25
/** The most samples along one side of a pixel. */
export const MOST_SAMPLES = 4
/** Seams between joined glyphs are closed while a pixel spans fewer texels than this. In smaller text they do not show. */
export const SEAM_TEXELS = 2.5
/** The coverage from which a glyph hides what is under it. */
export const OPAQUE_COVERAGE = 0.9
/** In pixels: how softly one outline hands over to the next. Rounding would leave pinholes along a hard seam. */
export const HANDOVER = 0.5
/** Fragments fainter than this are discarded, so that they write no depth. */
export const LEAST_ALPHA = 0.002
/** A silhouette has no soft edge, and keeps the fragments with at least this coverage. */
export const HARD_EDGE = 0.5
