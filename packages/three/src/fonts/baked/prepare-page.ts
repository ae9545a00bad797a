import type { BMFont } from '@letterfield/core'
import { type AtlasFormat, detectAtlasFormat, type PagePixels } from '../atlas-format.ts'
import { copyRectangle } from '../../images/copy-rectangle.ts'
import type { LoadFontOptions } from '../loaded-font.ts'

/** A page at the descriptor's size. Throws if it is the wrong image for the descriptor. */
export function fitPage(page: PagePixels, index: number, { common, chars }: BMFont): PagePixels {
  const { scaleW: width, scaleH: height } = common
  if (page.width === width && page.height === height) return page

  // msdf-bmfont-xml shrinks a later page to its content, but declares only the first one's size.
  const holdsGlyphs = chars.every((char) => {
    const [across, down] = char.rotated ? [char.height, char.width] : [char.width, char.height]
    return char.page !== index || (char.x + across <= page.width && char.y + down <= page.height)
  })
  if (index === 0 || page.width > width || page.height > height || !holdsGlyphs) {
    throw new Error(
      `the image is ${page.width} × ${page.height}, but the descriptor says ${width} × ${height}. ` +
        'Use the image that was baked with it, at its own size.',
    )
  }
  const data = new Uint8Array(width * height * 4)
  const corner = { x: 0, y: 0 }
  copyRectangle(
    { ...corner, data: page.data, stride: page.width },
    { ...corner, data, stride: width },
    page.width,
    page.height,
  )
  return { data, width, height }
}

/** The format of a font's pages, with what the options say in place of what was found. */
export function formatOf(page: PagePixels, font: BMFont, { distanceField, negate }: LoadFontOptions): AtlasFormat {
  const declared = distanceField === undefined ? font.distanceField : distanceField || undefined
  const { packed } = font.common
  const isPicture = distanceField === false || (packed && !declared)
  const found = detectAtlasFormat(
    page,
    { chars: font.chars, distanceField: declared },
    isPicture ? 'bitmap' : undefined,
  )
  // The pixels of a packed page are four pictures at once, and say nothing of polarity.
  return { ...found, negate: negate ?? (found.negate && !packed) }
}

/** Gives each clear pixel the colour of its most opaque neighbour, which filtering would otherwise darken. */
function bleedColors({ data, width }: PagePixels): void {
  const row = width * 4
  const neighbours = [-4, 4, -row, row, -row - 4, -row + 4, row - 4, row + 4]
  for (let i = 0; i < data.length; i += 4) {
    if (data[i + 3] > 0) continue
    let best = i
    for (const step of neighbours) if (data[i + step + 3] > data[best + 3]) best = i + step
    if (best !== i) data.copyWithin(i, best, best + 3)
  }
}

/**
 * Makes a bitmap page draw under any material: ink without alpha gets it, and filtering leaves no dark fringe. Ink
 * that is white but for its anti-aliasing becomes white throughout.
 */
export function asPicture(page: PagePixels, { channel, negate }: AtlasFormat): PagePixels {
  const { data: source } = page
  const data = new Uint8Array(source.length).fill(255)
  let coloured = false
  for (let i = 0; i < source.length; i += 4) {
    const least = Math.min(source[i], source[i + 1], source[i + 2])
    if (channel === 'alpha') {
      data[i + 3] = negate ? 255 - source[i + 3] : source[i + 3]
      coloured ||= !negate && least < source[i + 3] - 2
    } else if (negate) data[i + 3] = 255 - least
    else {
      const alpha = Math.max(source[i], source[i + 1], source[i + 2])
      data[i + 3] = alpha
      for (let c = 0; c < 3 && least < alpha; c++) data[i + c] = Math.round((source[i + c] * 255) / alpha)
      coloured ||= least < alpha
    }
  }
  if (coloured && channel === 'alpha') data.set(source)
  if (coloured) bleedColors({ ...page, data })
  return { ...page, data }
}
