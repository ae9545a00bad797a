import type { FontMetrics } from '@letterfield/core'
import { ByteReader, viewOf } from './byte-reader.ts'
import type { Tables } from './sfnt.ts'

/** The range of a variable font's axis, in the axis's own units. */
export interface FontAxis {
  readonly min: number
  readonly default: number
  readonly max: number
}

/** What a font's small tables say about it. Lengths are font units. */
export interface FontInfo {
  readonly family: string
  readonly style: string
  readonly fullName: string
  readonly unitsPerEm: number
  readonly glyphCount: number
  readonly metrics: FontMetrics
  /** The ascender of the `hhea` table, which some tools measure from. */
  readonly hheaAscender: number
  readonly axes: Readonly<Record<string, FontAxis>>
}

const WINDOWS = 3
const MACINTOSH = 1
const US_ENGLISH = 0x409

/** A signed 16-bit field, or 0 if the table does not reach that far. */
function field(table: Uint8Array | undefined, offset: number): number {
  return table && offset + 2 <= table.length ? viewOf(table).getInt16(offset) : 0
}

/** Prefers the typographic metrics of `OS/2`, as troika does, so that blocks of text match drei's. */
function readMetrics(tables: Tables, unitsPerEm: number): FontMetrics {
  const [os2, hhea, post] = ['OS/2', 'hhea', 'post'].map((tag) => tables.get(tag))
  const [table, offset] = field(os2, 68) || field(os2, 70) ? [os2, 68] : [hhea, 4]
  const ascent = field(table, offset) || unitsPerEm
  const heights = field(os2, 0) >= 2 ? os2 : undefined
  const underlineThickness = field(post, 10) || unitsPerEm / 20
  return {
    ascent,
    descent: 0 - field(table, offset + 2),
    lineGap: field(table, offset + 4),
    capHeight: field(heights, 88) || ascent,
    xHeight: field(heights, 86) || ascent,
    underlineOffset: (-field(post, 8) || unitsPerEm / 10) + underlineThickness / 2,
    underlineThickness,
  }
}

/** The first of the names `ids` that the font has, in English where there is a choice. */
function readName(table: Uint8Array | undefined, ids: number[]): string {
  if (!table || table.length < 6) return ''
  const reader = new ByteReader(table, 2)
  const count = Math.min(reader.u16(), Math.floor((table.length - 6) / 12))
  const strings = table.subarray(reader.u16())
  let best = { rank: Infinity, name: '' }
  for (let i = 0; i < count; i++) {
    const [platform, language, id, length, offset] = [
      reader.u16(),
      reader.u32() & 0xffff,
      reader.u16(),
      reader.u16(),
      reader.u16(),
    ]
    const rank = 3 * ids.indexOf(id) + (platform !== WINDOWS ? 1 : language === US_ENGLISH ? 0 : 2)
    if (!ids.includes(id) || rank >= best.rank) continue
    const bytes = strings.subarray(offset, offset + length)
    const step = platform === MACINTOSH ? 1 : 2
    let name = ''
    for (let at = 0; at + step <= bytes.length; at += step) {
      name += String.fromCharCode(step === 1 ? bytes[at] : (bytes[at] << 8) | bytes[at + 1])
    }
    if (name) best = { rank, name }
  }
  return best.name
}

function readAxes(fvar: Uint8Array | undefined): Record<string, FontAxis> {
  const axes: Record<string, FontAxis> = {}
  const [start, count, size] = [4, 8, 10].map((offset) => field(fvar, offset) & 0xffff)
  for (let i = 0; fvar && i < count && start + i * size + 16 <= fvar.length; i++) {
    const reader = new ByteReader(fvar, start + i * size)
    const fixed = (): number => (reader.u32() | 0) / 65_536
    const [tag, min, value, max] = [reader.tag(), fixed(), fixed(), fixed()]
    axes[tag] = { min: Math.min(min, value), default: value, max: Math.max(max, value) }
  }
  return axes
}

/** Reads names, metrics and axes. A short or absent optional table gives defaults. */
export function readFontInfo(tables: Tables): FontInfo {
  const unitsPerEm = field(tables.get('head'), 18)
  return {
    family: readName(tables.get('name'), [16, 1]),
    style: readName(tables.get('name'), [17, 2]),
    fullName: readName(tables.get('name'), [4, 1]),
    unitsPerEm,
    glyphCount: field(tables.get('maxp'), 4) & 0xffff,
    metrics: readMetrics(tables, unitsPerEm),
    hheaAscender: field(tables.get('hhea'), 4),
    axes: readAxes(tables.get('fvar')),
  }
}
