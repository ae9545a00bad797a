export { BatchedTextMesh } from './text/batched-text-mesh.ts'
export {
  countGlyphs,
  countText,
  type GlyphCounts,
  type TextTotals,
  type WordRule,
} from './text-geometry/count-glyphs.ts'
export { GLYPH_ATTRIBUTES, type GlyphAttribute } from './text-geometry/glyph-attributes.ts'
export { QuadGeometry, type QuadSource } from './text-geometry/quad-geometry.ts'
export { isVisible, TextGeometry, type TextGeometryOptions } from './text-geometry/text-geometry.ts'
export { FontLoadError } from './fonts/font-load-error.ts'
export { identify, isFileSource } from './fonts/font-source.ts'
export {
  type CacheEntry,
  type FontEntry,
  fontEntry,
  type FontProgress,
  fontStore,
  loadedFace,
  type Retry,
} from './fonts/font-store.ts'
export { isFamilyList } from './fonts/family/family-list.ts'
export { createFontFamily, type FontFaceOptions, type FontFamily } from './fonts/family/family-source.ts'
export { faceEntry } from './layout/family-entry.ts'
export { registerFont } from './register-font.ts'
export { clearFont, loadFont } from './load-font.ts'
export type { FontProgressCallback, FontSource, LoadedFont, LoadFontOptions, PageSource } from './fonts/loaded-font.ts'
export type { AtlasSource } from './text-geometry/materials/atlas-parameters.ts'
export {
  BasicTextMaterial,
  MSDFTextMaterial,
  MultiPageTextMaterial,
  type MultiPageTextMaterialParameters,
  SDFTextMaterial,
  type TextMaterialParameters,
} from './text-geometry/materials/text-materials.glsl.ts'
export { readFile } from './fonts/read-file.ts'
export { strokeFontEntry } from './stroke-text/load-stroke-font.ts'
export { StrokeTextMesh } from './stroke-text/stroke-text-mesh.ts'
export type { Letter } from './text/state/letter.ts'
export { measureText } from './layout/measure-text.ts'
export { nodeSupport } from './text/materials/node-support.ts'
export { getCaretAtIndex, getCaretAtPoint, getSelectionRects, type TextMeasurement } from './layout/text-measurement.ts'
export type { TextRenderInfo } from './text/text-render-info.ts'
export { isSameData } from './same-data.ts'
export { TextMesh } from './text/text-mesh.ts'
export { BLOCK_PROPERTIES, PROPERTIES } from './text/state/property-table.ts'
export { fontSourcesOf, listsOf, surveyFonts } from './layout/font-lists.ts'
export type { SpanStyle, TextLayoutOptions, TextSpan } from './layout/layout-options.ts'
export type { DeclutterOptions, Occluder } from './text/labels/label-options.ts'
export type { ScreenRect } from './text/mesh/screen-rect.ts'
export type { AlphaMode, TextLength, TextProperties } from './text/text-properties.ts'
export { TextObjectLoader } from './text/json/text-object-loader.ts'
export { adoptFonts } from './text/state/text-state.ts'
export { isNodeRenderer } from './three-internals.ts'
export { warnOfNoOutline } from './solid/pieces.ts'
export { isSolidProperty, SolidText, type SolidTextProperties } from './solid/solid-text.ts'
export type { Text3DGeometryOptions, TextShapeOptions } from './solid/solid-options.ts'
export { Text3DGeometry } from './solid/text-3d-geometry.ts'
export { textToShapes } from './solid/text-to-shapes.ts'
export { toExportable } from './export/to-exportable.ts'
