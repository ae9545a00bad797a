import { type Bounds, checkedFontSize, finite, mistaken, parsePercent } from '@letterfield/core'
import type { TextValues } from './text-properties.ts'

const NO_CLIP = [-1e30, -1e30, 1e30, 1e30] as const

type LengthName = 'outlineWidth' | 'outlineBlur' | 'outlineOffsetX' | 'outlineOffsetY' | 'strokeWidth'

/** A length property in local units. */
export function lengthOf(values: TextValues, name: LengthName): number {
  const value = values[name]
  if (value === 0) return 0
  const length =
    typeof value === 'string' && value.endsWith('%')
      ? finite(name, parsePercent(value) * checkedFontSize(values.fontSize, 1), 0)
      : finite(name, value, 0)
  return name === 'outlineOffsetX' || name === 'outlineOffsetY' ? length : Math.max(length, 0)
}

/** How far the outline reaches from the letters' edges. */
export function outlineReach(values: TextValues): number {
  return lengthOf(values, 'outlineWidth') + lengthOf(values, 'outlineBlur')
}

export function hasOutline(values: TextValues): boolean {
  return (
    outlineReach(values) > 0 || lengthOf(values, 'outlineOffsetX') !== 0 || lengthOf(values, 'outlineOffsetY') !== 0
  )
}

export function clipOf({ clipRect }: TextValues): Readonly<Bounds> {
  if (!clipRect) return NO_CLIP
  if (clipRect.length !== 4 || clipRect.some(Number.isNaN)) {
    return mistaken('clipRect', clipRect, '[minX, minY, maxX, maxY]', NO_CLIP)
  }
  return clipRect.map((edge) => Math.min(Math.max(edge, NO_CLIP[0]), NO_CLIP[2])) as Bounds
}
