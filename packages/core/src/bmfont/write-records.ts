import { escapeXML } from '../xml.ts'
import type { BMFont, BMFontInfo } from './model.ts'
import { escapeText } from './read-text.ts'

type Value = string | number | boolean | number[]

/** Writes AngelCode's text format. Values keep the font's order, which must be AngelCode's: some readers count on it. */
export function writeText(font: BMFont): string {
  const line = (kind: string, record: object): string =>
    `${kind} ${pairs(record, (value) => (typeof value === 'string' ? `"${escapeText(value)}"` : digits(value)))}\n`
  const list = (kind: string, records: object[]): string =>
    records.length === 0 ? '' : line(`${kind}s`, { count: records.length }) + records.map((r) => line(kind, r)).join('')
  return [
    line('info', flatInfo(font.info)),
    line('common', font.common),
    ...font.pages.map((file, id) => line('page', { id, file })),
    font.distanceField ? line('distanceField', font.distanceField) : '',
    list('char', font.chars),
    list('kerning', font.kernings),
  ].join('')
}

/** Writes AngelCode's XML format. */
export function writeXML(font: BMFont): string {
  const attributes = (record: object): string =>
    pairs(record, (value) => `"${typeof value === 'string' ? escapeXML(value) : digits(value)}"`)
  const element = (kind: string, record: object): string => `  <${kind} ${attributes(record)}/>\n`
  const list = (kind: string, records: object[], count = ` count="${records.length}"`): string =>
    `  <${kind}s${count}>\n${records.map((record) => `  ${element(kind, record)}`).join('')}  </${kind}s>\n`
  const pages = font.pages.map((file, id) => ({ id, file }))
  return [
    '<?xml version="1.0" encoding="UTF-8"?>\n<font>\n',
    element('info', flatInfo(font.info)),
    element('common', font.common),
    list('page', pages, ''),
    font.distanceField ? element('distanceField', font.distanceField) : '',
    list('char', font.chars),
    list('kerning', font.kernings),
    '</font>\n',
  ].join('')
}

function pairs(record: object, format: (value: Value) => string): string {
  return Object.entries(record)
    .map(([name, value]) => `${name}=${format(value)}`)
    .join(' ')
}

/** In these formats `charset` names a code page, so a list of characters goes under a name of its own. */
function flatInfo(info: BMFontInfo): object {
  return Array.isArray(info.charset) ? { ...info, charset: '', characters: info.charset.join('') } : info
}

/** A number with no exponent, since readers that parse integers would take 5e-7 for 5. */
function digits(value: Exclude<Value, string>): string {
  if (Array.isArray(value)) return value.map(digits).join(',')
  return String(Number(value)).replace(
    /(\d)\.?(\d*)e-(\d+)/,
    (_, first: string, rest: string, exponent: string) => `0.${'0'.repeat(Number(exponent) - 1)}${first}${rest}`,
  )
}
