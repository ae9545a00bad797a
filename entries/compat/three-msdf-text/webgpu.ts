export { generateMSDF, MSDFTextGeometry } from '@letterfield/compat/three-msdf-text'
export { MSDFTextNodeMaterial, type MSDFTextNodeMaterialOptions } from '@letterfield/compat/three-msdf-text/webgpu'
