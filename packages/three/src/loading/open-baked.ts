import type { BMFont } from '@letterfield/core'
import { parseBMFont } from '@letterfield/core/bmfont'
import type { PagePixels } from '../fonts/atlas-format.ts'
import { BakedFont } from '../fonts/baked-font.ts'
import { createPageTexture } from '../fonts/page-texture.ts'
import { decodeImage } from './decode-image.ts'
import { asFontLoadError, FontLoadError } from './font-load-error.ts'
import type { LoadFontOptions, PageSource } from './loaded-font.ts'
import type { OpenedFont } from './open-font.ts'
import { asPicture, fitPage, formatOf } from './prepare-page.ts'
import { type FileContent, sourceName } from './read-file.ts'

/** Where the pages are. A descriptor that names none, as msdf-atlas-gen's, has the PNG of its own name. */
function locatePages(font: BMFont, name: string, base: string | undefined, options: LoadFontOptions): PageSource[] {
  const given = [options.pages ?? []].flat()
  if (given.length > 0 && given.length < font.pages.length) {
    throw new FontLoadError(name, `it has ${font.pages.length} pages, but the \`pages\` option gives ${given.length}.`)
  }
  return font.pages.map((page, index) => {
    if (given.length > 0) return given[index]
    if (/^(data|blob|https?):/.test(page)) return page
    if (!base || base.startsWith('blob:')) {
      if (page.startsWith('/')) return page
      const which = page ? `its page "${page}"` : 'its page'
      throw new FontLoadError(name, `with no URL there is no place to look for ${which}. Pass the \`pages\` option.`)
    }
    if (!page) return base.replace(/(\.[^./?#]*)?([?#].*)?$/, '.png$2')
    // A name is a file's, not a URL: it may hold # or %, or be the whole path on the machine that baked it.
    const path = page.replaceAll('\\', '/').replace(/^[a-z]:.*\//i, '')
    return new URL(path.replace(/#|%(?![0-9a-f]{2})/gi, encodeURIComponent), base).href
  })
}

/** Reads a BMFont and its pages. */
export async function openBaked(
  descriptor: Uint8Array | object,
  name: string,
  url: string | undefined,
  options: LoadFontOptions,
  read: (source: PageSource, name: string) => Promise<FileContent>,
): Promise<OpenedFont> {
  const font = parseBMFont(descriptor, { name })
  const sources = locatePages(font, name, url, options)
  const images = await Promise.all(
    sources.map(async (source, index): Promise<PagePixels> => {
      const pageName = sourceName(source, `page ${index} of ${name}`)
      try {
        return fitPage(await decodeImage((await read(source, pageName)).bytes), index, font)
      } catch (error) {
        throw asFontLoadError(pageName, error)
      }
    }),
  )
  if (images.length === 0) throw new FontLoadError(name, 'it has no pages.')

  const found = formatOf(images[0], font, options)
  const packed = Boolean(font.common.packed)
  const isPicture = found.type === 'bitmap' && !packed
  const pages = isPicture ? images.map((image) => asPicture(image, found)) : images
  const format = isPicture ? { ...found, channel: 'alpha' as const, negate: false } : found
  const drawable = new BakedFont(font, pages, format)
  return { font, textures: pages.map((page) => createPageTexture(page, format, packed)), instance: () => drawable }
}
