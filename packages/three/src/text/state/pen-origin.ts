import { finite } from '@letterfield/core'
import { isWorthCaching } from '../../layout/worth-caching.ts'
import { AT_ANCHOR } from '../records/text-records.ts'
import type { TextValues } from '../text-properties.ts'
import type { TextContent } from './text-content.ts'

/** Whether the shaders only move the text's plane by its matrix. All else turns, scales or bends it about the anchor. */
function isRigid({ letters }: TextContent, { path, billboard, sizeAttenuation, curveRadius }: TextValues): boolean {
  return !letters && !path && !billboard && sizeAttenuation !== false && finite('curveRadius', curveRadius, 0) === 0
}

/**
 * Chooses the point that the text's records count from, and returns whether it has moved. For a long text that is the
 * block's top left corner: a line that is added then moves the text's matrix, and not every instance.
 */
export function updatePenOrigin(content: TextContent, values: TextValues): boolean {
  const { records, layout } = content
  const { x, y } = records.origin
  const [left, , , top] = layout.bounds
  records.origin = isWorthCaching(layout.text) && isRigid(content, values) ? { x: left, y: top } : AT_ANCHOR
  return records.origin.x !== x || records.origin.y !== y
}
