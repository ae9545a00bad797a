import { finite } from '@letterfield/core'
import {
  type Box3,
  type Intersection,
  Matrix4,
  type Object3DEventMap,
  type Raycaster,
  type Sphere,
  Vector2,
  Vector3,
} from 'three'
import type { GlyphArena } from '../gpu/glyph-arena.ts'
import { textResources } from '../gpu/text-resources.ts'
import type { FontLoadError } from '../loading/font-load-error.ts'
import { hasListener, watchRotation } from '../three-internals.ts'
import { GlyphMesh } from './mesh/glyph-mesh.ts'
import type { Letter } from './layout/letter.ts'
import { raycastText } from './mesh/raycast-text.ts'
import type { TextRenderInfo } from './layout/render-info.ts'
import { isSameData } from './properties/same-data.ts'
import { measureContent } from './mesh/text-bounds.ts'
import { TextContent } from './records/text-content.ts'
import { TextFonts } from './layout/text-fonts.ts'
import { planText } from './layout/text-plan.ts'
import {
  DefaultValues,
  EVERYTHING,
  LAYOUT,
  PLACEMENT,
  POSES,
  PROPERTIES,
  STYLE,
  type TextProperties,
  type TextValues,
} from './properties/text-properties.ts'
import { watchedVector } from './properties/watched-vector.ts'
import { hasOutline, orientationMatrix } from './records/write-style.ts'

/** The events of `TextMesh`. */
export interface TextMeshEventMap extends Object3DEventMap {
  /** A new layout has begun, which may have to wait for fonts. */
  syncstart: object
  /** The new layout is drawn in full. */
  synccomplete: object
  /** The text changed between frames, because a font or some glyphs arrived. Draw again. */
  change: object
  /** A layout had characters that no listed font covers. */
  missing: { characters: string[] }
  /** A font failed to load. With no listener, the error is logged. */
  error: { error: FontLoadError }
}

/** Hears that a text is complete, or why it cannot be. */
export type SyncCallback = (error?: FontLoadError) => void

/** What a member needs of its batch. */
export interface TextHost extends GlyphMesh {
  readonly arena: GlyphArena
  /** The member has work to do before the next frame. */
  schedule(member: TextMesh): void
  /** Sets `target` to the member's matrix in the batch's space, and returns whether it is visible. */
  locate(member: TextMesh, target: Matrix4): boolean
  /** The member has been written. */
  updated(member: TextMesh, matrix: Matrix4): void
}

