import { checkTextLength } from '@letterfield/core'
import type { Point, Polyline } from '@letterfield/stroke'
import { collect } from './blot.ts'
import { RunInstructions } from './drawing.ts'
import { letters } from './letters.ts'

/**
 * Draws a text in capitals, one character in each cell, and returns its polylines. `origin` is the left end of the
 * first baseline, a glyph is 2 by 4 times `scale`, and cells are `spacing` times `scale` apart. `\n` starts a row, and
 * `\r` goes back to the start of this one. A character that `letters` lacks is drawn as `?`.
 */
export function DrawText(text: string, origin: Point = [0, 0], scale = 100, spacing: Point = [2.5, 4.5]): Polyline[] {
  // Blot's programs are plain JavaScript, and often draw a number.
  text = String(text)
  checkTextLength(text)
  return collect(() => {
    for (const [row, line] of text.toLowerCase().normalize().split('\n').entries()) {
      for (const pass of line.split('\r')) {
        for (const [column, character] of [...pass].entries()) {
          const cell: Point = [origin[0] + scale * column * spacing[0], origin[1] - scale * row * spacing[1]]
          const letter = letters[character] ?? letters['?']
          if (typeof letter === 'function') letter(cell, scale)
          else RunInstructions(letter, cell, scale)
        }
      }
    }
  })
}
