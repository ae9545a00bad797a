import { defineConfig } from 'tsdown'

export default defineConfig({
  entry: ['entries/**/*.ts'],
  platform: 'neutral',
  deps: { neverBundle: [/^node:/] },
  copy: ['packages/atlas/generated/harfbuzz.wasm', 'packages/atlas/generated/licenses'],
  dts: true,
  fixedExtension: false,
})
