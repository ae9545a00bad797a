import { BitmapFont, type BMFont, grown } from '@letterfield/core'
import { type AtlasFormat, median, type PagePixels } from '../atlas-format.ts'
import type { DrawableFont, GlyphImage } from '../drawable-font.ts'

/** The byte of a pixel that each `chnl` of a channel-packed font names. */
const PACKED_CHANNELS: Record<number, number | undefined> = { 1: 2, 2: 1, 4: 0, 8: 3 }

let scratch = new Uint8Array(0)

/** A BMFont with its pages. Its glyphs are copied to the shared atlas upright, unpacked and bright inside. */
export class BakedFont extends BitmapFont implements DrawableFont {
  readonly reach: number
  readonly hasPictures: boolean
  readonly #pages: readonly PagePixels[]
  readonly #format: AtlasFormat

  constructor(data: BMFont, pages: readonly PagePixels[], format: AtlasFormat) {
    super(data)
    this.#pages = pages
    this.#format = format
    this.reach = format.type === 'bitmap' ? 0 : format.distanceRange * format.edge
    this.hasPictures = format.type === 'bitmap'
  }

  renderField(glyph: number): GlyphImage | undefined {
    const char = this.chars[glyph]
    const page = this.#pages[char.page]
    if (!page || char.width <= 0 || char.height <= 0) return undefined
    const { type, channel, negate, distanceRange, edge } = this.#format
    const isPicture = type === 'bitmap'
    const packed = this.data.common.packed ? PACKED_CHANNELS[char.chnl] : undefined

    // Rectangles may lie on texel centres. A picture gets a clear border, so that its edges are filtered.
    const border = isPicture ? 1 : 0
    const [x, y] = [Math.floor(char.x), Math.floor(char.y)]
    const across = Math.ceil(char.x + (char.rotated ? char.height : char.width)) - x
    const down = Math.ceil(char.y + (char.rotated ? char.width : char.height)) - y
    const [columns, rows] = char.rotated ? [down, across] : [across, down]
    const width = columns + 2 * border
    const height = rows + 2 * border
    scratch = grown(scratch, width * height * 4)
    const data = scratch.fill(0, 0, width * height * 4)
    const shift = (0.5 - edge) * 255
    const level = (value: number): number => Math.min(Math.max((negate ? 255 - value : value) + shift, 0), 255)

    for (let row = 0; row < rows; row++) {
      for (let column = 0; column < columns; column++) {
        const pageX = x + (char.rotated ? across - 1 - row : column)
        const pageY = y + (char.rotated ? column : row)
        if (pageX < 0 || pageY < 0 || pageX >= page.width || pageY >= page.height) continue
        const from = (pageY * page.width + pageX) * 4
        const to = ((row + border) * width + column + border) * 4
        const alpha = page.data[from + 3]
        if (packed !== undefined || type === 'sdf') {
          data.fill(level(page.data[from + (packed ?? (channel === 'alpha' ? 3 : 0))]), to, to + 4)
          continue
        }
        for (let i = 0; i < 3; i++) {
          data[to + i] = isPicture ? Math.round((page.data[from + i] * alpha) / 255) : level(page.data[from + i])
        }
        if (type === 'msdf') data[to + 3] = median(data[to], data[to + 1], data[to + 2])
        else data[to + 3] = isPicture ? alpha : level(alpha)
      }
    }

    const left = this.boxes[glyph * 4] - (char.rotated ? char.y - y : char.x - x) - border
    const top = this.boxes[glyph * 4 + 1] - (char.rotated ? x + across - char.x - char.height : char.y - y) - border
    const kind = isPicture ? 'tintedPicture' : 'field'
    return { kind, data, width, height, left, top, texelsPerUnit: 1, range: isPicture ? 1 : distanceRange }
  }
}
