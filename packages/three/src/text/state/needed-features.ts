import { finite } from '@letterfield/core'
import { FEATURE } from '../shaders/features.ts'
import { hasOutline, lengthOf } from './effects.ts'
import type { TextState } from './text-state.ts'

/** The `FEATURE`s that a program must have to draw a text as it is now. */
export function neededFeatures({ content, values, placement }: TextState): number {
  if (!content) return 0
  let features = 0
  if (content.transforms) features |= FEATURE.transforms
  if (finite('curveRadius', values.curveRadius, 0) !== 0) features |= FEATURE.curve
  if (values.billboard || values.sizeAttenuation === false) features |= FEATURE.screenSpace
  if (content.hasPictures) features |= FEATURE.pictures
  if (content.decorations.length > 0) features |= FEATURE.solids
  if (lengthOf(values, 'strokeWidth') > 0) features |= FEATURE.stroke
  if (content.fillsTouch) features |= FEATURE.contact
  if (hasOutline(values)) features |= FEATURE.outlinePass
  if (content.overlapMargin !== undefined) features |= FEATURE.translucency
  if (content.boxes.length > 0) features |= FEATURE.boxes
  if (placement) features |= FEATURE.placement
  return features
}
