export { enableNodes } from './enable-nodes.ts'
export { glyphAttribute, glyphColor, glyphCoverage } from './materials/glyph-nodes.ts'
export {
  BasicTextNodeMaterial,
  MSDFTextNodeMaterial,
  MultiPageTextNodeMaterial,
  type MultiPageTextNodeMaterialParameters,
  SDFTextNodeMaterial,
  type TextNodeMaterialParameters,
} from './materials/text-node-materials.ts'
