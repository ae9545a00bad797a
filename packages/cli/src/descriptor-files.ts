import { basename, extname } from 'node:path'
import type { BMFontFormat } from '@letterfield/core/bmfont'
import { choiceArgument } from './arguments.ts'

/** The extension that each format is written with. */
export const EXTENSIONS: Record<BMFontFormat, string> = { json: '.json', text: '.fnt', xml: '.xml', binary: '.bin' }

const FORMATS = Object.keys(EXTENSIONS) as BMFontFormat[]
const ALIASES: Record<string, BMFontFormat | undefined> = { txt: 'text', bin: 'binary' }

/** Parses the name of a descriptor format. */
export function formatArgument(value: string): BMFontFormat {
  return FORMATS.find((format) => format === ALIASES[value]) ?? choiceArgument(FORMATS)(value)
}

/** The format that a path's extension stands for, if any. */
export function formatOfPath(path: string): BMFontFormat | undefined {
  const extension = extname(path).toLowerCase()
  return extension === '.txt' ? 'text' : FORMATS.find((format) => EXTENSIONS[format] === extension)
}

/** A file's name without its folder and its extension. */
export function stemOf(path: string): string {
  return basename(path, extname(path))
}
