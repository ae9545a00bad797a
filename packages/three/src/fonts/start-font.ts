import type { Face } from './face.ts'
import { asFontLoadError } from './font-load-error.ts'
import type { LoadContext } from './font-load.ts'
import { absoluteURL, isFetched, isFileSource, sourceName } from './font-source.ts'
import { importFontSupport } from './lazy.ts'
import type { FontSource, LoadFontOptions } from './loaded-font.ts'
import { importBakedFonts, importOutlineFonts } from './reading/lazy.ts'

const OUTLINE_NAME = /^[^?#]*\.(woff2?|[to]tf|ttc)([?#]|$)/i
const BAKED_NAME = /^[^?#]*\.(fnt|json|xml|bin|txt)([?#]|$)/i

async function preloadCode(kind: 'outline' | 'baked'): Promise<void> {
  try {
    if (kind === 'baked') await importBakedFonts()
    else await (await importOutlineFonts()).compileHarfBuzz()
  } catch {
    // The failure comes up again when the code is needed, and is reported then.
  }
}

/**
 * Asks for a font's file and for the code that it seems to need, all at once, and opens it when they are there. With no
 * source, that is the default font.
 */
export async function startFont(
  source: FontSource | undefined,
  options: LoadFontOptions,
  context: LoadContext,
): Promise<Face> {
  const name = source === undefined ? 'the default font' : sourceName(source, 'the font data')
  const seemsOutline = source === undefined || OUTLINE_NAME.test(name)
  try {
    if (isFetched(source)) context.request(absoluteURL(source))
    if (seemsOutline) void preloadCode('outline')
    else if (BAKED_NAME.test(name) || !isFileSource(source)) void preloadCode('baked')
    const { openFont } = await importFontSupport()
    return await openFont({ ...context, source, options, name, seemsOutline })
  } catch (error) {
    throw asFontLoadError(name, error)
  }
}
