import { isOutlineFont, sniffFile } from '@letterfield/core'
import { asFontLoadError } from './font-load-error.ts'
import {
  type FontHandle,
  fontHandles,
  type FontProgressCallback,
  type FontSource,
  type LoadedFont,
  type LoadFontOptions,
  type PageSource,
} from './loaded-font.ts'
import { type FileContent, isFileSource, readFile, sourceName } from './read-file.ts'

export type OpenedFont = Pick<LoadedFont, 'font' | 'textures'> & Pick<FontHandle, 'instance'>

/** Only a hint for what to fetch early. A file's content decides what it is. */
const OUTLINE_NAME = /\.(woff2?|[to]tf|ttc)([?#]|$)/i
const BAKED_NAME = /\.(fnt|json|xml|bin|txt)([?#]|$)/i
/** The share of the progress that a descriptor takes, since its pages' sizes are unknown until it is read. */
const DESCRIPTOR_SHARE = 0.25

/** Reads files, and reports their bytes as one sum. */
function trackedReader(
  firstShare: number,
  onProgress: FontProgressCallback,
): (source: PageSource, name: string) => Promise<FileContent> {
  const files: { loaded: number; total: number }[] = []
  let percent = 0
  return (source, name) => {
    const file = { loaded: 0, total: 0 }
    files.push(file)
    return readFile(source, name, (loaded, total) => {
      Object.assign(file, { loaded, total: total >= loaded ? total : 0 })
      const [first, ...pages] = files.map((each) => (each.total > 0 ? each.loaded / each.total : 0))
      const rest = pages.reduce((sum, share) => sum + share / pages.length, 0)
      percent = Math.max(percent, 99 * (first * firstShare + rest * (1 - firstShare)))
      const sum = (pick: (each: typeof file) => number): number => files.reduce((all, each) => all + pick(each), 0)
      onProgress(
        sum((each) => each.loaded),
        sum((each) => each.total || each.loaded),
        percent,
      )
    })
  }
}

/** Fetches and opens any font, with no cache. The code for each kind is a lazy chunk. */
export async function openFont(
  source: FontSource | undefined,
  options: LoadFontOptions,
  onProgress: FontProgressCallback,
): Promise<FontHandle> {
  const name = source === undefined ? 'the default font' : sourceName(source, 'the font data')
  const seemsOutline = source === undefined || OUTLINE_NAME.test(name)
  const read = trackedReader(seemsOutline ? 1 : DESCRIPTOR_SHARE, onProgress)
  // A failure of these early starts comes up again below, where it is reported.
  if (seemsOutline) import('./open-outline.ts').then((module) => module.compileHarfBuzz()).catch(() => {})
  else if (BAKED_NAME.test(name)) import('./open-baked.ts').catch(() => {})

  try {
    const [{ unicodeRules, systemFont }, file] = await Promise.all([
      import('./text-support.ts'),
      isFileSource(source) ? read(source, name) : undefined,
    ])
    const { font, textures, instance } =
      source === undefined || (file && isOutlineFont(sniffFile(file.bytes)))
        ? await (await import('./open-outline.ts')).openOutline(file?.bytes, name, options, unicodeRules)
        : await (
            await import('./open-baked.ts')
          ).openBaked(file?.bytes ?? (source as object), name, file?.url, options, read)

    const loaded: LoadedFont = { font, texture: textures[0], textures, isLoading: false }
    const handle = { loaded, instance, unicode: unicodeRules, systemFont }
    fontHandles.set(loaded, handle).set(font, handle)
    return handle
  } catch (error) {
    throw asFontLoadError(name, error)
  }
}
