import { Object3D } from 'three'

/**
 * Holds a batch's direct members where traversals and raycasts find them, but renderers do not look: a renderer visits
 * every visible child on every frame. The members' `parent` stays the batch.
 */
export class UnrenderedGroup extends Object3D {
  readonly #indices = new Map<Object3D, number>()

  constructor(batch: Object3D) {
    super()
    this.name = 'members'
    this.visible = false
    this.parent = batch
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

  override updateMatrixWorld(): void {}
}
