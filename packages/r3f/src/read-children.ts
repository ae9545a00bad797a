import type { TextSpan } from '@letterfield/three'
import { Children, cloneElement, Fragment, isValidElement, type ReactNode } from 'react'
import { Span, type SpanProps } from './span.ts'

/** What the children of a text amount to. */
export interface TextChildren {
  text: string
  spans: TextSpan[]
  /** The other elements, such as a material, which mount as usual. */
  nodes: ReactNode[]
}

function gather(children: ReactNode, into: TextChildren, keyPrefix: string): void {
  // `toArray` drops null and booleans, flattens arrays, and gives each element a key that is stable among its siblings.
  for (const child of Children.toArray(children)) {
    if (typeof child !== 'object') into.text += String(child)
    else if (!isValidElement<SpanProps>(child)) into.nodes.push(child)
    else if (child.type === Fragment) gather(child.props.children, into, keyPrefix + child.key)
    else if (child.type === Span) {
      const { children: inner, ...style } = child.props
      const span = { ...style, start: into.text.length, end: 0 }
      into.spans.push(span)
      gather(inner, into, keyPrefix + child.key)
      span.end = into.text.length
    } else into.nodes.push(keyPrefix ? cloneElement(child, { key: keyPrefix + child.key }) : child)
  }
}

export function readChildren(children: ReactNode): TextChildren {
  const read: TextChildren = { text: '', spans: [], nodes: [] }
  if (typeof children === 'string') read.text = children
  else gather(children, read, '')
  return read
}
