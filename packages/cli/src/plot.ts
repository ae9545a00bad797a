import { extname } from 'node:path'
import {
  checked,
  type GcodeOptions,
  measureStrokes,
  numberWriter,
  optimizeStrokes,
  type Polyline,
  type SVGOptions,
  toGcode,
  toSVG,
} from '@letterfield/stroke'
import { type Command, Option } from 'commander'
import { axisArgument, choiceArgument, encodingArgument, numberArgument } from './arguments.ts'
import { CommandError } from './errors.ts'
import { type FontFlags, openPlotFont, type PlotFont } from './plot-font.ts'
import { readPlotText, type PlotText } from './plot-input.ts'
import { describeOverflow, millimetres, type Page, pageArgument, placeText, type PlotAlignment } from './plot-page.ts'
import { describeMissing } from './report.ts'
import { count, print, warn, type Terminal } from './terminal.ts'
import { writeFiles } from './write-files.ts'

type Format = 'svg' | 'gcode' | 'json'

interface PlotOptions
  extends FontFlags, Pick<GcodeOptions, 'penUp' | 'penDown' | 'feedRate' | 'travelRate' | 'optimize'> {
  input?: string
  encoding?: string
  output?: string
  format?: Format
  size: number
  capHeight?: number
  width?: number
  align: PlotAlignment
  lineHeight?: number
  letterSpacing?: number
  tolerance?: number
  page?: Page
  bed?: Page
  margin: number
  allowOverflow?: boolean
  penWidth?: number
  color?: string
}

const FORMATS: Record<string, Format> = {
  '.svg': 'svg',
  '.json': 'json',
  '.gcode': 'gcode',
  '.gc': 'gcode',
  '.nc': 'gcode',
  '.ngc': 'gcode',
}
const TITLE_LENGTH = 200

const positive =
  (name: string) =>
  (value: string): number =>
    checked(name, numberArgument(value), 'a number above 0')
/** A shell makes a real line break awkward to type. */
const gcodeArgument = (value: string): string => value.replaceAll('\\n', '\n')

/** Adds `letterfield plot`. */
export function addPlot(program: Command, terminal: Terminal): void {
  program
    .command('plot')
    .description('write text as lines, for a pen plotter, an engraver, a laser or a vinyl cutter')
    .argument('[text]', 'the text (default: --input, or standard input)')
    .option('-i, --input <file>', 'read the text from a file')
    .option('--encoding <name>', 'the code page of an input that is not Unicode', encodingArgument)
    .option('-o, --output <file>', 'the file to write (default: standard output)')
    .option(
      '-f, --format <format>',
      "svg, gcode or json (default: by the output's extension, or svg)",
      choiceArgument(['svg', 'gcode', 'json']),
    )
    .option('--font <file>', 'an outline font, or a single-line SVG, Hershey or JSON font (default: built in)')
    .option('--axis <tag=value>', "a variable font's setting, such as wght=700", axisArgument)
    .option('--monospace', 'give every character of a single-line font the same width')
    .option('-s, --size <mm>', 'the size of an em', positive('--size'), 10)
    .addOption(
      new Option('--cap-height <mm>', 'the height of a capital, in place of --size')
        .argParser(positive('--cap-height'))
        .conflicts('size'),
    )
    .option('-w, --width <mm>', "the width to wrap at (default: the page's, inside its margins)", positive('--width'))
    .option(
      '--align <side>',
      'left, center, right or justify',
      choiceArgument(['left', 'center', 'right', 'justify']),
      'left',
    )
    .option('--line-height <ems>', "from one baseline to the next (default: the font's own)", positive('--line-height'))
    .option('--letter-spacing <ems>', 'added between letters', numberArgument)
    .option('--tolerance <mm>', 'how far lines may stray from curves (default: size / 2000)', positive('--tolerance'))
    .option('--page <size>', 'WIDTHxHEIGHT in mm, or a3 to a6, letter or blot; add -landscape to turn it', pageArgument)
    .addOption(new Option('--bed <size>', 'the same as --page').argParser(pageArgument).conflicts('page'))
    .option('--margin <mm>', 'the space around the text', numberArgument, 5)
    .option('--allow-overflow', 'write G-code even if it leaves the bed')
    .option('--optimize', 'join touching strokes and order them to cut pen-up travel')
    .option('--pen-width <mm>', 'SVG: the width of the lines (default: 0.3)', positive('--pen-width'))
    .option('--color <color>', 'SVG: the colour of the lines (default: black)')
    .addOption(
      new Option('--fill', 'SVG: fill the letters of an outline font, and draw no lines').conflicts('optimize'),
    )
    .option('--pen-up <gcode>', 'G-code that raises the pen (default: "G0 Z5")', gcodeArgument)
    .option('--pen-down <gcode>', 'G-code that lowers the pen (default: "G1 Z0 F500")', gcodeArgument)
    .option('--feed-rate <mm/min>', 'G-code: the speed of drawing (default: 1500)', positive('--feed-rate'))
    .option('--travel-rate <mm/min>', 'G-code: the speed with the pen up (default: rapid)', positive('--travel-rate'))
    .action(async (argument: string | undefined, options: PlotOptions) => {
      const format = formatOf(options)
      if (options.fill && format !== 'svg')
        throw new CommandError('--fill is for SVG. Leave it out, or write an .svg file.')
      const text = await readPlotText(argument, options, terminal)
      plot(text, await openPlotFont(options), format, { ...options, page: options.page ?? options.bed }, terminal)
    })
}

