import {
  float,
  Fn,
  materialOpacity,
  materialReference,
  normalLocal,
  positionGeometry,
  positionLocal,
  select,
  vec3,
  vec4,
} from 'three/tsl'
import { type Node, type NodeBuilder, NodeMaterial } from 'three/webgpu'
import { discardLast, textAlpha } from '../../discard-last.tsl.ts'
import { HARD_EDGE, LEAST_ALPHA } from '../../fonts/sampling.ts'
import {
  appendToFragment,
  ignoresColorNode,
  isShadowPass,
  materialMember,
  replaceDepth,
  replaceUvAttribute,
} from '../../three-internals.ts'
import type { TextResources } from '../gpu/text-resources.ts'
import { type DerivedMaterial, isDerived, isPageMaterial, type MaterialRole } from '../materials/derived-material.ts'
import { nodeSupport } from '../materials/node-support.ts'
import { lfBringToTop, logarithmicDepthOnTop } from './depth-order.tsl.ts'
import { FEATURE, featuresFor, nameFeatures } from './features.ts'
import { lfPaint } from './paint-fragment.tsl.ts'
import { lfPlaceVertex } from './place-vertex.tsl.ts'
import {
  type Bool,
  createUniforms,
  type Float,
  type Inputs,
  type Uniforms,
  updateUniforms,
  type Vec3,
  type Vec4,
} from './read-records.tsl.ts'
import { vUv } from './varyings.tsl.ts'

/** The slots of a node material that text wraps. */
interface Slots {
  positionNode?: Vec3 | null
  castShadowPositionNode?: Vec3 | null
  colorNode?: Vec4 | null
  opacityNode?: Float | null
  fragmentNode?: Vec4 | null
  maskShadowNode?: Bool | null
}

/** What the nodes of a material are built from. */
interface Program {
  readonly uniforms: Uniforms
  readonly role: MaterialRole
  /** The `FEATURE`s of its meshes. */
  readonly features: number
}

/**
 * The renderer also lends a material's nodes to a shadow's or an override's material. Older releases then draw the outline
 * and the fill with one shader, so that has both.
 */
function inputsFor({ uniforms, role, features }: Program, { material }: NodeBuilder): Inputs {
  const isOverride = material !== null && isDerived(material) && material.textRole === 'silhouette'
  const program = isOverride || isShadowPass(material) ? 'silhouette' : role
  const wanted = isOverride ? material.textProgram.features : features
  return { ...uniforms, features: nameFeatures(featuresFor(program, wanted)) }
}

/** `positionLocal`, `normalLocal` and `uv()` become the glyph's, for the material's own nodes too. */
function placed(program: Program, own: Vec3 | null | undefined): Vec3 {
  return Fn((builder: NodeBuilder) => {
    const { position, normal } = lfPlaceVertex(inputsFor(program, builder), positionGeometry)
    replaceUvAttribute(builder, vUv)
    positionLocal.assign(position)
    normalLocal.assign(normal)
    return own ?? position
  })()
}

function paintSilhouette(inputs: Inputs): void {
  const { color, coverage } = lfPaint(inputs, vec3(1), float(1))
  textAlpha.assign(select(coverage.lessThan(HARD_EDGE), 0, color.a))
}

/** A material's own node, but only inside the glyphs. */
function masked<Value extends Node>(program: Program, own: Value): Value {
  return Fn((builder: NodeBuilder) => {
    paintSilhouette(inputsFor(program, builder))
    return own
  })() as unknown as Value
}

function painted(program: Program, ownColor: Vec4 | null | undefined, ownOpacity: Float | null | undefined): Vec4 {
  return Fn((builder: NodeBuilder) => {
    const { material } = builder
    const inputs = inputsFor(program, builder)
    if (isShadowPass(material)) {
      paintSilhouette(inputs)
      return discardLast(vec4(1))
    }
    const { color: plain, map } = material as { color?: object; map?: object | null }
    // The text's colour replaces the material's, and the map multiplies either.
    const texel = map && !ownColor ? vec4(materialReference('map', 'texture') as unknown as Vec4).toVar() : vec4(1)
    const base = vec4(
      ownColor ?? vec4(plain ? (materialReference('color', 'color') as unknown as Vec3) : vec3(1), 1),
    ).toVar()
    // With an `alphaMap`, the material's opacity is a whole texel.
    const { color, hasOwnColors } = lfPaint(inputs, base.rgb, base.a.mul(float(ownOpacity ?? materialOpacity)))
    textAlpha.assign(color.a)
    return color.mul(vec4(select(hasOwnColors, vec3(1), texel.rgb), texel.a))
  })()
}

