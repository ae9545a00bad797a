import type { AtlasOptions } from 'letterfield/atlas'
import type { OutlineSource } from './open-files.ts'

export const FIELD_TYPES = ['msdf', 'mtsdf', 'sdf', 'psdf'] as const

/** The code points of each charset, as `letterfield bake` takes them. */
const RANGES = {
  ASCII: 'U+20-7E',
  Latin: 'U+20-7E,U+A0-17F,U+2013-2014,U+2018-201E,U+2026,U+20AC',
  Greek: 'U+20-7E,U+384-3CE',
  Cyrillic: 'U+20-7E,U+400-45F',
}
export const CHARSETS = [
  ...(Object.keys(RANGES) as (keyof typeof RANGES)[]),
  'The typed text',
  'The whole font',
] as const

/** What the lab's controls choose. */
export interface Settings {
  fieldType: (typeof FIELD_TYPES)[number]
  fontSize: number
  distanceRange: number
  charset: (typeof CHARSETS)[number]
  axes: Record<string, number>
}

/** One bake, for `generateAtlas` and for the command line alike. */
export interface Recipe extends Settings {
  source: OutlineSource
  /** Empty unless the charset is the typed text. */
  text: string
}

function expand(ranges: string): number[] {
  return ranges.split(',').flatMap((range) => {
    const [first, last = first] = range.match(/[\dA-F]+/g)!.map((digits) => parseInt(digits, 16))
    return Array.from({ length: last - first + 1 }, (_, i) => first + i)
  })
}

function charactersOf({ charset, text, source }: Recipe): AtlasOptions['charset'] {
  if (charset === 'The whole font') return source.description.codePoints
  return charset === 'The typed text' ? ` ${text}${text.normalize('NFC')}` : expand(RANGES[charset])
}

export function atlasOptions(recipe: Recipe): AtlasOptions {
  const { source, fieldType, fontSize, distanceRange, axes } = recipe
  const { file, faceIndex } = source
  return { name: file.name, faceIndex, fieldType, fontSize, distanceRange, axes, charset: charactersOf(recipe) }
}

/** The name of the baked files, without an extension. */
export function stemOf({ source, fieldType }: Recipe): string {
  const name = source.file.name.replace(/\.\w+$/, '').replace(/[^\p{L}\p{N}]+/gu, '-')
  return `${name}-${fieldType}`.replace(/^-+/, '').replace(/-+/g, '-')
}

/** The arguments of `letterfield` that bake the same atlas. */
export function bakeArguments(recipe: Recipe): string[] {
  const { source, charset, text } = recipe
  const axes = Object.entries(recipe.axes).map(([tag, value]) => `${tag}=${value}`)
  return [
    ['bake', source.file.name.replace(/^-/, './-')],
    ['--field-type', recipe.fieldType],
    ['--font-size', String(recipe.fontSize)],
    ['--distance-range', String(recipe.distanceRange)],
    charset === 'The typed text'
      ? ['--text', ` ${text}`]
      : ['--charset', charset === 'The whole font' ? 'all' : RANGES[charset]],
    axes.length > 0 ? ['--axis', axes.join(',')] : [],
    source.faceIndex > 0 ? ['--face-index', String(source.faceIndex)] : [],
    ['--output', `${stemOf(recipe)}.json`],
  ].flat()
}

/** The command, quoted for a POSIX shell. */
export function bakeCommand(recipe: Recipe): string {
  const quote = (word: string): string => (/^[\w.,+=/-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`)
  return `npx letterfield ${bakeArguments(recipe).map(quote).join(' ')}`
}

/** The JSX that draws a text with a descriptor in the app's `fonts` folder. */
export function jsxFor(descriptor: string, text: string): string {
  const child = /^\s|[{}<>&\n]|\s$/.test(text) ? `{${JSON.stringify(text)}}` : text
  return `<Text font="/fonts/${encodeURIComponent(descriptor)}">${child}</Text>`
}
