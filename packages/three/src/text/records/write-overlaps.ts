import { grown } from '@letterfield/core'
import { Vector3 } from 'three'
import type { Cell } from '../gpu/glyph-atlas.ts'
import { GLYPH, LINK, LOOK, NEIGHBOURS } from '../gpu/record-layout.ts'
import { textResources } from '../gpu/text-resources.ts'
import { findOverlaps } from '../state/find-overlaps.ts'
import type { TextRecords } from './text-records.ts'

/** Every fragment of a glyph may walk its list. Only a bar under a very long line comes near this. */
const LONGEST_LIST = 1024

const right = /* @__PURE__ */ new Vector3()
const up = /* @__PURE__ */ new Vector3()
const origin = /* @__PURE__ */ new Vector3()
const normal = /* @__PURE__ */ new Vector3()
let boxes = new Float32Array(0)
/** By glyph: how many it overlaps, and where in `steps` its list starts, which is 0 if it needs none. */
let lengths = new Int32Array(0)
let starts = new Int32Array(0)
let steps = new Int32Array(0)

const poseOf = (records: TextRecords, index: number): number =>
  textResources().heap.get(records.lookAddress(index), LINK.pose)

/** Sets the box around a glyph's ink as it is posed, with `margin` around it and `depth` before and behind it. */
function measure(records: TextRecords, index: number, margin: number, depth: number): void {
  const { heap, atlas } = textResources()
  const scale = heap.get(records.lookAddress(index), LINK.scale)
  const cell = records.cellAddress(index)
  let x = heap.get(records.glyphs + index, GLYPH.x)
  let y = heap.get(records.glyphs + index, GLYPH.y)
  let [width, height] = [scale, -cell]
  if (cell > 0) {
    const { font, glyph } = atlas.cellsByAddress.get(cell) as Cell
    x += font.boxes[glyph * 4] * scale
    y -= font.boxes[glyph * 4 + 1] * scale
    width = font.boxes[glyph * 4 + 2] * scale
    height = font.boxes[glyph * 4 + 3] * scale
  }

  const pose = poseOf(records, index) * 4
  right.fromArray(heap.live.data, pose)
  up.fromArray(heap.live.data, pose && pose + 4)
  origin.fromArray(heap.live.data, pose && pose + 8)
  if (pose === 0) right.x = up.y = 1
  normal.crossVectors(right, up).normalize()
  origin.addScaledVector(right, x + width / 2).addScaledVector(up, y - height / 2)
  origin.toArray(boxes, index * 6)
  for (let axis = 0; axis < 3; axis++) {
    boxes[index * 6 + 3 + axis] =
      Math.abs(right.getComponent(axis)) * (width / 2 + margin) +
      Math.abs(up.getComponent(axis)) * (height / 2 + margin) +
      Math.abs(normal.getComponent(axis)) * depth
  }
}

/** Fills `lengths` and `starts`, and returns the texels that the lists take. */
function planLists(records: TextRecords): number {
  findOverlaps(boxes, records.count, (earlier, later) => {
    lengths[earlier]++
    lengths[later]++
    if (later - earlier > NEIGHBOURS || poseOf(records, earlier) || poseOf(records, later)) {
      starts[earlier] = starts[later] = 1
    }
  })
  let texels = 0
  for (let i = 0; i < records.count; i++) {
    if (starts[i] > 0) {
      starts[i] = (texels + 1) * 4
      texels += Math.ceil(Math.min(lengths[i], LONGEST_LIST) / 4)
    }
    lengths[i] = 0
  }
  return texels
}

function addStep(from: number, to: number): void {
  if (starts[from] > 0 && lengths[from] < LONGEST_LIST) steps[starts[from] + lengths[from]++] = to - from
}

/**
 * Lists the overlaps that the shader would not find among a glyph's neighbours: those of other lines, and of moved
 * letters. `margin` is how far a glyph draws beyond its ink. Undefined takes the lists away.
 */
export function writeOverlaps(records: TextRecords, margin: number | undefined, em: number): void {
  const { heap } = textResources()
  const { count } = records
  lengths = grown(lengths, count).fill(0, 0, count)
  starts = grown(starts, count).fill(0, 0, count)
  let texels = 0
  if (margin !== undefined) {
    boxes = grown(boxes, count * 6)
    for (let i = 0; i < count; i++) measure(records, i, margin, em / 2)
    texels = planLists(records)
  }

  // Moving letters change the size on every frame.
  const first = records.range('overlaps', texels && 2 ** Math.ceil(Math.log2(texels)))
  if (texels > 0) {
    records.separateLooks()
    steps = grown(steps, (texels + 1) * 4).fill(0, 0, (texels + 1) * 4)
    findOverlaps(boxes, count, (earlier, later) => (addStep(earlier, later), addStep(later, earlier)))
    for (let at = 4; at <= texels * 4; at += 4) {
      heap.set(first + at / 4 - 1, steps[at], steps[at + 1], steps[at + 2], steps[at + 3])
    }
  }
  if (!records.hasOwnLooks) return void records.range('ownLooks', 0)
  for (let i = 0; i < count; i++) {
    heap.set(records.lookAddress(i) + LOOK.overlaps, lengths[i] && first + starts[i] / 4 - 1, lengths[i], 0, 0)
  }
}
