import { finite, mistaken } from '@letterfield/core'
import {
  type Box3,
  type BufferGeometry,
  type Camera,
  type Color,
  type Material,
  Mesh,
  type Object3DEventMap,
  type Object3D,
  type Sphere,
  type Vector3,
} from 'three'
import {
  type AnyRenderer,
  copyObject,
  disposeObject,
  isNodeRenderer,
  overrideFields,
  ReportingLayers,
} from '../../three-internals.ts'
import { sharedResources, type TextResources } from '../gpu/text-resources.ts'
import type { Occluder } from '../labels/label-options.ts'
import type { LabelPlacer } from '../labels/label-placer.ts'
import { importLabelSupport, type LabelSupport, labelSupport } from '../labels/lazy.ts'
import { isDerived } from '../materials/derived-material.ts'
import { MeshMaterials } from '../materials/mesh-materials.ts'
import { prepareNodes } from '../materials/node-support.ts'
import { beginOverride, endOverride } from '../materials/override-material.ts'
import { underPasses } from '../materials/under-passes.ts'
import { FEATURE } from '../shaders/features.ts'
import type { AlphaMode } from '../text-properties.ts'
import { type DrawRange, GlyphGeometry } from './glyph-geometry.ts'

type DrawHook = Mesh['onBeforeRender']
type Draw = Parameters<DrawHook>

function showTextColor(material: Material, color: Color | undefined): void {
  if (isDerived(material) && material.textRole === 'fill') material.textColor = color
}

function isCutout(alphaMode: AlphaMode): boolean {
  if (alphaMode === 'blend' || alphaMode === 'cutout') return alphaMode === 'cutout'
  return mistaken('alphaMode', alphaMode, "'blend' or 'cutout'", false)
}

/** The face that a text and a batch turn to three.js: one instanced draw, with any mesh material. */
export abstract class GlyphMesh<Events extends Object3DEventMap = Object3DEventMap> extends Mesh<
  BufferGeometry,
  Material | Material[],
  Events
