import { isJoiningAt, type FontFeatures, type GlyphRun, type ShapeSettings } from '@letterfield/core'

const NO_LIGATURES: FontFeatures = { liga: false, clig: false, dlig: false, hlig: false, calt: false }

/** The features for spaced text. As in CSS, optional ligatures are off unless they are asked for by name. */
export function spacedFeatures(
  text: string,
  start: number,
  end: number,
  features?: FontFeatures,
): FontFeatures | undefined {
  for (let i = start; i < end; i++) if (isJoiningAt(text, i)) return features
  return features ? { ...NO_LIGATURES, ...features } : NO_LIGATURES
}

/** Widens each cluster from the glyph `first` on at its right, as browsers do. Its glyphs keep their places in it. */
export function spaceClusters(run: GlyphRun, first: number, text: string, { letterSpacing, rtl }: ShapeSettings): void {
  const { count, cluster, origin, advance } = run
  let added = 0
  for (let start = first, end = first; start < count; start = end) {
    let width = 0
    while (end < count && cluster[end] === cluster[start]) width += advance[end++]
    // An invisible character stays without width.
    const spacing = width === 0 || isJoiningAt(text, cluster[start]) ? 0 : letterSpacing
    const rightmost = rtl ? start : end - 1
    advance[rightmost] += spacing
    for (let i = start; i < end; i++) origin[i] += i > rightmost ? added + spacing : added
    added += spacing
  }
  run.pen += added
}
