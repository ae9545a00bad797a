import type { Ray } from 'three'
import { sortByInteger } from './sort-by-key.ts'
import { inParts, type Steps } from './steps.ts'

/** The numbers of a box: its least x, y and z, and then its greatest. */
export const BOX_SIZE = 6
const LEAF_ITEMS = 4
const BOXES_PER_STEP = 512
/** The steps along each axis of the curve that items are sorted along. */
const CURVE_STEPS = 1023

/** Puts two zeros after each of a number's ten bits. */
function spreadBits(value: number): number {
  let bits = (value | (value << 16)) & 0x030000ff
  bits = (bits | (bits << 8)) & 0x0300f00f
  bits = (bits | (bits << 4)) & 0x030c30c3
  return (bits | (bits << 2)) & 0x09249249
}

function makeEmpty(boxes: Float64Array, box: number): void {
  boxes.fill(Infinity, box * BOX_SIZE, box * BOX_SIZE + 3)
  boxes.fill(-Infinity, box * BOX_SIZE + 3, (box + 1) * BOX_SIZE)
}

/** An edge that is NaN is left out. */
function enclose(boxes: Float64Array, box: number, others: Float64Array, other: number): void {
  for (let axis = 0; axis < 3; axis++) {
    const own = box * BOX_SIZE + axis
    const theirs = other * BOX_SIZE + axis
    if (others[theirs] < boxes[own]) boxes[own] = others[theirs]
    if (others[theirs + 3] > boxes[own + 3]) boxes[own + 3] = others[theirs + 3]
  }
}

/** The items in Morton order, in which neighbours in space are mostly neighbours. */
function* sortInSpace(boxes: Float64Array, count: number): Steps<Uint32Array> {
  const all = new Float64Array(BOX_SIZE)
  makeEmpty(all, 0)
  yield* inParts(count, BOXES_PER_STEP, (from, to) => {
    for (let item = from; item < to; item++) enclose(all, 0, boxes, item)
  })
  const scale = CURVE_STEPS / Math.max(all[3] - all[0], all[4] - all[1], all[5] - all[2])
  const items = new Uint32Array(count)
  const codes = new Uint32Array(count)
  yield* inParts(count, BOXES_PER_STEP, (from, to) => {
    for (let item = from; item < to; item++) {
      items[item] = item
      for (let axis = 0; axis < 3; axis++) {
        const middle = (boxes[item * BOX_SIZE + axis] + boxes[item * BOX_SIZE + axis + 3]) / 2
        codes[item] |= spreadBits(((middle - all[axis]) * scale) & CURVE_STEPS) << axis
      }
    }
  })
  return yield* sortByInteger(items, codes)
}

/** A bounding volume hierarchy that is built in linear time. Node 1 is the root, and node `i` holds `2i` and `2i + 1`. */
export class BoxTree {
  readonly #items: Uint32Array
  readonly #firstLeaf: number
  readonly #nodes: Float64Array
  /** Those of the ray that is being followed. */
  readonly #origin = new Float64Array(3)
  readonly #inverseDirection = new Float64Array(3)

  static *build(boxes: Float64Array): Steps<BoxTree> {
    const tree = new BoxTree(yield* sortInSpace(boxes, boxes.length / BOX_SIZE))
    const last = 2 * tree.#firstLeaf - 1
    yield* inParts(last, BOXES_PER_STEP / LEAF_ITEMS, (from, to) => {
      for (let i = from; i < to; i++) tree.#fit(last - i, boxes)
    })
    return tree
  }

  private constructor(items: Uint32Array) {
    this.#items = items
    this.#firstLeaf = 2 ** Math.ceil(Math.log2(Math.max(items.length / LEAF_ITEMS, 1)))
    this.#nodes = new Float64Array(2 * this.#firstLeaf * BOX_SIZE)
  }

  /** Whether `test` holds for any item near the line from a ray's origin to the end of its direction. */
  some({ origin, direction }: Ray, test: (item: number) => boolean): boolean {
    for (let axis = 0; axis < 3; axis++) {
      this.#origin[axis] = origin.getComponent(axis)
      this.#inverseDirection[axis] = 1 / direction.getComponent(axis)
    }
    return this.#search(1, test)
  }

  #fit(node: number, boxes: Float64Array): void {
    const nodes = this.#nodes
    makeEmpty(nodes, node)
    if (node < this.#firstLeaf) {
      enclose(nodes, node, nodes, 2 * node)
      enclose(nodes, node, nodes, 2 * node + 1)
      return
    }
    const first = (node - this.#firstLeaf) * LEAF_ITEMS
    const end = Math.min(first + LEAF_ITEMS, this.#items.length)
    for (let i = first; i < end; i++) enclose(nodes, node, boxes, this.#items[i])
  }

  #search(node: number, test: (item: number) => boolean): boolean {
    if (!this.#isCrossed(node)) return false
    if (node < this.#firstLeaf) return this.#search(2 * node, test) || this.#search(2 * node + 1, test)
    const first = (node - this.#firstLeaf) * LEAF_ITEMS
    const end = Math.min(first + LEAF_ITEMS, this.#items.length)
    for (let i = first; i < end; i++) if (test(this.#items[i])) return true
    return false
  }

  #isCrossed(node: number): boolean {
    let enter = 0
    let leave = 1
    for (let axis = 0; axis < 3; axis++) {
      const inverse = this.#inverseDirection[axis]
      const at = node * BOX_SIZE + axis
      // A line in one of the box's faces gives NaN, which changes neither end.
      const near = (this.#nodes[inverse < 0 ? at + 3 : at] - this.#origin[axis]) * inverse
      const far = (this.#nodes[inverse < 0 ? at : at + 3] - this.#origin[axis]) * inverse
      if (near > enter) enter = near
      if (far < leave) leave = far
    }
    return enter <= leave
  }
}
