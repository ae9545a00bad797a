import { Object3D } from 'three'

/**
 * Holds a batch's direct members where traversals and raycasts find them, but renderers do not look: a renderer visits
 * every visible child on every frame. The members' `parent` stays the batch.
 */
export class MemberShelf extends Object3D {
  readonly #places = new Map<Object3D, number>()

  constructor() {
    super()
    this.name = 'members'
    this.visible = false
  }

  put(member: Object3D): void {
    if (!this.#places.has(member)) this.#places.set(member, this.children.push(member) - 1)
  }

  /** Returns whether the member was here. */
  take(member: Object3D): boolean {
    const place = this.#places.get(member)
    if (place === undefined) return false
    const last = this.children.pop() as Object3D
    if (last !== member) this.#places.set((this.children[place] = last), place)
    return this.#places.delete(member)
  }

  override updateMatrixWorld(): void {}
}
