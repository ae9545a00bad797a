import { BufferGeometry, Float32BufferAttribute, type Material, Mesh, type Vector3 } from 'three'
import { exportMaterial, type Paint } from './export-material.ts'

/** Triangles of one paint, as they are gathered. */
export class Triangles {
  readonly #positions: number[] = []
  readonly #normals: number[] = []
  readonly #uvs: number[] = []
  readonly #indices: number[] = []

  /** Adds triangles whose indices count from the next vertex to be added. */
  addIndices(indices: Iterable<number>): void {
    for (const index of indices) this.#indices.push(this.#uvs.length / 2 + index)
  }

  addVertex(position: Vector3, normal: Vector3, u: number, v: number): void {
    this.#positions.push(position.x, position.y, position.z)
    this.#normals.push(normal.x, normal.y, normal.z)
    this.#uvs.push(u, v)
  }

  toGeometry(): BufferGeometry {
    return new BufferGeometry()
      .setIndex(this.#indices)
      .setAttribute('position', new Float32BufferAttribute(this.#positions, 3))
      .setAttribute('normal', new Float32BufferAttribute(this.#normals, 3))
      .setAttribute('uv', new Float32BufferAttribute(this.#uvs, 2))
  }
}

/** Triangles by their paint. Each paint gets a mesh, since not every format has colours on vertices. */
export class PaintedTriangles {
  readonly #byPaint = new Map<string, { paint: Paint; triangles: Triangles }>()

  of(paint: Paint): Triangles {
    const key = `${paint.color?.toArray().join()} ${paint.opacity}`
    const entry = this.#byPaint.get(key) ?? { paint, triangles: new Triangles() }
    this.#byPaint.set(key, entry)
    return entry.triangles
  }

  toMeshes(base: Material): Mesh[] {
    return [...this.#byPaint.values()].map(({ paint, triangles }) => {
      return new Mesh(triangles.toGeometry(), exportMaterial(base, paint))
    })
  }
}
