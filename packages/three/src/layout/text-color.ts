import { Color, type ColorRepresentation } from 'three'

/** A colour as three.js takes it, or red, green and blue in the working colour space, which may exceed 1. */
export type TextColor =
  ColorRepresentation | readonly [r: number, g: number, b: number] | readonly [ColorRepresentation?]

const resolved = /* @__PURE__ */ new Color()
/** The string that `resolved` was parsed from, since many labels share one and parsing is slow. */
let parsed: string | undefined

/** A colour in the working colour space, valid until the next call. A spring may overshoot, so nothing is below 0. */
export function resolveColor(color: TextColor): Readonly<Color> {
  if (color === parsed) return resolved
  parsed = typeof color === 'string' ? color : undefined
  resolved.setScalar(1)
  if (Array.isArray(color)) resolved.set(...(color as [number, number, number]))
  else resolved.set(color as Color)
  resolved.r = Math.max(resolved.r, 0)
  resolved.g = Math.max(resolved.g, 0)
  resolved.b = Math.max(resolved.b, 0)
  return resolved
}
