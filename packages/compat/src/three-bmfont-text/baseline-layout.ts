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

const METRICS = ['width', 'height', 'baseline', 'lineHeight', 'descender', 'ascender', 'xHeight', 'capHeight'] as const

/** The metrics of `layoutText`, which are 0 before the first update. */
const Metrics = class {
  constructor() {
    for (const name of METRICS) Object.assign(this, { [name]: 0 })
  }
} as new () => Pick<TextLayout, (typeof METRICS)[number]>

/** A layout whose y = 0 is the last line's baseline. */
export abstract class BaselineLayout<Glyph> extends Metrics {
  glyphs: Glyph[] = []

  /** Lays out anew, and keeps none of the earlier options. A geometry's buffers do not follow. */
  update(options: CreateTextOptions): this {
    const text = String(options.text ?? '')
    return this.take(layoutText(text, options as LayoutOptions), text)
  }

  /** @internal Describes a layout of `text`, whose glyph records it takes over. */
  take(layout: TextLayout, text: string): this {
    for (const name of METRICS) this[name] = layout[name]
    for (const { position } of layout.glyphs) position[1] -= layout.height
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
