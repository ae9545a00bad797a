import { Box3, BufferAttribute, type GeometryGroup, Sphere } from 'three'
import { aliasOf, ResizableGeometry } from '../../three-internals.ts'

const MOST_SEGMENTS = 64
/** Flat quads cut across a cylinder, each in its own way. With this many segments they agree on where they overlap. */
const HUGGING_SEGMENTS = 4

/** What all quads with one number of segments share. */
interface Grid {
  readonly segments: number
  readonly vertices: Float32Array
  readonly index: BufferAttribute
  readonly groups: GeometryGroup[]
  users: number
}

const grids: (Grid | undefined)[] = []

function createGrid(segments: number): Grid {
  const side = segments + 1
  const vertices = new Float32Array(side * side * 2 * 3)
  const indices = new Uint16Array(segments * segments * 12)
  let next = 0
  for (let vertex = 0; vertex < side * side * 2; vertex++) {
    const number = vertex % (side * side)
    vertices[vertex * 3] = number
    vertices[vertex * 3 + 1] = number === vertex ? segments : -segments
    if (number % side === segments || number >= side * segments) continue
    for (const step of [0, 1, side + 1, 0, side + 1, side]) indices[next++] = vertex + step
  }
  const groups = [next / 2, 0].map((start, materialIndex) => ({ start, count: next / 2, materialIndex }))
  return { segments, vertices, index: new BufferAttribute(indices, 1), groups, users: 0 }
}

/**
 * The quad that every glyph is an instance of, twice: for the outline and for the fill. Its vertices hold no position,
 * only what the shader needs to find one. They lie on a line, so a material that knows nothing of text draws nothing.
 */
export class GlyphGeometry extends ResizableGeometry {
  readonly isInstancedBufferGeometry = true
  override readonly type = 'InstancedBufferGeometry'
  instanceCount = 0
  #grid: Grid | undefined
  #address = 0
  readonly #measure: () => void

  /** `measure` sets both bounds. */
  constructor(measure: () => void) {
    super()
    this.#measure = measure
  }

  override computeBoundingBox(): void {
    this.boundingBox ??= new Box3()
    this.boundingSphere ??= new Sphere()
    this.#measure()
  }

  override computeBoundingSphere(): void {
    this.computeBoundingBox()
  }

  /** Points the quad at `count` glyph records. */
  aim(address: number, count: number, detail: number, outlined: boolean, hugging: boolean): void {
    const segments = Math.min(Math.max(Math.floor(detail) || 1, hugging ? HUGGING_SEGMENTS : 1), MOST_SEGMENTS)
    if (segments !== this.#grid?.segments) this.#build((grids[segments] ??= createGrid(segments)))
    if (address !== this.#address) {
      const vertices = this.getAttribute('position')
      for (let i = 0; i < vertices.count; i++) vertices.setZ(i, address)
      vertices.needsUpdate = true
      this.#address = address
    }
    this.instanceCount = count
    this.setDrawRange(0, segments * segments * (outlined ? 12 : 6))
  }

  /** Also drops the buffers, which the next `aim` makes again. */
  override dispose(): void {
    // A renderer deletes the index of a geometry that is disposed of, so only its last user may still have it.
    if (this.#grid && --this.#grid.users > 0) this.index = null
    super.dispose()
    this.attributes = {}
    this.#grid = undefined
    this.index = null
    this.instanceCount = 0
  }

  #build(grid: Grid): void {
    if (this.#grid) this.dispose()
    this.#grid = grid
    this.#address = 0
    grid.users++
    // Materials only check that the other two are there.
    const position = new BufferAttribute(grid.vertices.slice(), 3)
    this.attributes = { position, normal: aliasOf(position), uv: aliasOf(position) }
    this.index = grid.index
    this.groups = grid.groups
  }
}
