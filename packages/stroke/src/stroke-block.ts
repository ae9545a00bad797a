import { Block, type BlockOptions, blockStyle, warnOnce } from '@letterfield/core'
import { unicodeRules } from '@letterfield/core/unicode'
import { builtInFont } from './built-in/built-in-font.ts'
import { StrokeError } from './error.ts'
import { DEFAULT_TOLERANCE, StrokeFont } from './font/stroke-font.ts'
import type { Polyline } from './polyline.ts'

/** The options that choose a stroke font. */
export interface StrokeFontOptions {
  /** A font from `parseStrokeFont`. Default: the built-in font. */
  font?: StrokeFont | null
  /** Gives every character the same width. Default false. */
  monospace?: boolean
}

/** About 700 MB as arrays of two numbers. */
const MAX_TEXT_POINTS = 10_000_000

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
export function warnOfMissing(characters: string[]): void {
  const list = characters.slice(0, 20).join(' ') + (characters.length > 20 ? ' …' : '')
  warnOnce(`stroke ${list}`, `The stroke font has no glyph for ${list}, so a placeholder is drawn. Use another font.`)
}

/** A text that the layout engine has set in a stroke font. */
export class StrokeBlock extends Block {
  setIn(font: StrokeFont, text: string, options: BlockOptions): this {
    const ellipsis = options.ellipsis ?? (font.covers(0x2026) ? '…' : '...')
    return this.set(text, { ...options, ellipsis }, [blockStyle(options, [font])], unicodeRules)
  }

  /** Visits each stroke in writing order. Its points, in font units, belong at (`x`, `y`) + `scale` × point. */
  forEachStroke(
    visit: (stroke: Polyline, x: number, y: number, scale: number) => void,
    tolerance = DEFAULT_TOLERANCE,
  ): void {
    for (const line of this.lines) {
      for (const run of line.runs) {
        if (run.blank || run.scale === 0) continue
        const strokes = (run.font as StrokeFont).strokes(tolerance)
        for (let i = run.from; i < run.to; i++) {
          const x = this.originX + this.penX(line, run, i)
          const y = this.originY - this.penY(line, run, i)
          for (const stroke of strokes[this.glyphs.glyph[i]]) visit(stroke, x, y, run.scale)
        }
      }
    }
  }

  /** How many points `forEachStroke` visits. Throws past the limit. `tolerance` is in ems. */
  countPoints(tolerance?: number): number {
    let points = 0
    this.forEachStroke((stroke) => (points += stroke.length), tolerance)
    checkTextPoints(points)
    return points
  }
}
