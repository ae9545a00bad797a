import { isNodeRenderer, nodeSupport } from '@letterfield/three'
import { useStore } from '@react-three/fiber'

let loading: Promise<void> | undefined
let failure: unknown

/** Starts to load the TSL shaders if the canvas, or a node material, needs them. Returns a function that suspends on that. */
export function useNodeSupport(hasNodeMaterial: boolean): () => void {
  const { gl } = useStore().getState()
  const missing = !nodeSupport.prepare && (hasNodeMaterial || isNodeRenderer(gl))
  if (missing) {
    loading ??= import('@letterfield/three/webgpu').then(
      (module) => module.enableNodes(),
      (error: unknown) => void (failure = error),
    )
  }
  return () => {
    if (missing) throw failure ?? loading
  }
}
