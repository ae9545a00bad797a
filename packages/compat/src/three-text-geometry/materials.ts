import * as native from '@letterfield/three/webgpu'
import { type ColorRepresentation, DataTexture, FrontSide, type Side, type Texture } from 'three'

/** Options of the node materials. */
export interface TextMaterialOption {
  /** The font's page. */
  map?: Texture
  /** Default white. */
  color?: ColorRepresentation
  /** Default 1. */
  opacity?: number
  /** Fragments with less alpha are discarded. Default 0.0001. */
  alphaTest?: number
  /** Default true. */
  transparent?: boolean
  /** Default `FrontSide`. */
  side?: Side
}

/** Options of `MSDFTextNodeMaterial`. */
export interface MSDFTextMaterialOption extends TextMaterialOption {
  /** Glyphs are dark inside. Default true. */
  negate?: boolean
}

/** Options of `MultiPageTextNodeMaterial`. */
export interface MultiPageTextMaterialOption extends Omit<TextMaterialOption, 'map'> {
  /** The font's pages. Default: none, which draws solid quads. */
  textures?: readonly Texture[]
}

/** The texel times the colour, whatever the pixels look like. */
const AS_PICTURE = { fieldType: 'bitmap', channel: 'alpha', negate: false } as const

let white: Texture | undefined

function whitePage(): Texture {
  return (white ??= Object.assign(new DataTexture(new Uint8Array(4).fill(255)), { needsUpdate: true }))
}

function parameters(option: TextMaterialOption = {}): native.TextNodeMaterialParameters {
  const { map = null, color = 0xffffff, opacity = 1, alphaTest = 0.0001, transparent = true, side = FrontSide } = option
  return { map, color, opacity, alphaTest, transparent, side }
}

/** For a bitmap font. */
export class BasicTextNodeMaterial extends native.BasicTextNodeMaterial {
  constructor(option: TextMaterialOption = {}) {
    super({ ...parameters(option), ...AS_PICTURE })
  }
}

/** For a single-channel distance field. */
export class SDFTextNodeMaterial extends native.SDFTextNodeMaterial {
  constructor(option: TextMaterialOption = {}) {
    super(parameters(option))
  }
}

/** For a multi-channel distance field. */
export class MSDFTextNodeMaterial extends native.MSDFTextNodeMaterial {
  constructor(option: MSDFTextMaterialOption = {}) {
    super({ ...parameters(option), negate: option.negate ?? true })
  }
}

/** For a bitmap font of several pages. The geometry needs `multipage: true`. */
export class MultiPageTextNodeMaterial extends native.MultiPageTextNodeMaterial {
  constructor(option: MultiPageTextMaterialOption = {}) {
    super({ ...parameters(option), ...AS_PICTURE, textures: option.textures?.length ? option.textures : [whitePage()] })
  }
}
