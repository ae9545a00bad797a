import { isTypefaceData, isTypefaceFile } from '@letterfield/atlas/typeface/sniff'
import { unicodeRules } from '@letterfield/core/unicode'
import type { OpenedFont } from '../family/family-list.ts'
import { importFamilySupport } from '../family/lazy.ts'
import { FontLoadError } from '../font-load-error.ts'
import type { LoadContext } from '../font-load.ts'
import { isFileSource } from '../font-source.ts'
import type { FontSource, LoadFontOptions } from '../loaded-font.ts'
import { type FileReader, readFile } from '../read-file.ts'
import { guessKind, kindOfFile } from './font-kind.ts'
import { importBakedFonts, importOutlineFonts, importTypefaces } from './lazy.ts'
import { describeData, describeFile, explainFailure, isStylesheet } from './mistaken-source.ts'
import { preloadCode } from './preload-code.ts'

/** One font's load. */
interface FontLoad extends LoadContext {
  /** Undefined for the default font. */
  readonly source: FontSource | undefined
  readonly name: string
  readonly options: LoadFontOptions
  /** A guess from the name. A file's content decides what it is. */
  readonly seemsOutline: boolean
}

/** The share of the progress that a descriptor takes, since its pages' sizes are unknown until it is read. */
const DESCRIPTOR_SHARE = 0.25

/** Reads files, and reports their bytes as one sum. The last percent is for the font to be ready. */
function trackedReader({ seemsOutline, request, onProgress }: FontLoad): FileReader {
  const firstShare = seemsOutline ? 1 : DESCRIPTOR_SHARE
  const files: { loaded: number; total: number }[] = []
  let percent = 0
  return (source, name) => {
    const file = { loaded: 0, total: 0 }
    files.push(file)
    const onBytes = (loaded: number, total: number): void => {
      // A reply from another origin may hide that it is compressed, and then outgrows its length.
      Object.assign(file, { loaded, total: total >= loaded ? total : 0 })
      const [first, ...pages] = files.map((each) => (each.total > 0 ? each.loaded / each.total : 0))
      const rest = pages.reduce((sum, share) => sum + share / pages.length, 0)
      percent = Math.max(percent, 99 * (first * firstShare + rest * (1 - firstShare)))
      onProgress(
        files.reduce((sum, each) => sum + each.loaded, 0),
        files.reduce((sum, each) => sum + (each.total || each.loaded), 0),
        percent,
      )
    }
    return readFile(source, name, onBytes, request)
  }
}

async function openTypeface(content: Uint8Array | object, { name, options }: FontLoad): Promise<OpenedFont> {
  void preloadCode('plain')
  const [{ typefaceToFontFile }, { openOutline }] = await Promise.all([importTypefaces(), importOutlineFonts()])
  return openOutline(typefaceToFontFile(content, name), name, options, unicodeRules)
}

async function openByContent(load: FontLoad): Promise<OpenedFont> {
  const { source, name, options } = load
  const read = trackedReader(load)
  const file = isFileSource(source) ? await read(source, name) : undefined
  if (file && isStylesheet(file.bytes, name)) {
    const { openStylesheet } = await importFamilySupport()
    return openStylesheet(source as FontSource, file, name, read)
  }
  const kind = file ? kindOfFile(file.bytes) : guessKind(source, name)
  if (kind && kind !== 'baked') {
    // The name may have told nothing, or the wrong thing.
    void preloadCode(kind)
    const { openOutline } = await importOutlineFonts()
    return openOutline(file?.bytes, name, options, unicodeRules)
  }
  if (file ? isTypefaceFile(file.bytes) : isTypefaceData(source))
    return openTypeface(file?.bytes ?? (source as object), load)
  const { openBaked } = await importBakedFonts()
  try {
    return await openBaked(file?.bytes ?? (source as object), name, file?.url, options, read)
  } catch (error) {
    // What was never meant as a BMFont gets no error about BMFont.
    if ((error as Error).name !== 'BMFontError') throw error
    const mistake = file ? describeFile(file.bytes, load.seemsOutline) : describeData(source)
    throw mistake ? new FontLoadError(name, mistake, error) : error
  }
}

/** Reads and opens any font. The code for each kind is a lazy chunk. */
export async function openFont(load: FontLoad): Promise<OpenedFont> {
  try {
    return await openByContent(load)
  } catch (error) {
    throw explainFailure(load.source, load.name, error)
  }
}
