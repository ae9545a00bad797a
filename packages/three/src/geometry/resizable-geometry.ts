import { BufferGeometry, REVISION } from 'three'

/**
 * A geometry that may replace its attributes after `dispose`.
 *
 * Before release 178, WebGPURenderer looks for new attributes only if `geometry.id !== geometry.id`, as when a mesh has
 * been given another geometry. There, a disposed geometry's `id` is boxed anew on each read, and is the same as a key.
 */
export class ResizableGeometry extends BufferGeometry {
  constructor() {
    super()
    if (parseInt(REVISION) >= 178) return
    const { id } = this
    let disposed = false
    this.addEventListener('dispose', () => (disposed = true))
    // three's own `id` cannot be redefined, so another object takes the place of this one.
    return Object.create(new.target.prototype, {
      ...Object.getOwnPropertyDescriptors(this),
      id: { get: () => (disposed ? Object(id) : id) },
    })
  }
}
