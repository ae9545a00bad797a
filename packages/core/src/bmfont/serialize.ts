import { Fields } from './fields.ts'
import type { BMFont, BMFontFormat } from './model.ts'
import { readJSON } from './read-json.ts'
import { writeBinary, writeStandardBlocks } from './write-binary.ts'
import { writeText, writeXML } from './write-records.ts'

/**
 * Writes a font in one of AngelCode's formats, so that `parseBMFont` reads back the same, fractions included.
 * @throws {BMFontError} if the font is not valid, or a number is too large for the binary format.
 */
export function serializeBMFont(font: BMFont, format: 'binary'): Uint8Array
export function serializeBMFont(font: BMFont, format: 'text' | 'xml' | 'json'): string
export function serializeBMFont(font: BMFont, format: BMFontFormat): string | Uint8Array
export function serializeBMFont(font: BMFont, format: BMFontFormat): string | Uint8Array {
  const fields = new Fields('The font to write')
  // Reading it checks it, and puts each record's values in AngelCode's order.
  const checked = readJSON(font, fields)
  switch (format) {
    case 'text':
      return writeText(checked)
    case 'xml':
      return writeXML(checked)
    case 'json':
      return writeJSON(checked)
    case 'binary':
      return writeBinary(checked, fields)
    default:
      throw fields.error(`"${String(format)}" is no format`, undefined, 'Use "text", "xml", "json" or "binary".')
  }
}

/** The binary format with AngelCode's blocks alone, for readers that refuse any other. It rounds every measure. */
export function serializeStandardBinary(font: BMFont): Uint8Array {
  const fields = new Fields('The font to write')
  return writeStandardBlocks(readJSON(font, fields), fields)
}

/** One record a line: small, and a changed glyph is one line in a diff. */
function writeJSON(font: BMFont): string {
  const part = (value: unknown): string =>
    Array.isArray(value) && typeof value[0] === 'object'
      ? `[\n${value.map((record) => `    ${JSON.stringify(record)}`).join(',\n')}\n  ]`
      : JSON.stringify(value)
  const parts = Object.entries(font).map(([name, value]) => `  "${name}": ${part(value)}`)
  return `{\n${parts.join(',\n')}\n}\n`
}
