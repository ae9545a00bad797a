import { fontOfOption, isWordSeparator, type LayoutOptions, mistaken, TextLayout } from '@letterfield/core'
import { BufferAttribute, type BufferGeometry } from 'three'
import { QUAD } from '../fonts/quad-table.ts'
import { ResizableGeometry, setItemCount, succeedAttribute } from '../three-internals.ts'
import type { WordRule } from './count-glyphs.ts'
import { quadTableFor } from './font-quads.ts'
import { GLYPH_ATTRIBUTES, type GlyphAttribute, writeGlyphAttributes } from './glyph-attributes.ts'
import { quadIndices, writePositions, writeQuadColumn, writeUVs } from './write-quads.ts'

/** Options of `TextGeometry`. Lengths are font pixels. */
export interface TextGeometryOptions extends LayoutOptions {
  /** Must equal the `flipY` of the texture. Default true, as for the textures of `loadFont`. */
  flipY?: boolean
  /** Adds the `page` attribute that `MultiPageTextMaterial` reads. Default: true if the font has several pages. */
  multipage?: boolean
  /** Makes y point up, so that the text is upright from +z and hangs below y = 0. Default false. */
  yUp?: boolean
  /** Further attributes for shaders, such as `letterIndex`, or true for all. Default: none. */
  attributes?: boolean | readonly GlyphAttribute[]
}

/** What a geometry was last built from. */
export interface QuadSource {
  readonly text: string
  readonly options: TextGeometryOptions
}

/** Geometries lay out here in turn, and keep a layout of their own only if it is asked for. */
const spareLayouts: TextLayout[] = []

function attributeNames({ attributes }: TextGeometryOptions): readonly GlyphAttribute[] {
  if (!attributes) return []
  const all = Object.keys(GLYPH_ATTRIBUTES) as GlyphAttribute[]
  if (attributes === true) return all
  return [attributes]
    .flat()
    .filter((name) => all.includes(name) || mistaken('attributes', name, `one of ${all.join(', ')}`, false))
}

/** The buffers of a text, which `TextGeometry` and the adapters fill by their own update rules. */
export class QuadGeometry extends ResizableGeometry {
  #source: QuadSource | undefined
  /** The layout of `#source`, if it is kept. */
  #layout: TextLayout | undefined
  /** The layout has been asked for since the last build, so the next is likely to be too. */
  #keepsLayout = false
  /** The quads that the buffers have room for. */
  #capacity = 0
  /** The version of `position` as it was last written here, if it was. */
  #positionVersion: number | undefined
  /** The attributes that the last build wrote. Any others are the user's. */
  #written: string[] = []

  /** @internal A new object after each build. */
  protected get source(): QuadSource | undefined {
    return this.#source
  }

  /** @internal The layout of the last build, which the next one leaves as it is. */
  protected keepLayout(): TextLayout {
    const { text, options } = this.#source as QuadSource
    this.#keepsLayout = true
    this.#layout ??= new TextLayout().update(text, options)
    return this.#layout
  }

  /** @internal The room to have for `count` quads. Some is spare, so that most updates keep their buffers. */
  protected capacityFor(count: number, capacity: number): number {
    if (capacity === 0) return count
    return count <= capacity && capacity <= count * 4 + 256 ? capacity : Math.ceil(count * 1.5)
  }

  /** @internal */
  protected get wordRule(): WordRule {
    return isWordSeparator
  }

  /** @internal Where y = 0 lies below the top of the first line. */
  protected originY(_layout: TextLayout): number {
    return 0
  }

