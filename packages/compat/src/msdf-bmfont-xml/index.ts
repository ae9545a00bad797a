import { dirname } from 'node:path'
import { callbackify } from 'node:util'
import {
  checkOptions,
  describeMissing,
  generate,
  planJob,
  readInput,
  type GeneratorOptions,
  type Job,
  type Settings,
} from '@letterfield/cli'
import { LIMITS } from '@letterfield/core'

export type { GeneratorOptions as Options, Settings }

/** One page of the atlas. */
export interface Texture {
  /** The path to write it to, with no extension. */
  filename: string
  /** A PNG file. */
  texture: Buffer
  /** With `vector`, the page's glyphs as SVG elements, with no document around them. */
  svg?: string
}

/** The descriptor. */
export interface FontFile {
  /** The path to write it to. */
  filename: string
  /** The descriptor, in the format of `outputType`. */
  data: string
  /** Save this as JSON and give its path as `reuse`, to add another font to the atlas. */
  settings: Settings
}

/** Where messages go. */
export interface Logger {
  log(message: string): void
  warn(message: string): void
  error(message: string): void
}

/** Called once. After an error there are no textures and no font. */
export type Callback = (error: Error | null, textures: Texture[], font: FontFile) => void

/**
 * Bakes an outline font into a distance-field BMFont, as msdf-bmfont-xml does. It writes no files.
 * @param font The path of a font file, or its bytes if `options.filename` is given.
 * @param logger Default: the console.
 * @throws At once, for a bad argument or a file that cannot be read. All else goes to the callback.
 */
export function generateBMFont(font: string, callback: Callback, logger?: Logger): void
export function generateBMFont(
  font: string | Uint8Array,
  options: GeneratorOptions | undefined,
  callback: Callback,
  logger?: Logger,
): void
export function generateBMFont(font: string | Uint8Array, ...rest: unknown[]): void {
  const [given, callback, logger] = (typeof rest[0] === 'function' ? [{}, ...rest] : rest) as [
    GeneratorOptions?,
    Callback?,
    Logger?,
  ]
  const path = typeof font === 'string' ? font : undefined
  if (!path && !(font instanceof Uint8Array)) throw new TypeError('must specify a font path or a Buffer')
  if (!callback) throw new TypeError('missing callback')
  if (typeof callback !== 'function') throw new TypeError('expected callback to be a function')
  const options = checkOptions(given ?? {}, (cause) => new TypeError(cause))
  if (!path && !options.filename) throw new TypeError('must specify filename if font is a Buffer')

  const bytes = typeof font === 'string' ? readInput(font, 'the font', LIMITS.outlineFontBytes) : font
  const reuse = typeof given?.reuse === 'string' ? given.reuse : undefined
  const job = planJob({ bytes, path }, options, reuse, dirname(path ?? ''))
  callbackify(run)(job, logger ?? generateBMFont.defaultLogger, (error, result) =>
    callback(error, result?.textures, result?.font),
  )
}

generateBMFont.defaultLogger = console as Logger

async function run(job: Job, logger: Logger): Promise<{ textures: Texture[]; font: FontFile }> {
  const { pages, descriptor, settings, atlas, grew } = await generate(job)
  const { scaleW, scaleH } = atlas.font.common
  if (grew) logger.warn(`The pages grew: set scaleW to ${scaleW} and scaleH to ${scaleH} in the earlier descriptors.`)
  if (atlas.missing.length > 0) logger.warn(describeMissing(atlas.missing))
  logger.log(`Baked ${descriptor.filename}`)
  const textures = pages.map(({ filename, png, svg }) => ({
    filename,
    texture: png,
    ...(svg && { svg: svg.slice(svg.indexOf('>', svg.indexOf('<svg')) + 1, svg.lastIndexOf('</svg>')).trimStart() }),
  }))
  return { textures, font: { ...descriptor, settings } }
}
