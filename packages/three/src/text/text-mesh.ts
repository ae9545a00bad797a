import {
  type Box3,
  type Camera,
  type Intersection,
  Matrix4,
  type Raycaster,
  type Sphere,
  Vector2,
  Vector3,
} from 'three'
import { textResources } from './gpu/text-resources.ts'
import type { FontLoadError } from '../fonts/font-load-error.ts'
import type { FontEntry } from '../fonts/font-store.ts'
import { hasListener, type UpdateWorldMatrix } from '../three-internals.ts'
import type { Letter } from './state/letter.ts'
import type { TextRenderInfo } from './text-render-info.ts'
import { type FontEntries, TextFonts } from '../layout/text-fonts.ts'
import { planText } from '../layout/styled-text.ts'
import { raycastText } from './mesh/raycast-text.ts'
import { measureContent } from './state/text-bounds.ts'
import { flatten, orientationMatrix, planeToWorld } from './mesh/text-plane.ts'
import { hasOutline } from './state/effects.ts'
import { EVERYTHING, LAYOUT, PLACEMENT, POSES, STYLE, TYPESETTING } from './state/property-table.ts'
import type { TextProperties } from './text-properties.ts'
import { type TextHost, TrackedText } from './properties/tracked-text.ts'
import type { TextContent } from './records/text-content.ts'
import type { SyncCallback } from './text-events.ts'

const matrix = /* @__PURE__ */ new Matrix4()
const turned = /* @__PURE__ */ new Matrix4()
const point = /* @__PURE__ */ new Vector3()

/**
 * A text in any font, y up and facing +z. Its properties are the props of `<Text>`, and a change to one shows on the
 * next frame. Call `sync` to have the bounds sooner, and `dispose` when it is no longer needed.
 */
export class TextMesh extends TrackedText {
  readonly isTextMesh = true
  override readonly type: string = 'TextMesh'
  readonly #fonts = new TextFonts()
  #content: TextContent | undefined
  #rayCamera: Camera | undefined
  /** A layout has begun and is not yet drawn in full. */
  #syncing = false
  /** More than the spans has changed since the last layout. */
  #stale = true
  #callbacks: SyncCallback[] | undefined

  /** `properties` are set at once, for convenience. */
  constructor(properties: TextProperties = {}) {
    super()
    Object.assign(this, properties)
  }

  /** Where the lines and characters are, or null until the font is loaded. Reading it applies pending changes. */
  get textRenderInfo(): TextRenderInfo | null {
    this.update()
    return this.#content?.infoFor(this.values) ?? null
  }

  /** The drawn glyphs in reading order, to move and colour one by one. New text gets new ones. Empty until the font is loaded. */
  get letters(): readonly Letter[] {
    if (this.dirty & LAYOUT) this.update()
    this.touch(POSES)
    return this.#content?.lettersFor(this.values) ?? []
  }

