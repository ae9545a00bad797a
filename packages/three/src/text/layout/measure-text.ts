import { TextLayoutError } from '@letterfield/core'
import { loadedHandle } from '../../loading/font-store.ts'
import { sourceName } from '../../loading/font-source.ts'
import { TextMeasurement } from './text-measurement.ts'
import { fontSourcesOf, planText } from './text-plan.ts'
import type { TextLayoutOptions } from '../properties/text-properties.ts'

/**
 * Measures a text as `<Text>` would set it with the same props, at once, with no mesh and no GPU.
 * @throws TextLayoutError if one of its fonts is not loaded.
 */
export function measureText(text: string, options: TextLayoutOptions = {}): TextMeasurement {
  for (const source of fontSourcesOf(options)) {
    if (loadedHandle(source)) continue
    const name = source ? sourceName(source, 'its font') : 'the default font'
    throw new TextLayoutError(`measureText needs ${name} to be loaded. Await loadFont, or call useFont, first.`)
  }
  return new TextMeasurement(planText(String(text ?? ''), options), { ...options })
}
