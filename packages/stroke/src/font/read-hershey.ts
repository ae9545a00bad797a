import { excerpt } from '@letterfield/core'
import { StrokeError } from '../error.ts'
import type { Segment } from '../path.ts'
import type { StrokeFontData, StrokeGlyph } from './stroke-font.ts'

/** A record starts with a glyph number in five columns and a count of pairs in three. */
const HEADER = /^(?=[ \d]{4}\d[ \d]{2}\d) *\d+ *\d+/
const HEADER_LENGTH = 8
const PEN_UP = ' R'
/** Hershey's y runs down from the middle of a letter, and normal-size letters stand on 9. */
const BASELINE = 9
const ASCII_GLYPHS = 95
const PRIVATE_USE = 0xe000

/** Each coordinate is a character's distance from R. */
function coordinate(pair: string, index: number): number {
  return pair.charCodeAt(index) - 0x52
}

function failure(reason: string, row: number, column: number): StrokeError {
  return new StrokeError(`${reason}. Correct the .jhf file, or get a fresh copy.`, {
    place: `line ${row + 1}, column ${column + 1}`,
  })
}

/** The first pair is the glyph's left and right edges, and the rest are its points. */
function glyphOf([edges, ...pairs]: string[]): StrokeGlyph {
  const left = coordinate(edges, 0)
  const path = pairs.flatMap((pair, i): Segment[] => {
    if (pair === PEN_UP) return []
    const kind = i === 0 || pairs[i - 1] === PEN_UP ? 'move' : 'line'
    return [{ kind, to: [coordinate(pair, 0) - left, BASELINE - coordinate(pair, 1)] }]
  })
  return { path, advance: coordinate(edges, 1) - left }
}

/** Whether a text starts like a Hershey file. */
export function isHershey(source: string): boolean {
  return /^\s*\d+ *\d[!-~]{2}/.test(source.slice(0, 1024))
}

/** Reads a .jhf file. Its records are the ASCII characters from the space on; any more are U+E000 and up. */
export function readHershey(source: string): StrokeFontData {
  const lines = source.split(/\r\n?|\n/).map((line) => line.trimEnd())
  const glyphs = new Map<number, StrokeGlyph>()
  for (let row = 0; row < lines.length; row++) {
    // DOS ends a file with Ctrl-Z.
    if (lines[row] === '' || lines[row] === '\x1a') continue
    const count = HEADER.test(lines[row]) ? Number(lines[row].slice(5, HEADER_LENGTH)) : 0
    if (!(count > 0)) {
      throw failure(`${excerpt(lines[row])} does not start with a glyph number in 5 columns and a count in 3`, row, 0)
    }

    const pairs: string[] = []
    let column = HEADER_LENGTH
    while (pairs.length < count) {
      // The original distribution wraps long records.
      if (column >= lines[row].length && lines[row + 1] && !HEADER.test(lines[row + 1])) [row, column] = [row + 1, 0]
      const pair = lines[row].slice(column, column + 2)
      if (pair.length < 2) throw failure(`the glyph ends after ${pairs.length} of its ${count} pairs`, row, column)
      if (pair !== PEN_UP && !/^[!-~]{2}$/.test(pair)) throw failure(`${excerpt(pair)} is not a point`, row, column)
      pairs.push(pair)
      column += 2
    }
    if (column < lines[row].length) throw failure(`the glyph has more than its ${count} pairs`, row, column)
    glyphs.set(
      glyphs.size < ASCII_GLYPHS ? 0x20 + glyphs.size : PRIVATE_USE + glyphs.size - ASCII_GLYPHS,
      glyphOf(pairs),
    )
  }
  return { name: '', size: 32, ascent: 25, descent: 7, glyphs }
}
