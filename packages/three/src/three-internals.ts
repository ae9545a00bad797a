// Everything that letterfield knows of three.js beyond its documented API. Check this file first on a new release.
import {
  Box2,
  BufferAttribute,
  BufferGeometry,
  type Camera,
  type DataTexture,
  Layers,
  Material,
  type Mesh,
  Object3D,
  REVISION,
  type Texture,
  Vector2,
  type Vector3,
  Vector4,
  type WebGLProgramParametersWithUniforms,
  type WebGLRenderer,
} from 'three'
import type { Node, NodeBuilder, TextureNode } from 'three/webgpu'

const RELEASE = /* @__PURE__ */ parseInt(REVISION)

// Renderers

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
  readonly samples: number
  getPixelRatio(): number
  initTexture(texture: Texture): void
}

export type AnyRenderer = WebGLRenderer | NodeRenderer

export function isNodeRenderer(renderer: object): renderer is NodeRenderer {
  return (renderer as NodeRenderer).isWebGPURenderer === true
}

/** The longest side that the renderer's textures may have. */
export function maxTextureSize(renderer: AnyRenderer): number {
  if (!isNodeRenderer(renderer)) return renderer.capabilities.maxTextureSize || Infinity
  const { device, gl } = renderer.backend
  return device?.limits.maxTextureDimension2D ?? (gl?.getParameter(gl.MAX_TEXTURE_SIZE) || Infinity)
}

const canvasViewport = /* @__PURE__ */ new Vector4()

/** That of one camera of an array. WebGPURenderer draws them all after one call of `onBeforeRender`. */
function viewportOf(camera: Camera): Vector4 | undefined {
  const { cameras, viewport } = camera as Camera & { cameras?: { viewport?: Vector4 }[]; viewport?: Vector4 }
  return cameras?.[0]?.viewport ?? viewport
}

/** The camera whose viewport that is. */
export function firstEye(camera: Camera): Camera {
  return (camera as Camera & { cameras?: Camera[] }).cameras?.[0] ?? camera
}

/** Whether a renderer is drawing to its canvas or to a headset, and not to a texture. */
export function isDrawingDirectly(renderer: AnyRenderer): boolean {
  const target = (renderer as WebGLRenderer).getRenderTarget()
  // WebGPURenderer draws to a target of its own first, if it is to convert the colours.
  return !target || 'isXRRenderTarget' in target || 'isPostProcessingRenderTarget' in target
}

/** The viewport that is being drawn to, in device pixels. */
export function currentViewport(renderer: AnyRenderer, camera: Camera, target: Vector4): Vector4 {
  if (!isNodeRenderer(renderer)) return renderer.getCurrentViewport(target)
  const common = renderer as unknown as WebGLRenderer
  const offscreen = common.getRenderTarget()
  const own = viewportOf(camera)
  if (own) return target.copy(own).multiplyScalar(offscreen ? 1 : renderer.getPixelRatio())
  return offscreen
    ? target.copy(offscreen.viewport)
    : common.getViewport(target).multiplyScalar(renderer.getPixelRatio())
}

/**
 * The height in CSS pixels of the view that is being drawn. A render target, of whatever size, stands for the canvas's
 * viewport, but a headset's eye or a camera of an array has a view of its own.
 */
export function viewHeight(renderer: AnyRenderer, camera: Camera, viewport: Vector4): number {
  const common = renderer as WebGLRenderer
  const target = common.getRenderTarget()
  const isOwnView = !target || 'isXRRenderTarget' in target || viewportOf(camera) !== undefined
  return isOwnView ? viewport.w / renderer.getPixelRatio() : common.getViewport(canvasViewport).w
}

/** Asking the context makes a new object each time. */
const antialiased = /* @__PURE__ */ new WeakMap<WebGLRenderer, boolean>()

