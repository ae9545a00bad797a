import { BufferAttribute } from 'three'
import { CHUNK_SQUARES, PASS } from '../gpu/record-layout.ts'

/** Most labels fit in a grid of this many quads, and so never need another. */
const LEAST_QUADS = 8

/** What all geometries with as many quads and segments share. */
export interface Grid {
  readonly segments: number
  readonly quads: number
  /** A vertex holds its number, which goes on from one pass to the next, the segments, and the number of its quad. */
  readonly vertices: Float32Array
  /** All quads of one pass, and then those of the other. */
  readonly index: BufferAttribute
  users: number
}

const grids = /* @__PURE__ */ new Map<number, Grid>()

/** The quads of a whole chunk. The vertex shader works out the same. */
export function quadsPerChunk(segments: number): number {
  return Math.max(Math.floor(CHUNK_SQUARES / segments ** 2), 1)
}

function createGrid(segments: number, quads: number): Grid {
  const side = segments + 1
  const vertices: number[] = []
  const indices: number[] = []
  for (const pass of Object.values(PASS)) {
    for (let quad = 0; quad < quads; quad++) {
      const first = vertices.length / 3
      for (let vertex = 0; vertex < side * side; vertex++) vertices.push(pass * side * side + vertex, segments, quad)
      for (let square = 0; square < segments * segments; square++) {
        const corner = first + Math.floor(square / segments) * side + (square % segments)
        indices.push(corner, corner + 1, corner + side + 1, corner, corner + side + 1, corner + side)
      }
    }
  }
  const index = new BufferAttribute(Uint16Array.from(indices), 1)
  return { segments, quads, vertices: Float32Array.from(vertices), index, users: 0 }
}

/** A grid with room for `wanted` quads, which must fit in a chunk. */
export function gridFor(segments: number, wanted: number): Grid {
  const roundedUp = 2 ** Math.ceil(Math.log2(Math.max(wanted, LEAST_QUADS)))
  const quads = Math.min(roundedUp, quadsPerChunk(segments))
  const key = segments * (CHUNK_SQUARES + 1) + quads
  const grid = grids.get(key) ?? createGrid(segments, quads)
  grids.set(key, grid)
  return grid
}
