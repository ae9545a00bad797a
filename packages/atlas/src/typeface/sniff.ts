import { decodeText } from '@letterfield/core'

const HEAD_LENGTH = 4096
/** A typeface's glyphs are an object, where a baked font's are a list. If they come later, its other keys come first. */
const TYPEFACE =
  /^\s*(\{|\/[/*]|if\s*\(|_typeface_js)[^]*"(glyphs"\s*:\s*\{|(familyName|cssFontWeight|original_font_information)")/

/** Whether a file is meant as one of three's typeface.json fonts, or as the script that once wrapped them. */
export function isTypefaceFile(bytes: Uint8Array): boolean {
  return TYPEFACE.test(decodeText(bytes.subarray(0, HEAD_LENGTH)))
}

/** Whether some data is meant as such a file's content, or is the `Font` that three's loader makes of it. */
export function isTypefaceData(source: unknown): boolean {
  if (typeof source !== 'object' || source === null) return false
  const { glyphs, data } = source as Record<string, unknown>
  if (typeof glyphs === 'object' && glyphs !== null) return !Array.isArray(glyphs) && !('atlas' in source)
  return 'generateShapes' in source && isTypefaceData(data)
}
