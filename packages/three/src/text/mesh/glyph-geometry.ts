import { Box3, BufferAttribute, InstancedBufferGeometry, Sphere } from 'three'

const MOST_SEGMENTS = 64
/** Flat quads cut across a cylinder, each in its own way. With this many segments they agree on where they overlap. */
const HUGGING_SEGMENTS = 4

/**
 * The quad that every glyph is an instance of, twice: for the outline and for the fill. Its vertices hold no position,
 * only what the shader needs to find one. They lie on a line, so a material that knows nothing of text draws nothing.
 */
export class GlyphGeometry extends InstancedBufferGeometry {
  #segments = 0
  #address = 0
  readonly #measure: () => void

  /** `measure` sets both bounds. */
  constructor(measure: () => void) {
    super()
    this.#measure = measure
    this.instanceCount = 0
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
    if (segments !== this.#segments) this.#build(segments)
    if (address !== this.#address) {
      const vertices = this.getAttribute('position')
      for (let i = 0; i < vertices.count; i++) vertices.setZ(i, address)
      vertices.needsUpdate = true
      this.#address = address
    }
    this.instanceCount = count
    this.setDrawRange(0, segments * segments * (outlined ? 12 : 6))
  }

  /** Drops the buffers, for a text that a batch draws. */
  strip(): void {
    if (this.#segments === 0) return
    this.dispose()
    this.attributes = {}
    this.index = null
    this.instanceCount = this.#segments = 0
  }

  #build(segments: number): void {
    this.strip()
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
    // Materials only check that the other two are there.
    const attribute = new BufferAttribute(vertices, 3)
    for (const name of ['position', 'normal', 'uv']) this.setAttribute(name, attribute)
    this.setIndex(new BufferAttribute(indices, 1))
    this.clearGroups()
    this.addGroup(next / 2, next / 2, 0)
    this.addGroup(0, next / 2, 1)
    this.#segments = segments
    this.#address = 0
  }
}
