import { type LayoutOptions, layoutText, type TextGlyph, type TextLayout } from '@letterfield/core'

/** The options of three-bmfont-text and three-msdf-text-utils. Lengths are font pixels. */
export interface CreateTextOptions extends Partial<LayoutOptions> {
  /** Default `''`. */
  text?: string
  /** Must equal the `flipY` of the texture. Default true. */
  flipY?: boolean
  /** Adds the `page` attribute. Default false. */
  multipage?: boolean
}

/** A layout whose y = 0 is the last line's baseline. Its metrics are those of `layoutText`. */
export abstract class BaselineLayout<Glyph> {
  width = 0
  height = 0
  baseline = 0
  lineHeight = 0
  descender = 0
  ascender = 0
  xHeight = 0
  capHeight = 0
  glyphs: Glyph[] = []

  /** Lays out anew, and keeps none of the earlier options. A geometry's buffers do not follow. */
  update(options: CreateTextOptions): this {
    const text = String(options.text ?? '')
    const layout = layoutText(text, options as LayoutOptions)
    const { width, height, baseline, lineHeight, descender, ascender, xHeight, capHeight } = layout
    for (const { position } of layout.glyphs) position[1] -= height
    Object.assign(this, { width, height, baseline, lineHeight, descender, ascender, xHeight, capHeight })
    this.glyphs = this.describe(layout, text)
    return this
  }

  /** The glyph records. */
  protected abstract describe(layout: TextLayout, text: string): Glyph[]
}

/** The layout of three-bmfont-text. */
export class BMFontTextLayout extends BaselineLayout<TextGlyph> {
  protected describe({ glyphs }: TextLayout): TextGlyph[] {
    return glyphs
  }
}
