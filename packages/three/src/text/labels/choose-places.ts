// The policy of decluttering. It knows nothing of cameras, rectangles or how room is indexed.
import { HIDDEN, OWN_PLACE } from '../state/placement.ts'
import { inParts, type Steps } from './steps.ts'

/** Few enough that a ray for each of them is still a short step. */
const LABELS_PER_STEP = 32

/** The labels that want a place, each known by a number. */
export interface Contest {
  /** By falling priority, and then from near to far. */
  readonly order: Uint32Array
  /** These two are by label. */
  readonly priorities: Float64Array
  readonly previous: Int8Array
  /** How many places a label may try, its own included. */
  readonly placeCount: number
  /** Whether a label would be on screen at a place, and clear of all that have been given one. */
  hasRoom(label: number, place: number): boolean
  /** Asked only of a label that has room, since it may be slow. */
  canBeSeen(label: number): boolean
  /** Gives a label the place for which it was last asked whether it has room. */
  take(label: number): void
}

/** Sets `places[label]` for each label that gets one. It must be `HIDDEN` for all to begin with. */
export function choosePlaces(contest: Contest, places: Int8Array): Steps {
  const turns = new Turns(contest, places)
  // Each label has two turns: one to keep its place, and one to find a new one.
  return inParts(contest.order.length * 2, LABELS_PER_STEP * 2, (from, to) => turns.play(to - from))
}

/** Goes through one priority after another. Those of it that are shown keep their places before any other finds one. */
class Turns {
  readonly #contest: Contest
  readonly #places: Int8Array
  /** The indices into the order of the next label to keep its place, and of the next to find one. */
  #keeping = 0
  #finding = 0

  constructor(contest: Contest, places: Int8Array) {
    this.#contest = contest
    this.#places = places
  }

  play(turns: number): void {
    const { order, priorities } = this.#contest
    for (let turn = 0; turn < turns; turn++) {
      const seeker = order[this.#finding]
      const hasEqual = this.#keeping < order.length && priorities[order[this.#keeping]] === priorities[seeker]
      if (hasEqual) {
        this.#keep(order[this.#keeping])
        this.#keeping++
      } else {
        this.#find(seeker)
        this.#finding++
      }
    }
  }

  #keep(label: number): void {
    const { previous, placeCount } = this.#contest
    const place = previous[label]
    if (place !== HIDDEN && place < placeCount && this.#contest.hasRoom(label, place)) this.#give(label, place)
  }

  #find(label: number): void {
    if (this.#places[label] !== HIDDEN) return
    for (let place = OWN_PLACE; place < this.#contest.placeCount; place++) {
      if (this.#contest.hasRoom(label, place)) return this.#give(label, place)
    }
  }

  #give(label: number, place: number): void {
    if (!this.#contest.canBeSeen(label)) return
    this.#contest.take(label)
    this.#places[label] = place
  }
}
