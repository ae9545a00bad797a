/** The largest inputs that letterfield accepts. Past one, a call fails before it allocates for the input. */
export const LIMITS = {
  descriptorBytes: 64 * 2 ** 20,
  pages: 256,
  stylesheets: 256,
  outlineFontBytes: 256 * 2 ** 20,
  pageSide: 16_384,
  bakedFontSize: 1024,
  textLength: 4_000_000,
  textLengthWithLetters: 500_000,
  textLines: 100_000,
  textSpans: 100_000,
  textRuns: 400_000,
} as const
