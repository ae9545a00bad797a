import { mistaken } from '@letterfield/core'
import { NONE } from '../gpu/record-layout.ts'
import type { TextValues } from '../text-properties.ts'

/** The `place` of a label that has none. */
export const HIDDEN = -1
/** The `place` that a label's own anchors give it. */
export const OWN_PLACE = 0

/** What decluttering and occlusion have made of a label. */
export interface Placement {
  /** `HIDDEN`, `OWN_PLACE`, or from 1 on, one of its batch's other places. */
  place: number
  /** The address of the progress of the fade that it is in, or `NONE`. */
  fade: number
  /** From its own place to where it is drawn, in its plane. */
  offsetX: number
  offsetY: number
}

export function createPlacement(isShown: boolean): Placement {
  return { place: isShown ? OWN_PLACE : HIDDEN, fade: NONE, offsetX: 0, offsetY: 0 }
}

export function isOccludedByAnchor({ occlusion }: TextValues): boolean {
  if (occlusion === 'pixel' || occlusion === 'anchor') return occlusion === 'anchor'
  return mistaken('occlusion', occlusion, "'pixel' or 'anchor'", false)
}
