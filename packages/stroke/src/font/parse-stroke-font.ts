import { decodeText, excerpt, FILE_KIND_NAMES, LIMITS, sniffFile } from '@letterfield/core'
import { StrokeError, within } from '../error.ts'
import { isHershey, readHershey } from './read-hershey.ts'
import { readSVGFont } from './read-svg-font.ts'
import { type ProgramTable, readTable, readTableJSON } from './read-table.ts'
import { StrokeFont, type StrokeFontData } from './stroke-font.ts'

/** A stroke font's file, as text or bytes, or a table of programs. */
export type StrokeFontSource = string | ArrayBuffer | ArrayBufferView | ProgramTable

/** How `parseStrokeFont` reads. */
export interface ParseStrokeFontOptions {
  /** The file's name or URL, for error messages. Default: none. */
  file?: string
}

const EXPECTED = 'Use the content of a single-line SVG font, a Hershey .jhf file or a JSON table of programs.'

function readFile(content: string | Uint8Array): StrokeFontData {
  if (content.length > LIMITS.descriptorBytes) {
    throw new StrokeError(`the file is larger than the limit of ${LIMITS.descriptorBytes / 2 ** 20} MB. ${EXPECTED}`)
  }
  const kind = sniffFile(content)
  if (kind && kind !== 'svg') throw new StrokeError(`this is ${FILE_KIND_NAMES[kind]}, not a stroke font. ${EXPECTED}`)
  const text = typeof content === 'string' ? content.replace(/^\ufeff/, '') : decodeText(content)
  const start = text.trimStart()
  if (start === '') throw new StrokeError(`the file is empty. ${EXPECTED}`)
  if (start[0] === '<') return readSVGFont(text)
  if (start[0] === '{') return readTableJSON(text)
  if (isHershey(text)) return readHershey(text)
  throw new StrokeError(`no stroke font starts with ${excerpt(start)}. ${EXPECTED}`, { place: 'line 1' })
}

function read(source: StrokeFontSource): StrokeFontData {
  if (typeof source === 'string') return readFile(source)
  if (source instanceof ArrayBuffer) return readFile(new Uint8Array(source))
  if (ArrayBuffer.isView(source)) return readFile(new Uint8Array(source.buffer, source.byteOffset, source.byteLength))
  if (typeof source === 'object' && source && !Array.isArray(source)) return readTable(source)
  throw new StrokeError(`the source is not text, bytes or a table. ${EXPECTED}`)
}

/**
 * Reads a single-line SVG font, a Hershey `.jhf` file or a table of programs, and tells which from the content.
 * Throws a `StrokeError` that names the place of a fault.
 */
export function parseStrokeFont(source: StrokeFontSource, options: ParseStrokeFontOptions = {}): StrokeFont {
  return within(
    () => ({ file: options.file }),
    () => {
      const data = read(source)
      if ([...data.glyphs.values()].some(({ path }) => path.length > 1)) return new StrokeFont(data)
      throw new StrokeError(`the font has no glyph that draws anything. ${EXPECTED}`)
    },
  )
}
