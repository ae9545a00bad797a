import { BackSide, Box3, type BufferGeometry, DoubleSide, type Ray, type Side, Triangle, Vector3 } from 'three'
import { BOX_SIZE, BoxTree } from './box-tree.ts'
import { inParts, SharedWork, type Steps } from './steps.ts'

const TRIANGLES_PER_STEP = 256

const triangle = /* @__PURE__ */ new Triangle()
const box = /* @__PURE__ */ new Box3()
const hit = /* @__PURE__ */ new Vector3()

/** The triangles of one geometry, as they were at one time. */
export class TriangleTree {
  readonly bounds = new Box3()
  readonly #position: BufferGeometry['attributes'][string]
  readonly #index: BufferGeometry['index']
  readonly #start: number
  readonly #count: number
  /** What changes when the app edits the geometry. */
  readonly #stamp: readonly unknown[]
  #tree: BoxTree | undefined
  /** It must be finished before `bounds` or `isCrossed` is used. */
  readonly building = new SharedWork(this.#build())

  static readonly #known = new WeakMap<BufferGeometry, TriangleTree>()

  /** The same tree, until the geometry changes. */
  static of(geometry: BufferGeometry): TriangleTree {
    const {
      attributes: { position },
      index,
      drawRange,
    } = geometry
    const version = 'data' in position ? position.data.version : position.version
    const stamp = [position, version, index, index?.version, drawRange.start, drawRange.count]
    const known = TriangleTree.#known.get(geometry)
    if (known && known.#stamp.every((value, i) => value === stamp[i])) return known
    const tree = new TriangleTree(geometry, stamp)
    TriangleTree.#known.set(geometry, tree)
    return tree
  }

  private constructor({ attributes: { position }, index, drawRange }: BufferGeometry, stamp: readonly unknown[]) {
    this.#position = position
    this.#index = index
    this.#start = Math.max(drawRange.start, 0)
    const end = Math.min(drawRange.start + drawRange.count, (index ?? position).count)
    this.#count = Math.max(Math.floor((end - this.#start) / 3), 0)
    this.#stamp = stamp
  }

  /** Whether a drawn side of any triangle lies between a ray's origin and the end of its direction. */
  isCrossed(ray: Ray, side: Side): boolean {
    const reach = ray.direction.lengthSq()
    return (this.#tree as BoxTree).some(ray, (item) => {
      const { a, b, c } = this.#read(item)
      const point =
        side === BackSide
          ? ray.intersectTriangle(c, b, a, true, hit)
          : ray.intersectTriangle(a, b, c, side !== DoubleSide, hit)
      return point !== null && point.distanceToSquared(ray.origin) <= reach
    })
  }

  #read(item: number): Triangle {
    const first = this.#start + item * 3
    const index = this.#index
    if (!index) return triangle.setFromAttributeAndIndices(this.#position, first, first + 1, first + 2)
    return triangle.setFromAttributeAndIndices(
      this.#position,
      index.getX(first),
      index.getX(first + 1),
      index.getX(first + 2),
    )
  }

  *#build(): Steps {
    const boxes = new Float64Array(this.#count * BOX_SIZE)
    yield* inParts(this.#count, TRIANGLES_PER_STEP, (from, to) => {
      for (let item = from; item < to; item++) {
        const { a, b, c } = this.#read(item)
        box.min
          .copy(a)
          .min(b)
          .min(c)
          .toArray(boxes, item * BOX_SIZE)
        box.max
          .copy(a)
          .max(b)
          .max(c)
          .toArray(boxes, item * BOX_SIZE + 3)
        if (!Number.isNaN(box.min.lengthSq())) this.bounds.union(box)
      }
    })
    this.#tree = yield* BoxTree.build(boxes)
  }
}
