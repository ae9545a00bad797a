import { Box3, type Camera, type JSONMeta, Matrix4, type MeshJSON, type Object3D, type Raycaster, Sphere } from 'three'
import type { FontLoadError } from '../fonts/font-load-error.ts'
import { isSameData } from '../same-data.ts'
import type { AnyRenderer, UpdateWorldMatrix } from '../three-internals.ts'
import { MemberPicker } from './batch/member-picker.ts'
import { MemberShapes } from './batch/member-shapes.ts'
import { MemberTree } from './batch/member-tree.ts'
import { MemberWatch } from './batch/member-watch.ts'
import { InstanceBuffer } from './gpu/instance-buffer.ts'
import { textToJSON } from './json/text-to-json.ts'
import type { DeclutterOptions } from './labels/label-options.ts'
import type { LabelPlacer } from './labels/label-placer.ts'
import type { LabelSupport } from './labels/lazy.ts'
import { GlyphMesh } from './mesh/glyph-mesh.ts'
import { EVERYWHERE } from './mesh/text-bounds.ts'
import { recoverImages } from './records/watch-screen.ts'
import { notifyListeners } from './state/notify-listeners.ts'
import { createPlacement } from './state/placement.ts'
import { WORK } from './state/property-table.ts'
import { hasCurvedOverlaps } from './state/text-content.ts'
import { invalidate, isComplete } from './state/text-state.ts'
import type { LabelEventMap, SyncCallback } from './text-events.ts'
import type { TextMesh } from './text-mesh.ts'
import type { AlphaMode } from './text-properties.ts'

/** Listeners may change other members, which are then updated too, but a frame does not wait for ever. */
const MOST_PASSES = 2

const memberBox = /* @__PURE__ */ new Box3()
const memberSphere = /* @__PURE__ */ new Sphere()
const memberMatrix = /* @__PURE__ */ new Matrix4()

/** Grows `sphere` around a member's. A union with an endless one would lose the centre, which renderers sort by. */
function enclose(sphere: Sphere, member: Sphere, matrix: Matrix4): void {
  if (sphere.radius === EVERYWHERE) return
  memberSphere.copy(member).applyMatrix4(matrix)
  if (member.radius === EVERYWHERE) {
    sphere.expandByPoint(memberSphere.center)
    sphere.radius = EVERYWHERE
  } else sphere.union(memberSphere)
}

function setMembership(set: Set<TextMesh>, member: TextMesh, belongs: boolean): void {
  if (belongs) set.add(member)
  else set.delete(member)
}

/** Visits every member, and adds what is thrown to `errors`. */
function visitAll(members: Set<TextMesh>, errors: unknown[], visit: (member: TextMesh) => void): void {
  for (const member of members) {
    try {
      visit(member)
    } catch (error) {
      errors.push(error)
    }
  }
}

/**
 * Draws every `TextMesh` below it in one call, their outlines in one more, and their boxes in another. Add members, or
 * groups that hold them, with `add`. They keep their own properties and transforms, but take the batch's material and render settings.
 */
export class BatchedTextMesh extends GlyphMesh<LabelEventMap> {
  readonly isBatchedTextMesh = true
  override readonly type: string = 'BatchedTextMesh'
  /** The polygon offset of all members. Default 0. */
  override depthOffset = 0
  /** How the edges of all members meet what is behind them. Default `'blend'`. */
  override alphaMode: AlphaMode = 'blend'
  /** The segments along each side of a glyph's quad, for all members. Default 1. */
  glyphGeometryDetail = 1
  /** @internal */
  readonly instanceBuffer = new InstanceBuffer(this.textResources.heap, 'many texts')

  readonly #tree = new MemberTree(this)
  readonly #watch = new MemberWatch(this)
  readonly #withOutline = new Set<TextMesh>()
  readonly #withCurvedOverlaps = new Set<TextMesh>()
  readonly #withBoxes = new Set<TextMesh>()
  readonly #withAnchorOcclusion = new Set<TextMesh>()
  #scheduled = new Set<TextMesh>()
  #declutter: boolean | DeclutterOptions = false
  /** These two are made by the first ray, or the first label that needs a place. */
  #shapes: MemberShapes<TextMesh> | undefined
  #picker: MemberPicker<TextMesh> | undefined
  #hasBeenDrawn = false
  /** The atlas's count of losses, when the members last asked for their images. */
  #losses = 0

  constructor() {
    super()
    this.quads.boundingSphere = new Sphere().makeEmpty()
  }

  /** Hides the members that would overlap on screen, by `priority` and then by nearness. Default false. */
  get declutter(): boolean | DeclutterOptions {
    return this.#declutter
  }

