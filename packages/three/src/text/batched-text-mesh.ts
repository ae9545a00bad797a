import { Box3, Matrix4, type Object3D, Sphere } from 'three'
import { GlyphArena } from './gpu/instance-buffer.ts'
import { textResources } from './gpu/text-resources.ts'
import type { FontLoadError } from '../fonts/font-load-error.ts'
import { GlyphMesh } from './mesh/glyph-mesh.ts'
import { EVERYWHERE } from './state/text-bounds.ts'
import type { SyncCallback } from './text-events.ts'
import { TextMesh } from './text-mesh.ts'
import type { UpdateWorldMatrix } from '../three-internals.ts'
import { MemberShelf } from './batch/unrendered-group.ts'

const memberBox = /* @__PURE__ */ new Box3()
const memberSphere = /* @__PURE__ */ new Sphere()
const memberMatrix = /* @__PURE__ */ new Matrix4()

/** Grows `sphere` around a member's. A union with an endless one would lose the centre, which renderers sort by. */
function enclose(sphere: Sphere, member: Sphere, matrix: Matrix4): void {
  if (sphere.radius === EVERYWHERE) return
  memberSphere.copy(member).applyMatrix4(matrix)
  if (member.radius !== EVERYWHERE) sphere.union(memberSphere)
  else sphere.expandByPoint(memberSphere.center).radius = EVERYWHERE
}

/**
 * Draws every `TextMesh` below it in one call, and their outlines in one more. Add members, or groups that hold them,
 * with `add`. They keep their own properties and transforms, but take the batch's material and render settings.
 */
export class BatchedTextMesh extends GlyphMesh {
  readonly isBatchedTextMesh = true
  override readonly type: string = 'BatchedTextMesh'
  /** The polygon offset of all members. Default 0. */
  depthOffset = 0
  /** The segments along each side of a glyph's quad, for all members. Default 1. */
  glyphGeometryDetail = 1
  /** @internal */
  readonly arena = new GlyphArena(textResources().heap, true)

  readonly #members = new Set<TextMesh>()
  readonly #outlined = new Set<TextMesh>()
  readonly #hugging = new Set<TextMesh>()
  #scheduled = new Set<TextMesh>()
  /** The objects between the batch and its members, as they were on the last frame. They cannot report changes. */
  readonly #groups = new Map<Object3D, { matrix: Matrix4; visible: boolean }>()
  readonly #shelf = new MemberShelf()

