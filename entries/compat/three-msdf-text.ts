import { registerChunks } from '@letterfield/compat/three-msdf-text'

export {
  type GeneratedMSDF,
  generateMSDF,
  type GenerateMSDFOptions,
  MSDFTextGeometry,
  type MSDFTextGeometryOptions,
  type MSDFTextGlyph,
  type MSDFTextLayout,
  MSDFTextMaterial,
  uniforms,
} from '@letterfield/compat/three-msdf-text'

registerChunks()
