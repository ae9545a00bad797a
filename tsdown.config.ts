import { defineConfig } from 'tsdown'

export default defineConfig({
  entry: ['entries/**/*.ts'],
  platform: 'neutral',
  dts: true,
  fixedExtension: false,
})
