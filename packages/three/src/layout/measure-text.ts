import { Block, TextLayoutError } from '@letterfield/core'
import { isFamilyList } from '../fonts/family/family-list.ts'
import { cachedEntry, loadedFace } from '../fonts/font-store.ts'
import { sourceName } from '../fonts/font-source.ts'
import { TextMeasurement } from './text-measurement.ts'
import { fontSourcesOf, surveyFonts } from './font-lists.ts'
import { BlockLayout } from './block-layout.ts'
import { styleText } from './styled-text.ts'
import type { TextLayoutOptions } from './layout-options.ts'

/**
 * Measures a text as `<Text>` would set it with the same props, at once, with no mesh and no GPU.
 * @throws TextLayoutError if a font that the text needs is not loaded. One of a list that has failed is passed over,
 * even while it is tried again.
 */
export function measureText(text: string, options: TextLayoutOptions = {}): TextMeasurement {
  const content = String(text ?? '')
  const { canLayOut, awaited, failed } = surveyFonts(content, options, (source) => {
    return cachedEntry(source) ?? { font: loadedFace(source) }
  })
  const needed = awaited.filter((source) => !canLayOut || !cachedEntry(source)?.earlierFailures)
  const [source] = [...needed, ...failed]
  if (source !== undefined) {
    const name = source ? sourceName(source, 'its font') : 'the default font'
    const hasFamily = fontSourcesOf(options).some((each) => isFamilyList(loadedFace(each)))
    const advice = hasFamily
      ? ' For a family, give it the text as `characters`, with its `fontWeight` and `fontStyle`.'
      : ''
    throw new TextLayoutError(
      `measureText needs ${name} to be loaded. Await loadFont, or call useFont, first.${advice}`,
    )
  }
  const styled = styleText(content, options, loadedFace)
  return new TextMeasurement(new BlockLayout(styled, options, new Block()))
}
