export { AtlasOptionError, FontFileError, generateAtlas, ShaperError } from '@letterfield/atlas'
export type { Atlas, AtlasOptions, AtlasPage } from '@letterfield/atlas'
