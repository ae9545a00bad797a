// The policy of decluttering. It knows nothing of cameras, rectangles or how room is indexed.
import { HIDDEN, OWN_PLACE } from '../state/placement.ts'
import type { Steps } from './steps.ts'

/** Few enough that a ray for each of them is still a short step. */
const LABELS_PER_STEP = 32

/** The labels that want a place. Each is known by its rank: by falling priority, and then from near to far. */
export interface Contest {
  readonly count: number
  /** These two are by rank. */
  readonly priorities: Float64Array
  readonly previous: Int8Array
  /** How many places a label may try, its own included. */
  readonly placeCount: number
  /** Whether a label would be on screen at a place, and clear of all that have been given one. */
  hasRoom(rank: number, place: number): boolean
  /** Asked only of a label that has room, since it may be slow. */
  canBeSeen(rank: number): boolean
  /** Gives a label the place for which it was last asked whether it has room. */
  take(rank: number, place: number): void
}

/** Goes through one priority after another. Those of it that are shown keep their places before any other finds one. */
export function* choosePlaces(contest: Contest): Steps {
  const turns = new Turns(contest)
  while (!turns.play(LABELS_PER_STEP)) yield
}

class Turns {
  readonly #contest: Contest
  /** By rank: whether a label that was shown has been dealt with. */
  readonly #isSettled: Uint8Array
  /** The ranks of the next label to keep its place, and of the next to find one. */
  #keeping = 0
  #finding = 0

  constructor(contest: Contest) {
    this.#contest = contest
    this.#isSettled = new Uint8Array(contest.count)
  }

  /** Lets some labels try for a place, and returns whether all have. */
  play(tries: number): boolean {
    const { count, priorities, previous } = this.#contest
    let left = tries
    while (this.#finding < count && left > 0) {
      const rank = this.#keeping
      if (rank < count && priorities[rank] === priorities[this.#finding]) {
        this.#keeping++
        if (previous[rank] === HIDDEN) continue
        this.#keep(rank, previous[rank])
      } else {
        if (!this.#isSettled[this.#finding]) this.#find(this.#finding)
        this.#finding++
      }
      left--
    }
    return this.#finding === count
  }

  #keep(rank: number, place: number): void {
    if (place >= this.#contest.placeCount || !this.#contest.hasRoom(rank, place)) return
    this.#give(rank, place)
    this.#isSettled[rank] = 1
  }

  #find(rank: number): void {
    for (let place = OWN_PLACE; place < this.#contest.placeCount; place++) {
      if (this.#contest.hasRoom(rank, place)) return this.#give(rank, place)
    }
  }

  #give(rank: number, place: number): void {
    if (this.#contest.canBeSeen(rank)) this.#contest.take(rank, place)
  }
}
