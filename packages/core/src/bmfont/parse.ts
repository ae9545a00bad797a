import { decodeText } from '../decode-text.ts'
import { LIMITS } from '../limits.ts'
import { FILE_KIND_NAMES, isOutlineFont, sniffFile, type FileKind } from '../sniff.ts'
import { excerpt } from '../text-position.ts'
import { Fields } from './fields.ts'
import type { BMFont, BMFontFormat } from './model.ts'
import { isBinaryFormat, readBinary } from './read-binary.ts'
import { parseJSON, readJSON } from './read-json.ts'
import { looksLikeTextFormat, readText } from './read-text.ts'
import { readXML } from './read-xml.ts'

/** A descriptor as text, as the bytes of its file, or as parsed JSON. */
export type BMFontSource = string | ArrayBuffer | ArrayBufferView | object

/** Options for reading a descriptor. */
export interface ParseBMFontOptions {
  /** The file's name or URL, for error messages. It plays no part in telling the format. */
  name?: string
  /** The code page of bytes that are not Unicode, such as `shift_jis`. Default: detected, or else Windows-1252. */
  encoding?: string
}

/**
 * Reads a BMFont descriptor: AngelCode's text, XML, JSON or binary format, or msdf-atlas-gen's JSON. The content tells
 * which. The result is new data, with every value checked and every number a number.
 * @throws {BMFontError} if the data is no BMFont, is damaged, or is past a limit.
 */
export function parseBMFont(data: BMFontSource, options: ParseBMFontOptions = {}): BMFont {
  return readDescriptor(data, options).font
}

/** As {@link parseBMFont}, and tells the format. With `expected`, any other format is an error. */
export function readDescriptor(
  data: BMFontSource,
  options: ParseBMFontOptions = {},
  expected?: BMFontFormat,
): { font: BMFont; format: BMFontFormat } {
  const fields = new Fields(options.name)
  const [format, read] = detect(data, fields, options.encoding)
  if (expected && format !== expected) {
    throw fields.error(`the format is ${format}, not ${expected}`, undefined, 'Use parseBMFont, which reads them all.')
  }
  return { font: read(), format }
}

function detect(data: BMFontSource, fields: Fields, encoding?: string): [BMFontFormat, () => BMFont] {
  const content = ArrayBuffer.isView(data)
    ? new Uint8Array(data.buffer, data.byteOffset, data.byteLength)
    : isBuffer(data)
      ? new Uint8Array(data)
      : data
  if (typeof content !== 'string' && !(content instanceof Uint8Array)) {
    if (typeof content === 'object' && content !== null) return ['json', () => readJSON(content, fields)]
    throw fields.error(`the data is ${String(content)}`, undefined, 'Pass a string, bytes or parsed JSON.')
  }
  if (content.length > LIMITS.descriptorBytes) {
    const limit = `${LIMITS.descriptorBytes / 2 ** 20} MB`
    throw fields.error(`the file is past the limit of ${limit} for a descriptor`, undefined, 'Export fewer glyphs.')
  }
  if (typeof content !== 'string' && isBinaryFormat(content))
    return ['binary', () => readBinary(content, fields, encoding)]

  refuse(sniffFile(content), fields)
  const text = (typeof content === 'string' ? content : decodeText(content, encoding)).replace(/^\ufeff+/, '')
  const start = text.trimStart()
  refuse(sniffFile(start), fields)
  if (start === '') throw fields.error('the file is empty', undefined, 'Copy or export it again.')
  if (start[0] === '<') return ['xml', () => readXML(text, fields)]
  if (start[0] === '{') return ['json', () => readJSON(parseJSON(text, fields), fields)]
  if (start.startsWith('BMF') && start.charCodeAt(3) <= 3) {
    throw fields.error('this is a binary BMFont that was read as text', undefined, 'Pass its bytes.')
  }
  if (looksLikeTextFormat(text)) return ['text', () => readText(text, fields)]
  throw fields.error(
    `this is no BMFont: it starts with ${excerpt(start)}`,
    undefined,
    'Pass the content of a descriptor in the text, XML, JSON or binary format.',
  )
}

/** By its tag, since a buffer from a worker, a frame or a test's sandbox is no instance of this realm's class. */
function isBuffer(data: unknown): data is ArrayBuffer {
  return Object.prototype.toString.call(data).endsWith('ArrayBuffer]')
}

function refuse(kind: FileKind | undefined, fields: Fields): void {
  if (kind) throw fields.error(`this is ${FILE_KIND_NAMES[kind]}, not a BMFont descriptor`, undefined, remedyFor(kind))
}

function remedyFor(kind: FileKind): string {
  if (kind === 'html') return 'A dev server sends its index page for a file that it cannot find: check the URL.'
  if (kind === 'lfs') return 'Run "git lfs pull".'
  if (kind === 'zip' || kind === 'gzip') return 'Unpack it first.'
  if (isOutlineFont(kind)) return 'Load it with loadFont, or make a BMFont of it with "letterfield bake".'
  return 'Pass the .fnt, .xml or .json file that describes the glyphs.'
}
