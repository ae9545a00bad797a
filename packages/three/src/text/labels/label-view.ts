import { type Camera, Matrix4, type Vector2, Vector3 } from 'three'
import { SHAPE, SHAPE_FLAG } from '../batch/member-shapes.ts'

/** In CSS pixels: labels this far outside the viewport are placed too, so that they slide in already shown. */
export const OVERSCAN = 100
/** In CSS pixels at its distance: how far below a surface an anchor may lie and still be seen. */
const ANCHOR_TOLERANCE = 4

/** The x, y and w in clip space of each of a label's axes. */
const axes = /* @__PURE__ */ new Float64Array(9)
const inView = /* @__PURE__ */ new Vector3()
const scratch = /* @__PURE__ */ new Matrix4()

/** How a camera saw the labels of one mesh at one time. It does what the vertex shader does, for shapes at `data[at]`. */
export class LabelView {
  /** The viewport's, in CSS pixels. */
  readonly width: number
  readonly height: number
  readonly #near: number
  readonly #far: number
  readonly #meshToWorld: Matrix4
  readonly #viewToWorld: Matrix4
  readonly #modelView: Matrix4
  readonly #projection: Matrix4
  readonly #toClip: Matrix4
  /** A CSS pixel's size, where w is 1. */
  readonly #pixelSize: number

  constructor(camera: Camera, matrixWorld: Matrix4, { x: width, y: height }: Vector2) {
    const { near = -Infinity, far = Infinity } = camera as { near?: number; far?: number }
    this.width = width
    this.height = height
    this.#near = near
    this.#far = far
    this.#meshToWorld = matrixWorld.clone()
    this.#viewToWorld = camera.matrixWorldInverse.clone().invert()
    this.#modelView = new Matrix4().multiplyMatrices(camera.matrixWorldInverse, matrixWorld)
    this.#projection = camera.projectionMatrix.clone()
    this.#toClip = new Matrix4().multiplyMatrices(this.#projection, this.#modelView)
    this.#pixelSize = 2 / (Math.abs(this.#projection.elements[5]) * height)
  }

