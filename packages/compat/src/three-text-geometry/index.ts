import { BMFontError as ParserError } from '@letterfield/core/bmfont'
import { extend } from '@react-three/fiber'
import { TextGeometry } from './geometry.ts'

export type { TextGeometryProps } from '@letterfield/r3f'
export { TextGeometry, type TextGeometryOption } from './geometry.ts'
export {
  BasicTextNodeMaterial,
  type MSDFTextMaterialOption,
  MSDFTextNodeMaterial,
  type MultiPageTextMaterialOption,
  MultiPageTextNodeMaterial,
  SDFTextNodeMaterial,
  type TextMaterialOption,
} from './materials.ts'
export { useFont } from './use-font.ts'

/** What the parsers throw, with the two strings that three-text-geometry's class has. */
export const BMFontError = /* @__PURE__ */ Object.assign(ParserError, {
  LoadError: 'LoadError',
  ParseError: 'ParseError',
})
export type BMFontError = ParserError

/** Makes `<textGeometry>` this adapter's class. */
export function registerTextGeometry(): void {
  extend({ TextGeometry })
}
