import type { Color, Material } from 'three'
import type { TextResources } from '../gpu/text-resources.ts'

/** What a derived material draws. A `silhouette` is for shadow maps and for a scene's `overrideMaterial`. */
export type MaterialRole = 'fill' | 'outline' | 'silhouette'

/**
 * A material that draws glyphs with the appearance of another. It reads and writes that material's properties, so it never
 * falls out of step, but it has its own shaders and leaves the other's alone. Texts with one base and the same features share it.
 */
export type DerivedMaterial = Material & {
  readonly baseMaterial: Material
  readonly textResources: TextResources
  readonly textRole: MaterialRole
  /** The `FEATURE`s of its program. */
  readonly textFeatures: number
  readonly isDerivedTextMaterial: true
  /** As in troika, true for the first of the two materials of a text with an outline. */
  readonly isTextOutlineMaterial: boolean
  /** That of the text being drawn. It overrides the polygon offset unless it is 0. */
  depthOffset: number
  /** What `color` gives in place of the base's: that of the text which last handed the material out, if it has one. */
  textColor: Color | undefined
}

export function isDerived(material: Material): material is DerivedMaterial {
  return 'isDerivedTextMaterial' in material
}

/** Whether a material is one of `TextGeometry`'s, which look glyphs up in a font's pages. A text finds its own. */
export function isPageMaterial(material: Material): boolean {
  return 'fieldType' in material && 'distanceRange' in material
}
