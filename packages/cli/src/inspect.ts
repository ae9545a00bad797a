import { existsSync } from 'node:fs'
import { dirname, resolve } from 'node:path'
import { describeFont } from '@letterfield/atlas'
import { FILE_KIND_NAMES, isOutlineFont, LIMITS, sniffFile } from '@letterfield/core'
import { readDescriptor } from '@letterfield/core/bmfont'
import { parseStrokeFont } from '@letterfield/stroke'
import type { Command } from 'commander'
import { encodingArgument, numberArgument } from './arguments.ts'
import { abridge, toRanges } from './code-points.ts'
import { pageNames } from './descriptor-files.ts'
import { CommandError } from './errors.ts'
import { readInput } from './read-file.ts'
import { print, type Terminal } from './terminal.ts'

interface InspectFlags {
  json?: boolean
  faceIndex?: number
  encoding?: string
}

/** What is known of a font. Both the JSON and the table come from it, so they never differ. */
type Description = Record<string, unknown>

const MOST_ITEMS = 40
const MOST_CHARACTERS = 200

/** Adds `letterfield inspect`. */
export function addInspect(program: Command, terminal: Terminal): void {
  program
    .command('inspect')
    .description('describe a font file')
    .argument('<font>', 'an outline font, a BMFont descriptor or a stroke font')
    .option('--json', 'print JSON, with every list in full')
    .option('--face-index <n>', 'the face of a collection (default: 0)', numberArgument)
    .option('--encoding <name>', 'the code page of a descriptor that is not Unicode', encodingArgument)
    .action(async (file: string, flags: InspectFlags) => {
      const description = { file, ...(await describe(file, flags)) }
      if (flags.json) terminal.stdout.write(`${JSON.stringify(description, null, 2)}\n`)
      else printTable(description, terminal)
    })
}

async function describe(file: string, flags: InspectFlags): Promise<Description> {
  const bytes = readInput(file, 'the font', LIMITS.outlineFontBytes)
  const kind = sniffFile(bytes)
  if (isOutlineFont(kind)) return describeOutlineFont(bytes, file, flags)
  if (kind === 'svg') return describeStrokeFont(bytes, file)
  if (kind) {
    const expected = 'a TTF, OTF, TTC, WOFF or WOFF2 font, a BMFont descriptor or a stroke font'
    throw new CommandError(`${file}: this is ${FILE_KIND_NAMES[kind]}. Give ${expected}.`)
  }
  try {
    return describeBMFont(bytes, file, flags)
  } catch (asBMFont) {
    try {
      return describeStrokeFont(bytes, file)
    } catch (asStrokeFont) {
      // The name only chooses which reader's complaint is the useful one.
      throw /\.(jhf|svg)$/i.test(file) ? asStrokeFont : asBMFont
    }
  }
}

async function describeOutlineFont(bytes: Uint8Array, name: string, { faceIndex }: InspectFlags): Promise<Description> {
  const { codePoints, glyphCount, ...font } = await describeFont(bytes, { name, faceIndex })
  return { kind: 'outline', ...font, glyphs: glyphCount, ...coverage(codePoints) }
}

function describeBMFont(bytes: Uint8Array, name: string, { encoding }: InspectFlags): Description {
  const { font, format } = readDescriptor(bytes, { name, encoding })
  const { lineHeight, base, scaleW, scaleH } = font.common
  const pages = pageNames(font, name)
  const isAbsent = (page: string): boolean =>
    !/^(data|https?):/.test(page) && !existsSync(resolve(dirname(name), page.replaceAll('\\', '/')))
  return {
    kind: 'bmfont',
    format,
    family: font.info.face,
    size: font.info.size,
    metrics: { lineHeight, base },
    distanceField: font.distanceField ?? null,
    pageSize: { width: scaleW, height: scaleH },
    pages,
    absentPages: pages.filter(isAbsent),
    glyphs: font.chars.length,
    kerningPairs: font.kernings.length,
    ...coverage(font.chars.map((char) => char.id).filter((id) => id >= 0)),
  }
}

function describeStrokeFont(bytes: Uint8Array, file: string): Description {
  const { name, size, metrics, characters } = parseStrokeFont(bytes, { file })
  const points = characters.map((character) => character.codePointAt(0)!)
  return { kind: 'stroke', family: name, unitsPerEm: size, metrics, ...coverage(points) }
}

function coverage(points: number[]): Description {
  return { characters: new Set(points).size, ranges: toRanges(points) }
}

function printTable(description: Description, terminal: Terminal): void {
  const rows = Object.entries(description)
    .map(([key, value]) => [words(key), show(value)])
    .filter(([, text]) => text !== '')
  const width = Math.max(...rows.map(([label]) => label.length))
  for (const [label, text] of rows) print(terminal, `${label.padEnd(width)}  ${text}`)
}

function show(value: unknown, nested = false): string {
  if (typeof value === 'number') return String(Number(value.toFixed(3)))
  if (Array.isArray(value))
    return abridge(
      value.map((item) => show(item)),
      MOST_ITEMS,
    )
  if (typeof value === 'object') {
    const parts = Object.entries(value ?? {}).map(([key, item]) => `${words(key)} ${show(item, true)}`)
    return nested ? `(${parts.join(', ')})` : parts.join(', ')
  }
  // A page may be a whole image, as a data: URL.
  const text = String(value ?? '')
  return text.length > MOST_CHARACTERS ? `${text.slice(0, MOST_CHARACTERS)}…` : text
}

function words(key: string): string {
  return key.replace(/(?<=[a-z])[A-Z]/g, (capital) => ` ${capital.toLowerCase()}`)
}