  /** Whether a camera sees the mesh just so now. */
  isCurrent(camera: Camera, matrixWorld: Matrix4, size: Vector2): boolean {
    return (
      size.x === this.width &&
      size.y === this.height &&
      camera.projectionMatrix.equals(this.#projection) &&
      matrixWorld.equals(this.#meshToWorld) &&
      scratch.multiplyMatrices(camera.matrixWorldInverse, matrixWorld).equals(this.#modelView)
    )
  }

  /** How far in front of the camera a label's anchor is. */
  depthOf(data: Float64Array, at: number): number {
    const m = this.#modelView.elements
    const origin = at + SHAPE.origin
    return -(m[2] * data[origin] + m[6] * data[origin + 1] + m[10] * data[origin + 2] + m[14])
  }

  isInDepthRange(depth: number): boolean {
    return depth >= this.#near && depth <= this.#far
  }

  /**
   * Sets four numbers of `target` to the left, top, right and bottom of a label that is moved by `offset` in its plane.
   * Returns false if that is far off screen, or partly behind the camera.
   */
  project(data: Float64Array, at: number, offset: Vector2, target: Float64Array, targetAt: number): boolean {
    const m = this.#toClip.elements
    const originX = data[at + SHAPE.origin]
    const originY = data[at + SHAPE.origin + 1]
    const originZ = data[at + SHAPE.origin + 2]
    const anchorX = m[0] * originX + m[4] * originY + m[8] * originZ + m[12]
    const anchorY = m[1] * originX + m[5] * originY + m[9] * originZ + m[13]
    const anchorW = m[3] * originX + m[7] * originY + m[11] * originZ + m[15]
    const flags = data[at + SHAPE.flags]
    const scale = flags & SHAPE_FLAG.inPixels ? anchorW * this.#pixelSize : 1
    const isFlat = data[at + SHAPE.min + 2] === 0 && data[at + SHAPE.max + 2] === 0
    const isBillboard = (flags & SHAPE_FLAG.billboard) !== 0
    for (let axis = 0; axis < (isFlat ? 2 : 3); axis++) {
      if (isBillboard) this.#turnAxis(data, at + SHAPE.axes + axis * 3, axis, scale)
      else this.#projectAxis(data, at + SHAPE.axes + axis * 3, axis, scale)
    }

    let left = Infinity
    let right = -Infinity
    let bottom = Infinity
    let top = -Infinity
    // A flat billboard is upright on the screen, so two opposite corners tell all.
    const step = isFlat && isBillboard ? 3 : 1
    for (let corner = 0; corner < (isFlat ? 4 : 8); corner += step) {
      const across = data[at + (corner & 1 ? SHAPE.max : SHAPE.min)] + offset.x
      const up = data[at + (corner & 2 ? SHAPE.max : SHAPE.min) + 1] + offset.y
      const out = data[at + (corner & 4 ? SHAPE.max : SHAPE.min) + 2]
      const w = anchorW + axes[2] * across + axes[5] * up + (isFlat ? 0 : axes[8] * out)
      if (!(w > 0)) return false
      const x = (anchorX + axes[0] * across + axes[3] * up + (isFlat ? 0 : axes[6] * out)) / w
      const y = (anchorY + axes[1] * across + axes[4] * up + (isFlat ? 0 : axes[7] * out)) / w
      if (!(x >= left)) left = x
      if (!(x <= right)) right = x
      if (!(y >= bottom)) bottom = y
      if (!(y <= top)) top = y
    }
    const { width, height } = this
    target[targetAt] = (1 + left) * width * 0.5
    target[targetAt + 1] = (1 - top) * height * 0.5
    target[targetAt + 2] = (1 + right) * width * 0.5
    target[targetAt + 3] = (1 - bottom) * height * 0.5
    const isAcross = target[targetAt] < width + OVERSCAN && target[targetAt + 2] > -OVERSCAN
    return isAcross && target[targetAt + 1] < height + OVERSCAN && target[targetAt + 3] > -OVERSCAN
  }

  /** Sets the ends of the line in the world from the near plane to just short of a label's anchor. */
  sightLine(data: Float64Array, at: number, from: Vector3, to: Vector3): void {
    const projection = this.#projection.elements
    const anchor = inView.fromArray(data, at + SHAPE.origin).applyMatrix4(this.#modelView)
    const depth = -anchor.z
    const tolerance = ANCHOR_TOLERANCE * this.#pixelSize * (projection[15] - projection[11] * depth)
    const atDepth = (target: Vector3, wanted: number): Vector3 =>
      projection[11] === 0 ? target.copy(anchor).setZ(-wanted) : target.copy(anchor).multiplyScalar(wanted / depth)
    const start = Number.isFinite(this.#near) ? this.#near : 0
    atDepth(from, start).applyMatrix4(this.#viewToWorld)
    atDepth(to, Math.max(depth - tolerance, start)).applyMatrix4(this.#viewToWorld)
  }

  #projectAxis(data: Float64Array, at: number, axis: number, scale: number): void {
    const m = this.#toClip.elements
    axes[axis * 3] = (m[0] * data[at] + m[4] * data[at + 1] + m[8] * data[at + 2]) * scale
    axes[axis * 3 + 1] = (m[1] * data[at] + m[5] * data[at + 1] + m[9] * data[at + 2]) * scale
    axes[axis * 3 + 2] = (m[3] * data[at] + m[7] * data[at + 1] + m[11] * data[at + 2]) * scale
  }

  /** A billboard's axis keeps its length, and lies along the camera's. */
  #turnAxis(data: Float64Array, at: number, axis: number, scale: number): void {
    const m = this.#modelView.elements
    const x = m[0] * data[at] + m[4] * data[at + 1] + m[8] * data[at + 2]
    const y = m[1] * data[at] + m[5] * data[at + 1] + m[9] * data[at + 2]
    const z = m[2] * data[at] + m[6] * data[at + 1] + m[10] * data[at + 2]
    const length = Math.sqrt(x * x + y * y + z * z) * scale
    const projection = this.#projection.elements
    axes[axis * 3] = projection[axis * 4] * length
    axes[axis * 3 + 1] = projection[axis * 4 + 1] * length
    axes[axis * 3 + 2] = projection[axis * 4 + 3] * length
  }
}
