// Writes small fonts for tests, in Node and in browsers. A table is a list of its bytes.

export type Bytes = readonly number[]
/** An offset from the start of a table to another, which `table` puts after it. */
interface Link {
  readonly size: number
  readonly target: Bytes
}

function integers(size: number, values: readonly number[]): Bytes {
  return values.flatMap((value) => Array.from({ length: size }, (_, i) => (value >> (8 * (size - 1 - i))) & 255))
}

export const int8 = (...values: number[]): Bytes => integers(1, values)
export const int16 = (...values: number[]): Bytes => integers(2, values)
export const int32 = (...values: number[]): Bytes => integers(4, values)
export const f2dot14 = (...values: number[]): Bytes => int16(...values.map((value) => Math.round(value * 2 ** 14)))
export const fixed = (...values: number[]): Bytes => int32(...values.map((value) => Math.round(value * 2 ** 16)))
export const ascii = (text: string): Bytes => Array.from(text, (character) => character.charCodeAt(0))
export const zeros = (count: number): Bytes => Array<number>(count).fill(0)
export const link = (size: 2 | 3 | 4, target: Bytes): Link => ({ size, target })

export function table(...fields: (Bytes | Link)[]): Bytes {
  const links = fields.filter((field) => 'target' in field)
  let offset = fields.reduce((sum, field) => sum + ('target' in field ? field.size : field.length), 0)
  const head = fields.flatMap((field) => {
    if (!('target' in field)) return field
    offset += field.target.length
    return integers(field.size, [offset - field.target.length])
  })
  return head.concat(...links.map(({ target }) => target))
}

/** Where each of some parts starts when they follow each other, and where the last one ends. */
export function offsetsOf(parts: readonly Bytes[], start = 0): number[] {
  const offsets = [start]
  for (const part of parts) offsets.push(offsets[offsets.length - 1] + part.length)
  return offsets
}

/** A point with y up, in an em of 1,000. One with a third number is a curve's control point. */
export type TestPoint = readonly number[]

export interface TestGlyph {
  readonly character?: string
  readonly contour?: readonly TestPoint[]
}

const padded = (bytes: Bytes): Bytes => bytes.concat(zeros(-bytes.length & 3))

function glyphRecord(points: readonly TestPoint[] | undefined): Bytes {
  if (!points) return []
  const [xs, ys] = [0, 1].map((axis) => points.map((point) => point[axis]))
  const steps = (values: number[]): Bytes => int16(...values.map((value, i) => value - (values[i - 1] ?? 0)))
  const header = int16(1, Math.min(...xs), Math.min(...ys), Math.max(...xs), Math.max(...ys), points.length - 1, 0)
  return padded(table(header, int8(...points.map((point) => Number(point.length === 2))), steps(xs), steps(ys)))
}

function characterMap(glyphs: readonly TestGlyph[]): Bytes {
  const groups = glyphs.flatMap(({ character }, glyph) => (character ? [[character.codePointAt(0) ?? 0, glyph]] : []))
  groups.sort(([a], [b]) => a - b)
  const body = groups.flatMap(([codePoint, glyph]) => int32(codePoint, codePoint, glyph))
  return table(int16(0, 1, 3, 10), link(4, table(int16(12, 0), int32(16 + body.length, 0, groups.length), body)))
}

/** A TTF whose glyphs are each an em wide, with more tables, or without those that are undefined. */
export function writeFont(
  glyphs: readonly TestGlyph[],
  more: Record<string, Bytes | undefined>,
): Uint8Array<ArrayBuffer> {
  const records = glyphs.map(({ contour }) => glyphRecord(contour))
  const bearingOf = ({ contour = [[0]] }: TestGlyph): number => Math.min(...contour.map(([x]) => x))
  const all: Record<string, Bytes | undefined> = {
    head: table(fixed(1, 1), int32(0, 0x5f0f3cf5), int16(0, 1000), zeros(16), int16(0, -200, 1000, 800, 0, 8, 2, 1, 0)),
    hhea: table(fixed(1), int16(800, -200, 0, 1000, 0, 0, 1000, 1), zeros(14), int16(glyphs.length)),
    maxp: table(fixed(1), int16(glyphs.length, 64, 1, 0, 0, 2), zeros(16)),
    'OS/2': table(int16(0, 1000, 400, 5), zeros(54), int16(0x40, 32, 0xffff, 800, -200, 0, 800, 200)),
    name: table(int16(0, 1, 18, 3, 1, 0x409, 1, 8, 0), int16(...ascii('Test'))),
    post: table(fixed(3), zeros(28)),
    cmap: characterMap(glyphs),
    hmtx: glyphs.flatMap((glyph) => int16(1000, bearingOf(glyph))),
    loca: int32(...offsetsOf(records)),
    glyf: records.flat(),
    ...more,
  }
  const tables = Object.entries(all).flatMap(([tag, bytes]) => (bytes ? { tag, bytes } : []))
  tables.sort((a, b) => (a.tag < b.tag ? -1 : 1))
  const directory = tables.flatMap(({ tag, bytes }) => [
    ascii(tag),
    int32(0),
    link(4, padded(bytes)),
    int32(bytes.length),
  ])
  return Uint8Array.from(table(fixed(1), int16(tables.length, 0, 0, 0), ...directory))
}
