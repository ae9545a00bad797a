import { type TextStyle, warnOnce } from '@letterfield/core'
import type { DrawableFont } from '../../fonts/drawable-font.ts'
import { lengthOf, outlineReach } from './effects.ts'
import type { TextValues } from '../text-properties.ts'

/** In ems: how far the field of the finest glyph reaches, and how far a wide field does. */
const FIELD_REACH = 0.02
const WIDE_REACH = 0.3

/** `outline` is the reach of the outline, and `widest` that of outline or stroke, both in ems. */
function warnIfCut({ reach, size }: DrawableFont, outline: number, widest: number): void {
  if (reach === undefined) {
    if (outline > WIDE_REACH)
      warnOnce('outline reach', `An outline and its blur stop at ${WIDE_REACH * 100}% of the font size.`)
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
export function outlineFit(values: TextValues, styles: readonly TextStyle[]): number {
  const wanted = outlineReach(values)
  if (wanted === 0) return 1
  let most = 0
  for (const { fonts, fontSize } of styles) {
    for (const { reach = 0, size } of fonts as readonly DrawableFont[]) {
      most = Math.max(most, fontSize * Math.max(reach / size, WIDE_REACH))
    }
  }
  return Math.min(most / wanted, 1)
}

/** Whether the effects need wide fields. Warns if they are wider than a font can draw. */
export function checkEffects(values: TextValues, styles: readonly TextStyle[]): boolean {
  const outline = outlineReach(values)
  const widest = Math.max(outline, lengthOf(values, 'strokeWidth'))
  if (widest === 0) return false
  for (const { fonts, fontSize } of styles) {
    if (fontSize > 0) for (const font of fonts) warnIfCut(font as DrawableFont, outline / fontSize, widest / fontSize)
  }
  // A picture has no field of its own for even the thinnest outline to be drawn from.
  const hasPictures = (font: DrawableFont): boolean => font.hasPictures === true && font.renderWideField !== undefined
  return styles.some(
    ({ fonts, fontSize }) => widest > fontSize * FIELD_REACH || (fonts as readonly DrawableFont[]).some(hasPictures),
  )
}
