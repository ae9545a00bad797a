import type { Material, WebGLProgramParametersWithUniforms, WebGLRenderer } from 'three'
import { injectText } from '../shaders/extend-material.glsl.ts'
import { companionId } from '../../three-internals.ts'

/** What a derived material draws. */
const PASSES = ['fill', 'outline', 'shadow'] as const
type TextPass = (typeof PASSES)[number]

/**
 * A material that draws glyphs with the look of another. It reads and writes that material's properties, so it never
 * falls out of step, but it has its own shaders and leaves the other's alone.
 */
export type DerivedMaterial = Material & {
  readonly baseMaterial: Material
  readonly isDerivedTextMaterial: true
  /** As in troika, true for the first of the two materials of a text with an outline. */
  readonly isTextOutlineMaterial: boolean
  /** That of the text being drawn. It overrides the polygon offset unless it is 0. */
  depthOffset: number
}

const derivations = /* @__PURE__ */ new WeakMap<Material, Partial<Record<TextPass, DerivedMaterial>>>()
const forwarders = /* @__PURE__ */ new Map<string, PropertyDescriptor>()

/** One pair of accessors for each name, so that derived materials of one class share their shape. */
function forwarder(name: string): PropertyDescriptor {
  type Derived = { baseMaterial: Record<string, unknown>; depthOffset: number }
  let descriptor = forwarders.get(name)
  if (!descriptor) {
    descriptor = {
      enumerable: true,
      configurable: true,
      get: name.startsWith('polygonOffset')
        ? function (this: Derived) {
            return (name === 'polygonOffset' ? this.depthOffset !== 0 : this.depthOffset) || this.baseMaterial[name]
          }
        : function (this: Derived) {
            return this.baseMaterial[name]
          },
      set(this: Derived, value: unknown) {
        this.baseMaterial[name] = value
      },
    }
    forwarders.set(name, descriptor)
  }
  return descriptor
}

/** Whether a material is one of `TextGeometry`'s, which look glyphs up in a font's pages. A text finds its own. */
export function isPageMaterial(material: Material): boolean {
  return 'fieldType' in material && 'distanceRange' in material
}

/** What a derived material does not take from its base. */
function overrides(pass: TextPass, readsPages: boolean): object & ThisType<DerivedMaterial> {
  const shadow = pass === 'shadow'
  return {
    isDerivedTextMaterial: true,
    isTextOutlineMaterial: pass === 'outline',
    // The edges of glyphs are blended, and their quads are flat, so one pass serves both sides.
    transparent: !shadow,
    forceSinglePass: true,
    depthOffset: 0,
    // The quads have no colours, and a missing attribute reads as black.
    vertexColors: false,
    ...(readsPages && { map: null }),
    // The fill lies in the outline's plane, and would fight it for depth.
    ...(pass === 'outline' && { depthWrite: false, map: null }),
    uuid: '',
    _listeners: undefined,
    onBeforeCompile(shader: WebGLProgramParametersWithUniforms, renderer: WebGLRenderer): void {
      const base = this.baseMaterial
      // With three's nodes handler, the shader comes from nodes that draw the text already.
      if ('isNodeMaterial' in base) return base.onBeforeCompile(shader, renderer)
      if (!readsPages) base.onBeforeCompile(shader, renderer)
      injectText(shader, shadow)
    },
    // Its own, because three's nodes handler replaces it.
    onBeforeRender(...draw: Parameters<Material['onBeforeRender']>): void {
      if (!readsPages) this.baseMaterial.onBeforeRender(...draw)
    },
    customProgramCacheKey(): string {
      return `letterfield ${shadow} ${this.baseMaterial.customProgramCacheKey()}`
    },
    clone(): Material {
      return this.baseMaterial.clone()
    },
  }
}

function descriptors(base: Material, pass: TextPass): PropertyDescriptorMap {
  const names = [...Object.getOwnPropertyNames(base), 'defines'].filter((name) => name !== 'id')
  const all = Object.fromEntries(names.map((name) => [name, forwarder(name)]))
  for (const [name, value] of Object.entries(overrides(pass, isPageMaterial(base)))) {
    // WebGPURenderer copies what is enumerable to a material of its own, where the methods would find no base.
    all[name] = { value, writable: true, configurable: true, enumerable: typeof value !== 'function' }
  }
  return all
}

const prototypes = /* @__PURE__ */ new WeakMap<object, Partial<Record<TextPass, object>>>()

/** One prototype for each class and pass. Defining all that on each material would slow down every mount. */
function prototypeFor(base: Material, pass: TextPass): object {
  const parent = Object.getPrototypeOf(base) as object
  let byPass = prototypes.get(parent)
  if (!byPass) prototypes.set(parent, (byPass = {}))
  return (byPass[pass] ??= Object.create(parent, {
    ...descriptors(base, pass),
    // WebGPURenderer remembers a material's inherited accessors by its constructor, so this needs one of its own.
    constructor: { value: class extends (base.constructor as typeof Material) {}, writable: true },
  }) as object)
}

function create(base: Material, pass: TextPass, isPristine: boolean): DerivedMaterial {
  // A node material looks for its nodes among its own properties.
  const derived =
    'isNodeMaterial' in base
      ? Object.create(Object.getPrototypeOf(base), descriptors(base, pass))
      : Object.create(prototypeFor(base, pass))
  Object.defineProperty(derived, 'id', { value: companionId(base, PASSES.indexOf(pass)) })
  derived.uuid = `${base.uuid}-${pass}`
  Object.defineProperty(derived, 'baseMaterial', { value: base })
  if (isPristine) return derived
  const shared = Object.getPrototypeOf(derived) as object
  for (const name of Object.getOwnPropertyNames(base)) {
    if (!Object.hasOwn(shared, name) && !Object.hasOwn(derived, name))
      Object.defineProperty(derived, name, forwarder(name))
  }
  return derived
}

export function isDerived(material: Material): material is DerivedMaterial {
  return 'isDerivedTextMaterial' in material
}

/**
 * The one material that draws a pass of text with `base`'s look. It lives, and is disposed of, with `base`.
 * `isPristine` says that `base` has no properties but those of its class, which saves looking for any.
 */
export function deriveMaterial(base: Material, pass: TextPass, isPristine = false): DerivedMaterial {
  let byPass = derivations.get(base)
  if (!byPass) {
    derivations.set(base, (byPass = {}))
    base.addEventListener('dispose', () => releaseDerived(base))
  }
  return (byPass[pass] ??= create(base, pass, isPristine))
}

/** Frees what renderers hold for `base`'s derived materials. They can still be drawn with. */
export function releaseDerived(base: Material): void {
  for (const derived of Object.values(derivations.get(base) ?? {})) derived.dispose()
}