  /**
   * Applies pending changes, at once if the fonts are loaded. `callback` is always called: when the text is complete,
   * which is before `sync` returns unless a font or a large burst of glyphs is awaited, or with an error
   * if no font of a list has loaded.
   */
  sync(callback?: SyncCallback): void {
    if (callback) (this.#callbacks ??= []).push(callback)
    if (this.#fonts.hasRecovered) this.touch(LAYOUT)
    this.update()
    this.#finish()
  }

  hasOutline(): boolean {
    return hasOutline(this.values)
  }

  /** The point of the flat layout that a point in local space shows, undoing `orientation` and `curveRadius`. */
  localPositionToTextCoords(position: Vector3, target: Vector2 = new Vector2()): Vector2 {
    point.copy(position).applyMatrix4(turned.copy(orientationMatrix(this.orientation)).transpose())
    return flatten(point, this.values, target)
  }

  /**
   * The same for a point in world space, such as that of a pointer event.
   * @param camera What a billboard, or a text in pixels, is seen through. Default: that of the last ray cast at it.
   */
  worldPositionToTextCoords(position: Vector3, target: Vector2 = new Vector2(), camera?: Camera): Vector2 {
    this.updateWorldMatrix(true, false)
    const toWorld = planeToWorld(this, this.values, camera ?? this.#rayCamera)
    return flatten(point.copy(position).applyMatrix4(turned.copy(toWorld).invert()), this.values, target)
  }

  /** Hits the block, as it is clipped and bent. */
  override raycast(raycaster: Raycaster, intersects: Intersection[]): void {
    this.update()
    if (!this.#content) return
    // A batch does not keep its members' world matrices up to date.
    if (this.host) {
      this.host.locate(this, matrix)
      this.matrixWorld.multiplyMatrices(this.host.matrixWorld, matrix)
    }
    this.#rayCamera = raycaster.camera ?? undefined
    raycastText(this, this.#content, this.values, (this.host ?? this).baseMaterial.side, raycaster, intersects)
  }

  override updateMatrixWorld(force?: boolean): void {
    if (this.host && this.children.length === 0) return
    if (!this.host) this.#beforeFrame()
    super.updateMatrixWorld(force)
  }

  override updateWorldMatrix(...args: Parameters<UpdateWorldMatrix>): ReturnType<UpdateWorldMatrix> {
    const [updateParents] = args
    // Box3 comes this way before it reads the bounds. `lookAt` and its like, which ask for the parents, need none.
    if (!updateParents) this.update()
    return super.updateWorldMatrix(...args)
  }

  /** Frees what the text owns. Its fonts, and a material that it was given, are left alone. It can be drawn again. */
  override dispose(): void {
    super.dispose()
    this.#fonts.cancel()
    this.#content?.release()
    this.#content = undefined
    this.dirty = EVERYTHING
    this.#syncing = false
    this.host?.schedule(this)
    this.#callBack()
  }

  /** @internal Hands the drawing to a batch, or takes it back. */
  joinBatch(host: TextHost | undefined): void {
    this.host = host
    // Renderers pass over what is not a mesh.
    Object.assign(this, { isMesh: !host })
    if (host) this.quads.dispose()
    this.watchRotation()
    this.#content?.records.moveTo(host?.arena)
    this.dirty |= STYLE | PLACEMENT
    host?.schedule(this)
  }

  /** @internal Takes the loads that a render has started, or seen fail, in place of asking for them again. */
  adoptFonts(entries: FontEntries | undefined): void {
    if (this.#fonts.adopt(entries)) this.touch(LAYOUT)
  }

  /** @internal */
  protected askForFonts(options: TextProperties): void {
    if (this.#fonts.askAgain(options)) this.touch(LAYOUT)
  }

  /** @internal */
  get hugsCurve(): boolean {
    return this.#content?.hugsCurve(this.values) ?? false
  }

  /** @internal */
  get isComplete(): boolean {
    return !this.#syncing && this.#content !== undefined
  }

  /** @internal */
  protected measure(box: Box3, sphere: Sphere): void {
    if (this.dirty & LAYOUT) this.update()
    if (this.#content) measureContent(this.#content, this.values, box, sphere)
    else {
      box.makeEmpty()
      sphere.makeEmpty()
    }
  }

  /** @internal Brings the records up to date. */
  update(): void {
    if (this.dirty === 0) return
    const values = this.values
    let work = this.dirty
    this.dirty = 0
    if (this.#content?.needsLayout(values)) work |= LAYOUT
    if (work & TYPESETTING) this.#stale = true
    const isNew = !this.#content
    const laidOut = (work & LAYOUT) !== 0 && this.#layOut()
    if (laidOut) work |= isNew ? EVERYTHING : STYLE | POSES
    const content = this.#content
    if (!content) return this.#aim()

    if (work & PLACEMENT && this.host && this.matrixAutoUpdate) this.updateMatrix()
    matrix.identity()
    const visible = this.host?.locate(this, matrix) ?? true
    if (work & STYLE) content.style(values, visible, this.#arrived)
    if (work & PLACEMENT) content.place(turned.multiplyMatrices(matrix, orientationMatrix(values.orientation)))
    if (work & POSES) content.pose(values)
    if (work !== PLACEMENT) content.blendOnce(values, (this.host ?? this).hasTranslucentMaterial)
    if (work !== PLACEMENT || !this.host || !this.quads.boundingBox) this.quads.computeBoundingBox()
    this.host?.updated(this, matrix)
    this.#aim()
    // A font that is on its way may yet have them.
    const missing = laidOut && !this.#fonts.loading ? content.missing : undefined
    if (missing) this.dispatchEvent({ type: 'missing', characters: missing })
    this.#finish()
  }

  #beforeFrame(): void {
    this.watchOpacity()
    // Objects can change unseen. Writing the same values again uploads nothing.
    if (this.hasEditableStyle) this.dirty |= STYLE
    if (this.#content?.letters) this.dirty |= POSES
    if (this.#content?.records.order) textResources().queue.advance()
    this.update()
    this.#aim()
  }

  #layOut(): boolean {
    if (!this.#syncing) {
      this.#syncing = true
      this.dispatchEvent({ type: 'syncstart' })
    }
    const values = this.values
    const text = String(values.text ?? '')
    // Until the first font of each list arrives, the old layout stays on screen.
    if (!this.#fonts.require(text, values, this.#fontSettled)) return false
    const plan = planText(text, values, this.#fonts.find)
    if (!this.#stale && this.#content?.repaint(plan)) return true
    const content = this.#content ?? new plan.handle.TextContent(this.host?.arena)
    try {
      content.layOut(plan, values)
    } catch (error) {
      if (!this.#content) content.release()
      this.#syncing = false
      throw error
    }
    this.#content = content
    this.#stale = false
    return true
  }

  #aim(): void {
    if (this.host) return
    const records = this.#content?.records
    this.quads.aim(
      records?.glyphs ?? 0,
      records?.count ?? 0,
      this.values.glyphGeometryDetail,
      this.hasOutline(),
      this.hugsCurve,
    )
  }

  readonly #fontSettled = (entry: FontEntry): void => {
    if (entry.error) this.#reportFailure(entry, entry.error)
    // Asked after the report, whose listener may have disposed of the text.
    if (!this.#fonts.awaits(entry)) return
    this.dirty |= LAYOUT
    this.update()
    this.#arrived()
  }

  #reportFailure(entry: FontEntry, error: FontLoadError): void {
    if (hasListener(this, 'error')) return this.dispatchEvent({ type: 'error', error })
    if (!entry.isLogged) console.error(error)
    entry.isLogged = true
  }

  readonly #arrived = (): void => {
    this.dispatchEvent({ type: 'change' })
    this.#finish()
  }

  /** Tells those who wait, if nothing more is awaited. */
  #finish(): void {
    if (this.#fonts.loading || this.#content?.records.order) return
    if (this.#syncing) {
      this.#syncing = false
      if (!this.#fonts.error) this.dispatchEvent({ type: 'synccomplete' })
    }
    this.#callBack()
  }

  #callBack(): void {
    const callbacks = this.#callbacks
    this.#callbacks = undefined
    if (callbacks) for (const callback of callbacks) callback(this.#fonts.error)
  }
}
