import { Mesh } from 'three'
import { type FontEntries, TextFonts } from '../layout/text-fonts.ts'
import { isSameData } from '../same-data.ts'
import { PROPERTIES, WORK } from '../text/state/property-table.ts'
import { extrude } from './extrude.ts'
import { placeText } from './placed-text.ts'
import type { CurveOptions, ExtrusionOptions, Text3DGeometryOptions } from './solid-options.ts'
import { Text3DGeometry } from './text-3d-geometry.ts'

/** A text with all that shapes its solid. */
export interface SolidTextProperties extends Text3DGeometryOptions {
  text?: string
}

/** The options that `<Text>` does not have. The compiler keeps the list whole. */
const OWN_PROPERTIES: Record<keyof CurveOptions | keyof ExtrusionOptions | 'unite', true> = {
  curveTolerance: true,
  curveSegments: true,
  unite: true,
  depth: true,
  bevelEnabled: true,
  bevelSize: true,
  bevelThickness: true,
  bevelSegments: true,
  attributes: true,
}

/** Whether a name is one of `SolidTextProperties`. */
export function isSolidProperty(name: string): boolean {
  if (Object.hasOwn(OWN_PROPERTIES, name)) return true
  if (!Object.hasOwn(PROPERTIES, name)) return false
  const [, work] = PROPERTIES[name as keyof typeof PROPERTIES]
  return (work & (WORK.layout | WORK.spans)) !== 0
}

/** The characters that a new solid lacks. */
export interface Omissions {
  /** Those that no listed font covers. */
  readonly missing: readonly string[]
  /** Those that are left out for want of an outline. */
  readonly withoutOutline: readonly string[]
}

/** Keeps a mesh's geometry that of a text, while the text changes and its fonts arrive. It is what `<Text3D>` holds. */
export class SolidText {
  readonly mesh = new Mesh(new Text3DGeometry())
  readonly #fonts = new TextFonts()
  readonly #onFontSettled: () => void
  /** What the geometry was made from. Undefined if a font has arrived since. */
  #shown: SolidTextProperties | undefined

  /** `onStale` hears that a font has loaded or failed, so that `update` is due. */
  constructor(onStale: () => void) {
    this.#onFontSettled = () => {
      this.#shown = undefined
      onStale()
    }
  }

  /**
   * Gives the mesh a new geometry if anything has changed, and then returns what that lacks. Until the first font of each
   * list arrives, the old one stays. `loads` are those that a React render has started.
   */
  update(properties: SolidTextProperties, loads: FontEntries | undefined): Omissions | undefined {
    const fonts = this.#fonts
    const hasOtherLoads = fonts.adopt(loads)
    if (!hasOtherLoads && this.#isShowing(properties)) return undefined
    const text = String(properties.text ?? '')
    if (!fonts.require(text, properties, this.#onFontSettled)) return undefined

    const placed = placeText(text, properties, fonts)
    const geometry = new Text3DGeometry()
    const withoutOutline = extrude(geometry, placed, properties)
    this.mesh.geometry.dispose()
    this.mesh.geometry = geometry
    this.#shown = properties
    // A font that is on its way may yet have them.
    return fonts.loading ? { missing: [], withoutOutline: [] } : { missing: placed.glyphs.missing, withoutOutline }
  }

  #isShowing(properties: SolidTextProperties): boolean {
    const shown = this.#shown
    if (!shown) return false
    const names = Object.keys({ ...shown, ...properties }) as (keyof SolidTextProperties)[]
    return names.every((name) => isSameData(shown[name], properties[name]))
  }
}
