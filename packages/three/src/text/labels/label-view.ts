import { type Camera, Matrix4, type Vector2, Vector3, Vector4 } from 'three'
import { SHAPE, SHAPE_FLAG } from '../batch/member-shapes.ts'

/** In CSS pixels: labels this far outside the viewport are placed too, so that they slide in already shown. */
export const OVERSCAN = 100
/** In CSS pixels at its distance: how far below a surface an anchor may lie and still be seen. */
const ANCHOR_TOLERANCE = 4

/** These are in clip space, and `bounds` is in normalised device coordinates. */
const anchor = /* @__PURE__ */ new Vector4()
const axes = [/* @__PURE__ */ new Vector4(), /* @__PURE__ */ new Vector4(), /* @__PURE__ */ new Vector4()]
const corner = /* @__PURE__ */ new Vector4()
const bounds = { left: Infinity, top: Infinity, right: Infinity, bottom: Infinity }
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
    const x = data[at + SHAPE.origin]
    const y = data[at + SHAPE.origin + 1]
    const z = data[at + SHAPE.origin + 2]
    anchor.x = m[0] * x + m[4] * y + m[8] * z + m[12]
    anchor.y = m[1] * x + m[5] * y + m[9] * z + m[13]
    anchor.w = m[3] * x + m[7] * y + m[11] * z + m[15]
    const isFlat = data[at + SHAPE.min + 2] === 0 && data[at + SHAPE.max + 2] === 0
    const isUpright = isFlat && (data[at + SHAPE.flags] & SHAPE_FLAG.billboard) !== 0
    if (!(isUpright ? this.#boundUpright(data, at, offset) : this.#boundCorners(data, at, offset, isFlat))) return false

    const { width, height } = this
    target[targetAt] = (1 + bounds.left) * width * 0.5
    target[targetAt + 1] = (1 - bounds.top) * height * 0.5
    target[targetAt + 2] = (1 + bounds.right) * width * 0.5
    target[targetAt + 3] = (1 - bounds.bottom) * height * 0.5
    const isAcross = target[targetAt] < width + OVERSCAN && target[targetAt + 2] > -OVERSCAN
    return isAcross && target[targetAt + 1] < height + OVERSCAN && target[targetAt + 3] > -OVERSCAN
  }

  /** Sets the ends of the line in the world from the near plane to just short of a label's anchor. */
  sightLine(data: Float64Array, at: number, from: Vector3, to: Vector3): void {
    const projection = this.#projection.elements
    inView.fromArray(data, at + SHAPE.origin).applyMatrix4(this.#modelView)
    const depth = -inView.z
    const tolerance = ANCHOR_TOLERANCE * this.#pixelSize * (projection[15] - projection[11] * depth)
    const atDepth = (target: Vector3, wanted: number): Vector3 =>
      projection[11] === 0 ? target.copy(inView).setZ(-wanted) : target.copy(inView).multiplyScalar(wanted / depth)
    const start = Number.isFinite(this.#near) ? this.#near : 0
    atDepth(from, start).applyMatrix4(this.#viewToWorld)
    atDepth(to, Math.max(depth - tolerance, start)).applyMatrix4(this.#viewToWorld)
  }

  /** Sets `bounds` for a flat billboard, whose sides are parallel to the screen's. Most labels are one. */
  #boundUpright(data: Float64Array, at: number, offset: Vector2): boolean {
    const projection = this.#projection.elements
    const perW = 1 / anchor.w
    const scale = data[at + SHAPE.flags] & SHAPE_FLAG.inPixels ? this.#pixelSize : perW
    const across = projection[0] * this.#lengthInView(data, at + SHAPE.axes) * scale
    const up = projection[5] * this.#lengthInView(data, at + SHAPE.axes + 3) * scale
    const x = anchor.x * perW + offset.x * across
    const y = anchor.y * perW + offset.y * up
    // A projection may mirror.
    bounds.left = x + across * data[at + (across < 0 ? SHAPE.max : SHAPE.min)]
    bounds.right = x + across * data[at + (across < 0 ? SHAPE.min : SHAPE.max)]
    bounds.bottom = y + up * data[at + (up < 0 ? SHAPE.max : SHAPE.min) + 1]
    bounds.top = y + up * data[at + (up < 0 ? SHAPE.min : SHAPE.max) + 1]
    return anchor.w > 0
  }

  /** Sets `bounds` for any other label. */
  #boundCorners(data: Float64Array, at: number, offset: Vector2, isFlat: boolean): boolean {
    const flags = data[at + SHAPE.flags]
    const scale = flags & SHAPE_FLAG.inPixels ? anchor.w * this.#pixelSize : 1
    for (let i = 0; i < 3; i++) {
      const from = at + SHAPE.axes + i * 3
      // A billboard's axis keeps its length, and lies along the camera's.
      if (flags & SHAPE_FLAG.billboard)
        axes[i].fromArray(this.#projection.elements, i * 4).multiplyScalar(this.#lengthInView(data, from))
      else axes[i].set(data[from], data[from + 1], data[from + 2], 0).applyMatrix4(this.#toClip)
      axes[i].multiplyScalar(scale)
    }
    bounds.left = Infinity
    bounds.right = -Infinity
    bounds.bottom = Infinity
    bounds.top = -Infinity
    for (let i = 0; i < (isFlat ? 4 : 8); i++) {
      corner.copy(anchor)
      corner.addScaledVector(axes[0], data[at + (i & 1 ? SHAPE.max : SHAPE.min)] + offset.x)
      corner.addScaledVector(axes[1], data[at + (i & 2 ? SHAPE.max : SHAPE.min) + 1] + offset.y)
      corner.addScaledVector(axes[2], data[at + (i & 4 ? SHAPE.max : SHAPE.min) + 2])
      if (!(corner.w > 0)) return false
      bounds.left = Math.min(bounds.left, corner.x / corner.w)
      bounds.right = Math.max(bounds.right, corner.x / corner.w)
      bounds.bottom = Math.min(bounds.bottom, corner.y / corner.w)
      bounds.top = Math.max(bounds.top, corner.y / corner.w)
    }
    return true
  }

  #lengthInView(data: Float64Array, at: number): number {
    const m = this.#modelView.elements
    const x = m[0] * data[at] + m[4] * data[at + 1] + m[8] * data[at + 2]
    const y = m[1] * data[at] + m[5] * data[at + 1] + m[9] * data[at + 2]
    const z = m[2] * data[at] + m[6] * data[at + 1] + m[10] * data[at + 2]
    return Math.sqrt(x * x + y * y + z * z)
  }
}