  /** @internal Keeps `options`. If it throws, the geometry is as it was. */
  protected build(content: unknown, options: TextGeometryOptions): void {
    const text = String(content ?? '')
    const font = fontOfOption(options.font)
    // Filling an outline font's page can lay other geometries out in the middle of this one.
    const layout = (spareLayouts.pop() ?? new TextLayout()).update(text, options)
    const { placed } = layout
    const table = quadTableFor(font, placed, this)
    const count = placed.inkedCount
    const before = this.#written
    this.#source = { text, options }
    this.#written = []
    this.#reserve(count)

    const yUp = Boolean(options.yUp)
    const positions = this.#writable('position', 3, count)
    writePositions(placed, table, { originY: this.originY(layout), yUp }, positions)
    writeUVs(placed, table, options.flipY ?? true, this.#writable('uv', 2, count))
    const baked = 'chars' in font ? font : undefined
    if (options.multipage ?? (baked?.pages?.length ?? 1) > 1) {
      writeQuadColumn(placed, table, QUAD.page, this.#writable('page', 1, count))
    }
    if (baked?.common.packed) writeQuadColumn(placed, table, QUAD.channel, this.#writable('channel', 1, count))
    const extras = attributeNames(options).map((name) => [name, this.#writable(name, GLYPH_ATTRIBUTES[name], count)])
    if (extras.length > 0) {
      writeGlyphAttributes(layout, table, positions, yUp ? 1 : -1, this.wordRule, Object.fromEntries(extras))
    }
    this.#layout = this.#keepsLayout ? layout : undefined
    this.#keepsLayout = false
    if (!this.#layout) spareLayouts.push(layout)

    const dropped = before.filter((name) => !this.#written.includes(name))
    if (dropped.length > 0) this.dispose()
    for (const name of dropped) this.deleteAttribute(name)
    setItemCount(this.index as BufferAttribute, count * 6)
    this.setDrawRange(0, count * 6)
    if (this.boundingBox) this.computeBoundingBox()
    this.boundingSphere = null
  }

  /** @internal Writes the UVs again and leaves the positions, which the user may have moved. */
  refresh(): void {
    const uv = this.getAttribute('uv') as BufferAttribute | undefined
    if (!this.#source || !uv) return
    const { text, options } = this.#source
    const font = fontOfOption(options.font)
    if ('chars' in font) return
    const layout = this.#layout ?? (spareLayouts.pop() ?? new TextLayout()).update(text, options)
    const table = quadTableFor(font, layout.placed, this)
    writeUVs(layout.placed, table, options.flipY ?? true, uv.array as Float32Array)
    uv.needsUpdate = true
    if (layout !== this.#layout) spareLayouts.push(layout)
  }

  /** Takes the buffers as they are, less their spare room, and the text and options that they came from. */
  override copy(source: BufferGeometry): this {
    if (source === this) return this
    if (this.index) this.dispose()
    super.copy(source)
    this.#capacity = 0
    this.#positionVersion = undefined
    this.#layout = undefined
    if (!(#source in source) || !source.index) return this

    const quads = source.index.count / 6
    this.#capacity = Math.max(quads, 1)
    this.#source = source.#source
    this.#written = [...source.#written]
    const trim = (attribute: BufferAttribute | undefined, perQuad: number): void => {
      if (!attribute) return
      attribute.array = attribute.array.slice(0, this.#capacity * perQuad * attribute.itemSize)
      setItemCount(attribute, quads * perQuad)
    }
    trim(this.index as BufferAttribute, 6)
    for (const name of this.#written) trim(this.attributes[name] as BufferAttribute, 4)
    // This tells an outline font's page of the copy.
    this.refresh()
    return this
  }

  #reserve(count: number): void {
    // WebGPU cannot bind an empty buffer.
    const capacity = Math.max(this.capacityFor(count, this.#capacity), 1)
    if (this.index && capacity === this.#capacity) return
    // Renderers free the old buffers only on this event.
    if (this.index) this.dispose()
    this.#capacity = capacity
    this.setIndex(new BufferAttribute(quadIndices(capacity), 1))
  }

  /** The array of an attribute for `count` quads, marked for upload. */
  #writable(name: string, itemSize: number, count: number): Float32Array {
    const length = this.#capacity * 4 * itemSize
    let attribute = this.getAttribute(name) as BufferAttribute | undefined
    if (attribute?.array.length !== length) {
      const replaced = attribute
      attribute = new BufferAttribute(new Float32Array(length), itemSize)
      succeedAttribute(attribute, replaced)
      this.setAttribute(name, attribute)
    } else {
      // Quads set only x and y, and `translate` or `rotateX` may have moved z.
      if (name === 'position' && attribute.version !== this.#positionVersion) attribute.array.fill(0)
      attribute.needsUpdate = true
    }
    if (name === 'position') this.#positionVersion = attribute.version
    this.#written.push(name)
    setItemCount(attribute, count * 4)
    return attribute.array as Float32Array
  }
}
