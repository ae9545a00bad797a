import {
  DoubleSide,
  type Material,
  MeshBasicMaterial,
  MeshDepthMaterial,
  MeshDistanceMaterial,
  RGBADepthPacking,
} from 'three'
import type { TextResources } from '../gpu/text-resources.ts'
import { FEATURE } from '../shaders/features.ts'
import { deriveMaterial, releaseDerived } from './derive-material.ts'
import { addFeatures, isDerived } from './derived-material.ts'
import type { UnderPass } from './under-passes.ts'

/** A mesh that goes back and forth among this many materials compiles none of them again. */
const KEPT_MATERIALS = 8

/** `depth` casts the shadows of directional and spot lights, and `distance` those of point lights. */
type ShadowKind = 'depth' | 'distance'

/** What makes the material that a mesh fills its glyphs with. A subclass may have its own way. */
interface Deriver {
  createDerivedMaterial(base: Material): Material
}

const defaultShadows: Partial<Record<ShadowKind, Material>> = {}

function defaultShadow(kind: ShadowKind): Material {
  defaultShadows[kind] ??=
    kind === 'depth' ? new MeshDepthMaterial({ depthPacking: RGBADepthPacking }) : new MeshDistanceMaterial()
  return defaultShadows[kind]
}

function baseOf(material: Material | null | undefined): Material | undefined {
  return material && isDerived(material) ? material.baseMaterial : (material ?? undefined)
}

/** The materials of one mesh: the one that it was given or its own white one, and those that are derived from it. */
export class MeshMaterials {
  /** Hears that `base` is another material. */
  onAssigned: (() => void) | undefined = undefined
  readonly #resources: TextResources
  #features = 0
  #given: Material | undefined
  #default: Material | undefined
  /** The materials that it was given before, oldest first. */
  #former: Set<Material> | undefined
  #fill: Material | undefined
  #passes: { under: readonly UnderPass[]; materials: Material[] } | undefined
  #shadows: Partial<Record<ShadowKind, Material>> | undefined

  constructor(resources: TextResources) {
    this.#resources = resources
  }

  get base(): Material {
    if (this.#given) return this.#given
    this.#default ??= new MeshBasicMaterial({ side: DoubleSide, transparent: true })
    return this.#default
  }

  /** The same, but undefined if none was given and none has been needed. */
  get existingBase(): Material | undefined {
    return this.#given ?? this.#default
  }

  /** Whether the base may let what is behind it show. A shader of the user's own may give any alpha. */
  get mayBeTranslucent(): boolean {
    const base = this.existingBase
    if (!base) return false
    const { isShaderMaterial, colorNode, opacityNode, fragmentNode } = base as unknown as Record<string, unknown>
    return base.opacity < 1 || Boolean(isShaderMaterial || colorNode || opacityNode || fragmentNode)
  }

  /** The `FEATURE`s that the derived materials have. */
  get features(): number {
    return this.#features
  }

  set features(features: number) {
    if (features === this.#features) return
    const changesPass = ((features ^ this.#features) & FEATURE.cutout) !== 0
    this.#features = features
    if (changesPass) {
      this.#fill = undefined
      this.#passes = undefined
    }
    for (const material of this.#passes?.materials ?? [this.#fill]) {
      if (material && isDerived(material)) addFeatures(material, features)
    }
  }

  /** Takes what is assigned to a mesh's `material`, which may be what was read from one. */
  assign(value: Material | Material[] | null | undefined): void {
    const base = baseOf(Array.isArray(value) ? value.at(-1) : value)
    const before = this.#given
    if (before && before !== base) this.#retire(before, base)
    this.#given = base === this.#default ? undefined : base
    this.#fill = undefined
    this.#passes = undefined
    if (this.#given !== before) this.onAssigned?.()
  }

  derive(base: Material): Material {
    return deriveMaterial(this.#resources, base, 'fill', this.#features, base === this.#default)
  }

  fill(mesh: Deriver): Material {
    this.#fill ??= mesh.createDerivedMaterial(this.base)
    return this.#fill
  }

  /** The materials of the passes under the fill, and then the fill's. */
  passes(mesh: Deriver, under: readonly UnderPass[]): Material[] {
    if (this.#passes?.under !== under) {
      const materials = under.map((role) => deriveMaterial(this.#resources, this.base, role, this.#features))
      this.#passes = { under, materials: [...materials, this.fill(mesh)] }
    }
    return this.#passes.materials
  }

  shadow(kind: ShadowKind): Material {
    return deriveMaterial(this.#resources, this.#shadows?.[kind] ?? defaultShadow(kind), 'silhouette', this.#features)
  }

  assignShadow(kind: ShadowKind, material: Material | undefined): void {
    this.#shadows = { ...this.#shadows, [kind]: baseOf(material) }
  }

  copy(source: MeshMaterials): void {
    this.assign(source.#given)
    if (source.#default) this.#default = source.#default.clone()
  }

  /** Frees the default material. One that was given is left alone. */
  dispose(): void {
    this.#default?.dispose()
  }

  /** WebGPURenderer keeps a buffer for each material that a mesh was drawn with, until that is disposed of. */
  #retire(material: Material, successor: Material | undefined): void {
    this.#former ??= new Set()
    if (successor) this.#former.delete(successor)
    this.#former.add(material)
    if (this.#former.size < KEPT_MATERIALS) return
    const [oldest] = this.#former
    this.#former.delete(oldest)
    releaseDerived(this.#resources, oldest)
  }
}