function formatOf({ format, output = '-' }: PlotOptions): Format {
  const extension = extname(output).toLowerCase()
  const found = format ?? (extension === '' ? 'svg' : FORMATS[extension])
  if (found) return found
  throw new CommandError(`${output}: the name tells no format. Give --format, or end it in .svg, .gcode or .json.`)
}

function draw(text: string, font: PlotFont, options: PlotOptions, terminal: Terminal): Polyline[] {
  const { size, capHeight, lineHeight, letterSpacing, tolerance } = options
  const polylines = placeText(
    text.trimEnd(),
    font,
    {
      ...{ size, capHeight, lineHeight, letterSpacing, tolerance },
      maxWidth: options.width,
      textAlign: options.align,
      whiteSpace: text.includes('\t') ? 'pre-wrap' : 'normal',
      onMissing: (missing) => warn(terminal, `${describeMissing(missing)}. A placeholder is drawn for each.`),
    },
    options.page,
    checked('--margin', options.margin, 'a number from 0 up'),
  )
  if (polylines.length === 0) throw new CommandError('The text has nothing to draw. Give some visible characters.')
  return polylines
}

function serialize(polylines: Polyline[], format: Format, options: SVGOptions & GcodeOptions): string {
  if (format !== 'json') return (format === 'svg' ? toSVG : toGcode)(polylines, options)
  const write = numberWriter(options)
  const lines = polylines.map((line) => `[${line.map(([x, y]) => `[${write(x)},${write(y)}]`).join(',')}]`)
  return `[\n${lines.join(',\n')}\n]\n`
}

function plot(
  { text, source }: PlotText,
  font: PlotFont,
  format: Format,
  options: PlotOptions,
  terminal: Terminal,
): void {
  const { output = '-', page } = options
  const inputs = [source, options.font].filter((file) => file !== undefined)
  const written = draw(text, font, options, terminal)
  const overflow = page && describeOverflow(written, page)
  // A machine that is sent past its bed hits its frame.
  if (overflow && format === 'gcode' && !options.allowOverflow) {
    throw new CommandError(`${overflow} No G-code was written. Give a smaller --size, or --allow-overflow.`)
  }
  if (overflow) warn(terminal, `${overflow} Give a smaller --size or a larger page.`)

  const polylines = options.optimize ? optimizeStrokes(written) : written
  const title = text
    .trim()
    .slice(0, TITLE_LENGTH)
    .replace(/[\s\p{Cc}]+/gu, ' ')
  const data = serialize(polylines, format, {
    ...options,
    optimize: false,
    strokeWidth: options.penWidth,
    title,
    closePaths: font.hasOutlines,
  })
  const { bounds, drawn, travel } = measureStrokes(polylines)
  if (output === '-') terminal.stdout.write(data)
  else {
    writeFiles([{ path: output, data }], inputs)
    const size = `${millimetres(bounds[2] - bounds[0])} × ${millimetres(bounds[3] - bounds[1])} mm`
    print(terminal, `Wrote ${output} (${size}, ${count(polylines.length, 'stroke')}, ${millimetres(drawn)} mm of line)`)
  }
  if (options.optimize) {
    const before = measureStrokes(written).travel
    const saving = before > 0 ? Math.round((1 - travel / before) * 100) : 0
    const report = output === '-' ? warn : print
    report(terminal, `Pen-up travel: ${millimetres(travel)} mm in place of ${millimetres(before)} mm, ${saving}% less.`)
  }
}
