import { Vector3 } from 'three'
import { TEXELS_PER_GLYPH_SAMPLE } from '../../fonts/sampling.ts'
import { spanIndexOf } from '../../layout/flatten-spans.ts'
import { isWorthCaching } from '../../layout/worth-caching.ts'
import {
  CELL,
  IMAGE,
  IMAGE_KIND,
  INSTANCE,
  NONE,
  PAINT,
  RUN_STYLE,
  TEXT,
  TRANSFORM_SIZE,
} from '../gpu/record-layout.ts'
import { countInstances, type Instances } from '../state/instances.ts'
import type { OverlapLists } from '../state/overlap-lists.ts'
import type { TextRecords } from './text-records.ts'
import { writeLetterPaints } from './write-paints.ts'

/** A decoration's size is in layout units already. */
const DECORATION_SCALE = 1

/** A solid's distances are worked out, and so hold this far in texels. */
const SOLID_RANGE = 1e9

const columns = [/* @__PURE__ */ new Vector3(), /* @__PURE__ */ new Vector3(), /* @__PURE__ */ new Vector3()] as const

/** Writes a cell for each decoration. Its wide field stays empty, since an outline that is seen edge on looks there. */
function writeSolids(records: TextRecords, { decorations }: Instances): void {
  const { heap } = records.resources
  const first = records.reserve('solids', decorations.length * CELL.size)
  decorations.forEach(({ left, right, height }, i) => {
    const address = first + i * CELL.size
    // So a pixel takes a sample for each thickness of the line that it spans.
    const texelsPerUnit = TEXELS_PER_GLYPH_SAMPLE / (height || 1)
    heap.set(address + IMAGE.rectangle, 0, 0, (right - left) * texelsPerUnit, height * texelsPerUnit)
    heap.set(address + IMAGE.metrics, 0, 0, texelsPerUnit, SOLID_RANGE)
    heap.set(address + IMAGE.kind, IMAGE_KIND.solid, 0, 0, 0)
  })
}

function writeTransforms(records: TextRecords, { transforms }: Instances): void {
  const { heap } = records.resources
  const first = records.reserve('transforms', transforms ? records.count * TRANSFORM_SIZE : 0)
  if (!transforms) return
  for (let instance = 0; instance < records.count; instance++) {
    transforms.read(instance, ...columns)
    for (let column = 0; column < TRANSFORM_SIZE; column++) {
      const { x, y, z } = columns[column]
      heap.set(first + instance * TRANSFORM_SIZE + column, x, y, z, 0)
    }
  }
}

function writeOverlapLists(records: TextRecords, overlaps: OverlapLists | undefined): void {
  const { heap } = records.resources
  const texels = (overlaps?.size ?? 0) / 4
  const first = records.reserve('overlaps', texels)
  if (!overlaps) return
  const { steps } = overlaps
  for (let i = 0; i < texels; i++)
    heap.set(first + i, steps[i * 4], steps[i * 4 + 1], steps[i * 4 + 2], steps[i * 4 + 3])
}

function spanPaintOf(records: TextRecords, span: number): number {
  const first = records.addressOf('spanPaints')
  return first === NONE ? NONE : first + span * PAINT.size
}

function spanOf({ glyphs, spans }: Instances, index: number): number {
  return spans ? spanIndexOf(spans, glyphs, index) : 0
}

/** Hands out run styles in order. Neighbours with one scale and one span get the same. */
class SharedRunStyles {
  readonly #records: TextRecords
  #next: number
  #last: { address: number; scale: number; span: number } | undefined

  constructor(records: TextRecords, { glyphs: { runs }, spans, decorations }: Instances) {
    let most = (spans?.length ?? 0) + decorations.length
    for (let i = 0; i < runs.length; i++) if (i === 0 || runs[i].scale !== runs[i - 1].scale) most++
    const range = records.reserve('runStyles', most > 1 ? most * RUN_STYLE.size : 0)
    this.#records = records
    this.#next = range === NONE ? records.address + TEXT.runStyle : range
  }

