import {
  type Box3,
  type Camera,
  Color,
  type Intersection,
  type JSONMeta,
  Matrix4,
  type MeshJSON,
  type Object3D,
  type Raycaster,
  type Sphere,
  Vector2,
  Vector3,
} from 'three'
import {
  type AnyRenderer,
  overrideFields,
  replaceVector,
  setRendered,
  type UpdateWorldMatrix,
  watchRotation,
} from '../three-internals.ts'
import type { Batch } from './batch/batch.ts'
import { NONE } from './gpu/record-layout.ts'
import { propertiesToJSON, textToJSON } from './json/text-to-json.ts'
import type { LabelPlacer } from './labels/label-placer.ts'
import type { LabelSupport } from './labels/lazy.ts'
import { MaterialColor } from './materials/material-color.ts'
import { type BillboardPivot, fitPivot } from './mesh/billboard-pivot.ts'
import { GlyphMesh } from './mesh/glyph-mesh.ts'
import { raycastText } from './mesh/raycast-text.ts'
import { type ScreenRect, screenRectOf } from './mesh/screen-rect.ts'
import { measureContent } from './mesh/text-bounds.ts'
import { planeToWorld, unbend } from './mesh/text-plane.ts'
import { watchedVector } from './mesh/watched-vector.ts'
import { advanceText, recoverImages, watchText } from './records/watch-screen.ts'
import { hasOutline } from './state/effects.ts'
import type { Letter } from './state/letter.ts'
import { neededFeatures } from './state/needed-features.ts'
import { notifyListeners, queueCallback } from './state/notify-listeners.ts'
import { orientationMatrix } from './state/orientation.ts'
import { createPlacement, HIDDEN, isOccludedByAnchor } from './state/placement.ts'
import { PROPERTY_NAMES, WORK } from './state/property-table.ts'
import { hasCurvedOverlaps } from './state/text-content.ts'
import {
  createTextState,
  getLetters,
  getProperty,
  invalidate,
  invalidateEditedObjects,
  retryFailures,
  setProperty,
  type TextState,
} from './state/text-state.ts'
import { disposeText, moveText, updateText } from './state/update-text.ts'
import type { SyncCallback, TextMeshEventMap } from './text-events.ts'
import type { TextProperties } from './text-properties.ts'
import { TextRenderInfo } from './text-render-info.ts'

const IDENTITY = /* @__PURE__ */ new Matrix4()
const inBatch = /* @__PURE__ */ new Matrix4()
const inverse = /* @__PURE__ */ new Matrix4()
const point = /* @__PURE__ */ new Vector3()

// eslint-disable-next-line @typescript-eslint/no-empty-object-type, @typescript-eslint/no-unsafe-declaration-merging -- the accessors are defined from a table
export interface TextMesh extends Required<TextProperties> {}

/**
 * A text in any font, y up and facing +z. Its properties are the props of `<Text>`, and a change to one shows on the
 * next frame. Call `sync` to have the bounds sooner, and `dispose` when it is no longer needed.
 */
// eslint-disable-next-line @typescript-eslint/no-unsafe-declaration-merging -- as above
export class TextMesh extends GlyphMesh<TextMeshEventMap> {
  readonly isTextMesh = true
  override readonly type: string = 'TextMesh'
  /** @internal */
  readonly textState: TextState = createTextState(this)
  #batch: Batch<TextMesh> | undefined
  #visible = true
  #matrixChanged = false
  #watchesRotation = false
  #info: TextRenderInfo | undefined
  #materialColor: MaterialColor | undefined
  #rayCamera: Camera | undefined
  #pivot: BillboardPivot | undefined

  static {
    for (const name of PROPERTY_NAMES) {
      Object.defineProperty(this.prototype, name, {
        configurable: true,
        get(this: TextMesh) {
          return getProperty(this.textState, name)
        },
        set(this: TextMesh, value: unknown) {
          setProperty(this.textState, name, value)
        },
      })
    }
    // A batch is told of these two instead of reading them on every frame.
    overrideFields<TextMesh>(this.prototype, (text) => #visible in text, {
      visible: {
        get: (text) => text.#visible,
        set(text, visible: boolean) {
          if (text.#batch && visible !== text.#visible) invalidate(text.textState, WORK.style)
          text.#visible = visible
        },
      },
      matrixWorldNeedsUpdate: {
        get: (text) => text.#matrixChanged,
        set(text, changed: boolean) {
          text.#matrixChanged = changed
          if (changed && !text.matrixAutoUpdate) text.onTextMoved()
        },
      },
    })
  }

