import { faceOf } from './face.ts'
import type { OpenedFont } from './family/family-list.ts'
import { type FontFamily, isFontFamily, isPageFamilySource, type PageFamilySource } from './family/family-source.ts'
import { importFamilySupport } from './family/lazy.ts'
import { asFontLoadError } from './font-load-error.ts'
import type { LoadContext } from './font-load.ts'
import { isFetched, isFileSource, isStylesheetURL, sourceName } from './font-source.ts'
import { importFontSupport } from './lazy.ts'
import type { FontSource, LoadFontOptions } from './loaded-font.ts'
import { guessKind } from './reading/font-kind.ts'
import { preloadCode } from './reading/preload-code.ts'
import { registeredFor } from './registered-fonts.ts'

async function startFamily(source: FontFamily | PageFamilySource, name: string): Promise<OpenedFont> {
  // A text in one of the system's families loads no file, and is laid out all the same.
  const [{ openFamily, openPageFamilies }] = await Promise.all([importFamilySupport(), importFontSupport()])
  return isFontFamily(source) ? openFamily(source, name) : openPageFamilies(source)
}

async function startSource(
  source: FontSource | undefined,
  name: string,
  options: LoadFontOptions,
  context: LoadContext,
): Promise<OpenedFont> {
  if (isFontFamily(source) || isPageFamilySource(source)) return startFamily(source, name)
  for (const file of [source, ...[options.pages].flat()]) {
    if (isFetched(file) && registeredFor(file) === undefined) context.request(String(file))
  }
  const kind = guessKind(source, name)
  if (kind) void preloadCode(kind)
  // A failure comes up again when the code is needed.
  if (isStylesheetURL(name)) importFamilySupport().catch(() => {})
  const { openFont } = await importFontSupport()
  const seemsOutline = kind !== undefined && kind !== 'baked'
  return openFont({ ...context, source, options, name, seemsOutline })
}

/**
 * Asks for a font's files and for the code that it seems to need, all at once, and opens it when they are there. With no
 * source, that is the default font.
 */
export async function startFont(
  source: FontSource | undefined,
  options: LoadFontOptions,
  context: LoadContext,
): Promise<OpenedFont> {
  const name = source === undefined ? 'the default font' : sourceName(source, 'the font data')
  try {
    const registered = registeredFor(source)
    const supplied = registered === undefined ? source : ((await registered) ?? undefined)
    // A registered file is read under its URL, so that the files which it names are found beside that.
    return faceOf(supplied) ?? (await startSource(isFileSource(supplied) ? source : supplied, name, options, context))
  } catch (error) {
    throw asFontLoadError(name, error)
  }
}
