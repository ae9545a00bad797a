import type { PlacedPolygons } from '@letterfield/atlas/polygons'
import type { Bounds } from '@letterfield/core'
import type { HalfSolid } from './half-solid.ts'

/** The material index of each part of a solid. */
export const GROUP = { front: 0, back: 1, sides: 2, bevel: 3 } as const

const MOST_SHORT_INDEX = 0xffff

/** The vertices that one glyph takes. A flat one has only its face. */
export function countVertices({ positions, faceVertices }: HalfSolid, depth: number): number {
  return depth > 0 ? (2 * positions.length) / 3 : faceVertices
}

/** The arrays of a text's geometry, which are filled with a copy of a half solid for each glyph. */
export class SolidBuffers {
  readonly positions: Float32Array
  readonly normals: Float32Array
  readonly uvs: Float32Array
  readonly indices: Uint16Array | Uint32Array
  /** The range of `indices` that each `GROUP` has. `count` grows as glyphs are added. */
  readonly groups: { readonly start: number; count: number }[] = []
  vertexCount = 0
  readonly #depth: number
  readonly #block: Readonly<Bounds>

  /** Makes room for one copy of each of `solids`. The UVs of the faces span `block`. */
  constructor(solids: readonly HalfSolid[], depth: number, block: Readonly<Bounds>) {
    this.#depth = depth
    this.#block = block
    const sizes = [0, 0, 0, 0]
    let vertices = 0
    for (const solid of solids) {
      vertices += countVertices(solid, depth)
      sizes[GROUP.front] += solid.faceTriangles.length
      if (depth === 0) continue
      sizes[GROUP.back] += solid.faceTriangles.length
      sizes[GROUP.sides] += 3 * solid.sideEdges.length
      sizes[GROUP.bevel] += 2 * solid.bevelTriangles.length
    }
    let start = 0
    for (const size of sizes) {
      this.groups.push({ start, count: 0 })
      start += size
    }
    this.positions = new Float32Array(3 * vertices)
    this.normals = new Float32Array(3 * vertices)
    this.uvs = new Float32Array(2 * vertices)
    this.indices = vertices > MOST_SHORT_INDEX ? new Uint32Array(start) : new Uint16Array(start)
  }

  add(solid: HalfSolid, place: PlacedPolygons): void {
    const front = this.vertexCount
    const isFlat = this.#depth === 0
    const count = isFlat ? solid.faceVertices : solid.positions.length / 3
    this.#addVertices(solid, place, count, false)
    this.#addTriangles(GROUP.front, solid.faceTriangles, front, false)
    if (isFlat) return

    const back = this.vertexCount
    this.#addVertices(solid, place, count, true)
    this.#addTriangles(GROUP.back, solid.faceTriangles, back, true)
    this.#addTriangles(GROUP.bevel, solid.bevelTriangles, front, false)
    this.#addTriangles(GROUP.bevel, solid.bevelTriangles, back, true)
    this.#addSides(solid.sideEdges, front, back)
  }

  #addVertices(solid: HalfSolid, { x, y, scale }: PlacedPolygons, count: number, isBack: boolean): void {
    const { positions, vertexCount: first } = this
    const points = solid.positions
    const faceZ = isBack ? -this.#depth : 0
    const scaleZ = isBack ? -scale : scale
    for (let from = 0; from < 3 * count; from += 3) {
      const to = 3 * first + from
      positions[to] = x + points[from] * scale
      positions[to + 1] = y + points[from + 1] * scale
      positions[to + 2] = faceZ + points[from + 2] * scaleZ
    }
    this.normals.set((isBack ? solid.backNormals : solid.normals).subarray(0, 3 * count), 3 * first)

    const firstSide = Math.min(points.length / 3 - solid.distances.length, count)
    this.#mapAcrossBlock(first, first + firstSide)
    if (count > firstSide) this.#mapAlongSides(first + firstSide, solid.distances, scale)
    this.vertexCount += count
  }

  #mapAcrossBlock(start: number, end: number): void {
    const { positions, uvs } = this
    const [left, bottom, right, top] = this.#block
    const uPerUnit = 1 / (right - left || 1)
    const vPerUnit = 1 / (top - bottom || 1)
    for (let vertex = start; vertex < end; vertex++) {
      uvs[2 * vertex] = (positions[3 * vertex] - left) * uPerUnit
      uvs[2 * vertex + 1] = (positions[3 * vertex + 1] - bottom) * vPerUnit
    }
  }

  #mapAlongSides(start: number, distances: Float32Array, scale: number): void {
    const { positions, uvs } = this
    const v = positions[3 * start + 2] + this.#depth
    for (let i = 0; i < distances.length; i++) {
      uvs[2 * (start + i)] = distances[i] * scale
      uvs[2 * (start + i) + 1] = v
    }
  }

  #addTriangles(part: number, triangles: Uint32Array, firstVertex: number, isMirrored: boolean): void {
    const { indices } = this
    const group = this.groups[part]
    const at = group.start + group.count
    const second = isMirrored ? 2 : 1
    const third = isMirrored ? 1 : 2
    for (let i = 0; i < triangles.length; i += 3) {
      indices[at + i] = firstVertex + triangles[i]
      indices[at + i + 1] = firstVertex + triangles[i + second]
      indices[at + i + 2] = firstVertex + triangles[i + third]
    }
    group.count += triangles.length
  }

  #addSides(edges: Uint32Array, front: number, back: number): void {
    const { indices } = this
    const group = this.groups[GROUP.sides]
    for (let i = 0; i < edges.length; i += 2) {
      const at = group.start + group.count + 3 * i
      indices[at] = front + edges[i]
      indices[at + 1] = back + edges[i]
      indices[at + 2] = back + edges[i + 1]
      indices[at + 3] = front + edges[i]
      indices[at + 4] = back + edges[i + 1]
      indices[at + 5] = front + edges[i + 1]
    }
    group.count += 3 * edges.length
  }
}
