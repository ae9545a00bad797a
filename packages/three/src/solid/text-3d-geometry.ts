import { BufferGeometry } from 'three'
import { extrude } from './extrude.ts'
import { warnOfNoOutline } from './pieces.ts'
import { placeLoadedText } from './placed-text.ts'
import type { Text3DGeometryOptions } from './solid-options.ts'

/**
 * A text as plain triangles, where `<Text>` would draw it. The front face is at z = 0, and the depth goes towards −z.
 * Each glyph is a closed solid. The material groups are 0 for the front, 1 for the back, 2 for the sides and 3 for the bevel.
 *
 * ```ts
 * const font = await loadFont('/Inter.woff2')
 * const geometry = new Text3DGeometry('Hello', { font, depth: 0.2, bevelEnabled: true })
 * ```
 */
export class Text3DGeometry extends BufferGeometry {
  /** @throws TextLayoutError if a font that the text needs is not loaded or is a baked one, or past a limit. */
  constructor(text?: string, options: Text3DGeometryOptions = {}) {
    super()
    // `clone` gives no text.
    if (text === undefined) return
    warnOfNoOutline(extrude(this, placeLoadedText(String(text ?? ''), options, 'Text3DGeometry'), options))
  }
}
