import { callbackify } from 'node:util'
import { bakeAtlas, describeFont, type AtlasPage } from '@letterfield/atlas'
import { checkOptions, encodePage, readInput } from '@letterfield/cli'
import { LIMITS, type BMFont, type BMFontChar } from '@letterfield/core'

/** msdf-bmfont's options. Lengths are pixels. */
export interface Options {
  /** The characters to bake. Default: ASCII. */
  charset?: string | readonly string[]
  /** The size of an em. Default 42. */
  fontSize?: number
  /** Default 512. */
  textureWidth?: number
  /** Default 512. */
  textureHeight?: number
  /** The gap between glyphs. Default 2. */
  texturePadding?: number
  /** The width of the field across an edge. Default 3. */
  distanceRange?: number
  /** Default `msdf`. */
  fieldType?: 'msdf' | 'sdf' | 'psdf'
  /** Leave the page clear between the glyphs, not white. Default false. */
  transparent?: boolean
}

/** Called once, with PNG files and a font whose `pages` the caller fills. After an error there are neither. */
export type Callback = (error: Error | null, textures: Buffer[], font: BMFont) => void

const FIELD_TYPES = ['msdf', 'sdf', 'psdf']
/** The pixels around each glyph's ink, unless the field reaches further. */
const CELL_PADDING = 5

/**
 * Bakes an outline font into a BMFont whose fields are dark inside, as msdf-bmfont does. It writes no files.
 * @throws At once, for a bad argument or a file that cannot be read. All else goes to the callback.
 */
export function generateBMFont(fontPath: string, callback: Callback): void
export function generateBMFont(fontPath: string, options: Options | undefined, callback: Callback): void
export function generateBMFont(fontPath: string, ...rest: unknown[]): void {
  const [given, callback] = (typeof rest[0] === 'function' ? [{}, ...rest] : rest) as [Options?, Callback?]
  if (!fontPath || typeof fontPath !== 'string') throw new TypeError('must specify a font path')
  if (!callback) throw new TypeError('missing callback')
  if (typeof callback !== 'function') throw new TypeError('expected callback to be a function')
  if (!FIELD_TYPES.includes(given?.fieldType ?? 'msdf')) {
    throw new TypeError('fieldType must be one of msdf, sdf, or psdf')
  }
  const options = { ...checkOptions(given ?? {}, (cause) => new TypeError(cause)), transparent: given?.transparent }
  const bytes = readInput(fontPath, 'the font', LIMITS.outlineFontBytes)
  callbackify(bake)(bytes, fontPath, options as Options, (error, result) =>
    callback(error, result?.textures, result?.font),
  )
}

async function bake(bytes: Uint8Array, name: string, options: Options): Promise<{ textures: Buffer[]; font: BMFont }> {
  const { charset, fontSize, fieldType, textureWidth = 512, textureHeight = 512 } = options
  const { texturePadding = 2, distanceRange = 3, transparent = false } = options
  const { font, pages } = await bakeAtlas(bytes, {
    name,
    charset,
    fontSize,
    fieldType,
    distanceRange,
    texturePadding,
    textureSize: [textureWidth, textureHeight],
    cellPadding: Math.max(CELL_PADDING, Math.ceil(distanceRange / 2)),
    ascender: 'hhea',
    placeholders: true,
  })
  const { fullName } = await describeFont(bytes, { name })
  const { outline, ...info } = font.info
  const chars = font.chars.map(({ index, char, ...standard }) => standard)
  const charsOn = (page: number): BMFontChar[] => chars.filter((char) => char.page === page)
  return {
    textures: pages.map((page, i) => encodePage(darkInside(page, charsOn(i), transparent))),
    font: {
      pages: [],
      chars,
      info: { ...info, face: fullName, padding: [0, 0, 0, 0], spacing: [texturePadding, texturePadding] },
      common: font.common,
      kernings: font.kernings,
    },
  }
}

/** A page with each glyph's cell inverted and opaque, on white or on nothing. */
function darkInside({ data, width, height }: AtlasPage, chars: BMFontChar[], transparent: boolean): AtlasPage {
  const inverted = new Uint8Array(data.length).fill(transparent ? 0 : 255)
  for (const char of chars) {
    for (let y = char.y; y < char.y + char.height; y++) {
      const start = (y * width + char.x) * 4
      for (let at = start; at < start + char.width * 4; at++) inverted[at] = at % 4 === 3 ? 255 : 255 - data[at]
    }
  }
  return { data: inverted, width, height }
}
