export { type BMFontTextGeometry, createText } from './baseline-geometry.ts'
export type { CreateTextOptions } from './baseline-layout.ts'
export { type LoadBMFontOptions, loadFont } from './load-font.ts'
export {
  createBasicShader,
  createMSDFShader,
  createMultipageShader,
  createSDFShader,
  type MSDFShaderOptions,
  type MultipageShaderOptions,
  type ShaderOptions,
} from './shaders.ts'
