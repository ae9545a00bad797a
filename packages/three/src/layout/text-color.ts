import { Color } from 'three'
import type { TextColor } from '../text/text-properties.ts'

const scratch = /* @__PURE__ */ new Color()
/** The string that `scratch` was parsed from, since many labels share one and parsing is slow. */
let parsed: string | undefined

/** A colour in the working colour space, valid until the next call. No colour gives a red of −1. */
export function resolveColor(color: TextColor | null | undefined): Color {
  if (color === parsed && parsed !== undefined) return scratch
  parsed = typeof color === 'string' ? color : undefined
  if (color === null || color === undefined) return scratch.setRGB(-1, 0, 0)
  scratch.setScalar(1)
  return Array.isArray(color) ? scratch.set(...(color as [number, number, number])) : scratch.set(color as Color)
}
