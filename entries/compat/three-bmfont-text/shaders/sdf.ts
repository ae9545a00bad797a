export { createSDFShader as default } from '@letterfield/compat/three-bmfont-text'
