import { type Material, MathUtils, type WebGLProgramParametersWithUniforms, type WebGLRenderer } from 'three'
import {
  assignIdentity,
  distinctConstructor,
  MATERIAL_IDENTITY,
  materialMember,
  needsOwnMembers,
} from '../../three-internals.ts'
import type { TextResources } from '../gpu/text-resources.ts'
import { extendShader } from '../shaders/extend-material.glsl.ts'
import { type DerivedMaterial, isPageMaterial, type MaterialRole } from './derived-material.ts'

/** A derived material, as its accessors see it. */
type Forwarding = Pick<DerivedMaterial, 'depthOffset' | 'textColor'> & { baseMaterial: Record<string, unknown> }

/** Another copy of this library on the page may have other shaders, so the two must not share a program. */
let libraryKey: string | undefined

/** One pair of accessors for each name, so that derived materials of one class share their shape. */
const forwarders = /* @__PURE__ */ new Map<string, PropertyDescriptor>()
/** By the base's prototype. Defining all members on each material would slow down every mount. */
const prototypes = /* @__PURE__ */ new WeakMap<object, Partial<Record<MaterialRole, object>>>()

function getterOf(name: string): (this: Forwarding) => unknown {
  if (name === 'color') {
    return function () {
      return this.textColor ?? this.baseMaterial.color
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
      else this.baseMaterial[name] = value
    },
  }
  forwarders.set(name, descriptor)
  return descriptor
}

/** What a derived material does not take from its base. */
function overrides(role: MaterialRole, readsPages: boolean): object & ThisType<DerivedMaterial> {
  const drawing = role === 'silhouette' ? 'silhouette' : 'painted'
  return {
    textRole: role,
    isDerivedTextMaterial: true,
    isTextOutlineMaterial: role === 'outline',
    // The edges of glyphs are blended, and their quads are flat, so one pass serves both sides.
    ...(drawing === 'painted' && { transparent: true }),
    forceSinglePass: true,
    depthOffset: 0,
    // The quads have no colours, and a missing attribute reads as black.
    vertexColors: false,
    ...(readsPages && { map: null }),
    // The fill lies in the outline's plane, and would fight it for depth.
    ...(role === 'outline' && { depthWrite: false, map: null }),
    onBeforeCompile(shader: WebGLProgramParametersWithUniforms, renderer: WebGLRenderer): void {
      const base = this.baseMaterial
      // With three's nodes handler, the shader comes from nodes that draw the text already.
      if ('isNodeMaterial' in base) return base.onBeforeCompile(shader, renderer)
      if (!readsPages) base.onBeforeCompile(shader, renderer)
      extendShader(shader, this.textResources, drawing)
    },
    // Its own, because three's nodes handler replaces it.
    onBeforeRender(...draw: Parameters<Material['onBeforeRender']>): void {
      if (!readsPages) this.baseMaterial.onBeforeRender(...draw)
    },
    customProgramCacheKey(): string {
      libraryKey ??= MathUtils.generateUUID()
      return `letterfield ${libraryKey} ${drawing} ${this.baseMaterial.customProgramCacheKey()}`
    },
    clone(): Material {
      return this.baseMaterial.clone()
    },
  }
}

function forwardedNames(base: Material): string[] {
  return Object.getOwnPropertyNames(base).filter((name) => !MATERIAL_IDENTITY.includes(name))
}

function membersFor(base: Material, role: MaterialRole): PropertyDescriptorMap {
  const members = Object.fromEntries([...forwardedNames(base), 'defines'].map((name) => [name, forwarder(name)]))
  for (const [name, value] of Object.entries(overrides(role, isPageMaterial(base)))) {
    members[name] = materialMember(value)
  }
  return members
}

function prototypeFor(base: Material, role: MaterialRole): object {
  const parent = Object.getPrototypeOf(base) as object
  const byRole = prototypes.get(parent) ?? {}
  prototypes.set(parent, byRole)
  byRole[role] ??= Object.create(parent, {
    ...membersFor(base, role),
    constructor: distinctConstructor(base),
  }) as object
  return byRole[role]
}

function create(resources: TextResources, base: Material, role: MaterialRole, isPristine: boolean): DerivedMaterial {
  const derived = needsOwnMembers(base)
    ? Object.create(Object.getPrototypeOf(base), membersFor(base, role))
    : Object.create(prototypeFor(base, role))
  assignIdentity(derived)
  Object.defineProperty(derived, 'baseMaterial', { value: base })
  Object.defineProperty(derived, 'textResources', { value: resources })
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
 * The one material that draws text in some role with the appearance of `base`. It lives, and is disposed of, with `base`.
 * `isPristine` says that `base` has no properties but those of its class, which saves looking for any.
 */
export function deriveMaterial(
  resources: TextResources,
  base: Material,
  role: MaterialRole,
  isPristine = false,
): DerivedMaterial {
  let byRole = resources.derivedMaterials.get(base)
  if (!byRole) {
    byRole = {}
    resources.derivedMaterials.set(base, byRole)
    base.addEventListener('dispose', () => releaseDerived(resources, base))
  }
  byRole[role] ??= create(resources, base, role, isPristine)
  return byRole[role] as DerivedMaterial
}

/** Frees what renderers hold for `base`'s derived materials. They can still be drawn with. */
export function releaseDerived(resources: TextResources, base: Material): void {
  for (const derived of Object.values(resources.derivedMaterials.get(base) ?? {})) derived?.dispose()
}
