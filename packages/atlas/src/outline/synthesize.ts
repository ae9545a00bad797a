import type { Outline } from '../field/outline.ts'
import { embolden } from './embolden.ts'
import type { ResolvedVariant } from './variant.ts'

/** How far a synthetic italic leans for each unit of height: about 14°, as in CSS. */
export const SYNTHETIC_SLANT = 1 / 4
/** In ems, on each side of a stem. Chromium adds this from 36 px up, and a third more at 9 px. */
const SYNTHETIC_BOLD = 1 / 64

/** Slants and thickens an outline in place, as Chromium does. It leans about its own origin, and keeps its advance. */
export function synthesize(outline: Outline, variant: ResolvedVariant, unitsPerEm: number): Outline {
  if (variant.syntheticItalic) {
    const { verbs, verbCount, points } = outline
    const pointCount = verbs.subarray(0, verbCount).reduce((count, verb) => count + (verb || 1), 0)
    for (let i = 0; i < pointCount; i++) points[2 * i] -= points[2 * i + 1] * SYNTHETIC_SLANT
  }
  if (variant.syntheticBold) embolden(outline, SYNTHETIC_BOLD * unitsPerEm)
  return outline
}
