import {
  AddEquation,
  CustomBlending,
  type Material,
  MathUtils,
  MaxEquation,
  OneFactor,
  type WebGLProgramParametersWithUniforms,
  type WebGLRenderer,
  ZeroFactor,
} from 'three'
import {
  assignIdentity,
  distinctConstructor,
  MATERIAL_IDENTITY,
  materialMember,
  needsOwnMembers,
} from '../../three-internals.ts'
import type { TextResources } from '../gpu/text-resources.ts'
import { extendShader } from '../shaders/extend-material.glsl.ts'
import { FEATURE, featuresFor } from '../shaders/features.ts'
import { addFeatures, type DerivedMaterial, isPageMaterial, type MaterialRole } from './derived-material.ts'

/** A derived material, as its accessors see it. */
type Forwarding = Pick<DerivedMaterial, 'depthOffset' | 'textColor' | 'textProgram'> & {
  baseMaterial: Record<string, unknown>
}

/** Another copy of this library on the page may have other shaders, so the two must not share a program. */
let libraryKey: string | undefined

/** One pair of accessors for each name, so that derived materials of one class share their shape. */
const forwarders = /* @__PURE__ */ new Map<string, PropertyDescriptor>()
/** By the base's prototype. Defining all members on each material would slow down every mount. */
const prototypes = /* @__PURE__ */ new WeakMap<object, Partial<Record<string, object>>>()

/** What decides the members of a derived material. */
interface Variant {
  readonly role: MaterialRole
  readonly isCutout: boolean
}

/** Its samples replace what is there. Its alpha only picks them, and must not make a hole in an opaque canvas. */
const CUTOUT = {
  transparent: false,
  blending: CustomBlending,
  blendEquation: AddEquation,
  blendSrc: OneFactor,
  blendDst: ZeroFactor,
  blendEquationAlpha: MaxEquation,
  blendSrcAlpha: OneFactor,
  blendDstAlpha: OneFactor,
  premultipliedAlpha: false,
} as const

/** WebGPU refuses it for a target with one sample. */
const ALPHA_TO_COVERAGE: PropertyDescriptor & ThisType<DerivedMaterial> = {
  enumerable: true,
  configurable: true,
  get() {
    return this.textResources.isMultisampled
  },
  set() {},
}

function getterOf(name: string): (this: Forwarding) => unknown {
  if (name === 'color') {
    return function () {
      return this.textColor ?? this.baseMaterial.color
    }
  }
  if (name === 'version') {
    return function () {
      return (this.baseMaterial.version as number) + this.textProgram.revision
    }
  }
  if (name.startsWith('polygonOffset')) {
    return function () {
      if (this.depthOffset === 0) return this.baseMaterial[name]
      return name === 'polygonOffset' ? true : this.depthOffset
    }
  }
  return function () {
    return this.baseMaterial[name]
  }
}

function forwarder(name: string): PropertyDescriptor {
  const descriptor = forwarders.get(name) ?? {
    enumerable: true,
    configurable: true,
    get: getterOf(name),
    set(this: Forwarding, value: never) {
      if (name === 'color' && this.textColor) this.textColor.set(value)
      else if (name === 'version') this.baseMaterial.version = value - this.textProgram.revision
      else this.baseMaterial[name] = value
    },
  }
  forwarders.set(name, descriptor)
  return descriptor
}

/** What a derived material does not take from its base. */
function overrides({ role, isCutout }: Variant, readsPages: boolean): object & ThisType<DerivedMaterial> {
  const drawing = role === 'silhouette' ? 'silhouette' : 'painted'
  return {
    textRole: role,
    isDerivedTextMaterial: true,
    isTextOutlineMaterial: role === 'outline',
    // The edges of glyphs are blended, and their quads are flat, so one pass serves both sides.
    ...(drawing === 'painted' && (isCutout ? CUTOUT : { transparent: true })),
    forceSinglePass: true,
    depthOffset: 0,
    // The quads have no colours, and a missing attribute reads as black.
    vertexColors: false,
    ...(readsPages && { map: null }),
    ...((role === 'outline' || role === 'box') && { map: null }),
    // The fill lies in the outline's plane, and would fight it for depth. A cutout's is offset instead.
    ...(role === 'outline' && !isCutout && { depthWrite: false }),
    onBeforeCompile(shader: WebGLProgramParametersWithUniforms, renderer: WebGLRenderer): void {
      const base = this.baseMaterial
      // With three's nodes handler, the shader comes from nodes that draw the text already.
      if ('isNodeMaterial' in base) return base.onBeforeCompile(shader, renderer)
      if (!readsPages) base.onBeforeCompile(shader, renderer)
      extendShader(shader, this.textResources, drawing, featuresFor(role, this.textProgram.features))
    },
    // Its own, because three's nodes handler replaces it.
    onBeforeRender(...draw: Parameters<Material['onBeforeRender']>): void {
      if (!readsPages) this.baseMaterial.onBeforeRender(...draw)
    },
    customProgramCacheKey(): string {
      libraryKey ??= MathUtils.generateUUID()
      const features = featuresFor(role, this.textProgram.features)
      return `letterfield ${libraryKey} ${drawing} ${features} ${this.baseMaterial.customProgramCacheKey()}`
    },
    clone(): Material {
      return this.baseMaterial.clone()
    },
  }
}

