import { FontLoadError } from '../../fonts/font-load-error.ts'

const ATLAS_FULL =
  'The texts have more different glyphs than the largest texture holds, and the newest wait. Dispose of some texts.'

/** What `sync` reports of a text whose glyphs wait for room. Its callback's type allows only a `FontLoadError`. */
export class AtlasFullError extends FontLoadError {
  override name = 'AtlasFullError'
  override message = ATLAS_FULL

  constructor() {
    super('the glyph atlas', ATLAS_FULL)
  }
}
