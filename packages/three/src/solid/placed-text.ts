import { Block, type PlacedGlyphs, TextLayoutError } from '@letterfield/core'
import { sourceName } from '../fonts/font-source.ts'
import { BlockLayout } from '../layout/block-layout.ts'
import { type Decoration, decorationsOf } from '../layout/decorations.ts'
import type { FlatSpan } from '../layout/flatten-spans.ts'
import type { TextLayoutOptions } from '../layout/layout-options.ts'
import { styleText } from '../layout/styled-text.ts'
import { TextFonts } from '../layout/text-fonts.ts'

/** All of a layout that has a shape. */
export interface PlacedText {
  readonly glyphs: PlacedGlyphs
  readonly spans: readonly FlatSpan[] | undefined
  readonly decorations: readonly Decoration[]
}

/** Lays a text out in fonts that have been required for it. */
export function placeText(text: string, options: TextLayoutOptions, fonts: TextFonts): PlacedText {
  const styled = styleText(text, options, (source) => fonts.find(source))
  const glyphs = new BlockLayout(styled, options, new Block()).keepGlyphs()
  const { spans } = styled
  return { glyphs, spans, decorations: spans ? decorationsOf(glyphs, spans, false) : [] }
}

/** Lays a text out at once, or throws if it needs a font that is not loaded. `caller` is named in that error. */
export function placeLoadedText(text: string, options: TextLayoutOptions, caller: string): PlacedText {
  const fonts = new TextFonts()
  if (fonts.require(text, options, () => {}) && !fonts.loading) return placeText(text, options, fonts)
  const source = fonts.firstUnloaded
  const name = source ? sourceName(source, 'its font') : 'the default font'
  throw new TextLayoutError(`${caller} needs ${name} to be loaded. Await loadFont, or call useFont, first.`)
}
