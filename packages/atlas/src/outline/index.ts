export { FontFileError } from '../errors.ts'
export { compileHarfBuzz } from '../harfbuzz/compile.ts'
export { loadDefaultFontBytes } from './default-font.ts'
export { openOutlineFont, OutlineFont } from './outline-font.ts'
