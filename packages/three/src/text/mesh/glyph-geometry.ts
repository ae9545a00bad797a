import { Box3, BufferAttribute, type GeometryGroup, Sphere } from 'three'
import { aliasOf, ResizableInstancedGeometry } from '../../three-internals.ts'
import { NONE, PASS } from '../gpu/record-layout.ts'

const MOST_SEGMENTS = 64
/** Flat quads cut across a cylinder, each in its own way. With this many segments they agree on where they overlap. */
const SEGMENTS_FOR_OVERLAPS = 4

/** What all quads with one number of segments share. */
interface Grid {
  readonly segments: number
  readonly vertices: Float32Array
  readonly index: BufferAttribute
  /** In the order of a mesh's materials, which is the outline's and then the fill's. */
  readonly groups: GeometryGroup[]
  users: number
}

/** What a geometry draws. */
export interface DrawRange {
  /** The address of the first instance record. */
  readonly address: number
  readonly count: number
  /** The segments along each side of a quad that were asked for. */
  readonly detail: number
  readonly hasOutline: boolean
  /** Some instances lie on a cylinder, and are blended once where they overlap. */
  readonly hasCurvedOverlaps: boolean
}

/** What a geometry has its bounds from. */
interface Measurable {
  measure(box: Box3, sphere: Sphere): void
}

const grids: (Grid | undefined)[] = []

/** A vertex holds its number, which goes on from one pass's quad to the next, and the number of segments. */
function createGrid(segments: number): Grid {
  const side = segments + 1
  const passes = Object.values(PASS)
  const vertices = new Float32Array(side * side * passes.length * 3)
  for (let vertex = 0; vertex < vertices.length / 3; vertex++) vertices.set([vertex, segments], vertex * 3)

  const indices: number[] = []
  for (const pass of passes) {
    for (let square = 0; square < segments * segments; square++) {
      const corner = pass * side * side + Math.floor(square / segments) * side + (square % segments)
      indices.push(corner, corner + 1, corner + side + 1, corner, corner + side + 1, corner + side)
    }
  }
  const count = segments * segments * 6
  const groups = [PASS.outline, PASS.fill].map((pass, materialIndex) => ({ start: pass * count, count, materialIndex }))
  return { segments, vertices, index: new BufferAttribute(Uint16Array.from(indices), 1), groups, users: 0 }
}

function gridWith(segments: number): Grid {
  grids[segments] ??= createGrid(segments)
  return grids[segments]
}

/**
 * The quad that every glyph is an instance of, once for each pass. Its vertices hold no position, only what the shader
 * needs to find one. They lie on a line, so a material that knows nothing of text draws nothing.
 */
export class GlyphGeometry extends ResizableInstancedGeometry {
  /** Set by the mesh that owns the geometry. */
  mesh: Measurable | undefined = undefined
  #grid: Grid | undefined
  #address: number = NONE

  /** Sets both bounds. */
  override computeBoundingBox(): void {
    this.boundingBox ??= new Box3()
    this.boundingSphere ??= new Sphere()
    this.mesh?.measure(this.boundingBox, this.boundingSphere)
  }

  override computeBoundingSphere(): void {
    this.computeBoundingBox()
  }

  setInstances({ address, count, detail, hasOutline, hasCurvedOverlaps }: DrawRange): void {
    const leastSegments = hasCurvedOverlaps ? SEGMENTS_FOR_OVERLAPS : 1
    const segments = Math.min(Math.max(Math.floor(detail) || 1, leastSegments), MOST_SEGMENTS)
    if (segments !== this.#grid?.segments) this.#build(gridWith(segments))
    if (address !== this.#address) {
      const vertices = this.getAttribute('position')
      for (let i = 0; i < vertices.count; i++) vertices.setZ(i, address)
      vertices.needsUpdate = true
      this.#address = address
    }
    this.instanceCount = count
    this.setDrawRange(0, segments * segments * 6 * (hasOutline ? 2 : 1))
  }

  /** Also drops the buffers, which the next `setInstances` makes again. */
  override dispose(): void {
    if (this.#grid) this.#grid.users--
    if (this.#grid && this.#grid.users > 0) this.keepIndexFromDisposal()
    super.dispose()
    this.attributes = {}
    this.#grid = undefined
    this.index = null
    this.instanceCount = 0
  }

  #build(grid: Grid): void {
    if (this.#grid) this.dispose()
    this.#grid = grid
    this.#address = NONE
    grid.users++
    // Materials only check that the other two are there.
    const position = new BufferAttribute(grid.vertices.slice(), 3)
    this.attributes = { position, normal: aliasOf(position), uv: aliasOf(position) }
    this.index = grid.index
    this.groups = grid.groups
  }
}
