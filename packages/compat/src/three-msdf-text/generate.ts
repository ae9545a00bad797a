import type { AtlasPage } from '@letterfield/atlas'
import type { BMFont } from '@letterfield/core'
import { readFile } from '@letterfield/three'
import { type Texture, TextureLoader } from 'three'
import { Font, type FontData } from 'three/addons/loaders/FontLoader.js'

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

/**
 * Bakes a TTF, OTF, WOFF or WOFF2 font in the browser.
 * @throws Rejects with a `FontLoadError`, or with an error of `generateAtlas`.
 */
export async function generateMSDF(fontUrl: string | URL, options: GenerateMSDFOptions = {}): Promise<GeneratedMSDF> {
  const { charset = `${LETTERS.toUpperCase()}${LETTERS}0123456789 `, fontSize = 48, fieldRange = 4 } = options
  const name = String(fontUrl)
  const [{ generateAtlas }, { bytes }] = await Promise.all([
    import('@letterfield/atlas'),
    readFile(fontUrl, name, () => {}),
  ])
  const settings = { name, charset, fontSize, distanceRange: fieldRange }
  let { font, pages } = await generateAtlas(bytes, {
    ...settings,
    textureSize: options.textureSize ?? [512, 512],
    onProgress: (done, total) => options.onProgress?.((100 * done) / total, done, total),
  })
  if (pages.length > 1) ({ font, pages } = await generateAtlas(bytes, settings))

  font.pages = pages.map(pageURL)
  const atlas = await new TextureLoader().loadAsync(font.pages[0])
  return { font: new Font(font as unknown as FontData) as GeneratedMSDF['font'], atlas }
}
