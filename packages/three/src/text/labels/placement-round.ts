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
const COPIES_PER_STEP = 2048
/** The numbers that are noted of a label: its rectangle at its own place, whether that is on screen, and its priority. */
const SURVEY = { rect: 0, isOnScreen: 4, priority: 5, size: 6 } as const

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

/** Finds a place for each label of a mesh, or none. The next round reuses its arrays. */
export class PlacementRound implements Contest {
  /** By slot: the labels as they were when the round began, the places that they had, and those that they get. */
  members: readonly (Label | undefined)[] = []
  oldPlaces = new Int8Array(0)
  places = new Int8Array(0)
  count = 0
  priorities = new Float64Array(0)
  previous = new Int8Array(0)
  placeCount = 1
  readonly #shapes: MemberShapes
  readonly #grid = new CollisionGrid()
  #inputs!: RoundInputs
  #obstacles: Obstacles | undefined
  /** The slots of the labels that may get a place. Once it is sorted, it is by rank. */
  #order: Uint32Array = new Uint32Array(0)
  /** By slot: a `SURVEY` of each, and what they are sorted by, from the least important key to the most. */
  #surveys = new Float64Array(0)
  #keys = [new Uint32Array(0), new Uint32Array(0), new Uint32Array(0)]
  /** By rank: each label's rectangle at its own place, with its margin, and whether that is on screen. */
  #rects = new Float64Array(0)
  #isOnScreen = new Uint8Array(0)
  /** The rectangle at another place that was last tried. */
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
    if (settings.declutters) {
      let order = this.#order.subarray(0, this.count)
      for (const keys of this.#keys) order = yield* sortByInteger(order, keys)
      this.#order.set(order)
      this.#grid.reset(-OVERSCAN, -OVERSCAN, view.width + OVERSCAN, view.height + OVERSCAN)
    }
    yield* inParts(this.count, COPIES_PER_STEP, (first, end) => this.#arrange(first, end))
    this.#obstacles = obstacles && (yield* obstacles.finish())
    yield* choosePlaces(this)
  }

  hasRoom(rank: number, place: number): boolean {
    const { view, settings } = this.#inputs
    if (place === OWN_PLACE) {
      return this.#isOnScreen[rank] === 1 && !(settings.declutters && this.#grid.collides(this.#rects, rank * 4))
    }
    const at = this.#order[rank] * SHAPE.size
    const { data } = this.#shapes
    if (!view.project(data, at, offsetOf(settings, data, at, place, offset), this.#tried, 0)) return false
    copyWithMargin(this.#tried, 0, this.#tried, 0, settings.margin)
    return !this.#grid.collides(this.#tried, 0)
  }

  canBeSeen(rank: number): boolean {
    const at = this.#order[rank] * SHAPE.size
    const { data } = this.#shapes
    if (!this.#obstacles || !(data[at + SHAPE.flags] & SHAPE_FLAG.byAnchor)) return true
    this.#inputs.view.sightLine(data, at, from, to)
    return !this.#obstacles.block(from, to)
  }

  take(rank: number, place: number): void {
    this.places[this.#order[rank]] = place
    if (!this.#inputs.settings.declutters) return
    if (place === OWN_PLACE) this.#grid.insert(this.#rects, rank * 4)
    else this.#grid.insert(this.#tried, 0)
  }

  #reserve(): void {
    this.members = this.#shapes.members.slice()
    const { length } = this.members
    this.count = 0
    this.oldPlaces = grown(this.oldPlaces, length)
    this.places = grown(this.places, length).fill(HIDDEN)
    this.priorities = grown(this.priorities, length)
    this.previous = grown(this.previous, length)
    this.#order = grown(this.#order, length)
    this.#surveys = grown(this.#surveys, length * SURVEY.size)
    this.#keys = this.#keys.map((keys) => grown(keys, length))
    this.#rects = grown(this.#rects, length * 4)
    this.#isOnScreen = grown(this.#isOnScreen, length)
  }

  /** Projects some slots' labels, and lists those that may get a place. */
  #survey(first: number, end: number): void {
    const { view } = this.#inputs
    const { data } = this.#shapes
    const surveys = this.#surveys
    const [depthKeys, lowKeys, highKeys] = this.#keys
    for (let slot = first; slot < end; slot++) {
      const at = this.#shapes.read(slot)
      this.oldPlaces[slot] = data[at + SHAPE.place]
      if (!(data[at + SHAPE.flags] & SHAPE_FLAG.wantsPlace)) continue
      const depth = view.depthOf(data, at)
      if (!view.isInDepthRange(depth)) continue
      const isOnScreen = view.project(data, at, NO_OFFSET, surveys, slot * SURVEY.size + SURVEY.rect)
      if (!isOnScreen && this.placeCount === 1) continue
      surveys[slot * SURVEY.size + SURVEY.isOnScreen] = isOnScreen ? 1 : 0
      surveys[slot * SURVEY.size + SURVEY.priority] = data[at + SHAPE.priority]
      depthKeys[slot] = floatKey(depth)
      setDoubleKey(-data[at + SHAPE.priority], highKeys, lowKeys, slot)
      this.#order[this.count] = slot
      this.count++
    }
  }

  /** Copies some labels' surveys into the order of their ranks. Reading them out of order later would be far slower. */
  #arrange(first: number, end: number): void {
    const surveys = this.#surveys
    const { margin } = this.#inputs.settings
    for (let rank = first; rank < end; rank++) {
      const slot = this.#order[rank]
      copyWithMargin(surveys, slot * SURVEY.size + SURVEY.rect, this.#rects, rank * 4, margin)
      this.#isOnScreen[rank] = surveys[slot * SURVEY.size + SURVEY.isOnScreen]
      this.priorities[rank] = surveys[slot * SURVEY.size + SURVEY.priority]
      this.previous[rank] = this.oldPlaces[slot]
    }
  }
}

/** Each of two neighbours keeps half of the margin. */
function copyWithMargin(
  source: Float64Array,
  at: number,
  target: Float64Array,
  targetAt: number,
  margin: number,
): void {
  target[targetAt] = source[at] - margin / 2
  target[targetAt + 1] = source[at + 1] - margin / 2
  target[targetAt + 2] = source[at + 2] + margin / 2
  target[targetAt + 3] = source[at + 3] + margin / 2
}
