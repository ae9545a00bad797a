import { parseArgs } from 'node:util'
import { duration, type Findings, type Row } from './figure.ts'
import { Lab } from './lab.ts'
import { table } from './report/table.ts'
import { describeSetup, writeDocs } from './report/write-docs.ts'
import { bake, largeBake } from './rows/bake.ts'
import { append, frame, languages, mount, paragraph, relabel } from './rows/drawing.ts'
import { first } from './rows/first-text.ts'
import { frameCost } from './rows/frame-cost.ts'
import { geometry } from './rows/geometry.ts'
import { fontCycles, glyphMemory, stalls } from './rows/glyphs.ts'
import { declutter, moving, picking } from './rows/labels.ts'
import { leaks } from './rows/leaks.ts'
import { counter, memory } from './rows/memory.ts'
import { parse } from './rows/parse.ts'
import { growth, longText, manyLabels, stroke } from './rows/scaling.ts'
import { solid } from './rows/solid.ts'

const ROWS: Record<string, Row> = {
  geometry,
  paragraph,
  languages,
  append,
  relabel,
  frame,
  moving,
  declutter,
  picking,
  draw: frameCost,
  mount,
  first,
  bake,
  parse,
  memory,
  'long-text': longText,
  growth,
  'many-labels': manyLabels,
  'large-bake': largeBake,
  stroke,
  solid,
  counter,
  leaks,
  stalls,
  'glyph-memory': glyphMemory,
  'font-cycles': fontCycles,
}

const USAGE = `Usage: npm run bench -- [NAME...] [--write] [--profile]

  NAME       Runs only these rows: ${Object.keys(ROWS).join(', ')}
  --write    Runs every row, and writes the figures and the chart into docs/performance.md
  --profile  Also prints the functions that letterfield's side of a timed row spends its time in`

/** The arguments, or what is wrong with them. */
function readArguments(
  args: string[],
): { names: string[]; write?: boolean; profile?: boolean; help?: boolean } | string {
  try {
    const flag = { type: 'boolean' } as const
    const options = { write: flag, profile: flag, help: flag }
    const { values, positionals } = parseArgs({ args, options, allowPositionals: true })
    const unknown = positionals.find((name) => !Object.hasOwn(ROWS, name))
    if (unknown !== undefined) return `There is no row named "${unknown}".`
    if (values.write && (positionals.length > 0 || values.profile)) {
      return 'The page holds one whole run of minified builds, so --write takes no names and no --profile.'
    }
    return { ...values, names: positionals.length > 0 ? positionals : Object.keys(ROWS) }
  } catch (error) {
    return (error as Error).message
  }
}

/** Returns the exit code: 1 if a row could not be measured. A missed target shows in the table, since times vary. */
export async function main(args: string[]): Promise<number> {
  const options = readArguments(args)
  if (typeof options === 'string') return (console.error(`${options}\n\n${USAGE}`), 2)
  if (options.help) return (console.log(USAGE), 0)

  const lab = new Lab(options.profile ?? false)
  await lab.start()
  const all: Required<Findings> = { figures: [], notes: [] }
  const failed: string[] = []
  for (const name of options.names) {
    const start = performance.now()
    try {
      const { figures, notes = [] } = await ROWS[name](lab)
      all.figures.push(...figures)
      all.notes.push(...notes)
      console.log(`${name}: ${figures.map(({ result }) => result).join('; ')} (${duration(performance.now() - start)})`)
    } catch (error) {
      failed.push(name)
      console.error(`${name}: ${(error as Error).message}`)
    }
    await lab.reset()
  }
  lab.server.close()

  const setup = describeSetup(await lab.describe())
  const met = `${all.figures.filter(({ met }) => met).length} of ${all.figures.length} targets are met.`
  console.log(['', table(all.figures), ...all.notes, setup, met].join('\n\n'))
  if (failed.length > 0) {
    console.error(`Not measured: ${failed.join(', ')}.${options.write ? ' Nothing was written.' : ''}`)
    return 1
  }
  if (options.write) await writeDocs(all, setup)
  return 0
}
