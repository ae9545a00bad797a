import { dirname, join } from 'node:path'
import { bakeAtlas, describeFont, type Atlas, type AtlasOptions } from '@letterfield/atlas'
import { FIELD_TYPES, LIMITS } from '@letterfield/core'
import { serializeBMFont, type BMFontFormat } from '@letterfield/core/bmfont'
import type { Command } from 'commander'
import {
  axisArgument,
  choiceArgument,
  encodingArgument,
  jobsArgument,
  numberArgument,
  repeated,
  sizeArgument,
} from './arguments.ts'
import { Charset } from './charset/charset.ts'
import { CHARSET_NAMES } from './charset/names.ts'
import { EXTENSIONS, formatArgument, formatOfPath, noteBinaryLimits, stemOf } from './descriptor-files.ts'
import { CommandError } from './errors.ts'
import { encodePage } from './png.ts'
import { withProgress } from './progress.ts'
import { readInput } from './read-file.ts'
import { describeMissing, reportFiles } from './report.ts'
import { count, print, type Terminal } from './terminal.ts'
import { cellWorkers } from './workers.ts'
import { writeFiles, type OutputFile } from './write-files.ts'

interface BakeFlags extends Omit<AtlasOptions, 'charset' | 'axes'> {
  fontSize: number
  output?: string
  format?: BMFontFormat
  charset?: string[]
  text?: string[]
  charsetFile?: string[]
  textFile?: string[]
  encoding?: string
  axis?: Record<string, number>
  jobs?: number
  json?: boolean
}

/** Adds `letterfield bake`. */
export function addBake(program: Command, terminal: Terminal, workerScript?: URL): void {
  program
    .command('bake')
    .description('make a distance-field atlas and its BMFont descriptor from an outline font')
    .argument('<font>', 'a TTF, OTF, TTC, WOFF or WOFF2 file')
    .option('-o, --output <path>', 'the descriptor to write, or a folder for it (default: the working directory)')
    .option('-f, --format <format>', "json, text, xml or binary (default: by the output's extension)", formatArgument)
    .optionsGroup('Characters (each option may be repeated; default: ascii):')
    .option(
      '-c, --charset <set>',
      `${CHARSET_NAMES.join(', ')}; code points such as U+20-7E or 32,48-57; a file; or text`,
      repeated,
    )
    .option('--text <text>', 'the characters of this text', repeated)
    .option('-i, --charset-file <file>', 'the code points that this file lists, or else its characters', repeated)
    .option('--text-file <file>', 'the characters of this file, whatever they spell', repeated)
    .option('--encoding <name>', 'the code page of a file that is not Unicode', encodingArgument)
    .option('--rtl', 'bake Arabic letters as their joined presentation forms')
    .optionsGroup('Glyphs:')
    .option('-s, --font-size <px>', 'the size of an em', numberArgument, 42)
    .option('-t, --field-type <type>', 'msdf (default), mtsdf, sdf or psdf', choiceArgument(FIELD_TYPES))
    .option('-r, --distance-range <px>', 'the width of the field across an edge (default: 4)', numberArgument)
    .option('--axis <tag=value>', "a variable font's setting, such as wght=700", axisArgument)
    .option('--face-index <n>', 'the face of a collection (default: 0)', numberArgument)
    .option('--tolerance <px>', 'merge nearer points and drop specks (default: 0)', numberArgument)
    .option('-d, --round-decimal <digits>', 'round the metrics (default: exact)', numberArgument)
    .optionsGroup('Pages:')
    .option('-m, --texture-size <w,h>', 'the size of a page (default: sized to fit)', sizeArgument)
    .option('-p, --texture-padding <px>', 'the gap between glyphs (default: 1)', numberArgument)
    .option('-b, --border <px>', "the gap at a page's edge (default: 0)", numberArgument)
    .option('--smart-size', 'shrink the pages from --texture-size to their content')
    .option('--pot', 'make each side a power of two')
    .option('--square', 'make the pages square')
    .option('--rot', 'let glyphs turn by 90° to pack tighter')
    .option('-v, --vector', 'also write the outlines of each page as SVG')
    .optionsGroup('Running:')
    .option('-j, --jobs <n>', 'the number of threads (default: by the cores and the work)', jobsArgument)
    .option('--json', 'report as JSON')
    .action((font: string, flags: BakeFlags) => bake(font, flags, terminal, workerScript))
}

