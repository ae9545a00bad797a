import type * as Atlases from '@letterfield/atlas'
import type { AtlasOptions, AtlasPage } from '@letterfield/atlas'
import type { BMFont } from '@letterfield/core'
import { readFile } from '@letterfield/three'
import { type Texture, TextureLoader } from 'three'
import { Font, type FontData } from 'three/addons/loaders/FontLoader.js'
import { importAtlasGenerator } from './lazy.ts'

/** Options of `generateMSDF`. Lengths are atlas pixels. */
export interface GenerateMSDFOptions {
  /** Default: A to Z, a to z, the digits and the space. */
  charset?: string
  /** The pixels in one em. Default 48. */
  fontSize?: number
  /** The page's width and height. It is sized to fit if the glyphs need more. Default 512 by 512. */
  textureSize?: readonly [number, number]
  /** The distance range. Default 4. */
  fieldRange?: number
  /** Called after each glyph. `percent` runs from 0 to 100. */
  onProgress?: (percent: number, completed: number, total: number) => void
  /** Ignored: overlaps are always removed. */
  fixOverlaps?: boolean
  /** Ignored: there is no worker. */
  workerUrl?: string | URL
  /** Ignored: bundlers find the WebAssembly by themselves. */
  wasmUrl?: string | URL
}

/** What `generateMSDF` resolves to. */
export interface GeneratedMSDF {
  /** Its `data` is the BMFont, whose one page is a PNG data URL. */
  font: Font & { data: BMFont }
  atlas: Texture
}

const LETTERS = 'abcdefghijklmnopqrstuvwxyz'

function pageURL({ data, width, height }: AtlasPage): string {
  const canvas = Object.assign(document.createElement('canvas'), { width, height })
  // An MSDF page is opaque, so the canvas's premultiplied alpha loses nothing.
  canvas.getContext('2d')?.putImageData(new ImageData(new Uint8ClampedArray(data), width, height), 0, 0)
  return canvas.toDataURL()
}

/** The `textureSize` if it holds all the glyphs, or else undefined, for a page that is sized to fit. It draws nothing. */
async function onePageSize(
  { AtlasOptionError, bakeAtlas }: typeof Atlases,
  bytes: Uint8Array,
  options: AtlasOptions,
): Promise<AtlasOptions['textureSize']> {
  const holdsAll = async (textureSize?: AtlasOptions['textureSize']): Promise<boolean> =>
    (await bakeAtlas(bytes, { ...options, textureSize, renderCells: async () => {} })).pages.length === 1
  try {
    if (await holdsAll(options.textureSize)) return options.textureSize
  } catch (error) {
    // One glyph may be larger than the page. Any other fault of the options comes up again.
    if (!(error instanceof AtlasOptionError) || error.message.startsWith('textureSize')) throw error
  }
  if (await holdsAll()) return undefined
  throw new AtlasOptionError(
    `${options.name}: the glyphs need more than one page. Use a larger textureSize, a smaller fontSize or fewer characters.`,
  )
}

/**
 * Bakes a TTF, OTF, WOFF or WOFF2 font in the browser.
 * @throws Rejects with a `FontLoadError`, or with an error of `generateAtlas`.
 */
export async function generateMSDF(fontUrl: string | URL, options: GenerateMSDFOptions = {}): Promise<GeneratedMSDF> {
  const { charset = `${LETTERS.toUpperCase()}${LETTERS}0123456789 `, fontSize = 48, fieldRange = 4 } = options
  const [atlases, { bytes, name }] = await Promise.all([importAtlasGenerator(), readFile(fontUrl)])
  const settings = { name, charset, fontSize, distanceRange: fieldRange }
  const { font, pages } = await atlases.generateAtlas(bytes, {
    ...settings,
    textureSize: await onePageSize(atlases, bytes, { ...settings, textureSize: options.textureSize ?? [512, 512] }),
    onProgress: (done, total) => options.onProgress?.((100 * done) / total, done, total),
  })

  font.pages = pages.map(pageURL)
  const atlas = await new TextureLoader().loadAsync(font.pages[0])
  return { font: new Font(font as unknown as FontData) as GeneratedMSDF['font'], atlas }
}
