import { checkedFontSize, finite } from '@letterfield/core'
import type { SpanStyle, TextSpan } from './layout-options.ts'

/** A span, or one of troika's ranges, whose `rise` is in local units. */
export type AnySpan = TextSpan & { rise?: number }

/** What some spans do to text when they are applied in order. */
export interface SpanEffect {
  /** What they set. The later one wins. */
  readonly style: SpanStyle
  readonly opacity: number
  /** Upwards, in local units. */
  readonly rise: number
  /** More of that, in ems of the font size that held before them. */
  readonly shift: number
}

const NO_EFFECT: SpanEffect = { style: {}, opacity: 1, rise: 0, shift: 0 }

function effectOf({ start, end, opacity, baselineShift, rise, ...rest }: AnySpan): SpanEffect {
  const style: SpanStyle = Object.fromEntries(
    Object.entries(rest).filter(([, value]) => value !== undefined && value !== null),
  )
  // A family comes before a font, so one from further out would hide the span's own.
  if (style.font) style.fontFamily ??= null
  const ownStyle: SpanEffect = {
    style,
    opacity: finite('opacity', opacity, 1),
    rise: finite('valign', rise, 0),
    shift: 0,
  }
  const shift = finite('baselineShift', baselineShift, 0)
  // A span's shift is in its own font size.
  return shift === 0 ? ownStyle : combine(ownStyle, { ...NO_EFFECT, shift })
}

function combine(first: SpanEffect, second: SpanEffect): SpanEffect {
  if (first === NO_EFFECT) return second
  if (second === NO_EFFECT) return first
  const { fontSize } = first.style
  return {
    style: { ...first.style, ...second.style },
    opacity: first.opacity * second.opacity,
    rise: first.rise + second.rise + second.shift * checkedFontSize(fontSize, 0),
    shift: fontSize === undefined ? first.shift + second.shift : first.shift,
  }
}

/** The spans over one place in a text. It is a segment tree, so that opening or closing one does not visit the others. */
export class OpenSpans {
  /** Node `i` combines the nodes `2i` and `2i + 1`. The second half has a leaf for each span, in order. */
  readonly #nodes: SpanEffect[]

  constructor(count: number) {
    const leaves = 2 ** Math.ceil(Math.log2(Math.max(count, 1)))
    this.#nodes = new Array<SpanEffect>(2 * leaves).fill(NO_EFFECT)
  }

  /** That of all the open spans. */
  get effect(): SpanEffect {
    return this.#nodes[1]
  }

  /** `order` is the span's place among all. */
  open(order: number, span: AnySpan): void {
    this.#set(order, effectOf(span))
  }

  close(order: number): void {
    this.#set(order, NO_EFFECT)
  }

  #set(order: number, effect: SpanEffect): void {
    const nodes = this.#nodes
    const leaf = nodes.length / 2 + order
    nodes[leaf] = effect
    for (let i = leaf >> 1; i > 0; i >>= 1) nodes[i] = combine(nodes[2 * i], nodes[2 * i + 1])
  }
}
