export { createMultipageShader as default } from '@letterfield/compat/three-bmfont-text'
