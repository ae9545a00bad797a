import { type Bounds, isWordSeparator, type PlacedGlyphs } from '@letterfield/core'
import { Euler, Vector2, Vector3 } from 'three'
import type { TextColor } from '../../layout/text-color.ts'

/** One drawn glyph of a text. What is set on it shows on the next frame, with no new layout. */
export class Letter {
  /** Its place in `letters`. */
  readonly index: number = 0
  /** The UTF-16 offset of its first character. */
  readonly charIndex: number = 0
  /** The number of its word, from 0. Words are parted by spaces, tabs and line breaks. */
  readonly word: number = 0
  /** The number of its line, from 0. */
  readonly line: number = 0
  /** The middle of its ink where the layout put it, in local units. */
  readonly center = new Vector2()

  /** Moves it, in local units. On a path, x runs along the path. Default 0. */
  readonly offset = new Vector3()
  /** Turns it about its centre, in radians. Default 0. */
  readonly rotation = new Euler()
  /** Scales it about its centre. Default 1. */
  readonly scale = new Vector2(1, 1)
  /** Replaces the colour of the text or span. Default: none. */
  color: TextColor | null = null
  /** Multiplies the opacity of its fill, stroke and outline. Default 1. */
  opacity = 1
}

const ink: Bounds = [0, 0, 0, 0]

function startsWord(text: string, offset: number): boolean {
  return !isWordSeparator(text.charCodeAt(offset)) && (offset === 0 || isWordSeparator(text.charCodeAt(offset - 1)))
}

/** A letter for each inked glyph. Those of `earlier`, for the same text, are reused and keep what was set on them. */
export function lettersOf(glyphs: PlacedGlyphs, earlier: readonly Letter[]): Letter[] {
  const letters: Letter[] = []
  let wordsStarted = 0
  let scanned = 0
  for (let index = 0; index < glyphs.inkedCount; index++) {
    const placed = glyphs.inked[index]
    for (; scanned <= glyphs.styleOffsetOf(placed); scanned++) {
      if (startsWord(glyphs.text, scanned)) wordsStarted++
    }
    const letter = earlier[index] ?? new Letter()
    const word = Math.max(wordsStarted - 1, 0)
    Object.assign(letter, { index, charIndex: glyphs.cluster[placed], word, line: glyphs.runOf(placed).line })
    const [left, bottom, right, top] = glyphs.inkOf(placed, ink)
    letter.center.set((left + right) / 2, (bottom + top) / 2)
    letters.push(letter)
  }
  return letters
}