/** Whether the target that is being drawn to has several samples for each pixel. */
export function isMultisampled(renderer: AnyRenderer): boolean {
  const target = (renderer as WebGLRenderer).getRenderTarget()
  if (target) return target.samples > 1
  if (isNodeRenderer(renderer)) return renderer.samples > 1
  if (!antialiased.has(renderer)) antialiased.set(renderer, renderer.getContextAttributes()?.antialias === true)
  return antialiased.get(renderer) === true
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

/** Draws a mesh once more, with another material, from its `onBeforeRender`. It does what WebGLRenderer does next. */
export function drawWith(mesh: Mesh, material: Material, draw: Parameters<Mesh['onBeforeRender']>): void {
  const [renderer, scene, camera, geometry, , group] = draw
  mesh.modelViewMatrix.multiplyMatrices(camera.matrixWorldInverse, mesh.matrixWorld)
  mesh.normalMatrix.getNormalMatrix(mesh.modelViewMatrix)
  material.onBeforeRender(renderer, scene, camera, geometry, mesh, group)
  renderer.renderBufferDirect(camera, scene, geometry, material, mesh, group as never)
}

// Objects

/** Its arguments and its result differ between releases, so overrides take them from the user's own types. */
export type UpdateWorldMatrix = Object3D['updateWorldMatrix']

/** Reads and writes a property that three declares as a plain field. */
interface FieldAccessor<Target> {
  get(target: Target): unknown
  set(target: Target, value: never): void
}

/**
 * Turns fields of a base class into accessors of a subclass. The base's constructor assigns to them before the subclass
 * has any fields of its own, so assignments are dropped until `isConstructed`.
 */
export function overrideFields<Target extends Object3D>(
  prototype: Target,
  isConstructed: (target: Target) => boolean,
  accessors: Record<string, FieldAccessor<Target>>,
): void {
  for (const [name, { get, set }] of Object.entries(accessors)) {
    Object.defineProperty(prototype, name, {
      configurable: true,
      get(this: Target) {
        return get(this)
      },
      set(this: Target, value: never) {
        if (isConstructed(this)) set(this, value)
      },
    })
  }
}

/** Replaces an object's `position` or `scale`, which three makes read-only but leaves configurable. */
export function replaceVector(object: Object3D, name: 'position' | 'scale', value: Vector3): void {
  Object.defineProperty(object, name, { value })
}

/**
 * An object's `layers`, which tell it when a renderer comes to it. Renderers test an object's layers just before they
 * cull it and upload its geometry, and have no hook as early: by `onBeforeRender` the geometry must stay as it is.
 */
export class ReportingLayers extends Layers {
  readonly #object: { onBeforeCulling(): void }

  constructor(object: { onBeforeCulling(): void }) {
    super()
    this.#object = object
  }

  override test(layers: Layers): boolean {
    this.#object.onBeforeCulling()
    return super.test(layers)
  }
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

/** Says whether renderers draw a mesh. They pass over what does not call itself one, but still visit its children. */
export function setRendered(mesh: Object3D, isRendered: boolean): void {
  Object.assign(mesh, { isMesh: isRendered })
}

/** Copies what any object has, and so no geometry and no material. */
export function copyObject(target: Object3D, source: Object3D, recursive: boolean | undefined): void {
  Object3D.prototype.copy.call(target, source, recursive)
}

/** Does what three itself does to dispose of an object, which older releases have no method for. */
export function disposeObject(object: Object3D): void {
  Object3D.prototype.dispose?.call(object)
}

/** Lists a child under its parent, or takes it off the list, with no event and no change to its `parent`. */
export function setListedAsChild(parent: Object3D, child: Object3D, isListed: boolean): void {
  if (isListed) parent.children.push(child)
  else parent.children.splice(parent.children.lastIndexOf(child), 1)
}

/** Lists a child before its parent's others, in the same way. */
export function listAsFirstChild(parent: Object3D, child: Object3D): void {
  parent.children.unshift(child)
}

// Geometries

/** An attribute for a second name. Before release 175, WebGPURenderer may throw when it disposes of one that has two. */
export function aliasOf(attribute: BufferAttribute): BufferAttribute {
  return RELEASE >= 175 ? attribute : new BufferAttribute(attribute.array, attribute.itemSize)
}

/** Makes only the first `count` items of an attribute's array count. three declares that read-only, and reads it anew. */
export function setItemCount(attribute: BufferAttribute, count: number): void {
  Object.assign(attribute, { count })
}

/** WebGPURenderer skips a mesh whose attributes have the versions that it last saw, even if they are new ones. */
export function succeedAttribute(successor: BufferAttribute, replaced: BufferAttribute | undefined): void {
  if (replaced) successor.version = replaced.version + 1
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
    this.addEventListener('dispose', () => {
      disposed = true
    })
    // three's own `id` cannot be redefined, so another object takes the place of this one.
    return Object.create(new.target.prototype, {
      ...Object.getOwnPropertyDescriptors(this),
      id: { get: () => (disposed ? Object(id) : id) },
    })
  }
}

/** The same, drawn with instances. Renderers know an `InstancedBufferGeometry` by these three fields. */
export class ResizableInstancedGeometry extends ResizableGeometry {
  readonly isInstancedBufferGeometry = true
  override readonly type = 'InstancedBufferGeometry'
  instanceCount = 0

  /** Lets go of an index that others still use, since a renderer deletes that of a geometry that is disposed of. */
  protected keepIndexFromDisposal(): void {
    this.index = null
  }
}

// Materials

/** The fields by which renderers tell one material from another, and hear of its disposal. */
export const MATERIAL_IDENTITY: readonly string[] = ['id', 'uuid', '_listeners']

/**
 * Gives an object that was made with no constructor the identity of a new material. The `id` comes from three's own
 * counter: a renderer keeps its uniforms when the next material has the same one, be it from another copy of this library.
 */
export function assignIdentity(material: object): void {
  const { id, uuid } = new Material() as Material & { id: number }
  Object.defineProperty(material, 'id', { value: id })
  Object.assign(material, { uuid, _listeners: undefined })
}

/** WebGPURenderer remembers a material's inherited accessors by its constructor, so a new prototype needs its own. */
export function distinctConstructor(material: Material): PropertyDescriptor {
  return { value: class extends (material.constructor as typeof Material) {}, writable: true }
}

/** WebGPURenderer copies what is enumerable to a node material of its own, where a method would have the wrong `this`. */
export function materialMember(value: unknown): PropertyDescriptor {
  return { value, writable: true, configurable: true, enumerable: typeof value !== 'function' }
}

/** Whether a material must have its members as its own properties: a node material looks for its nodes among those. */
export function needsOwnMembers(material: Material): boolean {
  return 'isNodeMaterial' in material
}

// GLSL

/** Places in the source of three's own shaders. */
export const SHADER_PLACES = {
  main: 'void main() {',
  endOfMain: /\}\s*$/,
  vertexPosition: '#include <begin_vertex>',
  map: '#include <map_fragment>',
  alphaTest: '#include <alphatest_fragment>',
  premultiply: '#include <premultiplied_alpha_fragment>',
  /** Declares `diffuseColor`, before any lighting. */
  diffuseColor: /vec4\s+diffuseColor\s*=[^;]+;/,
} as const

