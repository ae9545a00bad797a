import { registerTextGeometry } from '@letterfield/compat/three-text-geometry'

export {
  BasicTextNodeMaterial,
  BMFontError,
  TextGeometry as default,
  type MSDFTextMaterialOption,
  MSDFTextNodeMaterial,
  type MultiPageTextMaterialOption,
  MultiPageTextNodeMaterial,
  SDFTextNodeMaterial,
  type TextGeometryOption,
  type TextGeometryProps,
  type TextMaterialOption,
  useFont,
} from '@letterfield/compat/three-text-geometry'
export {
  type BMFont,
  type BMFontChar,
  type BMFontCommon,
  type BMFontDistanceField,
  type BMFontInfo,
  type BMFontKern,
  TextAlign,
  type TextGlyph,
  WordWrapMode,
} from '@letterfield/core'
export { BMFontAsciiParser, BMFontBinaryParser, BMFontJsonParser, BMFontXMLParser } from '@letterfield/core/bmfont'
export type { FontProgressCallback } from '@letterfield/three'

registerTextGeometry()
