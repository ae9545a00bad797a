import { lazyChunk } from './lazy-chunk.ts'

/** The TSL shaders of `<Text>` and `<TextBatch>`, for WebGPURenderer or a node material. */
export const textNodes = /* @__PURE__ */ lazyChunk(async () => {
  const { enableNodes } = await import('@letterfield/three/webgpu')
  enableNodes()
})

/** The node material of `<StrokeText>`, for WebGPURenderer. */
export const strokeNodes = /* @__PURE__ */ lazyChunk(() => import('@letterfield/three/stroke-nodes'))
