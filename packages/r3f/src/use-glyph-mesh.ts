import { type BatchedTextMesh, nodeSupport, type TextMesh } from '@letterfield/three'
import { useEffect, useLayoutEffect, useRef, useState } from 'react'
import { textNodes } from './lazy.ts'
import { MaterialProps, type Values } from './material-props.ts'
import { useIsNodeRenderer } from './use-is-node-renderer.ts'

/**
 * What `<Text>` and `<TextBatch>` both do for their mesh: they set its material's props, dispose of it, and start to
 * load the TSL shaders if the canvas or a node material needs them. Returns a function that suspends on those.
 */
export function useGlyphMesh(mesh: TextMesh | BatchedTextMesh, materialProps: Values | undefined): () => void {
  const hasNodeRenderer = useIsNodeRenderer()
  const [hasNodeMaterial, setHasNodeMaterial] = useState(false)
  const applier = useRef<MaterialProps>(undefined)

  // eslint-disable-next-line react-hooks/exhaustive-deps -- any render may bring a new material
  useLayoutEffect(() => {
    if (materialProps) applier.current ??= new MaterialProps(mesh)
    applier.current?.set(materialProps ?? {})
    const material = mesh.existingMaterial
    if (material && 'isNodeMaterial' in material && !nodeSupport.prepare) setHasNodeMaterial(true)
  })
  useEffect(() => () => mesh.dispose(), [mesh])

  const missing = !nodeSupport.prepare && (hasNodeMaterial || hasNodeRenderer)
  if (missing) textNodes.start()
  return () => {
    if (missing) textNodes.read()
  }
}
