import { type Bounds, mistaken } from '@letterfield/core'
import type { TextLength, TextValues } from '../text-properties.ts'
import { lengthOf, toLength } from './effects.ts'

/** Whether a background or a border is drawn. A text on a path has no box. */
export function hasBackground(values: TextValues): boolean {
  return (values.backgroundColor !== null || lengthOf(values, 'borderWidth') > 0) && !values.path
}

/** Top, right, bottom and left, in local units. */
function paddingOf({ padding, fontSize }: TextValues): number[] {
  const given: readonly TextLength[] = Array.isArray(padding) ? padding : [padding]
  const isValid = given.length >= 1 && given.length <= 4
  const lengths = isValid ? given : mistaken('padding', padding, 'a length, or a list of one to four', [0])
  const [top, right = top, bottom = top, left = right] = lengths
  return [top, right, bottom, left].map((length) => Math.max(toLength('padding', length, fontSize), 0))
}

/** The block with its padding and its border. */
export function borderBox(block: Readonly<Bounds>, values: TextValues): Readonly<Bounds> {
  const border = lengthOf(values, 'borderWidth')
  if ((values.padding === 0 && border === 0) || values.path) return block
  const [top, right, bottom, left] = paddingOf(values)
  return [block[0] - left - border, block[1] - bottom - border, block[2] + right + border, block[3] + top + border]
}

/** The radius of a border box's corners. One that is too large makes a pill. */
export function cornerRadius([left, bottom, right, top]: Readonly<Bounds>, values: TextValues): number {
  return Math.min(lengthOf(values, 'borderRadius'), (right - left) / 2, (top - bottom) / 2)
}

/** Whether a point of a border box lies in one of the corners that its radius cuts off. */
export function isCutOffByCorner(box: Readonly<Bounds>, values: TextValues, x: number, y: number): boolean {
  const radius = cornerRadius(box, values)
  const across = Math.max(box[0] + radius - x, x - box[2] + radius, 0)
  const up = Math.max(box[1] + radius - y, y - box[3] + radius, 0)
  return Math.hypot(across, up) > radius
}
