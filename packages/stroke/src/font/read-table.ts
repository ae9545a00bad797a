import { describePosition, excerpt, parseFontJSON } from '@letterfield/core'
import { checked, StrokeError, within } from '../error.ts'
import { countPoints } from '../path.ts'
import { parseProgram } from '../program/parse-program.ts'
import { Turtle } from '../program/turtle.ts'
import { codePointOf } from './code-point.ts'
import { DEFAULT_TOLERANCE, type StrokeFontData, type StrokeGlyph } from './stroke-font.ts'

/** A font as programs on the 2 by 4 grid, by character. `advance` is in grid units, and its default is 2.5. */
export type ProgramTable = Readonly<Record<string, string | { readonly program: string; readonly advance?: number }>>

/** The em of the 2 by 4 grid, with room for accents and descenders. */
export const GRID_METRICS = { size: 6, ascent: 5.5, descent: 1.5 }

const ADVANCE = 2.5

/** Reads a table of programs. */
export function readTable(table: ProgramTable): StrokeFontData {
  const glyphs = new Map<number, StrokeGlyph>([[0x20, { path: [], advance: ADVANCE }]])
  let points = 0
  for (const [character, entry] of Object.entries(table)) {
    within(
      () => ({ place: `glyph ${excerpt(character)}` }),
      () => {
        const codePoint = codePointOf(character)
        if (codePoint === undefined)
          throw new StrokeError('each key must be one character, as in { "L": "f$2,mv$0:0,to$0:4" }.')
        const { program, advance = ADVANCE } = typeof entry === 'object' && entry ? entry : { program: entry }
        const { path } = new Turtle().run(parseProgram(program))
        points = countPoints(path, DEFAULT_TOLERANCE * GRID_METRICS.size, points, (at) => describePosition(program, at))
        glyphs.set(codePoint, { path, advance: checked('advance', advance, 'a number from 0 up') })
      },
    )
  }
  return { name: '', ...GRID_METRICS, glyphs }
}

/** Reads a table of programs from JSON. */
export function readTableJSON(source: string): StrokeFontData {
  let table: ProgramTable
  try {
    table = parseFontJSON(source) as ProgramTable
  } catch (cause) {
    throw new StrokeError('this is not valid JSON. Write a table as { "L": "f$2,mv$0:0,to$0:4" }.', {
      place: describePosition(source, endOfValidTable(source)),
      cause,
    })
  }
  return readTable(table)
}

/** Where the first broken entry starts. JSON.parse tells a position only for some errors, and only in some engines. */
function endOfValidTable(source: string): number {
  // Each escape takes a place on the engine's stack, so there is a bound on them.
  const text = String.raw`"[^"\\\n]*(?:\\["\\/bfnrtu][^"\\\n]*){0,1000}"`
  const entry = new RegExp(String.raw`\s*${text}\s*:\s*(?:${text}|\{[^{}]*\})\s*,`, 'y')
  let end = (entry.lastIndex = source.indexOf('{') + 1)
  while (entry.test(source)) end = entry.lastIndex
  return source.length - source.slice(end).trimStart().length
}
