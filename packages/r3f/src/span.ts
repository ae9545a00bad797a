import { warnOnce } from '@letterfield/core'
import type { SpanStyle } from '@letterfield/three'
import type { ReactNode } from 'react'

/** The props of `<Span>`. */
export interface SpanProps extends SpanStyle {
  children?: ReactNode
}

/**
 * Styles part of a `<Text>`. Spans nest, and share the text's layout. `<Text>` reads them from its children without
 * rendering them, so write them there, in fragments and arrays if you like, but not inside a component of your own.
 */
export function Span(_props: SpanProps): null {
  warnOnce('Span', 'A <Span> must be written among the children of a <Text>, not rendered by another component.')
  return null
}
