import { basename, dirname, join } from 'node:path'
import { AtlasOptionError, bakeAtlas, type Atlas, type BakeOptions } from '@letterfield/atlas'
import { serializeBMFont, type BMFont } from '@letterfield/core/bmfont'
import { stemOf } from '../descriptor-files.ts'
import { encodePage } from '../png.ts'
import { cellWorkers, type Threads } from '../workers.ts'
import { DEFAULTS, type GeneratorOptions, type Settings } from './options.ts'
import { findSettings, readSavedAtlas, type SavedAtlas } from './saved-atlas.ts'

/** One font to bake in msdf-bmfont-xml's way. */
export interface Job {
  bytes: Uint8Array
  /** The font's file, unless it came as bytes. */
  path: string | undefined
  /** The options that the user gave, checked. They beat the saved ones. */
  options: GeneratorOptions
  /** The atlas to add to. */
  saved: SavedAtlas | undefined
  /** Where the files go. */
  folder: string
}

/** The files of a job, not yet written. */
export interface Generated {
  /** `filename` has no extension. `svg` is a whole document. */
  pages: { filename: string; png: Buffer; svg: string | undefined }[]
  descriptor: { filename: string; data: string }
  settings: Settings
  atlas: Atlas
  /** The saved atlas's pages had to grow. */
  grew: boolean
}

/** How a job is run. */
interface Surroundings extends Threads, Pick<BakeOptions, 'onProgress'> {
  /** Defaults that differ from the function's. Saved options beat them. */
  defaults?: GeneratorOptions
}

/** Reads the atlas that `reuse` names, if it exists, and settles where the files go. */
export function planJob(
  font: Pick<Job, 'bytes' | 'path'>,
  options: GeneratorOptions,
  reuse: string | undefined,
  defaultFolder: string,
): Job {
  const chosen = options.filename ? dirname(options.filename) : undefined
  const path = reuse && findSettings(reuse)
  const saved = path ? readSavedAtlas(path, [...(chosen ? [chosen] : []), dirname(path), defaultFolder]) : undefined
  return { ...font, options, saved, folder: chosen ?? saved?.folder ?? defaultFolder }
}

/** Bakes a job into msdf-bmfont-xml's files. */
export async function generate(job: Job, surroundings: Surroundings = {}): Promise<Generated> {
  const { bytes, path, saved, folder } = job
  const opt = resolveOptions(job, surroundings.defaults)
  const { outputType, filename, fontPadding, fontSpacing, textureWidth, textureHeight, ...shared } = opt
  const atlas = await bakeAtlas(bytes, {
    ...shared,
    name: path,
    textureSize: [textureWidth, textureHeight],
    reuse: saved?.pages.length ? { bins: saved.packer.bins, pages: saved.images } : undefined,
    placeholders: true,
    cellPadding: cellPadding(opt.distanceRange),
    onProgress: surroundings.onProgress,
    renderCells: cellWorkers(bytes, opt.charset ?? '', opt.fontSize, surroundings),
  }).catch((error: unknown) => {
    // The setting at fault may be one that the user never typed.
    if (!saved || !(error instanceof AtlasOptionError)) throw error
    throw new AtlasOptionError(`With ${saved.path}: ${error.message}`, { cause: error })
  })

  const face = path ? stemOf(path) : basename(job.options.filename ?? filename)
  const { scaleW, scaleH } = atlas.font.common
  const several = atlas.pages.length > 1
  const pages = atlas.pages.map((_, i) => saved?.pages[i] ?? `${filename}${several ? `.${i}` : ''}.png`)
  const info = { ...atlas.font.info, face, padding: [...fontPadding], spacing: [...fontSpacing] }
  const font = { ...(opt.roundDecimal === undefined ? toWholePixels(atlas.font) : atlas.font), pages, info }
  return {
    pages: atlas.pages.map((page, i) => ({
      filename: join(folder, stemOf(pages[i])),
      png: encodePage(page),
      svg: atlas.vectors?.[i],
    })),
    descriptor: {
      filename: join(folder, face + (outputType === 'json' ? '.json' : '.fnt')),
      data: serialize(font, outputType),
    },
    settings: { opt: { ...opt, charset: info.charset }, pages, packer: { bins: atlas.bins } },
    atlas,
    grew: saved?.images.some(({ width, height }) => width !== scaleW || height !== scaleH) ?? false,
  }
}

type Optional = 'charset' | 'roundDecimal' | 'reuse' | 'smart-size'
type Resolved = Required<Omit<GeneratorOptions, Optional>> & Pick<GeneratorOptions, 'charset' | 'roundDecimal'>

function resolveOptions({ options, saved, path }: Job, defaults: GeneratorOptions = {}): Resolved {
  const layers: GeneratorOptions[] = [DEFAULTS, defaults, saved?.opt ?? {}, options]
  const merged: typeof DEFAULTS & GeneratorOptions = Object.assign({}, ...layers)
  const [textureWidth, textureHeight] = layers.reduce<readonly number[]>(
    ([width, height], layer) => layer.textureSize ?? [layer.textureWidth ?? width, layer.textureHeight ?? height],
    [],
  )
  const pad = cellPadding(merged.distanceRange)
  const { reuse, ...resolved } = merged
  return {
    ...resolved,
    filename: options.filename ? stemOf(options.filename) : basename(saved?.opt.filename ?? stemOf(path ?? 'font')),
    textureSize: [textureWidth, textureHeight],
    textureWidth,
    textureHeight,
    // These two describe one run, and are not taken from the last.
    vector: options.vector ?? false,
    fontPadding: options.fontPadding ?? [pad, pad, pad, pad],
  }
}

/** Rounded up, so that the whole field fits when the range is odd. */
function cellPadding(distanceRange: number): number {
  return Math.ceil(distanceRange / 2)
}

/** The default rounding. A small kerning amount keeps two decimals, since 0 would say that the pair has none. */
function toWholePixels(font: BMFont): BMFont {
  const { round } = Math
  const { lineHeight, base } = font.common
  return {
    ...font,
    common: { ...font.common, lineHeight: round(lineHeight), base: round(base) },
    chars: font.chars.map((char) => ({
      ...char,
      yoffset: round(base) + round(char.yoffset - base),
      xadvance: round(char.xadvance),
    })),
    kernings: font.kernings
      .map((pair) => ({ ...pair, amount: round(pair.amount) || round(pair.amount * 100) / 100 }))
      .filter((pair) => pair.amount !== 0),
  }
}

function serialize(font: BMFont, outputType: Resolved['outputType']): string {
  if (outputType === 'json') return serializeBMFont(font, 'json')
  const info = { ...font.info, charset: '' }
  if (outputType === 'xml') return serializeBMFont({ ...font, info }, 'xml')
  // The text output is for game engines, and has always had only the lines and values that all of them know.
  const chars = font.chars.map(({ index, char, ...standard }) => standard)
  const text = serializeBMFont({ ...font, info, chars, distanceField: undefined }, 'text')
  return text.replace(/^(chars|kernings) count=\d+\n/gm, '')
}
