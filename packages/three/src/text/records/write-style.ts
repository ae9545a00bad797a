import { type Bounds, finite } from '@letterfield/core'
import type { Matrix4 } from 'three'
import { TEXT } from '../gpu/record-layout.ts'
import { textResources } from '../gpu/text-resources.ts'
import { clipOf, hasOutline, lengthOf } from '../state/effects.ts'
import { resolveColor } from '../../layout/text-color.ts'
import type { TextColor, TextValues } from '../text-properties.ts'

function writeColor(address: number, color: TextColor | null, opacity: number): void {
  const { r, g, b } = resolveColor(color)
  textResources().heap.set(address, r, g, b, Math.min(Math.max(opacity, 0), 1))
}

/** Writes all of a text's record but its matrix. `fit` scales the outline's width and blur. */
export function writeStyle(
  address: number,
  values: TextValues,
  block: Readonly<Bounds>,
  visible: boolean,
  fit: number,
): void {
  const { heap } = textResources()
  writeColor(address + TEXT.fill, values.color, finite('fillOpacity', values.fillOpacity, 1))
  const strokeWidth = lengthOf(values, 'strokeWidth')
  if (strokeWidth > 0) {
    writeColor(address + TEXT.stroke, values.strokeColor ?? 0x808080, finite('strokeOpacity', values.strokeOpacity, 1))
  }
  if (hasOutline(values)) {
    writeColor(address + TEXT.outline, values.outlineColor ?? 0, finite('outlineOpacity', values.outlineOpacity, 1))
    const [x, y] = [lengthOf(values, 'outlineOffsetX'), -lengthOf(values, 'outlineOffsetY')]
    heap.set(address + TEXT.halo, lengthOf(values, 'outlineWidth') * fit, lengthOf(values, 'outlineBlur') * fit, x, y)
  } else heap.set(address + TEXT.outline, 0, 0, 0, 0)

  const facing = visible ? Number(Boolean(values.billboard)) : -1
  const radius = finite('curveRadius', values.curveRadius, 0)
  heap.set(address + TEXT.shape, strokeWidth, radius, facing, values.sizeAttenuation === false ? 1 : 0)
  const clip = clipOf(values)
  heap.set(address + TEXT.clip, clip[0], clip[1], clip[2], clip[3])
  heap.set(address + TEXT.block, block[0], block[1], block[2], block[3])
}

export function writeMatrix(address: number, { elements: m }: Matrix4): void {
  const { heap } = textResources()
  for (let row = 0; row < 3; row++) heap.set(address + TEXT.matrix + row, m[row], m[row + 4], m[row + 8], m[row + 12])
}
