import type { BMFont } from '@letterfield/core'
import { parseBMFont } from '@letterfield/core/bmfont'
import type { Texture } from 'three'
import type { PagePixels } from '../atlas-format.ts'
import { BakedFont } from './baked-font.ts'
import { createPageTexture } from '../page-texture.ts'
import { openImage } from './decode-image.ts'
import { weakCache } from '../weak-cache.ts'
import { asFontLoadError, FontLoadError } from '../font-load-error.ts'
import { isFileSource, sourceName } from '../font-source.ts'
import type { LoadFontOptions, PageSource } from '../loaded-font.ts'
import type { FileReader } from '../read-file.ts'
import { createFace, type Face } from '../face.ts'
import { asPicture, fitPage, formatOf } from './prepare-page.ts'

interface Page {
  readonly pixels: PagePixels
  readonly texture: Texture
}

/** Fonts that read one image file in the same way share its texture. */
const sharedPages = /* @__PURE__ */ weakCache<Page>()

/** Where the pages are. A descriptor that names none, as msdf-atlas-gen's, has the PNG of its own name. */
function locatePages(font: BMFont, name: string, base: string | undefined, options: LoadFontOptions): PageSource[] {
  const given = [options.pages ?? []].flat()
  if (!given.every(isFileSource)) {
    const advice = 'If it is an imported image, pass its `src`.'
    throw new FontLoadError(name, `the \`pages\` option takes URLs or the bytes of image files. ${advice}`)
  }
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
    return new URL(path.replace(/[#:]|%(?![0-9a-f]{2})/gi, encodeURIComponent), base).href
  })
}

async function readPage(bytes: Uint8Array, index: number, font: BMFont): Promise<PagePixels> {
  const { width, height, pixels } = await openImage(bytes)
  // An image that is too large is refused by its size alone.
  const fits = width <= font.common.scaleW && height <= font.common.scaleH
  return fitPage(fits ? await pixels() : { width, height, data: new Uint8Array(0) }, index, font)
}

/** Reads a BMFont and its pages. */
export async function openBaked(
  descriptor: Uint8Array | object,
  name: string,
  url: string | undefined,
  options: LoadFontOptions,
  read: FileReader,
): Promise<Face> {
  const font = parseBMFont(descriptor, { name })
  const images = await Promise.all(
    locatePages(font, name, url, options).map(async (source, index) => {
      const pageName = sourceName(source, `page ${index} of ${name}`)
      try {
        const { bytes } = await read(source, pageName)
        return { bytes, pixels: await readPage(bytes, index, font) }
      } catch (error) {
        throw asFontLoadError(pageName, error)
      }
    }),
  )
  if (images.length === 0) throw new FontLoadError(name, 'it has no pages. Export it again.')

  const found = formatOf(images[0].pixels, font, options)
  const packed = Boolean(font.common.packed)
  const isPicture = found.type === 'bitmap' && !packed
  const format = isPicture ? { ...found, channel: 'alpha' as const, negate: false } : found
  const pages = images.map(({ bytes, pixels: image }) =>
    sharedPages(bytes, JSON.stringify([found, packed, image.width, image.height]), () => {
      const pixels = isPicture ? asPicture(image, found) : image
      return { pixels, texture: createPageTexture(pixels, format, packed) }
    }),
  )
  const drawable = new BakedFont(
    font,
    pages.map((page) => page.pixels),
    format,
  )
  return createFace({ font, textures: pages.map((page) => page.texture), instance: () => drawable })
}
