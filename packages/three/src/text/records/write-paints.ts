import { type FlatSpan, spanIndexOf } from '../../layout/flatten-spans.ts'
import { resolveColor, type TextColor } from '../../layout/text-color.ts'
import type { RecordHeap } from '../gpu/record-heap.ts'
import { PAINT } from '../gpu/record-layout.ts'
import type { Instances } from '../state/instances.ts'
import type { TextRecords } from './text-records.ts'

const WHITE = 0xffffff

const clampOpacity = (opacity: number): number => Math.min(Math.max(opacity, 0), 1)

/** Writes a colour and an opacity as one texel. The shaders ignore a colour that is not set. */
export function writeColor(
  heap: RecordHeap,
  address: number,
  color: TextColor | null | undefined,
  opacity: number,
): void {
  const { r, g, b } = resolveColor(color ?? WHITE)
  heap.set(address, r, g, b, clampOpacity(opacity))
}

function writePaint(heap: RecordHeap, address: number, color: TextColor | null | undefined, opacity: number): void {
  writeColor(heap, address + PAINT.color, color, opacity)
  heap.set(address + PAINT.hasColor, Number(color !== null && color !== undefined), 0, 0, 0)
}

/** Writes a paint for each flat span. They stay at their address while there are as many. */
export function writeSpanPaints(records: TextRecords, spans: readonly FlatSpan[] | undefined): void {
  const { heap } = records.resources
  const first = records.reserve('spanPaints', (spans?.length ?? 0) * PAINT.size)
  spans?.forEach(({ color, opacity }, i) => writePaint(heap, first + i * PAINT.size, color, opacity))
}

/** Writes a paint for each letter, which takes the place of its span's. */
export function writeLetterPaints(records: TextRecords, { glyphs, spans, letters }: Instances): void {
  const { heap } = records.resources
  const first = records.reserve('letterPaints', (letters?.length ?? 0) * PAINT.size)
  letters?.forEach(({ color, opacity }, i) => {
    const span = spans?.[spanIndexOf(spans, glyphs, glyphs.inked[i])]
    writePaint(heap, first + i * PAINT.size, color ?? span?.color, clampOpacity(opacity) * (span?.opacity ?? 1))
  })
}