/** A condition for `#if`: the material discards fragments by their alpha, from `alphaTest` on. */
export const TESTS_ALPHA = 'defined(USE_ALPHATEST) || defined(USE_ALPHAHASH)'

/** Where three's shaders write a logarithmic depth, a condition for `#if` that they do, and one that it is not linear after all. */
export const LOGARITHMIC_DEPTH = {
  place: '#include <logdepthbuf_fragment>',
  isUsed: 'defined(USE_LOGARITHMIC_DEPTH_BUFFER) || defined(USE_LOGDEPTHBUF)',
  isPerspective: 'vIsPerspective != 0.0',
} as const

/** The functions between sRGB and linear that three declares in every fragment shader but a raw one. */
export const SRGB_FUNCTIONS = { decode: 'sRGBTransferEOTF', encode: 'sRGBTransferOETF' } as const

/** The keywords that three defines for every shader but a raw one. */
export function legacyKeywords(stage: 'vertex' | 'fragment'): string {
  return `\n#ifndef varying\n#define attribute in\n#define varying ${stage === 'vertex' ? 'out' : 'in'}\n#endif\n`
}

/** Reads from `onBeforeCompile`'s parameters whether the shader is a raw one, and what it writes. */
export function describeProgram(shader: WebGLProgramParametersWithUniforms): { isRaw: boolean; colorSpace: string } {
  return { isRaw: shader.isRawShaderMaterial, colorSpace: shader.outputColorSpace }
}

/** Makes `highp` the precision of what three declares before a shader, its attributes among that. */
export function useHighPrecision(shader: WebGLProgramParametersWithUniforms): void {
  shader.precision = 'highp'
}