  set declutter(given: boolean | DeclutterOptions | null | undefined) {
    // A copy, so that options which are edited and assigned again are seen to differ.
    const value =
      given && typeof given === 'object'
        ? { ...given, ...(Array.isArray(given.places) && { places: given.places.slice() }) }
        : Boolean(given)
    if (isSameData(value, this.#declutter)) return
    const wasOn = this.declutters
    this.#declutter = value
    if (this.declutters === wasOn) return
    if (this.declutters) this.loadLabelSupport()
    for (const { textState } of this.#tree.members) {
      // What is on screen already does not blink.
      if (textState.content) textState.placement ??= createPlacement(this.#hasBeenDrawn)
      invalidate(textState, WORK.style)
    }
  }

  /** @internal */
  get declutters(): boolean {
    return this.#declutter !== false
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
    for (const object of objects) if (this.#tree.prepareRemoval(object)) super.remove(object)
    return this
  }

  override clear(): this {
    for (const child of this.#tree.children) this.remove(child)
    return this
  }

  /** Applies every member's pending changes. `callback` is always called, once all are complete, with the first error. */
  sync(callback?: SyncCallback): void {
    this.#flush()
    this.#recoverImages()
    this.#watch.finishSweeps()
    if (!callback) return
    let waiting = 1
    let failure: FontLoadError | undefined
    const done: SyncCallback = (error) => {
      failure ??= error
      waiting--
      if (waiting === 0) callback(failure)
    }
    for (const member of this.#tree.members) {
      if (isComplete(member.textState)) continue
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
    return this.#withOutline.size > 0
  }

  /** @internal */
  hasBoxes(): boolean {
    return this.#withBoxes.size > 0
  }

  /** @internal */
  hasAnchorOcclusion(): boolean {
    return this.#withAnchorOcclusion.size > 0
  }

  /** The batch has nothing to hit but its members, which a recursive raycast finds. */
  override raycast(): void {}

  override updateMatrixWorld(force?: boolean): void {
    // This composes the groups' matrices too.
    super.updateMatrixWorld(force)
    this.#startFrame()
  }

  override updateWorldMatrix(...args: Parameters<UpdateWorldMatrix>): ReturnType<UpdateWorldMatrix> {
    const [updateParents] = args
    const changed = super.updateWorldMatrix(...args)
    // Box3 comes this way before it reads the bounds, and so does each member that is asked for its world position.
    if (!updateParents && this.#scheduled.size > 0) this.#flush()
    return changed
  }

  override copy(source: this, recursive = true): this {
    super.copy(source, false)
    this.alphaMode = source.alphaMode
    this.declutter = source.declutter
    this.depthOffset = source.depthOffset
    this.glyphGeometryDetail = source.glyphGeometryDetail
    if (recursive) for (const child of source.#tree.children) this.add(child.clone())
    return this
  }

  /** Holds its settings in `userData.letterfield`, and its members as children, for `TextObjectLoader`. */
  override toJSON(meta?: JSONMeta): MeshJSON {
    const { alphaMode, depthOffset, glyphGeometryDetail, declutter } = this
    const settings = {
      type: 'BatchedTextMesh',
      alphaMode,
      depthOffset,
      glyphGeometryDetail,
      ...(declutter && { declutter }),
    }
    return textToJSON(this, settings, this.#tree.children, meta)
  }

  /** Frees what the batch and its members own. They stay in it, and can be drawn again. */
  override dispose(): void {
    super.dispose()
    for (const member of this.#tree.members) member.dispose()
  }

  /** @internal */
  schedule(member: TextMesh): void {
    this.#scheduled.add(member)
  }

  /** @internal */
  locate(member: TextMesh, target: Matrix4): boolean {
    return this.#tree.locate(member, target)
  }

  /** @internal */
  mayHit(member: TextMesh, raycaster: Raycaster): boolean {
    return this.#openPicker().mayHit(member, raycaster)
  }

  /** @internal */
  findNear(raycaster: Raycaster): TextMesh[] {
    if (this.#scheduled.size > 0) this.#flush()
    return this.#openPicker().candidates(raycaster)
  }

  /** @internal */
  announce(type: 'change' | 'placement'): void {
    this.dispatchEvent({ type })
  }

  /** @internal */
  onMemberAdded(member: TextMesh): void {
    member.joinBatch(this)
  }

  /** @internal */
  onMemberRemoved(member: TextMesh): void {
    this.#watch.onMemberRemoved(member)
    this.#withOutline.delete(member)
    this.#withCurvedOverlaps.delete(member)
    this.#withBoxes.delete(member)
    this.#withAnchorOcclusion.delete(member)
    this.#shapes?.remove(member)
    this.#scheduled.delete(member)
    member.joinBatch(undefined)
    this.quads.boundingBox = null
  }

  /** @internal */
  onMemberUpdated(member: TextMesh, matrix: Matrix4, features: number | undefined): void {
    this.#watch.onMemberUpdated(member)
    this.#shapes?.invalidate(member)
    if (features !== undefined) this.#noteStyle(member, features)
    member.matrixWorld.multiplyMatrices(this.matrixWorld, matrix)
    enclose(this.quads.boundingSphere as Sphere, member.quads.boundingSphere as Sphere, matrix)
    this.quads.boundingBox = null
  }

  /** @internal */
  measure(box: Box3, sphere: Sphere): void {
    this.#flush()
    this.quads.boundingBox = box.makeEmpty()
    sphere.makeEmpty()
    for (const member of this.#tree.members) {
      const { boundingBox, boundingSphere } = member.quads
      if (!boundingBox || !boundingSphere || boundingBox.isEmpty()) continue
      this.locate(member, memberMatrix)
      box.union(memberBox.copy(boundingBox).applyMatrix4(memberMatrix))
      enclose(sphere, boundingSphere, memberMatrix)
    }
  }

  /** @internal */
  protected prepareFrame(): void {
    this.#tree.updateGroupMatrices()
    this.#startFrame()
  }

  /** @internal */
  protected watchScreen(renderer: AnyRenderer, camera: Camera): void {
    this.#hasBeenDrawn = true
    this.#recoverImages()
    this.#watch.onDraw(renderer, camera, this.textResources.atlas.hasRoomToRefine)
  }

  #recoverImages(): void {
    const { losses } = this.textResources.atlas
    if (losses === this.#losses) return
    this.#losses = losses
    for (const member of this.#tree.members) {
      recoverImages(member.textState)
      this.#watch.onMemberUpdated(member)
    }
  }

  /** @internal */
  protected hasLabels(): boolean {
    return this.declutters || this.hasAnchorOcclusion()
  }

  /** @internal */
  protected createPlacer({ LabelPlacer }: LabelSupport): LabelPlacer {
    return new LabelPlacer(this, this.#openShapes())
  }

  #noteStyle(member: TextMesh, features: number): void {
    const { content, values, placement } = member.textState
    this.addFeatures(features)
    setMembership(this.#withOutline, member, member.hasOutline())
    setMembership(this.#withBoxes, member, member.hasBoxes())
    setMembership(this.#withAnchorOcclusion, member, member.hasAnchorOcclusion())
    setMembership(this.#withCurvedOverlaps, member, hasCurvedOverlaps(content, values))
    if (placement) this.loadLabelSupport()
  }

  #openShapes(): MemberShapes<TextMesh> {
    this.#shapes ??= new MemberShapes<TextMesh>(this.#tree.members, this)
    return this.#shapes
  }

  #openPicker(): MemberPicker<TextMesh> {
    this.#picker ??= new MemberPicker(this.#openShapes(), this)
    return this.#picker
  }

  #startFrame(): void {
    this.textResources.queue?.advance()
    this.placer?.onFrame()
    if (this.pollTranslucency()) for (const member of this.#tree.members) invalidate(member.textState, WORK.style)
    this.#flushMembers(true)
  }

  #flush(): void {
    this.#tree.updateGroupMatrices()
    this.#flushMembers(false)
  }

  /** Updates all members that have changed, and then tells their listeners. One that fails holds up no other. */
  #flushMembers(isStartOfFrame: boolean): void {
    this.#tree.pollGroups()
    const errors: unknown[] = []
    for (let pass = 0; pass < MOST_PASSES && this.#scheduled.size > 0; pass++) {
      const members = this.#scheduled
      this.#scheduled = new Set()
      visitAll(members, errors, (member) => member.update())
      this.#updateGeometry(isStartOfFrame)
      visitAll(members, errors, (member) => notifyListeners(member.textState))
    }
    // A listener may have taken members out, or synced them.
    this.#updateGeometry(isStartOfFrame)
    if (errors.length > 0) throw errors[0]
  }

  #updateGeometry(isStartOfFrame: boolean): void {
    // Labels are placed as the batch is drawn, and may be moved out of their bounds.
    const sphere = this.quads.boundingSphere as Sphere
    if (this.declutters && !sphere.isEmpty()) sphere.radius = EVERYWHERE
    const range = {
      address: this.instanceBuffer.address,
      count: this.instanceBuffer.count,
      detail: this.glyphGeometryDetail,
      hasOutline: this.hasOutline(),
      hasBoxes: this.hasBoxes(),
      hasCurvedOverlaps: this.#withCurvedOverlaps.size > 0,
    }
    this.setDrawnInstances(range, isStartOfFrame)
  }
}
