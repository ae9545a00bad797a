/** A font file that cannot be used: it is no font, cut off, damaged, too large or without outlines. */
export class FontFileError extends Error {
  override readonly name = 'FontFileError'
}

/** HarfBuzz, which reads every outline font, could not be started. */
export class ShaperError extends Error {
  override readonly name = 'ShaperError'
}

/** Options that no atlas can be baked with. */
export class AtlasOptionError extends Error {
  override readonly name = 'AtlasOptionError'
}
