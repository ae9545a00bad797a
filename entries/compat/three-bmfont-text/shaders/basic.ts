export { createBasicShader as default } from '@letterfield/compat/three-bmfont-text'
