export { createMSDFShader as default } from '@letterfield/compat/three-bmfont-text'