/** Has a raw shader in GLSL 1 compiled as GLSL 3, and returns whether it was one. */
export function upgradeToGLSL3(shader: WebGLProgramParametersWithUniforms): boolean {
  if (!shader.isRawShaderMaterial || shader.glslVersion) return false
  shader.glslVersion = '300 es'
  return true
}

// Nodes

/** Makes every `uv()` in the shader that is being built read `node`. Attribute nodes are shared by their name's hash. */
export function replaceUvAttribute(builder: object, node: object): void {
  const hashed = builder as { setHashNode(node: object, hash: string): void }
  hashed.setHashNode(node, 'uv')
}

/** One of the methods with which a node material builds its shaders. */
type Setup<Args extends unknown[], Result> = (this: object, builder: NodeBuilder, ...args: Args) => Result

/** Replaces such a method of a material that is derived from `base`. */
function wrapSetup<Args extends unknown[], Result>(
  material: Material,
  base: Material,
  name: string,
  wrap: (original: Setup<Args, Result>) => Setup<Args, Result>,
): void {
  // A classic material has no such method. There, `this` is the node material that the renderer has copied it to.
  const value: Setup<Args, Result> = function (...args) {
    const owner = (name in base ? base : Object.getPrototypeOf(this)) as Record<string, Setup<Args, Result>>
    return wrap(owner[name]).apply(this, args)
  }
  Object.defineProperty(material, name, { value, enumerable: true, configurable: true, writable: true })
}

/** Has `finish` build the end of the fragment shader of a material that is derived from `base`: after lights and fog. */
export function appendToFragment(
  material: Material,
  base: Material,
  finish: (output: Node<'vec4'>) => Node<'vec4'>,
): void {
  wrapSetup<[Node<'vec4'>], Node<'vec4'>>(material, base, 'setupOutput', (original) => {
    return function (builder, output) {
      return finish(original.call(this, builder, output))
    }
  })
}

/** Has such a material change its vertices' clip positions, and the logarithmic depth of its fragments if they have one. */
export function replaceDepth(
  material: Material,
  base: Material,
  move: (clip: Node<'vec4'>) => Node<'vec4'>,
  logarithmicDepth: (isPerspective: boolean) => Node<'float'>,
): void {
  wrapSetup<[], Node<'vec4'>>(material, base, 'setupVertex', (original) => {
    return function (builder) {
      return move(original.call(this, builder))
    }
  })
  wrapSetup<[], void>(material, base, 'setupDepth', (original) => {
    return function (builder) {
      const { renderer, camera } = builder as NodeBuilder & { camera: Camera }
      const hasOwnDepth = Boolean((this as { depthNode?: Node | null }).depthNode)
      if (!renderer.logarithmicDepthBuffer || hasOwnDepth) return original.call(this, builder)
      const depthNode = { value: logarithmicDepth(!('isOrthographicCamera' in camera)) }
      original.call(Object.create(this, { depthNode }) as object, builder)
    }
  })
}

/** Whether a shader is being built for a shadow map. */
export function isShadowPass(material: object | null): boolean {
  return material !== null && 'isShadowPassMaterial' in material
}

const shadowFeatures = /* @__PURE__ */ new WeakMap<Material, WeakMap<Mesh, number>>()

/** Older releases build a mesh's shader for a shadow map once, and look for new nodes only when that material changes. */
export function refreshShadow(shadowMaterial: Material, mesh: Mesh, features: number): void {
  const byMesh = shadowFeatures.get(shadowMaterial) ?? new WeakMap<Mesh, number>()
  shadowFeatures.set(shadowMaterial, byMesh)
  if ((byMesh.get(mesh) ?? features) !== features) shadowMaterial.needsUpdate = true
  byMesh.set(mesh, features)
}

/** Whether a material's shader never reads `colorNode`, and so takes its alpha from `opacityNode` alone. */
export function ignoresColorNode(material: Material): boolean {
  return material.type.startsWith('MeshNormal')
}

/** Fetches a texel through a node that follows the texture node's `value`. `load` makes such a one only in later releases. */
export function loadTexel(texture: TextureNode, texel: Node<'ivec2'>): Node<'vec4'> {
  return texture.sample(texel).setSampler(false)
}
