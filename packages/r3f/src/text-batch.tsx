import { type AlphaMode, BatchedTextMesh } from '@letterfield/three'
import type { ThreeElements } from '@react-three/fiber'
import { type ReactElement, type Ref, useState } from 'react'
import { splitMaterialProps } from './material-props.ts'
import type { WithObjectRef } from './object-ref.ts'
import { useGlyphMesh } from './use-glyph-mesh.ts'

/** The props of `<TextBatch>`. Its material, shadows, layers and render order apply to all members. */
export interface TextBatchProps extends Omit<ThreeElements['mesh'], 'ref'> {
  ref?: Ref<BatchedTextMesh>
  /** How the edges of all members meet what is behind them. Default `'blend'`. */
  alphaMode?: AlphaMode
  /** The polygon offset of all members. Default 0. */
  depthOffset?: number
  /** The segments along each side of a glyph's quad, for all members. Default 1. */
  glyphGeometryDetail?: number
}

/** `<TextBatch>`, with a ref to one of its mesh's base classes. */
export function TextBatch(props: WithObjectRef<TextBatchProps>): ReactElement
/** Draws every `<Text>` below it in one call, and their outlines in one more. They may be inside groups and components. */
export function TextBatch(props: TextBatchProps): ReactElement
export function TextBatch(props: Omit<TextBatchProps, 'ref'>): ReactElement {
  const [batch] = useState(() => new BatchedTextMesh())
  const { materialProps, otherProps } = splitMaterialProps(props)
  const awaitNodes = useGlyphMesh(batch, materialProps)
  awaitNodes()
  return <primitive object={batch} {...otherProps} />
}
