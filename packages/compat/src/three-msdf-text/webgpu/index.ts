export { MSDFTextNodeMaterial, type MSDFTextNodeMaterialOptions } from './node-material.ts'
