export { unicodeRules } from '@letterfield/core/unicode'
export { openFont } from './reading/open-font.ts'
export { systemFont } from './system/system-font.ts'
export { GlyphQueue } from '../text/gpu/glyph-queue.ts'
