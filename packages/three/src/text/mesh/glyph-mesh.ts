import { finite } from '@letterfield/core'
import {
  type Box3,
  type BufferGeometry,
  type Camera,
  DoubleSide,
  type Material,
  Mesh,
  MeshBasicMaterial,
  MeshDepthMaterial,
  MeshDistanceMaterial,
  type Object3D,
  type Object3DEventMap,
  RGBADepthPacking,
  type Sphere,
  type Vector3,
  type WebGLRenderer,
} from 'three'
import { textResources } from '../gpu/text-resources.ts'
import { isNodeRenderer } from '../../three-internals.ts'
import { deriveMaterial, isDerived, releaseDerived } from '../materials/derived-material.ts'
import { GlyphGeometry } from './glyph-geometry.ts'
import { prepareNodes } from '../materials/node-support.ts'

/** A mesh that goes back and forth among this many materials compiles none of them again. */
const KEPT_MATERIALS = 8

let depthMaterial: Material | undefined
let distanceMaterial: Material | undefined

function baseOf(material: Material | null | undefined): Material | undefined {
  return material && isDerived(material) ? material.baseMaterial : (material ?? undefined)
}

/** A shader of the user's own may give any alpha. */
function mayBeTranslucent(material: Material): boolean {
  const { isShaderMaterial, colorNode, opacityNode, fragmentNode } = material as unknown as Record<string, unknown>
  return material.opacity < 1 || Boolean(isShaderMaterial || colorNode || opacityNode || fragmentNode)
}

/** What a text and a batch have in common: one instanced draw of glyph records, with any mesh material. */
export abstract class GlyphMesh<Events extends Object3DEventMap = Object3DEventMap> extends Mesh<
  BufferGeometry,
  Material | Material[],
  Events
