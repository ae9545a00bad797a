import type { LayoutOptions, TextGlyph, TextLayout } from '@letterfield/core'
import { type GlyphAttribute, isVisible, QuadGeometry, type QuadSource } from '@letterfield/three'
import type { BufferGeometry } from 'three'
import { type BaselineLayout, BMFontTextLayout, type CreateTextOptions } from './baseline-layout.ts'

type AnyLayout = BaselineLayout<Pick<TextGlyph, 'data'>>

const asOptions = (given?: CreateTextOptions | string): CreateTextOptions =>
  typeof given === 'string' ? { text: given } : { ...given }

/** The frame and the update rule that three-bmfont-text and three-msdf-text-utils share. */
export abstract class BaselineGeometry<Layout extends AnyLayout> extends QuadGeometry {
  #defaults: CreateTextOptions
  readonly #attributes: readonly GlyphAttribute[]
  #described: { source?: QuadSource; layout: Layout; visibleGlyphs: Layout['glyphs'] } | undefined

  constructor(options: CreateTextOptions | string | undefined, attributes: readonly GlyphAttribute[]) {
    super()
    this.#defaults = asOptions(options)
    this.#attributes = attributes
  }

  /** The metrics and glyph records. Built on first use after each update. */
  get layout(): Layout {
    return this.#describe().layout
  }

  /** The glyphs that have a quad, in the quads' order. */
  get visibleGlyphs(): Layout['glyphs'] {
    return this.#describe().visibleGlyphs
  }

  /**
   * Lays out with these options over the constructor's. Earlier updates are forgotten.
   * @throws TypeError without a font.
   */
  update(options?: CreateTextOptions | string): void {
    const { text, multipage, ...rest } = { ...this.#defaults, ...asOptions(options) }
    this.build(text, { ...(rest as LayoutOptions), multipage: Boolean(multipage), attributes: this.#attributes })
  }

  override clone(): this {
    const Geometry = this.constructor as new (options?: CreateTextOptions) => this
    return new Geometry(this.source && { font: this.source.options.font }).copy(this)
  }

  override copy(source: BufferGeometry): this {
    if (#defaults in source) this.#defaults = source.#defaults
    return super.copy(source)
  }

  protected abstract createLayout(): Layout

  /** @internal Users size attributes of their own by the arrays, so there is no spare room. */
  protected override capacityFor(count: number): number {
    return count
  }

  /** @internal */
  protected override originY({ height }: TextLayout): number {
    return height
  }

  #describe(): { layout: Layout; visibleGlyphs: Layout['glyphs'] } {
    const { source } = this
    if (this.#described && this.#described.source === source) return this.#described
    const layout = this.createLayout()
    if (source) layout.take(this.keepLayout(), source.text)
    this.#described = { source, layout, visibleGlyphs: layout.glyphs.filter(isVisible) }
    return this.#described
  }
}

/** What `createText` returns. */
export class BMFontTextGeometry extends BaselineGeometry<BMFontTextLayout> {
  constructor(options?: CreateTextOptions | string) {
    super(options, [])
    if (options) this.update()
  }

  protected createLayout(): BMFontTextLayout {
    return new BMFontTextLayout()
  }
}

/**
 * A geometry with a quad for each glyph. y points down, from 0 at the last line's baseline.
 * @throws TypeError if there are options but no font.
 */
export function createText(options?: CreateTextOptions | string): BMFontTextGeometry {
  return new BMFontTextGeometry(options)
}
