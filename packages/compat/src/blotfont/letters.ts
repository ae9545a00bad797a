import { gridPrograms, type Point } from '@letterfield/stroke'
import { RunInstructions } from './drawing.ts'

/** A program, or a function that draws a glyph whose bottom left corner is `origin`. */
type Letter = string | ((origin: Point, scale: number) => void)

/** BlotFont's rows are 4.5 apart and nothing descends, so these stand in for the built-in forms that do. */
const ON_THE_GRID: Record<string, string> = {
  q: 'mv$1:4,sa$180,arc$-90:1,f$2,arc$-180:1,f$2,arc$-90:1,mv$1.1:1.1,to$2:0',
  $: 'mv$1.85:2.75,sa$90,arc$-90:0.75,f$0.2,arc$-180:0.75,f$0.2,arc$180:0.75,f$0.2,arc$90:0.75,mv$1:4,to$1:0',
  ',': 'mv$1.1:0.7,to$0.8:0',
  ';': 'mv$1.1:2.43,arc$-360:0.12,mv$1.1:0.7,to$0.8:0',
  _: 'f$2',
  '|': 'mv$1:4,to$1:0',
  '/': 'mv$1.8:4,to$0.2:0',
  '\\': 'mv$0.2:4,to$1.8:0',
  '(': 'mv$1.45:4,bez$0.4:2.9:0.4:1.1:1.45:0',
  ')': 'mv$0.55:4,bez$1.6:2.9:1.6:1.1:0.55:0',
  '[': 'mv$1.45:4,to$0.6:4,to$0.6:0,to$1.45:0',
  ']': 'mv$0.55:4,to$1.4:4,to$1.4:0,to$0.55:0',
  '{': 'mv$1.5:4,sa$180,arc$-90:0.5,f$1,arc$90:0.5,sa$0,arc$90:0.5,f$1,arc$-90:0.5',
  '}': 'mv$0.5:4,arc$90:0.5,f$1,arc$-90:0.5,sa$180,arc$-90:0.5,f$1,arc$90:0.5',
}

function capitalsByLowerCase(): Record<string, Letter> {
  const programs = gridPrograms()
  const table: Record<string, Letter> = { ' ': '', '\t': '', '\r': '', '\n': '' }
  for (const [character, program] of Object.entries(programs)) {
    if (character === character.toLowerCase()) table[character] = programs[character.toUpperCase()] ?? program
  }
  // BlotFont's users call these four.
  for (const digit of '1679') table[digit] = (origin, scale) => void RunInstructions(programs[digit], origin, scale)
  return { ...table, ...ON_THE_GRID }
}

/** What `DrawText` draws for each lower-case character. Add to it or change it. */
export const letters: Record<string, Letter> = capitalsByLowerCase()

/** The characters that `letters` starts with. */
export const allLetters: string = Object.keys(letters).join('')
