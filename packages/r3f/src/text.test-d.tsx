import { StrokeText, Text, TextBatch, type TextProps } from '@letterfield/r3f'
import type { BatchedTextMesh, StrokeTextMesh, TextMesh } from '@letterfield/three'
import type { TextProps as DreiTextProps } from '@react-three/drei'
import { type ComponentProps, type ReactElement, useRef } from 'react'
import type { Mesh, Object3D } from 'three'
import { expectTypeOf } from 'vitest'

// The type checker runs this file: it fails if a drei user could not change only the import.
export const acceptsDreiProps = (props: DreiTextProps): TextProps => props

// @ts-expect-error The props are not so loose that anything would do.
export const refusesNonsense: TextProps = { anchorX: 'middle' }

expectTypeOf<ComponentProps<typeof Text>>().toEqualTypeOf<TextProps>()

/** drei's users hold their text in a ref to one of its base classes. */
export function AcceptsRefsToBaseClasses(): ReactElement {
  const mesh = useRef<Mesh>(null)
  const certainMesh = useRef<Mesh>(null!)
  const object = useRef<Object3D>(null)
  return (
    <>
      <Text ref={mesh} />
      <Text ref={certainMesh} />
      <Text ref={object} />
      <TextBatch ref={mesh} />
      <TextBatch ref={certainMesh} />
      <TextBatch ref={object} />
      <StrokeText ref={mesh} />
      <StrokeText ref={certainMesh} />
      <StrokeText ref={object} />
    </>
  )
}

export function KeepsExactRefs(): ReactElement {
  const text = useRef<TextMesh>(null)
  const element = useRef<HTMLElement>(null)
  return (
    <>
      <Text ref={text} />
      <Text ref={(mesh) => void expectTypeOf(mesh).toEqualTypeOf<TextMesh | null>()} />
      <TextBatch ref={(mesh) => void expectTypeOf(mesh).toEqualTypeOf<BatchedTextMesh | null>()} />
      <StrokeText ref={(mesh) => void expectTypeOf(mesh).toEqualTypeOf<StrokeTextMesh | null>()} />
      {/* @ts-expect-error A text is no element of the page. */}
      <Text ref={element} />
    </>
  )
}