const matrix = /* @__PURE__ */ new Matrix4()
const turned = /* @__PURE__ */ new Matrix4()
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
  readonly #values = new DefaultValues() as TextValues
  readonly #fonts = new TextFonts()
  #content: TextContent | undefined
  #host: TextHost | undefined
  #dirty = EVERYTHING
  #visible = true
  #matrixChanged = false
  #watchesRotation = false
  /** A layout has begun and is not yet drawn in full. */
  #syncing = false
  #callbacks: SyncCallback[] | undefined

  static {
    for (const [name, [initial, work]] of Object.entries(PROPERTIES) as [keyof TextValues, [never, number]][]) {
      Object.defineProperty(this.prototype, name, {
        configurable: true,
        get(this: TextMesh) {
          const value = this.#values[name]
          // The caller may be about to edit a colour or a rectangle in place.
          if (work === STYLE && typeof value === 'object' && value) this.#touch(work)
          return value
        },
        set(this: TextMesh, value: never = initial) {
          const same = isSameData(this.#values[name], value)
          this.#values[name] = value
          if (!same || (work !== LAYOUT && typeof value === 'object' && value)) this.#touch(work)
        },
      })
    }
    // A batch is told of these two instead of reading them on every frame. Object3D sets them before there are fields.
    Object.defineProperties(this.prototype, {
      visible: {
        get(this: TextMesh) {
          return this.#visible
        },
        set(this: TextMesh, visible: boolean) {
          if (!(#visible in this) || visible === this.#visible) return
          this.#visible = visible
          this.hiddenOrShown()
        },
      },
      matrixWorldNeedsUpdate: {
        get(this: TextMesh) {
          return this.#matrixChanged
        },
        set(this: TextMesh, changed: boolean) {
          if (!(#visible in this)) return
          this.#matrixChanged = changed
          if (changed && !this.matrixAutoUpdate) this.moved()
        },
      },
    })
  }

  /** `properties` are set at once, for convenience. */
  constructor(properties: TextProperties = {}) {
    super()
    Object.defineProperty(this, 'position', { value: watchedVector(0, this) })
    Object.defineProperty(this, 'scale', { value: watchedVector(1, this) })
    Object.assign(this, properties)
  }

  /** Where the lines and characters are, or null until the font is loaded. Reading it applies pending changes. */
  get textRenderInfo(): TextRenderInfo | null {
    this.update()
    return this.#content?.infoFor(this.#values) ?? null
  }

  /** The drawn glyphs in reading order, to move and colour one by one. New text gets new ones. Empty until the font is loaded. */
  get letters(): readonly Letter[] {
    if (this.#dirty & LAYOUT) this.update()
    this.#touch(POSES)
    return this.#content?.lettersFor(this.#values) ?? []
  }

  /**
   * Applies pending changes, at once if the fonts are loaded. `callback` is always called: when the text is complete,
   * which is before `sync` returns unless a font or a large burst of glyphs is awaited, or with a font's error.
   */
  sync(callback?: SyncCallback): void {
    if (callback) (this.#callbacks ??= []).push(callback)
    this.update()
    this.#finish()
  }

  hasOutline(): boolean {
    return hasOutline(this.#values)
  }

  /** The point of the flat layout that a point in local space shows, undoing `orientation` and `curveRadius`. */
  localPositionToTextCoords(position: Vector3, target: Vector2 = new Vector2()): Vector2 {
    const { x, y, z } = point.copy(position).applyMatrix4(turned.copy(orientationMatrix(this.orientation)).transpose())
    const radius = finite('curveRadius', this.curveRadius, 0)
    return target.set(radius === 0 ? x : Math.atan2(x / radius, 1 - z / radius) * radius, y)
  }

  /** The same for a point in world space, such as that of a pointer event. */
  worldPositionToTextCoords(position: Vector3, target: Vector2 = new Vector2()): Vector2 {
    return this.localPositionToTextCoords(this.worldToLocal(point.copy(position)), target)
  }

  /** Hits the block, as it is clipped and bent. */
  override raycast(raycaster: Raycaster, intersects: Intersection[]): void {
    this.update()
    if (!this.#content) return
    // A batch does not keep its members' world matrices up to date.
    if (this.#host) this.matrixWorld.multiplyMatrices(this.#host.matrixWorld, (this.#host.locate(this, matrix), matrix))
    raycastText(this, this.#content, this.#values, (this.#host ?? this).baseMaterial.side, raycaster, intersects)
  }

  override updateMatrixWorld(force?: boolean): void {
    if (this.#host && this.children.length === 0) return
    if (!this.#host) this.#beforeFrame()
    super.updateMatrixWorld(force)
  }

  override updateWorldMatrix(updateParents: boolean, updateChildren: boolean, ...rest: []): void {
    // Box3 comes this way before it reads the bounds.
    if (this.#dirty & LAYOUT) this.update()
    super.updateWorldMatrix(updateParents, updateChildren, ...rest)
  }

  override copy(source: this, recursive?: boolean): this {
    super.copy(source, recursive)
    for (const name of Object.keys(PROPERTIES) as (keyof TextValues)[]) {
      const value = source.#values[name]
      Object.assign(this, {
        [name]: value && (value as { isColor?: true }).isColor ? (value as Vector3).clone() : value,
      })
    }
    return this
  }

  /** Frees what the text owns. Its fonts, and a material that it was given, are left alone. It can be drawn again. */
  override dispose(): void {
    super.dispose()
    this.#fonts.cancel()
    this.#content?.release()
    this.#content = undefined
    this.#dirty = EVERYTHING
    this.#syncing = false
    this.quads.instanceCount = 0
    this.#host?.schedule(this)
    this.#callBack()
  }

  /** @internal */
  moved(): void {
    if (this.#host) this.#touch(PLACEMENT)
  }

  /** @internal */
  hiddenOrShown(): void {
    if (this.#host) this.#touch(STYLE)
  }

  /** @internal Hands the drawing to a batch, or takes it back. */
  joinBatch(host: TextHost | undefined): void {
    this.#host = host
    // Renderers pass over what is not a mesh.
    Object.assign(this, { isMesh: !host })
    if (host) this.quads.strip()
    if (!this.#watchesRotation) watchRotation(this, () => this.moved())
    this.#watchesRotation = true
    this.#content?.records.moveTo(host?.arena)
    this.#dirty |= STYLE | PLACEMENT
    host?.schedule(this)
  }

  /** @internal */
  get isComplete(): boolean {
    return !this.#syncing && this.#content !== undefined
  }

  /** @internal */
  protected measure(box: Box3, sphere: Sphere): void {
    if (this.#dirty & LAYOUT) this.update()
    if (this.#content) measureContent(this.#content, this.#values, box, sphere)
    else {
      box.makeEmpty()
      sphere.makeEmpty()
    }
  }

  /** @internal Brings the records up to date. */
  update(): void {
    if (this.#dirty === 0) return
    const values = this.#values
    let work = this.#dirty
    this.#dirty = 0
    if (this.#content?.needsLayout(values)) work |= LAYOUT
    const laidOut = (work & LAYOUT) !== 0 && this.#layOut()
    if (laidOut) work = EVERYTHING
    const content = this.#content
    if (!content) return this.#aim()

    const visible = this.#host?.locate(this, matrix) ?? (matrix.identity(), true)
    if (work & STYLE) content.style(values, visible, this.#arrived)
    if (work & PLACEMENT) content.place(turned.multiplyMatrices(matrix, orientationMatrix(values.orientation)))
    if (work & POSES) content.pose(values)
    if (work !== PLACEMENT || !this.#host || !this.quads.boundingBox) this.quads.computeBoundingBox()
    this.#host?.updated(this, matrix)
    this.#aim()
    if (laidOut && content.missing) this.dispatchEvent({ type: 'missing', characters: content.missing })
    this.#finish()
  }

  #touch(work: number): void {
    if (this.#dirty === 0) this.#host?.schedule(this)
    this.#dirty |= work
  }

  #beforeFrame(): void {
    const { color, outlineColor, strokeColor, clipRect } = this.#values
    // Objects can change unseen. Writing the same values again uploads nothing.
    if (
      clipRect ||
      (typeof color === 'object' && color) ||
      typeof outlineColor === 'object' ||
      typeof strokeColor === 'object'
    ) {
      this.#dirty |= STYLE
    }
    if (this.#content?.letters) this.#dirty |= POSES
    if (this.#content?.records.order) textResources().queue.advance()
    this.update()
    this.#aim()
  }

  #layOut(): boolean {
    if (!this.#syncing) {
      this.#syncing = true
      this.dispatchEvent({ type: 'syncstart' })
    }
    const values = this.#values
    // Until new fonts arrive, the old layout stays on screen.
    if (!this.#fonts.require(values, this.#fontsSettled)) return false
    const plan = planText(String(values.text ?? ''), values, this.#fonts.find)
    const content = this.#content ?? new TextContent(this.#host?.arena)
    try {
      content.layOut(plan, values)
    } catch (error) {
      if (!this.#content) content.release()
      this.#syncing = false
      throw error
    }
    this.#content = content
    return true
  }

  #aim(): void {
    if (this.#host) return
    const records = this.#content?.records
    this.quads.aim(records?.glyphs ?? 0, records?.count ?? 0, this.#values.glyphGeometryDetail, this.hasOutline())
  }

  readonly #fontsSettled = (): void => {
    const { error } = this.#fonts
    if (!error) {
      this.#dirty |= LAYOUT
      this.update()
      return this.dispatchEvent({ type: 'change' })
    }
    if (!hasListener(this, 'error')) console.error(error)
    this.dispatchEvent({ type: 'error', error })
    this.#finish()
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
