import type { Outline } from '../field/outline.ts'
import { embolden } from './embolden.ts'
import { type Matrix, transformOutline } from './matrix.ts'
import type { ResolvedVariant } from './variant.ts'

/** A synthetic italic leans by a quarter of its height, which is CSS's 14°. */
export const SYNTHETIC_SLANT: Matrix = [1, 0, -1 / 4, 1, 0, 0]
/** In ems, on each side of a stem. Chromium adds this from 36 px up, and a third more at 9 px. */
const SYNTHETIC_BOLD = 1 / 64

/** Slants and thickens an outline in place, as Chromium does. It leans about its own origin, and keeps its advance. */
export function synthesize(outline: Outline, variant: ResolvedVariant, unitsPerEm: number): Outline {
  if (variant.syntheticItalic) transformOutline(outline, SYNTHETIC_SLANT)
  if (variant.syntheticBold) embolden(outline, SYNTHETIC_BOLD * unitsPerEm)
  return outline
}
