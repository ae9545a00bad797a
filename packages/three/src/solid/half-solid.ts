import {
  between,
  bevel,
  boundsOf,
  CORNER_ANGLE,
  dot,
  type Facet,
  innerContour,
  type Point,
  type Polygon,
  recent,
  type Rim,
  rotated,
  triangulate,
} from '@letterfield/atlas/polygons'
import type { Bounds } from '@letterfield/core'
import type { Bevel } from './solid-options.ts'

/** The bevels that are remembered for each glyph. In ems, each font size has its own. */
const MOST_BEVELS = 8
/** In radians: the most that a curve's direction may be misjudged by, from its straight edges. */
const MOST_DOUBT = 0.4

/**
 * The front half of a glyph's solid, in ems. The back half is its mirror image, so the depth is no part of it. Its
 * vertices are those of the face, then of the bevel, and last of the front edge of the sides.
 */
export interface HalfSolid {
  readonly bounds: Bounds
  readonly positions: Float32Array
  readonly normals: Float32Array
  /** Those of the mirror image. */
  readonly backNormals: Float32Array
  readonly faceVertices: number
  /** For each vertex of the sides: how far along its contour it is. */
  readonly distances: Float32Array
  readonly faceTriangles: Uint32Array
  readonly bevelTriangles: Uint32Array
  /** Pairs of vertices, from each of which a side runs to the back. */
  readonly sideEdges: Uint32Array
}

/** A line of vertices across the bevel, from a point of a contour to the face. */
interface Column {
  readonly outer: Point
  readonly inner: Point
  /** What the surface is shaded by. It points into the ink. */
  readonly normal: Point
  readonly distance: number
}

/** A facet, and the indices of the columns at its ends. */
interface Strip {
  readonly facet: Facet
  readonly start: number
  readonly end: number
}

/** The normal that two facets share, unless the font has a corner between them. */
function smoothNormal(first: Facet, second: Facet): Point | undefined {
  const bends = Math.abs(first.bend) + Math.abs(second.bend)
  const corner = first.turn - first.bend - second.bend
  if (bends === 0 || Math.abs(corner) > CORNER_ANGLE + Math.min(bends / 2, MOST_DOUBT)) return undefined
  // The longer edge knows its direction better, and a straight one must look flat.
  if (first.bend === 0) return first.normal
  if (second.bend === 0) return second.normal
  return rotated(first.normal, first.bend + (corner * second.length) / (first.length + second.length))
}

/** Adds a rim's columns and strips. Facets share a column where they join smoothly, but not where the distance restarts. */
function addRim(rim: Rim, columns: Column[], strips: Strip[]): void {
  const normals = rim.map((facet, i) => smoothNormal(facet, rim[(i + 1) % rim.length]))
  let distance = 0
  rim.forEach((facet, i) => {
    const { from, to, innerFrom, innerTo, normal, bend } = facet
    const shared = normals.at(i - 1)
    if (i === 0 || !shared) {
      columns.push({ outer: from, inner: innerFrom, normal: shared ?? rotated(normal, -bend), distance })
    }
    distance += facet.length
    columns.push({ outer: to, inner: innerTo, normal: normals[i] ?? rotated(normal, bend), distance })
    strips.push({ facet, start: columns.length - 2, end: columns.length - 1 })
  })
}

class Vertices {
  readonly positions: number[] = []
  readonly normals: number[] = []

  get count(): number {
    return this.positions.length / 3
  }

  /** The normal is `outwards` against the column's, and `forwards` along z. */
  add({ x, y }: Point, z: number, inwardNormal: Point, outwards: number, forwards: number): void {
    const length = Math.sqrt(outwards * outwards + forwards * forwards)
    this.positions.push(x, y, z)
    this.normals.push((-inwardNormal.x * outwards) / length, (-inwardNormal.y * outwards) / length, forwards / length)
  }

