import { finite } from '@letterfield/core'
import type { Matrix4 } from 'three'
import { TEXT, TEXT_FLAG } from '../gpu/record-layout.ts'
import { clipOf, hasOutline, lengthOf } from '../state/effects.ts'
import { curveSag } from '../state/list-boxes.ts'
import { createPlacement, HIDDEN, isOccludedByAnchor, type Placement } from '../state/placement.ts'
import type { TextContent } from '../state/text-content.ts'
import type { TextValues } from '../text-properties.ts'
import type { TextRecords } from './text-records.ts'
import { writeColor } from './write-paints.ts'

const UNPLACED = /* @__PURE__ */ createPlacement(true)

function flagsOf(values: TextValues, isVisible: boolean, hasBoxes: boolean): number {
  const { billboard, sizeAttenuation, color, pixelated } = values
  let flags = 0
  if (isVisible) flags |= TEXT_FLAG.visible
  if (billboard) flags |= TEXT_FLAG.billboard
  if (sizeAttenuation === false) flags |= TEXT_FLAG.inPixels
  if (color !== null) flags |= TEXT_FLAG.hasColor
  if (pixelated) flags |= TEXT_FLAG.pixelated
  if (hasBoxes) flags |= TEXT_FLAG.hasBoxes
  if (isOccludedByAnchor(values)) flags |= TEXT_FLAG.onTop
  return flags
}

/** `fit` scales the width and the blur. */
function writeOutline({ resources: { heap }, address }: TextRecords, values: TextValues, fit: number): void {
  if (!hasOutline(values)) return heap.set(address + TEXT.outline, 0, 0, 0, 0)
  writeColor(heap, address + TEXT.outline, values.outlineColor ?? 0, finite('outlineOpacity', values.outlineOpacity, 1))
  const width = lengthOf(values, 'outlineWidth') * fit
  const blur = lengthOf(values, 'outlineBlur') * fit
  const offsetX = lengthOf(values, 'outlineOffsetX')
  const offsetY = -lengthOf(values, 'outlineOffsetY')
  heap.set(address + TEXT.outlineShape, width, blur, offsetX, offsetY)
}

/** Writes all of a text's record but its matrix and its placement. `outlineFit` scales the outline's width and blur. */
export function writeStyle(
  { records, layout: { bounds: block }, boxes, em }: TextContent,
  values: TextValues,
  isVisible: boolean,
  outlineFit: number,
): void {
  const { address } = records
  const { heap } = records.resources
  writeColor(heap, address + TEXT.fill, values.color, finite('fillOpacity', values.fillOpacity, 1))
  const strokeWidth = lengthOf(values, 'strokeWidth')
  if (strokeWidth > 0) {
    const opacity = finite('strokeOpacity', values.strokeOpacity, 1)
    writeColor(heap, address + TEXT.stroke, values.strokeColor ?? 0x808080, opacity)
  }
  writeOutline(records, values, outlineFit)

  const curveRadius = finite('curveRadius', values.curveRadius, 0)
  heap.set(
    address + TEXT.settings,
    strokeWidth,
    curveRadius,
    flagsOf(values, isVisible, boxes.length > 0),
    curveSag(boxes, values, em),
  )
  const clip = clipOf(values)
  const { x, y } = records.origin
  heap.set(address + TEXT.clip, clip[0] - x, clip[1] - y, clip[2] - x, clip[3] - y)
  heap.set(address + TEXT.block, block[0] - x, block[1] - y, block[2] - x, block[3] - y)
}

export function writePlacement({ resources: { heap }, address }: TextRecords, placement: Placement | undefined): void {
  const { offsetX, offsetY, place, fade } = placement ?? UNPLACED
  heap.set(address + TEXT.placement, offsetX, offsetY, Number(place !== HIDDEN), fade)
}

export function writeMatrix({ resources: { heap }, address, origin }: TextRecords, { elements: m }: Matrix4): void {
  for (let row = 0; row < 3; row++) {
    const translation = m[row + 12] + m[row] * origin.x + m[row + 4] * origin.y
    heap.set(address + TEXT.matrix + row, m[row], m[row + 4], m[row + 8], translation)
  }
}
