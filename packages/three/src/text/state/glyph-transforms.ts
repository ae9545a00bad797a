import { type Bounds, finite, grown, type PlacedGlyphs } from '@letterfield/core'
import { Box3, type Curve, Matrix4, Quaternion, Vector2, Vector3 } from 'three'
import type { Decoration } from '../../layout/decorations.ts'
import type { TextValues } from '../text-properties.ts'
import type { Letter } from './letter.ts'
import { TransformInputs } from './transform-inputs.ts'

/** The floats of one transform: where the x axis, the y axis and the origin of the text's plane go. */
const STRIDE = 9

const matrix = /* @__PURE__ */ new Matrix4()
const step = /* @__PURE__ */ new Matrix4()
const turn = /* @__PURE__ */ new Quaternion()
const pivot = /* @__PURE__ */ new Vector2()
const point = /* @__PURE__ */ new Vector3()
const scale = /* @__PURE__ */ new Vector3()
const right = /* @__PURE__ */ new Vector3()
const up = /* @__PURE__ */ new Vector3()
const normal = /* @__PURE__ */ new Vector3()
const ink: Bounds = [0, 0, 0, 0]

/** Gives the matrix that carries the text's plane at some x onto a path. */
type PathFrames = (x: number) => Matrix4

/** An open path runs on straight past its ends. */
function pathFrames({ path, pathOffset, pathUp }: TextValues): PathFrames {
  const curve = path as Curve<Vector3>
  const length = curve.getLength() || 1
  const closed = curve.getPoint(0).distanceTo(curve.getPoint(1)) < length * 1e-6
  const start = finite('pathOffset', pathOffset, 0.5)
  return (x) => {
    const wanted = start + x / length
    const share = closed ? wanted - Math.floor(wanted) : Math.min(Math.max(wanted, 0), 1)
    const overshoot = closed ? 0 : (wanted - share) * length
    const tangent = curve.getTangentAt(share)
    const at = curve.getPointAt(share)
    // Flat curves give vectors with no z.
    right.set(tangent.x, tangent.y, tangent.z ?? 0)
    point.set(at.x, at.y, at.z ?? 0)
    point.addScaledVector(right, overshoot - x)
    if (pathUp) up.fromArray(pathUp).projectOnPlane(right)
    else up.set(-right.y, right.x, 0)
    const isVertical = Math.abs(right.y) > 0.9
    if (up.lengthSq() < 1e-12) up.set(0, isVertical ? 0 : 1, isVertical ? 1 : 0)
    up.normalize()
    normal.crossVectors(right, up)
    return step.makeBasis(right, up, normal).setPosition(point)
  }
}

function isAtRest({ offset, rotation, scale: { x, y } }: Letter): boolean {
  return (
    offset.manhattanLength() === 0 && x === 1 && y === 1 && rotation.x === 0 && rotation.y === 0 && rotation.z === 0
  )
}

/** Sets `matrix` to a letter's own move, turn and scale. */
function composeLetter(letter: Letter): void {
  const { x, y } = letter.center
  point.set(x, y, 0).add(letter.offset)
  turn.setFromEuler(letter.rotation)
  scale.set(letter.scale.x, letter.scale.y, 1)
  matrix.compose(point, turn, scale)
  matrix.multiply(step.makeTranslation(-x, -y, 0))
}

/** Where letters and a path move each instance of a text: its inked glyphs, and then its decorations and boxes. */
export class GlyphTransforms {
  /** The box around the instances' centres. */
  readonly centers = new Box3()
  readonly inputs = new TransformInputs()
  greatestScale = 1
  #elements = new Float32Array(0)
  #isMoved = new Uint8Array(0)

  /** Whether an instance is anywhere but where the layout put it. */
  isMoved(instance: number): boolean {
    return this.#isMoved[instance] === 1
  }

  /** Sets the three vectors to where the x axis, the y axis and the origin of the text's plane go for an instance. */
  read(instance: number, xAxis: Vector3, yAxis: Vector3, origin: Vector3): void {
    xAxis.fromArray(this.#elements, instance * STRIDE)
    yAxis.fromArray(this.#elements, instance * STRIDE + 3)
    origin.fromArray(this.#elements, instance * STRIDE + 6)
  }

  update(
    glyphs: PlacedGlyphs,
    rectangles: readonly Pick<Decoration, 'left' | 'right' | 'top'>[],
    letters: readonly Letter[] | undefined,
    values: TextValues,
  ): void {
    const count = glyphs.inkedCount + rectangles.length
    const frameAt = values.path ? pathFrames(values) : undefined
    this.#elements = grown(this.#elements, count * STRIDE)
    this.#isMoved = grown(this.#isMoved, count)
    this.inputs.remember(values, letters)
    this.centers.makeEmpty()
    this.greatestScale = 1
    this.#moveGlyphs(glyphs, letters, frameAt)

    rectangles.forEach((rectangle, i) => {
      pivot.set((rectangle.left + rectangle.right) / 2, rectangle.top)
      this.#store(glyphs.inkedCount + i, frameAt?.(pivot.x) ?? matrix.identity(), frameAt !== undefined)
    })
  }

  #moveGlyphs(glyphs: PlacedGlyphs, letters: readonly Letter[] | undefined, frameAt: PathFrames | undefined): void {
    /** The x where the glyph stands on the path, which marks share with their letter. */
    let footX = 0
    for (let instance = 0; instance < glyphs.inkedCount; instance++) {
      const index = glyphs.inked[instance]
      const letter = letters?.[instance]
      const [left, bottom, inkRight, top] = glyphs.inkOf(index, ink)
      pivot.set((left + inkRight) / 2, (bottom + top) / 2)
      const sharesCluster = instance > 0 && glyphs.cluster[glyphs.inked[instance - 1]] === glyphs.cluster[index]
      if (!sharesCluster || glyphs.runOf(index).kind === 'inserted') footX = pivot.x

      if (letter) {
        composeLetter(letter)
        this.greatestScale = Math.max(this.greatestScale, Math.abs(letter.scale.x) || 0, Math.abs(letter.scale.y) || 0)
      } else matrix.identity()
      if (frameAt) matrix.premultiply(frameAt(footX + (letter?.offset.x || 0)))
      this.#store(instance, matrix, frameAt !== undefined || (letter !== undefined && !isAtRest(letter)))
    }
  }

  /** Stores the transform of the instance whose centre is `pivot`. */
  #store(instance: number, transform: Matrix4, isMoved: boolean): void {
    const { elements } = transform
    const at = instance * STRIDE
    for (let axis = 0; axis < 3; axis++) {
      // `|| 0` drops a NaN, from a degenerate path say.
      this.#elements[at + axis] = elements[axis] || 0
      this.#elements[at + 3 + axis] = elements[4 + axis] || 0
      this.#elements[at + 6 + axis] = elements[12 + axis] || 0
    }
    this.#isMoved[instance] = Number(isMoved)
    point.set(pivot.x, pivot.y, 0).applyMatrix4(transform)
    if (Number.isFinite(point.lengthSq())) this.centers.expandByPoint(point)
  }
}
