import { type BMFont, parseBMFont } from '@letterfield/core/bmfont'
import { readFile } from '@letterfield/three'

/** load-bmfont's options. */
export interface LoadBMFontOptions {
  /** The descriptor's URL. */
  uri?: string
  /** The same. */
  url?: string
  /** Not needed, since the content tells the format. */
  binary?: boolean
  /** The code page of a descriptor that is not Unicode. Default: detected. */
  encoding?: string
}

/** Gets a `FontLoadError` or a `BMFontError`, or else the font. */
type LoadBMFontCallback = (error: Error | null, font: BMFont) => void

/** Fetches a descriptor of any format, but not its pages, and calls back once. */
export function loadFont(source: string | LoadBMFontOptions, callback?: LoadBMFontCallback): void {
  const { uri, url, encoding }: LoadBMFontOptions = typeof source === 'string' ? { uri: source } : { ...source }
  const load = async (address = uri ?? url): Promise<BMFont> => {
    if (!address) throw new TypeError('loadFont needs a URL, or options with `uri` or `url`.')
    const { bytes, name } = await readFile(address)
    return parseBMFont(bytes, { name, encoding })
  }
  load().then(
    (font) => callback?.(null, font),
    (error: Error) => callback?.(error, undefined as never),
  )
}
