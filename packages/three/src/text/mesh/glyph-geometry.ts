import { Box3, BufferAttribute, Sphere } from 'three'
import { aliasOf, ResizableInstancedGeometry } from '../../three-internals.ts'
import { NONE, PASS } from '../gpu/record-layout.ts'
import { type UnderPass, underPasses } from '../materials/under-passes.ts'
import { type Grid, gridFor, quadsPerChunk } from './glyph-grid.ts'

const MOST_SEGMENTS = 64
/** Flat quads cut across a cylinder, each in its own way. With this many segments they agree on where they overlap. */
const SEGMENTS_FOR_OVERLAPS = 4

/** What a geometry draws. */
export interface DrawRange {
  /** The address of the first instance record. */
  readonly address: number
  readonly count: number
  /** The segments along each side of a quad that were asked for. */
  readonly detail: number
  /** Some instances lie on a cylinder, and are blended once where they overlap. */
  readonly hasCurvedOverlaps: boolean
  readonly hasOutline: boolean
  readonly hasBoxes?: boolean
}

/** What a geometry has its bounds from. */
interface Measurable {
  measure(box: Box3, sphere: Sphere): void
}

/**
 * A chunk of quads for each pass, which the GPU repeats until every instance has had one. An instanced quad would waste
 * most of a GPU's batch of vertices. The vertices hold no position, only what the shader needs to find one. Those of a
 * quad lie on a line, so a material that knows nothing of text draws nothing.
 */
export class GlyphGeometry extends ResizableInstancedGeometry {
  /** Set by the mesh that owns the geometry. */
  mesh: Measurable | undefined = undefined
  /** The instance records that are drawn. `instanceCount` is the number of chunks. */
  recordCount = 0
  #grid: Grid | undefined
  #address: number = NONE
  #under: readonly UnderPass[] | undefined

  /** Sets both bounds. */
  override computeBoundingBox(): void {
    this.boundingBox ??= new Box3()
    this.boundingSphere ??= new Sphere()
    this.mesh?.measure(this.boundingBox, this.boundingSphere)
  }

  override computeBoundingSphere(): void {
    this.computeBoundingBox()
  }

  /**
   * New buffers must be there before a renderer culls the mesh, or it binds none for good. Without `mayReplaceBuffers`, as
   * much is drawn as the old ones allow.
   */
  setInstances(range: DrawRange, mayReplaceBuffers: boolean): void {
    const { address, count, detail, hasOutline, hasBoxes = false, hasCurvedOverlaps } = range
    const leastSegments = hasCurvedOverlaps ? SEGMENTS_FOR_OVERLAPS : 1
    const segments = Math.min(Math.max(Math.floor(detail) || 1, leastSegments), MOST_SEGMENTS)
    const wanted = Math.min(count, quadsPerChunk(segments))
    let grid = this.#grid
    if (!grid || (mayReplaceBuffers && (grid.segments !== segments || grid.quads < wanted))) {
      grid = gridFor(segments, wanted)
      this.#build(grid)
    }
    if (address !== this.#address) this.#pointAt(address, grid)
    const under = underPasses(hasBoxes, hasOutline)
    if (under !== this.#under) this.#group(under, grid)

    this.recordCount = count
    this.instanceCount = Math.ceil(count / quadsPerChunk(grid.segments))
    const indices = Math.min(count, grid.quads) * grid.segments ** 2 * 6
    for (const group of this.groups) group.count = indices
    this.setDrawRange(0, hasOutline ? grid.index.count : indices)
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
    this.recordCount = 0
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
    this.#under = undefined
  }

  /** In the order of a mesh's materials. */
  #group(under: readonly UnderPass[], { index }: Grid): void {
    this.groups = [...under, 'fill'].map((role, materialIndex) => {
      const pass = role === 'outline' ? PASS.outline : PASS.fill
      return { start: (pass * index.count) / 2, count: 0, materialIndex }
    })
    this.#under = under
  }

  #pointAt(address: number, { vertices }: Grid): void {
    const position = this.getAttribute('position')
    const { array } = position
    for (let z = 2; z < array.length; z += 3) array[z] = address + vertices[z]
    position.needsUpdate = true
    this.#address = address
  }
}
