import type { PackerBin } from '@letterfield/atlas'
import { excerpt, FIELD_TYPES, type FieldType } from '@letterfield/core'

/** msdf-bmfont-xml's options. One that is left out comes from the `.cfg` file, if there is one. Lengths are pixels. */
export interface GeneratorOptions {
  /** The descriptor's format. Default `xml`. */
  outputType?: 'xml' | 'json' | 'txt'
  /** The pages' name, and the folder of all files. Default: the font's. Needed with a Buffer. */
  filename?: string
  /** The characters to bake. Default: ASCII. */
  charset?: string | readonly string[]
  /** The size of an em. Default 42. */
  fontSize?: number
  /** The width and the height of a page. Default `[512, 512]`. */
  textureSize?: readonly number[]
  /** Another way to give `textureSize[0]`. */
  textureWidth?: number
  /** Another way to give `textureSize[1]`. */
  textureHeight?: number
  /** The gap between glyphs. Default 1. */
  texturePadding?: number
  /** The gap at a page's edge. Default 0. */
  border?: number
  /** The width of the field across an edge. Default 4. */
  distanceRange?: number
  /** Default `msdf`. */
  fieldType?: FieldType
  /** The decimals to keep, or null for all. Default: none, except in kerning that would round to 0. */
  roundDecimal?: number | null
  /** Also give each page's outlines as SVG. Default false. */
  vector?: boolean
  /** The path of a `.cfg` file, to add to the atlas that it describes. */
  reuse?: string | boolean
  /** Shrink the pages to their content. Default false. */
  smartSize?: boolean
  /** Another way to give `smartSize`. */
  'smart-size'?: boolean
  /** Make each side a power of two. Default false. */
  pot?: boolean
  /** Make the pages square. Default false. */
  square?: boolean
  /** Let glyphs turn by 90°. Default false. */
  rot?: boolean
  /** Swap Arabic letters for their joined presentation forms. Default false. */
  rtl?: boolean
  /** Merge points that are nearer than this, and drop specks. Default 0. */
  tolerance?: number
  /** Written as `info.padding`, with no other effect. Default: the padding that the glyphs have. */
  fontPadding?: readonly number[]
  /** Written as `info.spacing`, with no other effect. Default `[0, 0]`. */
  fontSpacing?: readonly number[]
}

/** The content of a `.cfg` file. */
export interface Settings {
  opt: GeneratorOptions
  /** The pages' file names. */
  pages: string[]
  packer: { bins: PackerBin[] }
}

/** The defaults of msdf-bmfont-xml's function. */
export const DEFAULTS = {
  outputType: 'xml',
  fontSize: 42,
  textureSize: [512, 512],
  texturePadding: 1,
  border: 0,
  distanceRange: 4,
  fieldType: 'msdf',
  smartSize: false,
  pot: false,
  square: false,
  rot: false,
  rtl: false,
  tolerance: 0,
  fontSpacing: [0, 0],
} satisfies GeneratorOptions

export const OUTPUT_TYPES = ['xml', 'json', 'txt'] as const

/**
 * The known options that are set, each under one name and with its type checked. Numbers may come as strings.
 * `fail` makes the error to throw. Ranges are left for the atlas generator to check.
 */
export function checkOptions(given: object, fail: (cause: string) => Error): GeneratorOptions {
  const options: Record<string, unknown> = {}
  const take = (names: string, expected: string, convert: (value: unknown) => unknown): void => {
    for (const name of names.split(' ')) {
      const value: unknown = Reflect.get(given, name)
      if (value === undefined || value === null) continue
      options[name] = convert(value)
      if (options[name] === undefined) throw fail(`${name} must be ${expected}, not ${excerpt(String(value))}`)
    }
  }
  const oneOf = (name: string, choices: readonly string[]): void =>
    take(name, `one of ${choices.join(', ')}`, (value) =>
      choices.find((choice) => choice === String(value).toLowerCase()),
    )
  const numbers = (name: string, length: number): void =>
    take(name, `a list of ${length} numbers`, (value) => {
      const list = Array.isArray(value) ? value.map(toNumber) : []
      return list.length === length && !list.includes(undefined) ? list : undefined
    })

  oneOf('outputType', OUTPUT_TYPES)
  oneOf('fieldType', FIELD_TYPES)
  take('fontSize textureWidth textureHeight texturePadding border distanceRange', 'a number', toNumber)
  take('roundDecimal tolerance', 'a number', toNumber)
  take('vector smartSize smart-size pot square rot rtl', 'true or false', (value) => FLAGS.get(String(value)))
  take('filename', 'a path', (value) => (typeof value === 'object' ? undefined : String(value)))
  take('charset', 'a string or a list of characters', toCharacters)
  numbers('textureSize', 2)
  numbers('fontPadding', 4)
  numbers('fontSpacing', 2)
  if (Reflect.get(given, 'roundDecimal') === null) options.roundDecimal = null

  const { 'smart-size': smartSize, ...checked } = options as GeneratorOptions
  return smartSize === undefined ? checked : { smartSize, ...checked }
}

const FLAGS = new Map(Object.entries({ true: true, false: false, 1: true, 0: false }))

function toNumber(value: unknown): number | undefined {
  const number = typeof value === 'string' && value.trim() !== '' ? Number(value) : value
  return Number.isFinite(number) ? (number as number) : undefined
}

/** Joining mends a list that `split('')` made, with each emoji in two halves. */
function toCharacters(value: unknown): string[] | undefined {
  if (typeof value === 'string') return [...value]
  return Array.isArray(value) && value.every((item) => typeof item === 'string') ? [...value.join('')] : undefined
}
