export { AtlasOptionError, describeFont, FontFileError, generateAtlas, ShaperError } from '@letterfield/atlas'
export type { Atlas, AtlasOptions, AtlasPage, FontDescription } from '@letterfield/atlas'
