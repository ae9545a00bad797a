import type { Object3D } from 'three'

/** Where a label stands from its anchor. */
export type LabelPlace =
  'center' | 'top' | 'right' | 'bottom' | 'left' | 'top-right' | 'bottom-right' | 'bottom-left' | 'top-left'

/** How a batch declutters. */
export interface DeclutterOptions {
  /** The least room between two labels, in CSS pixels. Default 2. */
  margin?: number
  /** Where else to try a label, in order, if there is no room where its `anchorX` and `anchorY` put it. Default: none. */
  places?: readonly LabelPlace[]
  /** The room between the anchor and a label in one of those places, in the label's own units. Default 0. */
  gap?: number
  /** The milliseconds that a label takes to fade in or out. Default 200. */
  fadeDuration?: number
}

/** An object whose meshes hide anchors, or a React ref to one. */
export type Occluder = Object3D | { readonly current: Object3D | null | undefined }
