import { Color, type ColorRepresentation, Texture } from 'three'
import { clamp, fwidth, max, min, mix, saturate, smoothstep, texture, uniform, uv } from 'three/tsl'
import { type Node, NodeMaterial, type UniformNode } from 'three/webgpu'

/** Options of `MSDFTextNodeMaterial`. All but `map`, `transparent` and `alphaTest` become uniform nodes. */
export interface MSDFTextNodeMaterialOptions {
  /** The font's page, bright inside. */
  map?: Texture
  /** Default white. */
  color?: ColorRepresentation
  /** Default 1. */
  opacity?: number
  /** Default true. */
  transparent?: boolean
  /** Default 0.01. */
  alphaTest?: number
  /** From 0 to 1: how far edges blend toward the soft ramp for small text. Default 0. */
  isSmooth?: number
  /** The centre of that ramp. Default 0.2. */
  threshold?: number
  /** Default black. */
  strokeColor?: ColorRepresentation
  /** The stroke outside the edge, where 1 is half the distance range. Default 0. */
  strokeOutsetWidth?: number
  /** The stroke inside the edge. Default 0.3, but there is no stroke until one of its three options is set. */
  strokeInsetWidth?: number
}

type FloatUniform = UniformNode<'float', number>

const INSET_WIDTH = 0.3
const SOFT_RAMP = Math.SQRT1_2

/** `opacity` is a node here, where a material's is a number. */
const Base = NodeMaterial as unknown as new () => NodeMaterial & { opacity: FloatUniform }

/** Fills and strokes an MSDF font's glyphs on WebGPURenderer. Change a parameter through its node's `value`. */
export class MSDFTextNodeMaterial extends Base {
  map: Texture
  color: UniformNode<'color', Color>
  isSmooth: FloatUniform
  threshold: FloatUniform
  strokeColor: UniformNode<'color', Color>
  strokeOutsetWidth: FloatUniform
  strokeInsetWidth: FloatUniform

  constructor(options: MSDFTextNodeMaterialOptions = {}) {
    super()
    this.transparent = options.transparent ?? true
    this.alphaTest = options.alphaTest ?? 0.01
    this.map = options.map ?? new Texture()
    Object.assign(this, { opacity: uniform(options.opacity ?? 1) })
    this.color = uniform(new Color(options.color ?? 0xffffff))
    this.isSmooth = uniform(Number(options.isSmooth ?? 0))
    this.threshold = uniform(options.threshold ?? 0.2)
    this.strokeColor = uniform(new Color(options.strokeColor ?? 0))
    this.strokeOutsetWidth = uniform(options.strokeOutsetWidth ?? 0)
    this.strokeInsetWidth = uniform(options.strokeInsetWidth ?? INSET_WIDTH)

    // The default inset would put a black stroke on all text that never asked for one.
    const asked = (options.strokeColor ?? options.strokeOutsetWidth ?? options.strokeInsetWidth) !== undefined
    const inset = uniform(0).onObjectUpdate(() => {
      const width = this.strokeInsetWidth.value
      const changed =
        width !== INSET_WIDTH || this.strokeOutsetWidth.value !== 0 || this.strokeColor.value.getHex() !== 0
      return asked || changed ? width : 0
    })

    const { r, g, b } = texture(this.map, uv())
    const depth = clamp(b, min(r, g), max(r, g)).sub(0.5)
    const pixel = max(fwidth(depth), 1e-6)
    const cover = (at: Node<'float'>): Node<'float'> =>
      mix(saturate(at.div(pixel).add(0.5)), smoothstep(-SOFT_RAMP, SOFT_RAMP, at.sub(this.threshold)), this.isSmooth)
    const outer = cover(depth.add(this.strokeOutsetWidth.mul(0.5)))
    const border = max(outer.sub(cover(depth.sub(inset.mul(0.5)))), 0)
    this.colorNode = mix(this.color, this.strokeColor, border.div(max(outer, 1e-6)))
    this.opacityNode = outer.mul(this.opacity)
  }
}
