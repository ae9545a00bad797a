import { GRID_METRICS } from '../font/read-table.ts'
import { StrokeFont, type StrokeGlyph } from '../font/stroke-font.ts'
import { flatten, type Path } from '../path.ts'
import { measureStrokes } from '../polyline.ts'
import { parseProgram } from '../program/parse-program.ts'
import { Turtle } from '../program/turtle.ts'
import type { Programs } from './letters.ts'
import { gridPrograms, proportionalPrograms } from './programs.ts'
import { baseLetter, kerningAmong, sideBearings } from './spacing.ts'

/** The grid's width of 2, and 0.4 on each side. */
const CELL = { advance: 2.8, shift: 0.4 }
const WORD_SPACE = 1.6
const PLACEHOLDER = 'to$0:4,to$2:4,to$2:0,to$0:0,to$2:4'

let proportional: StrokeFont | undefined
let monospaced: StrokeFont | undefined

function trace(program: string): Path {
  return new Turtle().run(parseProgram(program)).path
}

function inCell(program: string): StrokeGlyph {
  return { path: trace(program), ...CELL }
}

function fitted(program: string, character: string, programs: Programs): StrokeGlyph {
  // Digits keep their cells, so that a counter or a clock does not jitter.
  if (/\d/.test(character)) return inCell(program)
  const path = trace(program)
  const letter = baseLetter(character)
  const [left, , right] = measureStrokes(flatten(trace(programs[letter]), 0.001)).bounds
  // An accent is wider than an i.
  const accentRoom = /i/i.test(letter) && letter !== character ? 0.26 : 0
  const [before, after] = sideBearings(letter).map((bearing) => bearing + accentRoom)
  return { path, shift: before - left, advance: before + right - left + after }
}

function build(programs: Programs, glyphOf: typeof fitted, space: number, kerned: boolean): StrokeFont {
  const glyphs = new Map<number, StrokeGlyph>([[0x20, { path: [], advance: space }]])
  for (const [character, program] of Object.entries(programs)) {
    glyphs.set(character.charCodeAt(0), glyphOf(program, character, programs))
  }
  const kerning = kerned ? kerningAmong(Object.keys(programs)) : []
  return new StrokeFont({
    name: 'Letterfield Wire',
    ...GRID_METRICS,
    glyphs,
    placeholder: inCell(PLACEHOLDER),
    kerning,
  })
}

/** The built-in font, which is put together on first use. */
export function builtInFont(monospace: boolean): StrokeFont {
  return monospace
    ? (monospaced ??= build(gridPrograms(), inCell, CELL.advance, false))
    : (proportional ??= build(proportionalPrograms(), fitted, WORD_SPACE, true))
}
