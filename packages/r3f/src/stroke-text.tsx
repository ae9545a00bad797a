import type { BlockOptions } from '@letterfield/core'
import { type StrokeFont, warnOfMissing } from '@letterfield/stroke'
import { BLOCK_PROPERTIES, isSameData, strokeFontEntry, StrokeTextMesh, type TextLength } from '@letterfield/three'
import { type ThreeElements, useThree } from '@react-three/fiber'
import { type ReactElement, type ReactNode, type Ref, useEffect, useLayoutEffect, useMemo, useRef } from 'react'
import type { ColorRepresentation } from 'three'
import { strokeNodes } from './lazy.ts'
import type { WithObjectRef } from './object-ref.ts'
import { readChildren } from './read-children.ts'
import { entryToRender, suspendOnEntry } from './suspend-on-entry.ts'
import { useIsNodeRenderer } from './use-is-node-renderer.ts'

/** The props of `<StrokeText>`: a mesh's, `<Text>`'s layout props, and these. */
export interface StrokeTextProps
  extends Omit<ThreeElements['mesh'], 'ref' | 'args' | 'geometry' | 'material'>, BlockOptions {
  ref?: Ref<StrokeTextMesh>
  /** Strings and numbers are the text. Anything else is a child of the mesh. */
  children?: ReactNode
  /** A font from `parseStrokeFont`, or the URL of one, which suspends while it loads. Default: the built-in font. */
  font?: StrokeFont | string | URL | null
  /** Gives every character the same width. Default false. */
  monospace?: boolean
  /** The line's width, in local units or as a percentage of `fontSize`. Default `'6%'`. */
  lineWidth?: TextLength
  /** Default white. */
  color?: ColorRepresentation
  /** From 0 to 1. Default 1. */
  opacity?: number
  /** The share of the line that is written, from 0 to 1, in pen order. A change rebuilds nothing. Default 1. */
  progress?: number
  /** Gets the characters that are drawn as placeholders, if there are any. Default: a warning in the console. */
  onMissing?: (characters: string[]) => void
}

function suspendOnFont(font: StrokeTextProps['font']): StrokeFont | null | undefined {
  if (typeof font !== 'string' && !(font instanceof URL)) return font
  return suspendOnEntry(entryToRender((retry) => strokeFontEntry(font, retry), 'always'))
}

function useStrokeTextMesh(): StrokeTextMesh {
  const needsNodes = useIsNodeRenderer()
  const makeMaterial = needsNodes ? strokeNodes.read().strokeNodeMaterial : undefined
  const mesh = useMemo(() => new StrokeTextMesh(makeMaterial?.()), [makeMaterial])
  useEffect(() => () => mesh.dispose(), [mesh])
  return mesh
}

/** `<StrokeText>`, with a ref to one of its mesh's base classes. */
export function StrokeText(props: WithObjectRef<StrokeTextProps>): ReactElement
/**
 * Text in a single-line font, which can write itself.
 *
 * ```tsx
 * <StrokeText fontSize={0.5} color="orange" progress={0.4}>Hello</StrokeText>
 * ```
 */
export function StrokeText(props: StrokeTextProps): ReactElement
export function StrokeText({
  children,
  font: source,
  color = 'white',
  opacity = 1,
  onMissing = warnOfMissing,
  ...props
}: Omit<StrokeTextProps, 'ref'>): ReactElement {
  const font = suspendOnFont(source)
  const mesh = useStrokeTextMesh()
  const invalidate = useThree((state) => state.invalidate)

  const { text, nodes } = readChildren(children)
  const entries = Object.entries(props).filter(([, value]) => value !== undefined)
  const isSetting = ([name]: [string, unknown]): boolean => name in BLOCK_PROPERTIES || name === 'monospace'
  const setting = Object.fromEntries(entries.filter(isSetting))

  const shown = useRef<unknown[]>([])
  useLayoutEffect(() => {
    const inputs = [mesh, font, text, setting]
    if (isSameData(inputs, shown.current)) return
    shown.current = inputs
    const missing = mesh.setText(text, { ...setting, font })
    if (missing.length > 0) onMissing(missing)
    invalidate()
  })

  const meshProps = Object.fromEntries(entries.filter((entry) => !isSetting(entry)))
  return (
    <primitive
      object={mesh}
      material-color={color}
      material-opacity={opacity}
      lineWidth="6%"
      progress={1}
      {...meshProps}
    >
      {nodes}
    </primitive>
  )
}
