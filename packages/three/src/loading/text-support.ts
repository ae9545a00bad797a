// What every <Text> needs beside its font. It is a lazy chunk, fetched while the first font is.
export { unicodeRules } from '@letterfield/core/unicode'
export { systemFont } from '../fonts/system-font.ts'
