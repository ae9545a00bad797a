import { type Matrix4, type Raycaster, Vector4 } from 'three'
import type { TextResources } from '../gpu/text-resources.ts'
import { type Label, type MemberShapes, SHAPE, SHAPE_FLAG } from './member-shapes.ts'
import { mostStretch } from './most-stretch.ts'

interface Picked {
  readonly matrixWorld: Matrix4
  readonly textResources: TextResources
}

/** Rules out the members of a batch that a ray passes far from, with a few multiplications for each. */
export class MemberPicker<Member extends Label> {
  readonly #shapes: MemberShapes<Member>
  readonly #batch: Picked
  /** The most that the batch's matrix stretches a length. */
  #stretch = 1
  /** Its product with a point of the world is the size of a CSS pixel there. */
  readonly #pixelSize = new Vector4()

  constructor(shapes: MemberShapes<Member>, batch: Picked) {
    this.#shapes = shapes
    this.#batch = batch
  }

  mayHit(member: Member, raycaster: Raycaster): boolean {
    this.#aim(raycaster)
    return this.#isNear(this.#shapes.slotOf(member), raycaster)
  }

  /** All members that the ray may hit. */
  candidates(raycaster: Raycaster): Member[] {
    this.#aim(raycaster)
    const { members } = this.#shapes
    const found: Member[] = []
    for (let slot = 0; slot < members.length; slot++) {
      if (this.#isNear(slot, raycaster)) found.push(members[slot] as Member)
    }
    return found
  }

  #aim({ camera }: Raycaster): void {
    this.#stretch = mostStretch(this.#batch.matrixWorld)
    if (!camera) return void this.#pixelSize.set(0, 0, 0, 1)
    const view = camera.matrixWorldInverse.elements
    const projection = camera.projectionMatrix.elements
    this.#pixelSize.set(view[2], view[6], view[10], view[14]).multiplyScalar(projection[11])
    this.#pixelSize.w += projection[15]
    this.#pixelSize.multiplyScalar(2 / (Math.abs(projection[5]) * this.#batch.textResources.screenHeightOf(camera)))
  }

  #isNear(slot: number, { ray: { origin, direction } }: Raycaster): boolean {
    const at = this.#shapes.read(slot)
    const { data } = this.#shapes
    const flags = data[at + SHAPE.flags]
    if (!(flags & SHAPE_FLAG.exists)) return false
    const m = this.#batch.matrixWorld.elements
    const localX = data[at + SHAPE.origin]
    const localY = data[at + SHAPE.origin + 1]
    const localZ = data[at + SHAPE.origin + 2]
    const x = m[0] * localX + m[4] * localY + m[8] * localZ + m[12]
    const y = m[1] * localX + m[5] * localY + m[9] * localZ + m[13]
    const z = m[2] * localX + m[6] * localY + m[10] * localZ + m[14]
    const pixel = this.#pixelSize
    const unit = flags & SHAPE_FLAG.inPixels ? pixel.x * x + pixel.y * y + pixel.z * z + pixel.w : 1
    const reach = data[at + SHAPE.reach] * this.#stretch * unit

    // The length of this cross product is the distance from the ray's line.
    const missX = (y - origin.y) * direction.z - (z - origin.z) * direction.y
    const missY = (z - origin.z) * direction.x - (x - origin.x) * direction.z
    const missZ = (x - origin.x) * direction.y - (y - origin.y) * direction.x
    return !(missX * missX + missY * missY + missZ * missZ > reach * reach)
  }
}
