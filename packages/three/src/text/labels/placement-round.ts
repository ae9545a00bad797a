import { grown } from '@letterfield/core'
import { Vector2, Vector3 } from 'three'
import { type Label, type MemberShapes, SHAPE, SHAPE_FLAG } from '../batch/member-shapes.ts'
import { HIDDEN, OWN_PLACE } from '../state/placement.ts'
import { choosePlaces, type Contest } from './choose-places.ts'
import { CollisionGrid } from './collision-grid.ts'
import { type LabelSettings, offsetOf } from './label-settings.ts'
import { type LabelView, OVERSCAN } from './label-view.ts'
import type { Obstacles } from './obstacles.ts'
import { floatKey, setDoubleKey, sortByInteger } from './sort-by-key.ts'
import { inParts, type SharedWork, type Steps } from './steps.ts'

const LABELS_PER_STEP = 128

const offset = /* @__PURE__ */ new Vector2()
const NO_OFFSET = /* @__PURE__ */ new Vector2()
const from = /* @__PURE__ */ new Vector3()
const to = /* @__PURE__ */ new Vector3()

/** What a round goes by. It lasts several frames, in which none of this changes. */
export interface RoundInputs {
  readonly view: LabelView
  readonly settings: LabelSettings
  /** Undefined if no label is occluded by its anchor. */
  readonly obstacles: SharedWork<Obstacles> | undefined
}

/** Finds a place for each label of a mesh, or none. Its arrays are by slot, and the next round reuses them. */
export class PlacementRound implements Contest {
  /** The labels as they were when the round began. */
  members: readonly (Label | undefined)[] = []
  places = new Int8Array(0)
  previous = new Int8Array(0)
  priorities = new Float64Array(0)
  order: Uint32Array = new Uint32Array(0)
  placeCount = 1
  readonly #shapes: MemberShapes
  readonly #grid = new CollisionGrid()
  #inputs!: RoundInputs
  #obstacles: Obstacles | undefined
  #candidates = new Uint32Array(0)
  #candidateCount = 0
  /** Each label's rectangle at its own place, and whether that is on screen. */
  #rects = new Float64Array(0)
  #isOnScreen = new Uint8Array(0)
  /** What the labels are sorted by, from the least important key to the most. */
  #keys = [new Uint32Array(0), new Uint32Array(0), new Uint32Array(0)]
  /** The rectangle that was last tried, with its margin. */
  readonly #tried = new Float64Array(4)

  constructor(shapes: MemberShapes) {
    this.#shapes = shapes
  }

  *run(inputs: RoundInputs): Steps {
    const { view, settings, obstacles } = inputs
    this.#inputs = inputs
    this.placeCount = 1 + settings.directions.length
    this.#reserve()
    yield* inParts(this.members.length, LABELS_PER_STEP, (first, end) => this.#survey(first, end))
    this.order = this.#candidates.subarray(0, this.#candidateCount)
    if (settings.declutters) {
      for (const keys of this.#keys) this.order = yield* sortByInteger(this.order, keys)
      this.#grid.reset(-OVERSCAN, -OVERSCAN, view.width + OVERSCAN, view.height + OVERSCAN)
    }
    this.#obstacles = obstacles && (yield* obstacles.finish())
    yield* choosePlaces(this, this.places)
  }

  hasRoom(label: number, place: number): boolean {
    const { view, settings } = this.#inputs
    const tried = this.#tried
    if (place === OWN_PLACE) {
      if (!this.#isOnScreen[label]) return false
      for (let edge = 0; edge < 4; edge++) tried[edge] = this.#rects[label * 4 + edge]
    } else {
      const at = label * SHAPE.size
      const { data } = this.#shapes
      if (!view.project(data, at, offsetOf(settings, data, at, place, offset), tried, 0)) return false
    }
    if (!settings.declutters) return true
    const half = settings.margin / 2
    tried[0] -= half
    tried[1] -= half
    tried[2] += half
    tried[3] += half
    return !this.#grid.collides(tried, 0)
  }

  canBeSeen(label: number): boolean {
    const at = label * SHAPE.size
    const { data } = this.#shapes
    if (!this.#obstacles || !(data[at + SHAPE.flags] & SHAPE_FLAG.byAnchor)) return true
    this.#inputs.view.sightLine(data, at, from, to)
    return !this.#obstacles.block(from, to)
  }

  take(): void {
    if (this.#inputs.settings.declutters) this.#grid.insert(this.#tried, 0)
  }

  #reserve(): void {
    this.members = this.#shapes.members.slice()
    const count = this.members.length
    this.places = grown(this.places, count).fill(HIDDEN)
    this.previous = grown(this.previous, count)
    this.priorities = grown(this.priorities, count)
    this.#candidates = grown(this.#candidates, count)
    this.#candidateCount = 0
    this.#rects = grown(this.#rects, count * 4)
    this.#isOnScreen = grown(this.#isOnScreen, count)
    this.#keys = this.#keys.map((keys) => grown(keys, count))
  }

  /** Projects some labels, and lists those that may get a place. */
  #survey(first: number, end: number): void {
    const { view } = this.#inputs
    const { data } = this.#shapes
    const [depthKeys, lowKeys, highKeys] = this.#keys
    for (let slot = first; slot < end; slot++) {
      const at = this.#shapes.read(slot)
      this.previous[slot] = data[at + SHAPE.place]
      if (!(data[at + SHAPE.flags] & SHAPE_FLAG.wantsPlace)) continue
      const depth = view.depthOf(data, at)
      if (!view.isInDepthRange(depth)) continue
      const isOnScreen = view.project(data, at, NO_OFFSET, this.#rects, slot * 4)
      if (!isOnScreen && this.placeCount === 1) continue
      this.#isOnScreen[slot] = isOnScreen ? 1 : 0
      this.priorities[slot] = data[at + SHAPE.priority]
      depthKeys[slot] = floatKey(depth)
      setDoubleKey(-data[at + SHAPE.priority], highKeys, lowKeys, slot)
      this.#candidates[this.#candidateCount] = slot
      this.#candidateCount++
    }
  }
}