  /** `properties` are set at once, for convenience. */
  constructor(properties: TextProperties = {}) {
    super()
    replaceVector(this, 'position', watchedVector(0, this))
    replaceVector(this, 'scale', watchedVector(1, this))
    Object.assign(this, properties)
  }

  /** Where the lines and characters are, or null until the font is loaded. Reading it applies pending changes. */
  get textRenderInfo(): TextRenderInfo | null {
    this.updateAndNotify()
    const { content } = this.textState
    if (!content) return null
    if (!this.#info?.describes(content)) this.#info = new TextRenderInfo(content)
    return this.#info
  }

  /** The drawn glyphs in reading order, to move and colour one by one. New text gets new ones. Empty until the font is loaded. */
  get letters(): readonly Letter[] {
    // Other work can wait, which matters to a loop that reads this for each letter.
    if (this.textState.pending & (WORK.layout | WORK.spans)) this.updateAndNotify()
    return getLetters(this.textState)
  }

  /**
   * Applies pending changes, at once if the fonts are loaded. `callback` is always called: when the text is complete,
   * which is before `sync` returns unless a font or a large burst of glyphs is awaited, or with an error
   * if no font of a list has loaded or the atlas is full.
   */
  sync(callback?: SyncCallback): void {
    if (callback) queueCallback(this.textState, callback)
    retryFailures(this.textState)
    recoverImages(this.textState)
    this.update()
    notifyListeners(this.textState)
  }

  hasOutline(): boolean {
    return hasOutline(this.textState.values)
  }

  /** False while it is not `visible`, or is hidden by decluttering or by `occlusion="anchor"`. It changes as a fade begins. */
  get isShown(): boolean {
    this.updateAndNotify()
    return (this.#batch?.locate(this, inBatch) ?? this.visible) && this.textState.placement?.place !== HIDDEN
  }

  /**
   * The rectangle around the text, its padding and its border, in CSS pixels from the top left of the viewport. Null until
   * its font is loaded, if it is empty or reaches behind the camera, or if the viewport's size is not known.
   * @param size The viewport's, in CSS pixels. Default: that in which the camera last drew any text.
   */
  getScreenRect(camera: Camera, size?: { readonly width: number; readonly height: number }): ScreenRect | null {
    this.updateAndNotify()
    const { content, values } = this.textState
    const screen = size ?? this.textResources.screenOf(camera)
    if (!content || !screen) return null
    camera.updateWorldMatrix(true, false)
    this.#refreshWorldMatrix()
    return screenRectOf(content, values, planeToWorld(this, this.textState, camera, screen.height), camera, screen)
  }

  /** The point of the flat layout that a point in local space shows, undoing `orientation` and `curveRadius`. */
  localPositionToTextCoords(position: Vector3, target: Vector2 = new Vector2()): Vector2 {
    inverse.copy(orientationMatrix(this.orientation)).transpose()
    return unbend(point.copy(position).applyMatrix4(inverse), this.textState.values, target)
  }

  /**
   * The same for a point in world space, such as that of a pointer event.
   * @param camera What a billboard, or a text in pixels, is seen through. Default: that of the last ray cast at it.
   */
  worldPositionToTextCoords(position: Vector3, target: Vector2 = new Vector2(), camera?: Camera): Vector2 {
    const { values } = this.textState
    this.updateWorldMatrix(true, false)
    inverse.copy(this.#planeToWorld(camera ?? this.#rayCamera)).invert()
    return unbend(point.copy(position).applyMatrix4(inverse), values, target)
  }

  /** Hits the block with its padding and border, as it is clipped and bent. A label that is hidden is not hit. */
  override raycast(raycaster: Raycaster, intersects: Intersection[]): void {
    this.updateAndNotify()
    const { content, values, placement } = this.textState
    this.#rayCamera = raycaster.camera ?? undefined
    if (!content || this.#batch?.mayHit(this, raycaster) === false || (placement && !this.isShown)) return
    if (this.#batch) this.#followBatch(this.#batch)
    const { side } = (this.#batch ?? this).textMaterials.base
    raycastText(this, content, values, this.#planeToWorld(this.#rayCamera), side, raycaster, intersects)
  }

  override updateMatrix(): void {
    super.updateMatrix()
    this.#pivot?.turn()
  }

  override updateMatrixWorld(force?: boolean): void {
    this.prepareFrame()
    this.#pivot = fitPivot(this, this.#pivot, this.textState.values.billboard)
    if (!this.#batch || this.children.length > 0) super.updateMatrixWorld(force)
  }

  override updateWorldMatrix(...args: Parameters<UpdateWorldMatrix>): ReturnType<UpdateWorldMatrix> {
    const [updateParents] = args
    // Box3 comes this way before it reads the bounds. `lookAt` and its like, which ask for the parents, need none.
    if (!updateParents) this.updateAndNotify()
    return super.updateWorldMatrix(...args)
  }

  override copy(source: this, recursive?: boolean): this {
    super.copy(source, false)
    if (recursive ?? true) for (const child of source.#ownChildren()) this.add(child.clone())
    for (const name of PROPERTY_NAMES) {
      const value = source.textState.values[name]
      Object.assign(this, { [name]: value instanceof Color ? value.clone() : value })
    }
    return this
  }

  /** Holds the properties in `userData.letterfield`, from which `TextObjectLoader` makes a text again. */
  override toJSON(meta?: JSONMeta): MeshJSON {
    return textToJSON(this, { type: 'TextMesh', ...propertiesToJSON(this.textState.values) }, this.#ownChildren(), meta)
  }

  /** Frees what the text owns. Its fonts, and a material that it was given, are left alone. It can be drawn again. */
  override dispose(): void {
    super.dispose()
    this.#info = undefined
    disposeText(this.textState)
  }

  /** @internal Hands the drawing to a batch, or takes it back. */
  joinBatch(batch: Batch<TextMesh> | undefined): void {
    this.#batch = batch
    this.#materialColor = undefined
    this.textState.placement = undefined
    this.placer?.dispose()
    this.placer = undefined
    setRendered(this, !batch)
    if (batch) this.quads.dispose()
    if (!this.#watchesRotation) watchRotation(this, () => this.onTextMoved())
    this.#watchesRotation = true
    moveText(this.textState, batch?.instanceBuffer)
    this.onTextPending()
  }

  /** @internal */
  onTextPending(): void {
    this.#batch?.schedule(this)
  }

  /** @internal Only a member's record holds its matrix. */
  onTextMoved(): void {
    if (this.#batch) invalidate(this.textState, WORK.matrix)
  }

  /** @internal */
  onTurned(): void {
    this.#matrixChanged = true
    super.updateMatrixWorld(true)
    if (!this.#batch) return
    // The texts among its children are members too, whose records hold their matrices.
    this.traverse((object) => {
      if (object === this || !(object instanceof TextMesh)) return
      object.onTextMoved()
      object.update()
    })
  }

  /** @internal */
  hasBoxes(): boolean {
    return (this.textState.content?.boxes.length ?? 0) > 0
  }

  /** @internal */
  hasAnchorOcclusion(): boolean {
    return isOccludedByAnchor(this.textState.values)
  }

  /** @internal */
  announce(type: 'change' | 'placement'): void {
    this.dispatchEvent({ type })
  }

  /** @internal Applies pending changes, and then tells the listeners. */
  updateAndNotify(): void {
    if (this.textState.pending === WORK.none) return
    this.update()
    notifyListeners(this.textState)
  }

  /** @internal Applies pending changes to the records, the bounds and the geometry. It calls no listener. */
  update(): void {
    const { textState: state, textResources: resources, quads } = this
    const { pending } = state
    if (pending === WORK.none) return
    const batch = this.#batch
    if (pending & WORK.style) this.#updatePlacement()
    if (batch && pending & WORK.matrix && this.matrixAutoUpdate) this.updateMatrix()
    const isVisible = batch?.locate(this, inBatch) ?? true
    const { hasTranslucentMaterial } = batch ?? this
    const matrix = batch ? inBatch : IDENTITY
    try {
      updateText(state, { resources, instanceBuffer: batch?.instanceBuffer, matrix, isVisible, hasTranslucentMaterial })
    } finally {
      const hasBounds = state.content !== undefined || quads.boundingBox !== null
      if (hasBounds && pending !== WORK.matrix) quads.computeBoundingBox()
      const features = pending === WORK.matrix ? undefined : neededFeatures(state)
      this.addFeatures(features ?? 0)
      this.placer?.shapes.invalidate(this)
      if (!batch) this.#updateGeometry(false)
      else if (state.content) batch.onMemberUpdated(this, matrix, features)
    }
  }

  /** @internal */
  measure(box: Box3, sphere: Sphere): void {
    this.updateAndNotify()
    const { content, values } = this.textState
    if (content) return measureContent(content, values, box, sphere)
    box.makeEmpty()
    sphere.makeEmpty()
  }

  /** @internal */
  protected prepareFrame(): void {
    // A member's frames are its batch's to prepare.
    if (this.#batch) return
    this.placer?.onFrame()
    const state = this.textState
    const edited = state.values.color === null ? undefined : this.#materialColor?.takeEdit(state.values.color)
    if (edited) this.color = edited
    if (this.pollTranslucency()) invalidate(state, WORK.style)
    invalidateEditedObjects(state)
    advanceText(state)
    this.updateAndNotify()
    this.#updateGeometry(true)
  }

  /** @internal */
  protected watchScreen(renderer: AnyRenderer, camera: Camera): void {
    watchText(this.textState, this.quads.boundingBox, this.matrixWorld, renderer, camera)
  }

  /** @internal */
  protected override materialColor(): Color | undefined {
    const { color } = this.textState.values
    if (color === null || this.#batch) return undefined
    this.#materialColor ??= new MaterialColor()
    this.#materialColor.follow(color)
    return this.#materialColor.color
  }

  /** @internal */
  protected hasLabels(): boolean {
    return this.textState.placement !== undefined
  }

  /** @internal */
  protected createPlacer({ LabelPlacer }: LabelSupport): LabelPlacer {
    return LabelPlacer.forText(this)
  }

  /** A label starts hidden, so that none is seen before it is known to have a place. */
  #updatePlacement(): void {
    const state = this.textState
    const needsPlace = this.#batch?.declutters || this.hasAnchorOcclusion()
    state.placement = needsPlace ? (state.placement ?? createPlacement(false)) : undefined
    if (needsPlace && !this.#batch) this.loadLabelSupport()
  }

  #ownChildren(): Object3D[] {
    return this.children.filter((child) => child !== this.#pivot)
  }

  #planeToWorld(camera: Camera | undefined): Matrix4 {
    return planeToWorld(this, this.textState, camera, camera ? this.textResources.screenHeightOf(camera) : Infinity)
  }

  /** A batch does not keep its members' world matrices up to date. */
  #followBatch(batch: Batch<TextMesh>): void {
    batch.locate(this, inBatch)
    this.matrixWorld.multiplyMatrices(batch.matrixWorld, inBatch)
  }

  #refreshWorldMatrix(): void {
    this.updateWorldMatrix(true, false)
    if (this.#batch) this.#followBatch(this.#batch)
  }

  #updateGeometry(isStartOfFrame: boolean): void {
    if (this.#batch) return
    const { content, values } = this.textState
    const range = {
      address: content?.records.firstInstance ?? NONE,
      count: content?.records.count ?? 0,
      detail: values.glyphGeometryDetail,
      hasOutline: this.hasOutline(),
      hasBoxes: this.hasBoxes(),
      hasCurvedOverlaps: hasCurvedOverlaps(content, values),
    }
    this.setDrawnInstances(range, isStartOfFrame)
  }
}
