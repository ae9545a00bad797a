import { BatchedTextMesh } from '@letterfield/three'
import type { ThreeElements } from '@react-three/fiber'
import { type ReactElement, type Ref, useEffect, useLayoutEffect, useState } from 'react'
import { useNodeSupport } from './use-node-support.ts'

/** The props of `<TextBatch>`. Its material, shadows, layers and render order apply to all members. */
export interface TextBatchProps extends Omit<ThreeElements['mesh'], 'ref'> {
  ref?: Ref<BatchedTextMesh>
  /** The polygon offset of all members. Default 0. */
  depthOffset?: number
  /** The segments along each side of a glyph's quad, for all members. Default 1. */
  glyphGeometryDetail?: number
}

/** Draws every `<Text>` below it in one call, and their outlines in one more. They may be inside groups and components. */
export function TextBatch(props: TextBatchProps): ReactElement {
  const [batch] = useState(() => new BatchedTextMesh())
  const [hasNodeMaterial, setHasNodeMaterial] = useState(false)
  const awaitNodes = useNodeSupport(hasNodeMaterial)
  // eslint-disable-next-line react-hooks/exhaustive-deps -- any render may bring a new material
  useLayoutEffect(() => {
    if (batch.hasNodeMaterial) setHasNodeMaterial(true)
  })
  useEffect(() => () => batch.dispose(), [batch])
  awaitNodes()
  return <primitive object={batch} {...props} />
}
