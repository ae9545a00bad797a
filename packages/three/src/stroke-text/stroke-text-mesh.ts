import {
  type BlockOptions,
  type Bounds,
  checkedFontSize,
  finite,
  mistaken,
  parsePercent,
  Block,
} from '@letterfield/core'
import { chosenFont, countStrokePoints, placeStrokeText, type StrokeFontOptions } from '@letterfield/stroke'
import {
  type Intersection,
  type JSONMeta,
  type MeshJSON,
  Matrix4,
  Mesh,
  type Material,
  type Color,
  Ray,
  type Raycaster,
  Vector3,
} from 'three'
import type { TextLength } from '../text/text-properties.ts'
import { USER_DATA_KEY } from '../user-data-key.ts'
import { disposeObject } from '../three-internals.ts'
import { StrokeGeometry } from './stroke-geometry.ts'
import { StrokeMaterial, strokeUniforms, type StrokeUniforms } from './stroke-material.glsl.ts'

/** What a stroke text's material has on either renderer. */
export type StrokeTextMaterial = Material & { color: Color }

/** Far beyond any text's length, and still a 32-bit float. */
const FINISHED = 1e30

/** Text in a stroke font, drawn as lines with round caps and joins. It faces +z, y up. */
export class StrokeTextMesh extends Mesh<StrokeGeometry, StrokeTextMaterial> {
  override readonly type: string = 'StrokeTextMesh'
  /** @internal */
  readonly uniforms: StrokeUniforms
  readonly #block = new Block()
  #bounds: Bounds = [0, 0, 0, 0]
  #content: Parameters<StrokeTextMesh['setText']> | undefined
  #fontSize = 1
  #lineWidth: TextLength = '6%'
  #progress = 1

  /** @internal `material` is for WebGPURenderer. */
  constructor(material?: StrokeTextMaterial) {
    const uniforms = strokeUniforms()
    super(new StrokeGeometry(), material ?? new StrokeMaterial(uniforms))
    this.uniforms = uniforms
  }

  /** The line's width, in local units or as a percentage of the font size. Default `'6%'`. */
  get lineWidth(): TextLength {
    return this.#lineWidth
  }

  set lineWidth(width: TextLength) {
    this.#lineWidth = width
    const units =
      typeof width === 'string' && width.endsWith('%') ? parsePercent(width) * this.#fontSize : Number(width)
    const usable =
      units >= 0 && units < 1e15 ? units : mistaken('lineWidth', width, 'a number or a percentage from 0 up', 0)
    this.uniforms.strokeRadius.value = usable / 2
    this.geometry.setRadius(usable / 2)
  }

  /** The share of the line that is written, from 0 to 1, in pen order. A change rebuilds nothing. Default 1. */
  get progress(): number {
    return this.#progress
  }

  set progress(progress: number) {
    this.#progress = finite('progress', progress, 1)
    this.uniforms.strokeHead.value = this.#progress >= 1 ? FINISHED : this.#progress * this.geometry.length
  }

  /** The length of all the strokes in local units, from which a pen's speed gives the time to write them. */
  get totalLength(): number {
    return this.geometry.length
  }

  /** The box around the lines of text, as `[minX, minY, maxX, maxY]` in local units. */
  get blockBounds(): Bounds {
    return [...this.#bounds]
  }

  /** Lays out a text at once, and returns the characters that the font lacks. Options that are left out are reset. */
  setText(text: string, options: BlockOptions & StrokeFontOptions = {}): string[] {
    const glyphs = placeStrokeText(chosenFont(options), text, options, [0, 0], this.#block)
    const points = countStrokePoints(glyphs)
    if (points > this.geometry.capacity) {
      this.geometry.dispose()
      this.geometry = new StrokeGeometry(Math.max(points, this.geometry.capacity * 2))
    }
    this.geometry.write(glyphs)
    this.#bounds = glyphs.bounds
    this.#content = [text, options]
    this.#fontSize = checkedFontSize(options.fontSize, 1)
    // Both depend on the layout.
    this.lineWidth = this.#lineWidth
    this.progress = this.#progress
    return [...glyphs.missing]
  }

  /** Frees the geometry and the material on the GPU. */
  override dispose(): void {
    disposeObject(this)
    this.geometry.dispose()
    this.material.dispose()
  }

  /** Hits the block of text, since a thin line is hard to point at. */
  override raycast(raycaster: Raycaster, intersects: Intersection[]): void {
    const { origin, direction } = new Ray()
      .copy(raycaster.ray)
      .applyMatrix4(new Matrix4().copy(this.matrixWorld).invert())
    const along = -origin.z / direction.z
    const point = new Vector3().copy(origin).addScaledVector(direction, along)
    const [left, bottom, right, top] = this.blockBounds
    if (!(along >= 0 && point.x > left && point.x < right && point.y > bottom && point.y < top)) return
    const distance = raycaster.ray.origin.distanceTo(point.applyMatrix4(this.matrixWorld))
    if (distance >= raycaster.near && distance <= raycaster.far) intersects.push({ distance, point, object: this })
  }

  /** Holds the text and its settings in `userData.letterfield`, under the names of `<StrokeText>`'s props. */
  override toJSON(meta?: JSONMeta): MeshJSON {
    const [text, { font, ...options } = {}] = this.#content ?? ['']
    const json = super.toJSON(meta)
    const saved = {
      type: 'StrokeTextMesh',
      children: text,
      ...options,
      lineWidth: this.lineWidth,
      progress: this.progress,
    }
    json.object.userData = { ...json.object.userData, [USER_DATA_KEY]: saved }
    return json
  }

  override copy(source: this, recursive?: boolean): this {
    // A geometry and a material each serve one mesh.
    const { geometry } = this
    const material =
      source.material instanceof StrokeMaterial
        ? new StrokeMaterial(this.uniforms).copy(source.material)
        : source.material.clone()
    // Older releases do not copy a node material's colour.
    material.color.copy(source.material.color)
    Object.assign(super.copy(source, recursive), { geometry, material })
    this.lineWidth = source.lineWidth
    this.progress = source.progress
    this.setText(...(source.#content ?? ['']))
    return this
  }
}
