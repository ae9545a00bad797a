import { warnOnce } from '@letterfield/core'
import type { DrawableFont } from '../../fonts/drawable-font.ts'
import type { TextPlan } from '../../layout/styled-text.ts'
import { lengthOf, outlineReach } from './effects.ts'
import type { TextValues } from '../text-properties.ts'

/** In ems: what the near field of the finest glyph holds, and what a halo holds. */
const NEAR_REACH = 0.02
const HALO_REACH = 0.3

/** `outline` is the reach of the outline, and `widest` that of outline or stroke, both in ems. */
function warnIfCut({ reach, size }: DrawableFont, outline: number, widest: number): void {
  if (reach === undefined) {
    if (outline > HALO_REACH) warnOnce('halo', `An outline and its blur stop at ${HALO_REACH * 100}% of the font size.`)
  } else if (widest * size > reach) {
    const bake = `letterfield bake FONT --font-size ${Math.round(size)} --distance-range ${Math.ceil(widest * size * 2 + 2)}`
    warnOnce(
      'range',
      `The outline or stroke is wider than this baked font's distance field, and stops where the field does. ` +
        `Bake a wider one with \`${bake}\`, or use the font file itself.`,
    )
  }
}

/** The share of the outline's width and blur that any of the fonts can draw. The rest would only make quads larger. */
export function outlineFit(values: TextValues, { styles }: TextPlan): number {
  const wanted = outlineReach(values)
  if (wanted === 0) return 1
  let most = 0
  for (const { fonts, fontSize } of styles) {
    for (const { reach = 0, size } of fonts as readonly DrawableFont[]) {
      most = Math.max(most, fontSize * Math.max(reach / size, HALO_REACH))
    }
  }
  return Math.min(most / wanted, 1)
}

/** Whether the effects need halos. Warns if they are wider than a font can draw. */
export function checkEffects(values: TextValues, { styles }: TextPlan): boolean {
  const outline = outlineReach(values)
  const widest = Math.max(outline, lengthOf(values, 'strokeWidth'))
  if (widest === 0) return false
  for (const { fonts, fontSize } of styles) {
    if (fontSize > 0) for (const font of fonts) warnIfCut(font as DrawableFont, outline / fontSize, widest / fontSize)
  }
  return styles.some(({ fontSize }) => widest > fontSize * NEAR_REACH)
}
