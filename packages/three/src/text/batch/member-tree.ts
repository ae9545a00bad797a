import type { Matrix4, Object3D } from 'three'
import { setListedAsChild } from '../../three-internals.ts'
import { WORK } from '../state/property-table.ts'
import { invalidate } from '../state/text-state.ts'
import { TextMesh } from '../text-mesh.ts'
import { type Picking, UnrenderedGroup } from './unrendered-group.ts'

/** The object at the top of a tree, which hears of the texts that come and go. */
interface TreeRoot extends Picking {
  onMemberAdded(member: TextMesh): void
  onMemberRemoved(member: TextMesh): void
}

/** A batch below a batch keeps its own members. */
const isBatch = (object: Object3D): boolean => 'isBatchedTextMesh' in object

/** The texts below a batch, and the groups between it and them. */
export class MemberTree {
  readonly members = new Set<TextMesh>()
  readonly #root: TreeRoot
  readonly #unrendered: UnrenderedGroup
  /** The groups as they were at the last `pollGroups`. They cannot report changes. */
  readonly #groups = new Map<Object3D, { matrix: Matrix4; visible: boolean }>()

  constructor(root: TreeRoot) {
    this.#root = root
    this.#unrendered = new UnrenderedGroup(root)
    setListedAsChild(root, this.#unrendered, true)
    this.#listen(root)
  }

  /** What has been added to the root. */
  get children(): Object3D[] {
    return [...this.#unrendered.children, ...this.#root.children.filter((child) => child !== this.#unrendered)]
  }

  /** Readies a child of the root for three's own `remove`. Returns false for one that must stay. */
  prepareRemoval(child: Object3D): boolean {
    this.#makeRendered(child)
    return child !== this.#unrendered
  }

  /** Sets `target` to a member's matrix in the root's space, and returns whether it is visible. */
  locate(member: TextMesh, target: Matrix4): boolean {
    let { visible } = member
    target.copy(member.matrix)
    for (let group = member.parent; group && group !== this.#root; group = group.parent) {
      if (group.matrixAutoUpdate) group.updateMatrix()
      target.premultiply(group.matrix)
      visible &&= group.visible
    }
    return visible
  }

  /** Composes the groups' matrices, where three has not just done so. */
  updateGroupMatrices(): void {
    for (const group of this.#groups.keys()) if (group.matrixAutoUpdate) group.updateMatrix()
  }

  /** Invalidates the members of each group that has moved, or has been shown or hidden. */
  pollGroups(): void {
    for (const [group, seen] of this.#groups) {
      let work: number = WORK.none
      if (!seen.matrix.equals(group.matrix)) work |= WORK.matrix
      if (seen.visible !== group.visible) work |= WORK.style
      if (work === WORK.none) continue
      seen.matrix.copy(group.matrix)
      seen.visible = group.visible
      group.traverse((object) => {
        if (object instanceof TextMesh && this.members.has(object)) invalidate(object.textState, work)
      })
    }
  }

  #makeRendered(child: Object3D): void {
    if (this.#unrendered.take(child)) setListedAsChild(this.#root, child, true)
  }

  #listen(object: Object3D): void {
    object.addEventListener('childadded', this.#onChildAdded)
    object.addEventListener('childremoved', this.#onChildRemoved)
  }

  readonly #onChildAdded = ({ child }: { child: Object3D }): void => {
    const parent = child.parent as Object3D
    // A member with children must be where the renderer finds them.
    this.#makeRendered(parent)
    this.#adopt(child)
    if (parent === this.#root && child instanceof TextMesh && child.children.length === 0) {
      setListedAsChild(parent, child, false)
      this.#unrendered.put(child)
    }
  }

  readonly #onChildRemoved = ({ child }: { child: Object3D }): void => this.#dismiss(child)

  #watchGroupsAbove(member: TextMesh): void {
    for (let group = member.parent; group && group !== this.#root && !this.#groups.has(group); group = group.parent) {
      this.#groups.set(group, { matrix: group.matrix.clone(), visible: group.visible })
    }
  }

  #adopt(object: Object3D): void {
    if (isBatch(object)) return
    this.#listen(object)
    if (object instanceof TextMesh && !this.members.has(object)) {
      this.members.add(object)
      this.#root.onMemberAdded(object)
      this.#watchGroupsAbove(object)
    }
    for (const child of object.children) this.#adopt(child)
  }

  #dismiss(object: Object3D): void {
    if (isBatch(object)) return
    object.removeEventListener('childadded', this.#onChildAdded)
    object.removeEventListener('childremoved', this.#onChildRemoved)
    this.#groups.delete(object)
    if (object instanceof TextMesh && this.members.has(object)) {
      this.members.delete(object)
      this.#root.onMemberRemoved(object)
    }
    for (const child of object.children) this.#dismiss(child)
  }
}
