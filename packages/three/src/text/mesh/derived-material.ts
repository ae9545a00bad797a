import type { Material, WebGLProgramParametersWithUniforms, WebGLRenderer } from 'three'
import { injectText } from '../../shaders/inject-text.ts'
import { newMaterialIdentity } from '../../three-internals.ts'

/** What a derived material draws. */
export type TextPass = 'fill' | 'outline' | 'shadow'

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

const prototypes = /* @__PURE__ */ new WeakMap<object, object>()

/** A prototype with the forwarders for `base`'s class. Defining them on each material would slow down every mount. */
function forwardingPrototype(base: Material, names: string[]): object {
  const parent = Object.getPrototypeOf(base) as object
  let prototype = prototypes.get(parent)
  if (!prototype) {
    prototype = Object.create(parent, {
      ...Object.fromEntries(names.map((name) => [name, forwarder(name)])),
      // WebGPURenderer remembers a material's inherited accessors by its constructor, so this needs one of its own.
      constructor: { value: class extends (base.constructor as typeof Material) {}, writable: true },
    }) as object
    prototypes.set(parent, prototype)
  }
  return prototype
}

/** Whether a material is one of `TextGeometry`'s, which look glyphs up in a font's pages. A text finds its own. */
export function isPageMaterial(material: Material): boolean {
  return 'fieldType' in material && 'distanceRange' in material
}

function create(base: Material, pass: TextPass): DerivedMaterial {
  const { id, uuid } = newMaterialIdentity()
  const shadow = pass === 'shadow'
  const readsPages = isPageMaterial(base)
  const own = {
    uuid,
    baseMaterial: base,
    isDerivedTextMaterial: true,
    isTextOutlineMaterial: pass === 'outline',
    _listeners: undefined,
    // The edges of glyphs are blended, and their quads are flat, so one pass serves both sides.
    transparent: !shadow,
    forceSinglePass: true,
    depthOffset: 0,
    // The quads have no colours, and a missing attribute reads as black.
    vertexColors: false,
    ...(readsPages && { map: null }),
    // The fill lies in the outline's plane, and would fight it for depth.
    ...(pass === 'outline' && { depthWrite: false, map: null }),
    onBeforeCompile(shader: WebGLProgramParametersWithUniforms, renderer: WebGLRenderer): void {
      // With three's nodes handler, the shader comes from nodes that draw the text already.
      if ('isNodeMaterial' in base) return base.onBeforeCompile(shader, renderer)
      if (!readsPages) base.onBeforeCompile(shader, renderer)
      injectText(shader, shadow)
    },
    // Its own, because three's nodes handler replaces it.
    onBeforeRender: (...draw: Parameters<Material['onBeforeRender']>): void => {
      if (!readsPages) base.onBeforeRender(...draw)
    },
    customProgramCacheKey: (): string => `letterfield ${shadow} ${base.customProgramCacheKey()}`,
    clone: (): Material => base.clone(),
  }
  const names = [...Object.getOwnPropertyNames(base), 'defines']
  // A node material looks for its nodes among its own properties.
  const shared = 'isNodeMaterial' in base ? undefined : forwardingPrototype(base, names)
  const derived = Object.defineProperty(Object.create(shared ?? Object.getPrototypeOf(base)), 'id', { value: id })
  for (const [name, value] of Object.entries(own)) {
    Object.defineProperty(derived, name, {
      value,
      writable: true,
      configurable: true,
      enumerable: name !== 'baseMaterial',
    })
  }
  for (const name of names) {
    if (shared && Object.hasOwn(shared, name)) continue
    if (!Object.hasOwn(derived, name)) Object.defineProperty(derived, name, forwarder(name))
  }
  return derived
}

export function isDerived(material: Material): material is DerivedMaterial {
  return 'isDerivedTextMaterial' in material
}

/** The one material that draws a pass of text with `base`'s look. It lives, and is disposed of, with `base`. */
export function deriveMaterial(base: Material, pass: TextPass): DerivedMaterial {
  let byPass = derivations.get(base)
  if (!byPass) {
    derivations.set(base, (byPass = {}))
    base.addEventListener('dispose', () => releaseDerived(base))
  }
  return (byPass[pass] ??= create(base, pass))
}

/** Frees what renderers hold for `base`'s derived materials. They can still be drawn with. */
export function releaseDerived(base: Material): void {
  for (const derived of Object.values(derivations.get(base) ?? {})) derived.dispose()
}