  /** Adds a column along a quarter of an ellipse, from the side to the face. */
  addAcrossBevel({ outer, inner, normal }: Column, { thickness, segments }: Bevel): void {
    const width = Math.max(dot(inner, normal) - dot(outer, normal), 0)
    for (let step = 0; step < segments; step++) {
      const angle = (step / segments) * (Math.PI / 2)
      const point = between(outer, inner, 1 - Math.cos(angle))
      const z = thickness * (Math.sin(angle) - 1)
      if (segments === 1) this.add(point, z, normal, thickness, width)
      else this.add(point, z, normal, thickness * Math.cos(angle), width * Math.sin(angle))
    }
    if (segments === 1) this.add(inner, 0, normal, thickness, width)
    else this.add(inner, 0, normal, 0, 1)
  }
}

function addFace(rims: readonly Rim[], vertices: Vertices, triangles: number[]): void {
  const contours = rims.map(innerContour)
  for (const index of triangulate(contours)) triangles.push(vertices.count + index)
  for (const contour of contours) for (const point of contour) vertices.add(point, 0, point, 0, 1)
}

/** `first` is the first vertex of the first column. Where a strip narrows to a point, it has one triangle for two. */
function bevelTrianglesOf(strips: readonly Strip[], first: number, segments: number): number[] {
  const triangles: number[] = []
  for (const { facet, start, end } of strips) {
    const hasOuterEdge = facet.length > 0
    const hasInnerEdge = facet.innerFrom !== facet.innerTo
    if (!hasOuterEdge && !hasInnerEdge) continue
    for (let step = 0; step < segments; step++) {
      const a = first + start * (segments + 1) + step
      const b = first + end * (segments + 1) + step
      if (step > 0 || hasOuterEdge) triangles.push(a, b, a + 1)
      if (step < segments - 1 || hasInnerEdge) triangles.push(b, b + 1, a + 1)
    }
  }
  return triangles
}

function buildHalfSolid(polygons: readonly Polygon[], profile: Bevel | undefined): HalfSolid {
  const vertices = new Vertices()
  const faceTriangles: number[] = []
  const columns: Column[] = []
  const strips: Strip[] = []
  for (const polygon of polygons) {
    const rims = bevel(polygon, profile?.size ?? 0)
    addFace(rims, vertices, faceTriangles)
    for (const rim of rims) addRim(rim, columns, strips)
  }
  const faceVertices = vertices.count
  if (profile) for (const column of columns) vertices.addAcrossBevel(column, profile)

  const firstSide = vertices.count
  for (const { outer, normal } of columns) vertices.add(outer, profile ? -profile.thickness : 0, normal, 1, 0)
  const sideEdges: number[] = []
  for (const { facet, start, end } of strips) if (facet.length > 0) sideEdges.push(firstSide + start, firstSide + end)
  const backNormals = new Float32Array(vertices.normals)
  for (let z = 2; z < backNormals.length; z += 3) backNormals[z] *= -1
  return {
    bounds: boundsOf(polygons),
    positions: new Float32Array(vertices.positions),
    normals: new Float32Array(vertices.normals),
    backNormals,
    faceVertices,
    distances: new Float32Array(columns.map(({ distance }) => distance)),
    faceTriangles: new Uint32Array(faceTriangles),
    bevelTriangles: new Uint32Array(profile ? bevelTrianglesOf(strips, faceVertices, profile.segments) : []),
    sideEdges: new Uint32Array(sideEdges),
  }
}

const known = /* @__PURE__ */ new WeakMap<readonly Polygon[], Map<string, HalfSolid>>()

/** The half solid of some polygons, with a bevel in ems. It is made once, and kept as long as they are. */
export function halfSolidOf(polygons: readonly Polygon[], profile: Bevel | undefined): HalfSolid {
  const solids = known.get(polygons) ?? new Map<string, HalfSolid>()
  known.set(polygons, solids)
  // Rounded, so that a bevel which grows with the font size stays the same one.
  const key = profile ? `${Math.fround(profile.size)} ${Math.fround(profile.thickness)} ${profile.segments}` : ''
  return recent(solids, key, MOST_BEVELS, () => buildHalfSolid(polygons, profile))
}
