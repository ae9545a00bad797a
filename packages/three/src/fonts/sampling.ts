// How both shader languages sample a glyph.

/** A minified pixel takes one sample for each this many texels along a side. */
export const TEXELS_PER_SAMPLE = 1.25
/** The same in `<Text>`, whose fields are made so fine that their thinnest stems span about this many. */
export const TEXELS_PER_GLYPH_SAMPLE = 1.6
/** Where a pixel spans more texels than this, it is sampled from the true distance, which is nearer to what corners cover. */
export const ROUNDED_TEXELS = 2.25
/** The most samples along one side of a pixel. */
export const MOST_SAMPLES = 4
/** Seams between joined glyphs are closed while a pixel spans fewer texels than this. In smaller text they do not show. */
export const SEAM_TEXELS = 2.5
/** The coverage from which a glyph hides what is under it. */
export const OPAQUE_COVERAGE = 0.9
/** The opacity from which a layer counts as opaque. Interpolation can leave 1 a little short. */
export const OPAQUE_ALPHA = 0.9999
/** In pixels: how far a multisampled pixel's samples lie from its centre. A quad must cover all those of its soft edge. */
export const SAMPLE_SPREAD = 0.375
/** In texels: a quad reaches at least this far past its ink, since the pixels at a large glyph's far side are larger. */
export const LEAST_MARGIN = 0.5
/** In pixels: how softly one outline hands over to the next. Rounding would leave pinholes along a hard seam. */
export const HANDOVER = 0.5
/** Fragments fainter than this are discarded, so that they write no depth. */
export const LEAST_ALPHA = 0.002
/** A silhouette has no soft edge, and keeps the fragments with at least this coverage. */
export const HARD_EDGE = 0.5
