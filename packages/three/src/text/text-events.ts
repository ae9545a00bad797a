import type { Object3DEventMap } from 'three'
import type { FontLoadError } from '../fonts/font-load-error.ts'

/** The events of `TextMesh`. */
export interface TextMeshEventMap extends Object3DEventMap {
  /** A new layout has begun, which may have to wait for fonts. */
  syncstart: object
  /** The new layout is drawn in full. */
  synccomplete: object
  /** The text changed between frames, because a font or some glyphs arrived. Draw again. */
  change: object
  /** A layout had characters that no listed font covers. */
  missing: { characters: string[] }
  /** A font failed to load, and is passed over. With no listener, the error is logged, once for all texts. */
  error: { error: FontLoadError }
}

/** Hears that a text is complete, or why it cannot be. */
export type SyncCallback = (error?: FontLoadError) => void
