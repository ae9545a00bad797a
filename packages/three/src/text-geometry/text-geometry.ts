import type { TextGlyph, TextLayout } from '@letterfield/core'
import { countText, type TextTotals } from './count-glyphs.ts'
import { QuadGeometry, type QuadSource, type TextGeometryOptions } from './quad-geometry.ts'

export type { TextGeometryOptions }

/** Whether a glyph gets a quad. */
export function isVisible({ data }: Pick<TextGlyph, 'data'>): boolean {
  return data.width > 0 && data.height > 0
}

/**
 * One quad for each glyph, with `position` in font pixels and `uv` on the font's page. y points down, from 0 at the
 * top of the first line, so turn the mesh by half a turn about x or pass `yUp`.
 */
export class TextGeometry extends QuadGeometry {
  override readonly type: string = 'TextGeometry'
  #described: { source: QuadSource; layout: TextLayout & TextTotals; visibleGlyphs?: TextGlyph[] } | undefined

  /** @throws TypeError without a font. */
  constructor(text: string, options: TextGeometryOptions) {
    super()
    this.build(text, { ...options })
  }

  get #current(): QuadSource {
    return this.source as QuadSource
  }

  /** Setting it lays the text out again. */
  get text(): string {
    return this.#current.text
  }

  set text(text: string) {
    this.build(text, this.#current.options)
  }

  /** A copy of the options. Setting it replaces them all. */
  get option(): TextGeometryOptions {
    return { ...this.#current.options }
  }

  set option(options: TextGeometryOptions) {
    this.build(this.text, { ...options })
  }

  /** The metrics and glyph records, with y down whatever `yUp` says. Built on first use after each update. */
  get layout(): TextLayout & TextTotals {
    const source = this.#current
    if (this.#described?.source !== source) {
      this.#described = {
        source,
        layout: Object.assign(this.keepLayout(), countText(source.text, this.wordRule)),
      }
    }
    return this.#described.layout
  }

  /** The glyphs that have a quad, in the quads' order. Built on first use after each update. */
  get visibleGlyphs(): TextGlyph[] {
    const { glyphs } = this.layout
    const described = this.#described!
    described.visibleGlyphs ??= glyphs.filter(isVisible)
    return described.visibleGlyphs
  }

  /** Lays out again. What is not passed is kept; an option set to `undefined` returns to its default. */
  update(text?: string, options?: Partial<TextGeometryOptions>): this {
    const current = this.#current.options
    this.build(text ?? this.text, options ? { ...current, ...options, font: options.font ?? current.font } : current)
    return this
  }

  override clone(): this {
    const Geometry = this.constructor as new (text: string, options: TextGeometryOptions) => this
    return new Geometry('', this.option).copy(this)
  }
}