function forwardedNames(base: Material): string[] {
  return Object.getOwnPropertyNames(base).filter((name) => !MATERIAL_IDENTITY.includes(name))
}

function membersFor(base: Material, variant: Variant): PropertyDescriptorMap {
  const members = Object.fromEntries([...forwardedNames(base), 'defines'].map((name) => [name, forwarder(name)]))
  for (const [name, value] of Object.entries(overrides(variant, isPageMaterial(base)))) {
    members[name] = materialMember(value)
  }
  if (variant.isCutout) members.alphaToCoverage = ALPHA_TO_COVERAGE
  return members
}

const keyOf = ({ role, isCutout }: Variant): string => (isCutout ? `cutout ${role}` : role)

function prototypeFor(base: Material, variant: Variant): object {
  const parent = Object.getPrototypeOf(base) as object
  const byVariant = prototypes.get(parent) ?? {}
  prototypes.set(parent, byVariant)
  const key = keyOf(variant)
  byVariant[key] ??= Object.create(parent, {
    ...membersFor(base, variant),
    constructor: distinctConstructor(base),
  }) as object
  return byVariant[key]
}

function create(resources: TextResources, base: Material, variant: Variant, isPristine: boolean): DerivedMaterial {
  const derived = needsOwnMembers(base)
    ? Object.create(Object.getPrototypeOf(base), membersFor(base, variant))
    : Object.create(prototypeFor(base, variant))
  assignIdentity(derived)
  Object.defineProperty(derived, 'baseMaterial', { value: base })
  Object.defineProperty(derived, 'textResources', { value: resources })
  Object.defineProperty(derived, 'textProgram', materialMember({ features: 0, revision: 0 }))
  Object.defineProperty(derived, 'textColor', { value: undefined, writable: true })
  if (isPristine) return derived
  const shared = Object.getPrototypeOf(derived) as object
  for (const name of forwardedNames(base)) {
    const isDefined = Object.hasOwn(shared, name) || Object.hasOwn(derived, name)
    if (!isDefined) Object.defineProperty(derived, name, forwarder(name))
  }
  return derived
}

/**
 * The one material that draws text in some role with the appearance of `base`. It gains a mesh's `FEATURE`s. It lives, and
 * is disposed of, with `base`. `isPristine` says that `base` has no properties but those of its class, which saves
 * looking for any.
 */
export function deriveMaterial(
  resources: TextResources,
  base: Material,
  role: MaterialRole,
  features: number,
  isPristine = false,
): DerivedMaterial {
  let byVariant = resources.derivedMaterials.get(base)
  if (!byVariant) {
    byVariant = {}
    resources.derivedMaterials.set(base, byVariant)
    base.addEventListener('dispose', () => releaseDerived(resources, base))
  }
  const variant = { role, isCutout: role !== 'silhouette' && (features & FEATURE.cutout) !== 0 }
  // A shadow's or an override's material is that of every text in the scene, and so has one for each set of features.
  const key = role === 'silhouette' ? role + features : keyOf(variant)
  byVariant[key] ??= create(resources, base, variant, isPristine)
  const derived = byVariant[key] as DerivedMaterial
  addFeatures(derived, features)
  return derived
}

/** Frees what renderers hold for `base`'s derived materials. They can still be drawn with. */
export function releaseDerived(resources: TextResources, base: Material): void {
  for (const derived of Object.values(resources.derivedMaterials.get(base) ?? {})) derived?.dispose()
}
