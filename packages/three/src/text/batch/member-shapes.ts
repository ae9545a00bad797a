import { finite, grown } from '@letterfield/core'
import { Box3, Matrix4, type Object3D } from 'three'
import { measureExtent } from '../mesh/text-bounds.ts'
import { orientationMatrix } from '../state/orientation.ts'
import { HIDDEN, isOccludedByAnchor } from '../state/placement.ts'
import type { TextState } from '../state/text-state.ts'
import { mostStretch } from './most-stretch.ts'

/** A text, as far as its shape goes. */
export interface Label extends Object3D {
  readonly textState: TextState
}

interface Locator<Member> {
  /** Sets `target` to a member's matrix, and returns whether it is visible. */
  locate(member: Member, target: Matrix4): boolean
}

/** For a text that is drawn by itself, and so is its own only member. */
export const ALONE: Locator<Label> = {
  locate(_text, target) {
    target.identity()
    return true
  },
}

/** The numbers of one shape. Vectors are in the space of the mesh that draws it. */
export const SHAPE = {
  origin: 0,
  /** How far from the origin a ray can hit it. For a text in pixels, that is before it is scaled to them. */
  reach: 3,
  /** The sum of its `SHAPE_FLAG`s. */
  flags: 4,
  priority: 5,
  /** Its `Placement`'s. */
  place: 6,
  /** The x, y and z axes of its plane. */
  axes: 7,
  /** The corners of the box around it, along those axes. */
  min: 16,
  max: 19,
  size: 22,
} as const

/** `exists` is off for a free slot, and for a text with no extent. `wantsPlace` is on for a visible one with a `Placement`. */
export const SHAPE_FLAG = { exists: 1, billboard: 2, inPixels: 4, wantsPlace: 8, byAnchor: 16 } as const

const matrix = /* @__PURE__ */ new Matrix4()
const extent = /* @__PURE__ */ new Box3()

/** Where each member is and how large, in one array that a search can run through. Each is measured when it is next read. */
export class MemberShapes<Member extends Label = Label> {
  /** By slot. A member keeps its slot until it is removed. */
  readonly members: (Member | undefined)[] = []
  /** Replaced as it grows. */
  data = new Float64Array(0)
  /** Counts the changes. */
  revision = 0
  readonly #slots = new Map<Member, number>()
  readonly #free: number[] = []
  #isStale = new Uint8Array(0)
  readonly #locator: Locator<Member>

  constructor(members: Iterable<Member>, locator: Locator<Member>) {
    this.#locator = locator
    for (const member of members) this.invalidate(member)
  }

  /** Notes that a member has changed, or adds it. */
  invalidate(member: Member): void {
    const slot = this.slotOf(member)
    this.#isStale[slot] = 1
    this.revision++
  }

  remove(member: Member): void {
    const slot = this.#slots.get(member)
    if (slot === undefined) return
    this.invalidate(member)
    this.#slots.delete(member)
    this.members[slot] = undefined
    this.#free.push(slot)
  }

  slotOf(member: Member): number {
    const known = this.#slots.get(member)
    if (known !== undefined) return known
    const slot = this.#free.pop() ?? this.members.length
    this.members[slot] = member
    this.#slots.set(member, slot)
    this.data = grown(this.data, this.members.length * SHAPE.size)
    this.#isStale = grown(this.#isStale, this.members.length)
    this.#isStale[slot] = 1
    return slot
  }

  /** Notes that a slot's member has a new `Placement`, which calls for no further placing. */
  onPlaced(slot: number, place: number, hasMoved: boolean): void {
    this.data[slot * SHAPE.size + SHAPE.place] = place
    if (hasMoved) this.#isStale[slot] = 1
  }

  /** Where a slot's numbers start in `data`. They are up to date when this returns. */
  read(slot: number): number {
    if (this.#isStale[slot]) this.#measure(slot)
    return slot * SHAPE.size
  }

  #measure(slot: number): void {
    const { data } = this
    const at = slot * SHAPE.size
    const member = this.members[slot]
    this.#isStale[slot] = 0
    data[at + SHAPE.flags] = 0
    data[at + SHAPE.place] = member?.textState.placement?.place ?? HIDDEN
    if (!member?.textState.content) return
    const { content, values, placement } = member.textState
    const { min, max } = measureExtent(content, values, extent)
    if (extent.isEmpty()) return
    const isVisible = this.#locator.locate(member, matrix)
    if (values.orientation !== '+x+y') matrix.multiply(orientationMatrix(values.orientation))

    let flags: number = SHAPE_FLAG.exists
    if (values.billboard) flags |= SHAPE_FLAG.billboard
    if (values.sizeAttenuation === false) flags |= SHAPE_FLAG.inPixels
    if (placement && isVisible) flags |= SHAPE_FLAG.wantsPlace
    if (isOccludedByAnchor(values)) flags |= SHAPE_FLAG.byAnchor
    data[at + SHAPE.flags] = flags
    data[at + SHAPE.priority] =
      Math.abs(values.priority) === Infinity ? values.priority : finite('priority', values.priority, 0)
    for (let row = 0; row < 3; row++) {
      data[at + SHAPE.origin + row] = matrix.elements[12 + row]
      for (let axis = 0; axis < 3; axis++) data[at + SHAPE.axes + axis * 3 + row] = matrix.elements[axis * 4 + row]
    }
    min.toArray(data, at + SHAPE.min)
    max.toArray(data, at + SHAPE.max)

    const across = Math.max(-min.x, max.x) + Math.abs(placement?.offsetX ?? 0)
    const up = Math.max(-min.y, max.y) + Math.abs(placement?.offsetY ?? 0)
    const reach = Math.sqrt(across ** 2 + up ** 2 + Math.max(-min.z, max.z) ** 2) * mostStretch(matrix)
    // One that the app has given a `raycast` of its own may be hit anywhere.
    data[at + SHAPE.reach] = Object.hasOwn(member, 'raycast') ? Infinity : reach
  }
}
