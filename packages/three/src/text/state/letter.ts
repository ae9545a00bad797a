import { type Block, isBreakingSpace } from '@letterfield/core'
import { Euler, Vector2, Vector3 } from 'three'
import type { TextColor } from '../text-properties.ts'
import { forEachDrawn, inkOf } from '../layout/drawn-glyphs.ts'
import { paintedAs } from '../../layout/flatten-spans.ts'

/** One drawn glyph of a text. What is set on it shows on the next frame, with no new layout. */
export class Letter {
  /** Its place in `letters`. */
  readonly index: number = 0
  /** The UTF-16 offset of its first character. */
  readonly charIndex: number = 0
  /** The number of its word, from 0. Words are parted by spaces and line breaks. */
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

  /** @internal The x where it stands on a path, which marks share with their letter. */
  footX = 0
  /** @internal The offset of the character whose span paints it. */
  paintedAs = 0
}

/** The letters of a block. Those of `earlier`, for the same text, are reused and keep what was set on them. */
export function lettersOf(block: Block, earlier: readonly Letter[]): Letter[] {
  const { text, glyphs } = block
  const letters: Letter[] = []
  let line = 0
  let word = -1
  let scanned = 0
  const isGap = (at: number): boolean => at < 0 || isBreakingSpace(text.charCodeAt(at)) || '\n\r'.includes(text[at])

  forEachDrawn(block, (current, run, i) => {
    const charIndex = glyphs.cluster[i]
    while (block.lines[line] !== current) line++
    const last = paintedAs(run, charIndex)
    for (; scanned <= last; scanned++) if (!isGap(scanned) && isGap(scanned - 1)) word++
    const index = letters.length
    const letter = Object.assign(earlier[index] ?? new Letter(), { index, charIndex, word: Math.max(word, 0), line })
    const [left, bottom, right, top] = inkOf(block, current, run, i)
    letter.center.set((left + right) / 2, (bottom + top) / 2)
    letter.paintedAs = last
    const previous = letters.at(-1)
    letter.footX = previous?.charIndex === charIndex && run.start < run.end ? previous.footX : letter.center.x
    letters.push(letter)
  })
  return letters
}
