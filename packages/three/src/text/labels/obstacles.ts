import { Box3, type InstancedBufferAttribute, Matrix4, Ray, type Side, type Vector3 } from 'three'
import { BOX_SIZE, BoxTree } from './box-tree.ts'
import { inParts, type Steps } from './steps.ts'
import type { TriangleTree } from './triangle-tree.ts'

const COPIES_PER_STEP = 64

/** A mesh that hides anchors, as it was at one time. */
export interface Obstacle {
  readonly triangles: TriangleTree
  readonly matrixWorld: Matrix4
  readonly side: Side
  /** Those of an `InstancedMesh`, with their version and how many are drawn. Any other mesh has a count of 1. */
  readonly instances: InstancedBufferAttribute | undefined
  readonly version: number | undefined
  readonly count: number
}

const matrix = /* @__PURE__ */ new Matrix4()
const box = /* @__PURE__ */ new Box3()
const inWorld = /* @__PURE__ */ new Ray()
const inMesh = /* @__PURE__ */ new Ray()

/** All that can hide an anchor, indexed so that a line of sight takes microseconds. */
export class Obstacles {
  /** For each copy of each obstacle: which it is, and the matrix from the world to its space. */
  readonly #owners: Obstacle[] = []
  #toMesh = new Float64Array(0)
  #tree: BoxTree | undefined

  static *build(list: readonly Obstacle[]): Steps<Obstacles> {
    const built = new Obstacles()
    const count = list.reduce((sum, obstacle) => sum + obstacle.count, 0)
    const boxes = new Float64Array(count * BOX_SIZE)
    built.#toMesh = new Float64Array(count * 16)
    for (const [i, obstacle] of list.entries()) {
      if (i % COPIES_PER_STEP === COPIES_PER_STEP - 1) yield
      // Many small geometries would otherwise make one long step.
      if (!obstacle.triangles.building.isFinished) yield
      yield* obstacle.triangles.building.finish()
      yield* inParts(obstacle.count, COPIES_PER_STEP, (from, to) => {
        for (let copy = from; copy < to; copy++) built.#add(obstacle, copy, boxes)
      })
    }
    built.#tree = yield* BoxTree.build(boxes.subarray(0, built.#owners.length * BOX_SIZE))
    return built
  }

  /** Whether any lies between two points of the world. */
  block(from: Vector3, to: Vector3): boolean {
    inWorld.origin.copy(from)
    inWorld.direction.subVectors(to, from)
    return (this.#tree as BoxTree).some(inWorld, (item) => {
      const { triangles, side } = this.#owners[item]
      matrix.fromArray(this.#toMesh, item * 16)
      inMesh.origin.copy(from).applyMatrix4(matrix)
      inMesh.direction.copy(to).applyMatrix4(matrix).sub(inMesh.origin)
      return triangles.isCrossed(inMesh, side)
    })
  }

  #add(obstacle: Obstacle, copy: number, boxes: Float64Array): void {
    const { triangles, matrixWorld, instances } = obstacle
    if (instances) matrix.fromArray(instances.array, copy * 16).premultiply(matrixWorld)
    else matrix.copy(matrixWorld)
    // Apps hide an instance by scaling it to nothing.
    if (!(Math.abs(matrix.determinant()) > 0) || triangles.bounds.isEmpty()) return
    const item = this.#owners.length
    this.#owners.push(obstacle)
    box.copy(triangles.bounds).applyMatrix4(matrix)
    box.min.toArray(boxes, item * BOX_SIZE)
    box.max.toArray(boxes, item * BOX_SIZE + 3)
    matrix.invert().toArray(this.#toMesh, item * 16)
  }
}