  constructor() {
    super()
    this.children.push(Object.assign(this.#shelf, { parent: this }))
    this.#listen(this)
    this.quads.boundingSphere = new Sphere().makeEmpty()
  }

  /** troika's name for `add`. */
  addText(text: TextMesh): void {
    this.add(text)
  }

  /** troika's name for `remove`. */
  removeText(text: TextMesh): void {
    this.remove(text)
  }

  override remove(...objects: Object3D[]): this {
    for (const object of objects) {
      if (object === this.#shelf) continue
      // Put back among the children, it leaves as three would have it.
      if (this.#shelf.take(object)) this.children.push(object)
      super.remove(object)
    }
    return this
  }

  override clear(): this {
    for (const child of this.#content()) this.remove(child)
    return this
  }

  /** Applies every member's pending changes. `callback` is always called, once all are complete, with the first error. */
  sync(callback?: SyncCallback): void {
    this.update()
    if (!callback) return
    let waiting = 1
    let failure: FontLoadError | undefined
    const done: SyncCallback = (error) => {
      failure ??= error
      if (--waiting === 0) callback(failure)
    }
    for (const member of this.#members) {
      if (member.isComplete) continue
      waiting++
      member.sync(done)
    }
    done()
  }

  /** Fits the bounds to the members as they are now. Between calls, the sphere that is culled by only grows. */
  updateBounds(): void {
    this.quads.computeBoundingBox()
  }

  hasOutline(): boolean {
    return this.#outlined.size > 0
  }

  /** The batch has nothing to hit but its members, which a recursive raycast finds. */
  override raycast(): void {}

  override updateMatrixWorld(force?: boolean): void {
    super.updateMatrixWorld(force)
    textResources().queue.advance()
    this.watchOpacity()
    // three has just composed the groups' matrices.
    this.#applyChanges()
  }

  override updateWorldMatrix(...args: Parameters<UpdateWorldMatrix>): ReturnType<UpdateWorldMatrix> {
    const [updateParents] = args
    const changed = super.updateWorldMatrix(...args)
    // Box3 comes this way before it reads the bounds, and so does each member that is asked for its world position.
    if (!updateParents && this.#scheduled.size > 0) this.update()
    return changed
  }

  override copy(source: this, recursive = true): this {
    super.copy(source, false)
    this.depthOffset = source.depthOffset
    this.glyphGeometryDetail = source.glyphGeometryDetail
    if (recursive) for (const child of source.#content()) this.add(child.clone())
    return this
  }

  /** Frees what the batch and its members own. They stay in it, and can be drawn again. */
  override dispose(): void {
    super.dispose()
    for (const member of this.#members) member.dispose()
  }

  /** @internal */
  restyled(): void {
    for (const member of this.#members) member.restyled()
  }

  /** @internal */
  schedule(member: TextMesh): void {
    this.#scheduled.add(member)
  }

  /** @internal */
  locate(member: TextMesh, target: Matrix4): boolean {
    let { visible } = member
    target.copy(member.matrix)
    for (let group = member.parent; group && group !== this; group = group.parent) {
      if (group.matrixAutoUpdate) group.updateMatrix()
      target.premultiply(group.matrix)
      visible &&= group.visible
    }
    return visible
  }

  /** @internal */
  updated(member: TextMesh, matrix: Matrix4): void {
    if (member.hasOutline()) this.#outlined.add(member)
    else this.#outlined.delete(member)
    if (member.hugsCurve) this.#hugging.add(member)
    else this.#hugging.delete(member)
    member.matrixWorld.multiplyMatrices(this.matrixWorld, matrix)
    enclose(this.quads.boundingSphere as Sphere, member.quads.boundingSphere as Sphere, matrix)
    this.quads.boundingBox = null
  }

  /** @internal */
  protected measure(box: Box3, sphere: Sphere): void {
    this.update()
    this.quads.boundingBox = box.makeEmpty()
    sphere.makeEmpty()
    for (const member of this.#members) {
      const { boundingBox, boundingSphere } = member.quads
      if (!boundingBox || !boundingSphere || boundingBox.isEmpty()) continue
      this.locate(member, memberMatrix)
      box.union(memberBox.copy(boundingBox).applyMatrix4(memberMatrix))
      enclose(sphere, boundingSphere, memberMatrix)
    }
  }

  #content(): Object3D[] {
    return [...this.#shelf.children, ...this.children.filter((child) => child !== this.#shelf)]
  }

  /** @internal */
  update(): void {
    for (const group of this.#groups.keys()) if (group.matrixAutoUpdate) group.updateMatrix()
    this.#applyChanges()
  }

  #applyChanges(): void {
    for (const [group, seen] of this.#groups) {
      const moved = !seen.matrix.equals(group.matrix)
      const toggled = seen.visible !== group.visible
      if (!moved && !toggled) continue
      seen.matrix.copy(group.matrix)
      seen.visible = group.visible
      group.traverse((object) => {
        if (!(object instanceof TextMesh)) return
        if (moved) object.moved()
        if (toggled) object.restyled()
      })
    }
    // A listener may change other members while these are written.
    for (let pass = 0; pass < 2 && this.#scheduled.size > 0; pass++) {
      const members = this.#scheduled
      this.#scheduled = new Set()
      try {
        for (const member of members) if (members.delete(member) && this.#members.has(member)) member.update()
      } finally {
        for (const member of members) this.schedule(member)
      }
    }
    this.quads.aim(
      this.arena.address,
      this.arena.count,
      this.glyphGeometryDetail,
      this.hasOutline(),
      this.#hugging.size > 0,
    )
  }

  #listen(object: Object3D): void {
    object.addEventListener('childadded', this.#onChildAdded)
    object.addEventListener('childremoved', this.#onChildRemoved)
  }

  readonly #onChildAdded = ({ child }: { child: Object3D }): void => {
    const parent = child.parent as Object3D
    // A member with children must be where the renderer finds them.
    if (this.#shelf.take(parent)) this.children.push(parent)
    this.#adopt(child)
    if (parent === this && child instanceof TextMesh && child.children.length === 0) {
      this.children.splice(this.children.lastIndexOf(child), 1)
      this.#shelf.put(child)
    }
  }

  readonly #onChildRemoved = ({ child }: { child: Object3D }): void => this.#dismiss(child)

  #adopt(object: Object3D): void {
    if (object instanceof BatchedTextMesh) return
    this.#listen(object)
    if (object instanceof TextMesh && !this.#members.has(object)) {
      this.#members.add(object)
      object.joinBatch(this)
      for (let group = object.parent; group && group !== this && !this.#groups.has(group); group = group.parent) {
        this.#groups.set(group, { matrix: group.matrix.clone(), visible: group.visible })
      }
    }
    for (const child of object.children) this.#adopt(child)
  }

  #dismiss(object: Object3D): void {
    if (object instanceof BatchedTextMesh) return
    object.removeEventListener('childadded', this.#onChildAdded)
    object.removeEventListener('childremoved', this.#onChildRemoved)
    this.#groups.delete(object)
    if (object instanceof TextMesh && this.#members.delete(object)) {
      this.#outlined.delete(object)
      this.#hugging.delete(object)
      this.#scheduled.delete(object)
      object.joinBatch(undefined)
      this.quads.boundingBox = null
    }
    for (const child of object.children) this.#dismiss(child)
  }
}
