import { decodeText, excerpt, LIMITS, parseFontJSON } from '@letterfield/core'
import { FontFileError } from '../errors.ts'
import { Outline } from '../field/outline.ts'
import { damaged } from '../font-file/faults.ts'

/** Glyph 0 is the placeholder, and a font file counts its glyphs in 16 bits. */
const MOST_GLYPHS = 0xfffe
/** In font units. A font file's steps from point to point have 16 bits. */
const FARTHEST = 16_000
/** The size that an em is brought to if its own does not suit a font file. */
const USUAL_UNITS_PER_EM = 1000
const POINTS_OF: Record<string, number> = { m: 1, l: 1, q: 2, b: 3, z: 0 }

/** A glyph of a typeface, in font units. Its outline has y up. */
export interface TypefaceGlyph {
  readonly codePoint: number
  readonly advance: number
  readonly outline: Outline
}

/** A typeface.json file, checked. Lengths are font units, y up. */
export interface Typeface {
  readonly family: string
  readonly unitsPerEm: number
  readonly ascender: number
  readonly descender: number
  /** From one baseline to the next, as three sets them. */
  readonly lineHeight: number
  readonly underlinePosition: number
  readonly underlineThickness: number
  readonly glyphs: readonly TypefaceGlyph[]
}

type Fields = Record<string, unknown>

const fieldsOf = (value: unknown): Fields => (typeof value === 'object' && value !== null ? (value as Fields) : {})

function parse(bytes: Uint8Array, name: string): unknown {
  if (bytes.length > LIMITS.descriptorBytes) {
    throw new FontFileError(
      `${name} is past the limit of ${LIMITS.descriptorBytes / 2 ** 20} MB. Use the font that it was made from.`,
    )
  }
  const text = decodeText(bytes).trim()
  const inScript = /loadFace\s*\(([^]*)\)[\s;]*$/.exec(text.startsWith('{') ? '' : text)
  try {
    return parseFontJSON(inScript?.[1] ?? text)
  } catch (error) {
    throw damaged(
      name,
      `it starts as a typeface.json file does, but is not valid JSON (${(error as Error).message})`,
      error,
    )
  }
}

/** A curve's end comes before its control points. */
function readOutline(commands: string, scale: number, fail: (fault: string) => never): Outline {
  const outline = new Outline()
  const words = commands.split(/\s+/).filter(Boolean)
  for (let at = 0; at < words.length;) {
    const command = words[at]
    if (!Object.hasOwn(POINTS_OF, command)) fail(`has the unknown command ${excerpt(command)}`)
    const count = 2 * POINTS_OF[command]
    const values = words.slice(at + 1, at + 1 + count).map((word) => Number(word) * scale)
    if (values.length < count || !values.every((value) => Math.abs(value) <= FARTHEST)) {
      fail(`needs ${count} numbers near the origin in ${excerpt(words.slice(at, at + 1 + count).join(' '))}`)
    }
    const [x, y, firstX, firstY, secondX, secondY] = values
    if (outline.verbCount === 0 && command !== 'm') outline.moveTo(0, 0)
    if (command === 'm') outline.moveTo(x, y)
    if (command === 'l') outline.lineTo(x, y)
    if (command === 'q') outline.quadraticTo(firstX, firstY, x, y)
    if (command === 'b') outline.cubicTo(firstX, firstY, secondX, secondY, x, y)
    at += 1 + count
  }
  return outline
}

function readGlyphs(glyphs: Fields, scale: number, name: string): TypefaceGlyph[] {
  // three looks glyphs up by single characters, so it never draws any other.
  const characters = Object.keys(glyphs).filter((key) => [...key].length === 1)
  if (characters.length === 0) throw damaged(name, 'its "glyphs" has no character')
  if (characters.length > MOST_GLYPHS) {
    throw new FontFileError(
      `${name} is past the limit of ${MOST_GLYPHS} glyphs. Subset it to the characters that you need.`,
    )
  }
  return characters.map((character) => {
    const fail = (fault: string): never => {
      throw damaged(name, `the glyph ${excerpt(character)} ${fault}`)
    }
    const { ha, o } = fieldsOf(glyphs[character])
    const advance = Number(ha) * scale
    if (!(Math.abs(advance) <= FARTHEST)) fail('has no usable advance, "ha"')
    const outline = readOutline(String(o ?? ''), scale, fail)
    return { codePoint: character.codePointAt(0)!, advance: Math.max(advance, 0), outline }
  })
}

/** Reads a typeface from its file's bytes, its parsed content, or three's `Font`. As in three, `resolution` is the em. */
export function readTypeface(source: Uint8Array | object, name: string): Typeface {
  const given = fieldsOf(source instanceof Uint8Array ? parse(source, name) : source)
  const data = 'glyphs' in given ? given : fieldsOf(given.data)
  const resolution = Number(data.resolution)
  if (!(resolution > 0 && resolution < Infinity)) throw damaged(name, 'its "resolution" is not a number above 0')
  const suits = Number.isInteger(resolution) && resolution >= USUAL_UNITS_PER_EM && resolution <= 4096
  const unitsPerEm = suits ? resolution : USUAL_UNITS_PER_EM
  const scale = unitsPerEm / resolution
  const length = (value: unknown, otherwise: number): number => {
    const scaled = Number(value ?? NaN) * scale
    return Math.abs(scaled) <= FARTHEST ? scaled : otherwise
  }

  const box = fieldsOf(data.boundingBox)
  const top = length(box.yMax, unitsPerEm)
  const bottom = length(box.yMin, 0)
  const underlineThickness = length(data.underlineThickness, 0)
  return {
    family: String(data.familyName ?? ''),
    unitsPerEm,
    ascender: length(data.ascender, top),
    descender: -Math.abs(length(data.descender, bottom)),
    lineHeight: top - bottom + underlineThickness,
    underlinePosition: length(data.underlinePosition, 0),
    underlineThickness,
    glyphs: readGlyphs(fieldsOf(data.glyphs), scale, name),
  }
}
