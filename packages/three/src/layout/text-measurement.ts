import { type Bounds, type Caret, CaretMap, type SelectionRect } from '@letterfield/core'
import type { BlockLayout } from './block-layout.ts'

/** One line of a measured text. Lengths are local units, y up. */
interface TextLine {
  /** Without the spaces and the break that end it. */
  readonly text: string
  /** Its range of the whole text, in UTF-16 units. */
  readonly start: number
  readonly end: number
  /** The x of its left end. */
  readonly left: number
  readonly width: number
  /** The y of its baseline. */
  readonly baseline: number
  readonly height: number
}

/** Where a text's lines and characters are. Lengths are local units, y up. Parts are worked out on first use. */
export class TextMeasurement {
  /** The box around the lines. */
  readonly blockBounds: Bounds
  readonly #layout: BlockLayout
  #carets: CaretMap | undefined
  #lines: TextLine[] | undefined
  #ink: Bounds | undefined

  /** @internal */
  constructor(layout: BlockLayout) {
    this.#layout = layout
    this.blockBounds = layout.bounds
  }

  /** @internal */
  get layout(): BlockLayout {
    return this.#layout
  }

  /** @internal */
  get carets(): CaretMap {
    this.#carets ??= new CaretMap(this.#layout.keepGlyphs())
    return this.#carets
  }

  get width(): number {
    return this.blockBounds[2] - this.blockBounds[0]
  }

  get height(): number {
    return this.blockBounds[3] - this.blockBounds[1]
  }

  /** The box around the ink. A baked font's includes the padding of its glyphs. */
  get visibleBounds(): Bounds {
    this.#ink ??= this.#layout.keepGlyphs().inkBounds()
    return this.#ink
  }

  get lines(): readonly TextLine[] {
    const { text } = this.#layout
    this.#lines ??= this.#layout.keepGlyphs().lines.map(({ start, end, left, width, baseline, height }) => {
      return { text: text.slice(start, end).trimEnd(), start, end, left, width, baseline, height }
    })
    return this.#lines
  }

  /** Whether `maxLines` or `maxHeight` cut the text. */
  get truncated(): boolean {
    return this.#layout.truncated
  }

  /** The characters that no listed font covers, once each. */
  get missing(): string[] {
    return [...this.#layout.missing]
  }

  /** Start x, end x, bottom and top for each UTF-16 unit. */
  get caretPositions(): Float32Array {
    return this.carets.positions
  }
}

/** The caret nearest to a point in the text's plane: the nearest line, then the nearest place between graphemes. */
export function getCaretAtPoint(info: TextMeasurement, x: number, y: number): Caret {
  return info.carets.atPoint(x, y)
}

/** The caret before the grapheme at a UTF-16 offset, which is clamped to the text. */
export function getCaretAtIndex(info: TextMeasurement, charIndex: number): Caret {
  return info.carets.atIndex(charIndex)
}

/** The rectangles over the UTF-16 range `[start, end)`, in either order. Mixed directions can give a line several. */
export function getSelectionRects(info: TextMeasurement, start: number, end: number): SelectionRect[] {
  return info.carets.selection(start, end)
}
