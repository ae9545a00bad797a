import { fontOfOption, type LayoutOptions, layoutText, type TextGlyph, TextLayout } from '@letterfield/core'
import { BufferAttribute, BufferGeometry } from 'three'
import { QUAD_CHANNEL, QUAD_PAGE, quadTable } from './quad-table.ts'
import { countQuads, quadIndices, writeQuadColumn, writeQuads } from './write-quads.ts'

/** Options of `TextGeometry`. Lengths are font pixels. */
export interface TextGeometryOptions extends LayoutOptions {
  /** Must equal the `flipY` of the texture. Default true, as for the textures of `loadFont`. */
  flipY?: boolean
  /** Adds the `page` attribute that `MultiPageTextMaterial` reads. Default: true if the font has several pages. */
  multipage?: boolean
  /** Makes y point up, so that the text is upright from +z and hangs below y = 0. Default false. */
  yUp?: boolean
}

/** Geometries lay out here in turn, and keep a layout of their own only if it is asked for. */
const spareLayouts: TextLayout[] = []

/**
 * One quad for each glyph, with `position` in font pixels and `uv` on the font's page. y points down, from 0 at the
 * top of the first line, so turn the mesh by half a turn about x or pass `yUp`.
 */
export class TextGeometry extends BufferGeometry {
  override readonly type: string = 'TextGeometry'
  #text = ''
  #options: TextGeometryOptions | undefined
  #layout: TextLayout | undefined
  #visibleGlyphs: TextGlyph[] | undefined
  /** The quads that the buffers have room for. */
  #capacity = 0

  /** @throws TypeError without a font. */
  constructor(text: string, options: TextGeometryOptions) {
    super()
    this.#build(text, { ...options })
  }

  /** Setting it lays the text out again. */
  get text(): string {
    return this.#text
  }

  set text(text: string) {
    this.update(text)
  }

  /** A copy of the options. Setting it replaces them all. */
  get option(): TextGeometryOptions {
    return { ...(this.#options as TextGeometryOptions) }
  }

  set option(options: TextGeometryOptions) {
    this.#build(this.#text, { ...options })
  }

  /** The metrics and glyph records. Built on first use after each update. */
  get layout(): TextLayout {
    return (this.#layout ??= layoutText(this.#text, this.option))
  }

  /** The glyphs that have a quad, in the quads' order. Built on first use after each update. */
  get visibleGlyphs(): TextGlyph[] {
    return (this.#visibleGlyphs ??= this.layout.glyphs.filter(({ data }) => data.width > 0 && data.height > 0))
  }

  /** Lays out again. What is not passed is kept; an option set to `undefined` returns to its default. */
  update(text?: string, options?: Partial<TextGeometryOptions>): this {
    const current = this.#options as TextGeometryOptions
    this.#build(text ?? this.#text, options ? { ...current, ...options, font: options.font ?? current.font } : current)
    return this
  }

  /** @internal */
  refresh(): void {
    this.update()
  }

  override clone(): this {
    const Geometry = this.constructor as new (text: string, options: TextGeometryOptions) => this
    return new Geometry('', this.option).copy(this)
  }

  override copy(source: BufferGeometry): this {
    if (this.#capacity > 0) this.dispose()
    super.copy(source)
    this.#capacity = 0
    if (source instanceof TextGeometry) {
      // three's copy takes every attribute at its full length, and misses the text.
      for (const [name, attribute] of Object.entries(source.attributes)) {
        Object.assign(this.attributes[name], { count: attribute.count })
      }
      Object.assign(this.index as BufferAttribute, { count: source.index?.count })
      this.#capacity = source.#capacity
      this.#remember(source.#text, source.option)
      if (!('chars' in fontOfOption(source.option.font))) this.update()
    }
    return this
  }

  #remember(text: string, options: TextGeometryOptions): void {
    this.#text = text
    this.#options = options
    this.#layout = this.#visibleGlyphs = undefined
  }

  #build(content: string, options: TextGeometryOptions): void {
    const text = String(content ?? '')
    const font = fontOfOption(options.font)
    // Filling an outline font's page can rebuild other geometries in the middle of this one.
    const layout = (spareLayouts.pop() ?? new TextLayout()).update(text, options)
    const { typesetting } = layout
    this.#remember(text, options)
    const table = quadTable(font, typesetting, this)
    const count = countQuads(typesetting, table)
    this.#reserve(count)

    const frame = { yShift: 0, ySign: options.yUp ? -1 : 1, flipY: options.flipY ?? true }
    writeQuads(typesetting, table, frame, this.#writable('position', 3, count), this.#writable('uv', 2, count))
    const baked = 'chars' in font ? font : undefined
    const columns = [
      ['page', QUAD_PAGE, options.multipage ?? (baked?.pages?.length ?? 1) > 1],
      ['channel', QUAD_CHANNEL, baked?.common.packed],
    ] as const
    for (const [name, column, wanted] of columns) {
      if (wanted) writeQuadColumn(typesetting, table, column, this.#writable(name, 1, count))
      else if (this.hasAttribute(name)) {
        this.dispose()
        this.deleteAttribute(name)
      }
    }
    spareLayouts.push(layout)

    Object.assign(this.index as BufferAttribute, { count: count * 6 })
    this.setDrawRange(0, count * 6)
    if (this.boundingBox) this.computeBoundingBox()
    this.boundingSphere = null
  }

  #reserve(count: number): void {
    if (this.index && count <= this.#capacity && this.#capacity <= count * 4 + 256) return
    const first = !this.index
    // Renderers free the old buffers only on this event.
    if (!first) this.dispose()
    this.#capacity = Math.max(first ? count : Math.ceil(count * 1.5), 1)
    this.setIndex(new BufferAttribute(quadIndices(this.#capacity), 1))
  }

  /** The array of an attribute for `count` quads, marked for upload. */
  #writable(name: string, itemSize: number, count: number): Float32Array {
    const length = this.#capacity * 4 * itemSize
    let attribute = this.getAttribute(name) as BufferAttribute | undefined
    if (attribute?.array.length !== length) {
      this.setAttribute(name, (attribute = new BufferAttribute(new Float32Array(length), itemSize)))
    } else {
      // Quads set only x and y, and `translate` or `rotateX` may have moved z.
      if (name === 'position') attribute.array.fill(0, 0, attribute.count * 3)
      attribute.needsUpdate = true
    }
    return Object.assign(attribute, { count: count * 4 }).array as Float32Array
  }
}
