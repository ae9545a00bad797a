import type { DerivedMaterial } from './derived-material.ts'

/** A text that is drawn with nodes before their code has been imported. */
class RendererSupportError extends Error {
  override name = 'RendererSupportError'
}

/** Filled in by `letterfield/webgpu`, so that other apps never load `three/webgpu`. */
export const nodeSupport: { prepare?: (material: DerivedMaterial) => void } = {}

/** Gives a derived material the nodes that draw text. */
export function prepareNodes(material: DerivedMaterial): void {
  if (nodeSupport.prepare) return nodeSupport.prepare(material)
  throw new RendererSupportError(
    "Text on WebGPURenderer, or with a node material, needs `import 'letterfield/webgpu'`.",
  )
}
