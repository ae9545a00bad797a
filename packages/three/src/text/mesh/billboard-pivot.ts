import { type Camera, LOD, Matrix4, type Object3D, type Scene, Vector3 } from 'three'
import { listAsFirstChild, setListedAsChild } from '../../three-internals.ts'

/** A text whose children turn with it. */
interface Billboard extends Object3D {
  /** Its matrix has been turned to another camera, or to one that has moved. */
  onTurned(): void
}

const world = /* @__PURE__ */ new Matrix4()
const toParent = /* @__PURE__ */ new Matrix4()
const scale = /* @__PURE__ */ new Vector3()
const origin = /* @__PURE__ */ new Vector3()

/** Shadow maps and mirrors are drawn in the middle of the main view, whose children must stay as they are. */
function isSideView(object: Object3D, { projectionMatrix: { elements } }: Camera): boolean {
  let root = object
  while (root.parent) root = root.parent
  const hasObliqueNearPlane = elements[2] !== 0 || elements[6] !== 0
  return hasObliqueNearPlane || Boolean((root as Partial<Scene>).overrideMaterial)
}

/**
 * The first child of a billboard that has others. The shader turns only the letters, so this turns the text's matrix too.
 * It is an `LOD` with no levels, since those alone are told of the camera before what follows them is culled.
 */
export class BillboardPivot extends LOD {
  readonly #text: Billboard
  /** That of the camera which last came by. */
  #rotation: Matrix4 | undefined

  constructor(text: Billboard) {
    super()
    this.name = 'billboard'
    this.parent = text
    this.layers.enableAll()
    this.#text = text
  }

  override update(camera: Camera): void {
    if (isSideView(this.#text, camera)) return
    if (this.#rotation?.equals(world.extractRotation(camera.matrixWorld)) && this.#text.matrixAutoUpdate) return
    this.#rotation ??= new Matrix4()
    this.#rotation.extractRotation(camera.matrixWorld)
    this.turn()
    this.#text.onTurned()
  }

  /** Gives the text's matrix the camera's rotation, and leaves its place and its size in the world as they are. */
  turn(): void {
    const { matrix, parent } = this.#text
    if (!this.#rotation || !parent || parent.matrixWorld.determinant() === 0) return
    origin.setFromMatrixPosition(matrix)
    scale.setFromMatrixScale(world.multiplyMatrices(parent.matrixWorld, matrix))
    toParent.copy(parent.matrixWorld).invert()
    matrix.multiplyMatrices(toParent, this.#rotation).scale(scale).setPosition(origin)
  }
}

/** The pivot that a text should have now, in place of `current`. Only a billboard with children has one. */
export function fitPivot(
  text: Billboard,
  current: BillboardPivot | undefined,
  isBillboard: boolean,
): BillboardPivot | undefined {
  if (isBillboard && current && text.children[0] === current && text.children.length > 1) return current
  // `clear` may have removed it already.
  if (current?.parent === text) setListedAsChild(text, current, false)
  if (!isBillboard || text.children.length === 0) return undefined
  const pivot = new BillboardPivot(text)
  listAsFirstChild(text, pivot)
  return pivot
}
