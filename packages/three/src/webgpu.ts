export { enableNodes } from './text/shaders/extend-material.tsl.ts'
export { glyphAttribute, glyphColor, glyphCoverage } from './text-geometry/materials/sample-page.tsl.ts'
export {
  BasicTextNodeMaterial,
  MSDFTextNodeMaterial,
  MultiPageTextNodeMaterial,
  type MultiPageTextNodeMaterialParameters,
  SDFTextNodeMaterial,
  type TextNodeMaterialParameters,
} from './text-geometry/materials/text-materials.tsl.ts'
