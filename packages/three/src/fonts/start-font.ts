import type { Face } from './face.ts'
import { asFontLoadError } from './font-load-error.ts'
import type { LoadContext } from './font-load.ts'
import { absoluteURL, isFetched, sourceName } from './font-source.ts'
import { importFontSupport } from './lazy.ts'
import type { FontSource, LoadFontOptions } from './loaded-font.ts'
import { guessKind } from './reading/font-kind.ts'
import { preloadCode } from './reading/preload-code.ts'

/**
 * Asks for a font's files and for the code that it seems to need, all at once, and opens it when they are there. With no
 * source, that is the default font.
 */
export async function startFont(
  source: FontSource | undefined,
  options: LoadFontOptions,
  context: LoadContext,
): Promise<Face> {
  const name = source === undefined ? 'the default font' : sourceName(source, 'the font data')
  try {
    for (const file of [source, ...[options.pages].flat()]) {
      if (isFetched(file)) context.request(absoluteURL(file))
    }
    const kind = guessKind(source, name)
    if (kind) void preloadCode(kind)
    const { openFont } = await importFontSupport()
    const seemsOutline = kind !== undefined && kind !== 'baked'
    return await openFont({ ...context, source, options, name, seemsOutline })
  } catch (error) {
    throw asFontLoadError(name, error)
  }
}