> {
  /** @internal */
  readonly textResources: TextResources = sharedResources()
  /** @internal */
  readonly quads: GlyphGeometry
  /**
   * What hides the anchors of `occlusion="anchor"`: all the meshes in these objects, or in React refs to them, whether
   * they are drawn or not. Members of a batch go by the batch's. Default: the scene's opaque meshes.
   */
  occluders: readonly Occluder[] | null = null
  /** @internal Undefined until it has drawn a label that needs a place. */
  placer: LabelPlacer | undefined = undefined
  #awaitsLabelSupport = false
  #materials: MeshMaterials | undefined
  /** Every `FEATURE` that it has needed so far. They stay, so that a value which returns to 0 compiles nothing. */
  #features = 0
  #wasTranslucent = false
  #isInHook = false
  /** Undefined until the app sets a hook of its own. */
  #hooks: { before?: DrawHook; after?: DrawHook } | undefined

  static {
    // An app's hook runs beside the text's work, instead of replacing it. It may call the hook that it replaced, so only
    // the latest does that work.
    function beforeRenderWith(own: DrawHook | undefined): DrawHook {
      return function hook(this: GlyphMesh, ...draw) {
        const isLatest = hook === (this.#hooks?.before ?? beforeRender)
        if (isLatest) this.#prepareDraw(...draw)
        if (own) this.#callHook(own, draw)
        if (isLatest) this.#beginDraw(...draw)
      }
    }
    function afterRenderWith(own: DrawHook | undefined): DrawHook {
      return function hook(this: GlyphMesh, ...draw) {
        if (hook === (this.#hooks?.after ?? afterRender)) this.#endDraw(...draw)
        own?.call(this, ...draw)
      }
    }
    const beforeRender = beforeRenderWith(undefined)
    const afterRender = afterRenderWith(undefined)
    overrideFields<GlyphMesh>(this.prototype, (mesh) => #materials in mesh, {
      material: {
        get: (mesh) => mesh.#drawnMaterial(),
        set: (mesh, material) => mesh.textMaterials.assign(material),
      },
      customDepthMaterial: {
        get: (mesh) => mesh.textMaterials.shadow('depth'),
        set: (mesh, material) => mesh.textMaterials.assignShadow('depth', material),
      },
      customDistanceMaterial: {
        get: (mesh) => mesh.textMaterials.shadow('distance'),
        set: (mesh, material) => mesh.textMaterials.assignShadow('distance', material),
      },
      onBeforeRender: {
        get: (mesh) => mesh.#hooks?.before ?? beforeRender,
        set(mesh, hook: DrawHook) {
          mesh.#hooks = { ...mesh.#hooks, before: beforeRenderWith(hook) }
        },
      },
      onAfterRender: {
        get: (mesh) => mesh.#hooks?.after ?? afterRender,
        set(mesh, hook: DrawHook) {
          mesh.#hooks = { ...mesh.#hooks, after: afterRenderWith(hook) }
        },
      },
    })
  }

  constructor() {
    const quads = new GlyphGeometry()
    super(quads, null as unknown as Material)
    this.quads = quads
    quads.mesh = this
    this.layers = new ReportingLayers(this)
  }

  /** @internal Sets the bounds of the blocks, and a sphere around all that is drawn. */
  abstract measure(box: Box3, sphere: Sphere): void

  /** @internal Looks for the changes that cannot report themselves, and applies all that are pending. */
  protected abstract prepareFrame(): void

  /** @internal Finds how large its texts are in the draw that follows. */
  protected abstract watchScreen(renderer: AnyRenderer, camera: Camera): void

  /** @internal Whether any of its texts is decluttered, or occluded by its anchor. */
  protected abstract hasLabels(): boolean

  /** @internal */
  protected abstract createPlacer(support: LabelSupport): LabelPlacer

  /** @internal */
  abstract announce(type: 'change' | 'placement'): void

  /** How its edges meet what is behind them. */
  declare alphaMode: AlphaMode
  /** Its polygon offset. */
  declare depthOffset: number

  /** Whether an outline is drawn, in which case `material` reads as `[outline, fill]`. */
  abstract hasOutline(): boolean

  /** @internal Whether a background or a highlight is drawn, in which case their material comes first in that list. */
  abstract hasBoxes(): boolean

  /** @internal What `material.color` gives in place of the base material's. */
  protected materialColor(): Color | undefined {
    return undefined
  }

  /** The material that draws text with the appearance of `base`, which it reads from and does not alter. */
  createDerivedMaterial(base: Material): Material {
    return this.textMaterials.derive(base)
  }

  /** @internal Made on first use, which a member of a batch may never come to. */
  get textMaterials(): MeshMaterials {
    this.#materials ??= new MeshMaterials(this.textResources)
    this.#materials.features = this.#features | (isCutout(this.alphaMode) ? FEATURE.cutout : 0)
    return this.#materials
  }

  /** @internal Only the start of a frame may replace the buffers, since the app may sync a text in the middle of one. */
  protected setDrawnInstances(range: DrawRange, isStartOfFrame: boolean): void {
    this.quads.setInstances(range, isStartOfFrame && !this.#isInHook)
  }

  /** @internal */
  protected addFeatures(features: number): void {
    this.#features |= features
  }

  /** @internal Starts to load the code that places labels, which stay hidden until it arrives. */
  protected loadLabelSupport(): void {
    if (this.#awaitsLabelSupport || labelSupport()) return
    this.#awaitsLabelSupport = true
    void importLabelSupport().then(() => {
      this.#awaitsLabelSupport = false
      if (labelSupport()) this.announce('change')
    })
  }

  /** @internal Declutters and occludes its labels for the draw that follows. */
  placeLabels(renderer: AnyRenderer, scene: Object3D, camera: Camera): void {
    const support = labelSupport()
    if (!support) return this.loadLabelSupport()
    this.placer ??= this.createPlacer(support)
    this.placer.onDraw(renderer, scene, camera)
  }

  /** @internal The material that was given, or the default one if it has been needed. */
  get existingMaterial(): Material | undefined {
    return this.#materials?.existingBase
  }

  /** @internal A cutout counts, since its outlines must leave out the fills above them too. */
  get hasTranslucentMaterial(): boolean {
    return isCutout(this.alphaMode) || (this.#materials?.mayBeTranslucent ?? false)
  }

  /** @internal Whether `hasTranslucentMaterial` has changed since the last call. A material cannot report that. */
  protected pollTranslucency(): boolean {
    const was = this.#wasTranslucent
    this.#wasTranslucent = this.hasTranslucentMaterial
    return this.#wasTranslucent !== was
  }

  /** @internal A frame is prepared as the scene updates its matrices. This is for a scene that has turned that off. */
  onBeforeCulling(): void {
    let above: Object3D | null = this.parent
    while (above?.matrixWorldAutoUpdate) above = above.parent
    if (above || !this.matrixWorldAutoUpdate) this.prepareFrame()
  }

  /** The corners of the bounding box stand in for the vertices, which only the shader knows. */
  override getVertexPosition(index: number, target: Vector3): Vector3 {
    if (!this.quads.boundingBox) this.quads.computeBoundingBox()
    const { min, max } = this.quads.boundingBox as Box3
    if (min.x > max.x) return target.set(0, 0, 0)
    return target.set((index & 1 ? max : min).x, (index & 2 ? max : min).y, (index & 4 ? max : min).z)
  }

  override onBeforeShadow(...[renderer, , , shadowCamera]: Parameters<Mesh['onBeforeShadow']>): void {
    this.textResources.prepare(renderer, shadowCamera)
  }

  override copy(source: this, recursive?: boolean): this {
    // Mesh would share the geometry, which draws one mesh's instances.
    copyObject(this, source, recursive)
    this.occluders = source.occluders
    if (this.#materials || source.#materials) this.textMaterials.copy(source.textMaterials)
    return this
  }

  /** Frees the geometry and the default material. A material that was given is left alone. */
  override dispose(): void {
    disposeObject(this)
    this.quads.dispose()
    this.#materials?.dispose()
    this.placer?.dispose()
    this.placer = undefined
  }

  #callHook(hook: DrawHook, draw: Draw): void {
    this.#isInHook = true
    try {
      hook.call(this, ...draw)
    } finally {
      this.#isInHook = false
    }
  }

  #drawnMaterial(): Material | Material[] {
    const fill = this.textMaterials.fill(this)
    showTextColor(fill, this.materialColor())
    const under = underPasses(this.hasBoxes(), this.hasOutline())
    return under.length > 0 ? this.textMaterials.passes(this, under) : fill
  }

  #prepareDraw(...[renderer, scene, camera, , material]: Draw): void {
    // A shadow map or another override shows the labels that the main view does.
    if (this.hasLabels() && !scene.overrideMaterial) this.placeLabels(renderer, scene, camera)
    // First, so that the texts find out at once what they have lost by it.
    this.textResources.obeyLimitOf(renderer)
    this.watchScreen(renderer, camera)
    this.textResources.beginDraw(renderer, camera)
    if (!isDerived(material)) return
    // In the opaque pass an outline writes depth, and may be drawn after its fill.
    const isOverOutline = material.textRole === 'fill' && !material.transparent && this.hasOutline()
    material.depthOffset = finite('depthOffset', this.depthOffset, 0) - Number(isOverOutline)
    if (isNodeRenderer(renderer) || 'isNodeMaterial' in material) prepareNodes(material)
  }

  #beginDraw(...draw: Draw): void {
    const [, , , , material] = draw
    // The renderer is to see the base's colour, which other texts share. This one's is in its record.
    showTextColor(material, undefined)
    beginOverride(this, this.textResources, this.#features, draw)
  }

  #endDraw(...[, scene, , , material]: Draw): void {
    this.textResources.endDraw()
    endOverride(scene)
    showTextColor(material, this.materialColor())
  }
}
