import { warnOnce } from '@letterfield/core'
import {
  isSolidProperty,
  SolidText,
  type SolidTextProperties,
  type Text3DGeometry,
  type Text3DGeometryOptions,
  warnOfNoOutline,
} from '@letterfield/three'
import { type ThreeElements, useStore } from '@react-three/fiber'
import { type ReactElement, type ReactNode, type Ref, useEffect, useLayoutEffect, useReducer, useState } from 'react'
import type { Mesh } from 'three'
import type { WithObjectRef } from './object-ref.ts'
import { readChildren, type TextChildren } from './read-children.ts'
import { settleFor } from './suspend-on-entry.ts'
import { type FontRequest, requestFonts, suspendOnFonts } from './text-fonts.ts'

/** The props of `<Text3D>`: those of a mesh, the options of `Text3DGeometry`, and these. */
export interface Text3DProps
  extends Text3DGeometryOptions, Omit<ThreeElements['mesh'], 'ref' | 'children' | 'args' | 'geometry'> {
  ref?: Ref<Mesh<Text3DGeometry>>
  /** Strings, numbers and `<Span>`s make up the text. Other elements, such as a material, mount as usual. */
  children?: ReactNode
  /** In place of the text among the children. Default: none. */
  text?: string
  /** Called when the mesh has a new geometry. */
  onSync?: (mesh: Mesh<Text3DGeometry>) => void
  /** Gets the characters that no listed font has an outline for. Default: a warning in the console. */
  onMissing?: (characters: string[]) => void
}

/** The props of drei's `<Text3D>` that would do nothing here, with what to do instead. */
const DREI_PROPS = new Map([
  ['size', 'Use fontSize.'],
  ['height', 'Use depth.'],
  ['smooth', 'Curves are smooth already.'],
  ['bevelOffset', 'The bevel is always cut into the letters.'],
])

/** A solid, and the loads of its last commit. */
interface Instance {
  readonly solid: SolidText
  fonts?: FontRequest
}

/** Sorts the props into the geometry's and those for the reconciler. */
function sortProps(props: Text3DProps, { text, spans }: TextChildren): { own: SolidTextProperties; meshProps: object } {
  const own: Record<string, unknown> = { text }
  const meshProps: Record<string, unknown> = {}
  for (const [name, value] of Object.entries(props)) {
    if (DREI_PROPS.has(name)) warnOnce(`Text3D ${name}`, `<Text3D> has no prop ${name}. ${DREI_PROPS.get(name)}`)
    else if (isSolidProperty(name)) own[name] = value ?? own[name]
    else meshProps[name] = value
  }
  if (spans.length > 0) own.spans = [...(props.spans ?? []), ...spans]
  return { own, meshProps }
}

/** As a mesh's first child, it runs before the mesh's ref is set, and before the effects of children such as drei's `<Edges>`. */
function FirstEffect({ run }: { run: () => void }): null {
  useLayoutEffect(run)
  return null
}

/** `<Text3D>`, with a ref to one of its mesh's base classes. */
export function Text3D(props: WithObjectRef<Text3DProps>): ReactElement
/**
 * Solid text in any outline font, where `<Text>` would draw it, with its depth towards −z. It suspends while a font that it
 * needs loads, and never for a change of text. Its bounds are right as soon as it commits.
 *
 * ```tsx
 * <Text3D font="/Inter.woff2" depth={0.2} bevelEnabled>Hello<meshStandardMaterial /></Text3D>
 * ```
 */
export function Text3D(props: Text3DProps): ReactElement
export function Text3D({ children, onSync, onMissing, ...props }: Omit<Text3DProps, 'ref'>): ReactElement {
  const { invalidate } = useStore().getState()
  const [, renderAgain] = useReducer((count: number) => count + 1, 0)
  const [instance] = useState((): Instance => ({ solid: new SolidText(renderAgain) }))
  const { solid } = instance
  const read = readChildren(children)
  const { own, meshProps } = sortProps(props, read)
  const fonts = requestFonts(own, instance.fonts)
  useEffect(() => () => solid.mesh.geometry.dispose(), [solid])

  function commit(): void {
    instance.fonts = fonts
    if (fonts?.isNew) settleFor(fonts.entries.values())
    const omissions = solid.update(own, fonts?.entries)
    if (!omissions) return
    invalidate()
    const lacking = [...new Set([...omissions.missing, ...omissions.withoutOutline])]
    if (!onMissing) warnOfNoOutline(omissions.withoutOutline)
    else if (lacking.length > 0) onMissing(lacking)
    onSync?.(solid.mesh)
  }

  if (fonts) suspendOnFonts(own, fonts)
  return (
    <primitive object={solid.mesh} {...meshProps}>
      <FirstEffect run={commit} />
      {read.nodes}
    </primitive>
  )
}
