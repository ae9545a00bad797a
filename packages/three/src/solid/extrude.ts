import { type Polygon, unite } from '@letterfield/atlas/polygons'
import { Box3, BufferAttribute, type BufferGeometry, Sphere, Vector3 } from 'three'
import { resolveColor } from '../layout/text-color.ts'
import { type HalfSolid, halfSolidOf } from './half-solid.ts'
import { type Piece, piecesOf, refuseBakedFonts, spanOf } from './pieces.ts'
import type { PlacedText } from './placed-text.ts'
import { countVertices, SolidBuffers } from './solid-buffers.ts'
import { type Bevel, type Extrusion, extrusionOf, flatteningOf, type Text3DGeometryOptions } from './solid-options.ts'

const WHITE = 0xffffff

/** A point of a contour makes one triangle of each face, two of the sides, and two for each step of each bevel. */
function trianglesPerPoint({ depth, bevel }: Extrusion): number {
  return depth > 0 ? 4 + 4 * (bevel?.segments ?? 0) : 1
}

function halfSolidsOf(pieces: readonly Piece[], bevel: Bevel | undefined): HalfSolid[] {
  const latest = new Map<readonly Polygon[], { scale: number; solid: HalfSolid }>()
  return pieces.map(({ polygons, scale }) => {
    const seen = latest.get(polygons)
    if (seen?.scale === scale) return seen.solid
    const solid = halfSolidOf(
      polygons,
      bevel && { ...bevel, size: bevel.size / scale, thickness: bevel.thickness / scale },
    )
    latest.set(polygons, { scale, solid })
    return solid
  })
}

function boxAround(pieces: readonly Piece[], solids: readonly HalfSolid[], depth: number): Box3 {
  const box = new Box3()
  const corner = new Vector3()
  pieces.forEach(({ x, y, scale }, i) => {
    const [left, bottom, right, top] = solids[i].bounds
    box.expandByPoint(corner.set(x + left * scale, y + bottom * scale, 0 - depth))
    box.expandByPoint(corner.set(x + right * scale, y + top * scale, 0))
  })
  return box
}

/** An attribute in which all the vertices of a piece have one value. */
function attributeByPiece(
  counts: readonly number[],
  size: number,
  valueOf: (piece: number) => number[],
): BufferAttribute {
  const array = new Float32Array(size * counts.reduce((sum, count) => sum + count, 0))
  let start = 0
  counts.forEach((count, piece) => {
    const value = valueOf(piece)
    for (let i = 0; i < count * size; i++) array[start + i] = value[i % size]
    start += count * size
  })
  return new BufferAttribute(array, size)
}

/** Fills an empty geometry with a text's solid, and returns the characters that have no outline. */
export function extrude(geometry: BufferGeometry, text: PlacedText, options: Text3DGeometryOptions): readonly string[] {
  const extrusion = extrusionOf(options)
  const { depth, bevel } = extrusion
  refuseBakedFonts(text.glyphs)
  const found = piecesOf(text, flatteningOf(options), trianglesPerPoint(extrusion))
  const pieces = options.unite ? unite(found.pieces) : found.pieces
  const solids = halfSolidsOf(pieces, bevel)
  const buffers = new SolidBuffers(solids, depth, text.glyphs.bounds)
  pieces.forEach((piece, i) => buffers.add(solids[i], piece))

  geometry.setIndex(new BufferAttribute(buffers.indices, 1))
  geometry.setAttribute('position', new BufferAttribute(buffers.positions, 3))
  geometry.setAttribute('normal', new BufferAttribute(buffers.normals, 3))
  geometry.setAttribute('uv', new BufferAttribute(buffers.uvs, 2))
  buffers.groups.forEach(({ start, count }, materialIndex) => {
    if (count > 0) geometry.addGroup(start, count, materialIndex)
  })
  geometry.boundingBox = boxAround(pieces, solids, depth)
  geometry.boundingSphere = geometry.boundingBox.getBoundingSphere(new Sphere())

  const counts = solids.map((solid) => countVertices(solid, depth))
  if (options.attributes?.includes('color')) {
    const colorOf = (i: number): number[] => resolveColor(spanOf(text, pieces[i])?.color ?? WHITE).toArray()
    geometry.setAttribute('color', attributeByPiece(counts, 3, colorOf))
  }
  if (options.attributes?.includes('glyphIndex')) {
    const indexOf = (i: number): number[] => [pieces[i].index]
    geometry.setAttribute('glyphIndex', attributeByPiece(counts, 1, indexOf))
  }
  return found.withoutOutline
}
