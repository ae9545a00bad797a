import { asFontLoadError } from './font-load-error.ts'
import { absoluteURL, isFetched, isFileSource, sourceName } from './font-source.ts'
import type { FontHandle } from './loaded-font.ts'
import type { FontLoad } from './reading/open-font.ts'

const OUTLINE_NAME = /^[^?#]*\.(woff2?|[to]tf|ttc)([?#]|$)/i
const BAKED_NAME = /^[^?#]*\.(fnt|json|xml|bin|txt)([?#]|$)/i

/** Asks for a font's file and for the code that it seems to need, all at once, and opens it when they are there. */
export async function startFont(load: Omit<FontLoad, 'name' | 'seemsOutline'>): Promise<FontHandle> {
  const { source } = load
  const name = source === undefined ? 'the default font' : sourceName(source, 'the font data')
  const seemsOutline = source === undefined || OUTLINE_NAME.test(name)
  try {
    if (isFetched(source)) load.request(absoluteURL(source))
    // A failure of these early starts comes up again later, where it is reported.
    if (seemsOutline) import('./outline/open-outline.ts').then((module) => module.compileHarfBuzz()).catch(() => {})
    else if (BAKED_NAME.test(name) || !isFileSource(source)) import('./baked/open-baked.ts').catch(() => {})
    const { openFont } = await import('./reading/open-font.ts')
    return await openFont({ ...load, name, seemsOutline })
  } catch (error) {
    throw asFontLoadError(name, error)
  }
}
