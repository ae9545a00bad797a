import { type Bounds, checkedFontSize, finite, mistaken, parsePercent } from '@letterfield/core'
import type { TextLength, TextValues } from '../text-properties.ts'

const NO_CLIP = [-1e30, -1e30, 1e30, 1e30] as const

type LengthName =
  'borderRadius' | 'borderWidth' | 'outlineWidth' | 'outlineBlur' | 'outlineOffsetX' | 'outlineOffsetY' | 'strokeWidth'

/** The value of the property `name`, or a part of it, in local units. */
export function toLength(name: string, value: TextLength, fontSize: number): number {
  const isPercentage = typeof value === 'string' && value.endsWith('%')
  return finite(name, isPercentage ? parsePercent(value) * checkedFontSize(fontSize, 1) : value, 0)
}

/** A length property in local units. */
export function lengthOf(values: TextValues, name: LengthName): number {
  const value = values[name]
  if (value === 0) return 0
  const length = toLength(name, value, values.fontSize)
  return name === 'outlineOffsetX' || name === 'outlineOffsetY' ? length : Math.max(length, 0)
}

/** How far the outline reaches from the letters' edges. */
export function outlineReach(values: TextValues): number {
  return lengthOf(values, 'outlineWidth') + lengthOf(values, 'outlineBlur')
}

/** How far the outline can be from the letters, with its offset. `fit` scales its width and blur. */
export function outlineExtent(values: TextValues, fit = 1): number {
  const shift = Math.abs(lengthOf(values, 'outlineOffsetX')) + Math.abs(lengthOf(values, 'outlineOffsetY'))
  return outlineReach(values) * fit + shift
}

export function hasOutline(values: TextValues): boolean {
  return outlineExtent(values) > 0
}

/** Whether the fill or the outline lets what is behind it show. */
export function isTranslucent(values: TextValues): boolean {
  return values.fillOpacity < 1 || values.outlineOpacity < 1 || lengthOf(values, 'outlineBlur') > 0
}

/** Whether the glyphs leave the plane or the straight line. */
export function isBent({ path, curveRadius }: TextValues): boolean {
  return Boolean(path) || finite('curveRadius', curveRadius, 0) !== 0
}

export function clipOf({ clipRect }: TextValues): Readonly<Bounds> {
  if (!clipRect) return NO_CLIP
  if (clipRect.length !== 4 || clipRect.some(Number.isNaN)) {
    return mistaken('clipRect', clipRect, '[minX, minY, maxX, maxY]', NO_CLIP)
  }
  return clipRect.map((edge) => Math.min(Math.max(edge, NO_CLIP[0]), NO_CLIP[2])) as Bounds
}
