import type { Material, Texture } from 'three'
import { diffuseColor, materialReference, vec4 } from 'three/tsl'
import { MeshBasicNodeMaterial, type MeshBasicNodeMaterialParameters, type Node, type NodeBuilder } from 'three/webgpu'
import { knownAtlasFormat } from '../../fonts/page-texture.ts'
import {
  type AtlasParameters,
  type AtlasSource,
  copyAtlasParameters,
  type PageType,
  TEXT_MATERIAL_DEFAULTS,
} from './atlas-parameters.ts'
import { discardLast, textAlpha } from '../../discard-last.tsl.ts'
import { glyphColorOf } from './sample-page.tsl.ts'

/** Those of `MeshBasicNodeMaterial`, with the font's page as `map`. `transparent` is true and `side` double by default. */
export interface TextNodeMaterialParameters extends MeshBasicNodeMaterialParameters, Partial<AtlasParameters> {}

/** Parameters of `MultiPageTextNodeMaterial`. */
export interface MultiPageTextNodeMaterialParameters extends TextNodeMaterialParameters {
  /** The font's pages, in order. Default: none, which draws nothing. */
  textures?: readonly Texture[]
}

/** One graph serves all materials of a class, so that they share a shader. */
const graphs = /* @__PURE__ */ new Map<PageType | undefined, Node<'vec4'>>()

function sharedGlyph(assumed: PageType | undefined): Node<'vec4'> {
  const node = graphs.get(assumed) ?? glyphColorOf(!assumed, ({ material }) => [material as AtlasSource, assumed])
  graphs.set(assumed, node)
  return node
}

/** Makes three look for another shader when a property changes, which it otherwise does only for `needsUpdate`. */
function updateOnChange<Target extends Material>(material: Target, name: keyof Target): void {
  let value = material[name]
  Object.defineProperty(material, name, {
    get: () => value,
    set(next: typeof value) {
      if (next !== value) material.needsUpdate = true
      value = next
    },
  })
}

/** A `MeshBasicNodeMaterial` that reads its map as a font's page. `colorNode` and `opacityNode` remain the user's. */
abstract class TextNodeMaterial extends MeshBasicNodeMaterial implements AtlasParameters {
  fieldType: AtlasParameters['fieldType'] = null
  negate: AtlasParameters['negate'] = null
  channel: AtlasParameters['channel'] = null
  distanceRange: AtlasParameters['distanceRange'] = null
  threshold: AtlasParameters['threshold'] = null
  private readonly glyphNode: Node<'vec4'>

  constructor(assumed?: PageType, parameters?: TextNodeMaterialParameters) {
    super(TEXT_MATERIAL_DEFAULTS)
    this.glyphNode = sharedGlyph(assumed)
    this.setValues(parameters)
    // Another font's geometry may have other attributes.
    updateOnChange(this, 'map')
  }

  override setupDiffuseColor(builder: NodeBuilder): void {
    const { colorNode } = this
    // three's `materialColor` would multiply by the raw map.
    const color = (colorNode ?? materialReference('color', 'color')) as Node<'vec4'>
    const glyph = this.glyphNode.toVar()
    textAlpha.assign(glyph.a)
    this.colorNode = vec4(color).mul(glyph)
    super.setupDiffuseColor(builder)
    this.colorNode = colorNode
    textAlpha.assign(textAlpha.min(diffuseColor.a))
  }

  /** @internal A `fragmentNode` takes the place of the glyphs. */
  override setupOutput(builder: NodeBuilder, output: Node): Node {
    const color = super.setupOutput(builder, output) as Node<'vec4'>
    return this.fragmentNode ? color : discardLast(color)
  }

  /** The shader reads `page` and `channel` only where they exist, and the nodes handler's key ignores the geometry. */
  override customProgramCacheKey(): string {
    const { map, textures = map ? [map] : [] } = this as AtlasSource
    const packed = textures.length > 0 && knownAtlasFormat(textures[0])?.packed === true
    return `${super.customProgramCacheKey()},${textures.length > 1},${packed}`
  }

  override copy(source: Material): this {
    const { map = null, color } = source as TextNodeMaterial
    const { glyphNode } = this
    // Some releases would copy into the texture that is here, and some would copy neither property.
    this.map = null
    super.copy(source as this)
    if (color) this.color.copy(color)
    copyAtlasParameters(source as AtlasSource, this)
    return Object.assign(this, { map, glyphNode })
  }
}

/** Draws a `TextGeometry` in a bitmap font on WebGPURenderer. `color` multiplies the glyphs' own colours. */
export class BasicTextNodeMaterial extends TextNodeMaterial {
  constructor(parameters: TextNodeMaterialParameters = {}) {
    super('bitmap', parameters)
  }
}

/** Draws a `TextGeometry` in a single-channel distance-field font on WebGPURenderer. */
export class SDFTextNodeMaterial extends TextNodeMaterial {
  constructor(parameters: TextNodeMaterialParameters = {}) {
    super('sdf', parameters)
  }
}

/** Draws a `TextGeometry` in an MSDF, MTSDF or outline font on WebGPURenderer. */
export class MSDFTextNodeMaterial extends TextNodeMaterial {
  constructor(parameters: TextNodeMaterialParameters = {}) {
    super('msdf', parameters)
  }
}

/** Draws a `TextGeometry` in a font of any type and any number of pages on WebGPURenderer, in one call. */
export class MultiPageTextNodeMaterial extends TextNodeMaterial {
  /** The font's pages, in order. */
  textures: readonly Texture[] = []

  constructor(parameters: MultiPageTextNodeMaterialParameters = {}) {
    super()
    this.setValues(parameters)
    updateOnChange(this, 'textures')
  }
}