> {
  /** @internal */
  readonly quads: GlyphGeometry
  /** @internal As `watchOpacity` last found it. */
  hasTranslucentMaterial = false
  #given: Material | undefined
  /** The materials that it had before, oldest first. */
  #former: Set<Material> | undefined
  #default: Material | undefined
  #fill: Material | undefined
  #both: Material[] | undefined
  #depth: Material | undefined
  #distance: Material | undefined
  #hook: Mesh['onBeforeRender'] | undefined
  #culled = true

  static {
    // Object3D and Mesh assign to these before this class has its fields.
    const accessor = (
      get: (this: GlyphMesh) => unknown,
      set?: (this: GlyphMesh, value: never) => void,
    ): PropertyDescriptor => ({
      configurable: true,
      get,
      set(this: GlyphMesh, value: never) {
        if (#given in this) set?.call(this, value)
      },
    })
    function beforeRender(this: GlyphMesh, ...draw: Parameters<Mesh['onBeforeRender']>): void {
      this.#prepareDraw(draw[0], draw[2], draw[4])
      this.#hook?.(...draw)
    }
    Object.defineProperties(this.prototype, {
      material: accessor(
        function () {
          return this.#materials()
        },
        function (material: Material | Material[] | null) {
          this.#use(material)
        },
      ),
      // A user's own hook runs after the text's, instead of replacing it.
      onBeforeRender: accessor(
        () => beforeRender,
        function (hook: Mesh['onBeforeRender']) {
          this.#hook = hook === beforeRender ? undefined : hook
        },
      ),
      // Renderers read this just before they cull and upload. By `onBeforeRender` it is too late to change the quad.
      frustumCulled: accessor(
        function () {
          this.#catchUp()
          return this.#culled
        },
        function (culled: boolean) {
          this.#culled = culled
        },
      ),
      customDepthMaterial: accessor(
        function () {
          depthMaterial ??= new MeshDepthMaterial({ depthPacking: RGBADepthPacking })
          return deriveMaterial(this.#depth ?? depthMaterial, 'shadow')
        },
        function (material: Material | undefined) {
          this.#depth = baseOf(material)
        },
      ),
      customDistanceMaterial: accessor(
        function () {
          return deriveMaterial(this.#distance ?? (distanceMaterial ??= new MeshDistanceMaterial()), 'shadow')
        },
        function (material: Material | undefined) {
          this.#distance = baseOf(material)
        },
      ),
    })
  }

  constructor() {
    const geometry = new GlyphGeometry(() =>
      this.measure(geometry.boundingBox as Box3, geometry.boundingSphere as Sphere),
    )
    super(geometry, null as unknown as Material)
    this.quads = geometry
  }

  /** @internal Sets the bounds of the blocks, and a sphere around all that is drawn. */
  protected abstract measure(box: Box3, sphere: Sphere): void

  /** @internal Brings the records up to date. */
  abstract update(): void

  /** @internal Has the style of all that it draws written again at the next update. */
  abstract restyled(): void

  /** Whether an outline is drawn, in which case `material` reads as `[outline, fill]`. */
  abstract hasOutline(): boolean

  /** The material that draws text with the look of `base`, which it reads from and does not alter. */
  createDerivedMaterial(base: Material): Material {
    return deriveMaterial(base, 'fill', base === this.#default)
  }

  /** @internal The material that was given, or the mesh's own white one. */
  get baseMaterial(): Material {
    return this.#given ?? (this.#default ??= new MeshBasicMaterial({ side: DoubleSide, transparent: true }))
  }

  /** @internal */
  get hasNodeMaterial(): boolean {
    return this.#given !== undefined && 'isNodeMaterial' in this.#given
  }

  /** @internal A material cannot report that it has begun to fade, so this looks before each frame. */
  protected watchOpacity(): void {
    const material = this.#given ?? this.#default
    if (!material || mayBeTranslucent(material) === this.hasTranslucentMaterial) return
    this.hasTranslucentMaterial = !this.hasTranslucentMaterial
    this.restyled()
  }

  #use(value: Material | Material[] | null | undefined): void {
    const base = baseOf(Array.isArray(value) ? value.at(-1) : value)
    if (this.#given && this.#given !== base) this.#retire(this.#given, base)
    this.#given = base === this.#default ? undefined : base
    this.#fill = this.#both = undefined
  }

  /** WebGPURenderer keeps a buffer for each material that a mesh was drawn with, until that is disposed of. */
  #retire(material: Material, successor: Material | undefined): void {
    const former = (this.#former ??= new Set())
    if (successor) former.delete(successor)
    if (former.add(material).size < KEPT_MATERIALS) return
    const [oldest] = former
    former.delete(oldest)
    releaseDerived(oldest)
  }

  #materials(): Material | Material[] {
    this.#fill ??= this.createDerivedMaterial(this.baseMaterial)
    if (!this.hasOutline()) return this.#fill
    return (this.#both ??= [deriveMaterial(this.baseMaterial, 'outline'), this.#fill])
  }

  /** The corners of the bounding box stand in for the vertices, which only the shader knows. */
  override getVertexPosition(index: number, target: Vector3): Vector3 {
    if (!this.quads.boundingBox) this.quads.computeBoundingBox()
    const { min, max } = this.quads.boundingBox as Box3
    if (min.x > max.x) return target.set(0, 0, 0)
    return target.set((index & 1 ? max : min).x, (index & 2 ? max : min).y, (index & 4 ? max : min).z)
  }

  /** Pending work is done with the world matrices, unless a scene has turned those off. */
  #catchUp(): void {
    let above: Object3D | null = this.parent
    while (above?.matrixWorldAutoUpdate) above = above.parent
    if (!above && this.matrixWorldAutoUpdate) return
    this.watchOpacity()
    this.update()
  }

  #prepareDraw(renderer: WebGLRenderer, camera: Camera, material: Material): void {
    textResources().prepare(renderer, camera)
    if (!isDerived(material)) return
    material.depthOffset = finite('depthOffset', (this as { depthOffset?: number }).depthOffset, 0)
    if (isNodeRenderer(renderer) || 'isNodeMaterial' in material) prepareNodes(material)
  }

  override onBeforeShadow(...[renderer, , , shadowCamera]: Parameters<Mesh['onBeforeShadow']>): void {
    textResources().prepare(renderer, shadowCamera)
  }

  override copy(source: this, recursive?: boolean): this {
    // Mesh would share the geometry, which is aimed at one mesh's glyphs.
    Object.getPrototypeOf(Mesh.prototype).copy.call(this, source, recursive)
    this.#use(source.#given)
    if (source.#default) this.#default = source.#default.clone()
    return this
  }

  /** Frees the geometry and the default material. A material that was given is left alone. */
  override dispose(): void {
    // Only newer releases of three have one.
    super.dispose?.()
    this.quads.dispose()
    this.#default?.dispose()
  }
}
