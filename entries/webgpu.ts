import { enableNodes } from '@letterfield/three/webgpu'

export type { AtlasSource } from '@letterfield/three'
export {
  BasicTextNodeMaterial,
  glyphAttribute,
  glyphColor,
  glyphCoverage,
  MSDFTextNodeMaterial,
  MultiPageTextNodeMaterial,
  type MultiPageTextNodeMaterialParameters,
  SDFTextNodeMaterial,
  type TextNodeMaterialParameters,
} from '@letterfield/three/webgpu'

enableNodes()
