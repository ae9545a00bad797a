import type { Material, Mesh, Scene } from 'three'
import { drawWith, isNodeRenderer, isShadowPass, refreshShadow } from '../../three-internals.ts'
import type { TextResources } from '../gpu/text-resources.ts'
import { deriveMaterial } from './derive-material.ts'
import { isDerived } from './derived-material.ts'
import { prepareNodes } from './node-support.ts'

type Draw = Parameters<Mesh['onBeforeRender']>

/**
 * Has a scene's `overrideMaterial`, which knows nothing of glyphs, draw a text's silhouette. Call it before a draw, and
 * `endOverride` after.
 */
export function beginOverride(mesh: Mesh, resources: TextResources, features: number, draw: Draw): void {
  const [renderer, scene, , , drawn] = draw
  const override = scene.overrideMaterial as Material | null | undefined
  // WebGPURenderer casts shadows through an override too, with the text's own nodes.
  if (!override || isDerived(override)) return
  if (isShadowPass(override)) return refreshShadow(override, mesh, features)
  const silhouette = deriveMaterial(resources, override, 'silhouette', features)
  if (isNodeRenderer(renderer) || 'isNodeMaterial' in override) prepareNodes(silhouette)
  // WebGPURenderer reads the override after this. WebGLRenderer has chosen it already, and will draw nothing with it.
  if (isNodeRenderer(renderer)) scene.overrideMaterial = silhouette
  else if (drawn === override) drawWith(mesh, silhouette, draw)
}

export function endOverride(scene: Scene): void {
  const override = scene.overrideMaterial
  if (override && isDerived(override) && override.textRole === 'silhouette')
    scene.overrideMaterial = override.baseMaterial
}
