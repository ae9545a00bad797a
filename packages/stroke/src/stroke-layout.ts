import { Block, type BlockOptions, blockStyle, type PlacedGlyphs, warnOnce } from '@letterfield/core'
import { unicodeRules } from '@letterfield/core/unicode'
import { builtInFont } from './built-in/built-in-font.ts'
import { StrokeError } from './error.ts'
import { DEFAULT_TOLERANCE, StrokeFont } from './font/stroke-font.ts'
import type { Point, Polyline } from './polyline.ts'

/** The options that choose a stroke font. */
export interface StrokeFontOptions {
  /** A font from `parseStrokeFont`. Default: the built-in font. */
  font?: StrokeFont | null
  /** Gives every character the same width. Default false. */
  monospace?: boolean
}

/** About 320 MB as arrays of two numbers. */
const MAX_TEXT_POINTS = 3_000_000

/** Throws if one text has too many points. */
export function checkTextPoints(points: number): void {
  if (points <= MAX_TEXT_POINTS) return
  throw new StrokeError(`The text needs too many points: the limit is ${MAX_TEXT_POINTS}. Split it into several.`)
}

/** The font that options ask for. */
export function chosenFont({ font, monospace = false }: StrokeFontOptions): StrokeFont {
  if (font === undefined || font === null) return builtInFont(monospace)
  if (font instanceof StrokeFont) return monospace ? font.monospaced() : font
  throw new StrokeError('font is not a stroke font. Pass the result of parseStrokeFont(content).')
}

/** Warns once of each set of characters that was drawn as placeholders. */
export function warnOfMissing(characters: readonly string[]): void {
  const list = characters.slice(0, 20).join(' ') + (characters.length > 20 ? ' …' : '')
  warnOnce(`stroke ${list}`, `The stroke font has no glyph for ${list}, so a placeholder is drawn. Use another font.`)
}

/** Lays a text out in a stroke font, with its anchor at `origin`. The arrays of `block` are reused. */
export function placeStrokeText(
  font: StrokeFont,
  text: string,
  options: BlockOptions,
  [x, y]: Point = [0, 0],
  block = new Block(),
): PlacedGlyphs {
  const ellipsis = options.ellipsis ?? (font.covers(0x2026) ? '…' : '...')
  return block.set(text, { ...options, ellipsis }, [blockStyle(options, [font])], unicodeRules).place(x, y)
}

/**
 * Visits each stroke in writing order. Its points, in font units, belong at (`x`, `y`) + `scale` × point. `tolerance`
 * is in ems.
 */
export function forEachStroke(
  glyphs: PlacedGlyphs,
  visit: (stroke: Polyline, x: number, y: number, scale: number) => void,
  tolerance = DEFAULT_TOLERANCE,
): void {
  for (const { kind, font, scale, from, to } of glyphs.runs) {
    if (kind === 'tab' || scale === 0) continue
    const strokes = (font as StrokeFont).strokes(tolerance)
    for (let i = from; i < to; i++) {
      for (const stroke of strokes[glyphs.glyph[i]]) visit(stroke, glyphs.x[i], glyphs.y[i], scale)
    }
  }
}

/** How many points `forEachStroke` visits. Throws past the limit. */
export function countStrokePoints(glyphs: PlacedGlyphs, tolerance?: number): number {
  let points = 0
  const add = (stroke: Polyline): void => {
    points += stroke.length
  }
  forEachStroke(glyphs, add, tolerance)
  checkTextPoints(points)
  return points
}