async function bake(path: string, flags: BakeFlags, terminal: Terminal, workerScript?: URL): Promise<void> {
  const { output, format, charset: sets, text, charsetFile, textFile, encoding, axis, jobs, json, ...options } = flags
  const bytes = readInput(path, 'the font', LIMITS.outlineFontBytes)

  const charset = new Charset(terminal, encoding)
  for (const value of sets ?? (text || charsetFile || textFile ? [] : ['ascii'])) charset.add(value)
  for (const value of text ?? []) charset.addText(value)
  for (const file of charsetFile ?? []) charset.addFile(file)
  for (const file of textFile ?? []) charset.addTextFile(file)
  if (charset.all) charset.addPoints((await describeFont(bytes, { name: path, faceIndex: flags.faceIndex })).codePoints)
  if (flags.rtl) charset.addJoinedForms()
  const characters = charset.text
  if (characters === '')
    throw new CommandError('The charset is empty. Give the characters to bake, or a name such as ascii.')

  const renderCells = cellWorkers(bytes, characters, options.fontSize, { workerScript, jobs })
  const atlas = await withProgress(terminal, (onProgress) =>
    bakeAtlas(bytes, { ...options, charset: characters, axes: axis, name: path, onProgress, renderCells }),
  )
  const { font, missing } = atlas
  if (font.chars.length === 0) {
    throw new CommandError(`${path}: the font has none of the charset. "letterfield inspect" lists what it has.`)
  }

  const chosenFormat = format ?? formatOfPath(output ?? '') ?? 'json'
  const files = toFiles(atlas, descriptorPath(path, output, chosenFormat), chosenFormat)
  writeFiles(files, [path, ...charset.files])

  const { scaleW: width, scaleH: height, pages } = font.common
  const [glyphs, kerningPairs] = [font.chars.length, font.kernings.length]
  if (chosenFormat === 'binary') noteBinaryLimits(font, terminal)
  if (json) {
    const report = { files: files.map((file) => file.path), glyphs, kerningPairs, pages, width, height, missing }
    return void terminal.stdout.write(`${JSON.stringify(report, null, 2)}\n`)
  }
  reportFiles(terminal, files)
  const contents = `${count(glyphs, 'glyph')} and ${count(kerningPairs, 'kerning pair')}`
  print(terminal, `${font.info.face}: ${contents} on ${count(pages, 'page')} of ${width} × ${height} px.`)
  print(terminal, describeMissing(missing))
}

function descriptorPath(font: string, output = '.', format: BMFontFormat): string {
  if (formatOfPath(output)) return output
  const [folder, name] = /\.png$/i.test(output) ? [dirname(output), output] : [output, font]
  return join(folder, stemOf(name) + EXTENSIONS[format])
}

/** Names the atlas's pages after its descriptor, and encodes them all. */
function toFiles({ font, pages, vectors = [] }: Atlas, descriptor: string, format: BMFontFormat): OutputFile[] {
  // The binary format needs names of one length.
  const digits = String(pages.length - 1).length
  const names = pages.map(
    (_, i) => stemOf(descriptor) + (pages.length > 1 ? `.${String(i).padStart(digits, '0')}` : ''),
  )
  font.pages = names.map((name) => `${name}.png`)
  // The glyphs already list the characters.
  font.info.charset = ''
  const data = serializeBMFont(font, format)
  if (Buffer.byteLength(data) > LIMITS.descriptorBytes) {
    throw new CommandError(
      `${descriptor}: with ${count(font.kernings.length, 'kerning pair')}, the descriptor is past the limit of ` +
        `${LIMITS.descriptorBytes / 2 ** 20} MB. Use --format binary, or bake fewer characters.`,
    )
  }
  const folder = dirname(descriptor)
  return [
    ...pages.map((page, i) => ({ path: join(folder, font.pages[i]), data: encodePage(page) })),
    ...vectors.map((svg, i) => ({ path: join(folder, `${names[i]}.svg`), data: svg })),
    { path: descriptor, data },
  ]
}