  addressFor(scale: number, span: number): number {
    if (this.#last?.scale === scale && this.#last.span === span) return this.#last.address
    const records = this.#records
    const address = this.#next
    records.resources.heap.set(address + RUN_STYLE.links, records.address, scale, spanPaintOf(records, span), NONE)
    records.resources.heap.set(address + RUN_STYLE.overlaps, NONE, 0, 0, 0)
    this.#next += RUN_STYLE.size
    this.#last = { address, scale, span }
    return address
  }
}

/** Notes what the instances are about to be written with, and returns how many at the start are right already. */
function countUpToDate(records: TextRecords, { glyphs, spans }: Instances): number {
  const { written: before, origin } = records
  if (spans || !isWorthCaching(glyphs.text)) {
    records.written = undefined
    return 0
  }
  const left = glyphs.bounds[0] - origin.x
  const top = glyphs.bounds[3] - origin.y
  const runStyles = records.addressOf('runStyles')
  records.written = { left, top, runStyles }
  return before?.left === left && before.top === top && before.runStyles === runStyles ? glyphs.unchangedCount : 0
}

/** The usual case, and the hot path of a long text. It uploads from the first instance that changes to the last. */
function writeWithSharedStyles(records: TextRecords, instances: Instances): void {
  const { heap } = records.resources
  const { glyphs, spans, decorations } = instances
  const { x, y, inked, inkedCount } = glyphs
  const styles = new SharedRunStyles(records, instances)
  const upToDate = countUpToDate(records, instances)
  // Nothing allocates from here on, which could replace the array.
  const { data } = heap.texels
  const { firstInstance, cells } = records
  const { x: originX, y: originY } = records.origin
  let changedFrom = inkedCount
  let changedTo = 0

  for (const { inkedFrom, inkedTo, scale } of glyphs.runs) {
    if (inkedFrom === inkedTo) continue
    let style = styles.addressFor(scale, spanOf(instances, inked[inkedFrom]))
    for (let instance = Math.max(inkedFrom, upToDate); instance < inkedTo; instance++) {
      const index = inked[instance]
      if (spans) style = styles.addressFor(scale, spanOf(instances, index))
      const at = (firstInstance + instance) * 4
      const penX = Math.fround(x[index] - originX)
      const penY = Math.fround(y[index] - originY)
      const cell = cells[instance].address
      const isInPlace = data[at + INSTANCE.x] === penX && data[at + INSTANCE.y] === penY
      if (isInPlace && data[at + INSTANCE.cell] === cell && data[at + INSTANCE.runStyle] === style) continue
      data[at + INSTANCE.x] = penX
      data[at + INSTANCE.y] = penY
      data[at + INSTANCE.cell] = cell
      data[at + INSTANCE.runStyle] = style
      changedFrom = Math.min(changedFrom, instance)
      changedTo = instance + 1
    }
  }
  heap.texels.markRange(firstInstance + changedFrom, firstInstance + changedTo)

  decorations.forEach(({ left, top, span }, i) => {
    const cell = records.addressOf('solids') + i * CELL.size
    const style = styles.addressFor(DECORATION_SCALE, span)
    heap.set(firstInstance + inkedCount + i, left - originX, top - originY, cell, style)
  })
}

/** For a text with transforms or lists of overlaps. It may be written on every frame, so only what changes is uploaded. */
function writeWithOwnStyles(records: TextRecords, instances: Instances, overlaps: OverlapLists | undefined): void {
  const { heap } = records.resources
  const { glyphs, decorations, letters, transforms } = instances
  records.written = undefined
  const firstStyle = records.reserve('runStyles', records.count * RUN_STYLE.size)
  const firstTransform = records.addressOf('transforms')
  const firstList = records.addressOf('overlaps')
  const firstLetterPaint = records.addressOf('letterPaints')

  function write(instance: number, x: number, y: number, cell: number, scale: number, paint: number): void {
    const style = firstStyle + instance * RUN_STYLE.size
    const transform = transforms?.isMoved(instance) ? firstTransform + instance * TRANSFORM_SIZE : NONE
    const listLength = overlaps?.lengths[instance] ?? 0
    const list = overlaps && listLength > 0 ? firstList + overlaps.starts[instance] / 4 : NONE
    heap.set(records.firstInstance + instance, x - records.origin.x, y - records.origin.y, cell, style)
    heap.set(style + RUN_STYLE.links, records.address, scale, paint, transform)
    heap.set(style + RUN_STYLE.overlaps, list, listLength, 0, 0)
  }

  for (let instance = 0; instance < glyphs.inkedCount; instance++) {
    const index = glyphs.inked[instance]
    const paint = letters ? firstLetterPaint + instance * PAINT.size : spanPaintOf(records, spanOf(instances, index))
    write(instance, glyphs.x[index], glyphs.y[index], records.cells[instance].address, glyphs.runOf(index).scale, paint)
  }
  decorations.forEach(({ left, top, span }, i) => {
    const cell = records.addressOf('solids') + i * CELL.size
    write(glyphs.inkedCount + i, left, top, cell, DECORATION_SCALE, spanPaintOf(records, span))
  })
}

/** Writes a text's instances and all that they point to, but its spans' paints and its boxes. Each inked glyph must have its cell. */
export function writeInstances(records: TextRecords, instances: Instances, overlaps: OverlapLists | undefined): void {
  records.resize(countInstances(instances) + instances.boxCount)
  writeSolids(records, instances)
  writeLetterPaints(records, instances)
  writeTransforms(records, instances)
  writeOverlapLists(records, overlaps)
  if (instances.transforms || overlaps) writeWithOwnStyles(records, instances, overlaps)
  else writeWithSharedStyles(records, instances)
}
