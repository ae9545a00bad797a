export {
  type BMFontTextGeometry,
  createBasicShader,
  createMSDFShader,
  createMultipageShader,
  createSDFShader,
  createText as default,
  type CreateTextOptions,
  type LoadBMFontOptions,
  loadFont,
  type MSDFShaderOptions,
  type MultipageShaderOptions,
  type ShaderOptions,
} from '@letterfield/compat/three-bmfont-text'
