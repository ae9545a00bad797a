import type { Bounds, PlacedGlyphs } from '@letterfield/core'
import { forEachStroke, type Polyline } from '@letterfield/stroke'
import {
  Box3,
  Float32BufferAttribute,
  InstancedBufferGeometry,
  InstancedInterleavedBuffer,
  InterleavedBufferAttribute,
  Sphere,
} from 'three'

const STRIDE = 9

/**
 * One quad for each straight piece of a text's strokes, in pen order.
 *
 * - `strokeSide`: the corner, with x 0 at the start and 1 at the end, and y ±1 on the two sides.
 * - `strokeEnds`: the start and the end.
 * - `strokeNeighbours`: the steps that come before and after, or zero where the pen is lifted.
 * - `strokeDistance`: how much line is drawn before the start.
 */
export class StrokeGeometry extends InstancedBufferGeometry {
  /** How many pieces fit. */
  readonly capacity: number
  /** The length of all the strokes. */
  length = 0
  readonly #buffer: InstancedInterleavedBuffer
  #ink: Bounds = [0, 0, 0, 0]
  #radius = 0

  constructor(capacity = 1) {
    super()
    this.capacity = capacity
    this.instanceCount = 0
    this.#buffer = new InstancedInterleavedBuffer(new Float32Array(capacity * STRIDE), STRIDE)
    this.setIndex([0, 1, 2, 2, 1, 3])
    // With no area, a pass that swaps in its own material draws nothing instead of a stack of unit quads.
    this.setAttribute('position', new Float32BufferAttribute(new Float32Array(12), 3))
    this.setAttribute('strokeSide', new Float32BufferAttribute([0, -1, 1, -1, 0, 1, 1, 1], 2))
    this.setAttribute('strokeEnds', new InterleavedBufferAttribute(this.#buffer, 4, 0))
    this.setAttribute('strokeNeighbours', new InterleavedBufferAttribute(this.#buffer, 4, 4))
    this.setAttribute('strokeDistance', new InterleavedBufferAttribute(this.#buffer, 1, 8))
  }

  /** @internal Takes the strokes of some glyphs. `capacity` must be at least their number of points. */
  write(glyphs: PlacedGlyphs): void {
    this.instanceCount = 0
    this.length = 0
    forEachStroke(glyphs, (stroke, x, y, scale) => this.#addStroke(stroke, x, y, scale))
    this.#buffer.needsUpdate = true
    this.#ink = glyphs.inkBounds()
    this.computeBoundingSphere()
  }

  /** Keeps the bounds this far outside the strokes. */
  setRadius(radius: number): void {
    this.#radius = radius
    this.computeBoundingSphere()
  }

  override computeBoundingBox(): void {
    const [left, bottom, right, top] = this.#ink
    this.boundingBox ??= new Box3()
    this.boundingBox.min.set(left - this.#radius, bottom - this.#radius, 0)
    this.boundingBox.max.set(right + this.#radius, top + this.#radius, 0)
  }

  override computeBoundingSphere(): void {
    this.computeBoundingBox()
    this.boundingSphere = (this.boundingBox as Box3).getBoundingSphere(this.boundingSphere ?? new Sphere())
  }

  #addStroke(stroke: Polyline, x: number, y: number, scale: number): void {
    const data = this.#buffer.array
    const first = this.instanceCount
    for (let i = 1; i < stroke.length; i++) {
      const at = this.instanceCount * STRIDE
      data[at] = x + stroke[i - 1][0] * scale
      data[at + 1] = y + stroke[i - 1][1] * scale
      data[at + 2] = x + stroke[i][0] * scale
      data[at + 3] = y + stroke[i][1] * scale
      const dx = data[at + 2] - data[at]
      const dy = data[at + 3] - data[at + 1]
      const joined = this.instanceCount > first
      // A piece with no length is kept only as the whole of a dot.
      if (dx === 0 && dy === 0 && (joined || i < stroke.length - 1)) continue

      data.fill(0, at + 4, at + 8)
      if (joined) {
        const before = at - STRIDE
        data[at + 4] = data[before + 2] - data[before]
        data[at + 5] = data[before + 3] - data[before + 1]
        data[before + 6] = dx
        data[before + 7] = dy
      }
      data[at + 8] = this.length
      this.length += Math.sqrt(dx * dx + dy * dy)
      this.instanceCount++
    }
  }
}
