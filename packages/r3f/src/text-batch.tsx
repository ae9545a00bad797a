import { type AlphaMode, BatchedTextMesh, type DeclutterOptions, type Occluder } from '@letterfield/three'
import { type ThreeElements, useStore } from '@react-three/fiber'
import { type ReactElement, type Ref, useLayoutEffect, useState } from 'react'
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
  /** Hides the members that would overlap on screen, by `priority` and then by nearness. Default false. */
  declutter?: boolean | DeclutterOptions
  /** What hides the anchors of `occlusion="anchor"`: objects, or refs to them. Default: the scene's opaque meshes. */
  occluders?: readonly Occluder[] | null
  /** Called when decluttering or occlusion has shown, hidden or moved some members. */
  onPlacement?: (batch: BatchedTextMesh) => void
}

/** `<TextBatch>`, with a ref to one of its mesh's base classes. */
export function TextBatch(props: WithObjectRef<TextBatchProps>): ReactElement
/** Draws every `<Text>` below it in one call, and their outlines and boxes in one more each. They may be inside groups and components. */
export function TextBatch(props: TextBatchProps): ReactElement
export function TextBatch({ declutter, occluders, onPlacement, ...props }: Omit<TextBatchProps, 'ref'>): ReactElement {
  const { invalidate } = useStore().getState()
  const [batch] = useState(() => new BatchedTextMesh())
  const { materialProps, otherProps } = splitMaterialProps(props)
  const awaitNodes = useGlyphMesh(batch, materialProps)

  useLayoutEffect(() => {
    Object.assign(batch, { declutter, occluders: occluders ?? null })
    invalidate()
  }, [batch, declutter, occluders, invalidate])

  useLayoutEffect(() => {
    const askForFrame = (): void => invalidate()
    const report = (): void => onPlacement?.(batch)
    batch.addEventListener('change', askForFrame)
    batch.addEventListener('placement', report)
    return () => {
      batch.removeEventListener('change', askForFrame)
      batch.removeEventListener('placement', report)
    }
  }, [batch, onPlacement, invalidate])

  awaitNodes()
  return <primitive object={batch} {...otherProps} />
}
