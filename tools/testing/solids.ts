import Module from 'manifold-3d'
import { type BufferGeometry, Triangle, Vector3 } from 'three'

const wasm = await Module()
wasm.setup()

/** What Manifold makes of a geometry. */
interface Solid {
  readonly volume: number
  /** The pieces that are not joined to each other. */
  readonly parts: number
}

/** The triangles of one material group, or of all. */
export function trianglesOf(geometry: BufferGeometry, materialIndex?: number): Triangle[] {
  const { index, attributes, groups } = geometry
  return groups
    .filter((group) => (materialIndex ?? group.materialIndex) === group.materialIndex)
    .flatMap(({ start, count }) =>
      Array.from({ length: count / 3 }, (_, i) => {
        const [a, b, c] = [0, 1, 2].map((corner) => index!.getX(start + 3 * i + corner))
        return new Triangle().setFromAttributeAndIndices(attributes.position as never, a, b, c)
      }),
    )
}

/** The area of a triangle as it is seen from the front. It is negative if it faces away. */
export function frontArea({ a, b, c }: Triangle): number {
  return new Vector3().subVectors(b, a).cross(new Vector3().subVectors(c, a)).z / 2
}

/**
 * Joins the vertices that are in exactly one place, as a reader of STL does, and gives the result to Manifold.
 * It throws unless each edge is then between two triangles that run along it in opposite directions.
 */
export function asSolid({ index, attributes: { position } }: BufferGeometry): Solid {
  const ids = new Map<string, number>()
  const points: number[] = []
  const triVerts = Uint32Array.from(index!.array, (vertex) => {
    const point = [position.getX(vertex), position.getY(vertex), position.getZ(vertex)]
    const key = point.join()
    if (!ids.has(key)) ids.set(key, points.push(...point) / 3 - 1)
    return ids.get(key)!
  })
  // Manifold would accept four triangles on an edge.
  const edges = new Set(Array.from(triVerts, (from, i) => from * ids.size + triVerts[i % 3 === 2 ? i - 2 : i + 1]))
  if (edges.size < triVerts.length) throw new Error('An edge has more than two triangles.')

  const manifold = new wasm.Manifold(new wasm.Mesh({ numProp: 3, vertProperties: new Float32Array(points), triVerts }))
  const parts = manifold.decompose()
  const solid = { volume: manifold.volume(), parts: parts.length }
  for (const each of [manifold, ...parts]) each.delete()
  return solid
}

/** The area that some closed lines fill by the non-zero rule, from the Clipper library inside Manifold. */
export function nonZeroArea(contours: [number, number][][]): number {
  const section = new wasm.CrossSection(contours, 'NonZero')
  const area = section.area()
  section.delete()
  return area
}