/** What all materials with one program share. Those with no nodes of their own share one shader too. */
interface SharedNodes {
  readonly program: Program
  readonly positionNode: Node
  readonly colorNode: Node
  readonly opacityNode: Node
  /** Newer releases do not look at the colour of an opaque material for its shadow. */
  readonly maskShadowNode: Bool | null
}

const sharedNodes = new WeakMap<TextResources, { uniforms: Uniforms; byProgram: Map<string, SharedNodes> }>()
const preparedVersions = new WeakMap<DerivedMaterial, number>()

function sharedNodesFor({ textResources, textRole: role, textProgram: { features } }: DerivedMaterial): SharedNodes {
  const shared = sharedNodes.get(textResources) ?? { uniforms: createUniforms(textResources), byProgram: new Map() }
  sharedNodes.set(textResources, shared)
  const known = shared.byProgram.get(role + features)
  if (known) return known
  const program = { uniforms: shared.uniforms, role, features }
  const nodes = {
    program,
    positionNode: placed(program, null),
    colorNode: painted(program, null, null),
    opacityNode: float(1),
    maskShadowNode: features & FEATURE.cutout ? masked(program, textAlpha.greaterThanEqual(LEAST_ALPHA)) : null,
  }
  shared.byProgram.set(role + features, nodes)
  return nodes
}

function paintedSlots(material: DerivedMaterial, plain: SharedNodes): Partial<Record<keyof Slots, Node | null>> {
  const { program, maskShadowNode: mask } = plain
  const own = material.baseMaterial as Slots
  const colorNode =
    own.colorNode || own.opacityNode ? painted(program, own.colorNode, own.opacityNode) : plain.colorNode
  return {
    positionNode: own.positionNode ? placed(program, own.positionNode) : plain.positionNode,
    castShadowPositionNode: own.castShadowPositionNode ? placed(program, own.castShadowPositionNode) : null,
    colorNode,
    opacityNode: ignoresColorNode(material) ? (colorNode as Vec4).a : plain.opacityNode,
    fragmentNode: own.fragmentNode ? painted(program, own.fragmentNode, null) : null,
    ...(mask && { maskShadowNode: own.maskShadowNode ? mask.and(own.maskShadowNode) : mask }),
  }
}

/** As for any mesh, the position of the text's own material takes the place of the override's. */
function silhouetteSlots(
  material: DerivedMaterial,
  { program, positionNode }: SharedNodes,
): Partial<Record<keyof Slots, Node | null>> {
  const own = material.baseMaterial as Slots
  return {
    positionNode,
    opacityNode: masked(program, float(own.opacityNode ?? materialOpacity)),
    fragmentNode: own.fragmentNode ? masked(program, own.fragmentNode) : null,
  }
}

/** WebGPURenderer also takes nodes from a classic material, so one derived material serves both renderers. */
function prepare(material: DerivedMaterial): void {
  const plain = sharedNodesFor(material)
  updateUniforms(plain.program.uniforms, material.textResources)
  if (preparedVersions.get(material) === material.version) return
  preparedVersions.set(material, material.version)
  if (isPageMaterial(material)) Object.assign(material, { setupDiffuseColor: NodeMaterial.prototype.setupDiffuseColor })
  appendToFragment(material, material.baseMaterial, discardLast)
  if (material.textRole === 'silhouette') {
    // These stay its own, since the renderer assigns to an override's nodes for each mesh.
    for (const [name, value] of Object.entries(silhouetteSlots(material, plain))) {
      Object.defineProperty(material, name, materialMember(value))
    }
    return
  }
  if (plain.program.features & FEATURE.placement) {
    replaceDepth(material, material.baseMaterial, (clip) => Fn(() => lfBringToTop(clip))(), logarithmicDepthOnTop)
  }
  for (const [name, node] of Object.entries(paintedSlots(material, plain))) {
    // What is assigned through `text.material` still goes to the user's material.
    const set = (value: unknown): void => {
      Object.assign(material.baseMaterial, { [name]: value })
    }
    Object.defineProperty(material, name, { get: () => node, set, enumerable: true, configurable: true })
  }
}

/** Lets texts draw on WebGPURenderer, and with node materials. */
export function enableNodes(): void {
  nodeSupport.prepare = prepare
}
