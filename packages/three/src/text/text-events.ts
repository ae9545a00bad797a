import type { Object3DEventMap } from 'three'
import type { FontLoadError } from '../fonts/font-load-error.ts'

/** The events of `BatchedTextMesh`, which `TextMesh` has too. */
export interface LabelEventMap extends Object3DEventMap {
  /** Something has changed between frames: a font or some glyphs arrived, or labels are being placed or fading. Draw again. */
  change: object
  /** Decluttering or occlusion has shown, hidden or moved some of the labels that this mesh draws. */
  placement: object
}

/** The events of `TextMesh`. */
export interface TextMeshEventMap extends LabelEventMap {
  /** A new layout has begun, which may have to wait for fonts. */
  syncstart: object
  /** The new layout is drawn in full. */
  synccomplete: object
  /** A layout had characters that no listed font covers. */
  missing: { characters: string[] }
  /** A font failed to load, and is passed over. With no listener, the error is logged, once for all texts. */
  error: { error: FontLoadError }
}

/** Hears that a text is complete, or why it cannot be. */
export type SyncCallback = (error?: FontLoadError) => void
