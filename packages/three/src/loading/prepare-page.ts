import type { BMFont } from '@letterfield/core'
import { type AtlasFormat, detectAtlasFormat, type PagePixels } from '../fonts/atlas-format.ts'
import type { LoadFontOptions } from './loaded-font.ts'

/** A page at the descriptor's size. Throws if it is the wrong image for the descriptor. */
export function fitPage(page: PagePixels, index: number, { common, chars }: BMFont): PagePixels {
  const { scaleW: width, scaleH: height } = common
  if (page.width === width && page.height === height) return page

  // msdf-bmfont-xml shrinks a later page to its content, but declares only the first one's size.
  const holdsGlyphs = chars.every(
    (char) => char.page !== index || (char.x + char.width <= page.width && char.y + char.height <= page.height),
  )
  if (index === 0 || page.width > width || page.height > height || !holdsGlyphs) {
    throw new Error(
      `the image is ${page.width} × ${page.height}, but the descriptor says ${width} × ${height}. ` +
        'Use the image that was baked with it, at its own size.',
    )
  }
  const data = new Uint8Array(width * height * 4)
  for (let y = 0; y < page.height; y++) {
    data.set(page.data.subarray(y * page.width * 4, (y + 1) * page.width * 4), y * width * 4)
  }
  return { data, width, height }
}

/** The format of a font's pages, with what the options say in place of what was found. */
export function formatOf(page: PagePixels, font: BMFont, { distanceField, negate }: LoadFontOptions): AtlasFormat {
  const declared = distanceField === undefined ? font.distanceField : distanceField || undefined
  const found = detectAtlasFormat(page, { chars: font.chars, distanceField: declared })
  const isPicture = distanceField === false || (font.common.packed && !declared)
  return {
    ...found,
    ...(isPicture && { type: 'bitmap', distanceRange: 1 }),
    negate: negate ?? (font.common.packed ? false : found.negate),
  }
}

/**
 * Makes a bitmap page draw under any material: ink without alpha gets it, and ink that is white but for its
 * anti-aliasing becomes white throughout, so that filtering leaves no dark fringe.
 */
export function asPicture(page: PagePixels, { channel, negate }: AtlasFormat): PagePixels {
  const { data: source } = page
  if (channel === 'alpha') {
    for (let i = 0; i < source.length; i += 4) {
      if (Math.min(source[i], source[i + 1], source[i + 2]) < source[i + 3] - 2) return page
    }
  }
  const data = new Uint8Array(source.length).fill(255)
  for (let i = 0; i < source.length; i += 4) {
    if (channel === 'alpha') data[i + 3] = source[i + 3]
    else if (negate) data[i + 3] = 255 - Math.min(source[i], source[i + 1], source[i + 2])
    else {
      const alpha = (data[i + 3] = Math.max(source[i], source[i + 1], source[i + 2]))
      if (alpha > 0) for (let c = 0; c < 3; c++) data[i + c] = Math.round((source[i + c] * 255) / alpha)
    }
  }
  return { ...page, data }
}
