import {
  BasicTextMaterial,
  MSDFTextMaterial,
  MultiPageTextMaterial,
  SDFTextMaterial,
  TextGeometry,
} from '@letterfield/three'
import { extend, type ThreeElement } from '@react-three/fiber'

/** The props of `<textGeometry>`. */
export type TextGeometryProps = ThreeElement<typeof TextGeometry>

declare module '@react-three/fiber' {
  interface ThreeElements {
    textGeometry: TextGeometryProps
    basicTextMaterial: ThreeElement<typeof BasicTextMaterial>
    sdfTextMaterial: ThreeElement<typeof SDFTextMaterial>
    msdfTextMaterial: ThreeElement<typeof MSDFTextMaterial>
    multiPageTextMaterial: ThreeElement<typeof MultiPageTextMaterial>
    sDFTextMaterial: ThreeElement<typeof SDFTextMaterial>
    mSDFTextMaterial: ThreeElement<typeof MSDFTextMaterial>
  }
}

/** Registers the JSX elements. `<Text>` uses none of them, so an app may give their names to other classes. */
export function registerElements(): void {
  extend({ TextGeometry, BasicTextMaterial, SDFTextMaterial, MSDFTextMaterial, MultiPageTextMaterial })
  // R3F changes only the case of the first letter, which makes `mSDFTextMaterial` of the class's own name.
  extend({ SdfTextMaterial: SDFTextMaterial, MsdfTextMaterial: MSDFTextMaterial })
}
