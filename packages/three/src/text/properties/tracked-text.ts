import { Color, type Matrix4 } from 'three'
import type { GlyphArena } from '../gpu/instance-buffer.ts'
import { watchRotation } from '../../three-internals.ts'
import { GlyphMesh } from '../mesh/glyph-mesh.ts'
import type { TextMeshEventMap } from '../text-events.ts'
import {
  DefaultValues,
  EVERYTHING,
  LAYOUT,
  PLACEMENT,
  PROPERTIES,
  PROPERTY_NAMES,
  STYLE,
} from '../state/property-table.ts'
import { isUnchanged } from '../../same-data.ts'
import type { TextProperties, TextValues } from '../text-properties.ts'
import { watchedVector } from '../mesh/watched-vector.ts'

/** What a member needs of its batch. */
export interface TextHost extends GlyphMesh {
  readonly arena: GlyphArena
  /** The member has work to do before the next frame. */
  schedule(member: TrackedText): void
  /** Sets `target` to the member's matrix in the batch's space, and returns whether it is visible. */
  locate(member: TrackedText, target: Matrix4): boolean
  /** The member has been written. */
  updated(member: TrackedText, matrix: Matrix4): void
}

const isObject = (value: unknown): boolean => typeof value === 'object' && value !== null

// eslint-disable-next-line @typescript-eslint/no-empty-object-type, @typescript-eslint/no-unsafe-declaration-merging -- the accessors are defined from a table
export interface TrackedText extends Required<TextProperties> {}

/** A text's properties, which note the work that each change calls for and tell the text's batch of it. */
// eslint-disable-next-line @typescript-eslint/no-unsafe-declaration-merging -- as above
export abstract class TrackedText extends GlyphMesh<TextMeshEventMap> {
  /** @internal */
  protected readonly values = new DefaultValues() as TextValues
  /** @internal The work that is pending. */
  protected dirty = EVERYTHING
  /** @internal */
  protected host: TextHost | undefined = undefined
  #visible = true
  #matrixChanged = false
  #watchesRotation = false

  static {
    for (const name of PROPERTY_NAMES) {
      const [initial, work] = PROPERTIES[name] as readonly [never, number]
      Object.defineProperty(this.prototype, name, {
        configurable: true,
        get(this: TrackedText) {
          const value = this.values[name]
          // The caller may be about to edit a colour or a rectangle in place.
          if (work === STYLE && isObject(value)) this.touch(work)
          return value
        },
        set(this: TrackedText, value: never = initial) {
          const unchanged = isUnchanged(this.values[name], value)
          this.values[name] = value
          // A colour or a curve may have been edited, and they are cheap to write again.
          if (!unchanged || (!(work & LAYOUT) && isObject(value))) this.touch(work)
          if (name === 'font') this.askForFonts(this.values)
          else if (name === 'spans' || name === 'styleRanges') this.askForFonts({ [name]: value })
        },
      })
    }
    // A batch is told of these two instead of reading them on every frame. Object3D sets them before there are fields.
    Object.defineProperties(this.prototype, {
      visible: {
        get(this: TrackedText) {
          return this.#visible
        },
        set(this: TrackedText, visible: boolean) {
          if (!(#visible in this) || visible === this.#visible) return
          this.#visible = visible
          if (this.host) this.restyled()
        },
      },
      matrixWorldNeedsUpdate: {
        get(this: TrackedText) {
          return this.#matrixChanged
        },
        set(this: TrackedText, changed: boolean) {
          if (!(#visible in this)) return
          this.#matrixChanged = changed
          if (changed && !this.matrixAutoUpdate) this.moved()
        },
      },
    })
  }

  constructor() {
    super()
    Object.defineProperty(this, 'position', { value: watchedVector(0, this) })
    Object.defineProperty(this, 'scale', { value: watchedVector(1, this) })
  }

  override copy(source: this, recursive?: boolean): this {
    super.copy(source, recursive)
    for (const name of PROPERTY_NAMES) {
      const value = source.values[name]
      Object.assign(this, { [name]: value instanceof Color ? value.clone() : value })
    }
    return this
  }

  /** @internal */
  moved(): void {
    if (this.host) this.touch(PLACEMENT)
  }

  /** @internal */
  restyled(): void {
    this.touch(STYLE)
  }

  /** @internal The fonts of `options` have been named, perhaps not for the first time. */
  protected abstract askForFonts(options: TextProperties): void

  /** @internal */
  protected touch(work: number): void {
    if (this.dirty === 0) this.host?.schedule(this)
    this.dirty |= work
  }

  /** @internal Only members need this, so it starts when the text first joins a batch. */
  protected watchRotation(): void {
    if (!this.#watchesRotation) watchRotation(this, () => this.moved())
    this.#watchesRotation = true
  }

  /** @internal Whether the style holds an object, which can be edited in place. */
  protected get hasEditableStyle(): boolean {
    const { color, outlineColor, strokeColor, clipRect } = this.values
    return isObject(color) || isObject(outlineColor) || isObject(strokeColor) || isObject(clipRect)
  }
}
