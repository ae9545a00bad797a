import { adoptFonts, isSameData, type Occluder, PROPERTIES, TextMesh, type TextProperties } from '@letterfield/three'
import { type ThreeElements, useStore } from '@react-three/fiber'
import { type ReactElement, type ReactNode, type Ref, useLayoutEffect, useState } from 'react'
import { Color } from 'three'
import { splitMaterialProps, type Values } from './material-props.ts'
import type { WithObjectRef } from './object-ref.ts'
import { readChildren, type TextChildren } from './read-children.ts'
import { type FontRequest, requestFonts, suspendOnFonts } from './text-fonts.ts'
import { settleFor } from './suspend-on-entry.ts'
import { useGlyphMesh } from './use-glyph-mesh.ts'

/** The props of `<Text>`: those of a mesh, the properties of `TextMesh`, and some callbacks. */
export interface TextProps extends TextProperties, Omit<ThreeElements['mesh'], 'ref' | 'children'> {
  ref?: Ref<TextMesh>
  /** Strings, numbers and `<Span>`s make up the text. Other elements, such as a material, mount as usual. */
  children?: ReactNode
  /** Called when a new layout is drawn in full. */
  onSync?: (text: TextMesh) => void
  /** Called after a layout with the characters that no listed font covers. */
  onMissing?: (characters: string[]) => void
  /** What hides the anchor of `occlusion="anchor"`: objects, or refs to them. Default: the scene's opaque meshes. */
  occluders?: readonly Occluder[] | null
  /** Called when `occlusion="anchor"` has shown or hidden a text that is not in a batch. */
  onPlacement?: (text: TextMesh) => void
}

type PropsWithoutRef = Omit<TextProps, 'ref'>

const NOT_FOR_RECONCILER = new Set(['children', 'occluders', 'onSync', 'onMissing', 'onPlacement'])

/** A mesh, and what it was last given. */
interface Instance {
  readonly mesh: TextMesh
  applied: Values
  latest: PropsWithoutRef
  /** Undefined if its fonts were all loaded. */
  fonts?: FontRequest
}

/**
 * Sets the properties that changed since the last commit, so that what `useFrame` set on the others stays.
 * The reconciler would ignore a prop that becomes undefined, and write a new colour into the user's old `Color`.
 */
function applyChanges(mesh: TextMesh, before: Values, after: Values): void {
  const target = mesh as unknown as Values
  for (const name in before) if (!(name in after)) target[name] = undefined
  for (const name in after) {
    // The app may go on to edit a new `Color` in place, so the mesh must hold that one, however equal.
    const isSame = after[name] instanceof Color ? after[name] === before[name] : isSameData(after[name], before[name])
    if (!isSame) target[name] = after[name]
  }
}

/** The mesh has its props from the start: a callback ref, or a hidden `<Activity>`, meets it before any effect has run. */
function createInstance(props: PropsWithoutRef, own: Values, invalidate: () => void): Instance {
  const mesh = new TextMesh(own)
  const instance = { mesh, applied: own, latest: props }
  mesh.addEventListener('change', () => invalidate())
  mesh.addEventListener('synccomplete', () => instance.latest.onSync?.(mesh))
  mesh.addEventListener('missing', ({ characters }) => instance.latest.onMissing?.(characters))
  mesh.addEventListener('placement', () => instance.latest.onPlacement?.(mesh))
  return instance
}

/** Sorts the props into the text's own and those for the reconciler. */
function sortProps(props: PropsWithoutRef, { text, spans }: TextChildren): { own: Values; meshProps: Values } {
  const own: Values = { text }
  const meshProps: Values = {}
  for (const [name, value] of Object.entries(props)) {
    if (name in PROPERTIES) own[name] = value ?? own[name]
    else if (!NOT_FOR_RECONCILER.has(name)) meshProps[name] = value
  }
  if (spans.length > 0) own.spans = [...(props.spans ?? []), ...spans]
  return { own, meshProps }
}

/** `<Text>`, with a ref to one of its mesh's base classes. */
export function Text(props: WithObjectRef<TextProps>): ReactElement
/**
 * Text in any font, centred on its position and facing +z. It suspends while a font that it needs loads, and never for a change of
 * text. Its bounds are right as soon as it commits.
 */
export function Text(props: TextProps): ReactElement
export function Text(props: PropsWithoutRef): ReactElement {
  const { invalidate } = useStore().getState()
  const children = readChildren(props.children)
  const { own, meshProps } = sortProps(props, children)
  const [instance] = useState(() => createInstance(props, own, invalidate))
  const { materialProps, otherProps } = splitMaterialProps(meshProps)
  const awaitNodes = useGlyphMesh(instance.mesh, materialProps)
  const fonts = requestFonts(own, instance.fonts)

  useLayoutEffect(() => {
    const { mesh } = instance
    instance.latest = props
    mesh.occluders = props.occluders ?? null
    applyChanges(mesh, instance.applied, own)
    instance.applied = own
    instance.fonts = fonts
    adoptFonts(mesh.textState, fonts?.entries)
    if (fonts?.isNew) settleFor(fonts.entries.values())
    mesh.sync()
    invalidate()
  })

  if (fonts) suspendOnFonts(own, fonts)
  awaitNodes()
  return (
    <primitive object={instance.mesh} {...otherProps}>
      {children.nodes}
    </primitive>
  )
}
