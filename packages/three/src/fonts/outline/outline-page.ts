import type { OutlineFont } from '@letterfield/atlas/outline'
import {
  createFinalizer,
  grown,
  type PlacedGlyphs,
  warnOnce,
  weakReference,
  type WeakReference,
} from '@letterfield/core'
import type { DataTexture } from 'three'
import { createPageTexture } from '../page-texture.ts'
import { copyRectangle } from '../../images/copy-rectangle.ts'
import { ShelfPacker } from '../../images/shelf-packer.ts'
import { QUAD, type QuadTable } from '../quad-table.ts'

/** The font pixels, and the texels, in an outline font's em. */
export const PAGE_EM = 48
const RANGE = 6
const SMALLEST_SIDE = 512
/** Up to this side a full page grows at once. Past it, it first drops the glyphs that no geometry shows. */
const BUDGET_SIDE = 2048
const LARGEST_SIDE = 4096

/** Something with UVs on the page. */
export interface PageUser {
  /** Writes the UVs again. */
  refresh(): void
}

/**
 * An outline font's page for `TextGeometry`. It cannot be the atlas that `TextMesh` shares, because any material may
 * sample it: it needs one resolution, UVs in the geometry, and three's own upload.
 */
export class OutlinePage {
  readonly texture: DataTexture
  readonly #base: number
  #packer = new ShelfPacker(0, 0)
  #tables = new WeakMap<OutlineFont, QuadTable>()
  readonly #users = new Set<WeakReference<PageUser>>()
  readonly #known = new WeakSet<PageUser>()
  readonly #collected = createFinalizer<WeakReference<PageUser>>((reference) => this.#users.delete(reference))
  #refilling = false
  #overflowed = false

  constructor(base: number) {
    this.#base = base
    const format = { type: 'mtsdf', channel: 'rgb', negate: false, distanceRange: RANGE, edge: 0.5 } as const
    this.texture = createPageTexture({ data: new Uint8Array(4), width: 1, height: 1 }, format)
  }

  /** Puts some glyphs on the page, and returns their quads. */
  quadsFor(glyphs: PlacedGlyphs, user: PageUser): QuadTable {
    if (!this.#known.has(user)) {
      this.#known.add(user)
      const reference = weakReference(user)
      this.#users.add(reference)
      this.#collected?.register(user, reference)
    }
    let table = this.#addGlyphs(glyphs)
    if (this.#refilling) return table

    for (let attempt = 0; this.#overflowed; attempt++) {
      const { width } = this.#packer
      if (attempt > 0 && width >= LARGEST_SIDE) {
        warnOnce(
          'outline page',
          'An outline font has more glyphs in use by TextGeometry than a page holds. Use <Text> for them.',
        )
        this.#overflowed = false
        break
      }
      this.#clear(width >= BUDGET_SIDE && attempt === 0 ? width : Math.max(width * 2, SMALLEST_SIDE))
      table = this.#addGlyphs(glyphs)
      this.#refill(user)
    }
    return table
  }

  #clear(side: number): void {
    this.#packer = new ShelfPacker(side, side)
    this.#tables = new WeakMap()
    this.#overflowed = false
    // A texture cannot change its size on the GPU.
    this.texture.dispose()
    this.texture.image = { data: new Uint8Array(side * side * 4), width: side, height: side }
    this.texture.needsUpdate = true
  }

  #refill(except: PageUser): void {
    this.#refilling = true
    for (const reference of this.#users) {
      const user = reference.deref()
      if (user !== except) user?.refresh()
    }
    this.#refilling = false
  }

  #addGlyphs({ runs, glyph, inked, inkedCount }: PlacedGlyphs): QuadTable {
    const font = runs[0]?.font as OutlineFont | undefined
    if (!font) return new Float64Array(0)
    const table = grown(this.#tables.get(font) ?? new Float64Array(0), (font.boxes.length / 4) * QUAD.size)
    this.#tables.set(font, table)
    // A page that can still grow will be drawn anew, so there is no use in going on once it is full.
    const canGrow = this.#packer.width < LARGEST_SIDE
    for (let k = 0; k < inkedCount; k++) {
      if (this.#overflowed && canGrow) break
      const id = glyph[inked[k]]
      if (!table[id * QUAD.size + QUAD.isKnown]) this.#addGlyph(font, id, table)
    }
    return table
  }

  #addGlyph(font: OutlineFont, glyph: number, table: QuadTable): void {
    const row = glyph * QUAD.size
    const field = font.renderField(glyph, PAGE_EM)
    table[row + QUAD.isKnown] = 1
    if (!field) return
    const { data, width, height, left, top, texelsPerUnit } = field
    table.set([left * texelsPerUnit, top * texelsPerUnit + this.#base, width, height], row + QUAD.left)

    // A glyph with no room keeps its quad, on the page's blank corner, so that no geometry changes its size.
    const corner = this.#packer.place(width + 1, height + 1)
    if (!corner) {
      this.#overflowed = true
      return
    }
    const [x, y] = [corner[0] + 1, corner[1] + 1]
    const side = this.#packer.width
    const page = { data: this.texture.image.data as Uint8Array, stride: side, x, y }
    copyRectangle({ data, stride: width, x: 0, y: 0 }, page, width, height)
    this.texture.needsUpdate = true
    table.set([x / side, y / side, (x + width) / side, (y + height) / side], row + QUAD.leftU)
  }
}
