import { mistaken } from '@letterfield/core'
import type { FaceRequest } from '../fonts/family/match-faces.ts'
import type { FontOptions, TextLayoutOptions } from './layout-options.ts'

const WEIGHTS: Record<string, number> = { normal: 400, bold: 700 }

export function weightOf({ fontWeight }: FontOptions): number {
  const weight = WEIGHTS[fontWeight ?? 'normal'] ?? Number(fontWeight)
  return Number.isFinite(weight) ? weight : mistaken('fontWeight', fontWeight, 'a number, normal or bold', 400)
}

/** What a text, or a span with the text's options behind it, asks of a family. */
export function faceRequestOf(options: TextLayoutOptions): FaceRequest {
  return {
    weight: weightOf(options),
    italic: options.fontStyle === 'italic',
    axes: options.fontAxes ?? undefined,
    palette: options.fontPalette ?? undefined,
    lang: options.lang ?? undefined,
    systemFonts: options.systemFonts ?? true,
  }
}
