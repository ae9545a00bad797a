import { type Bounds, grown } from '@letterfield/core'
import { Vector3 } from 'three'
import { LONGEST_LIST, NEIGHBOURS } from '../gpu/record-layout.ts'
import { BOX_SIZE, findOverlaps } from './find-overlaps.ts'
import { countInstances, type Instances } from './instances.ts'

/** For each instance that needs one, a list of the steps from it to those that it overlaps. Valid until the next. */
export interface OverlapLists {
  /** All lists, each padded to a multiple of four. */
  readonly steps: Int32Array
  /** The part of `steps` that is in use. */
  readonly size: number
  /** By instance: where in `steps` its list starts, and its length, which is 0 if it has none. */
  readonly starts: Int32Array
  readonly lengths: Int32Array
}

const xAxis = /* @__PURE__ */ new Vector3()
const yAxis = /* @__PURE__ */ new Vector3()
const center = /* @__PURE__ */ new Vector3()
const normal = /* @__PURE__ */ new Vector3()
const ink: Bounds = [0, 0, 0, 0]
let boxes = new Float32Array(0)
let needsList = new Uint8Array(0)
let lengths = new Int32Array(0)
let starts = new Int32Array(0)
let steps = new Int32Array(0)

function inkOf({ glyphs, decorations }: Instances, instance: number): Bounds {
  if (instance < glyphs.inkedCount) return glyphs.inkOf(glyphs.inked[instance], ink)
  const { left, right, top, height } = decorations[instance - glyphs.inkedCount]
  return [left, top - height, right, top]
}

/** Sets the box around an instance's ink as it is moved, with `margin` around it and `depth` before and behind it. */
function measure(instances: Instances, instance: number, margin: number, depth: number): void {
  const [left, bottom, right, top] = inkOf(instances, instance)
  xAxis.set(1, 0, 0)
  yAxis.set(0, 1, 0)
  center.set(0, 0, 0)
  instances.transforms?.read(instance, xAxis, yAxis, center)
  normal.crossVectors(xAxis, yAxis).normalize()
  center.addScaledVector(xAxis, (left + right) / 2)
  center.addScaledVector(yAxis, (bottom + top) / 2)
  center.toArray(boxes, instance * BOX_SIZE)
  for (let axis = 0; axis < 3; axis++) {
    boxes[instance * BOX_SIZE + 3 + axis] =
      Math.abs(xAxis.getComponent(axis)) * ((right - left) / 2 + margin) +
      Math.abs(yAxis.getComponent(axis)) * ((top - bottom) / 2 + margin) +
      Math.abs(normal.getComponent(axis)) * depth
  }
}

/** Fills `needsList` and `starts`, and returns the room that the lists take. */
function planLists({ transforms }: Instances, count: number): number {
  needsList = grown(needsList, count).fill(0, 0, count)
  lengths = grown(lengths, count).fill(0, 0, count)
  starts = grown(starts, count)
  findOverlaps(boxes, count, (earlier, later) => {
    lengths[earlier]++
    lengths[later]++
    const isMoved = transforms?.isMoved(earlier) || transforms?.isMoved(later)
    if (later - earlier <= NEIGHBOURS && !isMoved) return
    needsList[earlier] = 1
    needsList[later] = 1
  })
  let size = 0
  for (let i = 0; i < count; i++) {
    starts[i] = size
    if (needsList[i]) size += Math.ceil(Math.min(lengths[i], LONGEST_LIST) / 4) * 4
  }
  return size
}

function addStep(from: number, to: number): void {
  if (!needsList[from] || lengths[from] >= LONGEST_LIST) return
  steps[starts[from] + lengths[from]] = to - from
  lengths[from]++
}

/**
 * Lists the overlaps that the shader would not find among an instance's neighbours: those of other lines, and of moved
 * letters. Undefined if there are none. `margin` is how far an instance draws beyond its ink.
 */
export function listOverlaps(instances: Instances, margin: number, em: number): OverlapLists | undefined {
  const count = countInstances(instances)
  boxes = grown(boxes, count * BOX_SIZE)
  for (let i = 0; i < count; i++) measure(instances, i, margin, em / 2)
  const size = planLists(instances, count)
  if (size === 0) return undefined

  lengths.fill(0, 0, count)
  steps = grown(steps, size).fill(0, 0, size)
  findOverlaps(boxes, count, (earlier, later) => {
    addStep(earlier, later)
    addStep(later, earlier)
  })
  return { steps, size, starts, lengths }
}
