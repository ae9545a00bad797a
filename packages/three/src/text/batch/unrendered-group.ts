import { type Intersection, Object3D, type Raycaster } from 'three'

/** A batch, which knows where its members are. */
export interface Picking extends Object3D {
  /** The members that a ray may hit. */
  findNear(raycaster: Raycaster): Object3D[]
}

/**
 * Holds a batch's direct members where traversals and raycasts find them, but renderers do not look: a renderer visits
 * every visible child on every frame. The members' `parent` stays the batch.
 */
export class UnrenderedGroup extends Object3D {
  readonly #indices = new Map<Object3D, number>()
  readonly #batch: Picking

  constructor(batch: Picking) {
    super()
    this.name = 'members'
    this.visible = false
    this.parent = batch
    this.layers.enableAll()
    this.#batch = batch
  }

  put(member: Object3D): void {
    if (this.#indices.has(member)) return
    this.#indices.set(member, this.children.length)
    this.children.push(member)
  }

  /** Returns whether the member was here. */
  take(member: Object3D): boolean {
    const index = this.#indices.get(member)
    if (index === undefined) return false
    const last = this.children.pop() as Object3D
    if (last !== member) {
      this.children[index] = last
      this.#indices.set(last, index)
    }
    this.#indices.delete(member)
    return true
  }

  /** Tests the few members that are near the ray. It returns false, so that the raycaster does not go through them all. */
  override raycast(raycaster: Raycaster, intersects: Intersection[]): false {
    for (const member of this.#batch.findNear(raycaster)) {
      if (this.#indices.has(member) && member.layers.test(raycaster.layers)) member.raycast(raycaster, intersects)
    }
    return false
  }

  override updateMatrixWorld(): void {}
}
