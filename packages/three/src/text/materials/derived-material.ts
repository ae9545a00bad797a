import type { Color, Material } from 'three'
import type { TextResources } from '../gpu/text-resources.ts'

/** What a derived material draws. A `silhouette` is for shadow maps and for a scene's `overrideMaterial`. */
export type MaterialRole = 'fill' | 'outline' | 'box' | 'silhouette'

/** What the program of a derived material is built from. */
export interface TextProgram {
  /** The `FEATURE`s of all the meshes that have drawn with the material. */
  features: number
  /** How often those have grown. It is part of the material's `version`, so that renderers look for another program. */
  revision: number
}

/**
 * A material that draws glyphs with the appearance of another. It reads and writes that material's properties, so it never
 * falls out of step, but it has its own shaders and leaves the other's alone. All texts with one base share it.
 */
export type DerivedMaterial = Material & {
  readonly baseMaterial: Material
  readonly textResources: TextResources
  readonly textRole: MaterialRole
  readonly textProgram: TextProgram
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

/** Lets a material draw a mesh with these `FEATURE`s too. It stays the same object, with all that an app has set on it. */
export function addFeatures({ textProgram: program }: DerivedMaterial, features: number): void {
  if ((program.features | features) === program.features) return
  program.features |= features
  program.revision++
}

/** Whether a material is one of `TextGeometry`'s, which look glyphs up in a font's pages. A text finds its own. */
export function isPageMaterial(material: Material): boolean {
  return 'fieldType' in material && 'distanceRange' in material
}
