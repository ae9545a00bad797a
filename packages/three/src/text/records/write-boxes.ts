import { type Bounds, finite } from '@letterfield/core'
import { BOX, LAYER, NONE, TRANSFORM_SIZE } from '../gpu/record-layout.ts'
import { cornerRadius } from '../state/box-style.ts'
import { clipOf, lengthOf } from '../state/effects.ts'
import type { Box } from '../state/list-boxes.ts'
import type { TextContent } from '../state/text-content.ts'
import type { TextValues } from '../text-properties.ts'
import type { TextRecords } from './text-records.ts'
import { writeColor } from './write-paints.ts'

function writeGeometry(records: TextRecords, address: number, { shape, cut }: Box, clip: Readonly<Bounds>): void {
  const { heap } = records.resources
  const { x, y } = records.origin
  heap.set(address + BOX.shape, shape[0] - x, shape[1] - y, shape[2] - x, shape[3] - y)
  const [left, bottom, right, top] = cut.map((edge, i) => Math.min(Math.max(edge, clip[i % 2]), clip[2 + (i % 2)]))
  heap.set(address + BOX.cut, left - x, bottom - y, right - x, top - y)
}

function paintBackground({ resources: { heap } }: TextRecords, address: number, box: Box, values: TextValues): void {
  const { backgroundColor } = values
  const opacity = backgroundColor === null ? 0 : finite('backgroundOpacity', values.backgroundOpacity, 1)
  writeColor(heap, address + BOX.fill, backgroundColor, opacity)
  const borderColor = values.borderColor ?? values.color
  writeColor(heap, address + BOX.border, borderColor, finite('borderOpacity', values.borderOpacity, 1))
  const radius = cornerRadius(box.shape, values)
  heap.set(address + BOX.style, radius, lengthOf(values, 'borderWidth'), Number(borderColor !== null), LAYER.background)
}

/** Writes the text's last instances, which are its boxes, and all that they point to. */
export function writeBoxes({ records, boxes, spans, transforms }: TextContent, values: TextValues): void {
  const first = records.reserve('boxes', boxes.length * BOX.size)
  const { heap } = records.resources
  for (let i = 0; i < boxes.length; i++) {
    const box = boxes[i]
    const address = first + i * BOX.size
    const instance = records.count - boxes.length + i
    const transform = transforms?.isMoved(instance) ? records.addressOf('transforms') + instance * TRANSFORM_SIZE : NONE
    heap.set(records.firstInstance + instance, 0, 0, address, NONE)
    heap.set(address + BOX.links, records.address, 1, NONE, transform)
    writeGeometry(records, address, box, clipOf(values))
    const span = box.span === undefined ? undefined : spans?.[box.span]
    if (span) {
      writeColor(heap, address + BOX.fill, span.backgroundColor, span.opacity)
      heap.set(address + BOX.style, 0, 0, 0, LAYER.highlight)
    } else paintBackground(records, address, box, values)
  }
}
