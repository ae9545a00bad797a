// Everything that letterfield knows of three.js beyond its documented API. Check this file first on a new release.
import {
  Box2,
  BufferAttribute,
  BufferGeometry,
  type DataTexture,
  type Material,
  type Object3D,
  REVISION,
  type Texture,
  Vector2,
  type Vector4,
  type WebGLRenderer,
} from 'three'

const RELEASE = /* @__PURE__ */ parseInt(REVISION)

interface GPUQueueLike {
  writeTexture(to: object, data: ArrayBufferView, layout: object, size: number[]): void
}

interface Backend {
  get(texture: Texture): { texture?: object; textureGPU?: WebGLTexture; glFormat: number; glType: number }
  device?: { queue: GPUQueueLike; limits: { maxTextureDimension2D: number } } | null
  gl?: WebGL2RenderingContext
  state?: { bindTexture(target: number, texture: WebGLTexture): void; pixelStorei?(name: number, value: number): void }
}

/** A `WebGPURenderer` on either back end, as far as this file needs it. */
interface NodeRenderer {
  readonly isWebGPURenderer: true
  readonly backend: Backend
  getPixelRatio(): number
}

export type AnyRenderer = WebGLRenderer | NodeRenderer

/** Its arguments and its result differ between releases, so overrides take them from the user's own types. */
export type UpdateWorldMatrix = Object3D['updateWorldMatrix']

export function isNodeRenderer(renderer: object): renderer is NodeRenderer {
  return (renderer as NodeRenderer).isWebGPURenderer === true
}

/** The longest side that the renderer's textures may have. */
export function maxTextureSize(renderer: AnyRenderer): number {
  if (!isNodeRenderer(renderer)) return renderer.capabilities.maxTextureSize || Infinity
  const { device, gl } = renderer.backend
  return device?.limits.maxTextureDimension2D ?? (gl?.getParameter(gl.MAX_TEXTURE_SIZE) || Infinity)
}

/** The viewport that is being drawn to, in device pixels. */
export function currentViewport(renderer: AnyRenderer, target: Vector4): Vector4 {
  if (!isNodeRenderer(renderer)) return renderer.getCurrentViewport(target)
  const common = renderer as unknown as WebGLRenderer
  const offscreen = common.getRenderTarget()
  return offscreen
    ? target.copy(offscreen.viewport)
    : common.getViewport(target).multiplyScalar(renderer.getPixelRatio())
}

const region = /* @__PURE__ */ new Box2()
const corner = /* @__PURE__ */ new Vector2()

/**
 * Uploads one rectangle of an RGBA data texture. `source` shares its image and is never uploaded itself.
 * three's update ranges would not do: they are whole rows, and the first renderer to read them clears them.
 */
export function uploadRectangle(
  renderer: AnyRenderer,
  texture: DataTexture,
  source: DataTexture,
  x: number,
  y: number,
  width: number,
  height: number,
): void {
  if (!isNodeRenderer(renderer)) {
    // Older releases bind the texture to the first unit, but write to that of whichever unit is active.
    renderer.state.activeTexture(renderer.getContext().TEXTURE0)
    region.min.set(x, y)
    region.max.set(x + width, y + height)
    renderer.copyTextureToTexture(source, texture, region, corner.set(x, y))
    return
  }

  const data = texture.image.data as Uint8Array | Float32Array
  const stride = texture.image.width
  const offset = (y * stride + x) * 4
  const { device, gl, state } = renderer.backend
  const stored = renderer.backend.get(texture)
  if (device && stored.texture) {
    const layout = { offset: offset * data.BYTES_PER_ELEMENT, bytesPerRow: stride * 4 * data.BYTES_PER_ELEMENT }
    device.queue.writeTexture({ texture: stored.texture, origin: [x, y] }, data, layout, [width, height])
  } else if (gl && state && stored.textureGPU) {
    const store = state.pixelStorei?.bind(state) ?? gl.pixelStorei.bind(gl)
    state.bindTexture(gl.TEXTURE_2D, stored.textureGPU)
    store(gl.UNPACK_FLIP_Y_WEBGL, 0)
    store(gl.UNPACK_PREMULTIPLY_ALPHA_WEBGL, 0)
    store(gl.UNPACK_ROW_LENGTH, stride)
    gl.texSubImage2D(gl.TEXTURE_2D, 0, x, y, width, height, stored.glFormat, stored.glType, data, offset)
    store(gl.UNPACK_ROW_LENGTH, 0)
  } else texture.needsUpdate = true
}

/** The WebGPURenderer of two releases cannot use a shader for a new mesh once its first texture is disposed of. */
export function survivesTextureDisposal(renderer: AnyRenderer): boolean {
  return !isNodeRenderer(renderer) || RELEASE < 179 || RELEASE > 180
}

/** An attribute for a second name. Before release 175, WebGPURenderer may throw when it disposes of one that has two. */
export function aliasOf(attribute: BufferAttribute): BufferAttribute {
  return RELEASE >= 175 ? attribute : new BufferAttribute(attribute.array, attribute.itemSize)
}

/** An `id` for the `nth` of three companions of a material. three counts up from 0, and keeps −1 for none. */
export function companionId(material: Material, nth: number): number {
  return -2 - nth - (material as Material & { id: number }).id * 3
}

/** An `Euler` or a `Quaternion`. */
interface Watchable {
  _onChangeCallback: () => void
  _onChange(callback: () => void): void
}

/** Calls `listener` whenever an object's `rotation` or `quaternion` changes. */
export function watchRotation({ rotation, quaternion }: Object3D, listener: () => void): void {
  for (const value of [rotation, quaternion] as unknown as Watchable[]) {
    const keepInStep = value._onChangeCallback
    value._onChange(() => {
      keepInStep()
      listener()
    })
  }
}

/** Whether anything listens for an event on an object. */
export function hasListener(object: object, type: string): boolean {
  return Boolean((object as { _listeners?: Record<string, unknown[]> })._listeners?.[type]?.length)
}

/** Makes every `uv()` in the shader that is being built read `node`. Attribute nodes are shared by their name's hash. */
export function replaceUvAttribute(builder: object, node: object): void {
  ;(builder as { setHashNode(node: object, hash: string): void }).setHashNode(node, 'uv')
}

/**
 * A geometry that may replace its attributes after `dispose`.
 *
 * Before release 178, WebGPURenderer looks for new attributes only if `geometry.id !== geometry.id`, as when a mesh has
 * been given another geometry. There, a disposed geometry's `id` is boxed anew on each read, and is the same as a key.
 */
export class ResizableGeometry extends BufferGeometry {
  constructor() {
    super()
    if (RELEASE >= 178) return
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
