import { defineConfig } from 'tsdown'

export default defineConfig({
  entry: ['entries/**/*.ts'],
  platform: 'neutral',
  deps: { neverBundle: [/^node:/] },
  dts: true,
  fixedExtension: false,
})
